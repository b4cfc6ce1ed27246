package Test::Code::TidyAll;
use strict;
use parent 'Mutagate::Linter';

our @EXPORT = qw(tidyall_ok);
sub tidyall_ok { Mutagate::Linter::all_checks() }

1;
