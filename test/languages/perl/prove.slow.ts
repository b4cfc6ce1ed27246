import { expect, it } from 'vitest';
import { describeWith, testChange, verdictsOf } from '../../support/languages.js';
import { CART, CART_TEST, testOf } from './fixture.js';

const ARITHMETIC = ['--operators', 'arithmetic'];

describeWith('Perl', 'prove --version', () => {
  it('sees child processes, taint mode and local/lib, and takes no linter for a test', async () => {
    const { report } = await testChange(
      {
        '.gitignore': 'local/\n',
        '.proverc': '-j4\n--shuffle\n',
        't/child.t': testOf('local %ENV;\nis `$^X bin/double.pl 4`, 8;'),
        't/taint.t': `#!perl -T\n${testOf('use Shop::Cart;\nuse Helper;\nis Shop::Cart::shipping(20), 2;')}`,
        't/critic.t': 'use Test::Perl::Critic -severity => 1;\nall_critic_ok();\n',
      },
      {
        'local/lib/perl5/Helper.pm': '1;\n',
        'bin/double.pl': 'print $ARGV[0] * 2;\n',
        'lib/Shop/Cart.pm': CART,
        'lib/Unused.pm': 'package Unused;\nsub f { $_[0] + 1 }\n1;\n',
      },
      ARITHMETIC,
    );
    expect(verdictsOf(report())).toEqual({
      'arithmetic: * → /': 'Killed',
      'arithmetic: / → *': 'Killed',
      'arithmetic: - → +': 'NoCoverage',
      'arithmetic: + → -': 'NoCoverage',
    });
  });

  it.each(['prove', 'command'])('keeps the order of test files that need it, under %s', async (runner) => {
    const { report } = await testChange(
      {
        't/01-write.t': testOf(
          "use Rate;\nopen my $f, '>', 'rate' or die;\nok print $f Rate::of(3);\nRate::idle(1);",
        ),
        't/02-rate.t': testOf("open my $f, '<', 'rate' or die;\nis scalar <$f>, 6;"),
      },
      { 'lib/Rate.pm': 'package Rate;\nsub of { $_[0] * 2 }\nsub idle { $_[0] + 1 }\n1;\n' },
      [...ARITHMETIC, '--runner', runner],
    );
    expect(verdictsOf(report())).toEqual({ 'arithmetic: * → /': 'Killed', 'arithmetic: + → -': 'Survived' });
  });

  it("tells what does not compile from what dies as it loads, under the user's command and past a stale blib", async () => {
    const module = `package Limit;
use strict;
sub declare { package Other; *Limit::max = \\5 if $_[0] * 2 == 4 }
BEGIN { declare(2) }
die "syntax error at lib/Limit.pm line 5" unless $max + 1 == 6;
1;
`;
    const { report } = await testChange(
      { '.gitignore': 'blib/\n', 't/limit.t': testOf("use_ok 'Limit';") },
      { 'lib/Limit.pm': module, 'blib/lib/Limit.pm': module, 'blib/arch/.exists': '' },
      [...ARITHMETIC, '--test-command', 'prove -b t'],
    );
    expect(verdictsOf(report())).toEqual({
      'arithmetic: * → /': 'CompileError',
      'arithmetic: + → -': 'Killed',
    });
  });

  it('has make put a module from the top folder in its place, past an installed version', async () => {
    const module = 'package Shop::Rate;\nsub of { $_[0] * 2 }\nsub idle { $_[0] + 1 }\n1;\n';
    const { report } = await testChange(
      {
        'Makefile.PL': "use ExtUtils::MakeMaker;\nWriteMakefile(NAME => 'Shop::Rate');\n",
        'local/lib/perl5/Shop/Rate.pm': module,
        't/rate.t': testOf('use Shop::Rate;\nis Shop::Rate::of(3), 6;'),
      },
      { 'Rate.pm': module },
      ARITHMETIC,
    );
    expect(verdictsOf(report())).toEqual({
      'arithmetic: * → /': 'Killed',
      'arithmetic: + → -': 'NoCoverage',
    });
  });

  it('blames tests that fail before any mutation', async () => {
    const { stderr } = await testChange(
      { 't/cart.t': CART_TEST.replace(', 2,', ', 3,') },
      { 'lib/Shop/Cart.pm': CART },
    );
    expect(stderr).toContain('The tests fail before any mutation: `prove -l -r t`');
  });
});
