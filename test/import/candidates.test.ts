import { describe, expect, it } from 'vitest';
import { plainSource, toCandidates } from '../../src/import/index.js';
import type { Placed } from '../../src/import/result.js';
import { Source } from '../../src/import/source/source.js';
import type { Candidate, Verdict } from '../../src/model/mutant.js';
import { marked, matchOf } from './support.js';

const TEXT =
  'function f(a, b) {\n  if (a < b) return a + b;\n  if (b > 9) return a * b;\n}\ngo(1, 2, 3, 4);\n';

function edit(old: string, replacement?: string, more: Partial<Placed> = {}) {
  const start = TEXT.indexOf(old);
  return { span: { start, end: start + old.length }, replacement, ...more };
}

const candidates = (...matches: ReturnType<typeof matchOf>[]) =>
  toCandidates(new Source('a.js', TEXT), matches, (path) => `test/${path}`);

describe('the mutants of several results', () => {
  it.each([
    ['Killed', 'Timeout'],
    ['Timeout', 'Survived'],
    ['Survived', 'NoCoverage'],
    ['NoCoverage', 'CompileError'],
    ['CompileError', 'RuntimeError'],
    ['RuntimeError', 'Ignored'],
    ['Ignored', 'Pending'],
  ] as const)('count once, and %s outweighs %s', (...statuses) => {
    const matches = statuses.map((status) => matchOf([edit('<', '<=', { verdict: { status } })]));
    for (const order of [matches, matches.toReversed()])
      expect(candidates(...order).map(({ verdict }) => verdict.status)).toEqual([statuses[0]]);
  });

  it('are one by their key, and keep the edit if either has it', () => {
    const [vague, exact] = [edit('a < b'), edit('<', '<=')].map((each) => matchOf([{ ...each, key: 'k' }]));
    expect(candidates(vague, exact)).toMatchObject([{ replacement: '<=' }]);
    expect(candidates(exact, vague)).toMatchObject([{ replacement: '<=' }]);
  });

  it('stay apart if they are of two tools, or twice in one result', () => {
    const mutant = edit('a < b');
    expect(candidates(matchOf([mutant]), matchOf([mutant], 'Other'))).toHaveLength(2);
    expect(candidates(matchOf([mutant, mutant]), matchOf([mutant]))).toHaveLength(2);
  });

  it('are ordered by place, with a boundary first', () => {
    const edits = [edit('+', '-'), edit('<', '>'), edit('<', '=='), edit('<', '<=', { operator: 'z' })];
    for (const order of [edits, edits.toReversed()])
      expect(candidates(matchOf(order)).map(({ replacement }) => replacement)).toEqual([
        '<=',
        '==',
        '>',
        '-',
      ]);
  });

  it("name their tests by the repository's paths", () => {
    const test = { file: 'a.js', name: 'adds' };
    const verdict: Verdict = { status: 'Killed', killedBy: test, coveredBy: [test] };
    const located = { file: 'test/a.js', name: 'adds' };
    expect(candidates(matchOf([edit('+', '-', { verdict })]))[0].verdict).toEqual({
      status: 'Killed',
      killedBy: located,
      coveredBy: [located],
    });
  });
});

describe('a condition that tests reach', () => {
  const CHECK = 'Check a result that depends on whether `a < b` holds.';
  const reached = { verdict: { status: 'Survived', coveredBy: [] } as Verdict };
  const hintsOf = (more: Partial<Placed>, ...replacements: string[]) => {
    const edits = [...replacements.map((text) => edit('a < b', text, more)), edit('b > 9', 'true', more)];
    return candidates(matchOf(edits)).map(({ gap, hint }) => `${gap}: ${hint}`);
  };
  const other = 'input: Test a case where `b > 9` is false, and check the result.';

  it('lacks a check if it passes both as true and as false', () => {
    expect(hintsOf(reached, 'true', 'false')).toEqual([`assertion: ${CHECK}`, `assertion: ${CHECK}`, other]);
  });

  it('lacks a check if it passes turned round, and its boundary needs that too', () => {
    expect(hintsOf(reached, 'a >= b', 'a <= b')).toEqual([
      `assertion: ${CHECK} Test the case where \`a\` equals \`b\`.`,
      `assertion: ${CHECK}`,
      other,
    ]);
  });

  it.each([
    ['passes as one constant only', reached, ['true']],
    ['may not be reached after all', {}, ['true', 'false']],
    ['is not reached', { verdict: { status: 'NoCoverage' } as Verdict }, ['true', 'false']],
  ])('lacks an input if it %s', (_, more, replacements) => {
    expect(hintsOf(more, ...replacements).join()).not.toContain('assertion');
  });
});

describe('a function in which nothing is caught', () => {
  const four = [edit('<', '<='), edit('+', '-'), edit('>', '>='), edit('*', '/')];
  const fifth = (verdict: Verdict) => [...four, edit('9', '8', { verdict })];

  it('is one gap', () => {
    const found = candidates(matchOf(fifth({ status: 'CompileError' })));
    expect(found[0].hint).toBe(
      'Test the case where `a` equals `b`. No mutant in `f` is caught, so perhaps no test calls it.',
    );
    expect(found.filter(({ cluster }) => cluster?.start === 0)).toHaveLength(4);
  });

  it.each([
    ['has few mutants', four.slice(1)],
    ['has one that is caught', fifth({ status: 'Killed' })],
    ['has its coverage measured', fifth({ status: 'NoCoverage' })],
    ['is known to be reached', fifth({ status: 'Survived', reachedFrom: [] })],
    ['is the top level', ['1', '2', '3', '4'].map((digit) => edit(digit, '0'))],
  ])('is not assumed if it %s', (_, edits) => {
    expect(candidates(matchOf(edits)).filter(({ hint }) => hint.includes('perhaps'))).toEqual([]);
  });
});

it.each([
  ['log.info(f(«1»));', 'log.info', true],
  ['« log.info(1); »', 'log.info', true],
  ['«log(1) »+ 2', 'log', true],
  ['«log(1)+» 2', 'log', false],
  ['this.log(«1»);', 'log', true],
  ['$this->log(«1»);', 'log', true],
  ['log::debug!(«1»);', 'log::debug', true],
  ['a?.log(«1»);', 'a?.log', true],
  ['catalog(«1»);', 'log', false],
  ['a.this.log(«1»);', 'a.log', false],
  ['log(1); go(«2»);', 'log', false],
  ['go(); function log(a = «1») {}', 'log', false],
  ['function f() { log(«1») }', 'log', true],
])('finds whether %j is in a call of %s: %s', (text, callee, isInside) => {
  const { source, span } = marked(text);
  const isInCall = plainSource(source).callFinder((name) => name === callee);
  expect(isInCall({ span } as Candidate)).toBe(isInside);
});
