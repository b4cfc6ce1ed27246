import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { GoPackage } from '../../project/packages.js';
import { readTestFile, type TestFile } from '../read/test-files.js';

/** The package that a test must be in, for the names that it uses. */
export type Side = 'internal' | 'external' | 'either';

export interface Neighbourhood {
  root: string;
  tested: GoPackage;
  tests: readonly TestFile[];
  touched: readonly string[];
}

/** The test file that a test of these names in this source belongs in. Its text is empty if it is new. */
export function homeFor(
  sourcePath: string,
  name: string,
  side: Side,
  { root, tested, tests, touched }: Neighbourhood,
): TestFile {
  const stem = sourcePath.replace(/\.go$/, '');
  const scoreOf = ({ source: { path, text }, words }: TestFile): number =>
    4 * Number(path === `${stem}_test.go`) +
    3 * Number(words.has(name)) +
    2 * Number(path.startsWith(`${stem}_`)) +
    Number(touched.includes(path) && words.has(name)) -
    4 * Number(/^\/\/go:build /m.test(text) && path !== `${stem}_test.go`);
  const usable = tests.filter(
    ({ source, isExternal, tests: own }) =>
      side !== (isExternal ? 'internal' : 'external') &&
      source.encoding.startsWith('utf8') &&
      (own.length > 0 || source.path === `${stem}_test.go`) &&
      !/^\/\/ Code generated /m.test(source.text),
  );
  const [best] = usable.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const isOnlyFile =
    usable.length === 1 &&
    tested.files.every(
      (path) => !tests.some(({ source }) => source.path === path.replace(/\.go$/, '_test.go')),
    );
  if (best && (scoreOf(best) > 0 || isOnlyFile)) return best;

  const isExternal =
    side === 'either'
      ? 2 * usable.filter((file) => file.isExternal).length > usable.length
      : side === 'external';
  const paths = [`${stem}_test.go`, `${stem}_${isExternal ? 'external' : 'internal'}_test.go`];
  const path = paths.find((each) => !existsSync(join(root, each))) ?? `${stem}_more_test.go`;
  return { ...readTestFile({ path, text: '', encoding: 'utf8' }), isExternal };
}
