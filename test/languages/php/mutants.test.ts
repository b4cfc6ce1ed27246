import { describe, expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { mutated, setAside } from '../../support/languages.js';

const inFunction = (code: string) => `<?php function f() { ${code} }`;

describe('PHP operators', () => {
  it.each<[string, string, string[]]>([
    ['strict-equality', '$a === $b;', ['$a == $b;']],
    ['comparison', '$a === $b;', ['$a !== $b;']],
    ['operand-removal', '$a ?? 1; $b ?: 2;', ['$a; $b ?: 2;', '$a ?? 1; $b;']],
    ['optional-chain', '$a?->b();', ['$a->b();']],
    ['assignment', '$a .= $b;', ['$a = $b;']],
    ['operand-swap', '$a <=> $b;', ['$b <=> $a;']],
    ['call-swap', String.raw`\min($a); $b->min();`, [String.raw`\max($a); $b->min();`]],
    ['call-removal', 'return array_map($f, $rows);', ['return $rows;']],
    ['call-removal', 'return 2 * abs($a - $b);', ['return 2 * ($a - $b);']],
    ['argument-removal', 'in_array($a, $b, true);', ['in_array($a, $b);']],
    ['regex', "preg_match('/^a$/i', $a);", ["preg_match('/a$/i', $a);", "preg_match('/^a/i', $a);"]],
    ['arithmetic', '$a + [1]; $a * $b;', ['$a + [1]; $a / $b;']],
    ['statement-removal', 'if ($a) go(); $b = 1;', ['if ($a) ; $b = 1;']],
    ['statement-removal', 'yield 1;', []],
    ['block', 'if ($a): go(); endif;', ['if ($a): ; endif;']],
    ['switch-case', 'switch ($a) { case 1: return 2; }', ['switch ($a) { case 1: break; }']],
    ['switch-case', 'match ($a) { 1 => 2 };', ['match ($a) { 1 => null };']],
    [
      'loop-control',
      'while ($a) { switch ($b) { default: break; } break; }',
      ['while ($a) { switch ($b) { default: break; } continue; }'],
    ],
    ['number', 'while ($a) { break 1; } "$a[0]";', []],
    ['string', '$a = <<<A\n b\n A;', ["$a = '';"]],
    ['string', "require 'a'; defined('A');", []],
    ['boolean', 'fn (int|false $a = false) => 1;', []],
    ['call-removal', 'trim(new A)->b;', ['(new A)->b;']],
    ['return-value', 'return$a;', ['return null;']],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await mutated(php, 'a.php', inFunction(code), operator)).toEqual(expected.map(inFunction));
  });

  it.each<[string, string[]]>([
    ['void', ['{}']],
    ['bool', ['{ return false; }', '{ return true; }']],
    ['?Cart', ['{ return null; }']],
    ['int|string', ['{ return 0; }']],
    ['static', ['{ return $this; }']],
    ['Cart', [String.raw`{ throw new \LogicException(); }`]],
    ['never', []],
  ])('empties a method that returns %s', async (type, bodies) => {
    const method = (body: string) => `<?php class A { function f(): ${type} ${body} }`;
    expect(await mutated(php, 'a.php', method('{ go(); }'), 'function-body')).toEqual(bodies.map(method));
  });

  it('leaves declarations and attributes alone', async () => {
    const text = '<?php declare(strict_types=1); #[A(1)] enum E: int { case A = 1; case B = 2; }';
    expect(await setAside(php, 'a.php', text)).toEqual([]);
  });
});

describe('PHP noise and markers', () => {
  const [INFECTION, PEST] = ['Marked `@infection-ignore-all`.', 'Marked `@pest-mutate-ignore`.'];
  it.each<[string, string, (string | undefined)[]]>([
    [
      'statement-removal',
      'function f() { $this->logger?->info("a"); Log::alert("a"); assert($a); go(); }',
      ['logging', 'logging', 'debug-assertion', undefined],
    ],
    [
      'strict-equality',
      'function f(?Cart $a, ?int $b) { $a === null; $b === null; count($c) === 0; }',
      ['same-equality', undefined, 'same-equality'],
    ],
    [
      'strict-equality',
      'function f(string $a, string $b) { $a === ""; $a === $b; }',
      ['same-equality', undefined],
    ],
    [
      'number',
      'class A {\n/** @infection-ignore-all */\nfunction f() { 1; }\nfunction g() { 2; } }',
      [INFECTION, undefined],
    ],
    [
      'number',
      'class A {\n#[B]\n/** @infection-ignore-all */\nfunction f() { 1; } } 2;',
      [INFECTION, undefined],
    ],
    ['number', '\n/** @infection-ignore-all */\nclass A { const B = 1; } 2;', [INFECTION, undefined]],
    ['number', '\n1; // @pest-mutate-ignore\n2;\n// @pest-mutate-ignore\n3;', [PEST, undefined, PEST]],
    [
      'number',
      '\n1; // @pest-mutate-ignore: UnwrapTrim\n2; // @pest-mutate-ignore: IncrementInteger',
      [undefined, PEST],
    ],
  ])('%s: %j', async (operator, text, expected) => {
    const found = await setAside(php, 'a.php', `<?php ${text}`);
    expect(found.filter((each) => each.operator === operator).map(({ by }) => by)).toEqual(expected);
  });
});

it('tells PHP sources from what is beside them', () => {
  const sources = ['src/Cart.php', 'app/Models/User.php', 'src/config/load.php', 'cart.php'];
  const others = [
    'tests/Pest.php',
    'src/CartTest.php',
    'config/app.php',
    'resources/views/a.blade.php',
    'rector.php',
  ];
  expect(
    [...sources, ...others].filter((path) => php.isSource({ path, text: '', encoding: 'utf8' })),
  ).toEqual(sources);
});
