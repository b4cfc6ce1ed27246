import { describe, expect, it } from 'vitest';
import { proposedIn, replacements } from './support.js';

const isSwapped = async (members: string, sum: string) =>
  (await proposedIn(members, 'arithmetic')).some(({ subject }) => subject === sum);

describe('a `+` is swapped only between numbers', () => {
  /** Beside an unknown value, an argument is swapped only if this one is a number. Beside 1, unless it is none. */
  async function kindOf(operand: string, around = (call: string) => `void f() { ${call} }`) {
    const [first, second] = [`${operand} + x`, `${operand} + 1`];
    const members = around(`g(${first}, ${second});`);
    if (await isSwapped(members, first)) return 'a number';
    return (await isSwapped(members, second)) ? 'maybe a number' : 'no number';
  }

  it.each([
    ...[
      '0x1F',
      '1.5',
      '-y',
      'y++',
      '(int) y',
      'new Long(y)',
      '(y * z)',
      '(1 + 2)',
      "('a' + 1)",
      '(y ? 1 : z)',
      '(y ? z : 1)',
      'y.size()',
      'y.rowCount',
      'Y.ROW_COUNT',
      'y.getURLLength()',
      'y.lastIndexOf(z)',
      'Math.abs(y)',
    ].map((operand) => [operand, 'a number']),
    ...[
      'y',
      'y.z()',
      'y.account',
      'y.getChecksum()',
      "'a'",
      '(char) y',
      'y.charAt(0)',
      '(y + 1)',
      '(1 + y)',
      'y[0]',
    ].map((operand) => [operand, 'maybe a number']),
    ...[
      '"a"',
      'null',
      'this',
      '(String) y',
      'new B()',
      'y.getName()',
      'y.label',
      '("a" + y + z)',
      '(y + "a" + z)',
    ].map((operand) => [operand, 'no number']),
  ])('`%s` is %s', async (operand, kind) => {
    expect(await kindOf(operand)).toBe(kind);
  });

  it.each([
    ['y', 'int y; void f() { @ }', 'a number'],
    ['y', 'interface B { int y = 1; default void f() { @ } }', 'a number'],
    ['y', 'String y; void f(int y) { @ }', 'a number'],
    ['y', 'void f(String z, int y) { @ }', 'a number'],
    ['y', 'void f() { String z; int w, y; @ }', 'a number'],
    ['y', 'void f() { var y = 1; @ }', 'a number'],
    ['y', 'void f(Point y) { @ }', 'no number'],
    ['y', 'void f(CharacterSet y) { @ }', 'no number'],
    ['y', 'void f() { for (int y : all) @ }', 'a number'],
    ['y', 'int y; void f() { for (String z : all) @ }', 'a number'],
    ['y', 'String y; B b = (String z, int y) -> { @ };', 'a number'],
    ['y', 'int y; B b = z -> { @ };', 'a number'],
    ['y', 'String y() { return null; } int y; void f() { @ }', 'a number'],
    ['y[0]', 'int[] y; void f() { @ }', 'a number'],
    ['y()', 'String y; int y() { return 0; } void f(String y) { for (String y : all) @ }', 'a number'],
    ['y()', 'record B(int y) { void f() { @ } }', 'a number'],
    ['this.y', 'int y; void f(String y) { @ }', 'a number'],
    ['z.y', 'String y; void f() { @ }', 'maybe a number'],
    ['z.length', 'void f() { @ }', 'a number'],
    ['y', 'String y; B b = y -> { @ };', 'maybe a number'],
    ['y', 'void f() { var y = y + 1; @ }', 'maybe a number'],
    ['y[0]', 'void f() { var y = z; @ }', 'maybe a number'],
    ['y[0]', 'String[] y; void f() { @ }', 'no number'],
    ['count', 'String count; void f() { @ }', 'no number'],
  ])('`%s` in `%s` is %s', async (operand, members, kind) => {
    expect(await kindOf(operand, (call) => members.replace('@', call))).toBe(kind);
  });

  it.each([
    ['String f() { return a + b; }', false],
    ['String f() { return c ? (a + b) : d; }', false],
    ['Object f() { return a + b; }', true],
    ['<T> T f() { return a + b; }', true],
    ['String f() { g(() -> { return a + b; }); }', true],
    ['String c = a + b;', false],
    ['void f() { var c = a + b; }', true],
    ['void f(String c) { c = a + b; }', false],
    ['void f() { c = a + b; }', true],
    ['void f() { g(a + b); }', false],
    ['void f() { g(a + b + "c"); }', false],
    ['String c = a + b + d;', false],
  ])('the place of `a + b` in `%s` lets it be: %s', async (members, expected) => {
    expect(await isSwapped(members, 'a + b')).toBe(expected);
  });

  it.each([
    ["void f() { c = a + 'b'; }", false],
    ["int c = a + 'b';", true],
    ["String c = d[a + 'b'];", true],
    ["String c = (a + 'b') * 2 + d;", true],
    ["int c = a + 'b' + d;", true],
    ["void f(char a) { g(a + 'b'); }", true],
    ["void f() { c = a + 'b' + d.charAt(0); }", false],
  ])("the place of `a + 'b'` in `%s` lets it be: %s", async (members, expected) => {
    expect(await isSwapped(members, "a + 'b'")).toBe(expected);
  });

  it.each([
    ['assignment', 'void f(char a) { a += b; }', ['-=']],
    ['assignment', "void f() { a += 'b'; }", []],
    ['assignment', 'void f(String a) { g(a *= b); }', ['/=']],
    ['arithmetic', 'void f() { g(a - b); }', ['+']],
    ['arithmetic', "void f() { g(a.charAt(0) + 'b'); }", ['-']],
  ])('%s in `%s`', async (operator, members, expected) => {
    expect(await replacements(members, operator)).toEqual(expected);
  });
});

describe('a returned value becomes the plainest of its type', () => {
  it.each([
    ['Boolean', ['false', 'true']],
    ...['byte', 'short', 'int', 'long', 'float', 'double', 'Byte', 'Short', 'Integer'].map(
      (type): [string, string[]] => [type, ['0']],
    ),
    ['Float', ['0f']],
    ['Double', ['0d']],
    ['char', ["'\\0'"]],
    ['Character', ["'\\0'"]],
    ['String', ['""']],
    ['CharSequence', ['""']],
    ['OptionalInt', ['OptionalInt.empty()']],
    ['OptionalLong', ['OptionalLong.empty()']],
    ['OptionalDouble', ['OptionalDouble.empty()']],
    ['Iterable<B>', ['java.util.Collections.emptyList()']],
    ['Collection<B>', ['java.util.Collections.emptyList()']],
    ['Set<B>', ['java.util.Collections.emptySet()']],
    ['Map<B, List<B>>', ['java.util.Collections.emptyMap()']],
    ['@Nullable B', ['null']],
    ['@javax.annotation.Nonnull @Override B', []],
  ])('%s', async (type, values) => {
    expect(await replacements(`${type} f() { return a; }`, 'return-value')).toEqual(values);
  });

  it.each([
    ['import java.util.stream.Stream;', 'Stream<B>', 'Stream.empty()'],
    ['import java.util.*;', 'Stream<B>', 'null'],
    ['import io.vavr.collection.List;', 'List<B>', 'null'],
  ])('after `%s`, a %s becomes %s', async (imports, type, value) => {
    expect(await replacements(`${type} f() { return a; }`, 'return-value', imports)).toEqual([value]);
  });

  it.each([
    ['int f()[] { return a; }', ['null']],
    ['double f() { return 0.0; }', []],
    ['long f() { return 0L; }', []],
    ['double f() { return 0.5; }', ['0']],
    ['int f() { return 10; }', ['0']],
    ['List<B> f() { return emptyList(); }', []],
    ['List<B> f() { return a.asof(); }', ['java.util.Collections.emptyList()']],
    ['Set<B> f() { return Set.of(); }', []],
    ['List<B> f() { return Collections.emptyList(); }', []],
    ['int f() { return a.emptySlots(); }', ['0']],
    ['boolean f() { return stack.empty(); }', ['false', 'true']],
    ['void f() { g(() -> { return a; }); return; }', []],
    ['int f() { g(() -> { return a; }); throw e; }', []],
  ])('in `%s`', async (members, values) => {
    expect(await replacements(members, 'return-value')).toEqual(values);
  });
});
