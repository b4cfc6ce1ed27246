import { describe, expect, test } from 'vitest';
import { applyEdit } from '../../../src/model/source.js';
import { rust } from '../../../src/languages/rust/index.js';
import { failedTest } from '../../../src/languages/rust/runner/output.js';
import { mutated, setAside } from '../../support/languages.js';

const PATH = 'src/lib.rs';
const inFunction = async (body: string, operator: string) =>
  (await mutated(rust, PATH, `fn f(s: String) { ${body} }`, operator)).map((text) =>
    text.slice(18, -2).trim(),
  );

describe('operators', () => {
  test.each([
    [
      'arithmetic',
      'g(a + b, s + "x", Instant::now() - Instant::now())',
      ['g(a - b, s + "x", Instant::now() - Instant::now())'],
    ],
    [
      'arithmetic',
      'g(vec![a * 2; n], format!("{}", vec![b % 2].len()))',
      [
        'g(vec![a / 2; n], format!("{}", vec![b % 2].len()))',
        'g(vec![a * 2; n], format!("{}", vec![b * 2].len()))',
      ],
    ],
    ['assignment', 'n += 1; s += t;', ['n -= 1; s += t;']],
    ['boundary', 'g(a as usize <= b)', ['g((a as usize) < b)']],
    ['boundary', 'for i in 0..n {} let r = 0..n;', ['for i in 0..=n {} let r = 0..n;']],
    ['condition', 'if let Some(a) = b { g(a) } if cfg!(unix) { h() }', []],
    [
      'condition',
      'match a { 1 if b => g(), _ => h() }',
      ['match a { 1 if true => g(), _ => h() }', 'match a { 1 if false => g(), _ => h() }'],
    ],
    [
      'number',
      'let a: [u8; 2] = [t.0; 2]; match a { 1 => 7u8, _ => b }',
      ['let a: [u8; 2] = [t.0; 2]; match a { 1 => 8u8, _ => b }'],
    ],
    ['string', 'g(format!("{}", a))', ['g(format!(""))']],
    ['string', 'write!(w, "{}", a); write!(w, "b");', ['write!(w, "{}", a); write!(w, "");']],
    ['array', 'g(vec![1]); let a = vec![2];', ['g(vec![]); let a = vec![2];']],
    ['index', 'g(a[i], m[&k], a[1..])', ['g(a[i + 1], m[&k], a[1..])']],
    ['call-swap', 'g(a.first(), a.iter().last())', ['g(a.last(), a.iter().last())']],
    [
      'call-removal',
      'g(a.abs(), b.rev().collect(), c.rev())',
      ['g(a, b.rev().collect(), c.rev())', 'g(a.abs(), b.collect(), c.rev())'],
    ],
    ['statement-removal', 'let a; a = 1; drop(b); g(a);', ['let a; a = 1; drop(b);']],
    ['statement-removal', '#[cfg(unix)] g();', ['#[cfg(unix)] {}']],
    [
      'block',
      'let a = if b { 1 } else { return; }; if c { return; }',
      ['let a = if b { 1 } else { return; }; if c {}'],
    ],
    ['switch-case', 'let a = match b { 1 => 2, _ => 3 };', ['let a = match b {  _ => 3 };']],
    ['switch-case', 'match b { 1 => g(), _ => {} }', ['match b { 1 => {}, _ => {} }']],
    ['error-return', 'g()?;', ['let _ = g();']],
    ['loop-control', 'for a in b { break; } loop { break; }', ['for a in b { continue; } loop { break; }']],
    ['property-removal', 'g(S { a: 1, ..b }, S { a })', ['g(S {  ..b }, S { a })']],
  ])('%s in `%s`', async (operator, body, expected) => {
    expect(await inFunction(body, operator)).toEqual(expected);
  });

  test.each([
    ['bool', ['false', 'true']],
    ['usize', ['0', '1']],
    ["&'a str", ['""', '"mutated"']],
    ['&[Row]', ['&[]']],
    ['io::Result<Option<f64>>', ['Ok(None)', 'Ok(Some(0.0))']],
    ['fmt::Result', ['Ok(())']],
    ['(u8, Vec<Row>)', ['(0, Vec::new())']],
    ['impl Iterator<Item = u8>', ['core::iter::empty()']],
    ['Cents', ['0', '1']],
    ['Kind', ['Kind::Plain']],
    ['Cart', ['Default::default()']],
    ['Row', []],
    ['Result<Row, Error>', []],
    ['!', []],
  ])('a function that returns `%s`', async (type, values) => {
    const types =
      'type Cents = u32; enum Kind { Sized(u8), Plain } #[derive(Default)] struct Cart; struct Row;';
    const texts = await mutated(rust, PATH, `${types} fn f() -> ${type} { g() }`, 'function-body');
    expect(texts.map((text) => /.*\{ (.*) \}$/.exec(text)?.[1])).toEqual(values);
  });

  test('a body is not replaced by itself, and a `const fn` gets only constants', async () => {
    const text = 'fn a() -> Vec<u8> { vec![] } const fn b() -> Duration { g() }';
    expect(await mutated(rust, PATH, text, 'function-body')).toEqual([]);
  });
});

test.each([
  '#[cfg(test)] mod checks { fn f() -> u8 { 1 + 1 } }',
  '#[cfg(all(unix, test))] /* why */ #[inline] fn f() -> u8 { 1 + 1 }',
  '#![cfg(test)] fn f() -> u8 { 1 + 1 }',
  '#[tokio::test(flavor = "x")] async fn f() { g(1 + 1); }',
  'enum E { A = 1 + 1 } macro_rules! m { () => { 1 + 1 } }',
  'const N: usize = 1 + 1; struct S([u8; N]);',
])('nothing is mutated in `%s`', async (text) => {
  expect(await setAside(rust, PATH, text)).toEqual([]);
});

test.each([
  ['#[cfg(not(test))] fn f() { g(a + 1) }', '#[cfg(not(test))] #[mutagate_breaks_this] fn f() { g(a + 1) }'],
  [
    'fn f() { if cfg!(x) {} else { g(a + 1) } }',
    'fn f() { if cfg!(x) {} else { const _: () = assert!(cfg!(x), "mutagate_breaks_this"); g(a + 1) } }',
  ],
])('`%s` has a build probe', async (text, probed) => {
  const [candidate] = (await rust.parse({ path: PATH, text, encoding: 'utf8' })).candidates(
    new Set(['arithmetic']),
  );
  expect(applyEdit(text, candidate!.buildProbe!)).toBe(probed);
});

test.each([
  ['fn f() { if a > 1 { log::debug!("{}", a); } }', 'logging'],
  ['fn f() { tracing::warn!(a, "b"); eprintln!("c"); }', 'logging'],
  ['fn f() { debug_assert_eq!(a, 1); }', 'debug-assertion'],
  ['fn f() -> T { T::with_capacity(a * 2) }', 'capacity-hint'],
  ['fn f() -> T { a.expect("b") }', 'panic-message'],
  ['impl fmt::Debug for T { fn fmt(&self) -> fmt::Result { f.write_str("T") } }', 'debug-output'],
  ['impl Iterator for T { fn size_hint(&self) -> (usize, Option<usize>) { (a + 1, None) } }', 'size-hint'],
  ['#[mutants::skip] fn f() -> u8 { a + 1 }', 'It is marked `#[mutants::skip]`.'],
  ['#[cfg_attr(test, mutants::skip)] impl T { fn f() -> u8 { a + 1 } }', 'It is marked `#[mutants::skip]`.'],
  ['#[mutants::skip] fn e() {} fn f() { println!("a"); }', undefined],
])('`%s` is set aside by %s', async (text, by) => {
  expect(new Set((await setAside(rust, PATH, text)).map((each) => each.by))).toEqual(new Set([by]));
});

test.each([
  ['crates/a/src/lib.rs', true],
  ['src/target/build.rs', true],
  ['crates/a/build.rs', false],
  ['crates/a/benches/sort.rs', false],
  ['src/cart/tests.rs', false],
])('%s is source: %s', (path, isSource) => {
  expect(rust.isSource({ path, text: '', encoding: 'utf8' })).toBe(isSource);
});

test.each([
  [
    'error[E0308]: mismatched types\nerror: could not compile `a` (lib) due to 1 previous error',
    'build-error',
  ],
  [
    'error: could not compile `a`\ntest result: FAILED. 0 passed\nerror: test failed, to rerun pass `--lib`',
    undefined,
  ],
  ['     Running unittests src/lib.rs (x)\n\nrunning 0 tests\n', 'no-tests'],
  [
    '     Running unittests src/lib.rs (x)\n\nrunning 0 tests\n     Running tests/own_harness.rs (y)\n',
    undefined,
  ],
])('the output %j is %s', (output, meaning) => {
  expect(rust.readOutput(output)).toBe(meaning);
});

test("a failed unit test is in its module's file", () => {
  const output = '     Running unittests src/lib.rs (x)\ntest cart::tests::sums ... FAILED\n';
  expect(failedTest(output, 'a', '', (path) => path === 'a/src/cart.rs')).toEqual({
    file: 'a/src/cart.rs',
    name: 'cart > tests > sums',
  });
});
