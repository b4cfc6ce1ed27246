import type { TestFile } from './test-files.js';

const SUMMARY = /^\s*(?:Tests:\s+\d|OK \(\d)/m;
/** The faults that PHP finds only when it links a class to its parent, and so `php -l` does not. */
const LINK_ERROR =
  /^(?:PHP )?Fatal error: +(?:Declaration of .* must be compatible|Access level to |Class .* contains \d+ abstract|Type of .* must be |Cannot override final )/m;

export function readOutput(output: string): 'no-tests' | 'build-error' | undefined {
  if (SUMMARY.test(output)) return undefined;
  if (/^\s*(?:No tests executed!|(?:INFO\s+)?No tests found\.)/m.test(output)) return 'no-tests';
  return LINK_ERROR.test(output) ? 'build-error' : undefined;
}

/** Whether it is worth asking PHP if the file compiles. Pest and Symfony print fatal errors in their own words. */
export const mayNotCompile = (output: string): boolean =>
  /Parse ?error|CompileError|Fatal ?(?:error|Exception)|syntax error/i.test(output) || !SUMMARY.test(output);

/** The first test that PHPUnit or Pest lists as failed. */
export function failedTestIn(
  output: string,
  tests: readonly TestFile[],
): { path: string; name: string } | undefined {
  const [, owner, title] =
    /^There (?:was|were) \d+ (?:failure|error)s?:\s+1\) (\S+?)::(\w+)/m.exec(output) ??
    /^\s*FAILED\s+(\S+) > (.+?)(?: {2,}.*)?\r?$/m.exec(output) ??
    [];
  const test = tests.find(({ name }) => name === owner);
  return test && { path: test.path, name: `${owner?.split('\\').at(-1)} > ${title?.trim()}` };
}
