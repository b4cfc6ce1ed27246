import { describe, expect, it } from 'vitest';
import { editTo, narrow, tokensOf } from '../../src/import/source/edits.js';
import { bracketedExpressions, widen, type Level } from '../../src/import/source/expressions.js';
import { languageOf, mask } from '../../src/import/source/mask.js';
import { Source } from '../../src/import/source/source.js';
import { editFromDiff } from '../../src/import/source/unified-diff.js';
import { applyEdit } from '../../src/model/source.js';
import { marked } from './support.js';

it.each([
  ['javascript', 'js cjs mjs jsx'],
  ['typescript', 'ts cts mts tsx'],
  ['kotlin', 'kt'],
  ['python', 'py'],
  ['rust', 'rs'],
  ['text', 'txt'],
  ...['cs', 'go', 'groovy', 'html', 'java', 'php', 'scala', 'svelte', 'vue'].map((name) => [name, name]),
])('knows %s by the extensions %s', (language, extensions) => {
  for (const extension of extensions.split(' ')) expect(languageOf(`a.b/c.${extension}`)).toBe(language);
});

it.each([
  ['javascript', 'a /* (\r\n) */ b // c\nd', 'a     \r\n     b     \nd'],
  ['javascript', `f("(\\"", '//', \`a\nb\`)`, 'f(""""", """", """"")'],
  ['javascript', 'x = /[/(]\\//; a / b / c', 'x = """"""""; a / b / c'],
  ['python', `a // b # c\n'''(\n''' + '#'`, 'a // b    \n"""""""" + """'],
  ['java', `f('(', """\n(""", "(")`, 'f(""", """""""", """)'],
  ['javascript', String.raw`f('\'(',/a/)`, 'f(""""",""")'],
  ['java', String.raw`f('\'', '\u0028')`, 'f("""", """""""")'],
  ['php', String.raw`f("a\"(", '\'(') /* ( */ // ((`, `f("""""", """"")${' '.repeat(14)}`],
  ['python', `"""a\n(\\""""`, '"'.repeat(11)],
  ['cs', 'f(@"a\\", b, """\n(""")', 'f(""""", b, """""""")'],
  ['go', 'f(`a\\`, b)', 'f("""", b)'],
  ['groovy', "f('''\n(''', 'abc')", 'f("""""""", """"")'],
  ['php', "#[A] # b\nf('a\n(', <<<T\n(\nT)", '#[A]    \nf(""""", """""""")'],
  [
    'rust',
    `fn f<'a>(b: &'a str) { g(r#"a"b"#, '(', "\n") }`,
    `fn f<'a>(b: &'a str) { g("""""""", """, """) }`,
  ],
])('masks the strings and comments of %s in %j', (language, text, code) => {
  expect(mask(text, language)).toBe(code);
});

it('keeps each operator, name and number in one token', () => {
  const tokens = 'größe $a 1.5e3 === != <=> >>>= ??= := << ** // && || ?? ++ -- -> => ?. :: ( !'.split(' ');
  const text = tokens.join(' ');
  expect(tokensOf(text, text).map((token) => token.text)).toEqual(tokens);
});

it.each([
  ['«a  <  b→a  <=  b»', '<', '<='],
  ['x; «f(a, b)→f(a)»', ', b', ''],
  ['«a b c→a c»', 'b ', ''],
  ['«a c→a b c»', '', 'b '],
  ['«a+b→a - b»', '+', ' - '],
  ['«f( a )→f(a)»', 'f( a )', 'f(a)'],
  ['«total→totals»', 'total', 'totals'],
  ['«a + a→a + a + a»', '', ' + a'],
  ['«f("a b")→f("a c")»', '"a b"', '"a c"'],
  ['f(`\n«a + b→a - b»\n`)', 'a + b', 'a - b'],
  ['f(`\n«a`, 1)→a`, 2)»', '1', '2'],
  ['«f(1, `a→f(2, `a»\nb`)', '1', '2'],
])('narrows %j to %j and %j', (text, old, fresh) => {
  const { source, ...edit } = marked(text);
  const { span, replacement } = narrow(source, edit);
  expect([source.slice(span), replacement]).toEqual([old, fresh]);
});

it.each([
  ['a\nb < c\nd\n', 'a\nb <= c\nd\n', 4, 5, '<='],
  ['\nab\n', '\nac\n', 1, 3, 'ac'],
  ['ab\nc', 'xb\nc', 0, 2, 'xb'],
  ['a\r\nb\r\nc', 'a\nb\nd', 6, 7, 'd'],
])('finds the edit from %j to %j', (text, mutated, start, end, replacement) => {
  const edit = editTo(new Source('a.js', text), { start: 0, end: text.length }, mutated);
  expect(edit).toEqual({ span: { start, end }, replacement });
});

it.each([
  ['x = a || f(b, c) «+» d[0] > e;', 'expression', 'a || f(b, c) + d[0] > e'],
  ['x = a || b «+» c > e && f;', 'logic', 'b + c > e'],
  ['return a < b «+» c == d;', 'comparison', 'b + c'],
  ['a - b «*» -c + d', 'product', 'b * -c'],
  ['f(a «+» b.in, c)', 'comparison', 'a + b.in'],
  ['if (ok) a «+» b', 'logic', 'a + b'],
  ['f(a) instanceof B «==» c', 'logic', 'f(a) instanceof B == c'],
  ['f(a) inside «==» c', 'logic', 'inside == c'],
  ['go()\na «+» b\n  .c +\n  d\ngo()', 'logic', 'a + b\n  .c +\n  d'],
  ['go()\n«a»\ngo()', 'logic', 'a'],
  ['{ go() } a «>» b { go() }', 'logic', 'a > b'],
  ['a «+» f(b', 'logic', 'a +'],
  ['a «==» {1: 2}', 'logic', 'a == {1: 2}', 'py'],
  ['a -> b «+» c', 'logic', 'b + c', 'java'],
  ['$a->b «+» $c', 'logic', '$a->b + $c', 'php'],
])('widens %j to the %s %j', (...[text, level, wide, extension]) => {
  const { source, span } = marked(text, extension);
  expect(source.slice(widen(source, span, level as Level))).toBe(wide);
});

it.each([
  ['a.js', 'f(a, g(b), [c]); h[0]', ['(a, g(b), [c])', '[0]']],
  ['a.js', 'f(() => { g(a) })', ['()', '(a)']],
  ['a.js', 'for (;;) a)', []],
  ['a.py', '({a: (b)}); {c}', ['({a: (b)})', '{c}']],
])('finds the brackets that hold only an expression in %s: %j', (path, text, expected) => {
  const source = new Source(path, text);
  expect(bracketedExpressions(source).map((span) => source.slice(span))).toEqual(expected);
});

describe('definitions', () => {
  it.each([
    ['go', 'func (c *Cart) Total() int {', 'Total'],
    ['rs', 'impl<T> Show for Cart<T> {', 'Cart'],
    ['rs', 'pub(crate) async fn total() {', 'total'],
    ['js', 'export function* total() {', 'total'],
    ['js', 'const total = async (a) => {', 'total'],
    ['js', 'total: function () {', 'total'],
    ['js', 'const total = (', 'total'],
    ['ts', '#total(a): number {', '#total'],
    ['java', 'static List<int[]> total(int a,', 'total'],
    ['py', 'async def total[T](a):', 'total'],
    ['py', 'total = lambda: define (a)', undefined],
    ['java', 'int total(int a);', undefined],
    ['java', 'return total(a,', undefined],
    ['java', 'void format(int a) {', 'format'],
    ['js', 'iffy(a) {', 'iffy'],
    ['js', 'total(a);', undefined],
    ['js', `function total() { ${'a(); '.repeat(60)}}`, undefined],
  ])('in .%s, %j names %s', (extension, line, name) => {
    expect(new Source(`a.${extension}`, line).definitionAt(0)?.name).toBe(name);
  });

  it.each([
    ['js', 'class A {\n  f() {\n    «a»;\n  }\n}', 'A.f', 'f() {\n    a;\n  }'],
    ['js', 'class A {\n  f() {\n  }\n  «a»;\n}\nb;', 'A', 'class A {\n  f() {\n  }\n  a;\n}'],
    ['rs', 'fn f(\n) -> T\nwhere\n{\n  «a»\n}\n \nb', 'f', 'fn f(\n) -> T\nwhere\n{\n  a\n}'],
    ['py', 'def f():\n  g(\n«a»)\nb', 'f', 'def f():\n  g(\na)'],
    ['py', 'def f():\n  b + \\\n«a»\nb', 'f', 'def f():\n  b + \\\na'],
    ['py', 'def e():\n  pass\n«d»ef f():\n \n  a', 'f', 'def f():\n \n  a'],
  ])('in .%s, %j is in %s', (extension, text, name, whole) => {
    const { source, span } = marked(text, extension);
    const definition = source.definitionAt(span.start)!;
    expect([definition.name, source.slice(definition)]).toEqual([name, whole]);
    expect(source.definitionAt(definition.end)?.name).not.toBe(name);
  });
});

describe("another machine's text", () => {
  it.each([
    ['a\r\nb \r\n', '\uFEFFa\nb', undefined],
    ['a = "é" \n', 'a = "\uFFFD"\n', undefined],
    ['a = "é"', 'a = "è"', 1],
    ['a = "é"', 'b = "\uFFFD"', 1],
    ['a\n b', 'a\nb', 2],
    ['a\nb', 'a', 2],
    ['a', 'a\nb', 2],
  ])('%j was seen as %j, and differs on line %s', (text, seen, line) => {
    const check = expect(() => new Source('a.js', text).expect(seen));
    if (line) check.toThrow(`line ${line} differs`);
    else check.not.toThrow();
  });

  it('has columns that count code points, and none outside its lines', () => {
    const offsetOf = (line: number, column: number) =>
      new Source('a.rs', 'a\n😀b').offsetOf({ line, column });
    expect([offsetOf(1, 0), offsetOf(1, 2), offsetOf(2, 2), offsetOf(2, 3)]).toEqual([0, 1, 4, 5]);
    for (const [line, column] of [
      [0, 1],
      [3, 1],
      [2, 4],
    ])
      expect(() => offsetOf(line, column)).toThrow(`line ${line} differs`);
  });

  it.each([0, 2, 3])('has no mutant on line %i, where there is no code', (line) => {
    const source = new Source('a.js', 'a;\n// b\n');
    expect(source.mutatedLine(1)).toEqual({ start: 0, end: 2 });
    expect(() => source.mutatedLine(line)).toThrow(`there is no code on line ${line}`);
  });
});

describe('a diff', () => {
  const patched = (diff: string, text = 'a\nb\nc\n') => {
    const edit = editFromDiff(new Source('a.go', text), diff);
    return edit && applyEdit(text, edit);
  };

  it.each([
    ['--- a\n+++ b\n@@ -1,3 +1,3 @@\n a\n-b\n+x\n c\n-- the end\n', 'a\nx\nc\n'],
    ['@@ -2 +2 @@\r\n-b\r\n+x\r\n+more', 'a\nx\nc\n'],
    ['@@ -1,0 +2,2 @@\n+x\n+y', 'a\nx\ny\nb\nc\n'],
    ['@@ -1,2 +0,0 @@\n-a\n-b\n-more', 'c\n'],
    ['@@ -1,3 +1,3 @@\n-a\n+x\n b\n-c\n+y', 'x\nb\ny\n'],
    ['@@ -1 +1 @@\n-a\n+x\n@@ -3 +3 @@\n-c\n+y', 'x\nb\ny\n'],
    ['@@ -1,3 +1,3 @@\n-a\n+  a\n b\n-c\n+y', 'a\nb\ny\n'],
    ['@@ -1 +1 @@\n-a\n+x\n@@ -2 +2 @@\n-b\n+  b\n@@ -3 +3 @@\n-c\n+y', 'x\nb\ny\n'],
    ['@@ -1 +1 @@\n-a\n+  a', '  a\nb\nc\n'],
    ['@@ -1,3 +1,3 @@\n a\n', undefined],
    ['- no hunk', undefined],
  ])('%j gives %j', (diff, expected) => {
    expect(patched(diff)).toBe(expected);
  });

  it('adds no line break to a file that ends without one', () => {
    expect(patched('@@ -2 +2,2 @@\n-b\n\\ No newline at end of file\n+x\n+y', 'a\nb')).toBe('a\nx\ny');
  });

  it.each([
    ['@@ -1,2 +1,2 @@\n x\n-b\n+y', 1],
    ['@@ -1,2 +1,2 @@\n a\n-x\n+y', 2],
    ['@@ -12 +12 @@\n-\n+y', 12],
  ])('%j is of another text', (diff, line) => {
    expect(() => patched(diff)).toThrow(`line ${line} differs`);
  });
});
