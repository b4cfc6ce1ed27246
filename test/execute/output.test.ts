import { expect, it } from 'vitest';
import { describeCrash } from '../../src/execute/command/crashes.js';
import { failedTestIn } from '../../src/execute/command/failed-test.js';

it.each([
  ['TAP', 'ok 1 - adds\n    not ok 12 - is free from 50', 'is free from 50'],
  ['tape', 'not ok 2 should be equal', 'should be equal'],
  ['pytest', 'FAILED tests/test_fee.py::test_free - assert 5 == 0', 'tests/test_fee.py::test_free'],
  ['unittest', 'FAIL: test_free (tests.Fee)', 'test_free'],
  ['Go', '=== RUN   TestFee\n    --- FAIL: TestFee/free (0.00s)', 'TestFee/free'],
  ['Cargo', 'test fee::adds ... ok\ntest fee::free ... FAILED', 'fee::free'],
  ['Vitest', ' FAIL  fee.test.ts > fee > is free', 'fee.test.ts > fee > is free'],
  ['Jest', 'FAIL ./fee.test.js\n  ● fee › is free', 'fee › is free'],
  ['node:test', '✖ failing tests:\n\n✖ is free (12.5ms)', 'is free'],
  ['AVA', '  ✘ [fail]: is free', 'is free'],
  ['GoogleTest', '[       OK ] Fee.Adds\n[  FAILED  ] Fee.IsFree (0 ms)', 'Fee.IsFree'],
  ['CTest', 'The following tests FAILED:\n\t 12 - fee_free (Subprocess aborted)', 'fee_free'],
  [
    'Maven',
    '[ERROR] Tests run: 1, Failures: 1 <<< FAILURE! -- in shop.FeeTest\n[ERROR] shop.FeeTest.isFree -- Time elapsed: 0.01 s <<< FAILURE!',
    'shop.FeeTest.isFree',
  ],
  ['Gradle', '> Task :test FAILED\nFeeTest > isFree() FAILED', 'FeeTest > isFree()'],
  ['RSpec', 'rspec ./spec/fee_spec.rb:4 # Fee is free', 'Fee is free'],
  ['Minitest', '  1) Failure:\nFeeTest#test_free:', 'FeeTest#test_free'],
  ['PHPUnit', '1) FeeTest::testFree', 'FeeTest::testFree'],
  ['a script', 'it is not ok 1 time\nsaid FAILED a\nsaid --- FAIL: b\na ● b\n21) c', undefined],
])('finds the failed test in the output of %s', (_, output, name) => {
  expect(failedTestIn(`Running\n${output}\nDone\n`)).toBe(name);
});

it.each([
  [139, '', 'The tests crashed with a segmentation fault.'],
  [8, '1 - fee (SEGFAULT)', 'The tests crashed with a segmentation fault.'],
  [0xc0000005, '', 'The tests crashed with a segmentation fault.'],
  [136, '', 'The tests crashed with an arithmetic fault.'],
  [2, 'make: *** [test] Illegal instruction', 'The tests crashed with an illegal instruction.'],
  [135, '', 'The tests crashed with a bus error.'],
  [1, '==7==ERROR: AddressSanitizer: heap-use-after-free', "The tests crashed with a sanitizer's report."],
  [134, 'free(): invalid pointer\nAborted', 'The tests crashed with an abort.'],
  [134, "t: t.c:3: main: Assertion `a' failed.\nAborted", undefined],
  [null, '', 'The tests crashed: a signal ended them.'],
  [1, '1 failed', undefined],
])('says of exit code %s with %j: %s', (exitCode, output, reason) => {
  expect(describeCrash({ status: 'failed', exitCode, output, durationMs: 0, peakBytes: 0 })).toBe(reason);
});
