import { describe, expect, it } from 'vitest';
import { ruby } from '../../../src/languages/ruby/index.js';
import { mutated } from '../../support/languages.js';
import { edits } from '../common/support.js';

type Row = [operator: string, code: string, edits: string[]];

describe('in a Ruby method', () => {
  it.each<Row>([
    ['boundary', '(1...n); (..INFINITY_ROW)', ['... → ..', '.. → ...']],
    ['boundary', '(1..); (1..nil); (1..Float::INFINITY)', []],
    ['strict-equality', 'a == b; a != b', ['a == b → a.eql?(b)']],
    ['strict-equality', '-a == b; go(a) == b', ['-a == b → (-a).eql?(b)', 'go(a) == b → go(a).eql?(b)']],
    ['comparison', 'a =~ b; a !~ b; A === b; a == "b"', ['=~ → !~', '!~ → =~', '== → !=']],
    ['negated-condition', 'go if a || b', ['a || b → !(a || b)']],
    ['boolean', 'go(true, false, nil)', ['true → false', 'false → true']],
    ['negation', '!a; not b', ['!a → a', 'not b → b']],
    ['loop-control', 'loop { break }', ['break → next']],
    ['number', 'go(1.5, :a, 3r, 5i)', ['1.5 → 2.5', '3 → 4', '5 → 6']],

    ['arithmetic', 'a ** b; a*b; [a] + b', ['** → *', '* → /', '+ → -']],
    ['arithmetic', '[a] * n; %w[a] * n; %i[a] * n; a % [b]', []],
    ['arithmetic', 'a + "b" "c"; "a" + b + c; "a" % b + c; a + <<~A\nA', []],
    ['arithmetic', '"a".size + b; a * b + c', ['+ → -', '+ → -', '* → /']],
    ['arithmetic', '1 *2; 1* 2', ['* → / ', '* → /']],
    ['assignment', 'a ||= "b"; a &&= "b"; a += 1', ['||= → &&=', '&&= → ||=', '+= → -=']],
    ['assignment', 'a += "b"; a <<= b; a *= [b]', []],
    ['bitwise', 'a << 1; a >> b; a & b', ['<< → >>', '>> → <<', '& → |']],
    ['condition', '(a)? b : c', ['(a) → true ', '(a) → false ']],
    ['condition', 'while(a)do b end', ['(a) →  false ']],
    ['condition', 'until a do b end', ['a → true']],

    ['regex', '/^#{a}$/; "^a$"', ['^ → ', '$ → ']],
    ['regex', '/a^ b$/; /^a/', ['$ → ', '^ → ']],
    ['regex', String.raw`/^ a/; /\A=a/; /^/; /$/; /\z/; //`, []],
    ['string', `go('a', "b", %q(c), "d" "e")`, [`'a' → ''`, '"b" → ""', '%q(c) → ""', '"d" "e" → ""']],
    ['string', `go('', "", %q())`, [`'' → 'mutated'`, '"" → "mutated"']],
    ['string', 'load "a"; a.require "b"; include "c"', ['"a" → ""', '"b" → ""', '"c" → ""']],
    ['string', 'reload "a"; required "b"', ['"a" → ""', '"b" → ""']],
    ['string', '`ls #{"a"}`; defined?("a"); a in "b"; a => "b"', []],
    ['string', 'case a when "b" then c end', ['"b" → ""']],
    ['string', 'case a; in B then "c"; end', ['"c" → ""']],
    ['string', 'T.must("a"); T.cast("b", C["d"]); T.nilable(E["f"])', ['"a" → ""', '"b" → ""']],
    ['array', 'go([a], %i[b], [], { c: 1 })', ['[a] → []', '%i[b] → []']],
    ['object', 'go({ a: 1 }, {}, [b])', ['{ a: 1 } → {}']],
    [
      'index',
      'a[0]; a[i]; a[b - 1]; a[row_index]',
      ['0 → 1', 'i → i + 1', 'b - 1 → (b - 1) + 1', 'row_index → row_index + 1'],
    ],
    ['index', 'a[:b]; a[id]; a[min]; a[0, 1]; a[b * 2]; a[]; [a, 0]', []],

    ['call-removal', 'go(a.to_s, a.to_sym)', ['a.to_s → a (deep)', 'a.to_sym → a (deep)']],
    ['call-removal', 'go(a.freeze, a.uniq)', ['a.freeze → a', 'a.uniq → a']],
    ['call-removal', 'go(a.size, a.to_set, a.into_s, sort(a), A.where(b), A::B.order(c), self.dup)', []],
    ['call-removal', 'a.sort; a.uniq if b; a.dup if b', ['a.dup → a']],
    ['call-removal', 'go if a.presence; b', ['a.presence → a']],
    ['call-removal', 'a.limit = 1; a.limit += 1; a.limit, (b.limit, c), *d.limit = e', []],
    ['call-removal', 'a = b.dup; c.abs + 1', ['b.dup → b', 'c.abs → c']],
    ['call-swap', 'min(a); a.first = b; a.min', ['min → max']],
    ['similar-call', 'gsub(a); a.map = b; a.size', []],

    ['argument-removal', 'go(a, b: 1, **c)', ['a,  →  (deep)', 'b: 1,  → ', ', **c → ']],
    ['argument-removal', 'go a; go(b)', ['b →  (deep)']],
    ['argument-removal', 'go a, b', ['a,  →  (deep)', ', b →  (deep)']],
    ['argument-removal', 'go a, [b], -1', ['[b],  →  (deep)', ', -1 →  (deep)']],
    ['argument-removal', 'a.fetch(b, c); a.fetch(d)', ['b,  →  (deep)', ', c → ', 'd →  (deep)']],
    ['argument-removal', 'go(...); memoize(def g; end); super(a)', ['a →  (deep)']],
    ['operand-removal', 'a or b; a && b; a and b', ['a or b → a', 'a && b → b', 'a and b → b']],
    ['operand-removal', 'a and return; a && next; a && break', []],
    ['operand-removal', 'a > 1 || b; go if a || b; a + b; a ||= b', []],
    ['optional-chain', 'a.b; a&.c', ['&. → .']],

    ['statement-removal', 'a += 1; b[0] = 1; c, d = e; x', ['a += 1 → nil', 'b[0] = 1 → nil']],
    ['statement-removal', 'yield; super; a << b; a + b; x', ['yield → nil', 'super → nil', 'a << b → nil']],
    ['statement-removal', 'go(a)', []],
    ['statement-removal', 'a.each { go(b) }', []],
    ['statement-removal', 'a.each do go(b) end', []],
    ['statement-removal', 'include A; go(b)', ['include A → nil', 'go(b) → nil']],
    ['statement-removal', 'x\nrescue E\nretry\nensure\ngo(a)', ['retry → nil', 'go(a) → nil']],
    ['statement-removal', 'if a then go(b) end', ['go(b) → nil']],
    ['block', 'if a then b; c else d end', ['b; c → nil', 'd → nil']],
    ['block', 'while a do b end; a.each do c end', ['b → nil', 'c → nil']],
    ['block', 'begin a; rescue E then b else c ensure d end', ['b → nil', 'c → nil', 'd → nil']],
    ['block', 'case a when 1 then b else c end; case a; in B then c; else d; end', []],
    ['switch-case', 'case a; in B then c; d; else e; end', ['c; d → nil', 'e → nil']],
    ['switch-case', 'case a when 1 then end; if a then b else c end', []],
    ['function-body', 'a', ['a → nil', 'a → raise (deep)']],
    ['function-body', 'raise NotImplementedError', ['raise NotImplementedError → nil']],
    ['function-body', 'raise if a\nb', ['raise if a\nb → nil', 'raise if a\nb → raise (deep)']],
    ['function-body', 'a or raise', ['a or raise → nil', 'a or raise → raise (deep)']],
    ['function-body', 'nil', []],
    ['function-body', '', []],
    ['return-value', 'return a if b\nreturn c', ['a → nil', 'c → nil']],
    ['return-value', 'a', []],
    ['return-value', 'a; b; c;;', ['c → nil']],
    ['return-value', 'a.each { b; c }', []],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(ruby, `def f\n${code}\nend`, operator)).toEqual(expected);
  });

  it.each(['round', 'floor', 'ceil', 'join', 'split', 'flatten', 'sum', 'to_s', 'to_i'])(
    '`%s` can do without its argument',
    async (name) => {
      expect(await edits(ruby, `def f = a.${name}(b)`, 'argument-removal')).toEqual(['b → ']);
    },
  );

  it.each(['a.ljust', 'a.rjust', 'a.center', 'a.index', 'Integer'])(
    '`%s` can do without its second argument',
    async (name) => {
      expect((await edits(ruby, `def f = ${name}(b, c)`, 'argument-removal'))[1]).toBe(', c → ');
    },
  );

  it.each<[string, string]>([
    [
      'call-swap',
      `min:max min_by:max_by first:last any?:all? all?:any? none?:any? filter:reject select:reject reject:select
       select!:reject! take:drop take_while:drop_while upcase:downcase start_with?:end_with? lstrip:rstrip ljust:rjust
       delete_prefix:delete_suffix floor:ceil even?:odd? positive?:negative? push:unshift pop:shift keys:values
       present?:blank?`,
    ],
    [
      'similar-call',
      `gsub:sub gsub!:sub! is_a?:instance_of? kind_of?:instance_of? flat_map:map filter_map:map map:each
       reverse_each:each send:public_send round:floor strip:lstrip to_f:to_i`,
    ],
  ])('%s calls the counterpart of a core method', async (operator, list) => {
    const pairs = list.split(/\s+/).map((pair) => pair.split(':'));
    const text = pairs.map(([name]) => `a.${name}`).join('\n');
    expect(await edits(ruby, text, operator)).toEqual(pairs.map((pair) => pair.join(' → ')));
  });
});

describe('in a Ruby file', () => {
  it.each<Row>([
    ['number', 'class A < B[1]; end; load 2; gem "a", 3; sig { 4 }', []],
    ['number', 'if __FILE__ == $0 then 1 end; 2 if $PROGRAM_NAME == __FILE__', []],
    ['number', '1 if __FILE__ == a; 2 if $0 == a; 3 if __FILE__ != $0', ['1 → 2', '2 → 3', '3 → 4']],
    ['string', 'alias :"a#{"b"}" c; undef :"d#{"e"}"', []],
    ['string', 'attr_reader "a"; attr "b"; private_constant "c"; public "d"', []],
    ['string', 'includes "a"; my_attr "b"', ['"a" → ""', '"b" → ""']],
    ['number', 'private def f = 1; private memoize(2)', ['1 → 2', '2 → 3']],
    ['call-removal', 'A = [b].freeze; C = d.uniq; e.sort', ['[b].freeze → [b] (deep)', 'd.uniq → d']],
    ['argument-removal', 'validates :a, presence: true', []],
    ['argument-removal', 'def g(a, b = 1); end; def f = g(c, d)', ['c,  →  (deep)', ', d → ']],
    ['argument-removal', 'class A; def round(a); end; def f = round(b); end', ['b →  (deep)']],
    ['argument-removal', 'class A; def g(a = 1); end; def f = g(b); end', ['b → ']],
    ['receiver-removal', 'class A; def size; end; def f = @a.size + go.b.size + size(); end', ['@a → self']],
    ['receiver-removal', 'class A; attr_accessor :b, :c; def f = a.c; end', ['a → self']],
    ['receiver-removal', 'class A; def size = a.size; end', []],
    ['receiver-removal', 'class A; validates :b; my_attr :b; def f = a.b; end', []],
    ['receiver-removal', 'class A; attr_reader :b; a.b; end', []],
    ['statement-removal', 'class A; @a = 1; B = 2; setup; go(b); end', ['go(b) → nil']],
    ['statement-removal', 'a { B = 1; @c = 2; d }', ['@c = 2 → nil']],
    ['statement-removal', 'go(a)', []],
    ['block', 'class A; go; class << self; go; end; end; module B; go; end; def self.f; go; end', []],
    [
      'block',
      'a do go; def f; end end; a do class B; end end; a do module B; end end; a do require "b" end',
      [],
    ],
    ['return-value', 'def initialize; a; b; end; def self.f; c; d; end', ['d → nil']],
  ])('%s: %j', async (operator, code, expected) => {
    expect(await edits(ruby, code, operator)).toEqual(expected);
  });
});

describe('an edit near a heredoc', () => {
  it.each<[string, string, string[]]>([
    ['string', `go(<<-'A', <<"B")\na\n  A\nb\nB\nc`, ['go("", <<"B")\nb\nB\nc', `go(<<-'A', "")\na\n  A\nc`]],
    ['array', 'go([<<A, <<B], c)\na\nA\nb\nB\nd', ['go([], c)\nd']],
    ['array', 'go([<<A,\na\nA\nb])\nc', ['go([])\nc']],
    ['array', 'go(<<A, [b,\na\nA\nc])', []],
    ['call-removal', 'a = <<A.strip\nb\nA', ['a = <<A\nb\nA']],
    ['call-removal', 'a = <<A\nb\nA\n.strip', []],
    [
      'string',
      'go(<<A, <<C)\n#{up(<<B)}\nb\nB\nA\nC\nd',
      ['go("", <<C)\nC\nd', 'go(<<A, "")\n#{up(<<B)}\nb\nB\nA\nd'],
    ],
    ['string', 'go(<<~A)\n#{rows.map { |row|\n<<~A\n#{row}\nA\n}}\nA\nc', ['go("")\nc']],
    ['number', 'go(<<A)\n{ <<B }\n#{1}\nB\nA', ['go(<<A)\n{ <<B }\n#{2}\nB\nA']],
  ])('keeps opener and body together, %s: %j', async (operator, code, expected) => {
    expect(await mutated(ruby, 'a.rb', code, operator)).toEqual(expected);
  });
});
