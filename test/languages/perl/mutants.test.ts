import { describe, expect, it } from 'vitest';
import { perl } from '../../../src/languages/perl/index.js';
import { mutated, setAside } from '../../support/languages.js';

const file = (text: string, path = 'lib/A.pm') => ({ path, text, encoding: 'utf8' as const });

describe('the parser', () => {
  it.each([
    [
      'division and patterns',
      'my $r = $a / $b / 2; @p = split /,/, $s; $n = time / 60; $m = PI / 2; f(/x/);',
    ],
    ['quote-like operators', "s{a} {b}gx; tr/a-z//cd; $h{s} = { y => q#a#, q => qq'}' }; m,/,; qw(a (b));"],
    ['here-documents', 'f(<<A, <<~"B") if $x;\n} a - b\nA\n  "\n  B\nprint $fh <<\'C\';\n(\nC\n$x <<= 2;'],
    ['POD and data', '=head1 a - b\n\n}\n\n=cut\n$x\n=pod\n\n=cut\n= 1;\n__END__\n) a - b'],
    ['prototypes and signatures', 'sub a($;$) {} sub b :lvalue ($x, $, %h) {} sub c($n = 1) {} sub d;'],
    ['formats', "format STDOUT =\n@<<< it's\n$a\n.\nwrite;"],
    [
      'special variables',
      'local ($/, $", $;) = ($$, $#{$r}, $#a, $^W, ${^TAINT}, %+, $r->@*, $r->$#*, $\');',
    ],
    [
      'blocks and hashes',
      'map { $_ => 1 } @a; map +{ a => 1 }, @a; { a => 1 }; { f() } print {$o} 1; L: { last L }',
    ],
    ['newer syntax', 'class A :isa(B) { field $x :param = 1; method m { try { 1 } catch ($e) { 2 } } }'],
    ['indirect calls', 'my $o = new Foo(1); $o = new $class (2); print STDERR "a"; @s = sort by_name @a;'],
  ])('reads %s', async (_, text) => {
    expect((await perl.parse(file(text))).faults).toEqual([]);
    expect(
      await mutated(perl, 'a.pl', `${text.replace(/__END__[^]*/, '')}\n$p * $q;`, 'arithmetic'),
    ).toContainEqual(expect.stringContaining('$p / $q'));
    expect((await mutated(perl, 'a.pl', text, 'arithmetic')).join()).not.toContain('a + b');
  });

  it('goes on after a statement that it cannot read', async () => {
    const text = 'sub f {\n  frob $a $b ) + 1;\n  $c + 1;\n}\n';
    expect((await perl.parse(file(text))).faults).toHaveLength(1);
    expect(await mutated(perl, 'a.pl', text, 'arithmetic')).toEqual([text.replace('$c +', '$c -')]);
  });
});

it.each<[string, string, string[]]>([
  ['return-value', 'sub f { return $n }', ['sub f { return undef }']],
  ['return-value', 'sub f { return; return unless $x; return undef; return () }', []],
  ['return-value', 'sub f { g(); $n }', ['sub f { g(); undef }']],
  ['boolean', 'sub f { return 1 }', ['sub f { return 0 }']],
  ['boundary', '$a lt $b', ['$a le $b']],
  [
    'comparison',
    '$a eq $b; $a<=>$b; $a =~ s/a//r',
    ['$a ne $b; $a<=>$b; $a =~ s/a//r', '$a eq $b; $a cmp$b; $a =~ s/a//r'],
  ],
  ['sort-order', 'sort { $a cmp $b } @x', ['sort { $b cmp $a } @x']],
  ['defined-or', '$a // 5; $b // 0', ['$a || 5; $b // 0']],
  ['operand-removal', '%{shift // $none}', ['%{shift()}']],
  ['operand-removal', '$x = $a // 5', ['$x = $a']],
  ['condition', 'f() unless $ok;', ['f() unless 0;', 'f() unless 1;']],
  ['condition', 'until ($done) { f() }', ['until (1) { f() }']],
  ['condition', 'while (my $l = <$in>) { f($l) }', ['while ((my $l = <$in>) && 0) { f($l) }']],
  ['condition', 'close $f or die;', ['((close $f) && 0) or die;', '((close $f) || 1) or die;']],
  ['condition', 'my ($n) = $s =~ /(a)/; $s =~ s/a//;', []],
  ['negated-condition', 'unless ($a) { f() }', ['if ($a) { f() }']],
  ['statement-removal', 'my $a = f(); g($a); open my $in, $a;', ['my $a = f();  open my $in, $a;']],
  ['statement-removal', 'print <<A;\ntext\nA\nmy $b;', ['\nmy $b;']],
  ['string', "f(<<A, 'k' => $h{'k'});\ntext\nA\n", ["f('', 'k' => $h{'k'});\n"]],
  ['array', 'my @a = qw(a b); my ($b) = (1, 2);', ['my @a = (); my ($b) = (1, 2);']],
  ['object', '$a = { b => 1 }', ['$a = {}']],
  ['index', '$a->[0]; @a[0, 1]', ['$a->[1]; @a[0, 1]']],
  ['assignment', '$a .= $b', ['$a = $b']],
  ['call-swap', 'my $self = shift; lc $a', ['my $self = shift; uc $a']],
  ['call-swap', "use List::Util 'min'; min(@a)", ["use List::Util 'min'; List::Util::max(@a)"]],
  ['call-removal', '@a = grep { $_ } @b, @c', ['@a = (@b, @c)']],
  ['regex', '/^$a-+\\d/', ['/$a-+\\d/', '/^$a-\\d/', '/^$a-+\\D/']],
  ['loop-control', 'next if $a', ['last if $a']],
  [
    'number',
    'use constant MAX => 5; use Foo 2 (3); has n => (size => 4, default => 7);',
    [
      'use constant MAX => 6; use Foo 2 (3); has n => (size => 4, default => 7);',
      'use constant MAX => 5; use Foo 2 (3); has n => (size => 4, default => 8);',
    ],
  ],
])('%s of %j', async (operator, text, expected) => {
  expect(await mutated(perl, 'lib/A.pm', text, operator)).toEqual(expected);
});

it('leaves alone what makes a file a module', async () => {
  const text =
    "package A;\nour $VERSION = '1.0';\nour @EXPORT_OK = qw(f);\nrequire 'b.pl';\nBEGIN { $x = 2 }\n1;\n";
  expect(await setAside(perl, 'lib/A.pm', text)).toEqual([]);
});

it.each([
  ['warn "n: " . scalar(@a) if @a > 1;', 'logging'],
  ['print STDERR "a", $user->name;', 'logging'],
  ['$self->{log}->debug("a");', 'logging'],
  ['sleep 2 * $n;', 'waiting'],
  ["if ($^O eq 'VMS') { f($a + 1) }", 'platform'],
  ['DEBUG and print "a";', 'debugging'],
  ['## MUTANT_SKIP_BEGIN\nkill 9, $a + 1;\n## MUTANT_SKIP_END', expect.stringContaining('MUTANT_SKIP')],
  ['## MUTANT_SKIP_BEGIN\nf($a + 1);', undefined],
  ['print "a"; die "b" if $c;', undefined],
])('sets %j aside by %s', async (text, by) => {
  expect([...new Set((await setAside(perl, 'a.pl', `${text}\n`)).map((each) => each.by))]).toEqual([by]);
});

it('knows which files are source', () => {
  const paths = [
    'lib/A.pm',
    'bin/a.pl',
    'lib/A/Test.pm',
    't/a.t',
    't/lib/B.pm',
    'blib/lib/A.pm',
    'local/lib/perl5/C.pm',
    'inc/D.pm',
  ];
  expect(paths.filter((path) => perl.isSource(file('1;', path)))).toEqual(paths.slice(0, 3));
});
