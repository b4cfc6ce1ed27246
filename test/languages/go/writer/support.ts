import { join } from 'node:path';
import type { GoPackage } from '../../../../src/languages/go/project/packages.js';
import type { Check, FoundTest } from '../../../../src/languages/go/test-writer/protocol.js';
import { Dependencies } from '../../../../src/languages/go/test-writer/read/dependencies.js';
import { readOutline } from '../../../../src/languages/go/test-writer/read/outline.js';
import { readTestFile } from '../../../../src/languages/go/test-writer/read/test-files.js';
import { projectWith } from '../../../support/repository.js';
import { file } from '../mutating.js';

export const SHOP = {
  importPath: 'example.com/shop',
  name: 'shop',
  folder: 'shop',
  files: ['a.go'],
} as GoPackage;

/** Of the files a.go, b.go and so on, each with this code after its package clause. */
export const outlineOf = (...codes: string[]) =>
  readOutline(codes.map((code, at) => file(`${'abc'[at]}.go`, `package shop\n${code}\n`)));

export const testsIn = (text: string, path = 'a_test.go') => readTestFile(file(path, text));

/** Packages at `x.org/<name>`, each of one file. */
export function dependenciesWith(codes: Record<string, string> = {}) {
  const entries = Object.entries(codes);
  const root = entries.length > 0 ? projectWith(codes).root : '';
  return new Dependencies(
    new Map(
      entries.map(([name, code]) => [
        `x.org/${name}`,
        { name, usesC: code.includes('import "C"'), files: [join(root, name)] },
      ]),
    ),
  );
}

/** `got.Size` has the root `got` and the path `.Size`. */
export function check(
  value: string,
  how: Check['how'],
  want = '',
  kind: Check['kind'] = '',
  isGuard = false,
): Check {
  const [root] = value.split(/\W/);
  return { root, path: value.slice(root.length), how, want, kind, isGuard, isTelling: !isGuard };
}

export const foundWith = (checks: Check[], rest: Partial<FoundTest> = {}) =>
  ({
    ...{ setUp: [], call: 'F()', function: 'F', owner: '', results: ['got'], earlier: [], inputs: [] },
    ...{ checks, ...rest },
  }) as FoundTest;
