import { describe, expect, it } from 'vitest';
import { originals } from './support.js';

describe('a variable is never read without a value', () => {
  const canGo = async (statements: string) =>
    (await originals(`void f() { int a; ${statements} }`, 'statement-removal')).includes('a = 1;');

  it.each([
    'a = 1; int b = a;',
    'a = 1; a += 2;',
    'a = 1; a = a + 2;',
    'a = 1; b = a;',
    'int b; a = 1; b = 2; g(a);',
    'a = 1; throw e(a);',
    'a = 1; if (a > 0) {}',
    'a = 1; if (b) a = 2; g(a);',
    'if (b) a = 2; else a = 1; g(a);',
    'a = 1; while (b) a = 2; g(a);',
    'a = 1; while (a > 0) {}',
    'a = 1; while (b) g(a);',
    'a = 1; do g(a); while (b);',
    'do { a = 1; } while (a > 0);',
    'do { if (b) { a = 1; continue; } a = 2; } while (a > 0);',
    'a = 1; for (int i = a; b; ) {}',
    'for (; b; g(a)) { a = 1; }',
    'a = 1; for (int i : g(a)) {}',
    'a = 1; for (int i : all) a = 2; g(a);',
    'while (true) { a = 1; break; } g(a);',
    'for (;;) { a = 1; break; } g(a);',
    'out: while (true) { while (true) { a = 1; break out; } } g(a);',
    'out: { in: { a = 1; if (b) break out; } a = 2; } g(a);',
    'a = 1; switch (a) {}',
    'a = 1; switch (b) { case 1: a = 2; } g(a);',
    'switch (b) { case 1: a = 1; break; default: a = 2; } g(a);',
    'switch (b) { case 1: a = 2; break; default: a = 1; } g(a);',
    'switch (b) { case 1 -> { a = 1; } default -> a = 2; } g(a);',
    'switch (b) { case B c -> { a = 1; } } g(a);',
    'int c = switch (b) { case X: a = 1; yield 1; case Y: a = 2; yield 2; }; g(a);',
    'int c = switch (b) { default: switch (d) { case 1: a = 1; yield 1; } a = 2; yield 2; }; g(a);',
    'a = 1; int c = switch (b) { default: yield a; };',
    'try { a = 1; } catch (Error e) { a = 2; } g(a);',
    'try { a = 2; } catch (Error e) { a = 1; } g(a);',
    'a = 1; try { a = 2; } finally { g(a); }',
    'try { g(); } finally { a = 1; } g(a);',
    'try (B b = c) { a = 1; } g(a);',
    'synchronized (b) { a = 1; } g(a);',
    'a = 1; try (B b = g(a)) {}',
  ])('so `a = 1;` stays in `%s`', async (statements) => {
    expect(await canGo(statements)).toBe(false);
  });

  it.each([
    'a = 1;',
    'a = 1; a = 2; g(a);',
    'a = 1; g(a = 2, a);',
    'a = 1; a(b.a);',
    'a = 1; if (b) a = 2; else a = 3; g(a);',
    'a = 1; if (b) a = 2; else return; g(a);',
    'a = 1; if (b) a = 2; else throw e; g(a);',
    'a = 1; while ((a = g()) > 0) g(a);',
    'a = 1; do a = 2; while (a > 0);',
    'a = 1; for (a = 2; a > 0; ) {}',
    'a = 1; for (; b; g(a)) { a = 2; }',
    'a = 1; for (int i : all) { if (b) a = 2; else continue; g(a); }',
    'a = 1; while (true) { a = 2; break; } g(a);',
    'a = 1; for (;;) { while (b) break; a = 2; break; } g(a);',
    'a = 1; out: { in: { break in; } a = 2; } g(a);',
    'a = 1; switch (b) { case 1: a = 2; break; default: a = 3; } g(a);',
    'a = 1; switch (b) { case 1: g(); default: a = 3; } g(a);',
    'a = 1; switch (b) { case B c -> a = 2; } g(a);',
    'a = 1; int c = switch (b) { case X -> a = 2; }; g(a);',
    'a = 1; try { a = 2; } catch (Error e) { return; } g(a);',
    'a = 1; try { a = 2; } finally { g(); } g(a);',
    'a = 1; try { g(); } finally { a = 2; } g(a);',
    'a = 1; try (B b = g(a = 2)) { g(a); }',
  ])('but it can go from `%s`', async (statements) => {
    expect(await canGo(statements)).toBe(true);
  });
});

it.each([
  ['void f() { throw e; }', ['throw e;']],
  ['void f() { int a = 0; a = 1; g(a); }', ['a = 1;', 'g(a);']],
  ['void f() { { int a; } int a = 0; a = 1; g(a); }', ['a = 1;', 'g(a);']],
  ['int f() { if (a) throw e; return 1; }', ['throw e;']],
  ['int f() { try { throw e; } finally { g(); } }', ['g();']],
  ['int f() { try { throw e; } finally { return 1; } }', ['throw e;']],
  ['int f() { try (B b = c) { throw e; } }', []],
  ['int f() { synchronized (a) { throw e; } }', []],
  ['int f() { a: { throw e; } }', []],
  ['int f() { while (true) { throw e; } }', ['throw e;']],
  ['int f() { do { throw e; } while (true); }', ['throw e;']],
  ['int f() { switch (a) { case 1: throw e; default: throw d; } }', ['throw e;']],
  ['int a = switch (b) { default -> { throw e; } };', []],
  ['int f() { return switch (b) { case 1: throw e; default: throw d; }; }', ['throw e;']],
  ['int f() { return switch (b) { case 1 -> { throw e; } default -> 1; }; }', []],
  ['void f() { switch (b) { case 1 -> { throw e; } default -> g(); } }', ['throw e;', 'g();']],
  ['void f() { if (!(o instanceof B b)) throw e; }', []],
  ['void f() { if (o instanceof B b) throw e; if (!(o instanceof B)) throw d; }', ['throw e;', 'throw d;']],
  ['B b = () -> { throw e; };', []],
  ['void f() { if (!(o instanceof B b) || c) throw e; }', []],
  ['B b = () -> { if (a) throw e; return 1; };', ['throw e;']],
])('no `return` goes missing in `%s`', async (members, expected) => {
  expect(await originals(members, 'statement-removal')).toEqual(expected);
});

it.each([
  ['B b = () -> { g(); return; };', true],
  ['B b = () -> { g(1); };', true],
  ['B b = () -> { B c = () -> { return 1; }; };', true],
  ['B b = () -> { new B() { int g() { return 1; } }; };', true],
  ['B b = () -> { g(); throw e; };', false],
  ['B b = () -> { throw e; };', false],
  ['static { g(); }', true],
  ['{ g(); }', true],
  ['enum B { C; { g(); } }', true],
])('the body in `%s` can be emptied: %s', async (members, expected) => {
  expect((await originals(members, 'block')).length > 0).toBe(expected);
});

it.each([
  ['int a; A() { a = 1; }', ['a = 1;']],
  ['final int a, b = 0; A() { a = 1; c = 2; }', ['c = 2;']],
  ['final int a; A() { if (b) { a = 1; return; } a = 2; }', []],
  ['final int a; A(int a) { g(a); this.a = a; }', ['g(a);']],
  ['final int a; A() { this(1); g(); }', ['g();']],
  ['final int a; A(int a) { this(); a = 1; }', ['a = 1;']],
  ['final int a, b; A() { a = 1; b = 2; }', []],
  ['final int a; A() { super(); a = 1; }', []],
  ['final int a; { a = 1; }', []],
  ['static final int a; static { a = 1; }', []],
  ['final int a; void f(int a) { a = 1; }', ['a = 1;']],
  ['final int a = 0; A(int a) { a = 1; }', ['a = 1;']],
  ['static final int a; A(int a) { a = 1; }', ['a = 1;']],
  ['final int a; { a = 0; } A() { this(1); int a = 0; a = 1; }', ['a = 1;']],
])('a final field gets its value in `%s`', async (members, expected) => {
  expect(await originals(members, 'statement-removal')).toEqual(expected);
});
