import { existsSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { NEVER_LOADED } from '../../src/model/mutant.js';
import { allMutants, type Report, type RunDetails } from '../../src/model/report.js';
import { requireHead } from '../../src/report/merge/check-parts.js';
import { findReports } from '../../src/report/merge/find-reports.js';
import { mergeReports, strictestOf } from '../../src/report/merge/merge-reports.js';
import { FILE, numberedSource, onLine, reportOf, type Planted } from '../github/reports.js';
import { PROBLEM, reportWith, verified, weakenings } from '../report/support.js';
import { projectWith, temporaryFolder } from '../support/repository.js';

const GATE = { threshold: 62.5, coveredOnly: false, failWhenEmpty: false };
const named = (reports: Report[]) => reports.map((report, at) => ({ name: `${at}.json`, report }));
const merge = (...reports: Report[]) => mergeReports(named(reports), GATE);
const shard = (index: number, count: number, planted: Planted[] = [], more = {}) =>
  reportWith(planted, { shard: { index, count, plan: 'p', ...more } });
const killed = (line: number, more = {}) => onLine(line, { status: 'Killed', ...more });
const inOtherFile = (planted: Planted[], details: Partial<RunDetails> = {}) =>
  reportOf(
    { 'web/b.js': numberedSource(9) },
    planted.map((each) => ({ ...each, file: 'web/b.js' })),
    details,
  );
const groupsOf = ({ mutagate }: Report) => mutagate.findings.map(({ mutants }) => mutants.join());

describe('parts that do not fit', () => {
  it.each<[Report[], RegExp]>([
    [[], /^There is no report to merge\.\nTo fix: Name at least one/],
    [[shard(1, 2)], /^Shard 2\/2 is missing\.\nTo fix: See why its job left .* all 2 shards\.$/],
    [[shard(2, 3)], /^Shards 1\/3 and 3\/3 are missing\.\nTo fix: See why their jobs left/],
    [
      [shard(1, 1), shard(1, 1)],
      /^Shard 1\/1 is repeated: it is in `0.json` and `1.json`\.\n.*its own `shard`/,
    ],
    [[shard(1, 2), shard(2, 2, [], { plan: 'q' })], /missing from the run that wrote `0.json`\.\n.*same N/],
    [[shard(1, 2), shard(2, 3)], /^Shard 2\/2 is missing from/],
    [
      [shard(1, 1), reportWith([], { head: 'b'.repeat(40) })],
      /head commit is a{7} in `0.json`, and b{7} in `1.json`/,
    ],
    [[shard(1, 1), reportWith([], { tested: 'b' })], /the tested commit .*\n.*same commit/],
    [[shard(1, 1), reportWith([], { base: 'b' })], /the base commit/],
    [[shard(1, 1), reportOf({ [FILE]: '' }, [])], /`src\/a.js` has one text in .*\n.*same files/],
  ])('are refused: %#', (reports, message) => {
    expect(() => merge(...reports)).toThrow(message);
  });

  it("are those of another commit than the run's", () => {
    const parts = named([reportWith([]), reportWith([], { head: 'b'.repeat(40) })]);
    expect(() => requireHead(parts.slice(0, 1), 'a'.repeat(40))).not.toThrow();
    expect(() => requireHead(parts, 'a'.repeat(40))).toThrow(
      /^`1.json` is about commit b{7}, but this run is for a{7}\.\nTo fix: Download/,
    );
  });
});

describe('the whole', () => {
  it('is judged anew, and says once what several parts say', () => {
    const details = {
      notices: ['Slow.'],
      weakenings: weakenings(1),
      skippedFiles: [{ file: 'c', reason: 'Bad.' }],
    };
    const whole = merge(
      reportWith([killed(1), killed(2)], { ...details, runner: 'jest,go' }),
      inOtherFile([onLine(3)], { ...details, runner: 'go' }),
      reportWith([], { runner: '' }),
    );
    expect(whole).toMatchObject({
      schemaVersion: '2',
      thresholds: { high: 63, low: 62 },
      framework: { name: 'Mutagate' },
      mutagate: { ...details, ...GATE, version: 1, outcome: 'pass', score: 200 / 3, runner: 'jest,go' },
    });
    expect(Object.keys(merge(shard(1, 1)).mutagate)).not.toContain('weakenings');
  });

  it('is incomplete if the tests of one part were red', () => {
    expect(merge(reportWith([killed(1)]), inOtherFile([], { problem: PROBLEM })).mutagate).toMatchObject({
      outcome: 'incomplete',
      reason: PROBLEM.cause,
      problem: PROBLEM,
    });
  });

  it('is in the order of files and places, however the parts were named', () => {
    const parts = [
      shard(1, 2, [onLine(2, { coveredBy: ['t1'] }), onLine(3)]),
      shard(2, 2, [onLine(1, { coveredBy: ['t2'] }), { id: 'left', at: 'use(v2_' }]),
      inOtherFile([onLine(4)]),
      reportWith([onLine(5)]),
    ];
    const whole = merge(...parts);
    expect(allMutants(whole).map(({ id }) => id)).toEqual(['m1', 'left', 'm2', 'm3', 'm5', 'm4']);
    expect(merge(...parts.toReversed())).toEqual(whole);
    expect(Object.keys(merge(inOtherFile([]), shard(1, 1)).files)).toEqual([FILE, 'web/b.js']);
  });

  it('has a mutant of two suites once, with the stronger verdict and the tests of both', () => {
    const whole = merge(
      reportWith([onLine(1, { coveredBy: ['t1', 't2', 'gone'] }), killed(2)]),
      reportWith([killed(1, { coveredBy: ['t2', 't3'], killedBy: ['t3'] }), onLine(2)]),
    );
    expect(allMutants(whole)).toMatchObject([
      { status: 'Killed', coveredBy: ['0', '1', '2'], killedBy: ['2'] },
      { status: 'Killed', coveredBy: undefined },
    ]);
    expect(whole.testFiles).toEqual({
      'test/a.test.js': { tests: [{ id: '0', name: 'adds' }] },
      'test/b.test.js': {
        tests: [
          { id: '1', name: 't2' },
          { id: '2', name: 't3' },
        ],
      },
    });
    expect(whole.mutagate.findings).toEqual([]);
  });

  it.each([
    ['Ignored', 'NoCoverage'],
    ['NoCoverage', 'Survived'],
    ['Survived', 'Pending'],
    ['Pending', 'RuntimeError'],
    ['RuntimeError', 'CompileError'],
    ['CompileError', 'Timeout'],
    ['Timeout', 'Killed'],
  ] as const)('lets %s in one suite yield to %s in another', (...statuses) => {
    const whole = merge(...statuses.map((status) => reportWith([onLine(1, { status })])));
    expect(allMutants(whole)).toMatchObject([{ status: statuses[1] }]);
  });

  it('has the strictest of the gates', () => {
    const lax = { threshold: 50, maxSurvivors: 5, coveredOnly: true, failWhenEmpty: false };
    const strict = { threshold: 90, maxSurvivors: 0, coveredOnly: false, failWhenEmpty: true };
    expect(strictestOf([lax, strict, GATE])).toEqual(strict);
    expect([strictestOf([lax]), strictestOf([GATE])]).toEqual([lax, GATE]);
  });
});

describe('findings', () => {
  it("come with a test first and likely equivalent last, and otherwise by each part's own rank", () => {
    const first = [onLine(1, { finding: { cause: 'likely-equivalent' } }), onLine(2), onLine(3)];
    const second = [onLine(4), onLine(5), onLine(6, { finding: { tests: [verified(['m6'])] } })];
    expect(groupsOf(merge(shard(1, 2, first), shard(2, 2, second))).join(' ')).toBe('m6 m4 m2 m5 m3 m1');
  });

  it('move to their next survivor when another suite kills the one that they showed', () => {
    const tests = [verified(['m2']), verified(['m2', 'm5'])];
    const unit = reportWith([
      onLine(2, { finding: { headLine: 12, ignoreComment: '// no', tests } }),
      onLine(5, { joins: 'm2' }),
    ]);
    expect(merge(unit, unit).mutagate.findings).toEqual(unit.mutagate.findings);
    expect(merge(unit, reportWith([killed(2)])).mutagate.findings).toEqual([
      {
        id: 'fm5',
        file: FILE,
        line: 5,
        headLine: 15,
        cause: 'missed-edge-case',
        mutants: ['m5'],
        hint: 'Add a test that fails with this change.',
        tests: [tests[1]],
      },
    ]);
  });

  it("stay for a mutant that only a fuzzer's new input kills", () => {
    const report = reportWith([onLine(1, { finding: { tests: [verified(['m1'], { input: '' })] } })]);
    report.files[FILE].mutants[0].status = 'Killed';
    expect(groupsOf(merge(report))).toEqual(['m1']);
  });

  it('are joined, with their tests, where one survivor bypasses those of another shard', () => {
    const tested = (line: number, ...codes: string[]) =>
      onLine(line, { finding: { tests: codes.map((code) => verified([`m${line}`], { code })) } });
    const absorbs = { m1: ['m2', 'm3', 'm4', 'm9'], m3: ['m5'], m6: ['m7'] };
    const whole = merge(
      shard(1, 2, [tested(1, 'a', 'b'), killed(6)], { absorbs }),
      shard(2, 2, [tested(2, 'b', 'c'), onLine(3, { joins: 'm2' }), killed(4), onLine(5), onLine(7)]),
      inOtherFile([onLine(9)]),
    );
    expect(groupsOf(whole)).toEqual(['m1,m2,m3,m5', 'm9', 'm7']);
    expect(whole.mutagate.findings[0].tests.map(({ code }) => code)).toEqual(['a', 'b', 'c']);
  });

  it('are joined for a file that no test loads', () => {
    const unloaded = (line: number) => onLine(line, { status: 'NoCoverage', statusReason: NEVER_LOADED });
    const parts = [
      shard(1, 2, [unloaded(1)]),
      shard(2, 2, [unloaded(2)]),
      inOtherFile([unloaded(3), unloaded(4)]),
    ];
    expect(groupsOf(merge(...parts)).sort()).toEqual(['m1,m2', 'm3,m4']);
  });
});

describe('the names of reports', () => {
  const OLD = '.mutagate/report.json';
  const project = () =>
    projectWith({
      [OLD]: '{}',
      'parts/1/.mutagate/report.json': '',
      'parts/2/report.json': '',
      'parts/2/node_modules/report.json': '',
      'pit/[id].xml': '',
    }).root;
  const find = async (root: string, names: string[]) =>
    (await findReports(names, root, join(root, '.mutagate'))).map((path) =>
      relative(root, path).replaceAll('\\', '/'),
    );

  it.each([
    [['parts'], ['parts/1/.mutagate/report.json', 'parts/2/report.json']],
    [['parts/*'], ['parts/1/.mutagate/report.json', 'parts/2/report.json']],
    [['parts/**/*.json', '!parts/1/**'], ['parts/2/report.json']],
    [
      ['pit', 'pit/[id].xml'],
      ['pit', 'pit/[id].xml'],
    ],
    [
      ['pit', '.mutagate'],
      ['pit', OLD],
    ],
  ])('%j stand for %j, and an older result stays only if it is one of them', async (names, paths) => {
    const root = project();
    expect(await find(root, names)).toEqual(paths);
    expect(existsSync(join(root, OLD))).toBe(paths.includes(OLD));
  });

  it('keep an older result that is named through a link', async () => {
    const [root, alias] = [project(), join(temporaryFolder(), 'alias')];
    symlinkSync(root, alias, 'junction');
    await find(root, [join(alias, OLD)]);
    expect(existsSync(join(root, OLD))).toBe(true);
  });

  it.each([
    [['parts', 'web/*.json'], 'web/*.json'],
    [['!a', '!b'], '!a, !b'],
  ])('%j must each match', async (names, unmatched) => {
    await expect(find(project(), names)).rejects.toThrow(
      `No report matches \`${unmatched}\`.\nTo fix: See whether`,
    );
  });
});
