import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { proposed } from '../../support/languages.js';
import { originals, parse, replacements } from './support.js';

const editsIn = async (path: string, body: string, operator: string) =>
  (await proposed(c, path, `int f(char *p, int n) { ${body} }`, operator)).map(
    ({ original, replacement }) => `${original} → ${replacement}`,
  );

test.each([
  ['a.c', 'condition', 'g(n ? a : b, n ?: b);', ['n → 1', 'n → 0']],
  ['a.c', 'condition', 'for (; n; ) g(); do g(); while (p);', ['n → 0', 'p → 0']],
  ['a.c', 'condition', 'switch (n) { default: g(); } for (;;) g();', []],
  ['a.c', 'condition', 'if (n && 1) g();', ['n && 1 → 1', 'n && 1 → 0', 'n → 1']],
  ['a.cpp', 'condition', 'if (int m = g(); m) h();', ['m → true', 'm → false']],
  ['a.cpp', 'condition', 'if (auto m = g()) h(); while (true) h(); do h(); while (false);', []],
  ['a.c', 'negated-condition', 'if (n) g(); while (1) g();', ['n → !(n)']],
  ['a.c', 'negation', 'g(!n);', ['!n → n']],
  ['a.c', 'update', 'n++;', ['++ → --']],
  ['a.c', 'assignment', 'n ^= 1; n += 1;', ['^= → |=', '+= → -=']],
  ['a.cpp', 'boolean', 'g(true, false, FALSE);', ['true → false', 'false → true', 'FALSE → TRUE']],
  ['a.c', 'unary', 'g(-1.5, -0, -0.0f, 12, -n);', ['-1.5 → 1.5', '-n → n']],
  ['a.c', 'condition', 'return!n;', []],
  ['a.c', 'condition', 'return(n)<1;', ['(n)<1 →  1', '(n)<1 →  0']],
  ['a.c', 'number', 'char *q = 0; p = 0; g(p == 0, n == 0, p + 1);', ['0 → 1', '1 → 2']],
  ['a.c', 'number', 'int m = 0; n = 0; g(p, 0); return 0;', ['0 → 1', '0 → 1', '0 → 1', '0 → 1']],
  ['a.c', 'index', 'g(p[m], p[0]);', ['m → m + 1', '0 → 1']],
  ['a.cpp', 'index', 'g(p[m], p[n, n], p[1]);', ['1 → 2']],
  ['a.c', 'string', 'char a[] = "", b[] = "b", *d = "";', ['"b" → ""', '"" → "mutated"']],
  [
    'a.cpp',
    'string',
    'g(u8"a", R"(b)", UR"(c)", "L");',
    ['u8"a" → u8""', 'R"(b)" → ""', 'UR"(c)" → U""', '"L" → ""'],
  ],
  ['a.c', 'string', 'g("URL");', ['"URL" → ""']],
  ['a.c', 'array', 'int a[2] = {0, 1}, b[2] = {0, 0}, d[][1] = {{1}}; struct s e = {1};', ['{0, 1} → {0}']],
  ['a.c', 'object', 'struct s a = {1}, b = {NULL}; g((struct s){2});', ['{1} → {0}']],
  ['a.cpp', 'array', 'int a[1] = {1}; Row b{2};', ['{1} → {}']],
  ['a.cpp', 'object', 'Row a = {1};', []],
  ['a.c', 'call-swap', 'g(MIN(n, 1));', []],
  ['a.c', 'call-swap', 'g(MIN(n, 1), MAX (n, 2));', ['MIN → MAX', 'MAX → MIN']],
  [
    'a.c',
    'loop-control',
    'for (;;) continue; do break; while (n);',
    ['continue; → break;', 'break; → continue;'],
  ],
  ['a.cpp', 'loop-control', 'for (auto a : all) break; EACH_ROW { break; }', ['break; → continue;']],
  ['a.c', 'return-value', 'if (n) return 0; return n;', ['n → 0']],
  ['a.c', 'return-value', 'return n;', []],
  ['a.c', 'return-value', 'g(); return 0L;', []],
  ['a.c', 'condition', 'if (1 && n) g();', ['1 && n → 1', '1 && n → 0', 'n → 1']],
  ['a.cpp', 'boolean', 'out << true;', ['true → false']],
  ['a.cpp', 'assignment', 'm <<= 1;', ['<<= → >>=']],
  ['a.c', 'comparison', 'g(p == 0);', ['== → !=']],
  ['a.c', 'negated-condition', 'while(n) g();', ['n → !(n)']],
  ['a.cpp', 'return-value', 'if (n) return true; if (p) return false; return;', []],
])('%s: %s in `%s`', async (path, operator, body, expected) => {
  expect(await editsIn(path, body, operator)).toEqual(expected);
});

test.each([
  ['fmin', 'fmax'],
  ['fminf', 'fmaxf'],
  ['floor', 'ceil'],
  ['floorf', 'ceilf'],
  ['toupper', 'tolower'],
  ['isupper', 'islower'],
  ['strchr', 'strrchr'],
  ['std::floor', 'ceil'],
  ['std::toupper', 'tolower'],
  ['std::any_of', 'all_of'],
  ['std::min_element', 'max_element'],
  ['std::lower_bound', 'upper_bound'],
  ['a.front', 'back'],
  ['a->starts_with', 'ends_with'],
  ['a.find_first_of', 'find_last_of'],
  ['a.find_first_not_of', 'find_last_not_of'],
  ['a.lower_bound', 'upper_bound'],
])('a call of %s becomes one of %s', async (callee, other) => {
  expect(await replacements('a.cpp', `void f() { ${callee}(n); }`, 'call-swap')).toEqual([other]);
});

test('the description of a swapped `TRUE` has its capitals', async () => {
  expect(await proposed(c, 'a.c', 'int a = TRUE;', 'boolean')).toMatchObject([
    { description: '`TRUE` becomes `FALSE`' },
  ]);
});

test('a zero that is a null pointer, or makes a method pure, stays', async () => {
  const text = 'struct A { virtual int g() = 0; int n = 0; }; char *f() { g(0); return 0; }';
  const found = await proposed(c, 'a.cpp', text, 'number');
  expect(found.map(({ context }) => context)).toEqual(['int n = 0', '(0']);
});

test('a minus and a `break` are told from their likes by the code around them', async () => {
  const text = 'void f() { while (a) if (b) break; g(-1); }';
  expect(await proposed(c, 'a.c', text, 'loop-control')).toMatchObject([{ context: '(b)' }]);
  expect(await proposed(c, 'a.c', text, 'unary')).toMatchObject([{ context: '(-1)' }]);
});

test.each([
  ['if (n) a(); else b();', [['else b();'], ['a();']]],
  ['while (n) a();', [['a();']]],
  ['do a(); while (n);', [undefined]],
  ['g(n ? a : b);', [['b'], ['a']]],
])('a forced condition in `%s` stands for the code that it skips', async (body, skipped) => {
  const text = `void f() { ${body} }`;
  const found = await proposed(c, 'a.c', text, 'condition');
  expect(found.map(({ bypasses }) => bypasses?.map(({ start, end }) => text.slice(start, end)))).toEqual(
    skipped,
  );
});

describe('what the compiler works out is left alone', () => {
  test.each([
    ['a.cpp', 'template <int N = 1> struct A {};'],
    ['a.c', 'typedef __typeof__(1) A;'],
    ['a.c', 'typedef int (*A)(char b[1]);'],
    ['a.c', 'int a = offsetof(struct b, d) + _Alignof(int[1]);'],
    ['a.cpp', 'TEST_F(Cart, Sums) { g(1); }'],
    ['a.cpp', 'template <class T> concept A = N > 1;'],
    ['a.cpp', 'template <class T> requires (N > 1) void f();'],
    ['a.cpp', 'bool a = requires { g(1); };'],
    ['a.cpp', 'void f() noexcept(N > 1);'],
    ['a.cpp', 'decltype(1) a;'],
    ['a.cpp', 'struct A { explicit(N > 1) A(); };'],
    ['a.c', 'int a = sizeof(b[1]);'],
    ['a.cpp', 'alignas(8) int a;'],
    ['a.c', 'int a __attribute__((aligned(8)));'],
    ['a.cpp', '[[gnu::aligned(8)]] int a;'],
    ['a.c', 'void f() { asm("nop" : : "r"(1)); }'],
    ['a.c', 'int a[] = {[1] = b, [2 ... 3] = b};'],
    ['a.c', 'void f() { switch (a) { case 1: break; } }'],
    ['a.cpp', 'void f() { if constexpr (N > 1) g(); }'],
    ['a.c', 'void f() { MY_STATIC_ASSERT(N > 1); }'],
    ['a.c', 'REGISTER(a, 1);'],
    ['a.cpp', 'namespace a { REGISTER(a, 1); }'],
    ['a.c', 'START_TEST(sums) { g(1); }'],
  ])('%s: `%s`', async (path, text) => {
    expect(await originals(path, text, 'number')).toEqual([]);
  });

  test('but not what stands beside it', async () => {
    const text =
      'extern "C" { int a = 1; } void f() { if constexpr (N) g(2); switch (a) { case 0: g(3); } typeof_row(4); my_typeof(5); TEST(6); }';
    expect(await originals('a.cpp', text, 'number')).toEqual(['1', '2', '3', '4', '5', '6']);
  });
});

test.each([
  ['struct Cart { int n = 1 + 1; };', 'Cart'],
  ['struct Cart *f() { struct Row *a = b + 1; }', 'f'],
  ['Cart::~Cart() { g(1 + 1); }', 'Cart.~Cart'],
  ['struct Cart { operator bool() const { return 1 + 1; } };', 'Cart.operator bool'],
  ['int Cart::operator()(int n) { return n + 1; }', 'Cart.operator()'],
  ['int &shop::Cart::at(int n) { return a[n + 1]; }', 'shop.Cart.at'],
  ['int (f)(int n) { return n + 1; }', 'f'],
  ['int a = 1 + 1;', ''],
  ['int Cart<Row>::f() { return 1 + 1; }', 'Cart.f'],
])('a mutant in `%s` belongs to %j', async (text, definition) => {
  expect(await proposed(c, 'a.cpp', text, 'arithmetic')).toMatchObject([{ definition }]);
});

test("a place for the user's own operator has the probe of its `#if`", async () => {
  const text = '#ifdef X\nint a = b;\n#endif\n';
  const start = text.indexOf('b');
  expect((await parse('a.c', text)).placeOf({ start, end: start + 1 })?.buildProbe?.span).toEqual({
    start: 8,
    end: 8,
  });
});
