import { expect, test } from 'vitest';
import { rust } from '../../../src/languages/rust/index.js';
import { failedTest } from '../../../src/languages/rust/runner/output.js';

test.each([
  ['error: failed to run custom build command for `a v0.1.0`', 'build-error'],
  ['Diff in /a/src/lib.rs:3:', 'build-error'],
  ['error: no tests to run', 'no-tests'],
  ['error: could not compile `a`\nerror: 12 targets failed:', undefined],
  ['error: could not compile `a`\nerror: 1 target failed:', undefined],
  ['  = note: test result: FAILED\nerror: could not compile `a`', 'build-error'],
  ['stdout: error: could not compile `a`\nstdout: error: no tests to run', undefined],
  ['running 0 tests\nrunning 12 tests\n', undefined],
  ['not running 0 tests\nrunning 0 tests of ours\n', undefined],
  ['running 0 tests\n', 'no-tests'],
  ['running 0 tests\n\nrunning 1 test\n', undefined],
  ['    Finished `test` profile\n', undefined],
])('the output %j is %s', (output, meaning) => {
  expect(rust.readOutput(output)).toBe(meaning);
});

const running = (...entries: string[]) => entries.map((entry) => `     Running ${entry} (x)\n`).join('');
const FILES = ['w/a/src/cart.rs', 'w/a/src/cart/fees/mod.rs', 'w/a/tests/sums.rs'];

test.each([
  [
    `${running('unittests src/lib.rs')}test cart::fees::tests::sums - should panic ... FAILED`,
    { file: 'w/a/src/cart/fees/mod.rs', name: 'cart > fees > tests > sums' },
  ],
  [
    `${running('unittests src/lib.rs', 'tests/a.rs', 'tests\\b.rs')}test sums ... FAILED`,
    { file: 'w/a/tests/b.rs', name: 'sums' },
  ],
  [
    'test a\\src\\cart.rs - cart::total (line 3) ... FAILED',
    { file: 'w/a/src/cart.rs', name: 'cart::total (line 3)' },
  ],
  [`${running('tests/a.rs')}test sums ... ok`, undefined],
  ['test sums ... FAILED', undefined],
])('the failed test in %j', (output, expected) => {
  expect(failedTest(output, 'w/a', 'w', (path) => FILES.includes(path))).toEqual(expected);
});
