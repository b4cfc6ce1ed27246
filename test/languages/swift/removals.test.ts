import { describe, expect, it } from 'vitest';
import { edits, originals } from './support.js';

describe('a statement', () => {
  it.each([
    [
      'func f() {\nlet a = g()\nb = a\ntry await h()\nawait i\nthrow e\n}',
      ['b = a', 'try await h()', 'throw e'],
    ],
    ['func f() {\ntry a = b\n}', ['try a = b']],
    ['func f() -> Void { g() }', ['g()']],
    [
      'func f() {\nonexit(1)\nexitRoom()\ng(Text("a"))\ng(self.init)\n}',
      ['onexit(1)', 'exitRoom()', 'g(Text("a"))', 'g(self.init)'],
    ],
    ['func f() -> Int {\ng()\nh()\n}', []],
    ['class A { init() {\ntry? self.init(a)\n} }', []],
    [
      'func f() -> Int {\nvar a = 0 {\nwillSet { g() }\ndidSet { h() }\n}\nclass B { deinit { i() } }\n}',
      ['g()', 'h()', 'i()'],
    ],
    ['func f() {\nText("a")\nTask {}\nexit(1)\n}', ['Task {}']],
    ['func f() -> Int {\ng()\nh { return 1 }\nfunc i() { return }\n}', []],
    ['func f() {\nlet a = if b { g() } else { h() }\n}', []],
    ['func f() {\na = switch b {\ndefault: g()\n}\nreturn\n}', ['a = switch b {\ndefault: g()\n}']],
    ['func f() -> Int {\nreturn switch b {\ndefault: g()\n}\n}', []],
    ['let a = if b { {\ng()\nh()\n} } else { c }', ['g()', 'h()']],
    ['let a = b { if c { g() } }', ['g()']],
    ['let a = b { if c { g() } else { h() } }', []],
    ['let a = b { for c in d { g() } }', ['g()']],
    ['let a = b { while c { g() } }', ['g()']],
    ['let a = b { do { g() } }', ['g()']],
    ['class A { init() {\nb = 1\nb += 1\nc.d = 2\ng()\ntry self.init(e)\n} }', ['b += 1', 'c.d = 2', 'g()']],
    ['func f() {\nlet a: Int\nvar b = 0\na = 1\nb = 2\nc = 3\n}', ['b = 2', 'c = 3']],
    ['class A {\ndeinit { g() }\nvar b = 0 {\nwillSet { h() }\ndidSet { i() }\n}\n}', ['g()', 'h()', 'i()']],
    ['var a: Int {\nget { g() }\nset { h() }\n}', ['h()']],
  ])('can go in %j: %j', async (text, removed) => {
    expect(await originals(text, 'statement-removal')).toEqual(removed);
  });

  it.each([
    ['func f() { g(); h() }', ['g() → do {}', 'h() →']],
    ['func f() {\ng()\nh(); i()\n}', ['g() →', 'h() → do {}', 'i() →']],
    ['let a = b { c = 1 }', ['c = 1 → do {}']],
    ['let a = b {\ng()\nh()\n}', ['g() → do {}', 'h() → do {}']],
    ['let a = b {\ng()\nh()\ni()\n}', ['g() →', 'h() →', 'i() →']],
    ['switch a {\ndefault:\ng()\nh()\n}', ['g() →', 'h() →']],
  ])('leaves behind what must stand there in %j', async (text, expected) => {
    expect(await edits(text, 'statement-removal')).toEqual(expected);
  });
});

it.each([
  ['func f() { do { g() } catch { h() } }', ['{ g() }', '{ h() }']],
  ['func f() { repeat { g() } while a }', ['{ g() }']],
  ['var a = 0 {\nwillSet { g() }\ndidSet { h() }\n}', ['{ g() }', '{ h() }']],
  ['func f() { if a {} }', []],
  ['func f() { guard a else { g() } }', []],
  ['func f() { if a { return } else { g() } }', ['{ return }', '{ g() }']],
  ['func f() -> Int {\nif a { g() } else { fatalError() }\nreturn 1\n}', ['{ g() }']],
  [
    'func f() -> Int {\nfor a in b { return 1 }\nwhile c { return 2 }\nreturn 3\n}',
    ['{ return 1 }', '{ return 2 }'],
  ],
  ['func f() -> Int { while true { return 1 } }', []],
  ['func f() { guard a else { if b { return } else { throw c } } }', []],
  ['func f() { guard a else {\nif b { return }\nthrow c\n} }', ['{ return }']],
  ['func f() {\nlet a: Int\nif b { a = 1 } else { return }\n}', []],
  ['func f() {\nlet a: Int\na = 1\nif b { g() } else { return }\n}', ['{ g() }', '{ return }']],
  ['if a { func f() -> Int { do { return 1 } } }', ['{ func f() -> Int { do { return 1 } } }']],
])('the blocks that can be emptied in %j', async (text, emptied) => {
  expect(await originals(text, 'block')).toEqual(emptied);
});

describe('a body', () => {
  it.each([
    ['func f() -> () { g() }', ['{ g() } → {}']],
    ['func f() {}', []],
    ['func f() -> Int { return  0 }', []],
    ['var a:Int { b }', ['b → 0']],
    ['func f() -> Int { fatalError() }', []],
    ['func f() -> Int { exit(1); g() }', ['{ exit(1); g() } → { return 0 }']],
    ['func f() -> Bool { return true }', ['return true → return false']],
    [
      'func f() -> Bool { true; g() }',
      ['{ true; g() } → { return false }', '{ true; g() } → { return true }'],
    ],
    ['var a: Int {\nget { b }\nset { g() }\n}', ['b → 0', '{ g() } → {}']],
    ['struct A { subscript(i: Int) -> String { b } }', ['b → ""']],
    ['class A { init() { g() } }', []],
  ])('in %j', async (text, expected) => {
    expect(await edits(text, 'function-body')).toEqual(expected);
  });

  it.each([
    ['UInt8', ['0']],
    ['Data', ['Data()']],
    ['Set<A>', ['[]']],
    ['Array<Set<A>>', ['[]']],
    ['[(a: A, b: B)]', ['[]']],
    ['Dictionary<A, B>', ['[:]']],
    ['((A) -> B)?', ['nil']],
    ['(A) -> B?', []],
    ['Cart', []],
    ['Interval', []],
    ['BigInt', []],
    ['[Cart]', ['[]']],
    ['[A].Index', []],
    ['() -> Void', []],
    ['@Sendable () -> Void', []],
  ])('of the type `%s` returns %j', async (type, values) => {
    expect(await edits(`func f() -> ${type} { a }`, 'function-body')).toEqual(
      values.map((each) => `a → ${each}`),
    );
  });
});

it.each([
  ['func f() -> Int { return a }', ['a → 0']],
  ['func f() -> Int { throw a }', []],
  ['func f() -> Int { g { return a } }', []],
  ['func f() { return }', []],
])('the returned values that change in %j', async (text, expected) => {
  expect(await edits(text, 'return-value')).toEqual(expected);
});
