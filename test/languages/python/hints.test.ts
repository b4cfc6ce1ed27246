import { expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import { proposed } from '../../support/languages.js';

const lastOf = async (operator: string, text: string) =>
  (await proposed(python, 'a.py', text, operator)).at(-1);

it.each([
  ['boundary', 'a < b < c', 'input', 'Test the case where `b` equals `c`.'],
  [
    'membership',
    'a in b',
    'assertion',
    'Check a result that depends on `a in b`, once when it is true and once when it is false.',
  ],
  ['null-value', 'best = None', 'assertion', 'Check a result that depends on `best`.'],
  ['slice', 'a[:2]', 'input', 'Test a case where `a[:2]` leaves something out, and check the result.'],
  ['slice', 'a[::2]', 'input', 'Test a case where `a[::2]` has several items, and check the result.'],
  ['call-removal', 'x = a.strip()', 'input', 'Test a case where `strip` changes `a`.'],
  ['await-removal', 'await a', 'timing', 'Check a result that depends on `a`.'],
  [
    'condition',
    'x = 1 if a else 2',
    'input',
    'Test a case where `a` is true, and check the value that it chooses.',
  ],
  ['condition', 'if a: b', 'input', 'Test a case where `a` is true, and check what that branch does.'],
  [
    'switch-case',
    'match a:\n  case 1, 2: b',
    'input',
    'Test a case where `a` is `1, 2`, and check the result.',
  ],
])('explains %s in %j', async (operator, text, gap, hint) => {
  expect(await lastOf(operator, text)).toMatchObject({ gap, hint });
});

it.each([
  ['function-body', 'x = lambda: a', 'this function only returns `None`'],
  ['switch-case', 'match a:\n  case _: b', 'the default case is emptied'],
  ['switch-case', 'match a:\n  case _ if c: b', 'the case for `_` is emptied'],
  ['switch-case', 'match a:\n  case _, 1: b', 'the case for `_, 1` is emptied'],
  ['switch-case', 'match a:\n  case 1: b', 'the case for `1` is emptied'],
])('describes %s in %j', async (operator, text, description) => {
  expect(await lastOf(operator, text)).toMatchObject({ description });
});

it.each([
  ['null-value', 'a = None', 'deep'],
  ['null-value', 'def f(): a = 1', undefined],
  ['regex', 're.compile("^a")', 'deep'],
  ['regex', 're.compile("a$")', undefined],
])('moves %s in %j to the level %s', async (operator, text, level) => {
  expect((await proposed(python, 'a.py', text, operator)).map((each) => each.level)).toEqual([level]);
});

it.each([
  ['condition', 'if a: b\nelif c: d\nelse: e', ['elif c: d\nelse: e', 'b', 'else: e', 'd']],
  ['condition', 'x = a if b else c', ['c', 'a']],
  ['condition', 'while a: b', ['b']],
  ['null-value', 'def f(): a = g()', ['g()']],
])('knows what %s skips in %j', async (operator, text, expected) => {
  const skipped = (await proposed(python, 'a.py', text, operator)).flatMap(({ bypasses = [] }) => bypasses);
  expect(skipped.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

it('names the definition, and tells the default of a parameter from other values', async () => {
  const found = await proposed(python, 'a.py', 'class A:\n  def f(a=1, b: int = 2): g(3)', 'number');
  expect(found.map(({ definition, isDefault }) => [definition, isDefault])).toEqual([
    ['A.f', true],
    ['A.f', true],
    ['A.f', undefined],
  ]);
});

it.each([
  ['basic', ['boundary']],
  [
    'standard',
    [
      'identity',
      'membership',
      'null-value',
      'slice',
      'argument-removal',
      'operand-removal',
      'call-removal',
      'regex',
    ],
  ],
  ['deep', ['comparison', 'loop-control', 'await-removal']],
])('has at the level %s the operators %j', (level, names) => {
  const own = python.operators.filter((each) => each.level === level).map(({ name }) => name);
  expect(own).toEqual(expect.arrayContaining(names));
});
