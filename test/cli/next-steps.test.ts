import { join } from 'node:path';
import { expect, it } from 'vitest';
import { nextSteps } from '../../src/cli/next-steps.js';
import type { Finding } from '../../src/model/finding.js';
import type { RunDetails } from '../../src/model/report.js';
import { Style } from '../../src/report/terminal/style.js';
import { given } from '../config/support.js';
import { sampleReport } from '../report/sample-report.js';

function steps(details: Partial<RunDetails>, flags: Record<string, unknown> = {}) {
  const style = new Style({ colour: false });
  return nextSteps(sampleReport(details), given(flags), 'out' in flags, style);
}

const withFinding = (more: Partial<Finding>) => ({
  findings: [{ ...sampleReport().mutagate.findings[0], ...more }],
});

it('has nothing to say after a run with no findings', () => {
  expect(steps({ outcome: 'pass', findings: [] })).toBe('');
});

it('names the base of an empty change, unless whole files were mutated', () => {
  const empty = { outcome: 'nothing-to-mutate' as const, findings: [] };
  expect(steps(empty)).toMatch(/^\n→ Compared with commit aaaaaaa\. `--base <ref>`.*\n$/);
  expect(steps(empty, { all: true })).toBe('');
});

it('offers the tests only if there are some, and names a report that is written', () => {
  expect(steps({})).toContain('`mutagate apply` adds 1 verified test.');
  expect(steps({})).toContain(join('.mutagate', 'report.html'));
  expect(steps(withFinding({ tests: [] }), { reporters: 'sarif' })).toBe(
    `\n→ Every mutant is in \`${join('.mutagate', 'report.json')}\`.\n`,
  );
});

it.skipIf(process.platform === 'win32').each([
  ['parts/1', 'parts/1'],
  ['.', '.'],
  ['/elsewhere/out', '/elsewhere/out'],
  ["Jo's reports", `'Jo'\\''s reports'`],
])('repeats --out %s so that a shell reads it', (out, word) => {
  expect(steps({}, { out })).toContain(`\`mutagate apply --out ${word}\``);
});

it("tells how to ignore a finding: by a comment, or another tool's by its id", () => {
  expect(steps(withFinding({ ignoreComment: '# mutagate-ignore' }))).toContain('`# mutagate-ignore` above');
  expect(steps(withFinding({ importedFrom: 'PIT' }))).toContain('`- id: f1`, under `ignore:`');
  expect(steps({})).not.toContain('Not worth a test?');
});
