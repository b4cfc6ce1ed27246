import { expect, it } from 'vitest';
import { prolog } from '../../../src/languages/prolog/index.js';
import { proposed } from '../../support/languages.js';

it.each([
  [
    'clause-removal',
    'a(1).',
    [
      {
        description: '`a/1` always fails',
        hint: 'Test a case where `a/1` succeeds.',
        gap: 'input',
        context: 'a(1)',
        bypassed: ['a(1).'],
      },
    ],
  ],
  [
    'clause-removal',
    'a(1). a(2).',
    [
      {
        description: 'the clause `a(1)` is removed',
        hint: 'Test a case that only the clause `a(1)` proves.',
      },
      {},
    ],
  ],
  [
    'goal-removal',
    'a :- b, C > 1, var(C), fail.',
    [
      {
        description: 'the goal `b` is removed',
        hint: 'Check what `b` binds or changes, or test a case where it fails.',
        gap: 'assertion',
        bypassed: ['b'],
      },
      { hint: 'Test a case where `C > 1` fails, and check all solutions.', gap: 'input' },
      { gap: 'input' },
      { hint: 'Test a case that gets to this `fail`, and check that it has no solution.' },
    ],
  ],
  [
    'goal-removal',
    'a :- B @< C, B == C, term_to_atom(B, C), atom_length(B, C), failure, on_fail.',
    [
      { gap: 'input' },
      { gap: 'input' },
      { gap: 'assertion' },
      { gap: 'assertion' },
      { hint: expect.stringContaining('binds or changes') },
      { hint: expect.stringContaining('binds or changes') },
    ],
  ],
  [
    'cut-removal',
    'a(B) :- !, once(c).',
    [
      {
        description: 'the cut in `a(B)` is removed',
        hint: 'Check all solutions of `a/1` in a case that gets here, with `all(…)` or `findall/3`.',
        gap: 'assertion',
        context: 'a(B) :- !',
      },
      { description: '`once(c)` may succeed again' },
    ],
  ],
  [
    'logical',
    'a :- b, c. d :- e ; f ; g.',
    [
      {
        description: 'the `,` between `b` and `c` becomes `;`',
        hint: 'Test a case where only one of `b` and `c` holds, and check all solutions.',
        gap: 'input',
      },
      { description: 'the `;` between `e` and `f` becomes `,`', subject: 'e ; f' },
      { subject: 'f ; g' },
    ],
  ],
  [
    'negation',
    'a :- \\+ (b).',
    [{ hint: 'Test a case where `b` holds, and one where it does not.', gap: 'input' }],
  ],
  [
    'unification',
    'a :- B = c, B == c.',
    [
      {
        hint: 'Check a result that depends on whether `B` and `c` unify.',
        gap: 'assertion',
        level: undefined,
      },
      { hint: 'Test a case where `==` and `=` differ for `B` and `c`.', gap: 'input', level: 'deep' },
    ],
  ],
  ['function-body', 'a :- b, c.', [{ description: '`a/0` succeeds at once in this clause' }]],
  [
    'condition',
    'a :- b -> c ; d.',
    [
      { hint: 'Test a case where `b` is false, and check what that branch does.', bypassed: ['d'] },
      { bypassed: ['c'] },
    ],
  ],
  ['condition', 'a :- d ; b -> c.', [{ bypassed: [] }, {}]],
  ['condition', 'a :- (b -> c), d.', [{ bypassed: [] }, {}]],
])('what %s says of %j', async (operator, text, expected) => {
  const found = (await proposed(prolog, 'a.pl', text, operator)).map((each) => ({
    level: undefined,
    ...each,
    bypassed: (each.bypasses ?? []).map(({ start, end }) => text.slice(start, end)),
  }));
  expect(found).toMatchObject(expected);
});
