import { describe, expect, test } from 'vitest';
import { rust } from '../../../src/languages/rust/index.js';
import { applyEdit } from '../../../src/model/source.js';
import { setAside } from '../../support/languages.js';
import { originals, PATH, proposals } from './support.js';

describe('test code', () => {
  test.each([
    ['#[test]', true],
    ['#[rstest] #[inline]', true],
    ['#[wasm_bindgen_test]', true],
    ['#[ cfg( test ) ]', true],
    ['#[cfg(all(test, any(a, not(b))))]', true],
    ['#[testable]', false],
    ['#[latest]', false],
    ['#[doc(cfg(test))]', false],
    ['#[cfg(any(test, unix))]', false],
    ['#[cfg(all(unix, any(a, test, b)))]', false],
    ['#[cfg(feature = "test")]', false],
  ])('is under `%s`: %s', async (attributes, isTest) => {
    const text = `fn e() { 1 } ${attributes} fn f() { 2 } fn g() { 3 }`;
    expect(await originals(text, 'number')).toEqual(isTest ? ['1', '3'] : ['1', '2', '3']);
  });

  test.each([
    'match a { #[cfg(test)] B => 1, _ => 2 }',
    'S { #[cfg(test)] a: 1, b: 2 }',
    'S { #[cfg(test)] a, b: 2 }',
    '#[cfg(test)] g(1); g(2);',
  ])('ends with the part that has the attribute in `%s`', async (body) => {
    expect(await originals(`fn f() { ${body} }`, 'number')).toEqual(['2']);
  });
});

describe('a build probe', () => {
  const probed = async (text: string) => {
    const [{ buildProbe } = {}] = await proposals(text, 'number');
    return buildProbe && applyEdit(text, buildProbe);
  };

  test.each([
    ['#![cfg(unix)]@ fn f() { 1 }', ' #![mutagate_breaks_this]'],
    ['#[cfg(a)] #[cfg(b)]@ #[inline] fn f() { 1 }', ' #[mutagate_breaks_this]'],
    ['fn f() { match a { #[cfg(b)]@ C => 1 } }', ' #[mutagate_breaks_this]'],
    [
      'fn f() { if a && (cfg!(b) && c) {@ 1 } }',
      ' const _: () = assert!(!(cfg!(b)), "mutagate_breaks_this");',
    ],
    [
      'fn f() { if a || !cfg!(b) {} else {@ 1 } }',
      ' const _: () = assert!(!cfg!(b), "mutagate_breaks_this");',
    ],
  ])('stands at the @ of `%s`', async (text, probe) => {
    expect(await probed(text.replace('@', ''))).toBe(text.replace('@', probe));
  });

  test.each([
    '#[cfg_attr(a, inline)] fn f() { 1 }',
    'fn f() { if a || cfg!(b) { 1 } }',
    'fn f() { if a && cfg!(b) {} else { 1 } }',
    'fn f() { if cfg!(any(a, b)) || g(c) { 1 } }',
    'fn f() { if cfg!(a) && b > 1 {} }',
  ])('is not for code that every build may run: `%s`', async (text) => {
    expect(await probed(text)).toBeUndefined();
  });
});

test.each([
  ['fn f() { counter!("a").increment(1); }', 'metrics'],
  ['fn f() { increment_counter!("a"); }', 'metrics'],
  ['fn f() { span!(a); info_span!(b); }', 'logging'],
  ['fn f() { assert!(a); }', undefined],
  ['fn f() { send_error!(a); encounter!(b); not_unreachable!(c); }', undefined],
  ['fn f() -> T { a.expect_token("b") }', undefined],
  ['fn f() -> T { a.b_expect("b") }', undefined],
  ['impl MyDebug for T { fn f() -> u8 { a } } impl Debugger for T { fn f() -> u8 { a } }', undefined],
  ['fn f() -> T { a.expect_err("b") }', 'panic-message'],
  ['fn f() -> T { a.unwrap_or("b") }', undefined],
  ['fn f() -> T { a.expect(b[1]) }', undefined],
  ['const A: &str = "b";', undefined],
  ['impl fmt::Display for T { fn fmt(&self) -> fmt::Result { f.write_str("T") } }', undefined],
  ['impl Debug { fn f() -> u8 { a } }', undefined],
  ['impl Iterator for T { fn count(self) -> usize { a } }', undefined],
  ['impl Body for T { fn size_hint(&self) -> usize { a } }', undefined],
  ['fn size_hint() -> usize { a }', undefined],
  ['#[inline] #[mutants::skip] fn f() -> u8 { a }', 'It is marked `#[mutants::skip]`.'],
  ['#[doc = "mutants::skip"] fn f() -> u8 { a }', undefined],
])('`%s` is set aside by %s', async (text, by) => {
  expect(new Set((await setAside(rust, PATH, text)).map((each) => each.by))).toEqual(new Set([by]));
});

test('each noise rule gives its reason as a sentence', () => {
  for (const { reason } of rust.noiseRules) expect(reason).toMatch(/^[A-Z].+\.$/);
});
