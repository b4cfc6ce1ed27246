package Test::Perl::Critic;
use strict;
use parent 'Mutagate::Linter';

our @EXPORT = qw(all_critic_ok critic_ok);
sub all_critic_ok { Mutagate::Linter::all_checks() }
sub critic_ok { Mutagate::Linter::one_check() }

1;
