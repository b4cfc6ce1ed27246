import type { TestFile } from './test-files.js';

/** cmd.exe takes 8,191 characters in all. PCRE compiles no more than 32 kB, and PHPUnit then runs no test and passes. */
const LONGEST_FILTER = process.platform === 'win32' ? 7_000 : 30_000;

/** Of a test class, what is not to run for one source. */
export interface Exclusion {
  test: TestFile;
  /** Whether the class as a whole covers something else. */
  isWhole: boolean;
  /** The methods that say otherwise than their class. */
  exceptions: string[];
}

export function exclusionsFor(
  tests: readonly TestFile[],
  isCovered: (target: string) => boolean,
): Exclusion[] {
  return tests.flatMap((test) => {
    const isWhole = test.claims.some(
      ({ method, targets }) => method === undefined && !targets.some(isCovered),
    );
    const exceptions = test.claims.flatMap(({ method, targets }) =>
      method !== undefined && targets.some(isCovered) === isWhole ? [method] : [],
    );
    return isWhole || exceptions.length > 0 ? [{ test, isWhole, exceptions }] : [];
  });
}

const classPattern = ({ name }: TestFile): string => `${name.replaceAll('\\', '.')}::`;

function exclusionPattern({ test, isWhole, exceptions }: Exclusion): string {
  const methods = `(?:${exceptions.join('|')})\\b`;
  return classPattern(test) + (exceptions.length === 0 ? '' : isWhole ? `(?!${methods})` : methods);
}

/**
 * The options that pick tests. A filter, unlike a path, keeps to the configured suites, and PHPUnit 9 takes only one
 * path. Pest may put `P\` before a class.
 */
export function filterOptions(excluded: readonly Exclusion[], only?: readonly TestFile[]): string[] {
  const relevant = excluded.filter(({ test }) => only?.includes(test) ?? true);
  const without = relevant.length > 0 ? `(?!(?:P.)?(?:${relevant.map(exclusionPattern).join('|')}))` : '';
  const within = only ? `(?:P.)?(?:${only.map(classPattern).join('|')})` : '';
  const filter = `/^${without}${within}/`;
  return without + within === '' || Buffer.byteLength(filter) > LONGEST_FILTER ? [] : ['--filter', filter];
}
