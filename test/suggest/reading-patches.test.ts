import { describe, expect, it } from 'vitest';
import { readPatch } from '../../src/suggest/read-patch.js';
import { projectWith } from '../support/repository.js';

const read = (output: string) => readPatch(output, projectWith({ 'lib/a.js': 'old();\n' }).root, () => true);
const adding = (lines: string[], path = 'b/lib/a.js') =>
  `--- a/lib/a.js\n+++ ${path}\n@@ -1 +1,${lines.length + 1} @@\n old();\n${lines.map((line) => `+${line}\n`).join('')}`;
const PATCH = adding(['more();']);

describe("a model's patch", () => {
  it.each([
    ['in a bare, longer fence', `\`\`\`\`\n${PATCH}\`\`\`\`  \nThat is all.`],
    ['in a fence, with a header', `Here:\n\`\`\`patch\r\ndiff --git a/lib/a.js b/lib/a.js\n${PATCH}\`\`\``],
    ['with no prefix to its path', adding(['more();'], 'lib/a.js')],
    [
      'after a part that changes nothing',
      `diff --git a/b.js b/b.js\nindex 1..2\ndiff --git a/lib/a.js b/lib/a.js\n${PATCH}`,
    ],
  ])('is read %s', (_, output) => {
    expect(read(output)).toMatchObject([
      { file: { path: 'lib/a.js', text: 'old();\n' }, patchedText: 'old();\nmore();\n' },
    ]);
  });

  it('may create a file', () => {
    const patch =
      'diff --git a/b.js b/b.js\nnew file mode 100644\n--- /dev/null\n+++ b/b.js\n@@ -0,0 +1 @@\n+more();\n';
    expect(read(patch)).toEqual([
      { file: { path: 'b.js', text: '', encoding: 'utf8' }, patchedText: 'more();\n', code: 'more();' },
    ]);
  });

  it('may add to an import above its test, and may take nothing away there', () => {
    const { root } = projectWith({ 'a.js': "import { a } from 'm';\nold();\n" });
    const patch = (line: string) =>
      `--- a/a.js\n+++ b/a.js\n@@ -1,2 +1,3 @@\n-import { a } from 'm';\n+${line}\n old();\n+more();\n`;
    expect(readPatch(patch("import { b,a } from 'm';"), root, () => true)).toHaveLength(1);
    expect(() => readPatch(patch("import { b } from 'm';"), root, () => true)).toThrow('may only add');
  });

  it("may hold git's own words in its test", () => {
    const line = '// rename from a, old mode 1, new file mode 1, Binary files';
    expect(read(adding([line]))[0].code).toBe(line);
  });

  it('is shown without its indentation', () => {
    const lines = ['', 'load();', '    it(() => {  ', '      more();', '    });', ''];
    expect(read(adding(lines))[0].code).toBe('load();\nit(() => {\n  more();\n});');
  });

  it.each([
    ['copy from b.js\n' + PATCH, 'moves, removes'],
    ['old mode 100644\n' + PATCH, 'moves, removes'],
    ['deleted file mode 100644\n' + PATCH, 'moves, removes'],
    ['new file mode 120000\n' + PATCH, 'moves, removes'],
    ['Binary files a and b differ\n' + PATCH, 'moves, removes'],
    [PATCH.replace('+1,2', '+1,9'), 'is not a unified diff'],
    [adding(['more();'], '/lib/a.js'), 'touches `/lib/a.js`'],
    ['--- a/lib/a.js\n+++ b/lib/a.js\n@@ -1 +0,0 @@\n-old();\n', 'may only add'],
  ])('is refused in %j', (output, why) => {
    expect(() => read(output)).toThrow(why);
  });
});
