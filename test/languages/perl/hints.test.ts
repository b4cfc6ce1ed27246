import { expect, it } from 'vitest';
import { perl } from '../../../src/languages/perl/index.js';
import { proposed } from '../../support/languages.js';

it.each([
  [
    'operand-removal',
    '$x = $a // 5',
    '`$a // 5` becomes `$a`',
    'Test a case where `$a` is undefined, and check that `5` is used.',
  ],
  [
    'operand-removal',
    '$x = $a || 5',
    '`$a || 5` becomes `$a`',
    'Test a case where `$a` is false, and check that `5` is used.',
  ],
  [
    'defined-or',
    '$a // 5',
    '`$a // 5` becomes `$a || 5`',
    'Test a case where `$a` is `0` or empty, and check that it is kept.',
  ],
  [
    'sort-order',
    '$a cmp $b',
    '`$a cmp $b` becomes `$b cmp $a`',
    'Check the order in a case where `$a` and `$b` differ.',
  ],
  [
    'call-removal',
    'lc(($a))',
    'the call of `lc` is removed',
    'Test a case where `lc` changes `$a`, and check the result.',
  ],
  [
    'regex',
    '/^a/',
    '`^` is removed in `/^a/`',
    'For `/^a/`, test a text with something before the part that matches.',
  ],
  [
    'regex',
    '/a$/',
    '`$` is removed in `/a$/`',
    'For `/a$/`, test a text with something after the part that matches.',
  ],
  [
    'regex',
    '/a?/',
    '`?` is removed in `/a?/`',
    'For `/a?/`, test a text in which the part before `?` is missing.',
  ],
  [
    'regex',
    '/a+?/',
    '`+?` is removed in `/a+?/`',
    'For `/a+?/`, test a text in which the part before `+?` comes several times.',
  ],
  [
    'regex',
    '/[a]/',
    '`[a]` is negated in `/[a]/`',
    'For `/[a]/`, test a text for which `[a]` decides the match.',
  ],
])('explains %s of %j', async (operator, text, description, hint) => {
  expect(await proposed(perl, 'a.pl', text, operator)).toMatchObject([{ description, hint, gap: 'input' }]);
});

it('describes a negated `unless` by its keyword', async () => {
  const [{ description }] = await proposed(perl, 'a.pl', 'f() unless $a', 'negated-condition');
  expect(description).toBe('`unless` becomes `if`');
});

it.each([
  ['$a ? 2 : 3', 'Test a case where `$a` is true, and check the value that it chooses.'],
  ['f() if $a', 'Test a case where `$a` is true, and check what that branch does.'],
  ['$a && f();', 'Test a case where `$a` is true, and check what that branch does.'],
  ['$a or f();', 'Test a case where `$a` is false, and check what that branch does.'],
  ['f() until $a', 'Test a case where this loop runs, and check what it does.'],
])('asks for the case that enters %j', async (text, hint) => {
  expect((await proposed(perl, 'a.pl', text, 'condition')).at(-1)?.hint).toBe(hint);
});

it.each([
  ['condition', 'f() while $a', ['f()']],
  ['condition', 'do { f() } while $a', []],
  ['condition', 'do { f() } if $a', ['do { f() }']],
  ['condition', 'if ($a) { f() } else { g() }', ['else { g() }', '{ f() }']],
  ['condition', '$a or f();', ['f()']],
  ['operand-removal', '$x = $a // f()', ['f()']],
  ['call-removal', 'sort { f() } @a', ['sort { f() } ']],
])('knows what %s skips in %j', async (operator, text, expected) => {
  const skipped = (await proposed(perl, 'a.pl', text, operator)).flatMap(({ bypasses = [] }) => bypasses);
  expect(skipped.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

it.each([
  ['regex', '/^a+\\db*[c]$/', ['*', '[c]']],
  ['return-value', `return 1; return ''; return 10; return $a . ""`, ['1', "''"]],
])('keeps the lesser mutants of %s in %j for the deep level', async (operator, text, expected) => {
  const found = await proposed(perl, 'a.pl', `sub f { ${text} }`, operator);
  expect(found.filter(({ level }) => level === 'deep').map(({ original }) => original)).toEqual(expected);
});

it('has its own operators at their levels', () => {
  expect(Object.fromEntries(perl.operators.map(({ name, level }) => [name, level]))).toMatchObject({
    'return-value': 'standard',
    'operand-removal': 'standard',
    'defined-or': 'standard',
    'sort-order': 'standard',
    'call-removal': 'standard',
    regex: 'standard',
    'loop-control': 'deep',
  });
});

it('names a mutant after the sub around it', async () => {
  const found = await proposed(perl, 'a.pl', 'sub total { f(sub { $a + 1 }) } g($a + 1)', 'arithmetic');
  expect(found.map(({ definition }) => definition)).toEqual(['total', '']);
});
