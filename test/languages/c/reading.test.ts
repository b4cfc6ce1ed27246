import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { findMacros } from '../../../src/languages/c/source/macros.js';
import { preprocess, withBlanks } from '../../../src/languages/c/source/preprocessor.js';
import { applyEdit, type Span } from '../../../src/model/source.js';
import { fileWith, originals, parse } from './support.js';

const textsOf = (code: string, spans: Span[]) => spans.map(({ start, end }) => code.slice(start, end));

describe('macros', () => {
  test.each([
    ['void f() NOEXCEPT {}', ['NOEXCEPT']],
    ['void f(int (a)) THROWS(a);', ['THROWS(a)']],
    ['void f() const NOEXCEPT override;', ['NOEXCEPT']],
    ['void f() const noexcept PURE = 0;', ['PURE']],
    ['int count GUARDED_BY(lock);', ['GUARDED_BY(lock)']],
    ['set<int> all UNUSED = a;', ['UNUSED']],
    ['void f() NOEXCEPT REQUIRES(lock) {}', ['NOEXCEPT', 'REQUIRES(lock)']],
    ['int f(int a) __THROW __nonnull((1)) __attribute__((pure));', ['__THROW', '__nonnull((1))']],
    ['int count GUARDED_BY(lock) UNUSED = 1;', ['GUARDED_BY(lock)', 'UNUSED']],
    ['class EXPORT Cart {', ['EXPORT']],
    ['struct EXPORT Cart final {', ['EXPORT']],
    ['void f(UNUSED int a);', ['UNUSED']],
    ['void f(CONST Row *);', ['CONST']],
    ['extern "C" API Row *f();', ['API']],
    ['static INLINE Row f();', ['INLINE']],
    ['char const FAR *a;', ['FAR']],
    ['API ~Cart();', ['API']],
    ['BEGIN_SHOP namespace a {} END_SHOP', ['BEGIN_SHOP', 'END_SHOP']],
    ['{ a(); END_SHOP\n}', ['END_SHOP']],
    ['{ API\n[[nodiscard]] int f();', ['API']],
    ['API const Row f();', ['API']],
    ['API const Row &f();', ['API']],
    ['API std::string f();', ['API']],
    ['int WINAPI main();', ['WINAPI']],
    ['char FAR *next;', ['FAR']],
    ['char *RESTRICT next;', ['RESTRICT']],
    ['API int;', ['API']],
    ['API constant f();', ['API']],
    ['API(a, FLAG b) Row f();', ['API(a, FLAG b)']],
    ['void f() __nonnull;', ['__nonnull']],
    ['point WINAPI main();', ['WINAPI']],
    ['Row WINAPI format();', ['WINAPI']],
    ['Row WINAPI errorfor();', ['WINAPI']],
    ['structure WINAPI f();', ['WINAPI']],
    ['nonstatic WINAPI f();', ['WINAPI']],
    ['Row point UNUSED;', ['UNUSED']],
    ['Row interval UNUSED;', ['UNUSED']],
  ])('decorate the declaration in %j', (code, expected) => {
    expect(textsOf(code, findMacros(code).decorations)).toEqual(expected);
  });

  test.each([
    'if (a) FAIL;',
    'CHECK(a) FAIL;',
    'list_for_each(a) FAIL;',
    'a = (int) LIMIT;',
    'a = g(b) LIMIT + 1;',
    'a, b LIMIT;',
    'const LIMIT = 1;',
    'Row LIMIT;',
    'unsigned int LIMIT;',
    'static Row LIMIT = a;',
    'const_row a LIMIT {',
    'return LIMIT;',
    'struct ROW a;',
    'struct ROW final {',
    'struct ROW : {',
    'g(LIMIT * a);',
    'g(LIMIT + *);',
    'void f(ROW a);',
    'void f(ROW a, b);',
    'a = LIMIT * b;',
    'const ROW *a;',
    'enum { a; LAST }',
    'enum { LAST\n}',
    '{ a ? b : LAST\n}',
    '{ "a" SUFFIX\n}',
    'ROW const *a;',
    'ROW const a;',
    'BOOL done;',
    'RESULT Cart::add(',
    'RESULT Cart::~Cart',
    'BOOL operator<(',
    'int MAIN(a) b',
    'a * LIMIT + b',
    'a * LIMIT and b',
    'Api int f();',
    'BOOL FOR_EACH;',
    'myAPI int f();',
    'APIs int f();',
    'for_each int f();',
    'BOOL undo;',
    'ROW point;',
    'a * LIMIT 1u',
    'g(LIMIT a)',
    'g(LIMIT a * b)',
    'ROW *a;',
    'static const ROW a;',
    'const Row const LIMIT + 1',
  ])('are types or values in %j', (code) => {
    expect(findMacros(code)).toEqual({ decorations: [], loops: [] });
  });

  test.each([
    ['{ list_for_each(a, g(b)) { } }', ['list_for_each(a, g(b))']],
    ['if (a) LIST_FOREACH(a) g(); else rowsForEach(b) h();', ['LIST_FOREACH(a)', 'rowsForEach(b)']],
    ['{ for_each(a) for_each(b) g(); }', ['for_each(a)', 'for_each(b)']],
    ['{ for_each(a, b); for_each c; }', []],
    ['void for_each(a) { }', []],
    ['{ CHECK(a) { } }', []],
    ['{ for_each(a { }', []],
  ])('head the loops in %j', (code, expected) => {
    expect(textsOf(code, findMacros(code).loops)).toEqual(expected);
  });
});

describe('directives', () => {
  test('those in comments and literals are none', () => {
    const text = `/*\n#if A\n*/ a = R"x(\n#if B\n)x"; // \\\n#if C\n  # define D 1'0 \\\n 2\nb = '#';`;
    const { directives, code } = preprocess(text);
    expect(directives).toMatchObject([{ name: 'define', argument: "D 1'0 \\\n 2" }]);
    expect(code).toHaveLength(text.length);
    expect(code.replace(/\s+/g, ' ')).toBe(' a = " "; b = " ";');
  });

  test('blanking keeps each offset and line, whatever the order of the spans', () => {
    const spans = [
      [6, 7],
      [1, 5],
      [2, 3],
      [4, 6],
    ].map(([start = 0, end = 0]) => ({ start, end }));
    expect(withBlanks('abc\ndefgh', spans)).toBe('a  \n   gh');
  });

  test.each([
    ['#if A\ng(1);\n#elif B\ng(2);\n#else\ng(3);\n#endif', ['1', '2', '3']],
    ['#if 0\ng(1);\n#endif', ['1']],
    ['a =\n#if A\n1;\n#else\n2;\n#endif', ['1']],
    ['a =\n#ifdef _WIN32\n1;\n#else\n2;\n#endif', ['2']],
    ['a =\n#ifndef _WIN32\n1;\n#else\n2;\n#endif', ['1']],
    ['a = 1\n#ifdef _WIN32\n+ 2\n#endif\n;', ['1', '2']],
    ['a = 1\n#if 0\n+ 2\n#endif\n;', ['1']],
    ['a =\n#if defined(_WIN32)\n1;\n#else\n2;\n#endif', ['2']],
    ['a =\n#if !defined(_WIN32)\n1;\n#else\n2;\n#endif', ['1']],
    ['a =\n#if LEVEL > 10\n1;\n#else\n2;\n#endif', ['1']],
    ['#if A\nif (1)\n#else\ng(2);\n#endif\nh();', ['1']],
    ['#if A\nif (1) {\n#else\nif (2) {\n#endif\n}', ['1']],
    ['#if A\ng(1,\n#else\ng(2,\n#endif\n3);', ['1', '3']],
    ['#if A\nif (a) g(1);\n#else\nif (a) g(2);\n#endif\n  else g(3);', ['1', '3']],
    ['#if A\ng(1);\n#if B\nif (2) {\n#else\nif (3) {\n#endif\n}\n#else\ng(4);\n#endif', ['1', '2', '4']],
  ])('the arms that are mutated in %j', async (body, numbers) => {
    expect(await originals('a.c', `void f() {\n${body}\n}`, 'number')).toEqual(numbers);
  });

  test.each([
    ['#ifndef A\n#define A\nint a = 1;\n#else\n#endif', '#ifndef A'],
    ['#ifndef A\n#define B\nint a = 1;\n#endif', '#ifndef A'],
    ['#ifndef A\nint a = 1;\n#endif', '#ifndef A'],
    ['#ifdef A\n#undef A\nint a = 1;\n#endif', '#ifdef A'],
    ['int b;\n#ifndef A\n#define A\nint a = 1;\n#endif', '#ifndef A'],
    ['#if A\n#if B\nint a = 1;\n#endif\n#endif', '#if B'],
    ['#if A\n#if B\n#endif\nint a = 1;\n#endif', '#if A'],
    ['#if A\n#endif\nint a = 1;', undefined],
    ['#endif\n#else\nint a = 1;', undefined],
    ['// Shop\n#ifndef A\n#define A\nint a = 1;\n#endif', undefined],
  ])('the probe for %j follows %j', async (text, opener) => {
    const found = (await parse('a.h', text)).candidates(new Set(['number']));
    expect(
      found.map(({ buildProbe }) => buildProbe && /(.*)\n#error/.exec(applyEdit(text, buildProbe))?.[1]),
    ).toEqual([opener]);
  });

  test('a broken file starts with an `#error`', () => {
    expect(c.breakFile(fileWith('a.c', 'int a;'))).toMatch(/^#error \w+\nint a;$/);
  });
});

test.each([
  ['int f(int a @ b);', false],
  ['struct A { int a @ b; };', false],
  ['void f() { a @ b; }', true],
  ['int a = g(b @ d);', true],
  ['@ = {', true],
])('what the parser loses of `%s` may cost mutants: %s', async (text, isReported) => {
  expect((await parse('a.c', text)).faults?.length !== 0).toBe(isReported);
});

test.each([
  ['a.c', 'std::string a;', 'c'],
  ['a.h', 'std::string a;', 'cpp'],
  ['a.h', 'int a; // std::string', 'c'],
  ['a.h', 'template<typename T> T a;', 'cpp'],
  ...['cc', 'cpp', 'cxx', 'c++', 'hh', 'hpp', 'hxx', 'h++', 'inl', 'ipp', 'tpp'].map((end) => [
    `a.${end}`,
    '',
    'cpp',
  ]),
])('%s with %j is read as %s', (path, text, grammar) => {
  expect(c.grammarOf?.(fileWith(path, text))).toBe(grammar);
});

test.each([
  ['unit_tests/cart.c', '', false],
  ['testsuite/cart.c', '', false],
  ['src/tests.c', '', false],
  ['src/cartTest.cpp', '', false],
  ['src/catch.hpp', '', false],
  ['3rdparty/cart.c', '', false],
  ['fuzz/cart.c', '', false],
  ['latest/cart.c', '', true],
  ['nodeps/cart.c', '', true],
  ['src/cart.h', '  @protocol Cart', false],
  ['src/cart.h', '/** @interface Cart */', true],
  ['src/doctest.h', '', false],
  ['src/cart.h', '@interface Cart\n@end', false],
  ['src/parse.c', '/* A Bison parser, made by GNU Bison 3.8.  */', false],
  ['src/parse.c', `${'\n'.repeat(600)}char *a = "A Bison parser, made by";`, true],
])('%s is source by its name and text (%#)', (path, text, isSource) => {
  expect(c.isSource(fileWith(path, text))).toBe(isSource);
});
