import { expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { proposals } from '../common/support.js';

it.each<[string, string, object]>([
  [
    'strict-equality',
    '$a === $b;',
    {
      hint: 'Test a case where `$a` is loosely equal to `$b` without being identical, as `0` is to `false`.',
    },
  ],
  ['optional-chain', '$a?->b;', { hint: 'Test a case where `$a` is null.' }],
  ['operand-removal', '$a ?: $b;', { bypasses: ['$b'] }],
  [
    'operand-swap',
    '$a <=> $b;',
    { hint: 'Check a result that depends on the order of `$a` and `$b`.', anchor: '<=> $b;' },
  ],
  [
    'call-removal',
    'g(array_map($f, $a));',
    {
      description: '`array_map` is taken off `$a`',
      hint: 'Test a case where `array_map` changes `$a`, and check the result.',
      bypasses: ['$f'],
    },
  ],
  [
    'call-removal',
    'g(clone $a);',
    {
      description: '`clone` is taken off `$a`',
      hint: 'Check that `$a` is not changed through its copy.',
      bypasses: [],
    },
  ],
  ['function-body', 'function f() { yield 1; }', { description: '`f` yields nothing' }],
  ['function-body', 'function f(): int { g(); }', { description: '`f` only returns `0`' }],
  ['function-body', 'fn () => function (): static { g(); };', { description: 'this function only throws' }],
  [
    'switch-case',
    'switch ($a) { case 1: g(); }',
    { hint: 'Test a case where `$a` is `1`, and check the result.' },
  ],
  [
    'switch-case',
    'match ($a) { 1, 2 => 3 };',
    { hint: 'Test a case where `$a` is `1, 2`, and check the result.' },
  ],
  ['condition', '$a ? $b : $c;', { bypasses: ['$c'] }],
  ['condition', 'while ($a) g();', { bypasses: ['g();'] }],
  ['condition', 'if ($a) {} elseif ($b) {} else {}', { bypasses: ['elseif ($b) {} else {}'] }],
  ['number', 'class A { function f() { fn () => 1; } }', { definition: 'A::f' }],
  ['number', 'trait A { function f() { 1; } }', { definition: 'A::f' }],
  ['number', 'enum A { const B = 1; }', { definition: 'A' }],
  ['number', 'interface A { const B = 1; }', { definition: 'A' }],
  ['number', 'function f() { $a->g(1); }', { definition: 'f' }],
])('explains %s in %j', async (operator, code, expected) => {
  expect((await proposals(php, `<?php ${code}`, operator))[0]).toMatchObject(expected);
});

it('writes a PHP comment', () => {
  expect(php.comment('a', { path: 'a.php', text: '', encoding: 'utf8' }, 0)).toBe('// a');
});

it('knows that a true `elseif` skips only the clauses after it', async () => {
  const found = await proposals(php, '<?php if ($a) {} elseif ($b) { g(); } else { h(); }', 'condition');
  expect(found.slice(2)).toMatchObject([{ bypasses: ['else { h(); }'] }, { bypasses: ['{ g(); }'] }]);
});
