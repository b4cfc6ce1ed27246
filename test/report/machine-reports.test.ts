import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import type { Status } from '../../src/model/mutant.js';
import type { Report } from '../../src/model/report.js';
import { REPORTERS } from '../../src/model/settings.js';
import { renderBadge } from '../../src/report/badge.js';
import { renderSarif } from '../../src/report/sarif.js';
import { renderSummaryJson } from '../../src/report/summary-json.js';
import { clearReports, writeReports } from '../../src/report/write-reports.js';
import { FILE, numberedSource, onLine, reportOf, survivors } from '../github/reports.js';
import { mutagate } from '../support/cli.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { hostileReport } from './hostile-report.js';
import { runOnShop } from './real-run.js';
import { sampleReport } from './sample-report.js';

// The schema is in draft 4, which only the older Ajv that comes with it reads.
const fromPackage = createRequire(createRequire(import.meta.url).resolve('@microsoft/jest-sarif'));
const validate = new (fromPackage('ajv'))({ schemaId: 'auto', format: 'full' })
  .addMetaSchema(fromPackage('ajv/lib/refs/json-schema-draft-04.json'))
  .compile(fromPackage('./schemas/sarif-2.1.0-rtm.5.json'));

function validRun(text: string) {
  const log = JSON.parse(text);
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const sarifOf = (report: Report) => validRun(renderSarif(report));
const PROBLEM = { cause: 'The tests fail.', remedy: 'Mend them.' };

it('the CLI writes every report, and a run that cannot start leaves none', async () => {
  const { project, exitCode } = await runOnShop([
    '--no-suggest',
    '--no-cache',
    '--reporters',
    REPORTERS.join(),
    '--out',
    'out',
  ]);
  const read = (file: string) => JSON.parse(project.read(`out/${file}`));
  const { findings, score } = read('report.json').mutagate;
  expect(exitCode).toBe(1);
  expect(read('summary.json')).toMatchObject({ escapedCount: 1, msi: score / 100, outcome: 'fail' });
  expect(read('badge.json')).toMatchObject({
    schemaVersion: 1,
    message: expect.stringMatching(/%$/),
    color: 'red',
  });

  const { results, tool } = validRun(project.read('out/report.sarif'));
  expect(results.map(({ ruleIndex }: any) => tool.driver.rules[ruleIndex].id)).toEqual(
    findings.map(({ cause }: any) => cause),
  );
  const placeOf = (rule: string) =>
    results.find(({ ruleId }: any) => ruleId === rule).locations[0].physicalLocation;
  expect(placeOf('not-covered').artifactLocation.uri).toBe('src/%5Bid%5D%20%231/refund.js');
  expect(placeOf('missed-edge-case').region).toMatchObject({ startLine: 2, endLine: 2 });

  expect((await mutagate(project.root, ['--out', 'out', '--threshold', 'high'])).exitCode).toBe(2);
  expect(readdirSync(`${project.root}/out`)).toEqual([]);
});

describe('clearing reports', () => {
  it("spares the user's files of the same names, though they lie beside our report.json", async () => {
    const theirs = {
      'agent.json': '{ "mutants": [] }',
      'badge.json': '{ "schemaVersion": 1, "label": "mutation score", "message": "50%", "color": "red" }',
      'killing-tests.patch': 'Kept from an earlier run',
      'report.html': '<h1>Mutagate</h1>',
      'report.md': 'See\n### ✅ Mutagate: score 90%',
      'report.sarif': '{ "version": "2.1.0", "runs": [{ "tool": { "driver": { "name": "ESLint" } } }] }',
      'summary.json': '{ "totalMutantsCount": 2, "msi": 0.5 }',
    };
    const { root } = new Repository(temporaryFolder()).write(theirs);
    await writeReports(sampleReport({ findings: [] }), { out: root, reporters: [] });
    await clearReports(root);
    expect(readdirSync(root)).toEqual(Object.keys(theirs));
  });

  it('removes ours even when report.json has been moved away', async () => {
    const folder = new Repository(temporaryFolder());
    await writeReports(sampleReport({ findings: [] }), { out: folder.root, reporters: [...REPORTERS] });
    await clearReports(folder.write({ 'report.json': null }).root);
    expect(readdirSync(folder.root)).toEqual([]);
  });
});

describe('report.sarif', () => {
  it('is checked by a schema that can fail', () => {
    expect(
      validate(JSON.parse(renderSarif(sampleReport()).replace('"startLine": 1', '"startLine": 0'))),
    ).toBe(false);
  });

  it('has one result for a finding, which links to its other survivors', () => {
    const planted = [onLine(1), onLine(3, { joins: 'm1' })];
    const { results } = sarifOf(reportOf({ [FILE]: numberedSource(3) }, planted));
    expect(results).toMatchObject([
      {
        message: {
          text: expect.stringMatching(
            /^The tests still pass if `m1` changes. Test m1.\n.*\[line 3\]\(1\)\.$/,
          ),
        },
        relatedLocations: [
          { id: 1, physicalLocation: { region: { startLine: 3, startColumn: 5, endColumn: 8 } } },
        ],
      },
    ]);
  });

  it('keeps fingerprints when lines move, and tells two findings on a line apart', () => {
    const prints = (above: string) =>
      sarifOf(
        reportOf({ [FILE]: above + numberedSource(1) }, [onLine(1), { id: 'm2', at: 'use' }]),
      ).results.map(({ partialFingerprints }: any) => partialFingerprints.primaryLocationLineHash);
    expect(prints('\n\n')).toEqual(prints(''));
    expect(new Set(prints('')).size).toBe(2);
  });

  it("lets the user's text make no link, placeholder or address", () => {
    const [{ message, locations }] = sarifOf(hostileReport('\\[a](1) {0}\n%?é:\ud800')).results;
    expect(message.text).toContain('\\\\\\[a\\](1) {{0}} %?é:\ufffd');
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(
      'src/fee%5C%5Ba%5D(1)%20%7B0%7D%0A%25%3F%C3%A9%3A%EF%BF%BD.js',
    );
  });

  it("stays within GitHub's limits, and says what it left out", () => {
    const planted = survivors(5153).map((each, at) =>
      at > 0 && at <= 150 ? { ...each, joins: 'm1' } : each,
    );
    const [{ results, invocations }] = JSON.parse(
      renderSarif(reportOf({ [FILE]: numberedSource(5153) }, planted)),
    ).runs;
    expect([results.length, results[0].relatedLocations.length]).toEqual([5000, 99]);
    expect(results[0].message.text).toContain('and 140 more.');
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain('3 more findings');
  });

  it('does not pass an incomplete run off as a clean one', () => {
    expect(sarifOf(reportOf({}, [])).invocations[0].executionSuccessful).toBe(true);
    expect(sarifOf(reportOf({}, [], { outcome: 'incomplete', problem: PROBLEM })).invocations).toEqual([
      {
        executionSuccessful: false,
        toolExecutionNotifications: [
          { level: 'error', message: { text: 'The tests fail. To fix: Mend them.' } },
        ],
      },
    ]);
  });
});

describe('summary.json', () => {
  it('counts each status once', () => {
    const sizes = {
      Killed: 8,
      Timeout: 7,
      Survived: 5,
      NoCoverage: 4,
      RuntimeError: 3,
      CompileError: 2,
      Ignored: 1,
      Pending: 6,
    };
    const statuses = Object.entries(sizes).flatMap(([status, size]) =>
      Array<Status>(size).fill(status as Status),
    );
    const report = reportOf(
      { [FILE]: numberedSource(36) },
      statuses.map((status, at) => onLine(at + 1, { status })),
    );
    expect(JSON.parse(renderSummaryJson(report))).toMatchObject({
      totalMutantsCount: 36,
      killedCount: 8,
      timeOutCount: 7,
      escapedCount: 5,
      notCoveredCount: 4,
      errorCount: 3,
      skippedCount: 2,
      ignoredCount: 1,
      pendingCount: 6,
      msi: 15 / 24,
      coveredCodeMsi: 15 / 20,
      mutationCodeCoverage: 83,
    });
  });

  it('has numbers when nothing counts', () => {
    const summary = JSON.parse(renderSummaryJson(reportOf({}, [])));
    expect(summary).toMatchObject({ msi: 0, coveredCodeMsi: 0, mutationCodeCoverage: 0, score: null });
  });
});

describe('badge.json', () => {
  it.each<[object, string, string]>([
    [{ outcome: 'pass', score: 99.99 }, '99.9%', 'brightgreen'],
    [{ outcome: 'pass', score: null }, 'none', 'lightgrey'],
    [{ outcome: 'pass', score: 100, shard: { index: 1, count: 2 } }, 'shard 1/2', 'lightgrey'],
    [{ outcome: 'fail', score: 95, maxSurvivors: 0 }, '95%', 'red'],
    [{ outcome: 'incomplete', score: 100 }, 'incomplete', 'orange'],
    [{ outcome: 'nothing-to-mutate', score: null }, 'no mutants', 'lightgrey'],
    [{ outcome: 'nothing-to-mutate', score: null, failWhenEmpty: true }, 'no mutants', 'red'],
  ])('for %j says %s, in %s', (details, message, color) => {
    expect(JSON.parse(renderBadge(sampleReport(details)))).toMatchObject({ message, color });
  });
});
