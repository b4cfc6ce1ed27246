import { describe, expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { edits } from '../common/support.js';

type Row = [operator: string, code: string, edits: string[]];

describe('in a PHP function', () => {
  it.each<Row>([
    ['strict-equality', '$a !== $b; $a == $b; $a === g();', ['!== → !=', '=== → ==']],
    [
      'strict-equality',
      '$a === A::B; B === $a; $a === "b"; $a === 10; $a === 0.5; $a === true;',
      Array(6).fill('=== → == (deep)'),
    ],
    [
      'strict-equality',
      `$a === 0; $a === FALSE; '' === $a; $a === 0.0; A === [];`,
      Array(5).fill('=== → =='),
    ],
    ['strict-equality', 'fn (?int $a, integers $b) => $a === $b;', ['=== → ==']],
    ['comparison', '$a <> $b;', ['<> → ==']],
    ['logical', '$a AND $b; $a OR $b; $a xor $b;', ['AND → OR', 'OR → AND', 'xor → or']],
    ['arithmetic', '$a ** $b;', ['** → *']],
    ['assignment', '$a ??= $b; $a += [1]; $a += 1;', ['??= → =', '+= → -=']],
    ['comparison', '$a == [1];', ['== → !=']],
    ['update', '$a++;', ['++ → --']],
    ['negation', '!$a;', ['!$a → $a']],
    ['negated-condition', 'if ($a || $b) {}', ['$a || $b → !($a || $b)']],
    ['boolean', 'g(TRUE, false, null);', ['TRUE → false', 'false → true']],
    [
      'boolean',
      'fn (bool $a = false, $b = true): false => false;',
      ['false → true', 'true → false', 'false → true'],
    ],
    ['number', 'g(1.5); while ($a) { continue 1; }', ['1.5 → 2.5']],
    [
      'string',
      `g('a', "b", '', <<<'A'\nc\nA);`,
      [`'a' → ''`, '"b" → ""', `'' → 'mutated'`, `<<<'A'\nc\nA → ''`],
    ],
    [
      'string',
      "require_once 'a'; include 'a'; include_once 'a'; `{$a['b']}`; class_exists('A'); compact('a', 'b', ['c']);",
      [],
    ],
    ['string', "define('A', 'b'); array_key_exists('c', $a);", ["'b' → ''", "'c' → ''"]],
    ['string', "undefined('a'); constants('b'); defined(g('c'));", ["'a' → ''", "'b' → ''", "'c' → ''"]],
    ['array', 'g([1], array(2), []);', ['[1] → []', 'array(2) → []']],
    [
      'index',
      '$a[0]; $a[$i]; $a[$b - 1]; $a[$rowIndex];',
      ['0 → 1', '$i → $i + 1', '$b - 1 → ($b - 1) + 1', '$rowIndex → $rowIndex + 1'],
    ],
    ['index', "$a['b']; $a[$id]; $a[$b * 2]; $a[A::$i]; $a[] = 1;", []],
    [
      'condition',
      'for (; $a;) {} while ($b) {} do {} while ($c);',
      ['$a → false', '$b → false', '$c → false'],
    ],
    ['condition', 'if ($a) {} elseif ($b) {}', ['$a → true', '$a → false', '$b → true', '$b → false']],
    ['condition', '$a ? 1 : 2;', ['$a → true', '$a → false']],
    ['condition', '$a ?: 1; switch ($a) {} match ($a) {}; for (; $a, $b;) {} for (;;) {}', []],
    ['condition', 'return($a)?1:2;', ['($a) →  true', '($a) →  false']],
    [
      'condition',
      '$a < ($b)or($c);',
      ['$a < ($b)or($c) → true', '$a < ($b)or($c) → false', '$a < ($b) → false ', '($c) →  false'],
    ],

    ['operand-removal', '$a ? $b : $c; $a || $b; $a ??= $b;', []],
    ['optional-chain', '$a->b; $a?->c;', ['?-> → ->']],
    [
      'operand-swap',
      '$a . $b; $a + 1 <=> $b;',
      ['$a . $b → $b . $a (deep)', '$a + 1 <=> $b → $b <=> $a + 1'],
    ],
    ['operand-swap', '$a . $a; $a - $b; $a . $b + 1; $a . $b = 1;', []],
    ['operand-swap', '$a . $b . $c;', ['$a . $b → $b . $a (deep)']],
    [
      'loop-control',
      'foreach ($a as $b) { continue; } do { break 1; } while ($a); break;',
      ['continue → break'],
    ],
    [
      'call-removal',
      String.raw`g(\TRIM($a), str_replace($a, $b, $c));`,
      [String.raw`\TRIM($a) → $a`, 'str_replace($a, $b, $c) → $c'],
    ],
    ['call-removal', 'g(clone $a, (int) $b);', ['clone $a → $a', '(int) $b → $b (deep)']],
    [
      'call-removal',
      'trim($a); g(trim(string: $a), array_merge(...$a), trim(...), count($a), $a->trim($b));',
      [],
    ],
    [
      'call-removal',
      'g(abs(-$a)); $b = abs(-$a); [abs(-$a)]; return abs(-$a);',
      Array(4).fill('abs(-$a) → -$a'),
    ],
    [
      'call-removal',
      "abs($a) * abs(g()) * abs($a->b) * abs($a[0]) . trim('c');",
      ['abs($a) → $a', 'abs(g()) → g()', 'abs($a->b) → $a->b', 'abs($a[0]) → $a[0]', "trim('c') → 'c'"],
    ],
    ['call-removal', 'g(array_merge($a, ...$b), str_replace($a, $b, subject: $c));', []],
    ['argument-removal', 'g($a, b: 1, c: 2);', ['b: 1,  → ', ', c: 2 → ']],
    ['argument-removal', 'json_decode($a, true, 9);', [', 9 → ']],
    ['argument-removal', 'in_array($a, $b); g($a, $b); constructor($a);', []],
    ['similar-call', 'round($a, 2); $a->round(); g($a); trim($a, $b);', ['trim → ltrim']],
    ['regex', 'preg_split("~^a\n$~u", $a);', ['^ → ', '$ → ']],
    ['regex', "preg_quote('/^a/'); my_preg_match('/^a/'); preg_match($a, '/^a/'); preg_match('a^a/');", []],

    [
      'statement-removal',
      'unset($a); echo $a; $a[] = 1; $a .= 1; $a++;',
      ['unset($a); → ', 'echo $a; → ', '$a[] = 1; → ', '$a .= 1; → ', '$a++; → '],
    ],
    ['statement-removal', 'A::b(); $a?->b(); throw $a;', ['A::b(); → ', '$a?->b(); → ', 'throw $a; → ']],
    ['statement-removal', '[$a] = $b; $a + 1; return g(); g() ?><?php', []],
    ['statement-removal', 'yield 1; yield 2;', ['yield 1; → ', 'yield 2; → ']],
    ['statement-removal', 'yield 1; $a = function () { yield 2; };', []],
    [
      'statement-removal',
      'switch ($a) { case 1: g(); default: h(); } if ($a): i(); endif;',
      ['g(); → ', 'h(); → ', 'i(); → '],
    ],
    ['block', 'if ($a) { g(A::B); } else {}', ['{ g(A::B); } → {}']],
    ['block', 'if ($a) { ?>b<?php } if ($a) { b: g(); } if ($a) { yield; }', []],
    ['block', 'a: if ($a) { g(A::B); }', ['{ g(A::B); } → {}']],
    ['operand-removal', '(yield $a) ?? $b;', ['(yield $a) ?? $b → (yield $a)']],
    [
      'switch-case',
      'switch ($a) { case 1: case 2: break; case 3: ?>b<?php default: g(); h(); }',
      ['g(); h(); → break;'],
    ],
    ['switch-case', 'switch ($a) { case 1: g(); ?>b<?php h(); case 2: break; g(); }', []],
    ['switch-case', 'match ($a) { default => 1 };', ['1 → null']],
    ['function-body', 'yield 1;', ['{ yield 1; } → { yield from []; }']],
    ['function-body', 'fn () => yield 1;', ['{ fn () => yield 1; } → {}']],
    ['function-body', '', []],
    ['return-value', 'return; fn (): int => $a; fn (): never => exit;', ['$a → 0']],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(php, `<?php function f() { ${code} }`, operator)).toEqual(expected);
  });
});

describe('in a PHP file', () => {
  it.each<Row>([
    ['statement-removal', 'g();', []],
    ['return-value', 'return $a;', []],
    [
      'return-value',
      'function f(): bool { return $a; } function g(): A { return $a; }',
      ['$a → false', '$a → true'],
    ],
    ['block', 'namespace A { g(); } declare(ticks=1) { g(); } class B { public $c { get { g(); } } }', []],
    ['block', 'if ($a) { b: g(); }', []],
    [
      'condition',
      'if ($a) { function f() {} } if ($a) { class B {} } if ($a) { interface C {} } if ($a) { trait D {} }',
      [],
    ],
    ['string', "if (PHP_OS === 'a') { function f() {} } enum A: string { case B='b'; case C=''; }", []],
    ['number', 'if ($a) { function f() { 1; } }', ['1 → 2']],
    ['string', "enum A: string { case B = 'b'; }", ["'b' → ''"]],
    ['string', "enum A: string { case B = 'b'; case C = ''; }", []],
    ['boolean', 'class A { public int|false $b = false; public bool $c = false; }', ['false → true']],
    ['number', 'function f(int|false $a = 1) {}', ['1 → 2']],
    ['function-body', 'function f(): bool { return true; }', ['{ return true; } → { return false; }']],
    ['function-body', 'function f(): int { return 0; g(); }', ['{ return 0; g(); } → { return 0; }']],
    ['function-body', 'interface A { function f(); }', []],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(php, `<?php ${code}`, operator)).toEqual(expected);
  });

  it.each([
    ['function f(): mixed', 'return null;'],
    ['function f(): Cart | NULL', 'return null;'],
    ['function f(): Cart|false', 'return false;'],
    ['function f(): true', 'return true;'],
    ['function f(): float', 'return 0.0;'],
    ['function f(): string', "return '';"],
    ['function f(): array', 'return [];'],
    ['function f(): iterable', 'return [];'],
    ['function f(): ?self', 'return null;'],
    ['function f(): self|int', 'return 0;'],
    ['static function f(): self', String.raw`throw new \LogicException();`],
  ])('an emptied `%s` does `%s`', async (heading, statement) => {
    expect(await edits(php, `<?php class A { ${heading} { g(); } }`, 'function-body')).toEqual([
      `{ g(); } → { ${statement} }`,
    ]);
  });

  it.each<[string, string]>([
    [
      'call-swap',
      `floor:ceil strtolower:strtoupper mb_strtolower:mb_strtoupper ucfirst:lcfirst ltrim:rtrim strpos:strrpos
       str_starts_with:str_ends_with mb_strpos:mb_strrpos array_key_first:array_key_last array_first:array_last
       array_shift:array_pop array_push:array_unshift array_any:array_all array_sum:array_product reset:end sort:rsort
       array_diff:array_intersect array_diff_key:array_intersect_key asort:arsort ksort:krsort bcadd:bcsub bcmul:bcdiv`,
    ],
    [
      'similar-call',
      `round:floor mb_strlen:strlen mb_strtolower:strtolower mb_strtoupper:strtoupper stripos:strpos strcasecmp:strcmp
       str_ireplace:str_replace str_contains:str_starts_with floatval:intval`,
    ],
  ])('%s calls the counterpart of a built-in function', async (operator, list) => {
    const pairs = list.split(/\s+/).map((pair) => pair.split(':'));
    const text = `<?php ${pairs.map(([name]) => `${name}($a);`).join('')}`;
    expect(await edits(php, text, operator)).toEqual(pairs.map((pair) => pair.join(' → ')));
  });
});
