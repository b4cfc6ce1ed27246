import { expect, it } from 'vitest';
import { perl } from '../../../src/languages/perl/index.js';
import { setAside } from '../../support/languages.js';

/** What sets aside the mutant of each `+`. */
const rulesFor = async (text: string) =>
  (await setAside(perl, 'a.pl', text)).filter(({ original }) => original === '+').map(({ by }) => by);

it.each([
  ['logging', 'carp $a + 1; Carp::cluck($a + 1); warnings::warn($a + 1); warnings::warnif($a + 1)'],
  ['logging', 'printf STDERR $a + 1; print {*STDERR} $a + 1; say {\\*STDERR} $a + 1'],
  [
    'logging',
    'STDERR->print($a + 1); STDERR  ->  printf($a + 1); syslog($a + 1); Sys::Syslog::syslog($a + 1)',
  ],
  [
    'logging',
    'log_info { $a + 1 }; Dlog_debug { $a + 1 }; INFO($a + 1); $log->fatal($a + 1); $logger->fatal($a + 1)',
  ],
  ['logging', '$self->{_logger}->infof($a + 1); get_logger()->warn($a + 1); A->get_logger->warn($a + 1)'],
  ['logging', 'warn lc($a + 1), $b->owner'],
  ['metrics', 'Net::Statsd::increment($a + 1); $self->{statsd}->timing($a + 1)'],
  ['waiting', 'nanosleep($a + 1); Time::HiRes::nanosleep($a + 1)'],
  ['debugging', 'f($a + 1) if DEBUG; f($a + 1) if $Shop::Cart::TRACE_ALL  >=  10; f($a + 1) if $DEBUG>1'],
  ['debugging', 'use Carp::Assert; assert($a + 1); assert_is($a + 1); affirm { $a + 1 };'],
  ['platform', 'f($] < $a + 1, "$^V" ge $a + 1, $^O ne $a + 1)'],
  ['platform', `f($a + 1) if ($^O  eq  "VMS"); $^O eq'os2' ? $a + 1 : 0`],
  [
    undefined,
    'forewarn($a + 1); warning($a + 1); print STDOUT $a + 1; print STDERR2 $a + 1; print MY_STDERR $a + 1',
  ],
  [undefined, 'warn f($a + 1); warn $b->save($a + 1); warn resort($a + 1); warn mapping($a + 1)'],
  [
    undefined,
    'My::Net::Statsd::f($a + 1); $self->{statsd}->a->b($a + 1); my_nanosleep($a + 1); nanosleeps($a + 1)',
  ],
  [
    undefined,
    'f($a + 1) unless DEBUG; if (DEBUG) { f($a + 1) } else { g() } f($a + 1) if NO_DEBUG; f($a + 1) if DEBUG < 1',
  ],
  [undefined, 'assert($a + 1)'],
  [undefined, 'use Carp::Assert; reassert($a + 1); asserts($a + 1); $b->assert($a + 1)'],
  [
    undefined,
    `f($a + 1) unless $^O eq 'VMS'; if ($^O eq 'VMS') {} else { f($a + 1) } f($a + 1) if $^O ne 'VMS'`,
  ],
  [
    undefined,
    `f($a + 1) if $^O eq 'VMS' || $b; f($a + 1) if $b || $^O eq 'VMS'; f(g($]) < $a + 1, $] * 2 < $a + 1)`,
  ],
  [undefined, `f($a + 1) if $^O eq '${process.platform === 'win32' ? 'MSWin32' : process.platform}'`],
])('gives the rule %s to %j', async (rule, text) => {
  expect(await rulesFor(text)).toEqual(text.match(/\+/g)?.map(() => rule));
});

it('sets aside a block that only logs what an accessor gives', async () => {
  const found = await setAside(perl, 'a.pl', 'if ($a) { warn $user->owner; warn "b" }');
  expect([...new Set(found.map(({ by }) => by))]).toEqual(['logging']);
});

it('sets aside each region from its first opening to its end', async () => {
  const text = `## MUTANT_SKIP_END
    $a + 1; #MUTANT_SKIP_BEGIN
    $a + 1; ##  MUTANT_SKIP_BEGIN
    $a + 1; # not a MUTANT_SKIP_END
    $a + 1; ##  MUTANT_SKIP_END
    $a + 1; ## MUTANT_SKIP_END`;
  expect((await rulesFor(text)).map(Boolean)).toEqual([false, true, true, true, false]);
});

it.each([
  ['debugging', /debugging/],
  ['platform', /another operating system/],
])('gives a reason for %s', (rule, reason) => {
  expect(perl.noiseRules.find(({ name }) => name === rule)?.reason).toMatch(reason);
});
