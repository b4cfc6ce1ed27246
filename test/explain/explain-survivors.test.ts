import { describe, expect, it } from 'vitest';
import { explainSurvivors } from '../../src/explain/explain-survivors.js';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import type { Mutant, Status, TestedMutant } from '../../src/model/mutant.js';
import { LineIndex } from '../../src/model/source.js';

/** Explains the real operators' mutants, with the verdicts that `judge` gives them. */
async function explain(source: string[], judge: (mutant: Mutant) => Status, { knowsCoverage = true } = {}) {
  const text = source.join('\n');
  const lines = new Map(source.map((_, index) => [index + 1, index + 101]));
  const file = { path: 'src/a.js', text, encoding: 'utf8' as const, lines };
  const operators = javascriptMutator.operators
    .filter(({ level }) => level !== 'deep')
    .map(({ name }) => name);
  const candidates = (await javascriptMutator.parse(file)).candidates(new Set(operators), () => true);
  const mutants = candidates.map((candidate, index): TestedMutant => {
    const { line } = new LineIndex(text).position(candidate.anchor);
    const mutant = { ...candidate, id: `m${index}`, file: file.path, line };
    const coveredBy = knowsCoverage ? [{ file: 'a.test.js', name: 'runs' }] : undefined;
    return { ...mutant, verdict: { status: judge(mutant), coveredBy } };
  });
  const change = { root: '/', base: '', head: '', tested: '', files: [file] };
  const findings = explainSurvivors(mutants, change, [javascriptMutator]);

  const survivors = mutants.filter(({ verdict }) => verdict.status !== 'Killed').map(({ id }) => id);
  expect(findings.flatMap((finding) => finding.mutants).sort()).toEqual(survivors.sort());
  expect(new Set(findings.map(({ line }) => line)).size).toBe(findings.length);
  return findings.map((finding) => ({
    ...finding,
    shown: mutants.find(({ id }) => id === finding.mutants[0])!,
  }));
}

const FEE = [
  'export function fee(total, vip) {',
  '  if (vip) {',
  '    const rebate = total * 0.1;',
  '    return total - rebate;',
  '  }',
  '  if (total >= 50) return 0;',
  '  return total + 5;',
  '}',
];
const skipsBranch = ({ line, replacement }: Mutant) => line === 2 && ['false', '{}'].includes(replacement);
const isBoundary = ({ operator }: Mutant) => operator === 'boundary';

describe('explainSurvivors', () => {
  it('finds nothing when every mutant is killed', async () => {
    expect(await explain(FEE, () => 'Killed')).toEqual([]);
  });

  it('makes one finding of a function that no test calls', async () => {
    const findings = await explain(FEE, () => 'NoCoverage');
    expect(findings).toMatchObject([{ cause: 'not-covered', line: 1, headLine: 101 }]);
    expect(findings[0].hint).toContain('calls `fee`');
  });

  it('keeps untested functions apart', async () => {
    const source = ['export const a = (n) => n + 1;', 'export const b = (n) => n * 2;'];
    expect(await explain(source, () => 'NoCoverage')).toHaveLength(2);
  });

  it('joins an unreached branch with its guard, and not with the gap after it', async () => {
    const findings = await explain(FEE, (mutant) => {
      if (mutant.line === 3 || mutant.line === 4 || (mutant.line === 2 && mutant.replacement === '{}'))
        return 'NoCoverage';
      return skipsBranch(mutant) || isBoundary(mutant) ? 'Survived' : 'Killed';
    });
    expect(findings).toMatchObject([
      { cause: 'not-covered', hint: expect.stringContaining('`vip` is') },
      { cause: 'missed-edge-case', line: 6, hint: 'Test the case where `total` equals `50`.' },
    ]);
  });

  it('groups as well when the runner cannot tell what is reached', async () => {
    const survives = (mutant: Mutant) =>
      [3, 4].includes(mutant.line) || skipsBranch(mutant) || isBoundary(mutant);
    const findings = await explain(FEE, (mutant) => (survives(mutant) ? 'Survived' : 'Killed'), {
      knowsCoverage: false,
    });
    expect(findings.map(({ line }) => line)).toEqual([2, 6]);
  });

  it('lets a removed call speak for the survivors in its callback', async () => {
    const source = [
      'export const rank = (rows) =>',
      '  rows.sort((a, b) => {',
      '    if (a.top) return -1;',
      '    return a.n - b.n;',
      '  });',
    ];
    const findings = await explain(source, ({ description }) =>
      description.includes('`rank`') ? 'Killed' : 'Survived',
    );
    expect(findings).toHaveLength(1);
    expect(findings[0].shown.description).toContain('`sort`');
  });

  it('names a finding after its shown mutant, and says how to ignore that', async () => {
    const [finding] = await explain(FEE, (mutant) => (isBoundary(mutant) ? 'Survived' : 'Killed'));
    expect(finding.id).toBe(`f${finding.shown.id}`);
    expect(finding.ignoreComment).toBe('// mutagate-ignore boundary: <reason>');
  });

  it('makes one finding of the lines that lack the same input', async () => {
    const source = ['export function names(user) {', '  a(user?.first);', '  b(user?.last);', '}'];
    const findings = await explain(source, ({ operator }) =>
      operator === 'optional-chain' ? 'Survived' : 'Killed',
    );
    expect(findings).toMatchObject([{ hint: 'Test a case where `user` is null or undefined.' }]);
  });

  it('puts a repeat of one remark after a different remark', async () => {
    const source = ['a', 'b', 'c'].map((name) => `function ${name}(o) { o.kind = 1; }`);
    const kinds = await explain(
      [...source, 'function d(o) { o.size = 2; }'].map((line) => line.replace('{', '{ go();')),
      ({ description }) => (/^`o\./.test(description) ? 'Survived' : 'Killed'),
    );
    expect(kinds.map(({ line }) => line)).toEqual([1, 4, 2, 3]);
  });

  it('ranks a gap in logic above an unchecked text', async () => {
    const source = ["export const label = 'Total';", 'export const big = (n) => n > 9;'];
    const findings = await explain(source, (mutant) =>
      mutant.line === 1 || isBoundary(mutant) ? 'Survived' : 'Killed',
    );
    expect(findings.map(({ line, cause }) => [line, cause])).toEqual([
      [2, 'missed-edge-case'],
      [1, 'weak-assertion'],
    ]);
  });
});
