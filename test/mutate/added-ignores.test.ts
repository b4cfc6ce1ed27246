import { expect, test } from 'vitest';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import { addedIgnores } from '../../src/mutate/added-ignores.js';
import { changedFile, sourceFile } from './support.js';

type Sides = [before: string | undefined, after: string | undefined, changedLines?: number[]];

async function weakenings(files: Record<string, Sides>, language = javascriptMutator) {
  const entries = Object.entries(files);
  const revisions = entries.map(([path, [before, after]]) => ({
    path,
    before: before === undefined ? undefined : sourceFile(before, path),
    after: after === undefined ? undefined : sourceFile(after, path),
  }));
  const changed = entries.flatMap(([path, [, after = '', lines]]) =>
    lines ? changedFile(after, path, lines) : [],
  );
  return addedIgnores({ root: '', base: '', head: '', tested: '', files: changed, revisions }, [language]);
}

const outline = async (...given: Parameters<typeof weakenings>) =>
  (await weakenings(...given)).map(({ file, line, description }) => `${file}:${line} ${description}`);

const OURS = '// mutagate-ignore: why';
const [DISABLE, RESTORE] = ['// Stryker disable all\n', '// Stryker restore all\n'];

test.each([
  ['/**\n * mutagate-ignore: a   long  \n *  story\n */', 'mutagate-ignore: a long story'],
  ['/** Adds.\n * @excludeMutations */', '@excludeMutations'],
  ['// mutagate-ignore-start\n// mutagate-ignore-end', 'mutagate-ignore-start'],
  ['// mutagate-ignore: until Stryker restore', 'mutagate-ignore: until Stryker restore'],
  [`${OURS}${'y'.repeat(300)}`, `mutagate-ignore: why${'y'.repeat(280)}`],
])('a new comment is quoted on one line: %j', async (comment, quoted) => {
  expect(await weakenings({ 'a.js': [undefined, `${comment}\nf(); // Not mutagate-ignore.`] })).toEqual([
    { kind: 'ignore-comment', file: 'a.js', line: 1, description: `adds the comment \`${quoted}\`` },
  ]);
});

test.each<[string, Sides, string[]]>([
  ['its code is reformatted', [`f('a', 1); ${OURS}\ng();`, `g();\n  f("a",1) ${OURS}`, [2]], []],
  ['its code is edited', [`f(1); ${OURS}`, `f(2); ${OURS}`, [1]], []],
  ['its code is edited, and a copy of that stays', [`${OURS}\nf();\nf();`, `${OURS}\ng();\nf();`, [2]], []],
  ['its code grows', [`${OURS}\nf();`, `${OURS}\nif (a) f();`, [2]], []],
  ['its code is wrapped', [`${OURS}\nf(a, b);`, `${OURS}\nf(\na,\nb,\n);`, [2, 3, 4, 5]], []],
  ['new code comes before its own', [`${OURS}\nf();`, `${OURS}\ng();\nf();`, [2]], ['a.jsx:1 moves']],
  ['a comment comes before its code', [`${OURS}\nf();`, `${OURS}\n// Note\nf();`, [2]], []],
  ['new code follows a region', [`${DISABLE}${RESTORE}f();`, `${DISABLE}${RESTORE}g();\nf();`, [3]], []],
  ['it goes to the line below', [`${OURS}\nf();\ng();`, `f();\n${OURS}\ng();`, [2]], ['a.jsx:2 moves']],
  ['it goes beside other code', [`f(); ${OURS}\ng();`, `f();\ng(); ${OURS}`, [1, 2]], ['a.jsx:2 moves']],
  ['it is repeated', [`${OURS}\nf();`, `${OURS}\nf();\n${OURS}\nf();`, [3, 4]], ['a.jsx:3 adds']],
  ['its reason is edited', [`${OURS}\nf();`, `${OURS} not\nf();`, [1]], ['a.jsx:1 adds']],
  [
    'it goes to other markup',
    [
      '<p>\n{/* mutagate-ignore */}\n{one}\n{two}\n</p>',
      '<p>\n{one}\n{/* mutagate-ignore */}\n{two}\n</p>',
      [3],
    ],
    ['a.jsx:3 moves'],
  ],
])('a comment that was there, when %s', async (_, sides, expected) => {
  const found = await outline({ 'other.js': ['', 'g();', []], 'a.jsx': sides });
  expect(found.map((each) => each.split(' the comment')[0])).toEqual(expected);
});

test('a comment may go to another file only with its code', async () => {
  const moved = (code: string) =>
    outline({ 'a.js': [`${OURS}\nf();`, undefined], 'b.js': [undefined, `${OURS}\n${code}`] });

  expect(await moved('f();')).toEqual([]);
  expect(await moved('g();')).toEqual(['b.js:1 adds the comment `mutagate-ignore: why`']);
});

test("the removed end of Stryker's region is shown in the base", async () => {
  const files: Record<string, Sides> = {
    'a.js': [`${DISABLE}f();\n${RESTORE}g();`, `${DISABLE}f();\ng();`],
    'b.js': ['', `${RESTORE}h();`],
  };
  expect(await weakenings(files)).toEqual([
    {
      kind: 'ignore-comment',
      file: 'a.js',
      line: 3,
      inBase: true,
      description: 'removes the comment `Stryker restore all`',
    },
  ]);
});

test.each([
  [`${DISABLE}f();\n${RESTORE}`, 'f();'],
  [`${DISABLE}f();\n${DISABLE}g();`, `${DISABLE}f();\ng();`],
  [`// Stryker disable next-line all\nf();\n${RESTORE}`, '// Stryker disable next-line all\nf();'],
  [`${DISABLE}f();\n// mutagate-ignore-end`, `${DISABLE}f();`],
])('no region is left open when %j becomes %j', async (before, after) => {
  expect(await outline({ 'a.js': [before, after], 'b.js': [DISABLE, DISABLE] })).toEqual([]);
});

test('only files that are mutated, or could be, are read', async () => {
  const files: Record<string, Sides> = {
    'a.test.js': ['', OURS],
    'notes.md': ['', OURS],
    'broken.js': ['', `${OURS}\n(((`],
    'vendor/included.js': ['', OURS, [1]],
  };
  expect(await outline(files)).toEqual(['vendor/included.js:1 adds the comment `mutagate-ignore: why`']);
});

test("a marker of the language's own tool counts too", async () => {
  const language = { ...javascriptMutator, ignoreMarker: /^\s*no[^a-z]mutate$/i };
  expect(await outline({ 'a.js': ['', 'f(); // NO mutate\ng(); // other'] }, language)).toEqual([
    'a.js:1 adds the comment `NO mutate`',
  ]);
});
