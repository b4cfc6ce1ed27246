import { expect, it } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { renderAgentReport } from '../../src/report/agent.js';
import { FILE, onLine, reportOf } from '../github/reports.js';
import { reachedBy, reportWith, times, verified } from './support.js';

const agentOf = (report: Report) => JSON.parse(renderAgentReport(report));

it('gives each survivor with its diff, its surroundings and its tests', () => {
  const test = verified(['m12'], { patch: 'the patch' });
  const report = reportWith([
    onLine(1, { status: 'Killed' }),
    onLine(12, { coveredBy: ['t1', 'gone'], finding: { id: 'f12', tests: [test] } }),
    onLine(13, { joins: 'm12' }),
    onLine(14, { status: 'Killed' }),
  ]);
  const { mutants, ...rest } = agentOf(report);

  expect(rest).toEqual({
    generated_at: expect.stringMatching(/^\d{4}-.*Z$/),
    msi: 50,
    escaped_count: 2,
    reminder: expect.stringContaining('Do not change the source'),
    generator: 'Mutagate',
  });
  expect(mutants[0]).toEqual({
    id: 'm12',
    file: FILE,
    line: 12,
    mutator: 'boundary',
    diff: '--- a/src/a.js\n+++ b/src/a.js\n@@ -12,1 +12,1 @@\n-use(v12_);\n+use(0);\n',
    context_start_line: 4,
    context_lines: times(17, (n) => `use(v${n + 3}_);`),
    test_files: ['a.test.js', 'test/a.test.js'],
    description: '`m12` changes',
    kill_hint: 'Test m12.',
    finding: 'f12',
    cause: 'missed-edge-case',
    reached_by: [{ file: 'test/a.test.js', name: 'adds' }],
    verified_test: { file: 'a.test.js', code: test.code, patch: 'the patch' },
  });
  expect(mutants[1]).toMatchObject({ finding: 'f12', test_files: [], reached_by: [], verified_test: null });
});

it('gives a diff of several lines without CRLF, and no line beyond the file', () => {
  const report = reportOf({ [FILE]: 'f(a,\r\nb,\r\nlast);' }, [
    { id: 'm', at: 'a,\r\nb,\r\nlast', replacement: 'a,\r\nb' },
  ]);
  expect(agentOf(report).mutants).toMatchObject([
    {
      diff: expect.stringContaining('@@ -1,3 +1,2 @@\n-f(a,\n-b,\n-last);\n+f(a,\n+b);\n'),
      context_start_line: 1,
      context_lines: ['f(a,', 'b,', 'last);'],
    },
  ]);
});

it('names 20 of the tests that run the line', () => {
  expect(agentOf(reachedBy(21)).mutants[0].reached_by).toHaveLength(20);
});

it('leaves out a finding whose file is not in the report', () => {
  const report = { ...reportWith([onLine(1)], { score: null }), files: {} };
  expect(agentOf(report)).toMatchObject({ msi: 0, escaped_count: 0, mutants: [] });
});
