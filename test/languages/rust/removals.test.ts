import { describe, expect, test } from 'vitest';
import { edits, originals } from './support.js';

describe('a block is emptied only where `{}` has the right type', () => {
  const CHOICE = 'if a { g() } else { h() }';

  test.each([
    [`fn f() { ${CHOICE} }`, true],
    [`fn f() -> u8 { ${CHOICE} }`, false],
    [`fn f() -> u8 { ${CHOICE} 1 }`, true],
    [`fn f() -> u8 { i(); j(); ${CHOICE} }`, false],
    [`fn f() -> u8 { loop { ${CHOICE} } }`, true],
    [`fn f() { let b = ${CHOICE}; }`, false],
    [`fn f() { i(${CHOICE}) }`, false],
    [`fn f() { match b { _ => ${CHOICE} } }`, true],
    [`fn f() { match ${CHOICE} { _ => {} } }`, false],
    [`fn f() { if ${CHOICE} {} }`, false],
    [`fn f() { for b in ${CHOICE} {} }`, false],
  ])('`%s`: %s', async (text, isEmptied) => {
    expect(await originals(text, 'block')).toEqual(isEmptied ? ['{ g() }', '{ h() }'] : []);
  });

  test.each([
    ['for a in b { g() }', ['{ g() } → {}']],
    ['let a = if b { g(); } else { h() };', ['{ g(); } → {}', '{ h() } → {}']],
    ['while a { g() } { h() }', []],
    ['if a {} else { ; }', []],
    ['if a { #![allow(b)] }', []],
    ['let a; if b { g(a + 1); } a = 1;', ['{ g(a + 1); } → {}']],
    ['let a; if b { g(); a = 1; } else { a = 2; }', []],
    ['let mut a: u8; if b { a = 1; } else { return; }', []],
    ['let a; if b { a = 1; } else { c = a; }', ['{ c = a; } → {}']],
    ['let mut a = 0; if b { a = 1; } else { return; }', ['{ a = 1; } → {}', '{ return; } → {}']],
    ['let mut a = Vec::new(); for b in c { a.push(b); }', []],
  ])('`%s`', async (body, expected) => {
    expect(await edits(`fn f() { ${body} }`, 'block')).toEqual(expected);
  });
});

describe('another arm tells whether a `match` gives `()`', () => {
  const isEmptiedBeside = async (arm: string) =>
    (await edits(`fn f() { let r = match a { 1 => g(), 2 => ${arm} }; }`, 'switch-case')).includes(
      'g() → {}',
    );

  test.each([
    ['{}', true],
    ['()', true],
    ['{ h(); }', true],
    ['{ let c = 1; b = c }', true],
    ['b += 1', true],
    ['for c in d {}', true],
    ['while c {}', true],
    ['if c { h() }', true],
    ['if c { h() } else { b = 1 }', true],
    ['match c { 1 => h(), _ => () }', true],
    ['h()', false],
    ['{ h(); i(); 1 }', false],
    ['if c { 1 } else { 2 }', false],
    ['match c { _ => 1 }', false],
  ])('`%s`: %s', async (arm, isUnit) => {
    expect(await isEmptiedBeside(arm)).toBe(isUnit);
  });

  test.each([
    'return',
    'break',
    'continue',
    'h(); panic!()',
    'anyhow::bail!("a")',
    'return_error!(b)',
    'std::process::exit(1)',
    'unsafe { unreachable_unchecked() }',
    'loop { h() }',
    'if c { return } else { todo!() }',
    'match c { 1 => return, _ => break }',
  ])('but not one that never gets past `%s`', async (code) => {
    expect(await isEmptiedBeside(`{ ${code}; i(); }`)).toBe(false);
  });

  test.each([
    'no_panic!()',
    'on_exit()',
    'exit_code()',
    'loop { break }',
    'if c { return }',
    'if c { return } else { h() }',
    'match c { 1 => return, _ => h() }',
  ])('and so does one that may get past `%s`', async (code) => {
    expect(await isEmptiedBeside(`{ ${code}; i(); }`)).toBe(true);
  });
});

test.each([
  ['match a { 1 => (), 2 => { }, 3 => { ; }, 4 => g() }', ['g() → {}']],
  ['match a { 1 => { g(); } _ => h() }', ['{ g(); } → {}', 'h() → {}']],
  ['let mut b = None; match a { 1 => b = Some(1), 2 => g() }', ['g() → {}']],
  ['let b = match a { 1 => 2, 3 => 4, _ => 4 };', ['1 => 2, →']],
  ['let b; match a { 1 => b = 1, 2 => return }', []],
  ["match a { 1 => 'b: {}, 2 => g() }", ['g() → {}']],
  ['let b = match a { 1 if c => 2, _ => 4 };', []],
  ['let b = match a { 1 => 2, c => 4 };', []],
  ['let b = match a { 1 => 2, _ if c => 3, d => 4 };', []],
])('the arms that can go in `%s`', async (body, expected) => {
  expect(await edits(`fn f() { ${body} }`, 'switch-case')).toEqual(expected);
});

describe('a statement', () => {
  test.each([
    'g();',
    'a.b()?;',
    'a.await;',
    'a = 1;',
    'a += 1;',
    'send!(a);',
    'a.drop();',
    'drop_all(a);',
    'spin!();',
    'ping!();',
  ])('`%s` is removed', async (statement) => {
    expect(await edits(`fn f() { let b = c[0]; ${statement} }`, 'statement-removal')).toEqual([
      `${statement} →`,
    ]);
  });

  test.each([
    'fn f() { let a = g(); a; return; }',
    'fn f() { std::mem::forget(a); }',
    'fn f() { tokio::pin!(a); declare_id!(b); let_assert!(c); }',
    'fn f() -> u8 { panic!(); }',
    'register!(a);',
  ])('stays in `%s`', async (text) => {
    expect(await edits(text, 'statement-removal')).toEqual([]);
  });

  test('leaves a block for its attribute to stand before', async () => {
    const text = 'fn f() {\n    #[cfg(unix)]\n    g();\n}';
    expect(await edits(text, 'statement-removal')).toEqual(['g(); → {}']);
  });

  test('that panics can go where the code may carry on', async () => {
    expect(await originals('fn f() -> u8 { if a { panic!(); } 1 }', 'statement-removal')).toEqual([
      'panic!();',
    ]);
  });

  test.each([
    ['let mut a = Vec::new();', 'a.push(1);', '', false],
    ['let mut a = vec![];', 'a.extend(b);', 'a.len()', false],
    ['let mut a = HashMap::new();', 'a.insert(1, 2);', '', false],
    ['let mut a = None;', 'a = Some(1);', '', false],
    ['let mut b = vec![]; let mut a = vec![];', 'a.push(1);', '', false],
    ['let mut a = vec![];', 'a.push(1);', 'for b in &a { b.c() } a', false],
    ['let mut a = vec![];', 'a.push(1);', 'g(a[0].b(), a)', false],
    ['let mut a = vec![];', 'a.push(1);', 'a', true],
    ['let mut a = vec![];', 'a.push(1);', 'Ok(a)', true],
    ['let mut a = vec![];', 'a.push(1);', 'a.push(2)', true],
    ['let mut a = vec![];', 'b.push(1);', '', true],
    ['let mut a = vec![0];', 'a.push(1);', '', true],
    ['let mut a: Vec<u8> = vec![];', 'a.push(1);', '', true],
    ['', 'a.push(1);', 'let mut a = vec![];', true],
  ])('after `%s`, `%s` can go if `%s` tells the type too: %s', async (before, statement, after, canGo) => {
    const other = 'fn e(a: &mut Vec<u8>) { a.push(0) }';
    const text = `${other} fn f() -> T { ${before} ${statement} ${after} } ${other}`;
    expect(await originals(text, 'statement-removal')).toEqual(canGo ? [statement] : []);
  });
});
