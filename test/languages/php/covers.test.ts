import { describe, expect, it } from 'vitest';
import { coveredNames } from '../../../src/languages/php/covered-names.js';
import { exclusionsFor, filterOptions } from '../../../src/languages/php/filters.js';
import { readTestFile, type Claim } from '../../../src/languages/php/test-files.js';

describe('a PHP test file', () => {
  it.each([
    [
      'tests/ATest.php',
      '<?php namespace Shop\\Tests; \nabstract class ATest extends B {}',
      'Shop\\Tests\\ATest',
    ],
    [
      'tests/ATest.php',
      '<?php\n  namespace  Shop;\n  final  readonly class  ATest  extends B {}',
      'Shop\\ATest',
    ],
    ['tests/ATest.php', '<?php class ATest extends B {}\n// namespace Shop', 'ATest'],
    ['tests/ATest.php', '<?php\n// class ATest extends B\nclass Fake extends B {}', 'Tests\\ATest'],
    [
      'tests/ATest.php',
      '<?php /*\nnamespace rules; */\nnamespace Shop;\nclass ATest extends B {}',
      'Shop\\ATest',
    ],
    ['tests/v1.2/my-cart.test.php', '<?php', 'Tests\\v12\\mycart'],
  ])('%s with %j has the class %s', async (path, text, name) => {
    expect(await readTestFile(path, text)).toEqual({ path, name, claims: [] });
  });

  const whole = (...targets: string[]): Claim => ({ targets });
  const inClass = (heading: string, body = '') => `${heading}\nclass ATest extends B { ${body} }`;
  it.each<[string, Claim[]]>([
    ['covers(A::class, "b"); mutates([C::class]); it(D::class);', [whole('a', 'b', 'c')]],
    [String.raw`covers('\\Shop\\A');`, [whole(String.raw`shop\a`)]],
    [String.raw`use Shop\{Cart  as  Basket , Tax}; covers(Basket::class);`, [whole('cart')]],
    ['covers(A::class); covers($b);', []],
    ["covers(A::class . 'B');", []],
    ["covers($a . 'B');", []],
    ["covers('A' . $b);", []],
    ['covers($a::class);', []],
    ["discovers(A::class); coversAll(A::class); it('a')->covers(A::class); covers();", []],
    [inClass('/** @covers  A\n * @covers ::b */'), [whole('a', 'b')]],
    [inClass('/** @covers A */\n/* @covers B */'), [whole('a')]],
    [inClass('#[CoversFunction ("a"), Group("Covers(b)"), CoversNothing()]'), [whole('a')]],
    [inClass('#[CoversClass(A::class), CoversClass(NAME)]'), []],
    [inClass('#[CoversClassesThatImplementInterface(A::class)]'), []],
    [inClass('/** @covers A */\nclass Fake {}'), []],
    [inClass('/** @coversDefaultClass A */', 'function testA() {}'), []],
    [
      inClass(
        '/** @coversDefaultClass A */',
        '/** @covers ::b */ function testB() {} /** Plain. */ function testC() {}',
      ),
      [{ method: 'testB', targets: ['a', 'b'] }],
    ],
    [inClass('', '/** @covers A */ const B = 1; function testA() { /** @covers C */ }'), []],
    [inClass('/** @covers A */', 'function testA() {}'), [whole('a')]],
  ])('with %j claims %j', async (text, claims) => {
    expect((await readTestFile('ATest.php', `<?php\n${text}`)).claims).toEqual(claims);
  });
});

it.each<[string, string[], string[], string[]]>([
  ['final class  Cart{ function total() {} }', [], ['cart', 'shop\\cart'], ['total', 'tax', 'shop']],
  ['enum Size : string implements A {}', [], ['size'], ['a']],
  ['<?php // Once in namespace Old;\nnamespace Shop; class A {}', [], ['shop'], ['old']],
  ['function  &Total () {}', [], ['total'], ['tax']],
  ['namespace  Shop\\Sale ; class A {}', [], ['shop', 'shop\\sale'], ['sho', 'sale']],
  [
    'class Base {}',
    ['class C extends B {}', 'class B extends \\Shop\\Base {}', 'class D extends E {}'],
    ['b', 'c'],
    ['d'],
  ],
  [
    'trait Sums {}',
    ['class A { use Other, Sums; }', 'class B {\nconst C = 1;\n  use  Sums;\n}', 'use Sums;\nclass D {}'],
    ['a', 'b'],
    ['d'],
  ],
  ['class Base {}', ['use Shop\\Base  as  Root ;\nclass A extends Root {}'], ['a'], []],
])('the source %j beside %j is covered by %j, and not by %j', (source, others, hits, misses) => {
  expect([...hits, ...misses].filter(coveredNames(others)(source))).toEqual(hits);
});

describe("PHPUnit's filter", () => {
  const testOf = (name: string, ...claims: Claim[]) => ({ path: `${name}.php`, name, claims });
  const [CART, TAX] = [['cart', 'other'], ['tax']];
  const tests = [
    testOf('A', { targets: CART }),
    testOf(
      'B',
      { targets: TAX },
      { method: 'a', targets: CART },
      { method: 'b', targets: CART },
      { method: 'c', targets: TAX },
    ),
    testOf('C', { method: 'a', targets: TAX }, { method: 'b', targets: CART }),
    testOf('D', { targets: TAX }),
  ];
  const excluded = exclusionsFor(tests, (target) => target === 'cart');
  const NAMES = ['A::a', 'B::a', 'B::ab', 'B::b', 'B::c', 'C::a', 'C::ab', 'C::b', 'D::a', 'P\\D::a'];
  const passing = ([, filter = '']: string[]) =>
    NAMES.filter((name) => new RegExp(filter.slice(1, -1)).test(name));

  it('lets a method say otherwise than its class', () => {
    expect(passing(filterOptions(excluded))).toEqual(['A::a', 'B::a', 'B::b', 'C::ab', 'C::b']);
  });

  it('keeps to some classes, and still leaves their methods out', () => {
    expect(passing(filterOptions(excluded, tests.slice(0, 2)))).toEqual(['A::a', 'B::a', 'B::b']);
  });

  it('is left out where it picks nothing, or is too long for PCRE', () => {
    expect(filterOptions([])).toEqual([]);
    expect(filterOptions([], [testOf('A'.repeat(33_000))])).toEqual([]);
  });
});
