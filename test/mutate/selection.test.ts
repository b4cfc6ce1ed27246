import { describe, expect, test } from 'vitest';
import type { Mutator, OperatorInfo, ParsedSource } from '../../src/model/language.js';
import type { Candidate } from '../../src/model/mutant.js';
import type { Settings } from '../../src/model/settings.js';
import { mutateChange } from '../../src/mutate/mutate-change.js';
import { changedFile } from './support.js';

const OPERATORS: OperatorInfo[] = [
  { name: 'first', level: 'basic' },
  { name: 'second', level: 'standard' },
  { name: 'third', level: 'deep' },
  { name: 'dropout', level: 'deep', set: 'training' },
];

const edit = (operator: string, start: number, end: number, replacement: string, more = {}) =>
  ({ operator, span: { start, end }, anchor: start, replacement, definition: '', ...more }) as Candidate;

/** A language that proposes just these edits. */
function languageWith(edits: Candidate[], parsed: Partial<ParsedSource> = {}, operators = OPERATORS) {
  const parse = async () => ({
    comments: [],
    candidates: (names: Set<string>) => edits.filter(({ operator }) => names.has(operator)),
    noiseFinder: () => () => undefined,
    ...parsed,
  });
  return {
    dialects: ['any'],
    dialectOf: () => 'any',
    operators,
    noiseRules: [],
    parse,
  } as unknown as Mutator;
}

function run(languages: Mutator[], settings: Partial<Settings> = {}, file = changedFile('aab\nc\nd\n')) {
  const lists = { operators: [], excludeOperators: [], customOperators: [], ignore: [], keepNoise: [] };
  const change = { root: '', base: '', head: '', tested: '', files: [file] };
  return mutateChange(change, { ...lists, level: 'standard', ...settings } as Settings, languages);
}

const made = async (...given: Parameters<typeof run>) =>
  (await run(...given)).mutants.map(({ operator }) => operator).join(' ');

describe('operators', () => {
  const edits = () => OPERATORS.map(({ name }, at) => edit(name, at, at + 1, name));
  const metric = /(.)/;

  test.each<[Partial<Settings>, string]>([
    [{ level: 'basic' }, 'first'],
    [{ level: 'deep' }, 'first second third'],
    [{ level: 'deep', metric }, 'first second third dropout'],
    [{ level: 'deep', metric, excludeOperators: ['training'] }, 'first second third'],
    [{ operators: ['training', 'third'] }, 'third dropout'],
  ])('under %j are: %s', async (settings, expected) => {
    expect(await made([languageWith(edits())], settings)).toBe(expected);
  });

  test('may have candidates of a higher level than their own', async () => {
    const language = languageWith([edit('first', 0, 1, 'x', { level: 'deep' })]);
    expect([await made([language]), await made([language], { level: 'deep' })]).toEqual(['', 'first']);
  });

  test("have the level that the file's own language gives them", async () => {
    const other = { ...languageWith([]), dialectOf: () => undefined };
    const own = languageWith(edits(), {}, [{ name: 'third', level: 'basic' }]);
    expect(await made([other, own], { level: 'basic' })).toBe('first third');
  });

  test.each<[Partial<Settings>, string]>([
    [
      { operators: ['xyz'] },
      '`operators` names `xyz`, which is not an operator.\nTo fix: Choose from: first, second.',
    ],
    [{ excludeOperators: ['training'] }, '`exclude-operators` names `training`, which is not an operator.'],
    [
      { excludeOperators: ['first', 'second'] },
      'leaves no operator to make mutants with.\nTo fix: Exclude fewer',
    ],
    [{ keepNoise: ['xyz'] }, 'which is not a noise rule.\nTo fix: Give `all`, or choose from'],
  ])('cannot be chosen by %j', async (settings, message) => {
    const language = languageWith([], {}, OPERATORS.slice(0, 2).reverse());
    await expect(run([language], settings)).rejects.toThrow(message);
  });
});

describe('a redundant mutant', () => {
  test.each([
    [edit('second', 0, 1, ''), edit('first', 1, 2, ''), 'first'],
    [edit('second', 0, 0, 'a'), edit('first', 2, 2, 'a'), 'first'],
    [edit('second', 0, 5, 'axb\nc'), edit('first', 1, 2, 'x'), 'first'],
    [edit('second', 0, 3, 'axyab'), edit('first', 1, 1, 'xy'), 'first'],
    [edit('second', 0, 5, 'ax\nc'), edit('first', 1, 3, 'x'), 'first'],
    [edit('second', 0, 2, 'aa'), edit('first', 0, 2, 'a'), 'first'],
    [edit('second', 0, 1, 'x'), edit('first', 1, 2, 'x'), 'second first'],
    [edit('second', 0, 2, 'xy'), edit('first', 0, 1, 'x'), 'second first'],
    [edit('second', 0, 0, 'xy'), edit('first', 0, 0, 'xz'), 'first second'],
    [edit('second', 0, 2, ''), edit('first', 0, 1, ''), 'second first'],
    [edit('second', 2, 2, 'bx'), edit('first', 2, 2, 'by'), 'first second'],
  ])('is one that gives the original, or the text of one of a lower level: %j, %j', async (a, b, kept) => {
    expect(await made([languageWith([a, b])])).toBe(kept);
  });

  test('is never one of the training set', async () => {
    const language = languageWith([edit('first', 0, 1, 'x'), edit('dropout', 0, 1, 'x')]);
    expect(await made([language], { level: 'deep', metric: /(.)/ })).toBe('dropout');
  });

  test.each<[object, Partial<Settings>, string[], string]>([
    [{}, {}, [], 'second'],
    [{ anchor: 5 }, {}, [], 'first second'],
    [{}, { level: 'deep' }, [], 'first second'],
    [{ twin: true }, { level: 'deep' }, [], 'second'],
    [{ twin: true }, { level: 'basic' }, [], 'first'],
    [{}, {}, ['second'], 'first second'],
    [{}, {}, ['first', 'second'], 'second'],
  ])(
    'yields to a rival %j under %j, with %j ignored, and leaves: %s',
    async (rival, settings, ignored, kept) => {
      const yieldsTo = [
        { operator: 'third', anchor: 0 },
        { operator: 'second', anchor: 1, ...rival },
      ];
      const language = languageWith([edit('first', 0, 1, 'x', { yieldsTo }), edit('second', 1, 2, 'x')], {
        markedReason: ({ operator }) => (ignored.includes(operator) ? 'Marked.' : undefined),
      });
      expect(await made([language], settings)).toBe(kept);
    },
  );

  test('can still be run by its id', async () => {
    const twin = edit('second', 0, 1, 'x');
    const [{ id }] = (await run([languageWith([twin])])).mutants;
    expect(await made([languageWith([edit('first', 0, 1, 'x'), twin])], { only: ` ${id} ` })).toBe('second');
  });
});

test.each([
  [[1, 4], undefined],
  [[1, 3], 'line 3'],
  [[3, 2, 4], '2 changed lines, from line 2'],
])('of the changed lines %j, those that the parser could not read are named', async (lines, where) => {
  const language = languageWith([], {
    faults: [
      { start: 4, end: 7 },
      { start: 6, end: 7 },
    ],
  });
  const { skippedFiles } = await run([language], {}, changedFile('aab\nc\nd\n', 'a.x', lines));
  expect(skippedFiles).toEqual(
    where ? [{ file: 'a.x', reason: `in part, since the parser can't read all of ${where}.` }] : [],
  );
});

test('a file that overflows the stack is skipped as too deep', async () => {
  const parse = () => Promise.reject(new RangeError('Maximum call stack size exceeded'));
  expect((await run([{ ...languageWith([]), parse }])).skippedFiles).toEqual([
    { file: 'src/code.ts', reason: 'It is nested too deeply to parse.' },
  ]);
});

test("a parser's own failure is not passed off as a fault of the file, which is parsed only if it changed", async () => {
  const language = { ...languageWith([]), parse: () => Promise.reject(new RangeError('Bad index')) };
  await expect(run([language])).rejects.toThrow('Bad index');
  expect(await made([language], {}, changedFile('a', 'a.x', []))).toBe('');
});
