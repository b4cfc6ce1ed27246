import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { GoPackage } from '../../project/packages.js';
import { readTestFile, type TestFile } from '../read/test-files.js';

export interface Neighbourhood {
  root: string;
  tested: GoPackage;
  tests: readonly TestFile[];
  touched: readonly string[];
}

/** The test file that a test of these names in this source belongs in. Its text is empty if it is new. */
export function homeFor(sourcePath: string, name: string, isInternal: boolean, { root, tested, tests, touched }: Neighbourhood): TestFile {
  const stem = sourcePath.replace(/\.go$/, '');
  const scoreOf = ({ source: { path, text }, words }: TestFile): number =>
    4 * Number(path === `${stem}_test.go`) +
    3 * Number(words.has(name)) +
    2 * Number(path.startsWith(`${stem}_`)) +
    Number(touched.includes(path) && words.has(name)) -
    4 * Number(/^\/\/go:build /m.test(text) && path !== `${stem}_test.go`);
  const usable = tests.filter(
    ({ source, isExternal, tests: own }) =>
      !(isExternal && isInternal) &&
      source.encoding.startsWith('utf8') &&
      (own.length > 0 || source.path === `${stem}_test.go`) &&
      !/^\/\/ Code generated /m.test(source.text),
  );
  const [best] = usable.toSorted((a, b) => scoreOf(b) - scoreOf(a));
  const isOnlyFile = usable.length === 1 && tested.files.every((path) => !tests.some(({ source }) => source.path === path.replace(/\.go$/, '_test.go')));
  if (best && (scoreOf(best) > 0 || isOnlyFile)) return best;

  const isExternal = !isInternal && tested.name !== 'main' && 2 * usable.filter((file) => file.isExternal).length > usable.length;
  // A name that ends in a platform keeps its meaning only directly before `_test`.
  const paths = [`${stem}_test.go`, `${stem}_internal_test.go`, `${stem}_more_test.go`];
  const path = paths.find((each) => !existsSync(join(root, each)) && (each === paths[0] || each.includes('_internal_') !== isExternal)) ?? `${stem}_extra_test.go`;
  return { ...readTestFile({ path, text: '', encoding: 'utf8' }), isExternal };
}
