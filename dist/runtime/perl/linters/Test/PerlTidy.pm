package Test::PerlTidy;
use strict;
use parent 'Mutagate::Linter';

our @EXPORT = qw(run_tests);
sub run_tests { Mutagate::Linter::all_checks() }

1;
