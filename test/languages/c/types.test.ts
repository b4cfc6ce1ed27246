import { describe, expect, test } from 'vitest';
import { replacements, subjects } from './support.js';

const inFunction = (body: string) => `void f(char *p, int n, std::string s, Row u) { ${body} }`;
const isSwapped = async (path: string, text: string, operation: string, operator = 'arithmetic') =>
  (await subjects(path, text, operator)).includes(operation);

describe('two pointers are never added', () => {
  test.each([
    ['p', false],
    ['(p)', false],
    ['p++', false],
    ['&n', false],
    ['this', false],
    ['(char *)u', false],
    ['static_cast<char *>(u)', false],
    ['u.data()', false],
    ['std::strchr(p, n)', false],
    ['(p + n)', false],
    ['(p - n)', false],
    ['(n ? p : u)', false],
    ['u.buf', false],
    ['(begin_)', false],
    ['rowPtr', false],
    ['n', true],
    ['*p', true],
    ['(int)p', true],
    ['static_cast<int>(u)', true],
    ['u.size()', true],
    ['(*u)()', true],
    ['(p - p)', true],
    ['(p == p)', true],
    ['spend', true],
    ['buffered', true],
    ['u.spend()', true],
    ['u.ending()', true],
    ['!p', true],
  ])('`u - %s` is swapped: %s', async (right, expected) => {
    expect(await isSwapped('a.cpp', inFunction(`g(u - ${right});`), `u - ${right}`)).toBe(expected);
  });

  test.each([
    ['void f(int n) { g(n - end); }', 'n - end', true],
    ['void f(int end) { g(u - end); }', 'u - end', true],
    ['void f() { g(u - "a"); }', 'u - "a"', false],
    ['void f() { g(u * end); }', 'u * end', true],
  ])('in C, `%s` has `%s` swapped: %s', async (text, operation, expected) => {
    expect(await isSwapped('a.c', text, operation)).toBe(expected);
  });

  test.each([
    ['char a[2]; void f() { g(u - a); }', false],
    ['void f(char *a = 0) { g(u - a); }', false],
    ['struct A { char *a; int f() { return u - a; } };', false],
    ['void f() { for (char *a : all) g(u - a); }', false],
    ['void f(Rows::iterator a) { g(u - a); }', false],
    ['void f(char *p) { auto a = p; g(u - a); }', false],
    ['char *A::a = 0; void f() { g(u - a); }', false],
    ['int a; void f() { char *a; g(u - a); }', false],
    ['void f(int a) { { char *a; g(u - a); } }', false],
    ['char *a; void f(int a) { g(u - a); }', true],
    ['void f() { g(u - a); char *a; }', true],
    ['void h() { char *a; } void f() { g(u - a); }', true],
    ['void h(char *a); int b = u - a;', true],
    ['void f(char *p) { Offset a = p; g(u - a); }', true],
    ['void f() { auto a = a; g(u - a); }', true],
  ])('the declaration in `%s` lets `u - a` be swapped: %s', async (text, expected) => {
    expect(await isSwapped('a.cpp', text, 'u - a')).toBe(expected);
  });

  test.each([
    ['struct A { char *a; }; void f(int a) { g(u - v.a); }', 'u - v.a'],
    ['char *a() { return 0; } void f() { g(u - a()); }', 'u - a()'],
  ])('nor in `%s`', async (text, operation) => {
    expect(await isSwapped('a.cpp', text, operation)).toBe(false);
  });
});

describe('text is never subtracted', () => {
  test.each([
    ['s + u', false],
    ['u + s', false],
    ['u + "a" "b"', false],
    ['u + R"(a)"', false],
    ['u + "a"s', false],
    ["u + 'a'", false],
    ['u + std::to_string(n)', false],
    ['u + (std::string)u', false],
    ['u + (u + s)', false],
    ['u + (s + u)', false],
    ['u.name() + u', false],
    ['u + suffix', false],
    ['u + u', true],
    ['u + 5ms', true],
    ['u + names', true],
    ['u + u.distr(n)', true],
    ['u + u.strength()', true],
    ['u + u["a"]', true],
    ['u + (s + n)', false],
    ['name + 1', true],
    ['name + sizeof(u)', true],
    ['name + (p - p)', true],
    ['name + (n + u)', true],
    ['name + (n + p)', true],
    ["n + 'a'", true],
    ["p + 'a'", true],
    ['name * u', true],
  ])('`%s` is swapped: %s', async (sum, expected) => {
    expect(await isSwapped('a.cpp', inFunction(`g(${sum});`), sum)).toBe(expected);
  });

  test.each([
    ['a.cpp', 'g(u + u + u + s);', 'arithmetic', []],
    ['a.cpp', 'g(u + u == s);', 'arithmetic', ['u + u']],
    ['a.cpp', 's += u; n += u;', 'assignment', ['n += u']],
    ['a.c', "g(name + 'a');", 'arithmetic', ["name + 'a'"]],
  ])('%s: in `%s`', async (path, body, operator, expected) => {
    expect(await subjects(path, `void f(string s, int n) { ${body} }`, operator)).toEqual(expected);
  });
});

test.each([
  ['a.cpp', 'g(u << n, u >> n);', []],
  ['a.cpp', 'u << 1 << 2;', []],
  ['a.cpp', 'g(n << u, u >> 1, u & u);', ['n << u', 'u >> 1', 'u & u']],
  ['a.c', 'g(u << u);', ['u << u']],
])("%s: a stream's shifts stay in `%s`", async (path, body, expected) => {
  expect(await subjects(path, `void f(int n) { ${body} }`, 'bitwise')).toEqual(expected);
});

test.each([
  ['a.c', '_Bool f() { return g(); }', ['false', 'true']],
  ['a.c', 'char *f() { return g(); }', ['0']],
  ['a.c', 'char *f() { return g(NULL); }', ['NULL']],
  ['a.c', 'unsigned long f() { return 0UL; }', []],
  ['a.c', 'int f() { g(); return 0; }', ['0']],
  ['a.c', 'int f() { return 0; g(); }', ['0']],
  ['a.c', 'int f() { 0; }', ['0']],
  ['a.c', 'bool f() { return true; }', ['false']],
  ['a.c', 'row_t f() { return g(); }', ['(row_t){0}']],
  ['a.c', 'enum kind f() { return g(); }', ['(enum kind){0}']],
  ['a.c', 'union cell f() { return g(); }', ['(union cell){0}']],
  ['a.c', 'struct { int a; } f() { return g(); }', []],
  ['a.c', 'VOID f() { return g(); }', []],
  ['a.c', 'row_t f() { g(); return; }', []],
  ['a.c', 'status f() { if (a) return FAILED; if (b) return SHOP_OK; return 0; }', ['SHOP_OK']],
  ['a.c', 'handle f() { if (a) return g(); return NULL; }', ['NULL']],
  ['a.c', 'BOOL f() { if (a) return TRUE; if (b) return TRUE; return FALSE; }', ['FALSE', 'TRUE']],
  ['a.cpp', 'Status f() { g(); return Status::Ok(); }', ['Status::Ok()']],
  ['a.cpp', 'Row f() { g(true); h([] { return true; }); return a; }', []],
  ['a.cpp', 'Row f() { struct A { int g() { return 0; } }; return a; }', []],
  ['a.cpp', 'Row *f() { return g(); }', ['nullptr']],
  ['a.cpp', 'Rows::iterator f() { return g(); }', []],
  ['a.cpp', 'std::optional<int> f() { return g(); }', ['{}']],
  ['a.cpp', 'std::optional<int> f() { return std::nullopt; }', []],
  ['a.cpp', 'int &f() { return a; }', []],
  ['a.cpp', 'auto f() -> int * { return a; }', ['nullptr']],
  ['a.cpp', 'auto f() -> int & { return a; }', []],
  ['a.cpp', 'struct A { operator int() { return a; } };', ['0']],
  ['a.c', 'uint_least16_t f() { return g(); }', ['0']],
  ['a.c', 'int32_t f() { return g(); }', ['0']],
  ['a.c', 'int f() { return 10; }', ['0']],
  ['a.c', 'int f() { return 0 + a; }', ['0']],
  ['a.c', 'bool f() { return 0; }', ['false', 'true']],
  ['a.c', 'row_t f() { return(a); }', ['(row_t){0}']],
  ['a.c', 'status f() { return SHOP_OK; }', []],
  ['a.cpp', 'Status f() { g(); return a.Ok(); }', []],
  ['a.cpp', 'Status f() { g(); return Okay; }', []],
  ['a.cpp', 'vector<int> f() { return g(); }', ['{}']],
  ['a.cpp', 'std::unordered_map<int, int> f() { return g(); }', ['{}']],
  ['a.cpp', 'std::set<int> f() { return g(); }', ['{}']],
  ['a.cpp', 'std::bitset<8> f() { return g(); }', []],
  ['a.cpp', 'std::vector<int>::size_type f() { return g(); }', []],
  ['a.cpp', 'substring f() { return g(); }', []],
  ['a.cpp', 'stringstream f() { return g(); }', []],
  ['a.cpp', 'tribool f() { return g(); }', []],
  ['a.cpp', 'boolean f() { return g(); }', []],
])('%s: an emptied `%s` returns %j', async (path, text, values) => {
  expect(await replacements(path, text, 'function-body')).toEqual(
    values.map((value) => `{ return ${value}; }`),
  );
});
