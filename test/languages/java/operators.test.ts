import { describe, expect, it } from 'vitest';
import { java } from '../../../src/languages/java/index.js';
import { proposed } from '../../support/languages.js';
import { originals, proposedIn, replacements } from './support.js';

const inMethod = (statements: string) => `void f() { ${statements} }`;

it.each([
  ['assignment', 'a >>>= 1; a ^= 1;', ['<<=', '&=']],
  ['boolean', 'g(true, false); while (a == true) {} do {} while ((false));', ['false', 'true', 'false']],
  ['number', 'g(1, 1.5, 0x1, 128, -128, -2);', ['2', '2.5', '129', '3']],
  ['unary', 'g(-2147483648, -9_223_372_036_854_775_808L, -2);', ['2']],
  ['string', 'g("a");', ['""']],
  ['index', 'g(a[i]);', ['i + 1']],
  ['array', 'int[] a = {1}, b = {};', ['{}']],
  ['array', 'a = List.of(b); return List.of(b);', ['List.of()', 'List.of()']],
  ['array', 'var a = List.of(b); List.of(b).g(); g(List.of(), toString(b));', []],
  ['negation', 'g(!a, !(o instanceof B b), !(o instanceof B));', ['a', '(o instanceof B)']],
  ['negation', 'g(!(a = b), !h(o -> o instanceof B b));', ['(a = b)', 'h(o -> o instanceof B b)']],
  ['logical', 'g(a && b, a && (c = d), a || (c |= d), a && h(() -> c = d));', ['||', '&&', '||']],
  ['logical', 'g(o instanceof B(int c) && c > 0);', []],
  ['negated-condition', 'if (o instanceof B b) {} if (a && (b = c)) {}', []],
  ['call-swap', 'this.min(a);', ['max']],
])('%s in `%s`', async (operator, statements, expected) => {
  expect(await replacements(inMethod(statements), operator)).toEqual(expected);
});

it.each([
  ['array', 'Set.of'],
  ['array', 'Stream.of'],
  ['array', 'Arrays.asList'],
  ['array', 'ImmutableList.of'],
  ['array', 'ImmutableSet.of'],
  ['object', 'Map.of'],
  ['object', 'Map.ofEntries'],
  ['object', 'ImmutableMap.of'],
])('%s empties %s', async (operator, factory) => {
  expect(await replacements(inMethod(`g(${factory.replace('.', '\n  .')}(a, b));`), operator)).toEqual([
    `${factory}()`,
  ]);
});

describe('calls', () => {
  it.each([
    ['Math.floor', 'ceil'],
    ['Collections.min', 'max'],
    ['Math.addExact', 'subtractExact'],
    ['Objects.isNull', 'nonNull'],
    ['Comparator.naturalOrder', 'reverseOrder'],
    ['a.anyMatch', 'allMatch'],
    ['a.takeWhile', 'dropWhile'],
    ['a.startsWith', 'endsWith'],
    ['a.toUpperCase', 'toLowerCase'],
    ['a.stripLeading', 'stripTrailing'],
    ['a.isBefore', 'isAfter'],
    ['a.plus', 'minus'],
    ['a.plusDays', 'minusDays'],
    ['a.plusHours', 'minusHours'],
    ['a.plusMinutes', 'minusMinutes'],
    ['a.plusSeconds', 'minusSeconds'],
    ['a.addFirst', 'addLast'],
    ['a.removeFirst', 'removeLast'],
    ['a.pollFirst', 'pollLast'],
    ['a.peekFirst', 'peekLast'],
    ['a.incrementAndGet', 'decrementAndGet'],
    ['a.getAndIncrement', 'getAndDecrement'],
  ])('%s becomes %s', async (callee, other) => {
    expect(await replacements(inMethod(`${callee}();`), 'call-swap')).toEqual([other]);
  });

  it.each([
    ['void min() { this.min(); }', []],
    ['void min() { this.min(); } class max {}', []],
    ['void min() { this.min(); } void max() {}', ['max']],
    ['void min() { other.min(); }', ['max']],
  ])("the class's own method needs its counterpart in `%s`", async (members, expected) => {
    expect(await replacements(members, 'call-swap')).toEqual(expected);
  });
});

describe('conditions', () => {
  it.each([
    ['if (a) {}', ['a → true', 'a → false']],
    ['g(a ? b : c);', ['a → true', 'a → false']],
    ['for (; !a; ) {}', ['!a → Boolean.FALSE']],
    ['do {} while (a);', ['a → false']],
    ['while (a) { if (b) {} }', ['a → Boolean.FALSE', 'b → true', 'b → false']],
    ['while (true) {} switch (a) {}', []],
    ['if (!(o instanceof B b)) {}', ['!(o instanceof B b) → !(o instanceof B b) || true']],
    ['if (a = b) {}', ['a = b → (a = b) || true', 'a = b → (a = b) && false']],
    ['while (a ? (b = c) : d) {}', ['a ? (b = c) : d → (a ? (b = c) : d) && false', 'a → true', 'a → false']],
    [
      'while (a || (b = c)) {}',
      ['a || (b = c) → (a || (b = c)) && false', 'a → false', '(b = c) → ((b = c) && false)'],
    ],
    [
      'if (a || !(o instanceof B b)) {}',
      ['a || !(o instanceof B b) → (a || !(o instanceof B b)) || true', 'a → false'],
    ],
  ])('are forced in `%s`', async (statements, expected) => {
    const found = await proposedIn(inMethod(statements), 'condition');
    expect(found.map(({ original, replacement }) => `${original} → ${replacement}`)).toEqual(expected);
  });

  it.each([
    ['if (a) b(); else c();', ['c();', 'b();'], 'what that branch does'],
    ['g(a ? b : c);', ['c', 'b'], 'the value that it chooses'],
    ['while (a) b();', ['b();'], 'this loop runs'],
    ['do b(); while (a);', [undefined], 'this loop runs'],
  ])('one that is forced in `%s` stands for the code that it skips', async (statements, skipped, advice) => {
    const text = `class A { ${inMethod(statements)} }`;
    const found = await proposed(java, 'A.java', text, 'condition');
    expect(
      found.map(({ bypasses }) => bypasses?.map(({ start, end }) => text.slice(start, end)).join()),
    ).toEqual(skipped);
    expect(found[0]?.hint).toContain(advice);
  });

  it.each([
    ['a', undefined, undefined],
    ['a && b', 'deep', undefined],
    ['a || b', 'deep', undefined],
    ['a < b', undefined, [{ operator: 'comparison', twin: true }]],
    [
      '!a',
      undefined,
      [
        { operator: 'negation', twin: true },
        { operator: 'condition', twin: false },
      ],
    ],
  ])('a negated `%s` gives way to the mutants that do its work', async (condition, level, yieldsTo) => {
    const [found] = await proposedIn(inMethod(`if (${condition}) {}`), 'negated-condition');
    expect({ level: found?.level, yieldsTo: found?.yieldsTo }).toMatchObject({ level, yieldsTo });
    expect(found?.replacement).toBe(`!(${condition})`);
  });
});

it.each([
  ['@interface B { int c() default 1; }', []],
  ['void f(@B(1) int a, List<@B(2) C> d) { g(3); }', ['3']],
  ['void f() { switch (a) { case 1 -> {} case B b when b.c > 2 -> {} } }', ['2']],
  ['long serialVersionUID = 1, a = 2; void serialVersionUID() { g(3); }', ['2', '3']],
])('the numbers that are code in `%s`', async (members, expected) => {
  expect(await originals(members, 'number')).toEqual(expected);
});

it.each([
  ['A() { g(1); }', 'A.A'],
  ['interface B { int c = 1; }', 'A.B'],
  ['enum B { C(1) }', 'A.B'],
  ['record B() { void f() { g(1); } }', 'A.B.f'],
])('a mutant in `%s` belongs to %s', async (members, definition) => {
  expect(await proposedIn(members, 'number')).toMatchObject([{ definition }]);
});
