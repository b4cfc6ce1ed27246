import { describe, expect, it } from 'vitest';
import type { Node } from '../../../src/languages/common/tree/node.js';
import { parsePerl } from '../../../src/languages/perl/parser/index.js';
import type { Span } from '../../../src/model/source.js';

const raw = String.raw;
const bare = (marked: string) => marked.replace(/[‹›]/g, '');

function withMarks(text: string, spans: Span[]) {
  const marks = (edge: keyof Span, at: number, mark: string) =>
    mark.repeat(spans.filter((span) => span[edge] === at).length);
  return [...text, ''].map((letter, at) => marks('end', at, '›') + marks('start', at, '‹') + letter).join('');
}

/** The text must be readable, with the wanted nodes just where it has `‹` and `›`. */
function expectMarks(marked: string, isWanted: (node: Node) => boolean) {
  const { root, faults } = parsePerl(bare(marked));
  expect(withMarks(root.source, root.subtree().filter(isWanted))).toBe(marked);
  expect(faults).toEqual([]);
}

it.each([
  '‹‹$a xor $b› or ‹$c and ‹not ‹$d = $e››››',
  '‹$a = ‹$b ||= ‹‹$c .. $d› ? ‹$e = 1› : ‹$f ? 2 : 3››››',
  '‹$a ... ‹‹$b // $c› || ‹$d && ‹$e | ‹$f & ‹$g == ‹$h < ‹$i isa B››››››››',
  '‹$a lt ‹$b << ‹$c . ‹$d x ‹$e =~ $f›››››',
  '‹‹$a - $b› + ‹‹$c % $d› * ‹-‹2 ** ‹3 ** 4›››››',
  '‹‹‹!$a› !~ $b› cmp ‹‹++$c› ** ‹$d--›››; ‹‹--$c› ** 2›',
  '‹‹~.$a› |. ‹$b &. $c››; ‹$a |.5›; ‹~.5›; ‹$a ^^ $b›; ‹$a ~~ $b›',
  '‹$a x= 2›; ‹$a x3›; ‹$a **= 2›; ‹$a <=> $b›; ‹1..2›',
  '‹‹length ‹$a + 1›› > 2›; ‹‹f ‹$a > 1›, $b› or 3›; ‹‹f($a)› + 1›',
  '‹‹-e ‹$a . $b›› && ‹-d››; ‹‹-s› < 5›; ‹‹-s› / 2›; ‹‹-s› -1›',
  '‹‹time› -1›; ‹‹shift› -1›; ‹‹pop› /2›; ‹PI -1›; ‹Math::PI /2›; ‹‹size›-1›; ‹‹size› - 1›',
  '‹f ‹-1››; ‹abs‹-1››; ‹print‹-1››; ‹F::g ‹-1››; ‹f::G -1›; ‹f .5›; ‹f %h›; ‹‹f› % $h›; ‹‹f› // 1›',
  '‹f ‹!$a››; ‹‹f› != 1›; ‹f ‹~$a››; ‹‹f› ~~ $a›; ‹f ‹::g››; ‹‹f› x 2›; ‹‹f› x20›; ‹‹f› eq 1›; ‹f or => 1›',
  '‹‹CORE::length $a› > 1›; ‹My::CORE::length ‹$a > 1››',
  '‹return ‹- 1›, 2 or ‹next and return››',
  '‹‹$a = 1› and ‹$b = 2››; ‹f(1, ‹- 2›, ‹+ 3›, / a/, % h,)›',
])('groups %s', (marked) => {
  expectMarks(marked, (node) => node.is('binary', 'assignment', 'choice', 'unary', 'file_test', 'call'));
});

describe('terms', () => {
  it.each([
    ['number', '‹0xFF_a›, ‹0b1_01›, ‹0o17›, ‹1_000.25›, ‹.125›, ‹1.›, ‹2e10›, ‹1.5E-12›, ‹10›..‹20›, 1.2.3'],
    ['version', '‹v10.20›, ‹v1.22.333›, ‹10.20.30›, 1.20'],
    ['string', raw`‹'a\'b'›, ‹"a\\"›, ‹q{a{b}c}›, ‹qq <a>›, ‹q[a]›, ‹q#a#›, quit(), q::r(), q  => ‹''›x2`],
    ['string', '‹q # why\n (a)›'],
    ['words', '‹qw(a b)›[0]'],
    ['command', '‹`ls`›x2, ‹qx{ls}›x2'],
    ['match', '‹/a/gi›; ‹m{a}›; split ‹/ /›; $a / 2 / 3; f ‹/a/›; grep { 1 } ‹/ a/›; return ‹/ a/›'],
    ['regex', '‹qr/a/x›'],
    ['substitution', '‹s/a/b/g›; ‹s{a}{b}›; ‹s(a)\n /b/e›; ‹s///›'],
    ['transliteration', '‹tr/a/b/›; ‹y[a] [b]r›'],
    ['readline', '‹<$in>›, ‹<>›, ‹<<>>›, ‹<*.txt>›; f ‹<STDIN>›; $a < 1'],
    ['ellipsis', 'sub f { ‹...› }'],
    ['key', 'f(‹name›  => 1, ‹-size› => 2, ‹-e›  => 3, ‹not›  => 4, ‹-f›=>5); $h{‹-ab›}{ ‹A::Bc::de› }{f()}'],
    ['key', '‹if›  => 1; ‹while›  => 1; ‹for›  => 1; ‹package›  => 1; ‹__END__›  => 1; ‹if›=>1; ‹for›=>1'],
    [
      'variable',
      raw`‹$Shop::Cart::total›, ‹$::top›, ‹$isn't›, ‹%Shop::›, ‹%::›, ‹$größe›, ‹$$$r›, ‹@ rows›, ‹*glob›`,
    ],
    [
      'variable',
      '‹${ name }›, ‹@{Shop::Cart::all}›, ‹${^WARNING_BITS}›, ‹${!}›, ‹$^W›, ‹$#rows›, ‹$#+›, ‹$!›, ‹@-›',
    ],
    ['dereference', '‹@{ $a }›, ‹$#{$a}›, ‹$${ f() }›, ‹% { $a }›'],
    ['postfix_dereference', '‹$a->@*›, ‹$a->$#*›'],
    ['element', '‹‹$a[0]›[1]›, ‹$a->[0]›, ‹$a->@[0, 1]›, ‹(1, 2)[0]›, ‹qw(a b)[0]›, ‹$f->()[0]›, ‹@{$a}[0]›'],
    ['lookup', '‹‹$a{b}›{c}›, ‹$a->{b}›, ‹$a->%{b}›; for my $x (1) { 2 }'],
    ['code_call', '‹&f(1)›, ‹&{$f}()›, ‹‹$f->(1)›(2)›, ‹$a[0](1)›, ‹$h{a}()›, &f'],
    ['method_call', '‹‹A->new(1)›->run›, ‹$a->$name›, ‹$a->SUPER::new›, ‹$a->A::Bc::de()›, ‹$a->${\\ f()}›'],
    [
      'bareword',
      '‹strict›->import; shift->run; ‹MAX›; ‹Shop::Cart::›; ‹::Top›; ‹Größe›; CORE::shift; f; F(1)',
    ],
    ['name', 'List::Util::‹min›(1); ‹max›(1)'],
    ['declaration', '‹my $a›; ‹our ($b, @c)›; ‹state %d›; ‹my Dog $e›; ‹my \\$f› = 1; dummy $g; mystery $h'],
    [
      'declaration',
      '‹my $a :shared› = 1; ‹my $b : Some(1)›; $c ? ‹my $d› : f(); ‹field $e›; ‹field @ef› = 1; field $g, 1',
    ],
    [
      'anonymous_sub',
      '$a = ‹sub { 1 }›; $b = ‹method ($x, $y)  { 1 }›; $c = ‹fun { 1 }›; func(1); funny { 1 }; defun { 1 }',
    ],
    ['do', '‹do { 1 }›; do $file; eval { 1 }; f { 1 }'],
    ['eval', '‹eval { 1 }›; eval $code'],
    ['return', '‹return› if $a; ‹return 1, 2› or 3; ‹return <$in>›; ‹return - 1›'],
    ['jump', '‹next› if $a; ‹last OUTER›; ‹redo $label› || 1; ‹next› or 1; blast; nextval'],
    [
      'hash',
      '‹{}›; ‹{ ab => 1 }›; ‹{ $ab, 1 }›; ‹{ \'ab\'  => 1 }›; ‹{"ab",1}›; ‹{ %$ab }›; ‹{ %ab, 1 }›; ‹{ %{$a} }›; { f() }',
    ],
    ['hash', 'f ‹{ a => 1 }›; f(‹{ g() }›); bless ‹{ g() }›; map { a => 1 } @a; f { g() } @a'],
  ])('knows each %s in %s', (type, marked) => {
    expectMarks(marked, (node) => node.is(type) && (node.isNamed || node.text !== type));
  });

  it.each([
    'print ‹STDERR› "a"; print ‹$out› "a"; print(‹OUT_2› 1); print ‹{$out}› 1; print ‹$A::out›  -1; print ‹OUT›',
    'print MAX, 1; print MAX  . 1; print F(1); print A::b; print A->b; print MAX x 2; print MAX if $a',
    'print $a - 1; print $a [0]; print $a ->b; print $a x 2; print $a, 1; f($a -1); f MAX -1',
    'sort ‹by_name› @a; sort ‹$order›  (1); sort keys %h; sort ‹{ $a <=> $b }› @a; f by_name @a',
    'first(‹{ $_ }› @a); pairmap ‹{ $a => 1 }› @a; map(‹{ 1 }›, @a); many({ a => 1 }); anything({ a => 1 })',
    'new ‹$class›(1); new ‹$class›  (1); new $class; tell_to ‹$object› 1',
  ])('knows what leads the arguments in %s', (marked) => {
    expectMarks(marked, ({ role }) => role === 'leading');
  });
});

describe('statements', () => {
  it.each([
    ['if_statement', '‹if ($a) {} ‹elsif ($b) {} else {}›› ‹unless ($c) {}› iffy();'],
    [
      'loop',
      '‹while () {} continue {}› ‹until ($a) {}› ‹for (;;) {}› ‹foreach my ($k, $v) (%h) {}› ‹for () {}›',
    ],
    ['loop', '‹for my  Dog $d (@a) {} continue{}› ‹for (my $i = 0; $i < 2; $i++) {}› format();'],
    [
      'sub',
      '‹sub  f {}› ‹my  sub ab {}› ‹async sub g {}› ‹sub ::top {}› ‹sub Ab::Cd::ef {}› ‹sub é1 {}› ‹sub h›; sub { 1 };',
    ],
    [
      'sub',
      '‹method  run  {}› ‹fun add($a, $b)  {}› ‹func f :lvalue {}› ‹DESTROY  {}› ‹ADJUST{}› method run(1);',
    ],
    ['attributes', 'sub f ‹:lvalue  :Path(/a(bc)d)› {} sub g ‹:  lvalue  method const›  {} sub h($) ‹:a:b›;'],
    ['prototype', raw`sub f‹(\@ $;&)› {} sub g‹()› {} sub h($a) {}`],
    ['binary', 'sub f(Int $a = ‹1 + 2›, $b //= ‹3 * 4›, $=, :$c, $=) {}'],
    ['phase', '‹BEGIN  {}› ‹END{}› INIT();'],
    [
      'package',
      '‹package A::B 1.20;› ‹package C v1.2.3 {}› ‹class  Point  {}› ‹role Ab;› ‹class D 1;› ‹class E v1 {}› class Ab, 1;',
    ],
    ['use', '‹use v5.36;› ‹no  strict "refs";› ‹use A 1.20 qw(b);› ‹use B;› use(1); ‹use C›'],
    ['number', 'use A 10 (‹2›); use B ‹10›  => ‹2›; use C ‹10›, ‹2›;'],
    ['try_statement', '‹try  {} catch  ($e) {} finally{}› f(); ‹try{} catch {}›; ‹try {}› if ($a) {}'],
    [
      'try_statement',
      'try { 1 } catch Error with { 2 }; try { 1 } or die; try { 1 } if  $a; ‹try {} catch ($e) {}› otherwise();',
    ],
    ['clause', '‹given  ($a) { ‹when(1) {}› ‹default  {}› }› ‹defer{}› default(1);'],
    ['labeled', '‹OUTER: for (;;) {}› { ‹END_2  :› } A::b(); s:a:b:; q:a:; qq:a:; ‹tree: 1;›'],
    ['bare_block', '‹{ f() } continue { g() }› { a => 1 }'],
    ['format', '‹format  STDOUT_TOP  =  \r\n@<< .\n. ›\n‹format=\n.›\nf();'],
    ['expression_statement', '‹f();›; { ‹g()› } ‹h()›\n__DATA__\n) ('],
    ['expression_statement', '=pod\n\nf();\n=cutting\ng();\n=cut here\n‹$a\n= 1;› ‹$b =c;›\n=Head1 (\n'],
    ['expression_statement', '\t‹f();›\r\n\f‹g();› # h();'],
    ['heredoc_lines', 'f(<<A, <<\\B);\n‹ A\nAA\nA\n›‹B\n›g << "C D";\r\n‹C D\r\n›G <<~\'E\';\n‹  E›'],
    ['heredoc_lines', 'G <<"A";\n‹A\n›'],
    ['heredoc_lines', 'try { f(<<END) } or die;\n‹(\nEND\n›$a << 2;'],
  ])('knows each %s in %j', (type, marked) => {
    expectMarks(marked, (node) => node.is(type) && (node.isNamed || node.text !== type));
  });

  it.each([
    [
      'condition',
      'f() if ‹$a›; f() until ‹$b›; f() for @c; for (1; ‹$d›; 2) {} while (‹$e›) {} ‹$f› ? 1 : 2',
    ],
    ['subject', 'f() for ‹@a›; f() foreach ‹@b›; f() when ‹1›; f() if $c; for my $d (‹@e›) {}'],
    ['then', '‹f()› if $a; if ($a) ‹{}› else {} for (@a) ‹{}› $a ? ‹1› : 2'],
    ['else', 'if ($a) {} ‹else {}› $a ? 1 : ‹2›'],
    ['name', 'package ‹A›; use ‹B›; sub ‹c› {} ‹DESTROY› {} D::‹e›(); $f->‹g›'],
  ])('knows each %s in %s', (role, marked) => {
    expectMarks(marked, (node) => node.role === role);
  });
});

it.each([
  '‹f(1;›\ng();',
  '‹f() g();\n# why\n  1;›\nh();',
  '‹f(1 2,\n  3\n);›\ng();',
  '{\n    ‹f 1 2\n      3;›\n    g();\n  ‹1 2›\n}',
  '{\n  f(); ‹1 2;›\n  g();\n}',
  '‹1 2;›\nf();\n‹3 4;›',
  '‹sub f {\n  1 2;\n  g();›',
  '‹f(<<A) 1;\ntext\nA›\ng();',
  '‹f(<<A);›\ng();',
  'A\n;‹f(<<A);›',
  '‹"open;›\nf();',
  '‹my 1;›\n‹$a->;›\n‹(1){2};›\n‹&f[1];›\n‹$f(1);›',
])('gives up on no more than the statement in %j', (marked) => {
  expect(withMarks(bare(marked), parsePerl(bare(marked)).faults)).toBe(marked);
});

it('lists each comment once, and none within a string or pattern', () => {
  const marked = '‹# a›\ntry { ‹# b›\n"#" } or m#c#; $#d; ‹# e›';
  expect(withMarks(bare(marked), parsePerl(bare(marked)).comments)).toBe(marked);
});
