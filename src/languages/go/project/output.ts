import { join, posix } from 'node:path';
import { quoteForShell } from '../../../system/shell.js';

/** The go command does not know `os.devNull`'s name for it on Windows. */
const NOWHERE = process.platform === 'win32' ? 'NUL' : '/dev/null';
const FAILED_TEST =
  /^FAIL\t\S+\t[\d.]+s$|^\s*--- FAIL: |"Action":"fail","Package":"[^"]*","Test"|^=== FAIL: \S+ Test/m;
const FAILED_BUILD =
  /^FAIL\s+\S+ \[(?:build|setup) failed\]\r?$|"Action":"build-fail"|^# \S+.*\r?\n(?:#.*\n)*\S.*\.go:\d+:\d+: /m;
const NO_TESTS = /\[no test files\]|\[no tests to run\]|^no packages to test|matched no packages/m;
const RAN_TESTS =
  /^ok\s(?!.*\[no tests to run\])|"Action":"pass","Package":"[^"]*","Test"|^\s*--- PASS|^DONE [1-9]/m;

/** `go test` exits with 1 for a failed build too. Whatever a failed test prints, its package's own last line follows. */
export function readOutput(output: string): 'no-tests' | 'build-error' | undefined {
  if (FAILED_TEST.test(output)) return undefined;
  if (FAILED_BUILD.test(output)) return 'build-error';
  return NO_TESTS.test(output) && !RAN_TESTS.test(output) ? 'no-tests' : undefined;
}

/** A test that builds a program fails when the mutant does not compile. The compiler has the last word on that. */
export function syntaxCheck(path: string, output: string): string | undefined {
  const isBlamed = output
    .split(`${posix.basename(path)}:`)
    .slice(1)
    .some((rest) => /^\d+:\d+: /.test(rest));
  if (!isBlamed || !FAILED_TEST.test(output)) return undefined;
  return `cd ${quoteForShell(join('.', posix.dirname(path)).replace(/^-/, './-'))} && go build -o ${NOWHERE} .`;
}
