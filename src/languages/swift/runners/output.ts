import type { Language } from '../../../model/language.js';

const TESTS_STARTED =
  /^(?:Test [Ss]uite '|Test [Cc]ase '|\S+ +Test run (?:started|with)|\[\d+\/\d+\] Testing )/m;
/** A failed assertion looks alike, but has no column. */
const BUILD_FAILED =
  /^.*\.swift:\d+:\d+: error: |^\*\* (?:TEST )?BUILD FAILED \*\*|Testing cancelled because the build failed|^error: (?:link|emit-module|compile) command failed/m;
const NO_TESTS =
  /^error: no tests found|is not currently configured for the test action|^warning: No matching test cases were run|Executed 0 tests/m;
const SOME_TESTS = /Executed [1-9]\d* tests?|Test run with [1-9]|^Test [Cc]ase '/m;

export const readOutput: Language['readOutput'] = (output) => {
  if (BUILD_FAILED.test(output) && !TESTS_STARTED.test(output)) return 'build-error';
  return NO_TESTS.test(output) && !SOME_TESTS.test(output) ? 'no-tests' : undefined;
};

const FAILURES = [
  /^Test Case '-\[(?:\w+\.)?(?<suite>\w+) (?<name>\w+)\]' failed/m,
  /^Test [Cc]ase '(?<suite>\w+)[./](?<name>\w+)(?:\(\))?' failed/m,
  /^\S+ +Test "?(?<name>.+?)"? recorded an issue (?:with .* )?at (?<suite>\w+)\.swift:/m,
];

/** The first test that failed, in XCTest or Swift Testing. Its suite is the name of its class or file. */
export function failureIn(output: string): { suite: string; name: string } | undefined {
  const { suite, name } = FAILURES.map((pattern) => pattern.exec(output)).find(Boolean)?.groups ?? {};
  return suite === undefined || name === undefined ? undefined : { suite, name };
}
