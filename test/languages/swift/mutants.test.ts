import { describe, expect, it } from 'vitest';
import { swift } from '../../../src/languages/swift/index.js';
import { applyEdit } from '../../../src/model/source.js';
import { mutated, setAside } from '../../support/languages.js';

const mutantsOf = (operator: string, text: string) => mutated(swift, 'A.swift', text, operator);

describe('operators', () => {
  it.each([
    ['boundary', 'let a = b >= c', '>=', ['>']],
    ['boundary', 'for i in 0..<n {}', '..<', ['...']],
    ['arithmetic', 'let a = price + cart.tax()', '+', ['-']],
    ['negation', 'let a = !b.c(1)', '!', ['']],
    ['call-swap', 'let a = b && c.hasPrefix(d)', 'Prefix', ['Suffix']],
    ['index', 'let a = b[0] + c[key]', '0', ['1']],
    ['object', 'let a: [K: V] = [b: c]', '[b: c]', ['[:]']],
    ['branch-swap', 'let a = b < 1 ? c : d.e()', 'c : d.e()', ['d.e() : c']],
    ['operand-removal', 'let a = b?.c ?? 0', 'b?.c ?? 0', ['(b?.c)!', '0']],
    ['operand-removal', 'let a = b["c"] as? [D] ?? []', 'b["c"] as? [D] ?? []', ['(b["c"] as? [D])!']],
    [
      'condition',
      'if a < 1 && b == c {}',
      'a < 1 && b == c',
      ['true', 'false', 'true && b == c', 'a < 1 && true'],
    ],
    ['condition', 'guard a else { return }', 'a else', ['false else', 'true else']],
    ['condition', 'guard let a, a > 1 else { return }', 'a > 1', ['a > 1, false', 'true']],
    ['condition', 'a.filter { $0 > 1 }', '$0 > 1', ['(true || ($0 > 1))', '(false && ($0 > 1))']],
    ['statement-removal', 'func f() -> Int {\ntry save()\nreturn 1\n}', 'try save()', ['']],
    ['statement-removal', 'switch a {\ncase .b: c()\n}', 'c()', ['break']],
    ['function-body', 'func f() { a() }', '{ a() }', ['{}']],
    ['function-body', 'struct A { var b: [String: [Int]] { c } }', '{ c }', ['{ [:] }']],
    ['function-body', 'func f() -> [[A: B]] { return c }', 'c }', ['[] }']],
    ['return-value', 'func f() throws -> A? { return b }', 'b }', ['nil }']],
    ['block', 'func f() -> Int {\nif a { return 1 }\nreturn 2\n}', '{ return 1 }', ['{}']],
    ['switch-case', 'func f() { switch a {\ncase .b: c()\ndefault: break\n} }', 'c()', ['break']],
  ])('%s: %j', async (operator, text, before, after) => {
    expect(await mutantsOf(operator, text)).toEqual(after.map((each) => text.replace(before, () => each)));
  });

  it.each([
    ['arithmetic', 'func f(a: String) { g(a + b, c + "d" + e, [1] + h) }'],
    ['boundary', 'let a: Range<Int> = 0..<n'],
    ['statement-removal', 'func f() -> Int { g() }'],
    ['statement-removal', 'let a = b.map { c($0) }'],
    ['statement-removal', 'class A { init() {\nself.b = 1\nsuper.init()\n} }'],
    ['statement-removal', 'func f() {\nlet a: Int\na = 1\nguard a > 0 else { throw b }\nfatalError()\n}'],
    ['block', 'func f() -> Int { if a { return 1 } else { return 2 } }'],
    ['switch-case', 'func f() -> Int { switch a {\ncase .b: 1\ndefault: 2\n} }'],
    ['boolean', 'while true {}'],
    ['array', 'let a = [1]'],
    ['string', '@available(*, deprecated, message: "a") enum B: String { case c = "d" }'],
  ])('no %s in %j', async (operator, text) => {
    expect(await mutantsOf(operator, text)).toEqual([]);
  });

  it('can tell for each branch of an `#if` whether it is built', async () => {
    const text = 'let a = 1\n#if os(iOS)\nlet b = 2\n#else\nlet b = 3\n#endif\n';
    const parsed = await swift.parse({ path: 'A.swift', text, encoding: 'utf8' });
    const probes = parsed
      .candidates(new Set(['number']))
      .map(({ buildProbe }) => buildProbe && applyEdit(text, buildProbe));
    expect(probes).toEqual([
      undefined,
      expect.stringContaining('(iOS)\n#error('),
      expect.stringContaining('#else\n#error('),
    ]);
  });
});

describe('what is set aside', () => {
  it.each([
    ['print("a")', 'logging'],
    ['logger.debug("a \\(b + 1)")', 'logging'],
    ['a.reserveCapacity(2 * b)', 'capacity-hint'],
    ['assert(a > 0)', 'debug-assertion'],
    ['fatalError("a")', 'crash-message'],
    ['precondition(a > 0)', undefined],
  ])('%s', async (text, reason) => {
    expect(new Set((await setAside(swift, 'A.swift', text)).map(({ by }) => by))).toEqual(new Set([reason]));
  });

  it("heeds Muter's comments", async () => {
    const text =
      'let a = 1 // muter:skip\nlet b = 2\n// muter:skip\nlet c = 3\n// muter:disable\nlet d = 4\n// muter:enable\nlet e = 5\n';
    const found = await setAside(swift, 'A.swift', text);
    expect(found.filter(({ by }) => by === undefined).map(({ original }) => original)).toEqual(['2', '5']);
  });
});

it.each([
  ['Sources/Shop/Cart.swift', true],
  ['App/Cart.swift', true],
  ['Package.swift', false],
  ['Package@swift-5.9.swift', false],
  ['App/GiftPackage.swift', true],
  ['Tour.playground/Contents.swift', false],
  ['AppTests/Helper.swift', false],
  ['Tests/ShopTests/CartTests.swift', false],
])('%s is source: %s', (path, isSource) => {
  expect(swift.isSource({ path, text: '', encoding: 'utf8' })).toBe(isSource);
});
