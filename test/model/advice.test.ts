import { describe, expect, it } from 'vitest';
import { causeOf, hintFor } from '../../src/model/advice.js';
import type { TestedMutant, Verdict } from '../../src/model/mutant.js';
import { joinOperands, type Operands, type Sample } from '../../src/model/samples.js';

const survivor = (mutant: Partial<TestedMutant>, verdict: Partial<Verdict> = {}) =>
  ({ gap: 'input', hint: 'Try it.', ...mutant, verdict: { status: 'Survived', ...verdict } }) as TestedMutant;

const only = (...values: number[]): Sample => ({ values, isRange: false });
const range = (...values: number[]): Sample => ({ values, isRange: true });

it.each<[Partial<TestedMutant>, Partial<Verdict>, string]>([
  [{ gap: 'timing' }, { status: 'NoCoverage' }, 'not-covered'],
  [{ gap: 'timing' }, { sighting: { changesValue: true } }, 'timing'],
  [{ isOperand: true }, { sighting: { changesValue: true } }, 'missed-edge-case'],
  [{ gap: 'input' }, { sighting: { changesValue: true } }, 'weak-assertion'],
  [{ gap: 'assertion' }, { sighting: { changesValue: false } }, 'missed-edge-case'],
  [{ gap: 'assertion' }, {}, 'weak-assertion'],
  [{ gap: 'input' }, {}, 'missed-edge-case'],
])('the cause of %j with %j is %s', (mutant, verdict, cause) => {
  expect(causeOf(survivor(mutant, verdict))).toBe(cause);
});

describe('a hint', () => {
  it.each([
    ['missed-edge-case', /^Try it\.$/],
    ['timing', /^Try it\. Only the order .* fake clock\.$/],
    ['state-dependent', /^Try it\. It shows only after other calls\.$/],
    ['likely-equivalent', /^A search over many inputs .* simplify it/],
  ] as const)('fits the cause %s', (cause, hint) => {
    expect(hintFor(survivor({}), cause)).toMatch(hint);
  });

  const known = (what: string) =>
    `A test already has a case where \`a\` is 0, but nothing shows the difference. Check ${what}.`;
  const ALREADY = 'A test has such a case already, but checks nothing that shows the difference.';

  it.each([
    ['Test a case where `a` is 0.', known('a result that it changes')],
    ['Test the case where `a` is 0, and check the total.', known('the total')],
    ['Test a case where `a` is 0, and check what is in `b.sum`.', known('what is in `b.sum`')],
    ['Test with an empty list.', `Test with an empty list. ${ALREADY}`],
    ['For `a`, test 0.', `For \`a\`, test 0. ${ALREADY}`],
    ['For `a`: Test a case where it is 0.', `For \`a\`: Test a case where it is 0. ${ALREADY}`],
    ['Check the result.', 'Check the result.'],
  ])('does not ask for a case that the tests have: %s', (hint, expected) => {
    expect(hintFor(survivor({ hint }), 'weak-assertion')).toBe(expected);
  });

  it('stays as it is where it asks for an assertion, or the case is missing', () => {
    const hint = 'Test a case where `a` is 0.';
    expect(hintFor(survivor({ hint, gap: 'assertion' }), 'weak-assertion')).toBe(hint);
    expect(hintFor(survivor({ hint }), 'missed-edge-case')).toBe(hint);
  });

  const compared = (left: string, operands: Operands, changesValue = false) =>
    hintFor(
      survivor({ operands: [`\`${left}\``, '`b`'] }, { sighting: { changesValue, operands } }),
      'missed-edge-case',
    );

  it.each<[string, Operands, string]>([
    ['a', [only(1, 20, 30), only(50)], '`a` was only ever 1, 20 and 30; test 50'],
    ['a', [range(1, 9), only(50)], '`a` ranged from 1 to 9; test 50'],
    ['a', [only(50), only(1, 2)], '`b` was only ever 1 and 2; test 50'],
    ['a1', [only(123456789), only(50)], '`a1` was only ever 123456789; test 50'],
    ['Max', [only(1), only(50)], '`Max` was only ever 1; test 50'],
    ['N', [only(1, 2), only(50)], '`N` was only ever 1 and 2; test 50'],
    ['MAX_SIZE', [only(50), only(1)], '`b` was only ever 1; test 50'],
    ['50', [only(50), only(1)], '`b` was only ever 1; test 50'],
    ['-5', [only(-5), only(1)], '`b` was only ever 1; test -5'],
    [
      'a',
      [only(1, 2), range(5, 9)],
      '`a` was only ever 1 and 2, and `b` ranged from 5 to 9, but they never met',
    ],
  ])('names the values that the tests gave `%s < b`: %j', (left, operands, seen) => {
    expect(compared(left, operands)).toBe(`Try it. In the tests, ${seen}.`);
  });

  it.each<[Operands, boolean]>([
    [[only(1, 1700000000), only(5)], false],
    [[only(1), only(0.1 + 0.2)], false],
    [[null, only(5)], false],
    [[only(1), null], false],
    [[only(1), only(5)], true],
  ])('names none that vary from run to run, are no numbers, or did matter: %j', (operands, changesValue) => {
    expect(compared('a', operands, changesValue)).toBe('Try it.');
  });
});

it.each([
  [only(2, 10), only(1, 2, 3), only(1, 2, 3, 10)],
  [only(2, 10), only(1, 3, 4), range(1, 10)],
  [range(1, 5), only(7), range(1, 7)],
  [only(3), range(1, 5), range(1, 5)],
  [only(1), null, null],
  [null, only(1), null],
])('the values %j and %j of two runs are %j', (a, b, joined) => {
  expect(joinOperands([a, only(0)], [b, only(9)])).toEqual([joined, only(0, 9)]);
});
