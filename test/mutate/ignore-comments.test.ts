import { expect, test } from 'vitest';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import { mutate, sourceFile } from './support.js';

/** For each mutant, its line and operator, then the reason if it is ignored. */
async function outline(...lines: string[]) {
  const { mutants, notices } = await mutate(lines.join('\n'), {
    path: 'src/code.tsx',
    operators: ['arithmetic', 'boundary'],
  });
  return [
    ...mutants.map(({ line, operator, ignored }) => `${line} ${operator}${ignored ? `: ${ignored}` : ''}`),
    ...notices,
  ];
}

test('a comment beside code covers that line alone', async () => {
  expect(await outline('a + b; // mutagate-ignore: see: the spec', 'c + d;')).toEqual([
    '1 arithmetic: see: the spec',
    '2 arithmetic',
  ]);
});

test('a comment alone covers the next line', async () => {
  expect(await outline('  /* mutagate-ignore: why */', 'a + b;', 'c + d;')).toEqual([
    '2 arithmetic: why',
    '3 arithmetic',
  ]);
});

test('other comments may stand between it and the code, but no blank line', async () => {
  expect(
    await outline('/**', ' * mutagate-ignore: a long', ' * story', ' */', '// prettier-ignore', 'a + b;'),
  ).toEqual(['6 arithmetic: a long story']);
  expect(await outline('// mutagate-ignore: why', '', 'a + b;')).toEqual(['3 arithmetic']);
});

test.each(['boundary', '[boundary]', '[boundary, string]', 'string,boundary'])(
  'it can name operators: %s',
  async (list) => {
    expect(await outline(`// mutagate-ignore ${list}: why`, 'a + b > c;')).toEqual([
      '2 arithmetic',
      '2 boundary: why',
    ]);
  },
);

test('a missing reason is reported as such', async () => {
  expect(await outline('a + b; // mutagate-ignore')).toEqual([expect.stringContaining('gives no reason')]);
});

test('regions nest, each with its own operators', async () => {
  const lines = [
    '// mutagate-ignore-start boundary: outer',
    'a + b;',
    '// mutagate-ignore-start: inner',
    'a + b;',
    '// mutagate-ignore-end',
    'a > b;',
    '// mutagate-ignore-end',
    'a > b;',
  ];

  expect(await outline(...lines)).toEqual([
    '2 arithmetic',
    '4 arithmetic: inner',
    '6 boundary: outer',
    '8 boundary',
  ]);
});

test.each([
  ['// mutagate-ignore arithmatic: why', /^`src\/code.tsx:1`.*`arithmatic`.*Did you mean `arithmetic`/],
  ['// mutagate-ignore because I say so', /A reason goes after a colon/],
  ['// mutagate-ignore-start: why', /ignores nothing until/],
  ['// mutagate-ignore-end', /has no `mutagate-ignore-start`/],
  ['// mutagate-ignore-next-line: why', /`mutagate-ignore-next-line` ignores nothing/],
])('%s ignores nothing, and says so', async (comment, notice) => {
  expect(await outline(comment, 'a + b;')).toEqual(['2 arithmetic', expect.stringMatching(notice)]);
});

test('text in a string, or a mention within a comment, is no ignore comment', async () => {
  expect(await outline("f('// mutagate-ignore: no', a + b); // use mutagate-ignore: here")).toEqual([
    '1 arithmetic',
  ]);
});

test('a comment above a template covers a change further down in it', async () => {
  const { mutants } = await mutate('// mutagate-ignore: prose\nconst x = `a\nb`;', { lines: [3] });

  expect(mutants).toMatchObject([{ line: 3, ignored: 'prose' }]);
});

test.each([
  ['among JSX children', ['<p>', '  {a + b}', '</p>'], '{/* mutagate-ignore: why */}'],
  ['among JSX attributes', ['<p', '  id={a + b}', '/>'], '// mutagate-ignore: why'],
  ['in code within JSX', ['<p>{f(', '  a + b', ')}</p>'], '// mutagate-ignore: why'],
  ['before a JSX element', ['x = (', '  <p>{a + b}</p>', ')'], '// mutagate-ignore: why'],
])('the comment to paste works %s', async (_, [first, ...rest], expected) => {
  const text = [first, ...rest].join('\n');
  const comment = javascriptMutator.comment(
    'mutagate-ignore: why',
    sourceFile(text, 'src/code.tsx'),
    text.indexOf('+'),
  );

  expect(comment).toBe(expected);
  expect(await outline(first, comment, ...rest)).toEqual(['3 arithmetic: why']);
});
