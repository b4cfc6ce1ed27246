import { describe, expect, it } from 'vitest';
import { phpMutator as php } from '../../../src/languages/php/mutator.js';
import { rubyMutator as ruby } from '../../../src/languages/ruby/mutator.js';
import { edits, proposals } from './support.js';

/** Code with a `$` in front of a name is PHP, and any other Ruby. */
const inItsLanguage = (code: string) =>
  /\$\w/.test(code) ? ([php, `<?php ${code}`] as const) : ([ruby, code] as const);
const LONG = 'a'.repeat(47);

describe('the shared operators', () => {
  it.each<[string, string, string[]]>([
    ['arithmetic', '$a - $b; $a / $b; $a % $b;', ['- → +', '/ → *', '% → *']],
    ['arithmetic', '$a+-$b; $a+ -$b; $a+$b*2;', ['+ → - ', '+ → -', '+ → -', '* → /']],
    ['assignment', '$a *= 2; $a <<= 2; $a &= 2; $a %= 2;', ['*= → /=', '<<= → >>=', '&= → |=', '%= → *=']],
    ['boundary', '$a <= 1; $a > 1;', ['<= → <', '> → >=']],
    ['comparison', '$a < 1; $a > 1;', ['< → >=', '> → <=']],
    ['comparison', '$a != 1; $a !== 1;', ['!= → ==', '!== → ===']],
    ['return-value', 'go; return nil', []],
    ['similar-call', 'a.constructor', []],
    ['argument-removal', 'def f = go(a,)', ['a, →  (deep)']],
    ['logical', 'a && b; a or b', ['&& → ||', 'or → and']],
    ['logical', 'a && b || c', ['a && b || c → (a && b) && c', 'a && b → (a || b)']],
    ['logical', 'a ||  b && c', ['a ||  b && c → a &&  (b && c)', 'b && c → (b || c)']],
    ['logical', 'a > 1 && b', ['&& → ||']],
    ['logical', '$a AND $b OR $c;', ['$a AND $b OR $c → ($a AND $b) AND $c', '$a AND $b → ($a OR $b)']],
    ['bitwise', '$a ^ $b; $a << 1 + $b;', ['^ → &', '<< → >>']],
    ['bitwise', '$a & $b + 1; $a ^ $b + 1;', ['$a & $b + 1 → $a | ($b + 1)', '$a ^ $b + 1 → $a & ($b + 1)']],
    ['negation', '-$a; return!$a;', ['!$a →  $a']],
    ['unary', '-$a; ~$a; +$a; -10; -0.5;', ['-$a → $a', '~$a → $a', '-10 → 10', '-0.5 → 0.5']],
    ['unary', '$a = [-0, -00, -0.00];', []],
    ['update', '--$a; $b-++$a; $b-$a++; -$a;', ['-- → ++', '++ →  --', '++ → --']],
    [
      'number',
      'go(0, 1_000, 2.50, 63, 128)',
      ['0 → 1', '1_000 → 1001', '2.50 → 3.50', '63 → 64', '128 → 129'],
    ],
    ['number', 'go(127, 65535)', ['127 → 126', '65535 → 65534']],
    ['number', 'go(0x1F, 0b1, 017, 1e3, 123456789012345678)', []],
    ['index', 'a[19]; a[010]; a[b+1]', ['19 → 20', '010 → 010 + 1', 'b+1 → (b+1) + 1']],
    ['call-swap', 'a.constructor; a.toString', []],
    ['argument-removal', 'def f = go(a , )', ['a , →  (deep)']],
    ['argument-removal', 'def f = go(a, b,)', ['a,  →  (deep)', ', b →  (deep)']],
    ['argument-removal', 'def f = go(a) { |b, c| }', ['a →  (deep)']],
    ['regex', String.raw`/^*a\$/; /a^$b/`, []],
    ['regex', String.raw`/a\\\\$/; /a\Z/`, ['$ → ', String.raw`\Z → `]],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(...inItsLanguage(code), operator)).toEqual(expected);
  });

  const dependsOn = (what: string) => ({ hint: `Check a result that depends on ${what}.`, gap: 'assertion' });
  const testing = (what: string) => ({ hint: `Test a case where ${what}.`, gap: 'input' });

  it.each<[string, string, object]>([
    [
      'arithmetic',
      'a + b1',
      { ...dependsOn('`a + b1`, where `b1` is not 0'), anchor: '+ b1', subject: 'a + b1' },
    ],
    ['arithmetic', 'a * b', dependsOn('`a * b`, where `b` is not 1')],
    ['arithmetic', 'a * 2', dependsOn('`a * 2`')],
    ['arithmetic', `${LONG} * 2`, { description: '`*` becomes `/`' }],
    ['arithmetic', `${LONG}* 2`, { description: `\`${LONG}* 2\` becomes \`${LONG}/ 2\`` }],
    ['assignment', 'a += 2', { hint: 'Check the value of `a` after this line.' }],
    ['bitwise', 'a & b', dependsOn('`a & b`')],
    [
      'boundary',
      'go if a < b || c',
      { hint: 'Test the case where `a` equals `b`.', operands: ['`a`', '`b`'], cluster: 'a < b || c' },
    ],
    ['boundary', 'go while a < b', { hint: dependsOn('whether this loop runs when `a` equals `b`').hint }],
    ['comparison', 'a < b', dependsOn('`a < b`, once when it is true and once when it is false')],
    ['logical', 'a && b', testing('only one of `a` and `b` is true')],
    ['negation', '!a', { ...dependsOn('`!a`'), description: '`!a` becomes `a`', yieldsTo: [] }],
    ['negation', 'go if !a', { yieldsTo: ['condition at !a'] }],
    ['negation', 'b && !a', { yieldsTo: ['condition at !a'], cluster: 'b && !a' }],
    ['unary', '-a', dependsOn('`-a`')],
    ['update', '$a++;', dependsOn('`$a`')],
    ['boolean', 'go; strict = true', { ...dependsOn('this `true`'), context: 'strict = true' }],
    ['boolean', 'go(a,\n b, true)', { context: ' b, true' }],
    ['boolean', `${LONG}${LONG} = true`, { context: `${'a'.repeat(57)} = true` }],
    ['number', 'a + 1', { ...dependsOn('this being exactly `1`'), cluster: undefined }],
    ['number', 'a > 1 && b', { cluster: 'a > 1 && b' }],
    [
      'string',
      'go("a")',
      { hint: 'Check a result that holds the text `"a"`.', gap: 'assertion', yieldsTo: [] },
    ],
    ['string', 'go("")', { hint: 'Check that this text is empty.' }],
    [
      'string',
      'c && a == "b"',
      {
        hint: 'Test a case where `a == "b"` is true, and one where it is false.',
        cluster: 'c && a == "b"',
        yieldsTo: ['condition at a == "b"'],
      },
    ],
    [
      'array',
      '[a]',
      { ...dependsOn('what `[a]` holds'), description: '`[a]` is emptied', bypasses: ['[a]'] },
    ],
    ['index', 'a[0]', dependsOn('`a[0]`, where the next element is another')],
    ['call-swap', 'a.min', testing('`min` and `max` give different results')],
    [
      'similar-call',
      'a.strip',
      { ...testing('`strip` and `lstrip` give different results'), context: 'a.strip' },
    ],
    ['loop-control', 'loop { next }', testing('more rounds of the loop would follow this `next`')],
    [
      'operand-removal',
      'a || b',
      { ...testing('`a` has no value, and check that `b` is used'), anchor: 'b' },
    ],
    [
      'argument-removal',
      '$a = go($b, c: 1);',
      {
        ...testing('passing `c: 1` makes a difference'),
        description: 'the argument `c: 1` is left out',
        anchor: 'c: 1);',
        bypasses: ['c: 1'],
      },
    ],
    [
      'regex',
      '/^a/',
      { hint: 'Test a text with something more before what `/^a/` matches.', cluster: '/^a/' },
    ],
    ['regex', '/a$/', { hint: 'Test a text with something more after what `/a$/` matches.' }],

    [
      'function-body',
      'function f($a)\n{\ngo();\n}',
      {
        description: '`f` does nothing',
        hint: 'Check what `f` returns or changes.',
        anchor: '{',
        context: 'function f($a)\n',
        bypasses: ['{\ngo();\n}'],
      },
    ],
    ['function-body', 'go\ndef f(a)\n  b\nend', { anchor: ')', subject: 'b' }],
    [
      'block',
      'foreach ($a as $b) { go(); }',
      {
        description: 'the block of `foreach ($a as $b)` is emptied',
        hint: 'Check what the block of `foreach ($a as $b)` does.',
        context: 'foreach ($a as $b) ',
        bypasses: ['{ go(); }'],
        yieldsTo: [],
      },
    ],
    ['block', 'if ($a ? 1 : 2) : go(); endif;', { description: 'the block of `if ($a ? 1 : 2)` is emptied' }],
    [
      'block',
      'if ($a\n) { go(); }',
      { description: 'this block is emptied', yieldsTo: ['twin condition at $a'] },
    ],
    [
      'block',
      `if ($${LONG}${LONG}) { go(); }`,
      { description: `the block of \`if ($${'a'.repeat(55)}\` is emptied` },
    ],
    ['block', 'while ($a\n) { go(); }', { yieldsTo: ['condition at $a'] }],
    ['block', 'if ($a) { go(); } else {}', { yieldsTo: [] }],
    [
      'block',
      'try {} catch (E $e) { go(); }',
      { hint: 'Test a case where this error is raised, and check how it is handled.' },
    ],
    [
      'block',
      'foreach ($catch as $b) { go(); }',
      { hint: 'Check what the block of `foreach ($catch as $b)` does.' },
    ],
    [
      'switch-case',
      'case\nwhen a then b\nend',
      {
        ...testing('`a` holds, and check the result'),
        description: 'the case for `a` is emptied',
        anchor: 'when a then b',
        bypasses: ['b'],
      },
    ],
    [
      'switch-case',
      'match ($a) { default => 1 };',
      {
        ...testing('no other case matches, and check the result'),
        description: 'the default case is emptied',
      },
    ],
    [
      'statement-removal',
      'function f() { if ($a) {\ngo();\n} }',
      {
        description: '`go();` is removed',
        hint: 'Check the effect of `go();`.',
        bypasses: ['go();'],
        yieldsTo: ['twin condition at $a) {', 'twin block at {'],
      },
    ],
    ['statement-removal', 'function f() { if ($a)\ngo(); }', { yieldsTo: ['twin condition at $a)'] }],
    ['statement-removal', 'if a\ngo(b)\nc\nend', { yieldsTo: [] }],
    ['statement-removal', 'if a\nc\ngo(b)\nend', { yieldsTo: [] }],
    [
      'return-value',
      'return a',
      {
        description: 'the returned `a` becomes `nil`',
        hint: 'Check that `a` is what is returned here.',
        bypasses: ['a'],
      },
    ],
  ])('explain %s in %j', async (operator, code, expected) => {
    expect((await proposals(...inItsLanguage(code), operator))[0]).toMatchObject(expected);
  });
});
