import type { Language } from '../../../model/language.js';

/** A test may print anything, so only the tool's last word counts. */
const lastMatch = (output: string, pattern: RegExp): RegExpExecArray | undefined =>
  [...output.matchAll(pattern)].at(-1);

export const readOutput: Language['readOutput'] = (output) => {
  if (/^mutagate: failed .*\s*$/.test(output.slice(output.lastIndexOf('mutagate: ')))) return undefined;
  const goal = lastMatch(output, /^\[ERROR\] Failed to execute goal (\S+)/gm)?.[1];
  const task = lastMatch(output, /^Execution failed for task '([^']+)'/gm)?.[1];
  const step = goal ?? task;
  if (step !== undefined)
    return /:(?:compile\w*|testCompile|test-compile)$/.test(step) ? 'build-error' : undefined;
  if (
    /\.java:\d+: error: [^]*\n\d+ errors?(?:\r?\n\d+ warnings?)?\s*(?:\S*make.*Error \d+\s*)*$/.test(output)
  )
    return 'build-error';
  const isEmptyInMaven = /^\[\w+\] (?:No tests to run|Tests are skipped)|Tests run: 0,/m.test(output);
  if (isEmptyInMaven && !/Tests run: [1-9]/.test(output)) return 'no-tests';
  const testTasks = [...output.matchAll(/^> Task \S*:test(?!\S)(.*)/gm)];
  return testTasks.length > 0 && testTasks.every(([, state]) => state?.includes('NO-SOURCE'))
    ? 'no-tests'
    : undefined;
};

/** What javac objects to. */
export const complaintIn = (output: string): string | undefined =>
  /\.java:(?:\d+: error:|\[\d+,\d+\]) (.{1,300})/.exec(output)?.[1];

const FAILURES = [
  /^mutagate: failed (?<owner>[^#\s]+)#(?<method>.*)/m,
  /^(?:\[ERROR\] )?(?<method>[\w$]+)(?:\[.*\])?\((?<owner>[\w$]+\.[\w$.]+)\) +Time elapsed.*<<< /m,
  /^\[ERROR\] (?<owner>[\w$.]+)\.(?<method>[\w$]+)(?:[([].*?)? +(?:-- )?Time elapsed.*<<< /m,
  /^(?<owner>[\w$.]+) > (?:.* > )?(?<method>.*?)(?:\(.*\))? FAILED\r?$/m,
];

/** The first test that failed. Gradle may leave out its class's package. */
export function failureIn(output: string): { owner: string; method: string } | undefined {
  const { owner, method = '' } = FAILURES.map((pattern) => pattern.exec(output)).find(Boolean)?.groups ?? {};
  return owner === undefined ? undefined : { owner, method: method.trim() };
}
