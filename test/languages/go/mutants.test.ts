import { describe, expect, it } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import { setAside } from '../../support/languages.js';
import { file, HEAD, mutantsOf, table } from './mutating.js';

describe('operators', () => {
  table([
    ['arithmetic', 'func f(a, b int) int { return a «+» b }', '-'],
    ['boundary', 'func f(a int) bool { return a «>» 1 }', '>='],
    ['comparison', 'func f(a int) bool { return a «==» 1 }', '!='],
    ['logical', 'func f(a, b bool) bool { return a «&&» b }', '||'],
    ['condition', 'func f(a int) { switch { case «ok(a)»: g() } }', 'true', 'false'],
    ['condition', 'func f(n int) { for i := 0; «i < n»; i++ { g(i) } }', 'false'],
    ['update', 'func f(a *T) { a.n«++» }', '--'],
    ['unary', 'func f(a int) int { return «^a» }', 'a'],
    ['bitwise', 'func f(a, b int) int { return a «&^» b }', '&'],
    ['assignment', 'func f(a *T) { a.n «+=» 2 }', '-='],
    ['index', 'func f(a []int, i int) int { return a[«i»] }', 'i + 1'],
    ['slice', 'func f(a []int) []int { return a[«1:3»] }', ':3', '1:'],
    ['string', 'var s = «`raw`»', '""'],
    ['array', 'var a = «[]int{1, 2}»', '[]int{}'],
    ['object', 'var a = []T{«{X: 1}»}', '{}'],
    ['call-swap', 'var a = strings.«HasPrefix»(b, c)', 'HasSuffix'],
    ['call-removal', 'var a = «strings.TrimSpace(b)»', 'b'],
    ['statement-removal', 'func f() { «defer g()» }', ''],
    ['loop-control', 'func f() { for { «break» } }', 'continue'],
    ['error-return', 'func f(err error) (int, error) { return 0, «err» }', 'nil'],
    ['error-return', 'func f() error { «return save()» }', '_ = save(); return nil'],
    ['return-value', 'func f(a int) (int, error) { return «a», nil }', '0'],
    ['function-body', 'func f() bool «{ return g() }»', '{ return false }', '{ return true }'],
    [
      'function-body',
      'type S struct{}\ntype N int\nfunc f[T any]() (a, b S, c N, d []T, e T) «{ return g() }»',
      '{ return S{}, S{}, 0, nil, *new(T) }',
    ],
  ]);
});

describe('mutants compile', () => {
  table([
    ['condition', 'func f() { if v, ok := g(); «ok» { h(v) } }', 'true || ok', 'false && ok'],
    ['statement-removal', 'func f() { a := g(); «h(a)» }', '_ = a'],
    ['statement-removal', 'func f(err error) { a, err := g(); «h(err)»; return a }', ''],
    ['statement-removal', 'import "os"\nfunc f() { «os.Exit(1)» }', 'if false { os.Exit(1) }'],
    ['block', 'func f() { for _, v := range g() «{ h(T{v: v}) }» }', '{ _ = v }'],
    ['block', 'func f() { L: for «{ continue L }» }', '{ if false { continue L } }'],
    ['switch-case', 'func f(a int) int { switch a { case 1: «return 5»; default: return 0 } }', 'return 0'],
    ['switch-case', 'func f(a any) { switch a := a.(type) { case int: «g(a)» } }', '_ = a'],
    [
      'function-body',
      'import "os"\nfunc f() int «{ return os.Getpid() }»',
      '{ return 0;  return os.Getpid() }',
    ],
    [
      'error-return',
      'import "errors"\nfunc f() (int, error) { «return 0, errors.New("")» }',
      '_ = errors.New; return 0, nil',
    ],
    ['array', 'func f() { a := g(); «h([]int{a})» }', '_ = a; h([]int{})'],
  ]);

  it.each([
    ['arithmetic', 'func f(n string) *M { return &M{Text: "hi " + n} }'],
    ['arithmetic', 'type T struct{ a, b string }\nfunc f(t T) string { c := t.a; return c + t.b }'],
    ['arithmetic', 'func f(a int) int { return a * 0 }'],
    ['assignment', 'func f(all []string) (s string) { for _, x := range all { s += x }; return }'],
    ['statement-removal', 'func f() int { panic(1) }'],
    ['loop-control', 'func f() int { for { continue } }'],
    ['string', 'import "os"\ntype T struct { A int `json:"a"` }'],
    ['number', 'const ( A = iota + 1; B )\nvar a [3]int'],
    ['array', 'var a = [...]int{1}'],
    ['index', 'func f(m map[string]int, k string) int { return m[k] + g[int]() }'],
  ])('makes no %s mutant of %s', async (operator, code) => {
    expect(await mutantsOf(operator, code)).toEqual([]);
  });

  it('makes no second case with one value', async () => {
    const code = (first: number, second: number) =>
      `func f(a int) { switch a { case ${first}, ${second}: } }`;
    expect(await mutantsOf('number', code(1, 2))).toEqual([code(1, 3)]);
  });
});

describe('what is set aside', () => {
  const reasons = async (code: string, operator: string) =>
    (await setAside(go, 'a.go', HEAD + code))
      .filter((each) => each.operator === operator)
      .map(({ by }) => by);

  it.each([
    ['log.Printf("%d", n)', 'statement-removal', 'logging'],
    ['s.logger.With("a", n).Info("b")', 'statement-removal', 'logging'],
    ['log.Info().Int("n", n).Msg("b")', 'statement-removal', 'logging'],
    ['if n > 1 { slog.Warn("many") }', 'boundary', 'logging'],
    ['log.Fatalf("%d", n)', 'statement-removal', undefined],
    ['requests.WithLabelValues("a").Inc()', 'statement-removal', 'metrics'],
    ['time.Sleep(2 * time.Second)', 'arithmetic', 'waiting'],
    ['use(make([]int, 0, n+1))', 'arithmetic', 'capacity-hint'],
    ['use(make([]int, n+1))', 'arithmetic', undefined],
    ['defer cancel()', 'statement-removal', 'deferred-release'],
    ['if n > most { most = n }', 'boundary', 'equal-at-boundary'],
    ['if n > most { most, at = n, 1 }', 'boundary', undefined],
    ['use(n * 1)', 'arithmetic', 'neutral-operand'],
  ])('%s', async (statement, operator, rule) => {
    expect(await reasons(`func f(n int) { ${statement} }`, operator)).toEqual([rule]);
  });

  it("heeds go-mutesting's markers", async () => {
    const code = `
// mutator-disable-regexp skip\\( *
// mutator-disable-func
// f has more to say.
func f(a int) { use(a + 1) }
func g(a int) {
	// mutator-disable-next-line arithmetic/base, branch/if
	use(a + 2)
	// mutator-disable-next-line statement/remove
	use(a + 3)
	skip(a + 4)
	use(a + 5)
}`;
    const kinds = (await reasons(code, 'arithmetic')).map((reason) => reason?.match(/disable-([\w-]+)/)?.[1]);
    expect(kinds).toEqual(['func', 'next-line', undefined, 'regexp', undefined]);
  });

  it.each([
    [true, file('pkg/a.go')],
    [false, file('a_test.go')],
    [false, file('vendor/x/a.go')],
    [false, file('pkg/testdata/a.go')],
    [false, file('_old/a.go')],
    [false, file('pkg/_a.go')],
    [false, file('pkg/.a.go')],
    [true, file('my_pkg/a_b.go')],
    [false, file('magefile.go', `// A build script.\n//go:build mage \n\n${HEAD}`)],
    [false, file('tools.go', `// +build tools\n\n${HEAD}`)],
    [true, file('a.go', `//go:build toolsmith\n\n${HEAD}`)],
    [true, file('a.go', `// Never write //go:build ignore\n\n${HEAD}`)],
    [true, file('a.go', `${HEAD}const header = \`\n//go:build ignore\n\``)],
    [false, file('gen.go', `// The package of generators.\n//go:build ignore\n\n${HEAD}`)],
    [false, file('gen.go', `//go:build ignore\n\n${HEAD}`)],
    [false, file('a.go', `${'// Licence.\n'.repeat(99)}// Code generated by hand. DO NOT EDIT.\n${HEAD}`)],
  ])('source is %s for file %#', (isSource, each) => {
    expect(go.isSource(each)).toBe(isSource);
  });
});

it.each([
  ['# p\n./a.go:3:9: invalid operation\nFAIL\tp [build failed]\nFAIL\n', 'build-error'],
  ['# p\n./a.go:3:9: declared and not used: a\n', 'build-error'],
  ['FAIL\tq [build failed]\nexit status 1\nFAIL\tp\t0.002s\nFAIL\n', undefined],
  ['?   \tp\t[no test files]\n', 'no-tests'],
  ['?   \tp\t[no test files]\nok  \tq\t0.01s\n', undefined],
  ['FAIL\tshop/p [setup failed]\r\n', 'build-error'],
  ['{"ImportPath":"p","Action":"build-fail"}\n', 'build-error'],
  ['go: building\n# shop/p [shop/p.test]\r\n# [p]\n# more\npkg/cart.go:13:19: undefined: a\n', 'build-error'],
  ['FAIL\tq [build failed]\nFAIL\tshop/p\t10.25s\n', undefined],
  ['FAIL\tq [build failed]\n--- FAIL: TestA (0.00s)\n', undefined],
  ['FAIL\tq [build failed]\n    --- FAIL: TestA/b (0.00s)\n', undefined],
  ['FAIL\tq [build failed]\n{"Action":"fail","Package":"shop","Test":"TestA"}\n', undefined],
  ['FAIL\tq [build failed]\n=== FAIL: shop TestA (0.00s)\n', undefined],
  ['FAIL\tq [build failed]\n{"Action":"fail","Package":"shop","Elapsed":0}\n', 'build-error'],
  ['log: FAIL\tq [build failed]\nok  \tq\t0.01s\n', undefined],
  ['ok  \tshop\t0.01s [no tests to run]\n', 'no-tests'],
  ['go: warning: "./..." matched no packages\n', 'no-tests'],
  ['no packages to test\n', 'no-tests'],
  ['?   \tbook \t[no test files]\nDONE 0 tests\n', 'no-tests'],
  ['?   \tp\t[no test files]\nDONE 12 tests\n', undefined],
  ['?   \tp\t[no test files]\n  --- PASS: TestA (0.00s)\n', undefined],
  ['[no test files]\n{"Action":"pass","Package":"shop","Test":"TestA"}\n', undefined],
  ['', undefined],
])('reads %j as %s', (output, meaning) => {
  expect(go.readOutput(output)).toBe(meaning);
});
