import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { joinPatches, makePatch } from '../../src/system/patches.js';
import { Repository } from '../support/repository.js';

/** The text after all of the tests' patches, each of which was made on `before`. */
function joined(before: string, ...afters: string[]) {
  const source = { path: 't', text: before, encoding: 'utf8' as const };
  const tests: any[] = afters.map((after) => ({ file: 't', patch: makePatch(source, after) }));
  return applyPatch(before, joinPatches(tests));
}

const BODY = `\n${'// note\n'.repeat(8)}`;
const withTests = (head: string, ...names: string[]) =>
  head + BODY + names.map((name) => `\ntest(${name});\n`).join('');

describe('two tests that each need an import', () => {
  it.each([
    [
      "import { b } from 'm';",
      "import { b, c } from 'm';",
      "import { a, b } from 'm';",
      "import { a, b, c } from 'm';",
    ],
    [
      "import {z, b} from 'm';",
      "import {z, b, c} from 'm';",
      "import {z, b, a} from 'm';",
      "import {z, b, c, a} from 'm';",
    ],
    [
      'from m.n import Z, b',
      'from m.n import Z, b, c',
      'from m.n import Y, Z, b',
      'from m.n import Y, Z, b, c',
    ],
    [
      'from m import ab, Bc',
      'from m import ab, Bc, c',
      'from m import a, ab, Bc',
      'from m import a, ab, Bc, c',
    ],
    ['import a', 'import a\nimport b', 'import a\nimport c', 'import a\nimport b\nimport c'],
    ['import a', 'import a\nimport "b";', "import a\nimport 'b'", 'import a\nimport "b";'],
    [
      'import a',
      "import a\nimport { b } from 'm';",
      "import a\nimport { c } from 'n';",
      "import a\nimport { b } from 'm';\nimport { c } from 'n';",
    ],
    [
      'import a',
      "import a\nimport { c } from 'm';",
      "import a\nimport { b } from 'm';",
      "import a\nimport { b, c } from 'm';",
    ],
    [
      'import (\n\t"a"\n\t"z"\n)',
      'import (\n\t"a"\n\t"os"\n\t"z"\n)',
      'import (\n\t"a"\n\t"io"\n\t"z"\n)',
      'import (\n\t"a"\n\t"io"\n\t"os"\n\t"z"\n)',
    ],
    [
      'import {\n  b,\n} from m\nimport {\n  a,\n} from n',
      'import {\n  b,\n} from m\nimport {\n  a,\n  b,\n} from n',
      'import {\n  b,\n} from m\nimport {\n  a,\n  b,\n} from n',
      'import {\n  b,\n} from m\nimport {\n  a,\n  b,\n} from n',
    ],
  ])('below %j make %j and %j one', (before, first, second, both) => {
    expect(
      joined(withTests(`${before}\n`), withTests(`${first}\n`, 'one'), withTests(`${second}\n`, 'two')),
    ).toBe(withTests(`${both}\n`, 'one', 'two'));
  });

  it('share a helper that both bring, and keep two that differ whole', () => {
    const helper = (name: string) => `function ${name}() {\n  return 1;\n}\n`;
    const [before, a, b] = ['', helper('a'), helper('b')].map((added) => `import m\n${added}`);
    expect(joined(withTests(before), withTests(a, 'one'), withTests(a, 'two'), withTests(b, 'three'))).toBe(
      withTests(a + helper('b'), 'one', 'two', 'three'),
    );
  });
});

it('adds a test that comes twice once, and keeps CRLF where the last line had no ending', () => {
  const after = 'a\r\nb\r\n\r\ntest(one);\r\n';
  expect(joined('a\r\nb', after, after)).toBe(after);
});

it('joins two new files into one, with the imports of both', () => {
  expect(joined('', 'import a\n\ntest(one);\n', 'import a\nimport b\n\ntest(two);\n')).toBe(
    'import a\nimport b\n\ntest(one);\n\ntest(two);\n',
  );
});

it("joins two new Go files with the standard library's imports first, and each group sorted", () => {
  const file = (standard: string[], others: string[], ...names: string[]) => {
    const group = (paths: string[]) => paths.map((path) => `\t"${path}"\n`).join('');
    const tests = names.map((name) => `\nfunc ${name}() {}\n`).join('');
    return `package a\n\nimport (\n${group(standard)}\n${group(others)})\n${tests}`;
  };
  expect(
    joined(
      '',
      file(['io', 'testing'], ['x.io/b'], 'One'),
      file(['os', 'testing'], ['x.io/a', 'x.io/c'], 'Two'),
    ),
  ).toBe(file(['io', 'os', 'testing'], ['x.io/a', 'x.io/b', 'x.io/c'], 'One', 'Two'));
});

it.each([
  ['t.js', '--- a/t.js\n+++ b/t.js'],
  ['a b.js', '--- "a/a b.js"\n+++ "b/a b.js"'],
  ['\t"\\', '--- "a/\\011\\"\\\\"\n+++ "b/\\011\\"\\\\"'],
])('names the file %j as git does', (path, names) => {
  expect(makePatch({ path, text: 'a\n', encoding: 'utf8-bom' }, 'a\nb\n')).toContain(
    `\n${names}\n@@ -1,1 +1,2 @@\n \uFEFFa\n+b\n`,
  );
});

it('makes no patch for a file that is not UTF-8', () => {
  expect(makePatch({ path: 't', text: 'é\n', encoding: 'latin1' }, 'é\nb\n')).toBeUndefined();
});

it("has git create a fuzzer's input with exactly its bytes", () => {
  const bytes = Buffer.from(Array.from({ length: 255 }, (_, at) => (at * 167) % 256));
  const test: any = { file: 'corpus/a b', input: bytes.toString('base64') };
  const repository = Repository.create().write({ 'all.patch': joinPatches([test]) });
  repository.git('apply', 'all.patch');
  expect(readFileSync(join(repository.root, test.file))).toEqual(bytes);
});
