import { describe, expect, it } from 'vitest';
import { applyEdit } from '../../../src/model/source.js';
import { edits, originals, proposals } from './support.js';

it.each([
  ['arithmetic', 'g(a &+ b, a &- b, a &* b)', ['&+ → &-', '&- → &+', '&* → /']],
  ['assignment', 'n += 1\ntext += "a"\nitems -= b', ['+= → -=', '-= → +=']],
  ['boundary', 'g(a[0...n], h(0...n))', ['... → ..<']],
  [
    'boolean',
    'if true {}\nrepeat {} while true\nwhile false {}\ng(false)',
    ['true → false', 'false → true', 'false → true'],
  ],
  ['negated-condition', 'if a {}\nif let b {}\nif c, d {}', ['a → !(a)']],
  ['condition', 'while a {}\nrepeat {} while b\nwhile true {}', ['a → false', 'b → false']],
  ['condition', 'for a in b where c {}', ['c → true', 'c → false']],
  ['condition', 'func f<A>() where A: B {}', []],
  ['condition', 'if #available(iOS 1, *) {}', []],
  [
    'condition',
    'if #available(iOS 1, *), a {}',
    ['#available(iOS 1, *), a → #available(iOS 1, *), a, false', 'a → true'],
  ],
  ['condition', 'if let a = b {}', ['let a = b → let a = b, false']],
  ['condition', 'if a, b {}', ['a, b → true', 'a, b → false', 'a → true', 'b → true']],
  ['condition', 'g { if try h($0) { i($0) } }', ['try h($0) → true', 'try h($0) → false']],
  ['condition', 'g { if $0, b { i($0) } }', ['$0, b → true', '$0, b → false', '$0 → true', 'b → true']],
  ['operand-removal', 'g(a ?? nil, a || b, a.b ?? .c)', ['a.b ?? .c → a.b!']],
  ['number', 'g(1.5, a.0)', ['1.5 → 2.5']],
  ['string', 'g("""\na\n""", #"b"#)', ['"""\na\n""" → ""', '#"b"# → ""']],
  ['array', 'g([1], [], [a: b])\nc = [2]\nlet d = ([3], 4)', ['[1] → []', '[2] → []']],
  ['array', 'func f() -> [A] { return [a] }\nvar b: [A] { [c] }\ng { [d] }', ['[a] → []', '[c] → []']],
  ['index', 'g(a[i], a[n - 1], a[0, 1], h(0), a[])', ['i → i + 1', 'n - 1 → (n - 1) + 1']],
  ['index', 'g(a[10], a[hi], a[0..<1])', ['10 → 11']],
  ['unary', 'g(-a, a!, -b * c)', ['-a → a', '-b → b']],
  ['condition', 'do {} catch let a where b {}', []],
  ['condition', 'while true, a {}', ['true, a → false', 'a → true']],
  ['operand-removal', 'g(a ?? [].b)', ['a ?? [].b → a!', 'a ?? [].b → [].b']],
  ['operand-removal', 'g(a ?? b as C)', ['a ?? b as C → a!', 'a ?? b as C → b as C']],
  ['statement-removal', 'func f() { a.b[c + 1] = d }', ['a.b[c + 1] = d →']],
  ['string', '#warning("a")\nlet b = "#if c"', ['"#if c" → ""']],
  ['arithmetic', 'let a = "#if b", c = d - 1', ['- → +']],
  [
    'call-swap',
    'g(min(a, b), floor(a), a?.max(), min[a], a.floor())',
    ['min → max', 'floor → ceil', 'max → min'],
  ],
])('%s in %j', async (operator, text, expected) => {
  expect(await edits(text, operator)).toEqual(expected);
});

it.each([
  ['uppercased', 'lowercased'],
  ['firstIndex', 'lastIndex'],
  ['dropFirst', 'dropLast'],
  ['removeFirst', 'removeLast'],
  ['union', 'intersection'],
  ['isSubset', 'isSuperset'],
])('the methods `%s` and `%s` change places', async (one, other) => {
  expect(await edits(`g(a.${one}(), a.${other}())`, 'call-swap')).toEqual([
    `${one} → ${other}`,
    `${other} → ${one}`,
  ]);
});

it.each([
  '@Clamped(1) var a: Int',
  'let a: @Sized(1) () -> Void',
  'enum A: Int { case b = 1 }',
  'protocol A { func b(c: Int = 1) }',
  '#Preview { A(b: 1) }',
  'struct A: PreviewProvider { let b = 1 }',
  'switch a {\ncase 1: break\n}',
  'if #available(iOS 1, *) {}',
])('the number in %j stays', async (text) => {
  expect(await originals(`${text}\nstruct Z: View { let z = 2 }`, 'number')).toEqual(['2']);
});

describe("expressions group as Swift's precedence says", () => {
  it.each([
    ['a + b * c - d', ['a + b * c - d', 'a + b * c', 'b * c']],
    ['a << b * c >> d', ['a << b * c >> d']],
    ['-a * b.c! + d', ['-a * b.c! + d', '-a * b.c!']],
    ['try a + b * c', ['a + b * c', 'b * c']],
    ['a * b as C + d', ['a * b as C + d', 'a * b']],
    ['a * b <> c ? d * e : f * h', ['a * b', 'd * e', 'f * h']],
    ['a * b.c(d * e + f)', ['a * b.c(d * e + f)', 'd * e + f', 'd * e']],
  ])('the sums and products of `%s`', async (expression, expected) => {
    const found = await proposals(`let z = ${expression}`, 'arithmetic');
    expect(found.map(({ subject }) => subject)).toEqual(expected);
  });

  it.each([
    ['a ?? b ?? c', ['a!', 'b ?? c', 'b!', 'c']],
    ['a ?? b + c > d', ['a!', 'b + c']],
    ['a ?? b ..< c', ['a!', 'b ..< c']],
    ['a ?? b <> c', ['a!', 'b']],
    ['a || b ?? c && d', ['b!', 'c']],
  ])('the fallbacks of `%s`', async (expression, expected) => {
    const found = await proposals(`let z = ${expression}`, 'operand-removal');
    expect(found.map(({ replacement }) => replacement)).toEqual(expected);
  });

  it.each([
    ['z = a || b && c ? d : e', ['a || b && c']],
    ['z = a ? b : c ? d : e', ['a', 'c']],
    ['z = a && b as C ? d : e', ['a && b as C']],
    ['z = await a ? b : c', ['a']],
    ['z = a is B && c <> d ? e : f', ['a is B && c <> d']],
  ])('the conditions of `%s`', async (text, expected) => {
    expect(await originals(text, 'negated-condition')).toEqual(expected);
  });

  it('`&&` binds more tightly than `||`, and that than an unknown operator', async () => {
    const found = await proposals('z = y <> a || b && c is D', 'logical');
    expect(found.map(({ subject }) => subject)).toEqual(['a || b && c is D', 'b && c is D']);
  });
});

describe('a `+` becomes `-` only where it adds numbers', () => {
  const DECLARED =
    'func f(s: inout String, list: [Int], items: Int, size: DataSize) {}\nvar t = "", rows = 0\n';

  it.each([
    'a + ("b")',
    'a + String(b) + 1',
    'a + (b ?? "")',
    'a + (b ? c : [d])',
    'a + s',
    'a + list',
    'a + t',
    'a + b.title',
    'a + b.joined()',
    'a + b + "c"',
    'a + b.rowViews',
    'title + toInt(a)',
    'title + Interval(a)',
    'a + daysText',
  ])('not in `%s`', async (expression) => {
    expect(await originals(`${DECLARED}g(${expression})`, 'arithmetic')).toEqual([]);
  });

  it.each([
    'a + b',
    'a + list[0]',
    'title + 1',
    'title + 1.5',
    'title + (a << b)',
    'title + Double(a)',
    'title + a.count',
    'title + items',
    'title + rows',
    'a + seconds',
    'a + (b ?? 0)',
    'a + b << title',
    'title - a',
    'a + b == "c"',
    'a + nameWidth',
    'a + radius',
    'a + ByteArray(b)',
    'a + DataSize(b)',
    'a + size',
  ])('but in `%s`', async (expression) => {
    expect(await originals(`${DECLARED}g(${expression})`, 'arithmetic')).toHaveLength(1);
  });
});

it.each([
  ['g { $0 ?? 1 }', ['$0 ?? 1 → ($0)!']],
  ['g { $1 ?? $0 }', ['$1 ?? $0 → ($1)!']],
  ['g { h($0 ?? 1, $0) }', ['$0 ?? 1 → ($0)!', '$0 ?? 1 → 1']],
  ['g { h($0, $1 ?? 1) }', ['$1 ?? 1 → ($1)!']],
  ['g { h($1, $0 ?? 1) }', ['$0 ?? 1 → ($0)!', '$0 ?? 1 → 1']],
  ['g { h($0 ?? 1, { $0 }) }', ['$0 ?? 1 → ($0)!']],
  ['g { h({ $0 }) ?? 1 }', ['h({ $0 }) ?? 1 → (h({ $0 }))!', 'h({ $0 }) ?? 1 → 1']],
  ['h({ $0 }) ?? 1', ['h({ $0 }) ?? 1 → (h({ $0 }))!', 'h({ $0 }) ?? 1 → 1']],
])('a closure goes on naming its last argument in `%s`', async (text, expected) => {
  expect(await edits(text, 'operand-removal')).toEqual(expected);
});

describe('`#if`', () => {
  it.each([
    ['func f() {\n#if A\ng()\n#else\nh()\n#endif\n}', 1],
    ['#if A\nfunc f() {\n#else\n}\n#endif', 0],
    ['#if A\nfunc f() {\ng()\n#endif\n#if B\n}\n#endif', 0],
    ['func f() {\ng()\n#if A\n}\n#endif', 0],
  ])('is removed whole or not at all in %j', async (text, count) => {
    expect(await proposals(text, 'function-body')).toHaveLength(count);
  });

  it('is probed in the innermost branch around the code', async () => {
    const text = '#if A\n#if B\ng(1)\n#elseif C\ng(2)\n#endif\ng(3)\n#endif\ng(4)\n';
    const probed = (await proposals(text, 'number')).map(
      ({ buildProbe }) => buildProbe && /(.*)\n#error\(/.exec(applyEdit(text, buildProbe))?.[1],
    );
    expect(probed).toEqual(['#if B', '#elseif C', '#if A', undefined]);
  });
});
