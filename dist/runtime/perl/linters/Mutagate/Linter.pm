# The base of stand-ins for modules that judge how code is written. They would reject mutants that no test notices.
package Mutagate::Linter;
use strict;
use warnings;
use Test::Builder;

sub one_check { Test::Builder->new->ok(1, 'Mutants are not linted') }

# For the functions that are a whole test file, and so make its plan.
sub all_checks {
    my $builder = Test::Builder->new;
    one_check();
    $builder->done_testing unless $builder->has_plan;
    return 1;
}

sub import {
    my ($class) = @_;
    my $caller = caller;
    no strict 'refs';
    *{"${caller}::$_"} = \&{"${class}::$_"} for @{"${class}::EXPORT"};
}

# Any version that a test asks for will do.
sub VERSION { 999 }

1;
