import { describe, expect, test } from 'vitest';
import { edits, proposals } from './support.js';

const valuesIn = async (text: string) =>
  (await proposals(text, 'function-body')).map(({ replacement }) => replacement.replace(/^\{ | \}$/g, ''));

describe("a function's values", () => {
  test.each([
    ['()', ['{}']],
    ['char', ["'x'"]],
    ['f32', ['0.0', '1.0']],
    ['f64', ['0.0', '1.0']],
    ['libc::c_int', ['0', '1']],
    ['String', ['String::new()', 'String::from("mutated")']],
    ['HashMap<u8, Row>', ['Default::default()']],
    ["&'static bool", ['&false', '&true']],
    ['&mut [u8]', ['&mut []']],
    ['[u8; N]', ['[0; N]', '[1; N]']],
    ['(bool,)', ['(false,)']],
    ['Option<Row>', ['None']],
    ['Result<(), Error>', ['Ok(())']],
    ['APIResult<char>', ["Ok('x')"]],
    ["ParseResult<'a, bool>", ['Ok(false)', 'Ok(true)']],
    ['Box<char>', ["Box::new('x')"]],
    ['Rc<char>', ["Rc::new('x')"]],
    ['sync::Arc<char>', ["sync::Arc::new('x')"]],
    ["Cow<'a, str>", ['Cow::Borrowed("")']],
    ['cmp::Ordering', ['cmp::Ordering::Equal']],
    ['Poll<()>', ['Poll::Ready(())']],
    ["impl ExactSizeIterator<Item = u8> + '_", ['core::iter::empty()']],
    ['impl Iterator<Item = std::fs::File>', ['std::iter::empty()']],
  ])('of the type `%s`', async (type, values) => {
    expect(await valuesIn(`fn f() -> ${type} { g() }`)).toEqual(values);
  });

  test.each([
    '&mut u8',
    '&String',
    '&[u8; 2]',
    '[String; 2]',
    '(u8, Row)',
    'Box<[u8]>',
    'Box<dyn Fn() -> fmt::Result>',
    '*const libc::c_char',
    "Cow<'a, [u8]>",
    'Cow',
    'TestResult',
    'IResult<u8, u8>',
    'TryLockResult<u8>',
    'Wrapper<u8>',
    'constructor',
    'Menu8',
    'u8x16',
    'MyDuration',
    'HashMapEntry',
    'impl Display',
    'impl Iterator<Item = impl Display>',
  ])('are unknown for `%s`', async (type) => {
    expect(await valuesIn(`fn f() -> ${type} { g() }`)).toEqual([]);
  });

  test.each([
    ['impl T for char { fn f() -> Self { g() } }', ["'x'"]],
    ['impl T for A { const B: u8 = 1; type C = u8; type B = char; fn f() -> Self::B { g() } }', ["'x'"]],
    ['trait T { type B; fn f() -> Self::B { g() } fn h() -> Self { g() } fn i() -> u8; }', []],
    ['mod m { type A = char; fn f() -> A { g() } }', ["'x'"]],
    ['type A = char; fn f() -> other::A { g() }', []],
    ['impl T for B { type A = char; } fn f() -> A { g() }', []],
    ['fn e() -> ! { type A = char; g() } fn f() -> A { g() }', []],
    ['type A = Box<A>; fn f() -> A { g() }', []],
    ['type Result<T> = io::Result<T>; fn f() -> Result<char> { g() }', ["Ok('x')"]],
    ['enum A { #[cfg(unix)] #[serde(skip)] B, #[default] C } fn f() -> A { g() }', ['A::C']],
    ['#[repr(C)] #[derive(Clone, Default)] struct A { b: u8 } fn f() -> A { g() }', ['Default::default()']],
    ['#[derive(Clone)] struct String; fn f() -> String { g() }', []],
    ['#[derive(Default)] struct A<T>(T); fn f() -> A<B> { g() }', []],
    ['use std::sync::atomic::Ordering; fn f() -> Ordering { g() }', []],
    ['const fn f() -> String { g() }', ['String::new()']],
    ['async fn f() -> Duration { g() }', ['Default::default()']],
    ['fn new() -> Duration { g() }', []],
    ['fn new(a: u8) -> Duration { g() }', ['Default::default()']],
    ['fn renew() -> Duration { g() }', ['Default::default()']],
    ['fn default_wait() -> Duration { g() }', ['Default::default()']],
    ['fn new() -> char { g() }', ["'x'"]],
    ['fn f() { g() } fn h() {} fn i() -> u8 {}', ['{}']],
  ])('in `%s`', async (text, values) => {
    expect(await valuesIn(text)).toEqual(values);
  });

  test.each([
    ['fn f() -> bool { return true; }', ['false']],
    ['fn f() -> bool { g(); true }', ['false', 'true']],
    ['fn f() -> (u8, u8) { (0,0) }', []],
    ['fn f() -> String { "".into() }', ['String::from("mutated")']],
    ['fn f() -> PathBuf { PathBuf::new() }', []],
    ['fn f() -> PathBuf { std::path::PathBuf::new() }', []],
    ['enum A { B } impl A { fn f() -> Self { Self::B } }', []],
  ])('leave out what `%s` already returns', async (text, values) => {
    expect(await valuesIn(text)).toEqual(values);
  });
});

test.each([
  ['fn f() -> u8 { return a; }', ['a → 0']],
  ['fn f() -> u8 { if a { return 0; } g(); b }', ['b → 0', '0 → 1']],
  ['fn f() -> u8 { g(); b }', ['b → 0']],
  ['fn f() -> u8 { b }', []],
  ['fn f() -> u8 { let a = { g(); b }; loop {} }', []],
  ['fn f() -> u8 { return a; fn g() {} }', ['a → 0']],
  ['fn f() -> u8 { g(|| -> bool { return a; }, || { return b; }, async { return c; }) }', ['a → false']],
  ['fn f() -> u8 { let b = c.into(); let a = d.sum(); a + 1 }', []],
  ['fn f() -> u8 { let a: u8 = d.sum(); a }', ['a → 0']],
  ['fn f() -> u8 { let a = d.sum(); g(a); ab }', ['ab → 0']],
  ['fn f() -> u8 { let a = d.sum(); if b { return a; } a }', ['a → 0']],
])('the returned values that change in `%s`', async (text, expected) => {
  expect(await edits(text, 'return-value')).toEqual(expected);
});
