import { expect, it } from 'vitest';
import { perl } from '../../../src/languages/perl/index.js';
import { mutated, proposed, setAside } from '../../support/languages.js';

const raw = String.raw;

it.each<[string, string, string[]]>([
  ['arithmetic', '$a ** 2', ['** → *']],
  ['assignment', '$a ||= 1; $a &&= 1; $a **= 2', ['||= → &&=', '&&= → ||=', '**= → *=']],
  ['boundary', '$a gt $b; $a ge $b', ['gt → ge', 'ge → gt']],
  ['comparison', '$a lt $b; $a gt $b; $a <=> 1', ['lt → ge', 'gt → le', '<=> → cmp']],
  ['comparison', '1<=>2', ['<=> →  cmp ']],
  ['comparison', '$a =~ /a/; $b = $a =~ tr/a//; f($a !~ /b/); sub f { $a =~ /c/ }', ['!~ → =~', '=~ → !~']],
  ['logical', 'f() or die; $a and f(); $b = $c && $d', ['&& → ||']],
  ['negation', '$a = !$b; $a = not $c', ['!$b → $b', 'not $c → $c']],
  ['update', '$a++; --$b', ['++ → --', '-- → ++']],
  ['negated-condition', 'f() if $a; f() until $b', ['$a → !($a)', 'until → while']],
  ['loop-control', 'last OUTER; redo', ['last → next']],
  ['sort-order', '$a <=> $b; $a <= $b', ['$a <=> $b → $b <=> $a']],

  ['boolean', 'f(builtin::true, false, untrue, true_value, "true")', ['builtin::true → 0', 'false → 1']],
  ['boolean', '$ok = 1; $self->{done} = 0; $seen{ab} = 1', ['1 → 0', '0 → 1', '1 → 0']],
  ['boolean', '$a += 1; $a = 10; $a = 01; $a[0] = 1; $$a = 1; f(1); $a = "1"', []],
  ['boolean', 'f($a ? 1 : 0, $a ? 1 : 2, $a ? 2 : 0); while (1) { f() }', ['1 → 0', '0 → 1', '1 → 0']],
  ['boolean', 'sub f { if ($a) { 1 } elsif ($b) { 0 } else { 1 } }', ['1 → 0', '0 → 1', '1 → 0']],
  ['boolean', 'sub f { 1; g() } sub g { for (@a) { 1 } } $a = do { 1 }', []],
  ['number', '$ok = 1; f(2 => 3, $a[4], $h{5}); 6 while f(); sub g { 7 }', ['3 → 4', '7 → 8']],
  ['index', '$a[$i]; $a[1, 2]; $a->@[1 .. 2]; @a[1]; $h{1}', ['$i → $i + 1']],

  [
    'string',
    `f("a", 'b', q(c), qq(), "", 'q')`,
    ['"a" → ""', "'b' → ''", "q(c) → ''", '"" → "mutated"', "'q' → ''"],
  ],
  ['string', `open $f, '<', $p; binmode $f, ':raw'; bless {}, 'A'; eval 'f'`, []],
  ['string', `reopen('a'); opener('b')`, ["'a' → ''", "'b' → ''"]],
  ['array', 'f([1], [], (2)); @a = qw( ); @a = (); %h = (1, 2)', ['[1] → []']],
  [
    'array',
    'local  @a = (1); our@b = (2); f() for qw(c); @a = $b; @a == (3)',
    ['(1) → ()', '(2) → ()', 'qw(c) → ()'],
  ],
  ['array', '($a, @b) = (1); $c[@d] = (2); f() for @e', []],
  ['object', 'my %h = (a => 1); @a = (2); f({})', ['(a => 1) → ()']],
  ['array', '@a = f(1); f() for g(1); (@a) = 1', []],

  ['condition', 'f() if $a && $b', ['$a && $b → 1', '$a && $b → 0', '$a → 1', '$b → 1']],
  ['condition', '$a and f();', ['$a → 1', '$a → 0']],
  ['condition', '$a || return; $b or (next);', ['$a → 0', '$a → 1', '$b → 0', '$b → 1']],
  ['logical', 'sub f { $a or return } sub g { $a && next } $a or die if $b; f() if $a or die', ['or → and']],
  ['condition', 'sub f { $a or croak 1 }', ['$a → 0', '$a → 1']],
  ['condition', 'sub f { $a or diet() } sub g { $a or rethrow() } $b = $a || die; $a xor f(); $a + f();', []],
  ['condition', 'f() while $a; do { f() } until $b; for (; $c;) {}', ['$a → 0', '$b → 1', '$c → 0']],
  ['condition', '$a->save or die;', ['$a->save → ($a->save && 0)', '$a->save → ($a->save || 1)']],
  ['condition', 'defined $a or die;', ['defined $a → 0', 'defined $a → 1']],
  ['condition', 'unref $a or die;', ['unref $a → ((unref $a) && 0)', 'unref $a → ((unref $a) || 1)']],
  ['condition', 'f() if g()', ['g() → 1', 'g() → 0']],
  ['condition', '1 while $a = f()', ['$a = f() → ($a = f()) && 0']],
  ['condition', '1 while (eval { f() })', ['(eval { f() }) → (eval { f() }) && 0']],
  ['condition', '1 while !(my $a)', ['!(my $a) → (!(my $a)) && 0']],
  ['condition', '1 while grep { my $a } @b', ['grep { my $a } @b → 0']],
  ['condition', 'f(($a = 2) ? 3 : 4)', ['($a = 2) → (($a = 2) || 1)', '($a = 2) → (($a = 2) && 0)']],
  ['condition', '$b = $a =~ /a/', ['$a =~ /a/ → 1', '$a =~ /a/ → 0']],
  ['condition', '$n[@b] = $a =~ s/a//g', ['$a =~ s/a//g → 1', '$a =~ s/a//g → 0']],
  ['condition', 'sub f { $a =~ /a/ }', ['$a =~ /a/ → 1', '$a =~ /a/ → 0']],
  [
    'condition',
    '@b = $a =~ /(a)/; my%h = $a =~ /a/; f() for $a =~ /a/g; $a =~ /a/; sub f { $a =~ y/a/b/ }',
    [],
  ],
  ['condition', '$b = $a =~ s/a//r; $b = $a =~ s/a//rg; $b = $a =~ tr/a//rd', []],

  ['statement-removal', '$a--; -$a; undef; undef $a; $a; $a . $b;', ['$a--; → ', 'undef $a; → ']],
  [
    'statement-removal',
    '$a->b; $a->(); s/a//; y/a//; next;',
    ['$a->b; → ', '$a->(); → ', 's/a//; → ', 'y/a//; → ', 'next; → '],
  ],
  ['statement-removal', '$a =~ s/a//; $a =~ y/a//; $a =~ /a/;', ['$a =~ s/a//; → ', '$a =~ y/a//; → ']],
  ['statement-removal', 'f() for @a; f() if $a;', ['f() for @a; → ']],
  ['statement-removal', 'sub f { g() } sub h { i(); j() }', ['i(); → ', 'j() → ']],
  ['statement-removal', 'my @a = map { f(); g() } do { h() }, eval { i() }, @{ j() };', ['f(); → ;']],
  ['statement-removal', '{ f(); g() } if ($a) { h(); }', ['f(); → ;', 'g() → ', 'h(); → ']],
  ['statement-removal', '# A.\n  package A; f(); if ($a) { g() } h();', ['f(); → ', 'g() → ']],
  ['statement-removal', 'my $package; f();', ['f(); → ']],
  ['statement-removal', 'our $a = 1; state $b = 1; $c = sub { my $d };', ['$c = sub { my $d }; → ']],
  [
    'function-body',
    'sub f { 1 } $g = sub { return 10 }; sub h {} sub i;',
    ['{ 1 } → {}', '{ return 10 } → {}'],
  ],
  ['function-body', 'sub f {0} sub g {  return  undef;  } sub h { return; } sub i { return }', []],
  [
    'function-body',
    'sub f { if ($a) { 0 } } sub g { {0}; 1 }',
    ['{ if ($a) { 0 } } → {}', '{ {0}; 1 } → {}'],
  ],
  [
    'block',
    'if ($a) { 1 } else { 2 } for (@a) { 3 } defer { 4 }',
    ['{ 1 } → {}', '{ 2 } → {}', '{ 3 } → {}', '{ 4 } → {}'],
  ],
  ['block', 'if ($a) { } sub f { 1 } map { 2 } @a; do { 3 }', []],
  [
    'return-value',
    'sub f { $a } $g = sub { f(); $a }; sub h { return (  undef  ); return (undef); return ( ) }',
    [],
  ],
  [
    'return-value',
    'sub f { return g(); return $undef; return undef, 1 }',
    ['g() → undef', '$undef → undef', 'undef, 1 → undef'],
  ],
  [
    'return-value',
    'sub f { 1; g() } sub g { 1; $a or die } sub h { 1; $a if $b } sub i { 1; eval { 2 } } sub j { 1; do { 2 } }',
    [],
  ],

  ['call-swap', 'shift @a; pop; shift @_; push @a, 1', ['shift → pop', 'push → unshift']],
  [
    'call-swap',
    'lcfirst; rindex $a, 1; unshift @_, 1',
    ['lcfirst → ucfirst', 'rindex → index', 'unshift → push'],
  ],
  [
    'call-swap',
    '@a = keys %h; my  ($a) = values %h; our%b = keys %h',
    ['keys → values', 'values → keys', 'keys → values'],
  ],
  ['call-swap', 'f(keys %h); f() for values %h', ['keys → values', 'values → keys']],
  [
    'call-swap',
    'my $n = keys %h; $n[@a] = keys %h; scalar(values %h); f() if keys %h; 1 + keys %h; !keys %h; keys %h;',
    [],
  ],
  ['call-swap', 'min(@a); floor($a); $a->lc', []],
  ['call-swap', '# use POSIX;\nuse POSIXLY; floor($a)', []],
  [
    'call-swap',
    '1;\n  use  List::Util qw(any all minstr); any { 1 } @a; minstr(@a)',
    ['any → all', 'minstr → List::Util::maxstr'],
  ],
  ['call-swap', 'use POSIX; ceil($a); floor', ['ceil → POSIX::floor', 'floor → POSIX::ceil']],
  [
    'call-swap',
    'List::Util::max(@a); List::Util::any { 1 } @a; POSIX::ceil($a)',
    ['max → min', 'any → all', 'ceil → floor'],
  ],

  [
    'operand-removal',
    '$a = $b || 1; $a = $b && 1; $a ||= 1; $a = f(1) // 2',
    ['$b || 1 → $b', 'f(1) // 2 → f(1)'],
  ],
  ['operand-removal', '$a || die; f() if $a || $b; f() if !($a || $b); $a = $b > 1 || $c', []],
  ['operand-removal', 'f() if $a // $b; f() if g(h($c || $d))', ['$a // $b → $a', '$c || $d → $c']],
  ['operand-removal', '$on = $a.$b // 1', ['$a.$b // 1 → $a.$b']],
  [
    'defined-or',
    '$a //= 10; $a // 0.5; $a // subtotal(); $a // A->newest; $a || 5',
    ['//= → ||=', '// → ||', '// → ||', '// → ||'],
  ],
  [
    'defined-or',
    `$a // ''; $a // ""; $a // undef; $a // [1]; $a // {}; $a // sub { 1 }; $a // Ab->new(1, 2)`,
    [],
  ],
  [
    'call-removal',
    'f(lc $a, abs($b - 1), calc($c), integer($d), uc, $e->lc($f))',
    ['lc $a → $a', 'abs($b - 1) → ($b - 1)'],
  ],
  [
    'call-removal',
    '@a = grep /a/, @b; @a = sort { 1 } @c; @a = reverse 1, 2',
    ['grep /a/, @b → @b', 'sort { 1 } @c → @c', 'reverse 1, 2 → (1, 2)'],
  ],
  ['call-removal', 'f() if grep { 1 } $a, $b; 1 + grep { 1 } qw(a b); !grep { 1 } (1, 2)', []],
  ['call-removal', 'f() if grep { 1 } @a', ['grep { 1 } @a → @a']],
  [
    'call-removal',
    'f(int(-$a), int($a ? 1 : 2), int($a = 1))',
    ['int(-$a) → (-$a)', 'int($a ? 1 : 2) → ($a ? 1 : 2)', 'int($a = 1) → ($a = 1)'],
  ],
  [
    'call-removal',
    'f(lc(g $a), lc(g($b)), lc g $c); $a = lc shift',
    ['lc(g $a) → (g $a)', 'lc(g($b)) → g($b)', 'lc g $c → g $c', 'lc shift → shift()'],
  ],
  ['call-removal', 'print abs($a - 1), 2', ['abs($a - 1) → +($a - 1)']],
  ['call-removal', 'map { lc "a" => 1 } @a; map { lc $_ => 1 } @a', ['lc "a" → ("a")', 'lc $_ → $_']],

  ['regex', raw`qr/\Aa\z/; s/a$/b+/`, [raw`\A → `, raw`\z → `, '$ → ']],
  ['regex', '/a*b+?c??d{10,20}e{2,}f{2}/', ['* → ', '+? → ', '?? → ', '{10,20} → ', '{2,} → ']],
  ['regex', raw`/\S\w\b\\d/`, [raw`\S → \s`, raw`\w → \W`]],
  [
    'regex',
    raw`/[a+][^b*][]?][\]+][[:alpha:]+][^^]/`,
    ['[a+] → [^a+]', '[^b*] → [b*]', '[]?] → [^]?]', raw`[\]+] → [^\]+]`, '[[:alpha:]+] → [^[:alpha:]+]'],
  ],
  ['regex', raw`/\Qa+b\E.+\Qc*/`, ['+ → ']],
  ['regex', raw`/(?#a+b)(?{ $a + 1 })(*PRUNE)(?^i:a)(?-12)(?=b)\p{L+}\c^\+/`, []],
  ['regex', '/$ab[1]{c}->[2]+ @{[ 1 + 2 ]} $$cd[0] $+ a/', []],
  ['regex', raw`/\1+2 ^* $a$/; /^/; m?a+?; m+a*+; tr/a+//`, ['* → ']],
  ['regex', '/a$|(b$)/; /\\d/', ['$ → ', '$ → ', raw`\d → \D`]],
  ['regex', '/a # b+\n c*/x; /a # b?/', ['* → ', '? → ']],
])('%s of %j', async (operator, text, expected) => {
  const found = await proposed(perl, 'lib/A.pm', text, operator);
  expect(found.map(({ original, replacement }) => `${original} → ${replacement}`)).toEqual(expected);
});

it.each<[string, string, string[]]>([
  ['function-body', 'sub f { <<A }\ntext\nA\n1;', ['sub f {}\n1;']],
  ['function-body', 'sub f {\n<<A\ntext\nA\n}', ['sub f {}']],
  ['function-body', 'f(<<A, sub {\ntext\nA\n2 });', []],
  ['operand-removal', '$a = <<A // 1;\ntext\nA\n', ['$a = <<A;\ntext\nA\n']],
  ['operand-removal', '$a = <<A // <<B;\na\nA\nb\nB\n', ['$a = <<A;\na\nA\n']],
  ['operand-removal', '$a = <<SQL1 // <<SQL2;\na\nSQL1\nb\nSQL2\n', ['$a = <<SQL1;\na\nSQL1\n']],
  ['statement-removal', 's/a/<<A/e;\nb - c\nA\nmy $d;', ['\nmy $d;']],
  [
    'arithmetic',
    's/a/<<A/e;\nb - c\nA\n$d = "<<A ${e}" . "${\\ (1<<B)}" - 1;\nA\n',
    ['s/a/<<A/e;\nb - c\nA\n$d = "<<A ${e}" . "${\\ (1<<B)}" + 1;\nA\n'],
  ],
  ['string', 'f("a @{[ <<A ]}");\nb - c\nA\n', ['f("");\n']],
  ['string', 'f(<<A, <<B);\na\nA\nb\nB\n', ["f('', <<B);\nb\nB\n", "f(<<A, '');\na\nA\n"]],
  ['condition', 'f() while $a.$b', ['f() while 0']],
  ['condition', 'f()while$a', ['f()while 0']],
])('keeps the code around a mutant of %s whole in %j', async (operator, text, expected) => {
  expect(await mutated(perl, 'lib/A.pm', text, operator)).toEqual(expected);
});

it('makes no more than 25 mutants of one pattern', async () => {
  expect(await proposed(perl, 'a.pl', `/${'a+'.repeat(30)}/`, 'regex')).toHaveLength(25);
});

it.each([
  'our ($VERSION) = f(1); $Shop::Cart::VERSION = "1"; our@ISA = ("A"); %EXPORT_TAGS = (a => 1); our ( @EXPORT ) = (1);',
  'A->import("a"); XSLoader::load("A", 1); require A;',
  'package A { 1; } "true"; __PACKAGE__; !!1; return 1;',
  'extends "A"; __PACKAGE__->mk_accessors("a"); has a => (is => "ro", "default", 1);',
  'use constant 1.03; use constant ("A", 1); use A default_size => 1;',
])('leaves %j alone', async (text) => {
  expect(await setAside(perl, 'lib/A.pm', text)).toEqual([]);
});

it.each([
  '$VERSIONS = 5;',
  '$a{$VERSION} = 5;',
  'load(5);',
  'hash(5);',
  'alias_with(5);',
  'sub f { has(5) }',
  'sub f { 5 }',
  '!!1 + 5;',
  'around f => sub { g(5) };',
  'BEGIN { *f = sub { 5 } }',
  'use constant { A => [5] };',
  'has a => (default => [5]);',
  'END { f(5) }',
])('takes the number in %j for code', async (text) => {
  expect((await proposed(perl, 'lib/A.pm', text, 'number')).map(({ original }) => original)).toContain('5');
});
