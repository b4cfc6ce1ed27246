import { expect, test } from 'vitest';
import { rust } from '../../../src/languages/rust/index.js';
import { proposals } from './support.js';

test.each([
  [
    'boundary',
    'for i in 1..n {}',
    {
      description: '`1..n` becomes `1..=n`',
      hint: 'Check a result that depends on whether `1..n` includes `n`.',
      gap: 'input',
      bypassed: [],
    },
  ],
  [
    'string',
    'g(format!("a{}", b));',
    {
      subject: 'format!("a{}", b)',
      hint: 'Check a result that holds the text `"a{}"`.',
      gap: 'assertion',
      bypassed: ['format!("a{}", b)'],
    },
  ],
  [
    'switch-case',
    'let r = match a { 1 => b, _ => c };',
    {
      description: 'the arm for `1` is removed',
      hint: 'Test a case where `a` is `1`, and check the result.',
      gap: 'input',
      context: '1',
      bypassed: ['1 => b,'],
    },
  ],
  [
    'switch-case',
    'match a { 1 => g(), _ => {} }',
    {
      description: 'the case for `1` is emptied',
      hint: 'Test a case where `a` is `1`, and check the result.',
    },
  ],
  ['switch-case', 'match a { _ => g() }', { description: 'the default case is emptied' }],
  [
    'call-removal',
    'a.min(b);',
    {
      description: 'the call `min(b)` is removed',
      hint: 'Test a case where `min(b)` makes a difference, and check the result.',
      gap: 'input',
      context: 'min(b)',
      bypassed: ['min(b)'],
    },
  ],
  [
    'error-return',
    'g()?;',
    {
      description: 'a failure of `g()` is ignored',
      hint: 'Test a case where `g()` fails, and check that the error is returned.',
      gap: 'input',
      anchored: '?',
    },
  ],
  ['loop-control', 'for a in b { if c { break; } }', { context: 'if c { break; }' }],
  ['loop-control', 'for a in b { match a { _ => break } }', { context: '_ => break' }],
  ['property-removal', 'S { a: 1, ..b };', { description: '`a: 1` is removed', bypassed: ['a: 1'] }],
  ['function-body', 'fn h() -> char { a }', { description: "`h` only returns `'x'`" }],
  ['condition', 'while a { g() }', { bypassed: ['{ g() }'] }],
  ['condition', 'if true { g() } else { h() }', { bypassed: ['{ g() }'] }],
  ['condition', 'if false { g() } else { h() }', { bypassed: ['else { h() }'] }],
  [
    'condition',
    'match a { _ if true => g() }',
    { hint: 'Test a case where `true` is true, and check what that branch does.', bypassed: ['g()'] },
  ],
])('what %s says of `%s`', async (operator, body, expected) => {
  const text = `const _: () = { ${body} g(); };`;
  const found = (await proposals(text, operator)).map((each) => ({
    ...each,
    anchored: text[each.anchor],
    bypassed: (each.bypasses ?? []).map(({ start, end }) => text.slice(start, end)),
  }));
  expect(found).toMatchObject([expected]);
});

test.each([
  ['call-removal', 'standard'],
  ['error-return', 'deep'],
  ['property-removal', 'deep'],
])('%s is at the level %s', (name, level) => {
  expect(rust.operators.find((each) => each.name === name)?.level).toBe(level);
});
