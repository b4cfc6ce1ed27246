package Test::Vars;
use strict;
use parent 'Mutagate::Linter';

our @EXPORT = qw(all_vars_ok vars_ok);
sub all_vars_ok { Mutagate::Linter::all_checks() }
sub vars_ok { Mutagate::Linter::one_check() }

1;
