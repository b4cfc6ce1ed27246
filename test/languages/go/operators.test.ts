import { describe, expect, it } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import { proposed } from '../../support/languages.js';
import { HEAD, table } from './mutating.js';

// A row with no replacement has no mutant.

it("has Go's own operators at their levels", () => {
  expect(Object.fromEntries(go.operators.map(({ name, level }) => [name, level]))).toMatchObject({
    'error-return': 'standard',
    'call-removal': 'standard',
    slice: 'deep',
    'loop-control': 'deep',
  });
});

describe('errors', () => {
  table([
    ['error-return', 'func f() error { return «fail.New("a")» }', 'nil'],
    ['error-return', 'func f() error { return «xe.Wrapf(a, "b")» }', 'nil'],
    ['error-return', 'func f() error { return «xe.Wrap(a)» }', 'nil'],
    ['error-return', 'func f() error { return «xe.WithStack(a)» }', 'nil'],
    ['error-return', 'func f() error { return «newFault()» }', 'nil'],
    ['error-return', 'func f() error { «return renew()» }', '_ = renew(); return nil'],
    ['error-return', 'func f() error { «return a.New().Run()» }', '_ = a.New().Run(); return nil'],
    ['error-return', 'func f() (int, error) { return 0, «save()» }', 'nil'],
    ['error-return', 'func f() error { return nil }'],
    ['error-return', 'func f() (err error) { return }'],
    ['error-return', 'func f() (int, error) { return load() }'],
    ['error-return', 'func f() (error, int) { return e, n }'],
    ['error-return', 'func f() error { g(e); panic(e) }'],
  ]);
});

describe('calls', () => {
  table([
    ['call-removal', 'var a = «bytes.ToLower(b)»', 'b'],
    ['call-removal', 'var a = «strings.Replace(b, c, d, 1)»', 'b'],
    ['call-removal', 'var a = «path.Clean(b)»', 'b'],
    ['call-removal', 'var a = 2 * «math.Abs(b - c)»', '(b - c)'],
    ['call-removal', 'var a, b = mystrings.Trim(c), slices.CompactFunc(d, e)'],
    ['call-removal', 'func f() { slices.Compact(a) }'],
    ['call-swap', 'var a = g(b.HasPrefix(c), b.ToUpper(), b.IsUpper(), b.Min(), b.Floor(), b.MinFunc(c))'],
    ['call-swap', 'var a = «min»(b, c)', 'max'],
    ['call-swap', 'func max(a, b T) T\nvar a = max(b, c)'],
    ['call-swap', 'func min(a, b T) T\nvar a = max(b, c)'],
    ['call-swap', 'func min(a, b T) T\nvar a = admin.«Before»(b)', 'After'],
    ['call-swap', 'var a = strings.\n\t\t«HasSuffix»(b, c)', 'HasPrefix'],
    ...[
      ['bytes', 'TrimPrefix', 'TrimSuffix'],
      ['strings', 'CutPrefix', 'CutSuffix'],
      ['strings', 'TrimLeft', 'TrimRight'],
      ['strings', 'TrimLeftFunc', 'TrimRightFunc'],
      ['strings', 'Index', 'LastIndex'],
      ['strings', 'IndexByte', 'LastIndexByte'],
      ['strings', 'IndexAny', 'LastIndexAny'],
      ['strings', 'IndexFunc', 'LastIndexFunc'],
      ['strings', 'ToUpper', 'ToLower'],
      ['bytes', 'ToLower', 'ToUpper'],
      ['unicode', 'ToUpper', 'ToLower'],
      ['unicode', 'IsUpper', 'IsLower'],
      ['math', 'Min', 'Max'],
      ['math', 'Floor', 'Ceil'],
      ['slices', 'Max', 'Min'],
      ['slices', 'MinFunc', 'MaxFunc'],
    ].map(([owner, name, other]): [string, string, string] => [
      'call-swap',
      `var a = ${owner}.«${name}»(b)`,
      other,
    ]),
  ]);
});

describe('branches and loops', () => {
  table([
    ['condition', 'func f() { for «ok()» { g() } }', 'false'],
    ['condition', 'func f() { for { g() }; for range a { g() } }'],
    ['condition', 'func f() { switch a { case b: g() } }'],
    ['condition', 'func f() { switch { case a, b: g() } }'],
    ['negated-condition', 'func f() { if «a» { g() } }', '!(a)'],
    ['loop-control', 'func f() { for { if a { «continue» } } }', 'break'],
    ['loop-control', 'func f() { L: for { switch { default: «break» L } } }', 'continue'],
    ['loop-control', 'func f() int { for { «continue» }; return 1 }', 'break'],
    ['loop-control', 'func f() { for { switch a { case 1: break } } }'],
    ['loop-control', 'func f() { for { switch a.(type) { case T: continue } } }'],
    ['loop-control', 'func f() { for { select { case <-a: break } } }'],
    ['loop-control', 'func f() { for { L: switch { default: break L } } }'],
    ['loop-control', 'func f() int { L: for { continue L } }'],
    ['block', 'func f() int { if a «{ return 1 }» else { return 0 } }', '{ return 0 }'],
    ['block', 'func f() int { if a «{ return 1 }»; return 2 }', '{}'],
    ['block', 'func f() int { «{ return 1 }» }', '{ return 0 }'],
    ['block', 'func f() int { for «{ g() }» }', '{}'],
    ['block', 'func f() { for «{ break }» }', '{}'],
    ['block', 'func f() { if a {} }'],
    ['switch-case', 'func f() { select { case <-a: «g(); h()»; default: break } }', ''],
    ['switch-case', 'func f() { switch a { case 1:\n default: «g()» } }', ''],
    ['switch-case', 'func f() int { select { default: «return 1» } }', 'return 0'],
    ['switch-case', 'func f() (int, bool) { switch a.(type) { default: «panic(a)» } }', 'return 0, false'],
  ]);
});

describe('statements and bodies', () => {
  table([
    ...['a = b', 'a++', 'a--', 'a <- b', 'go a()', '_ = a()', '_, a = b, c'].map(
      (statement): [string, string, string] => ['statement-removal', `func f() { «${statement}» }`, ''],
    ),
    ['statement-removal', 'func f() { _, _ = a, b }'],
    ['statement-removal', 'func f() { for a = 0; ; a++ {} }'],
    ['function-body', 'func (t T) f() «{ g() }»', '{}'],
    ['function-body', 'var f = func() string «{ return g() }»', '{ return "" }'],
    ['function-body', 'func f() bool «{ return true }»', '{ return false }'],
    ['function-body', 'func f() {}\nfunc g() { ; }\nfunc h() int { return 0 }\nfunc asm()'],
    ['return-value', 'func f() bool { return «g()» }', 'true', 'false'],
    ['return-value', 'func f() bool { return true }\nfunc g() bool { return false }'],
    ['return-value', 'func f() string { return "a" }\nfunc g() error { return e }'],
    ['return-value', 'func f() (int, error) { return g() }\nfunc g() (n int) { h(n); return }'],
  ]);
});

describe('values', () => {
  table([
    ['boolean', 'var a = «true»', 'false'],
    ['boolean', 'var a = «false»', 'true'],
    ['number', 'var a = «1.5»', '2.5'],
    ['number', 'const iotas = «1»', '2'],
    ['number', 'var _ = g(«1»)', '2'],
    ['number', 'var a T = g(«1»)', '2'],
    ['number', 'var _ T = g(1)\nfunc _() { g(1) }\nfunc f(a [2]int) {}'],
    ['string', 'var a = «""»', '"mutated"'],
    ['string', 'var a = «``»', '`mutated`'],
    ['unary', 'var a = «-b»', 'b'],
    ['unary', 'var a, b = !c, d ^ e'],
    ['update', 'func f() { a«--» }', '++'],
    ['assignment', 'func f() { a «^=» b }', '&='],
    ['assignment', 'func f() { a «&^=» b }', '&='],
    ['slice', 'var a = b[0:«2»]', ''],
    ['slice', 'var a = b[:«0»]', ''],
    ['slice', 'var a = b[1:2:3]'],
    ['array', 'var a = «[2]int{1}»', '[2]int{}'],
    ['array', 'var a = map[K][]int{k: «{1}»}', '{}'],
    ['array', 'var a = map[K]int{{1}: 2}'],
    ['array', 'var a = []int{}'],
    ['object', 'var a = «T{1}»', 'T{}'],
  ]);
});

describe('what a finding says', () => {
  it.each([
    [
      'error-return',
      'func f() error { return save() }',
      {
        description: 'the error of `save()` is dropped',
        hint: 'Test a case where `save()` fails, and check that its error is returned.',
        gap: 'input',
      },
    ],
    [
      'error-return',
      'func f() (int, error) { return 0, err }',
      {
        description: '`nil` is returned in place of `err`',
        hint: 'Test a case that returns `err` here, and check the error.',
        gap: 'input',
      },
    ],
    ['error-return', 'func f() error { return io.EOF }', { gap: 'assertion' }],
    [
      'call-removal',
      'var a = strings.\nTrimSpace(b)',
      {
        hint: 'Test a case where `TrimSpace` changes `b`, and check the result.',
        gap: 'input',
        anchor: `${HEAD}var a = strings.\n`.length,
      },
    ],
    [
      'slice',
      'var a = b[:n]',
      { hint: 'Test a case where `b[:n]` leaves something out at the end, and check the result.' },
    ],
    ['function-body', 'func f() int { return 1 }', { description: '`f` only returns `0`' }],
    [
      'function-body',
      'func (c *Cart[T]) f() T { return a }',
      { description: '`Cart.f` only returns the zero value' },
    ],
    ['function-body', 'func f() (T, error) { return g() }', { description: '`f` only returns zero values' }],
    ['function-body', 'var hook = func() { g() }', { definition: 'hook' }],
    ['number', 'var limit = 1', { definition: '' }],
    ['number', 'func f() { var inner = func() { g(1) }; inner() }', { definition: 'f' }],
    [
      'switch-case',
      'func f() { switch a { case 1, 2: g() } }',
      {
        description: 'the case for `1, 2` is emptied',
        hint: 'Test a case where `a` is `1, 2`, and check the result.',
      },
    ],
    [
      'switch-case',
      'func f() int { switch { default: return 1 } }',
      { description: 'the default case is emptied, leaving `return 0`' },
    ],
    ['block', 'func f() int { { return 1 } }', { description: 'this block is emptied, leaving `return 0`' }],
  ])('%s: %s', async (operator, code, expected) => {
    expect(await proposed(go, 'a.go', HEAD + code, operator)).toMatchObject([expected]);
  });

  it.each([
    ['error-return', 'func f() error { return newFault(a) }', [['newFault(a)']]],
    ['error-return', 'func f() error { return save(a) }', [undefined]],
    ['condition', 'func f() { if a { g() } else { h() } }', [['{ h() }'], ['{ g() }']]],
    ['condition', 'func f() { for a { g() } }', [['{ g() }']]],
    [
      'condition',
      'func f() { switch { case a, b: f(); case c: g(); default: h() } }',
      [['default: h()'], ['g()']],
    ],
  ])('%s in %s stands for the code that it keeps from running', async (operator, code, expected) => {
    const text = HEAD + code;
    const found = await proposed(go, 'a.go', text, operator);
    const skipped = found.map(({ bypasses }) => bypasses?.map(({ start, end }) => text.slice(start, end)));
    expect(skipped).toEqual(expected);
  });

  it.each([
    ['func f() error { return e }', true],
    ['func f() error { g(); return e }', false],
    ['func f() error { return save() }', false],
    ['func f() (int, error) { return 1, e }', false],
  ])('losing the error of %s is the same as emptying it: %s', async (code, isSame) => {
    const [{ yieldsTo }] = await proposed(go, 'a.go', HEAD + code, 'error-return');
    const twin = { operator: 'function-body', anchor: (HEAD + code).indexOf('{'), twin: true };
    expect(yieldsTo).toEqual(isSame ? [twin] : undefined);
  });
});
