# prove, but it runs the test files that a plan names, and stops after the first that fails.
# Usage: perl prove.pl PLAN LOG [prove's arguments]
use strict;
use warnings;
use App::Prove;
use TAP::Harness;

my ($plan, $log) = splice @ARGV, 0, 2;
open my $in, '<', $plan or die "Cannot read $plan: $!\n";
chomp(my ($mode, @named) = <$in>);
close $in;

sub note {
    open my $out, '>>:raw', $log or die "Cannot write $log: $!\n";
    print {$out} "$_[0]\n";
    close $out;
}

sub path_of { (ref $_[0] ? $_[0][0] : $_[0]) =~ tr{\\}{/}r }

sub planned {
    return @_ if $mode eq 'all';
    return reverse @_ if $mode eq 'reversed';
    my %by_path = map { path_of($_) => $_ } @_;
    return map { $by_path{$_} // $_ } @named;
}

my $runtests = \&TAP::Harness::runtests;
no warnings 'redefine';
*TAP::Harness::runtests = sub {
    my ($harness, @tests) = @_;
    my $failure;
    $harness->jobs(1);
    $harness->callback(parser_args => sub { note('test ' . path_of($_[1])) });
    $harness->callback(made_parser => sub {
        $_[0]->callback(test => sub { $failure //= $_[0]->description =~ s/^-\s*//r unless $_[0]->is_ok });
    });
    $harness->callback(after_test => sub {
        my ($test, $parser) = @_;
        return unless $parser->has_problems;
        note('failed ' . path_of($test) . "\t" . ($failure // ''));
        exit 1;
    });
    return $harness->$runtests(planned(@tests));
};

my $app = App::Prove->new;
$app->process_args(@ARGV);
$app->shuffle(0);
exit($app->run ? 0 : 1);
