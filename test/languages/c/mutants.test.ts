import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { applyEdit } from '../../../src/model/source.js';
import { mutated, setAside } from '../../support/languages.js';

const parse = (path: string, text: string) => c.parse({ path, text, encoding: 'utf8' });
const HEAD = 'int f(char *p, char *q, int n) { ';
const inFunction = async (path: string, body: string, operator: string) =>
  (await mutated(c, path, `${HEAD}${body} }`, operator)).map((text) => text.slice(HEAD.length, -2));

describe('operators', () => {
  test.each([
    ['a.c', 'arithmetic', 'g(p - q, n + p, p + n);', ['g(p - q, n + p, p - n);']],
    ['a.cpp', 'arithmetic', 'std::string s; g(s + t, u + "x", v.end() - v.begin());', []],
    [
      'a.c',
      'condition',
      'if (n) g(); do { h(); } while (0);',
      ['if (1) g(); do { h(); } while (0);', 'if (0) g(); do { h(); } while (0);'],
    ],
    [
      'a.cpp',
      'condition',
      'while (n) g(); if constexpr (N > 1) h();',
      ['while (false) g(); if constexpr (N > 1) h();'],
    ],
    ['a.c', 'boolean', 'g(TRUE);', ['g(FALSE);']],
    ['a.c', 'unary', 'return -1;', ['return 1;']],
    ['a.cpp', 'bitwise', 'out << n; g(n << 1);', ['out << n; g(n >> 1);']],
    ['a.c', 'array', 'int a[2] = {1, 2}, b[] = {1, 2};', ['int a[2] = {0}, b[] = {1, 2};']],
    ['a.cpp', 'array', 'std::vector<int> a{1};', ['std::vector<int> a{};']],
    ['a.cpp', 'index', 'g(a[n], m["k"]);', ['g(a[n + 1], m["k"]);']],
    ['a.cpp', 'call-swap', 'g(std::min<int>(n, 1));', ['g(std::max<int>(n, 1));']],
    ['a.c', 'statement-removal', 'int a; a = 1; a = 2; return a;', ['int a; a = 1; ; return a;']],
    [
      'a.c',
      'block',
      'if (n) { return 1; } if (p) { return 2; } else { return 3; }',
      ['if (n) {} if (p) { return 2; } else { return 3; }'],
    ],
    [
      'a.c',
      'switch-case',
      'switch (n) { case 1: case 2: return 5; default: break; } return 0;',
      ['switch (n) { case 1: case 2: break; default: break; } return 0;'],
    ],
    ['a.c', 'switch-case', 'switch (n) { case 1: return 5; default: return 6; }', []],
    [
      'a.c',
      'loop-control',
      'while (n) { switch (n) { case 1: break; } break; }',
      ['while (n) { switch (n) { case 1: break; } continue; }'],
    ],
    ['a.c', 'string', 'g("%" PRIu64 "\\n", L"a");', ['g("", L"a");', 'g("%" PRIu64 "\\n", L"");']],
  ])('%s: %s in `%s`', async (path, operator, body, expected) => {
    expect(await inFunction(path, body, operator)).toEqual(expected);
  });

  test.each([
    ['a.c', 'void f(void) { g(); }', ['{}']],
    ['a.c', 'size_t f(void) { return g(); }', ['{ return 0; }']],
    ['a.c', 'char *f(void) { return NULL; }', []],
    ['a.c', 'struct point f(void) { return g(); }', ['{ return (struct point){0}; }']],
    ['a.cpp', 'auto Cart::f() const -> bool { return g(); }', ['{ return false; }', '{ return true; }']],
    ['a.cpp', 'std::string f() { return g(); }', ['{ return {}; }']],
    ['a.cpp', 'const Row &f() { return g(); } Row h() { return g(); }', []],
  ])('%s: the body of `%s`', async (path, text, bodies) => {
    const candidates = (await parse(path, text)).candidates(new Set(['function-body']));
    expect(candidates.map(({ replacement }) => replacement)).toEqual(bodies);
  });
});

test.each([
  ['a.c', '#define TWICE(n) \\\n  ((n) * 2)\n#if A + 1\n#endif'],
  [
    'a.c',
    '_Static_assert(1 + 1 == 2, "sum"); int a[1 + 1]; enum { A = 1 + 1 }; struct s { int b : 1 + 1; };',
  ],
  ['a.cpp', 'static_assert(1 < 2); std::array<int, 1 + 1> a; extern "C" { int b; }'],
  ['a.cpp', 'TEST(Cart, Sums) { g(1 + 1); }\nTEST_CASE("sums") { g(1 + 1); }'],
])('%s: nothing is mutated in %j', async (path, text) => {
  expect(await setAside(c, path, text)).toEqual([]);
});

test.each([
  ['a.c', 'API int WINAPI f(int n) { return n + 1; }', 'f'],
  ['a.c', 'API(int) f(int n) { list_for_each(a, b) { g(n + 1); } }', 'f'],
  ['a.c', '#ifdef _WIN32\nint f(long n) {\n#else\nint f(int n) {\n#endif\n  return n + 1;\n}', 'f'],
  ['a.c', "#if 0\nit's no code {\n#endif\nint f(int n) { return n + 1; }", 'f'],
  [
    'a.h',
    'BEGIN_NAMESPACE\nclass API Cart {\n  Q_OBJECT\npublic:\n  int f(int n) const NOEXCEPT { return n + 1; }\n};\nEND_NAMESPACE\n',
    'Cart.f',
  ],
  [
    'a.h',
    '#ifdef __cplusplus\nextern "C" {\n#endif\nstatic inline int f(int new) { return new + 1; }\n#ifdef __cplusplus\n}\n#endif\n',
    'f',
  ],
  ['a.cpp', 'template <class T> RESULT Cart<T>::f(int n) { return n + 1; }', 'Cart.f'],
])('%s: macros do not hide the code in %j', async (path, text, definition) => {
  const parsed = await parse(path, text);
  expect(parsed.faults).toEqual([]);
  expect(parsed.candidates(new Set(['arithmetic']))).toMatchObject([{ definition, replacement: '-' }]);
});

test('each arm of an `#if` has its own probe, and an include guard has none', async () => {
  const text =
    '#ifndef A_H\n#define A_H\nint a = 1 + 1;\n#ifdef X\nint b = 1 + 1;\n#else\nint b = 2 + 2;\n#endif\n#endif\n';
  const probed = (await parse('a.h', text))
    .candidates(new Set(['arithmetic']))
    .map(({ buildProbe }) => buildProbe && /(.*)\n#error/.exec(applyEdit(text, buildProbe))?.[1]);
  expect(probed).toEqual([undefined, '#ifdef X', '#else']);
});

test('no mutant takes half of an `#if` with it', async () => {
  const text = 'void f(void) {\n  if (a\n#ifdef X\n  && b\n#endif\n  ) g();\n}';
  const texts = await mutated(c, 'a.c', text, 'condition');
  expect(texts.length).toBeGreaterThan(0);
  for (const each of texts) expect(each).toMatch(/#ifdef X[^]*#endif/);
});

test.each([
  ['void f() { if (n > 1) fprintf(stderr, "%d", n + 1); }', 'error-stream'],
  ['void f() { std::cerr << "a" << n + 1; }', 'error-stream'],
  ['void f() { LOG_DEBUG("a"); }', 'logging'],
  ['void f() { assert(n > 1); }', 'debug-assertion'],
  ['void f() { if (p) free(p); delete q; }', 'memory-release'],
  ['void f() { rows.reserve(n * 2); }', 'capacity-hint'],
  ['void f() { printf("a"); }', undefined],
])('`%s` is set aside by %s', async (text, by) => {
  expect(new Set((await setAside(c, 'a.cpp', text)).map((each) => each.by))).toEqual(new Set([by]));
});

test("Mull's markers", async () => {
  const text = `int a = x + y; // mull-ignore
// mull-ignore-next
int b = x * y;
int c = x - (y < z); // mull-ignore: cxx_lt_to_le
// mull-off
int d = x / y;
// mull-on
int e = x % y;`;
  const found = (await setAside(c, 'a.c', text)).filter(({ operator }) =>
    /arithmetic|boundary/.test(operator),
  );
  expect(
    found.map(({ original, by }) => `${original} ${/mull-[\w-]+/.exec(by ?? '')?.[0] ?? 'tested'}`),
  ).toEqual(['+ mull-ignore', '* mull-ignore-next', '- tested', '< mull-ignore', '/ mull-off', '% tested']);
});

test.each([
  ['src/contest.c', true],
  ['include/shop/cart.hpp', true],
  ['src/cart_test.cc', false],
  ['test_cart.c', false],
  ['deps/zlib/crc.c', false],
])('%s is source: %s', (path, isSource) => {
  expect(c.isSource({ path, text: '', encoding: 'utf8' })).toBe(isSource);
});

test.each([
  ['make: *** [<builtin>: cart.o] Error 1', 'build-error'],
  ['cart.c(3): error C2143: syntax error', 'build-error'],
  ['cart_test.c:3:1: error: expected 2\nmake: *** [Makefile:2: test] Error 1', undefined],
  ['collect2: error: ld returned 1\n0% tests passed, 1 tests failed out of 1', undefined],
  ['No tests were found!!!', 'no-tests'],
  ['make[2]: *** [Makefile:9: cart.o] Error 1', 'build-error'],
  ['got "make: *** [cart.o] Error 1"', undefined],
  ['got "No tests were found!!!"', undefined],
  ['No tests were found!!!\n50% tests passed, 1 tests failed out of 2', undefined],
])('the output %j is %s', (output, meaning) => {
  expect(c.readOutput(output)).toBe(meaning);
});

test.each([
  [['Makefile', 'cart.c'], true],
  [['Makefile', 'go.mod', 'main.go'], false],
  [['Makefile', 'tool.py', 'vendor/a.c'], false],
  [['CMakeLists.txt', 'package.json', 'index.js', 'cli.js', 'src/addon.cc'], false],
  [['Makefile', 'package.json', 'a.c', 'a.h'], true],
])('%j is a project for `init`: %s', (files, isProject) => {
  expect(c.ci.isProject?.('', new Set(files))).toBe(isProject);
});
