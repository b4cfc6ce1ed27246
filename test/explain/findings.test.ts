import { describe, expect, it } from 'vitest';
import { explainSurvivors } from '../../src/explain/explain-survivors.js';
import { NEVER_LOADED, type TestedMutant } from '../../src/model/mutant.js';

type Traits = Partial<TestedMutant>;

const span = (start: number, end: number) => ({ start, end });
/** Each line is taken to hold 100 offsets. */
const lines = (first: number, last = first) => span(100 * first, 100 * last + 99);

const KILLED: Traits = { verdict: { status: 'Killed' } };
const UNCOVERED: Traits = { verdict: { status: 'NoCoverage' } };
/** As from a runner that can't tell what is reached. */
const BLIND: Traits = { verdict: { status: 'Survived' } };
const LITERAL: Traits = { gap: 'assertion' };

/** A survivor of `f` that lacks an input, but for its traits. Its id starts with its line. */
function at(id: string, ...traits: Traits[]): TestedMutant {
  const line = parseInt(id);
  const own = { id, line, file: 'a.js', anchor: 100 * line, span: span(100 * line, 100 * line + 10) };
  const about = { operator: id, definition: 'f', gap: 'input', hint: `Hint ${id}.` };
  return Object.assign({ ...own, ...about, verdict: { status: 'Survived', coveredBy: [] } }, ...traits);
}

function explain(mutants: TestedMutant[], text = '', changed = [1, 2, 3]) {
  const file = { path: 'a.js', text, encoding: 'utf8' as const, lines: new Map(changed.map((n) => [n, n])) };
  return explainSurvivors(mutants, { root: '/', base: '', head: '', tested: '', files: [file] }, []);
}
const idsOf = (mutants: TestedMutant[]) => explain(mutants).map((finding) => finding.mutants.join(' '));

describe('survivors', () => {
  const neverLoaded: Traits = { verdict: { status: 'NoCoverage', reason: NEVER_LOADED } };
  const [TOP, G] = [{ definition: '' }, { definition: 'g' }];

  it.each<[string, TestedMutant[]]>([
    ['in code that one bypasses', [at('1', { bypasses: [span(200, 310)] }), at('2'), at('3')]],
    [
      'in bypassed code, wherever their anchors are',
      [at('1', { bypasses: [lines(3)] }), at('3', { anchor: 0 })],
    ],
    ['of one condition', ['1', '2', '3'].map((id) => at(id, { cluster: lines(1, 3) }))],
    ['of a file that no test loads', [at('1', neverLoaded), at('50', neverLoaded, G)]],
    ['in a stretch that no test reaches', [at('13', UNCOVERED), at('1', UNCOVERED), at('7', UNCOVERED)]],
    [
      'around a mutant with no verdict',
      [at('1', UNCOVERED), at('2', { verdict: { status: 'CompileError' } }), at('3', UNCOVERED)],
    ],
    ['on near lines where nothing is detected', [at('1', BLIND), at('3', BLIND)]],
    ['that ask for the same input', [at('1', { hint: 'Same.' }), at('9', { hint: 'Same.' })]],
    ['of one line', [at('1a'), at('1b')]],
  ])('%s are one finding', (_, mutants) => {
    const undetected = mutants.filter(({ verdict }) => verdict.status !== 'CompileError').map(({ id }) => id);
    expect(explain(mutants).map((finding) => finding.mutants.toSorted())).toEqual([undetected.toSorted()]);
  });

  it.each<[string, TestedMutant[]]>([
    ['that bypassed code only partly holds', [at('1', { bypasses: [span(200, 205)] }), at('2')]],
    ['of two conditions', [at('1', { cluster: lines(1) }), at('2', { cluster: lines(2) })]],
    [
      'with any other reason',
      ['1', '9'].map((id) => at(id, { verdict: { status: 'NoCoverage', reason: 'Why.' } })),
    ],
    ['that are uncovered but far apart', [at('1', UNCOVERED), at('8', UNCOVERED)]],
    ['with tested code between them', [at('1', UNCOVERED), at('2', KILLED), at('3', UNCOVERED)]],
    ['of which only one is reached', [at('1'), at('2', UNCOVERED)]],
    ['that tests are known to reach', [at('1'), at('2')]],
    [
      'of which one is reached while loading',
      [at('1', BLIND), at('2', { verdict: { status: 'Survived', reachedFrom: [] } })],
    ],
    ['of which the first is uncovered', [at('1', UNCOVERED), at('2', BLIND)]],
    ['three lines apart', [at('1', BLIND), at('4', BLIND)]],
    ['on a line with a kill', [at('1a', KILLED), at('1b', BLIND), at('2', BLIND)]],
    ['at the top level', [at('1', BLIND, TOP), at('2', BLIND, TOP)]],
    ['with one hint at the top level', ['1', '2'].map((id) => at(id, TOP, { hint: 'Same.' }))],
    ['with one hint in two functions', [at('1', { hint: 'Same.' }), at('2', G, { hint: 'Same.' })]],
    ['with one hint that names no input', ['1', '2'].map((id) => at(id, LITERAL, { hint: 'Same.' }))],
  ])('%s stay apart', (_, mutants) => {
    expect(explain(mutants)).toHaveLength(2);
  });

  it('of a file outside the change are no finding', () => {
    expect(explain([at('1', { file: 'b.js' })])).toEqual([]);
  });
});

describe('of one group, a finding shows', () => {
  it.each<[string, Traits, Traits]>([
    [
      'what bypasses the most',
      { bypasses: [span(9000, 9015)] },
      { bypasses: [span(1000, 1010), span(2000, 2010)] },
    ],
    ['what tests reach', UNCOVERED, {}],
    ['a missing input', LITERAL, {}],
    ['the first', { anchor: 250 }, {}],
    ['the widest', { anchor: 200, span: span(200, 205) }, {}],
  ])('%s', (_, lesser, better) => {
    const cluster = lines(1, 2);
    const mutants = [at('1', { cluster }, lesser), at('2', { cluster }, better)];
    expect([idsOf(mutants), idsOf(mutants.toReversed())]).toEqual([['2 1'], ['2 1']]);
  });

  it('the start of uncovered code, unless one mutant stands for all of it', () => {
    const mutants = (bypassed: number) => [
      at('1', UNCOVERED, LITERAL),
      at('2', UNCOVERED, { bypasses: [lines(bypassed, 3)] }),
      at('3', UNCOVERED),
    ];
    expect([idsOf(mutants(3)), idsOf(mutants(1))]).toEqual([['1 2 3'], ['2 3 1']]);
  });

  it('an uncovered line, rather than a reached one above it', () => {
    const cluster = lines(1, 2);
    expect(idsOf([at('1', { cluster }), at('2', UNCOVERED, { cluster, bypasses: [lines(9)] })])).toEqual([
      '2 1',
    ]);
  });

  it.each<[Traits, Traits, string, string]>([
    [{}, UNCOVERED, '2 1 3', 'not-covered'],
    [{}, {}, '1 3 2', 'missed-edge-case'],
    [LITERAL, UNCOVERED, '1 2 3', 'weak-assertion'],
  ])("a guard's branch only if it lacks an input, and none of it runs: %#", (guard, last, ids, cause) => {
    const found = explain([at('1', { bypasses: [lines(2, 3)] }, guard), at('2', UNCOVERED), at('3', last)]);
    expect(found).toMatchObject([{ mutants: ids.split(' '), cause, hint: 'Hint 1.', tests: [] }]);
  });
});

describe('the hint for uncovered code', () => {
  const calls = (name: string) => `Add a test that calls \`${name}\`, and check what it does.`;
  const reaches = (name: string) =>
    `Add a test that reaches this part of \`${name}\`, and check what it does.`;

  it.each<[string, Traits, string]>([
    [
      'f',
      { verdict: { status: 'NoCoverage', reason: NEVER_LOADED } },
      'No test loads this file. Add one that imports it.',
    ],
    ['f', { verdict: { status: 'NoCoverage', advice: 'Add a seed.' } }, 'Add a seed.'],
    ['f', { definition: '' }, 'Add a test that runs this code, and check what it does.'],
    ['f', { bypasses: [lines(9), lines(2)] }, 'Hint 2.'],
    ['f', { bypasses: [lines(2)], gap: 'assertion' }, calls('f')],
    ['f', { bypasses: [lines(9)] }, calls('f')],
    ['function f(a = 1)', { isDefault: true }, calls('f')],
    ['if (off)', { isDefault: true }, 'Hint 2.'],
    ['if (off)', {}, reaches('f')],
    ['function inner() {', { definition: 'outer.middle.inner' }, calls('inner')],
    ['total() {', { definition: 'Cart.total' }, calls('Cart.total')],
    ['#größe_2$() {', { definition: 'Cart.#größe_2$' }, calls('Cart.#größe_2$')],
    ['def empty?', { definition: 'Shop::Cart#empty?' }, calls('Shop::Cart#empty?')],
    ['fn total()', { definition: 'Cart::total' }, calls('Cart::total')],
    ['phrase(A) -->', { definition: 'phrase//12' }, calls('phrase//12')],
    ['print.cart <- function(x)', { definition: 'print.cart' }, calls('print.cart')],
  ])('below %j, with %j', (heading, traits, hint) => {
    expect(explain([at('2', UNCOVERED, traits)], `${heading}\nrun()\n`)).toMatchObject([
      { cause: 'not-covered', hint },
    ]);
  });

  it.each([
    ['Killed', reaches('f')],
    ['Survived', reaches('f')],
    ['CompileError', calls('f')],
  ] as const)('knows whether the function runs, by a mutant that is %s', (status, hint) => {
    const found = explain([at('2', UNCOVERED), at('9', { verdict: { status } })], 'function f() {\nrun()\n');
    expect(found.find(({ line }) => line === 2)?.hint).toBe(hint);
  });

  it('does not claim that a function never runs when its heading is unchanged', () => {
    expect(explain([at('2', UNCOVERED)], 'function f() {\nrun()\n', [2])[0].hint).toBe(reaches('f'));
  });
});

describe('findings are ranked', () => {
  const removal = (line: number): Traits => ({ gap: 'assertion', bypasses: [lines(line)] });

  it.each<[string, TestedMutant[], string[]]>([
    ['inputs, effects, then literals', [at('1', LITERAL), at('2', removal(2)), at('3')], ['3', '2', '1']],
    [
      'a guard with the literals',
      [at('1', LITERAL), at('2', { operator: 'optional-chain' }), at('3', removal(3))],
      ['3', '1', '2'],
    ],
    [
      'by their lines of logic',
      [at('1a'), at('1b'), at('2', { bypasses: [lines(3)] }), at('3')],
      ['2 3', '1a 1b'],
    ],
    [
      'by any missing input among their mutants',
      [at('1', removal(1)), at('2a', removal(2)), at('2b')],
      ['2a 2b', '1'],
    ],
    ['by line where they are equal', [at('1', { anchor: 900 }), at('2'), at('3')], ['1', '2', '3']],
    [
      'lower for a repeated operator',
      [at('1', { operator: 'a' }), at('2', { operator: 'a' }), at('3'), at('4', removal(4))],
      ['1', '3', '2', '4'],
    ],
    [
      'lower for a repeated hint, of which the most useful counts as the first',
      [at('1', removal(1), { hint: 'Same.' }), at('2', { hint: 'Same.' }), at('3', removal(3))],
      ['2', '3', '1'],
    ],
    ['and on one line the most useful speaks', [at('1a', LITERAL), at('1b')], ['1b 1a']],
  ])('%s', (_, mutants, expected) => {
    expect(idsOf(mutants)).toEqual(expected);
  });
});
