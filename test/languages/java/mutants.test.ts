import { describe, expect, it } from 'vitest';
import { java } from '../../../src/languages/java/index.js';
import { mutated, setAside } from '../../support/languages.js';

const [BEFORE, AFTER] = ['import java.util.*; class A { ', ' }'];

async function mutantsOf(operator: string, members: string) {
  const texts = await mutated(java, 'A.java', BEFORE + members + AFTER, operator);
  return texts.map((text) => text.slice(BEFORE.length, -AFTER.length));
}

describe('operators', () => {
  it.each([
    ['boundary', 'boolean f(int a) { return a < 1; }', 'a < 1', ['a <= 1']],
    ['comparison', 'boolean f(int a) { return a == 1; }', '==', ['!=']],
    ['negated-condition', 'void f() { if (a()) b(); }', 'a()', ['!(a())']],
    ['update', 'void f() { n++; }', '++', ['--']],
    ['unary', 'int f(int a) { return -a; }', '-a', ['a']],
    ['bitwise', 'int f(int a) { return a >>> 1; }', '>>>', ['<<']],
    ['arithmetic', 'String f(int a, int b) { return a + b + "px"; }', 'a + b', ['a - b']],
    ['arithmetic', 'long f(B b) { return b.net() + b.tax(); }', '+', ['-']],
    ['assignment', 'int n; void f(B b) { n += b.x; }', '+=', ['-=']],
    ['call-swap', 'int f() { return Math.min(a, b); }', 'min', ['max']],
    ['array', 'List<B> all = List.of(a, b);', 'a, b', ['']],
    ['statement-removal', 'void f() { if (a) b(); else return; }', 'b();', ['{}']],
    ['switch-case', 'void f() { switch (a) { case 1: b(); return; } }', 'b(); return;', ['break;']],
    ['switch-case', 'void f() { switch (a) { case 1 -> b(); } }', 'b();', ['{}']],
    ['function-body', 'A() { super(1); b(); }', ' b();', ['']],
    ['return-value', 'boolean f() { return a; }', 'a;', ['false;', 'true;']],
    ['return-value', 'Long f() { return a; }', 'a;', ['0L;']],
    ['return-value', 'Optional<B> f() { return a; }', 'a;', ['Optional.empty();']],
    ['return-value', 'List<B> f() { return a; }', 'a;', ['java.util.Collections.emptyList();']],
    ['return-value', 'int[] f() { return a; }', 'a;', ['null;']],
    ['condition', 'void f() { while (a) b(); }', '(a)', ['(Boolean.FALSE)']],
    ['condition', 'void f() { if (o instanceof B b) b.c(); }', 'B b', ['B b && false']],
    ['condition', 'void f() { B b; while ((b = a()) != c) b.c(); }', '!= c', ['!= c && false']],
    [
      'statement-removal',
      'void f() { try { a(); } catch (IOException e) {} }',
      'a();',
      ['{ if (false) { a(); } }'],
    ],
    ['statement-removal', 'void f() { try { a(); } catch (RuntimeException e) {} }', 'a();', ['']],
  ])('%s: %s', async (operator, members, before, after) => {
    expect(await mutantsOf(operator, members)).toEqual(after.map((each) => members.replace(before, each)));
  });

  it.each([
    ['arithmetic', 'void f(String a, int b) { c(a + b, "x" + b + 1, d.getName() + b); }'],
    ['arithmetic', 'void f() { var a = "x"; c(a + 1); }'],
    ['assignment', 'String s; void f() { s += 1; }'],
    ['statement-removal', 'int f() { int a; a = 1; return a; }'],
    ['statement-removal', 'final int a; A(int a) { this.a = a; }'],
    ['statement-removal', 'int f() { throw new B(); }'],
    ['statement-removal', 'int f() { return switch (a) { case 1 -> b(); default -> throw c; }; }'],
    ['block', 'int f() { if (a) { return 1; } else { return 2; } }'],
    ['block', 'void f() { while (true) { if (a) { break; } } b(); }'],
    ['block', 'void f() { if (!(o instanceof B b)) { return; } b.c(); }'],
    ['block', 'B b = () -> { return 1; };'],
    ['switch-case', 'void f() { int b; switch (a) { case 1: b = 1; break; default: throw c; } d(b); }'],
    ['boolean', 'int f() { while (true) { if (a) return 1; } }'],
    ['logical', 'boolean f() { return o instanceof B b && b.c(); }'],
    ['return-value', '@NotNull B f() { return a; } List<B> g() { return new ArrayList<>(); }'],
    ['string', '@B("a") void f() { switch (a) { case "b": } }'],
    ['number', 'static final long serialVersionUID = 1L;'],
  ])('no %s in %s', async (operator, members) => {
    expect(await mutantsOf(operator, members)).toEqual([]);
  });

  it("has PIT's default mutators at `standard`", () => {
    const deep = java.operators.filter(({ level }) => level === 'deep').map(({ name }) => name);
    expect(deep).toEqual(['logical', 'number', 'index']);
  });
});

describe('what is set aside', () => {
  it.each([
    ['void f() { if (LOG.isDebugEnabled()) LOG.debug("a" + b.size()); }', 'logging'],
    ['void f() { e.printStackTrace(); }', 'logging'],
    ['void f() { Thread.sleep(2 * 50); }', 'waiting'],
    ['void f() { assert a > 0; }', 'debug-assertion'],
    ['List<B> all = new ArrayList<>(2 * n);', 'initial-capacity'],
    ['public int hashCode() { return 31 * a + b; }', 'hash-code'],
    ['@DoNotMutate int f() { return a * b; }', 'It is marked `@DoNotMutate`.'],
    ['@lombok.Generated class B { int c = 1; }', 'It is marked `@Generated`.'],
    ['@CoverageIgnore A() { b(); }', 'It is marked `@CoverageIgnore`.'],
    ['List<B> all = new ArrayList<>(b("c"));', undefined],
  ])('%s', async (members, reason) => {
    const found = await setAside(java, 'A.java', BEFORE + members + AFTER);
    const inner = found.filter(({ operator }) => operator !== 'function-body');
    expect(new Set(inner.map(({ by }) => by))).toEqual(new Set([reason]));
  });

  it('tells a search for a place from one for presence', async () => {
    const found = await setAside(
      java,
      'A.java',
      `${BEFORE}boolean a = b.indexOf(c) >= 0, d = b.indexOf(c) > 0;${AFTER}`,
    );
    expect(found.filter(({ operator }) => operator === 'call-swap').map(({ by }) => by)).toEqual([
      'same-presence',
      undefined,
    ]);
  });
});

it.each([
  ['api/src/main/java/com/example/spec/AbTest.java', true],
  ['src/Cart.java', true],
  ['src/CartTest.java', false],
  ['src/test/java/Helper.java', false],
  ['src/integrationTest/java/Helper.java', false],
  ['src/main/java/module-info.java', false],
  ['buildSrc/src/main/java/Plugin.java', false],
  ['core/target/generated-sources/A.java', false],
])('%s is source: %s', (path, isSource) => {
  expect(java.isSource({ path, text: '', encoding: 'utf8' })).toBe(isSource);
});

it('breaks each class as it loads, and else the build', () => {
  const broken = (text: string) => java.breakFile({ path: 'A.java', text, encoding: 'utf8' });
  const halts = broken('/* class X { */ class A { Object a = A.class; record B(int c) {} }').split('halt(1)');
  expect(halts).toHaveLength(3);
  expect(broken('class A { static final int B = 1; }')).toMatch(/broken on purpose\n$/);
});
