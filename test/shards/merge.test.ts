import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { allMutants, type Report, type RunDetails } from '../../src/model/report.js';
import { FILE, numberedSource, onLine, reportOf, type Planted } from '../github/reports.js';
import { mutagate } from '../support/cli.js';
import { Repository, temporaryFolder } from '../support/repository.js';

const SOURCES = { [FILE]: numberedSource(9) };
const killed = (line: number, more = {}) => onLine(line, { status: 'Killed', ...more });
const part = (planted: Planted[], details: Partial<RunDetails> = {}) => reportOf(SOURCES, planted, details);
const shard = (index: number, count: number, details: Partial<RunDetails> = {}, plan = 'p') =>
  part([killed(index)], { shard: { index, count, plan }, ...details });

/** In a folder that is no repository. */
async function merge(reports: (Report | string)[], flags: string[] = [], files = {}) {
  const named = reports.map((report, at) => [
    `${at}.json`,
    typeof report === 'string' ? report : JSON.stringify(report),
  ]);
  const folder = new Repository(temporaryFolder()).write({ ...Object.fromEntries(named), ...files });
  return { ...(await mutagate(folder.root, ['merge', ...named.map(([name]) => name), ...flags])), folder };
}

describe('never passes', () => {
  it.each([
    ['a missing shard', [shard(1, 3), shard(3, 3)], 'Shard 2/3 is missing'],
    [
      'a repeated shard',
      [shard(1, 2), shard(2, 2), shard(2, 2)],
      'Shard 2/2 is repeated: it is in `1.json` and `2.json`',
    ],
    [
      'a shard of another commit',
      [shard(1, 2), shard(2, 2, { head: 'b'.repeat(40) })],
      'the head commit is aaaaaaa in `0.json`, and bbbbbbb',
    ],
    [
      'a shard of another merge commit',
      [shard(1, 2), shard(2, 2, { tested: 'b'.repeat(40) })],
      'the tested commit',
    ],
    ['shards of different cuts', [shard(1, 2), shard(2, 2, {}, 'q')], 'same N, settings and files'],
    ['shards of different counts', [shard(1, 2), shard(2, 3)], 'same N, settings and files'],
    ['a whole report in place of a shard', [shard(1, 2), part([killed(2)])], 'Shard 2/2 is missing'],
    [
      'two texts of one file',
      [part([killed(1)]), reportOf({ [FILE]: numberedSource(2) }, [killed(2)])],
      'has one text in',
    ],
    ['a truncated report', [JSON.stringify(shard(1, 1)).slice(0, 200)], 'as JSON'],
    ["another tool's report", ['{"schemaVersion":"2","files":{}}'], 'mutagate import'],
  ])('%s, and leaves no older result behind', async (_, reports, message) => {
    const { exitCode, stderr, folder } = await merge(reports, [], {
      '.mutagate/report.json': JSON.stringify(shard(1, 1)),
    });
    expect({ exitCode, stderr }).toEqual({ exitCode: 2, stderr: expect.stringContaining(message) });
    expect(existsSync(join(folder.root, '.mutagate', 'report.json'))).toBe(false);
  });

  it('a name that matches nothing', async () => {
    expect(await merge([part([killed(1)])], ['web/*.json'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('No report matches `web/*.json`'),
    });
  });

  it('a part whose tests were red', async () => {
    const problem = { cause: 'The tests fail.', remedy: 'Mend them.' };
    const merged = await merge([shard(1, 2), shard(2, 2, { outcome: 'incomplete', problem })]);
    expect(merged.exitCode).toBe(3);
    expect(merged.report().mutagate).toMatchObject({ outcome: 'incomplete', problem });
  });

  it('untested mutants that could tip the gate', async () => {
    expect((await merge([part([killed(1)]), part([onLine(2, { status: 'Pending' })])])).exitCode).toBe(3);
  });
});

it('keeps an input that lies in its own folder when it fails', async () => {
  const { exitCode, report } = await merge([], ['.mutagate'], {
    '.mutagate/report.json': JSON.stringify(shard(1, 2)),
  });
  expect(exitCode).toBe(2);
  expect(report().mutagate.shard).toMatchObject({ index: 1 });
});

it.each([
  ["the reports' strictest gate", [], {}, 60, 1],
  ['the config file before that', [], { '.mutagate.yml': 'threshold: 50\n' }, 50, 0],
  ['a flag before that', ['--threshold', '51'], { '.mutagate.yml': 'threshold: 50\n' }, 51, 1],
])('judges by %s', async (_, flags, files, threshold, exitCode) => {
  const merged = await merge(
    [part([killed(1)], { threshold: 60 }), part([onLine(2)], { threshold: 0 })],
    flags,
    files,
  );
  expect(merged.exitCode).toBe(exitCode);
  expect(merged.report().mutagate).toMatchObject({ threshold, score: 50 });
});

it("joins a monorepo's packages, sharded or not, with each one's tests", async () => {
  const web = reportOf(
    { 'web/b.js': numberedSource(9) },
    [onLine(5, { file: 'web/b.js', coveredBy: ['t1'] })],
    { runner: 'jest', notices: ['Slow.'] },
  );
  web.testFiles = { 'web/b.test.js': { tests: [{ id: 't1', name: 'renders' }] } };
  const first = part([killed(1, { killedBy: ['t1'] })], {
    shard: { index: 1, count: 2, plan: 'p' },
    notices: ['Slow.'],
  });
  const report = (await merge([shard(2, 2), web, first])).report();
  expect(report.mutagate).toMatchObject({ notices: ['Slow.'], findings: [{ file: 'web/b.js' }] });
  expect(report.mutagate.runner.split(',').sort()).toEqual(['jest', 'vitest']);
  const idIn = (file: string) => [report.testFiles![file].tests[0].id];
  expect(allMutants(report)).toMatchObject([
    { killedBy: idIn('test/a.test.js') },
    {},
    { coveredBy: idIn('web/b.test.js') },
  ]);
  expect(idIn('test/a.test.js')).not.toEqual(idIn('web/b.test.js'));
  expect((await merge([first, shard(2, 2), web])).report()).toEqual(report);
});

it('counts a mutant that two suites have tested once, as killed if either kills it', async () => {
  const unit = part([onLine(1), onLine(2, { joins: 'm1' }), onLine(3)]);
  const { mutagate: merged } = (await merge([unit, part([killed(1), onLine(2), killed(3)])])).report();
  expect(merged.score).toBeCloseTo(200 / 3);
  expect(merged.findings).toMatchObject([{ mutants: ['m2'], line: 2 }]);
});

it('reads a report that has only the published fields', async () => {
  const report = part([killed(1)]);
  for (const key of ['reason', 'coveredOnly', 'failWhenEmpty', 'skippedFiles', 'notices'])
    delete report.mutagate[key];
  expect((await merge([report])).exitCode).toBe(0);
});
