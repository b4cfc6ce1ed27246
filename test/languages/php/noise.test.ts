import { describe, expect, it } from 'vitest';
import { php } from '../../../src/languages/php/index.js';
import { excuses, fileOf } from '../common/support.js';

const [INFECTION, SAME, KEPT] = ['Marked `@infection-ignore-all`.', 'same-equality', undefined];

it.each<[string, string | undefined]>([
  [String.raw`\error_log`, 'logging'],
  ['$logger->emergency', 'logging'],
  [String.raw`Facades\Log::alert`, 'logging'],
  ['$this\n  ->logger\n  ?->info', 'logging'],
  ['set_time_limit', 'waiting'],
  ['reset_time_limit', KEPT],
  ['$yaml->dump', KEPT],
  ['dump_rows', KEPT],
])('takes the arguments of %j for %s', async (callee, rule) => {
  expect(await excuses(php, `<?php ${callee}(1);`, 'number')).toEqual([rule]);
});

describe('`==` for `===`', () => {
  it.each<[string, string, string | undefined]>([
    ['int $a', '($a) === 1', SAME],
    ['float $a', '$a === 1.5', SAME],
    ['bool $a', '$a === true', SAME],
    ['$a', '(int) $a === strlen($a)', SAME],
    ['$a', 'is_int($a) === false', SAME],
    ['$a', "trim($a) === 'b'", SAME],
    ['$a', 'discount($a) === 1', KEPT],
    ['$a', 'counter($a) === 1', KEPT],
    ['$a', 'this_one($a) === false', KEPT],
    ['$a', "substr_count($a) === 'b'", KEPT],
    ['$a', "my_trim($a) === 'b'", KEPT],
    ['$a, $b', '$a === $b', KEPT],
    ['int $a', '$a === 1.5', KEPT],
    ['int $b, $a', '$a === 1', KEPT],
    ['?int $a, ?int $b', '$a === $b', KEPT],
    ['int $a = null', '$a === 0', KEPT],
    ['int $a = 1', '$a === 0', SAME],
    ['int ...$a', '$a === 0', KEPT],
    ['string $a', "$a === '1'", KEPT],
    ['string $a', "$a === '1a\"b'", KEPT],
    ['string $a', '$a === "{$b}"', KEPT],
    ['Cart|null $a', 'null === $a', SAME],
    ['null|Cart $a', '$a === null', SAME],
    ['?Cart $a = null', '$a === null', SAME],
    ['Cart $a = null', '$a === null', SAME],
    ['Cart $a', '$a === null', SAME],
    ['$a', "rtrim($a) === strtolower('b')", KEPT],
    ['$a', "ltrim($a) === 'b'", SAME],
    ['$a', "mb_strtolower($a) === 'b'", SAME],
    ['$a', "strtoupper($a) === 'B'", SAME],
    ['$a', 'class_exists($a) === true', SAME],
    ['?Point $a', '$a === null', SAME],
    ['?Integer $a', '$a === null', SAME],
    ['Cart|int $a', '$a === null', KEPT],
    ['mixed $a', '$a === null', KEPT],
    ['Cart $a, Cart $b', '$a === $b', KEPT],
    ['$a', '$a === null', KEPT],
    ['int $a', '$a = g(); $a === 0', KEPT],
    ['int $a', '[$a] = g(); $a === 0', KEPT],
    ['int $a', 'foreach ($b as $a) {} $a === 0', KEPT],
    ['int $a', 'foreach ($b as $c => $a) {} $a === 0', KEPT],
    ['int $a', '$b = [&$a]; $a === 0', KEPT],
    ['int $a', '$b = $a; $a + 1; fn ($a) => $a = g(); $a === 0', SAME],
    ['', '$this->count === 0', SAME],
    ['', '$this->cart === null', SAME],
    ['', '$other->count === 0', KEPT],
    ['', '$this->loose === 0', KEPT],
    ['', '$this->size === 0', KEPT],
  ])('with (%s), in `%s`, is %s', async (parameters, code, rule) => {
    const text = `<?php class A {
      function __construct(private ?Cart $cart, int $size) { new class { public int $loose; }; }
      public $loose;
      public int $count;
      function f(${parameters}) { ${code}; }
    }`;
    expect(await excuses(php, text, 'strict-equality')).toEqual([rule]);
  });
});

it.each<[string, string, (string | undefined)[]]>([
  ['comparison', 'count($a) === 0;', [KEPT]],
  ['number', 'assert($a > 1); g(2);', ['debug-assertion', KEPT]],
  ['assignment', 'function f() { $a ??= 1; return $a .= 1; return $a ??= 1; }', [KEPT, KEPT, 'memoisation']],
  ['statement-removal', 'function f() { dump(json_encode($a)); dump(my_implode($a)); }', ['logging', KEPT]],
  [
    'statement-removal',
    'function f() { dump(memory_get_usage()); dump(implode_and_save($a)); }',
    ['logging', KEPT],
  ],
  ['number', '1; /* @infection-ignore-all */ 2; 3;', [KEPT, INFECTION, KEPT]],
  ['number', '\n1;\n  // @infection-ignore-all\n2;', [KEPT, INFECTION]],
  ['number', '\n1;\n2; /* @infection-ignore-all */ \n3;', [KEPT, INFECTION, KEPT]],
  ['number', '\n1;\n// @infection-ignore-all', [KEPT]],
  ['number', '\n// @infection-ignore-allowed\n1;', [KEPT]],
  ['number', '#[A] function f($a = 1)\n// @infection-ignore-all\n{ 2; }', [KEPT, INFECTION]],
])('%s: %j', async (operator, text, expected) => {
  expect(await excuses(php, `<?php ${text}`, operator)).toEqual(expected);
});

describe("Pest's mutator names", () => {
  async function narrowedTo(names: string) {
    const parsed = await php.parse(fileOf('a.php', `<?php 1; // @pest-mutate-ignore: ${names}`));
    return parsed
      .candidates(new Set(['number']))
      .flatMap((candidate) =>
        php.operators.filter(({ name }) => parsed.markedReason?.({ ...candidate, operator: name })),
      )
      .map(({ name }) => name)
      .sort();
  }

  it.each([
    ['IdenticalToEqual,NotEqualToNotIdentical , NotIdenticalToNotEqual, EqualToIdentical', 'strict-equality'],
    ['EqualToNotEqual, NotIdenticalToIdentical', 'comparison condition'],
    ['GreaterOrEqualToGreater, SmallerToSmallerOrEqual', 'boundary comparison condition'],
    ['IfNegated, WhileAlwaysFalse, InstanceOfToTrue', 'condition negated-condition'],
    ['BooleanAndToBooleanOr', 'condition logical'],
    ['TrueToFalse', 'boolean'],
    ['RemoveNot', 'condition negation'],
    ['PostIncrementToPostDecrement', 'update'],
    ['DecrementFloat', 'index number'],
    ['PlusEqualToMinusEqual, CoalesceEqualToEqual', 'assignment'],
    ['ShiftLeftToShiftRight', 'bitwise'],
    ['PlusToMinus', 'arithmetic'],
    ['UnwrapTrim, RemoveStringCast', 'call-removal'],
    ['CoalesceRemoveLeft', 'operand-removal'],
    ['RemoveNullSafeOperator', 'optional-chain'],
    ['RemoveMethodCall', 'statement-removal'],
    ['RemoveArrayItem', 'array'],
    ['RemoveEarlyReturn, AlwaysReturnNull', 'block condition return-value'],
    ['BreakToContinue', 'loop-control'],
    ['ConcatSwitchSides', 'operand-swap string'],
    ['EmptyStringToNotEmpty, NotEmptyStringToEmpty', 'string'],
    ['MinToMax, ArrayPopToArrayShift, StrStartsWithToStrEndsWith', 'call-swap similar-call'],
    ['TrueToFalse, PlusToMinus', 'arithmetic boolean'],
  ])('%s stand for %s', async (names, operators) => {
    expect(await narrowedTo(names)).toEqual(operators.split(' '));
  });

  it.each(['Too slow to test', 'TrueToFalse, Unknown'])('narrow nothing in %j', async (names) => {
    expect(await narrowedTo(names)).toHaveLength(php.operators.length);
  });
});
