import { expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { proposals } from '../common/support.js';

it.each<[string, string, object]>([
  ['boundary', '(1..n)', { hint: 'Check a result that depends on whether `1..n` includes `n`.' }],
  [
    'strict-equality',
    'a == b',
    {
      description: '`a == b` becomes `a.eql?(b)`',
      hint: 'Test a case where `a` and `b` are equal but of different classes, as `1` and `1.0` are, or use `eql?`.',
      anchor: '== b',
    },
  ],
  [
    'call-removal',
    'a = b.take(2)',
    {
      description: 'the call of `take` is removed',
      hint: 'Test a case where `take` changes `b`, and check the result.',
      gap: 'input',
      bypasses: ['take(2)'],
    },
  ],
  ['call-removal', 'a = b.freeze', { hint: 'Check that `b` is frozen.', gap: 'assertion' }],
  [
    'receiver-removal',
    'class A; attr :b; def f = a.b; end',
    { hint: "Test a case where `a.b` differs from this object's own `b`." },
  ],
  ['operand-removal', 'a rescue b', { hint: 'Test a case where `a` raises, and check that `b` is used.' }],
  ['operand-removal', 'a && b', { hint: 'Test a case where `a` is nil or false.', anchor: 'a && b' }],
  ['optional-chain', 'a&.b', { hint: 'Test a case where `a` is nil.' }],
  [
    'condition',
    'a ? b : c',
    { hint: 'Test a case where `a` is false, and check the value that it chooses.' },
  ],
  ['condition', 'if a then b else c end', { bypasses: ['c'] }],
  ['condition', 'while a do b; c end', { bypasses: ['b; c'] }],
  [
    'switch-case',
    'case a when 1, 2 then b end',
    { hint: 'Test a case where `a` is `1, 2`, and check the result.' },
  ],
  ['string', 'a = <<A\nb\nA', { anchorEnd: 11 }],
  ['number', 'class A; class ::B; def f = 1; end; end', { definition: 'B#f' }],
  ['number', 'class A::B; def C.f = 1; end', { definition: 'C.f' }],
  ['number', 'class A; class << b; def f = 1; end; end', { definition: 'b.f' }],
  ['number', 'class << self; module A; def f = 1; end; end', { definition: 'A#f' }],
  ['number', 'a = Class.new do def f = 1 end', { definition: 'f' }],
  ['number', 'A = go(def f = 1)', { definition: 'f' }],
  ['number', 'A ||= go do def f = 1 end', { definition: 'f' }],
])('explains %s in %j', async (operator, code, expected) => {
  expect((await proposals(ruby, code, operator))[0]).toMatchObject(expected);
});

it('says what an emptied Ruby method does', async () => {
  expect(await proposals(ruby, 'def f = a', 'function-body')).toMatchObject([
    { description: '`f` only returns `nil`' },
    { description: '`f` only raises' },
  ]);
});

it('writes a Ruby comment', () => {
  expect(ruby.comment('a', { path: 'a.rb', text: '', encoding: 'utf8' }, 0)).toBe('# a');
});
