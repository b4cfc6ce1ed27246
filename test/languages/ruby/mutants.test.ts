import { describe, expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { mutated, setAside } from '../../support/languages.js';

const inMethod = (code: string) => `def f\n${code}\nend`;

describe('Ruby operators', () => {
  it.each<[string, string, string[]]>([
    ['arithmetic', 'a.size * 2', ['a.size / 2']],
    ['arithmetic', '"-" * n + name; "%d" % n', []],
    ['bitwise', 'rows << row; 1 << n', ['rows << row; 1 >> n']],
    ['boundary', '(1..n)', ['(1...n)']],
    ['condition', 'go unless done', ['go unless false', 'go unless true']],
    ['condition', 'go until done', ['go until true']],
    ['condition', 'if(a) then b end', ['if true then b end', 'if false then b end']],
    ['function-body', 'a\nb\nrescue E\nc', ['nil\nrescue E\nc', 'raise\nrescue E\nc']],
    ['statement-removal', 'x = 1\ncheck\n@a = x\nx', ['x = 1\nnil\n@a = x\nx', 'x = 1\ncheck\nnil\nx']],
    [
      'switch-case',
      'case a when 1 then b else c end',
      ['case a when 1 then nil else c end', 'case a when 1 then b else nil end'],
    ],
    ['block', 'rows.each { |row| go row }', ['rows.each { |row| nil }']],
    ['optional-chain', 'user&.name', ['user.name']],
    ['operand-removal', 'name || "guest"', ['name']],
    ['operand-removal', 'load_it rescue nil', ['load_it']],
    ['call-removal', 'rows.sort.freeze', ['rows.sort', 'rows.freeze']],
    ['call-swap', 'rows.any?(&:ok)', ['rows.all?(&:ok)']],
    ['argument-removal', 'go(a, fast: true)', ['go(fast: true)', 'go(a)']],
    ['argument-removal', 'go a, {}', ['go a']],
    ['strict-equality', 'a + b == c', ['(a + b).eql?(c)']],
    ['regex', String.raw`/\Aa\z/`, [String.raw`/a\z/`, String.raw`/\Aa/`]],
    ['loop-control', 'loop { next 1 }', ['loop { break 1 }']],
    ['array', '%w[a b]', ['[]']],
    ['return-value', 'a\nb', ['a\nnil']],
    ['string', 'go(<<~A, <<~B) # c\n a\nA\n b\nB', ['go("", <<~B) # c\n b\nB', 'go(<<~A, "") # c\n a\nA']],
    ['statement-removal', 'go <<~A\r\n a\r\nA\r\nb', ['nil\r\nb']],
    ['string', 'require "a"; { "key": a }; case a; in "b" then c; end; T.let(a, B["c"])', []],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await mutated(ruby, 'a.rb', inMethod(code), operator)).toEqual(expected.map(inMethod));
  });

  it('drops a receiver only where the object has the method itself', async () => {
    const text = 'class A\nattr_reader :size\ndef f(other) = other.size + other.weight\nend';
    expect(await mutated(ruby, 'a.rb', text, 'receiver-removal')).toEqual([
      text.replace('other.size', 'self.size'),
    ]);
  });

  it('removes what a class declares about behaviour, and no definition', async () => {
    const text = 'class A\ninclude B\nattr_reader :a\nvalidates :a\nprivate def f; end\nend';
    expect(await mutated(ruby, 'a.rb', text, 'statement-removal')).toEqual([
      text.replace('validates :a', 'nil'),
    ]);
  });

  it('names methods as Rubyists do', async () => {
    const text = `module Shop
      class Cart; X = 1; def total = 1; def self.build = 1; class << self; def empty? = 1; end; end
      Line = Struct.new(:a) do def sum = 1 end
    end
    def main = 1`;
    const parsed = await ruby.parse({ path: 'a.rb', text, encoding: 'utf8' });
    expect(parsed.candidates(new Set(['number'])).map(({ definition }) => definition)).toEqual([
      'Shop::Cart',
      'Shop::Cart#total',
      'Shop::Cart.build',
      'Shop::Cart.empty?',
      'Shop::Line#sum',
      'main',
    ]);
  });
});

describe('Ruby noise and markers', () => {
  const MARKED = 'Marked `mutant:disable`.';
  it.each<[string, string, (string | undefined)[]]>([
    [
      'statement-removal',
      inMethod('Rails.logger.info("#{user.id}")\nlogger.info(user.save!)\na'),
      ['logging', undefined],
    ],
    ['string', 'logger&.debug { "a" }', ['logging']],
    ['number', 'sleep 1', ['waiting']],
    ['strict-equality', 'a == :b; a == b', ['same-equality', undefined]],
    [
      'call-removal',
      '# frozen_string_literal: true\nA = "a".freeze\nB = [].freeze',
      ['frozen-already', undefined],
    ],
    ['condition', inMethod('return @a if defined?(@a)\n@a = b'), [undefined, 'memoisation']],
    ['condition', inMethod('return @a if @a\n@a = b'), [undefined, 'memoisation']],
    [
      'number',
      'class A\n# mutant:disable\n# More.\nsig { void }\ndef f\n1\nend\ndef g = 2\nend',
      [MARKED, undefined],
    ],
    ['number', '# mutant:disable\nclass A\ndef f = 1\nend\n2', [MARKED, undefined]],
    ['number', 'def f # mutant:disable\n1\nend\n2', [MARKED, undefined]],
  ])('%s: %j', async (operator, text, expected) => {
    const found = await setAside(ruby, 'a.rb', text);
    expect(found.filter((each) => each.operator === operator).map(({ by }) => by)).toEqual(expected);
  });
});

it('tells Ruby sources from what is beside them', () => {
  const sources = [
    'lib/cart.rb',
    'lib/shop/config/load.rb',
    'app/models/user.rb',
    'gems/a/lib/a.rb',
    'cart.rb',
  ];
  const others = [
    'spec/support/a.rb',
    'cart_test.rb',
    'db/migrate/1_a.rb',
    'config/routes.rb',
    'ext/a/extconf.rb',
  ];
  expect(
    [...sources, ...others].filter((path) => ruby.isSource({ path, text: '', encoding: 'utf8' })),
  ).toEqual(sources);
});
