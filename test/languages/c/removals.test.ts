import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { proposed } from '../../support/languages.js';
import { originals, replacements } from './support.js';

describe('statements that can go', () => {
  test.each([
    [
      'g(); n++; delete p; co_await a; out << n; in >> n;',
      ['g();', 'n++;', 'delete p;', 'co_await a;', 'out << n;', 'in >> n;'],
    ],
    ['n; n + 1; (void)n; return g();', []],
    ['va_start(a, n); SHOP_UNUSED(n);', []],
    ['if (g(); n) {}', []],
    ['throw Full();', ['throw Full();']],
    ['java_start(a);', ['java_start(a);']],
  ])('in `%s`', async (body, expected) => {
    expect(await originals('a.cpp', `void f(int n) { ${body} }`, 'statement-removal')).toEqual(expected);
  });

  test.each([
    ['int a = 0; a = 1;', ['a = 1;']],
    ['int a; a += 1;', ['a += 1;']],
    ['static int a; a = 1;', ['a = 1;']],
    ['n = 1; outer = 1; unknown = 1;', ['n = 1;', 'outer = 1;', 'unknown = 1;']],
    ['int a[1]; a[0] = 1;', ['a[0] = 1;']],
    ['int a; n = 1; a = 1;', ['n = 1;']],
    ['int a; if (n) a = 1; else a = 2;', []],
    ['int a; if (n) { a = 1; } a = 2;', []],
    ['int a; a = 1; if (n) { g(); a = 2; }', ['g();', 'a = 2;']],
    ['int a; g(a = 1);', []],
    ['int a; g([&] { return a = 1; });', ['g([&] { return a = 1; });']],
  ])('a local variable keeps its first value in `%s`', async (body, expected) => {
    expect(await originals('a.cpp', `int outer; void f(int n) { ${body} }`, 'statement-removal')).toEqual(
      expected,
    );
  });

  test.each([
    ['int f() { throw a; }', []],
    ['int f() { _Exit(1); }', []],
    ['int f() { on_exit(a); abort_all(); }', ['on_exit(a);', 'abort_all();']],
    ['int f() { g(); if (n) { throw a; h(); } }', ['g();', 'h();']],
    ['int f() { g(); h(); if (n) { i(); throw a; } }', ['g();', 'h();', 'i();']],
    ['int f() { g(); h(); if (n) throw a; i(); }', ['g();', 'h();', 'throw a;', 'i();']],
    ['int f() { if (n) { throw a; g(); h(); return 1; } }', ['throw a;', 'g();', 'h();']],
    ['int f() { if (n) return 1; abort(); }', []],
    ['int f() { if (n) throw a; return 1; }', ['throw a;']],
    ['int f() { if (n) exit(1); g(); }', ['exit(1);', 'g();']],
    ['int f() { try { if (n) throw a; return 1; } catch (...) { throw; } }', ['throw a;']],
    ['int f() { if (n) { if (m) throw a; g(); } }', ['g();']],
    ['int f() { auto a = []() -> int { throw a; }; return 1; }', []],
  ])('no function runs off its end in `%s`', async (text, expected) => {
    expect(await originals('a.cpp', text, 'statement-removal')).toEqual(expected);
  });
});

test.each([
  ['if (n) {} else { a(); }', ['{ a(); }']],
  ['for (;; n++) { a(); } for (auto m : all) { b(); }', ['{ a(); }', '{ b(); }']],
  ['try { a(); } catch (...) { b(); }', ['{ b(); }']],
  ['for (; n; ) { a(); } while (n) { b(); } { d(); }', []],
  ['if (n) a();', []],
  ['g(); list_for_each(m, all) { a(); }', ['{ a(); }']],
  ['if (n) { again: a(); }', []],
  ['switch (n) { case 1: if (n) { case 2: a(); } }', []],
  ['if (n) { switch (n) { case 1: a(); } }', ['{ switch (n) { case 1: a(); } }']],
  ['int m; if (n) { m = 1; }', []],
  ['if (n) { int m; m = 1; }', ['{ int m; m = 1; }']],
  ['if (n) { co_return 1; }', []],
])('the blocks that can be emptied in `%s`', async (body, expected) => {
  expect(await originals('a.cpp', `int f(int n) { ${body} }`, 'block')).toEqual(expected);
});

describe('cases that can be emptied', () => {
  test.each([
    ['case 1: a(); break; default: b();', ['a(); break;', 'b();']],
    ['case 1: { break; } case 2: [[fallthrough]]; case 3: {}', []],
    ['case 1: a(); int m; case 2: b();', ['b();']],
    ['case 1: unset = 1; break;', []],
    ['case 1: { if (a) throw b; return 1; }', []],
    ['case 1: a(); return 1; case 2: b();', ['b();']],
  ])('in `%s`', async (cases, expected) => {
    expect(
      await originals('a.cpp', `int f(int n) { int unset; switch (n) { ${cases} } }`, 'switch-case'),
    ).toEqual(expected);
  });

  test('the hint names the subject and the label', async () => {
    expect(await proposed(c, 'a.c', 'void f() { switch (n) { case 1: a(); } }', 'switch-case')).toMatchObject(
      [{ hint: 'Test a case where `n` is `1`, and check the result.' }],
    );
  });
});

describe('bodies that can be emptied', () => {
  test.each([
    ['a.cpp', 'Cart::Cart() { g(); }', ['{}']],
    ['a.c', 'void f(int n) { (void)n; g(); }', ['{}']],
    ['a.c', 'void f(int n) { (void)n; }', []],
    ['a.c', 'int f(void) { }', []],
    ['a.c', '_Noreturn void f(void) { g(); }', []],
    ['a.c', '_Noreturn void h(void); void f(void) { g(); }', ['{}']],
    ['a.c', 'void f(int n) { (void) n; }', []],
    ['a.c', 'void f(int n) { if (g()) (void)n; }', ['{}']],
    ['a.cpp', 'Cart2::Cart2() { g(); }', ['{}']],
    ['a.cpp', 'void f() { co_await g(); }', []],
    ['a.cpp', 'void f() try { g(); } catch (...) {}', []],
    ['a.cpp', 'struct A { A() = default; };', []],
    ['a.cpp', 'HANDLER(a) { g(); }', []],
    ['a.c', 'handler(a) { g(); }', []],
  ])('%s: `%s`', async (path, text, expected) => {
    expect(await replacements(path, text, 'function-body')).toEqual(expected);
  });

  test('the description says what is returned', async () => {
    expect(await proposed(c, 'a.c', 'int f() { return g(); }', 'function-body')).toMatchObject([
      { description: '`f` only returns `0`' },
    ]);
  });
});

test.each([
  ['#ifdef X\ng();\n#else\nh();\n#endif', ['{}']],
  ['#if A\n#if B\ng();\n#endif\n#endif', ['{}']],
  ['#pragma once\ng("#");', ['{}']],
  ['#define A 1\ng();', []],
  ['#if A\ng();\n#endif\n#if B\n}\n#else\n}\n#endif\nvoid h() {', []],
  ['#include "a.inc"\ng();', []],
  ['g();\n#ifdef X\n}\n#else\n}\n#endif\nvoid h() {', []],
])('a body takes no definition and no part of an `#if` with it: %j', async (body, expected) => {
  const text = `#define B 1\nvoid f() {\n${body}\n}\n#undef B\n`;
  expect(await replacements('a.c', text, 'function-body')).toEqual(expected);
});
