import { describe } from 'vitest';
import { table } from './mutating.js';

// A row with no replacement has no mutant.

describe('a mutant leaves no variable unused', () => {
  table([
    ['statement-removal', 'func f() { var a, b int; «h(a, b)» }', '_, _ = a, b'],
    ['statement-removal', 'func f() { var (\n a int\n); «h(a)» }', '_ = a'],
    ['statement-removal', 'func f() { größe := g(); «h(größe)» }', '_ = größe'],
    ['statement-removal', 'func f() { for a := 0; ; { «h(a)» } }', '_ = a'],
    ['statement-removal', 'func f() { select { case a := <-c: «h(a)» } }', '_ = a'],
    ['statement-removal', 'func f() { L: a := g(); «h(a)»; goto L }', '_ = a'],
    ['statement-removal', 'func f() { a := g(); «h(map[T]int{a: 1})» }', '_ = a'],
    ['statement-removal', 'func f() T { a := g(); «h(a)»; return T{a: 1} }', '_ = a'],
    ['statement-removal', 'func f() { a := g(); «h(a)»; for a = range b {} }', '_ = a'],
    ['statement-removal', 'func f() { a := g(); «h(a)»; a, b := g(); return b }', '_ = a'],
    ['statement-removal', 'func f() { a := g(); «a += 1» }', '_ = a'],
    ['statement-removal', 'func f() int { a := g(); «h(a)»; { a := 1; return a } }', '_ = a'],
    ['block', 'func f() { if a := g(); b «{ a := a; h(a) }» }', '{ _ = a }'],
    ['block', 'func f() int { if a := g(); b «{ return a }» else { return 0 } }', '{ _ = a; return 0 }'],
    ['switch-case', 'func f() int { a := g(); switch { default: «return a» } }', '_ = a; return 0'],
    ['condition', 'func f() { if a := g(); «a» {} }', 'true || a', 'false && a'],
    ['condition', 'func f() { for a := g(); «h(a || b)»; {} }', 'false && (h(a || b))'],
    [
      'condition',
      'func f(b bool) { if a := g(); «a && b» {} }',
      'true || a && b',
      'false && a && b',
      '(true || a) && b',
      'a && true',
    ],
    ['return-value', 'func f() int { a := g(); «return a» }', '_ = a; return 0'],
    ['error-return', 'func f() error { a := g(); «return save(a)» }', '_ = save(a); return nil'],
    ['slice', 'func f() { n := g(); «h(b.n[:n])» }', '_ = n; h(b.n[:])'],
    ['call-removal', 'func f() { a := g(); «h(strings.Trim(b.a, a))» }', '_ = a; h(b.a)'],
    ['call-removal', 'func f() { a := g(); «h(strings.Trim("x\\" a", a))» }', '_ = a; h("x\\" a")'],
    ['call-removal', 'func f() { a := g(); «h(strings.Trim(`x a`, a))» }', '_ = a; h(`x a`)'],
    ['call-removal', "func f() { a := g(); «h(strings.Trim(i('a'), a))» }", "_ = a; h(i('a'))"],
    ['call-removal', 'func f() { a := g(); «h(strings.Trim(i( // an a\n), a))» }', '_ = a; h(i( // an a\n))'],
    ['call-removal', 'func f() { a := g(); «h(strings.Trim(i(/* a */), a))» }', '_ = a; h(i(/* a */))'],
    ['call-removal', 'func f() { ab1 := g(); h(«strings.Trim(i("x", ab1, "y"), c)») }', 'i("x", ab1, "y")'],
    ['array', 'func f() { if a := g(); h([]T{a}) {} }'],
  ]);
});

describe('what may be unused is left so', () => {
  table([
    ['statement-removal', 'func f(a int, b ...int) { «h(a, b)» }', ''],
    ['statement-removal', 'func f() { const a = 1; «h(a)» }', ''],
    ['statement-removal', 'var a int\nfunc f() { «h(a, f)» }', ''],
    ['statement-removal', 'func f() int { a := g(); «h(a)»; return a }', ''],
    ['statement-removal', 'func f() { a := g(); «h(a)»; switch a := a.(type) { default: return a } }', ''],
    ['block', 'func f() { if b «{ a := g(); h(a) }» }', '{}'],
    ['block', 'func f() { if b «{ L: goto L }» }', '{}'],
  ]);
});

describe('a mutant leaves no import or label unused', () => {
  table([
    ['statement-removal', 'import "fmt"\nfunc f() { «fmt.Println(1)» }', '_ = fmt.Println'],
    [
      'statement-removal',
      'import "fmt"\nfunc f() { «h(fmt.Stringer.String)» }',
      'if false { h(fmt.Stringer.String) }',
    ],
    [
      'statement-removal',
      'import "errors"\nfunc f() { «errors.AsType(e)» }',
      'if false { errors.AsType(e) }',
    ],
    ['statement-removal', 'import "x/catalog"\nfunc f() { «catalog.Add()» }', 'if false { catalog.Add() }'],
    ['statement-removal', 'import run "os/exec"\nfunc f() { «run.Do()» }', 'if false { run.Do() }'],
    ['statement-removal', 'import xy "os/exec"\nfunc f() { «exec.Do()» }', ''],
    ['statement-removal', 'import "x/go-cmp"\nfunc f() { «gocmp.Do()» }', 'if false { gocmp.Do() }'],
    ['statement-removal', 'import "os"\nfunc f() { «h(os.File{})» }', 'if false { h(os.File{}) }'],
    ['statement-removal', 'import "os"\nfunc f(a os.File) { «os.Exit(1)» }', ''],
    ['statement-removal', 'import "os"\nfunc f(os T) { «os.Exit(1)» }', ''],
    ['statement-removal', 'import "os"\nfunc f() { «a.Do(s)» }', ''],
    ['function-body', 'import "fmt"\nfunc f() int «{ return fmt.Sscan() }»', '{ _ = fmt.Sscan; return 0 }'],
    ['function-body', 'import "os"\nfunc f() «{ os.Exit(1) }»', '{ return;  os.Exit(1) }'],
    [
      'switch-case',
      'import "os"\nfunc f() { switch { case a: «os.Exit(1); fallthrough»; default: } }',
      'if false { os.Exit(1);  }',
    ],
    ['switch-case', 'func f() { K: for { L: for { switch { default: «break L» }; break L }; break K } }', ''],
    [
      'switch-case',
      'func f() { K: for { L: for { switch { default: «break L» } }; break K } }',
      'if false { break L }',
    ],
    ['array', 'import "os"\nfunc f() { «h([]T{os.Args})» }', 'if false { h([]T{os.Args}) }; h([]T{})'],
    ['array', 'import "os"\nfunc f() { «a = []T{os.Args}» }', 'if false { a = []T{os.Args} }; a = []T{}'],
    [
      'return-value',
      'import "os"\nfunc f() int { «return os.Getpid()» }',
      'if false { return os.Getpid() }; return 0',
    ],
    ['array', 'import "os"\nfunc f() { a := []T{os.Args}; h(a) }'],
    ['array', 'import "os"\nvar a = []T{os.Args}'],
  ]);
});

describe('no constant divides by zero or shifts by less', () => {
  table([
    ['arithmetic', 'var a = b * 0.0'],
    ['arithmetic', 'var a = b «*» 10', '/'],
    ['arithmetic', 'var a = b «*» 0.5', '/'],
    ['arithmetic', 'var a = b «-» 0', '+'],
    ['assignment', 'func f() { a *= 0 }'],
    ['arithmetic', 'const n = 2\nfunc f() { a /= (n * -3) }'],
    ['arithmetic', 'func f() { a %= 2 * time.Second }'],
    ['arithmetic', 'func f() { a /= 2 * time.Millisecond }'],
    ['arithmetic', "func f() { a /= (1.5) * 'a' }"],
    ['arithmetic', 'func f(n int) { a /= n «*» 3 }', '/'],
    ['arithmetic', 'func f() { a /= 2 «*» time.Seconds }', '/'],
    ['arithmetic', 'func f() { a /= g(2 «*» 3) }', '/'],
    ['arithmetic', 'func f() { a /= 2 «-» 3 }', '+'],
    ['arithmetic', 'func f() { a += 2 «*» 3 }', '/'],
    ['bitwise', 'var a = b / (1 << 10)'],
    ['bitwise', 'var a = (1 «<<» 10) / b', '>>'],
    ['unary', 'var a, b = c << -n, c >> -n'],
    ['unary', 'var a = «-c» << n', 'c'],
    ['unary', 'var a = c * «-n»', 'n'],
  ]);
});

describe('no key or case is there twice', () => {
  table([
    ['number', 'var a = map[int]T{1: x, «2»: y}', '3'],
    ['string', 'var a = map[string]T{"a": x, «""»: y}', '"mutated"'],
    ['unary', 'func f() { switch a { case -1, 1: } }'],
    ['number', 'func f() { switch a { case -1:\n case -«2»: } }', '3'],
    ['boolean', 'func f() { switch { case «true, false»: } }', 'false, false', 'true, true'],
    ['number', 'var a = map[int]int{«2: 1»}', '3: 1', '2: 2'],
  ]);
});
