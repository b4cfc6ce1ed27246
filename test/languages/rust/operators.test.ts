import { describe, expect, test } from 'vitest';
import { rust } from '../../../src/languages/rust/index.js';
import { edits, originals, PATH, proposals } from './support.js';

test.each([
  ['boundary', 'g(a[1..=n], (0..n).sum(), a[1..], a[..n], (0..n))', ['..= → ..', '.. → ..=', '.. → ..=']],
  [
    'boundary',
    'g(a + b as u8 <= c, a as u8 + b <= c, a as u8 >= c)',
    ['a + b as u8 <= → (a + b as u8) <', '<= → <', '>= → >'],
  ],
  ['bitwise', 'g(a as u8 >> 1)', ['a as u8 >> → (a as u8) <<']],
  ['assignment', 'a ^= b;', ['^= → |=']],
  ['condition', 'while a { g() } while let Some(b) = c {} if d && let Some(e) = h {}', ['a → false']],
  ['condition', 'if cfg!(unix) && a {}', ['cfg!(unix) && a → true', 'cfg!(unix) && a → false', 'a → true']],
  ['negated-condition', 'if a {} if !cfg!(any(b, c)) {}', ['a → !(a)']],
  ['negation', 'g(!a, !cfg!(unix))', ['!a → a']],
  ['boolean', 'g(true, false)', ['true → false', 'false → true']],
  ['unary', 'g(-a, *b)', ['-a → a']],
  ['number', 'g(1.5, a::<2>())', ['1.5 → 2.5']],
  ['number', 'let (1 | _) = a; if let 2 = b {}', []],
  ['string', 'g(r#"a"#, b"b", c"c", \'d\')', ['r#"a"# → ""', 'b"b" → b""', 'c"c" → c""']],
  [
    'string',
    'let a = *b"a"; let b: &[u8; 1] = b"b"; let c: &[u8] = b"c"; g(*"d")',
    ['b"c" → b""', '"d" → ""'],
  ],
  ['string', 'g(vec!["a", "b"])', ['"a" → ""', '"b" → ""']],
  ['string', 'println!("{} {}", "a", b); std::print!("c");', ['"a" → ""', '"c" → ""']],
  ['string', 'g(format!("a"), h("b", c))', ['"a" → ""', '"b" → ""']],
  ['string', 'assert_eq!(a, "b"); my_format!("c"); vec! { "d" };', []],
  ['array', 'let a: Vec<u8> = vec![1]; g(vec![], vec![2].len()); for b in vec![3] {}', ['vec![1] → vec![]']],
  ['array', 'let a: &[u8] = &[1]; S { b: &[2], c: &[], d: [3], e: &(4, 5) }', ['[1] → []', '[2] → []']],
  ['array', 'let a: &[u8; 1] = &[1]; let b = &[2]; g(&[3], format!("{}", c))', []],
  [
    'index',
    'g(a[0], a[b - 1], a[self.row_idx], a[key], h(i))',
    ['0 → 1', 'b - 1 → (b - 1) + 1', 'self.row_idx → self.row_idx + 1'],
  ],
  ['index', 'g(a[b as usize])', ['b as usize → (b as usize) + 1']],
  ['call-removal', 'g(a.max(b), a.clamp(b, c), a.max(), abs(a), a.abs(b))', ['.max(b) →', '.clamp(b, c) →']],
  [
    'call-removal',
    'for a in b.skip(1) {} c.take().map(d); e.trim().ok(); h.trim().len();',
    ['.skip(1) →', '.trim() →'],
  ],
  [
    'call-removal',
    'g(a.unsigned_abs(), a.round_up(), a.argmin(b), a.max_by(b), a.unclamp(b, c), a.clamp_to(b, c))',
    [],
  ],
  ['call-removal', 'g(a.prev().len(), a.reverse().len(), a.intake(b).len(), a.filter_map(b).count())', []],
  [
    'call-removal',
    'g(a.rev().unzip(), a.rev().map_or(b, c), a.rev().to_vec(), a.trim().split(b))',
    ['.rev() →', '.trim() →'],
  ],
  ['error-return', 'a.overwrite()?;', ['a.overwrite()? → let _ = a.overwrite()']],
  ['call-swap', 'g(std::cmp::min(a, b))', ['min → max']],
  ['boundary', 'for a in [b..c] {} g(S { ..d }.e)', []],
  ['number', 'match a { 1 if b > 2 => c }', ['2 → 3']],
  ['array', 'let a: Vec<u8> = vec![]; let b: &[u8] = g([1]); let c: &[[u8; 1]] = &[]; S { d: ([2]) }', []],
  ['condition', 'if ! cfg!(unix) {}', []],
  ['assignment', 'let a = String::new(); a += b; c += d.join(",").len();', ['+= → -=']],
  ['comparison', 'g(a as u8 > b, a as u8 >= b)', ['> → <=', 'a as u8 >= → (a as u8) <']],
  [
    'error-return',
    'write!(w, "a")?; w.write_all(b)?; let c = g()?; h(); w.flush()?;',
    ['w.flush()? → let _ = w.flush()'],
  ],
  ['loop-control', "'a: while b { continue; break 'a; return; }", ['continue → break']],
  [
    'loop-control',
    'loop { for a in b { break; } while c { break; } continue; }',
    ['break → continue', 'break → continue'],
  ],
  ['property-removal', 'S { a, b: 1, ..c }', ['a, →', 'b: 1, →']],
  ['call-swap', 'g(min(a, b), cmp::min(a, b), std::cmp::max(a, b))', ['min → max', 'max → min']],
  ['call-swap', 'use std::cmp::{max, min}; min(a, b)', ['min → max']],
  [
    'call-swap',
    'g(a.last(), a.b().first(), a.min_by_key::<u8, _>(b))',
    ['last → first', 'first → last', 'min_by_key → max_by_key'],
  ],
])('%s in `%s`', async (operator, body, expected) => {
  expect(await edits(`fn f() { ${body} }`, operator)).toEqual(expected);
});

test.each([
  ['min', 'max'],
  ['min_by', 'max_by'],
  ['any', 'all'],
  ['floor', 'ceil'],
  ['is_some', 'is_none'],
  ['is_ok', 'is_err'],
  ['starts_with', 'ends_with'],
  ['strip_prefix', 'strip_suffix'],
  ['split_once', 'rsplit_once'],
  ['trim_start', 'trim_end'],
  ['trim_start_matches', 'trim_end_matches'],
  ['to_lowercase', 'to_uppercase'],
  ['to_ascii_lowercase', 'to_ascii_uppercase'],
  ['checked_add', 'checked_sub'],
  ['saturating_add', 'saturating_sub'],
  ['wrapping_add', 'wrapping_sub'],
  ['push_back', 'push_front'],
  ['pop_back', 'pop_front'],
])('the methods `%s` and `%s` change places', async (one, other) => {
  expect(await edits(`fn f() { a.${one}(); a.${other}(); }`, 'call-swap')).toEqual([
    `${one} → ${other}`,
    `${other} → ${one}`,
  ]);
});

describe('an operator is swapped only where the operands have the other one', () => {
  const inMethod = (expression: string) => `
    struct S { title: String, size: u8 }
    fn e(n: String) {}
    fn f(&self, s: &'a str, n: u8, then: Instant, list: StringList) {
      let made = n.to_string(); let mut word = "a"; let sum = n;
      g(${expression})
    }`;

  test.each([
    'a + &b',
    'a + r"b"',
    'format!("a") + b',
    'a.to_owned() + b',
    'a + s',
    'made + a',
    'a + word',
    'self.title + a',
    '(a + "b") + c',
    'a - then',
    'a - now',
    'a - self.deadline',
  ])('not in `%s`', async (expression) => {
    expect(await originals(inMethod(expression), 'arithmetic')).toEqual([]);
  });

  test.each([
    ['n + sum', ['+']],
    ['self.size + title', ['+']],
    ['a + made.len()', ['+']],
    ['a * &b + c', ['+', '*']],
    ['a - &b', ['-']],
    ['then - n', ['-']],
    ['a + then', ['+']],
    ['a - now.len()', ['-']],
    ['a + g(format!("b"))', ['+']],
    ['a + made.to_owned().len()', ['+']],
    ['a + other.s', ['+']],
    ['a + b + c', ['+', '+']],
    ['a + list', ['+']],
    ['a * then', ['*']],
  ])('but in `%s`', async (expression, swapped) => {
    expect(await originals(inMethod(expression), 'arithmetic')).toEqual(swapped);
  });
});

test.each([
  ['const N: u8 = 1; fn f() { match a { N => b, _ => c } }', []],
  ['impl A { const N: usize = 1; fn f() -> [u8; Self::N] { b } }', []],
  ['const N: u8 = 1; static M: u8 = 2; fn f(a: [u8; NN]) { g(N) }', ['1', '2']],
  ['const MAX: u8 = 1; const _B: u8 = 2; fn f() { match a { MAX => b, _B => c } }', []],
  ['const _: u8 = 1; fn f() { match a { _ => b } }', ['1']],
  [
    'struct A([u8; 1 + g(1)]); union B { c: D<1> } type E<const N: u8 = 1> = F; extern "C" { static G: H<1>; }',
    [],
  ],
  ['fn f<const N: u8 = 1>(a: [u8; 1]) -> [u8; 1] where [u8; 1]: B { c }', []],
])('a number that is part of a type or pattern stays: `%s`', async (text, changed) => {
  expect(await originals(text, 'number')).toEqual(changed);
});

test('the text of attributes and of an ABI stays', async () => {
  const text = '#![doc = "a"] #[doc = "b"] extern "C" fn f() { g("d") }';
  expect(await originals(text, 'string')).toEqual(['"d"']);
});

test('macros are seen through three levels deep', async () => {
  const text = 'fn f() { g(vec![a + 1, vec![b - 1, vec![c * 2, vec![d / 2]]]]) }';
  expect(await originals(text, 'arithmetic')).toEqual(['+', '-', '*']);
});

test('a macro whose arguments are no expressions leaves the code around it readable', async () => {
  const text = 'fn f() { g(vec![a => b], vec! { d - 1 }, format_ident!(e * 2), c + 1) }';
  expect((await rust.parse({ path: PATH, text, encoding: 'utf8' })).faults).toEqual([]);
  expect(await originals(text, 'arithmetic')).toEqual(['+']);
});

test.each([
  ['mod a { impl<T> b::Show for c::Cart<T> { fn total() { 1 } } }', 'a.Cart.total'],
  ['trait Shop { const FEE: u8 = 1; }', 'Shop.FEE'],
  ['static FEE: u8 = 1;', 'FEE'],
  ['fn f() { Cart { a: 1 } }', 'f'],
])('the code in `%s` belongs to %s', async (text, definition) => {
  expect(await proposals(text, 'number')).toMatchObject([{ definition }]);
});
