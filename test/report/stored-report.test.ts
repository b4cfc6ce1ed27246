import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Mutant } from '../../src/model/mutant.js';
import { buildReport } from '../../src/report/build-report.js';
import { isOwnReport, readReport } from '../../src/report/read-report.js';
import { changedFile } from '../mutate/support.js';
import { projectWith } from '../support/repository.js';
import { sampleReport } from './sample-report.js';
import { PROBLEM, reportWith, SHARD, weakenings, withOthers, withStatuses } from './support.js';

describe("a run's report", () => {
  const GATE = { threshold: 62.5, maxSurvivors: 1, coveredOnly: false, failWhenEmpty: false };
  const COMMITS = { base: 'a', head: 'b', tested: 'c' };
  const mutant = (id: string, more = {}) =>
    ({
      id,
      file: 'a.ts',
      operator: 'boundary',
      span: { start: 4, end: 5 },
      replacement: '>=',
      definition: '',
      ...more,
    }) as Mutant;
  const build = (mutants: Mutant[], more = {}) =>
    buildReport({
      change: { ...COMMITS, files: ['a.ts', 'b.x', 'none.ts'].map((path) => changedFile('\n\na > b', path)) },
      settings: GATE,
      languages: [{ dialectOf: (path: string) => (path.endsWith('.ts') ? 'typescript' : undefined) }],
      mutation: { mutants, skippedFiles: [], notices: ['First.'] },
      ...more,
    } as never);

  it('lists mutants as pending or ignored when nothing was run', () => {
    const location = { start: { line: 3, column: 3 }, end: { line: 3, column: 4 } };
    const common = { mutatorName: 'boundary', location, replacement: '>=' };
    const source = '\n\na > b';
    expect(build([mutant('m', { definition: 'f' }), mutant('n', { file: 'b.x', ignored: 'why' })])).toEqual({
      schemaVersion: '2',
      thresholds: { high: 63, low: 62 },
      framework: { name: 'Mutagate' },
      files: {
        'a.ts': {
          language: 'typescript',
          source,
          mutants: [{ id: 'm', ...common, definition: 'f', status: 'Pending' }],
        },
        'b.x': {
          language: 'text',
          source,
          mutants: [{ id: 'n', ...common, status: 'Ignored', statusReason: 'why' }],
        },
      },
      testFiles: {},
      mutagate: {
        version: 1,
        ...COMMITS,
        ...GATE,
        outcome: 'incomplete',
        score: null,
        reason: expect.stringContaining('0 of 1 mutant'),
        runner: '',
        findings: [],
        skippedFiles: [],
        notices: ['First.'],
      },
    });
  });

  it('refers to tests by id, and is incomplete if any project had a problem', () => {
    const [adds, sums] = ['adds', 'sums'].map((name) => ({ file: 'a.test.ts', name }));
    const verdict = { status: 'Killed', coveredBy: [adds, sums, adds], killedBy: sums, trivial: true };
    const execution = { mutants: [mutant('m', { verdict })], runners: ['jest', 'go'], notices: ['Second.'] };
    const details = { shard: SHARD, weakenings: weakenings(1) };

    expect(build([], { execution, ...details })).toMatchObject({
      files: { 'a.ts': { mutants: [{ coveredBy: ['0', '1'], killedBy: ['1'], trivial: true }] } },
      testFiles: {
        'a.test.ts': {
          tests: [
            { id: '0', name: 'adds' },
            { id: '1', name: 'sums' },
          ],
        },
      },
      mutagate: { outcome: 'pass', runner: 'jest,go', notices: ['First.', 'Second.'], ...details },
    });
    expect(build([], { execution: { ...execution, problem: PROBLEM } }).mutagate).toMatchObject({
      outcome: 'incomplete',
      score: 100,
      problem: PROBLEM,
    });
  });
});

const stored = (text: string) => join(projectWith({ 'report.json': text }).root, 'report.json');
const read = (report: object) => readReport(stored(JSON.stringify(report)));

/** The sample, with the value at a path such as `mutagate.head`. */
function sampleWith(field: string, value: unknown) {
  const report = sampleReport({ shard: { ...SHARD }, weakenings: weakenings(1) });
  const keys = field.split('.');
  keys.slice(0, -1).reduce((part: any, key) => part[key], report)[keys.at(-1)!] = value;
  return report;
}

describe('a stored report', () => {
  const FINDING = 'mutagate.findings.0';

  it('is read back whole', () => {
    const causes = [
      'not-covered',
      'weak-assertion',
      'likely-equivalent',
      'timing',
      'state-dependent',
    ] as const;
    const report = reportWith(
      [
        ...withStatuses('Timeout', 'NoCoverage', 'CompileError', 'RuntimeError', 'Ignored', 'Pending'),
        ...causes.flatMap((cause) =>
          withOthers(0, { cause, importedFrom: 'PIT 1.2', ignoreComment: '// no' }),
        ),
      ],
      {
        shard: { index: 2, count: 2, plan: 'p', absorbs: { m1: ['m2'] } },
        problem: { ...PROBLEM, output: 'red' },
        skippedFiles: [{ file: 'b.js', reason: 'Bad.' }],
      },
    );
    expect(read(report)).toEqual(report);
  });

  it.each([
    ['mutagate.outcome', 'pass'],
    ['mutagate.outcome', 'incomplete'],
    ['mutagate.outcome', 'nothing-to-mutate'],
    [`${FINDING}.file`, 'a../..b/c:/d'],
    [`${FINDING}.tests.0.patch`, '@@ -999999,1 +1 @@\n+@@ -1000000'],
  ])('may have %s = %j', (field, value) => {
    expect(read(sampleWith(field, value))).toEqual(sampleWith(field, value));
  });

  it.each<[string, unknown]>([
    ...['/a', '\\a', 'C:/a', 'a/../b', 'a\\..'].map((path): [string, string] => [`${FINDING}.file`, path]),
    [`${FINDING}.id`, 'a b'],
    [`${FINDING}.line`, 0],
    [`${FINDING}.tests.0.patch`, 'diff\n@@ -1000000,1 +1 @@'],
    ['mutagate.head', 'a/b'],
    ['mutagate.threshold', 101],
    ['mutagate.shard', { index: 3, count: 2, plan: 'p' }],
    ['mutagate.shard.count', 1001],
    ['mutagate.weakenings.0.file', '../a'],
    ['thresholds.high', 'high'],
  ])('is damaged if %s is %j', (field, value) => {
    expect(() => read(sampleWith(field, value))).toThrow(
      `is damaged: \`${field}\` is missing or wrong.\nTo fix: Run \`mutagate run\``,
    );
  });

  it('is damaged if a mutant is', () => {
    const report = sampleReport();
    report.files['src/fee.js'].mutants[0].location.start.line = 0;
    expect(() => read(report)).toThrow(
      '`files.src/fee.js.mutants.0.location.start.line` is missing or wrong',
    );
  });

  it('loses only a remark that is unfit to show', () => {
    const [finding] = read(sampleWith(`${FINDING}.importedFrom`, 'a <b> c')).mutagate.findings;
    expect(finding.importedFrom).toBeUndefined();
  });

  it('needs only the published fields', () => {
    const report = sampleReport({ reason: undefined, coveredOnly: undefined, failWhenEmpty: undefined });
    expect(read(report).mutagate).toMatchObject({ reason: '', coveredOnly: false, failWhenEmpty: false });
  });

  it('is no folder', () => {
    const { root } = projectWith({});
    expect(() => readReport(root)).toThrow('it is no file, and holds no report.json');
    expect(isOwnReport(root)).toBe(false);
  });

  it.each([
    ['{"files":{},"mutagate":{', true],
    ['{\n  "mutagate" : {', true],
    ['{"framework":{"name":"Mutagate"', true],
    ['{ "framework" : { "name" : "Mutagate"', true],
    ['{"framework":{"name":"StrykerJS"}}', false],
    [JSON.stringify({ source: '{"mutagate":{' }), false],
  ])('that starts %j is our own: %s', (text, expected) => {
    expect(isOwnReport(stored(text))).toBe(expected);
  });
});
