import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { matchFiles, RepositoryFiles, reviewAgainst } from '../../src/import/index.js';
import { verdictFor, type Result, type ResultFile } from '../../src/import/result.js';
import { differsAt } from '../../src/import/source/misfit.js';
import type { Change } from '../../src/model/change.js';

const ROOT = resolve('/project');
const [FITS, STALE] = ['a = 1;\n', 'b = 2;\n'];

/** Has one mutant on the first line, and fits any text that starts with that line. */
const fileAt = (path: string, more: Partial<ResultFile> = {}): ResultFile => ({
  paths: [path],
  size: 1,
  place({ text }) {
    if (!text.startsWith(FITS)) throw differsAt(1);
    return [{ span: { start: 0, end: 1 }, verdict: { status: 'Killed' } }];
  },
  ...more,
});

const resultOn = (files: (string | ResultFile)[], more: Partial<Result> = {}): Result => ({
  tool: 'Tool',
  name: 'It',
  path: join(ROOT, 'result'),
  files: files.map((file) => (typeof file === 'string' ? fileAt(file) : file)),
  ...more,
});

const fitting = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, FITS]));

function match(
  results: Result[],
  texts: Record<string, string>,
  { folder = '', untracked = [] as string[] } = {},
) {
  return matchFiles(results, {
    root: ROOT,
    workingDirectory: join(ROOT, folder),
    files: new RepositoryFiles({
      tracked: Object.keys(texts).filter((path) => !untracked.includes(path)),
      untracked,
    }),
    read: (path) => ({ path, text: texts[path], encoding: 'utf8' }),
  });
}

describe("a result's file", () => {
  const found = (result: Result, ...rest: [Record<string, string>, object?]) =>
    match([result], ...rest)[0].source?.path;

  it.each([
    ['shop/A.java', 'src/main/shop/A.java src/main/other/A.java'],
    ['/ci/build/src/a.js', 'src/a.js lib/a.js a.js'],
    ['C:\\ci\\SRC\\a.js', 'src/A.js lib/A.js'],
    ['./src/a.js', 'src/a.js b/src/a.js'],
    ['../a.js', 'src/a.js'],
    ['mutants/a.py', 'mutants/a.py a.py'],
    ['shop/a.py', 'shop/a.py shop/a.py.meta'],
    ['shop/a.py', 'src/shop/a.py mutants/shop/a.py mutants/shop/a.py.meta'],
  ])('at %s is the first of %s', (path, listed) => {
    const paths = listed.split(' ');
    expect(found(resultOn([path]), fitting(...paths.toReversed()))).toBe(paths[0]);
  });

  it('may be named by a URL', () => {
    expect(found(resultOn(['file:///ci/b%20c/a.js']), fitting('a/a.js', 'b c/a.js'))).toBe('b c/a.js');
    expect(found(resultOn(['file:///ci/100%/a.js']), fitting('a/a.js', '100%/a.js'))).toBe('100%/a.js');
  });

  it('in a monorepo is told by any sign of its package', () => {
    const [both, result, own] = [
      fitting('x/p/src/a.js', 'x/q/src/a.js'),
      resultOn(['src/a.js']),
      'x/q/src/a.js',
    ];
    expect(found(resultOn([fileAt('src/a.js', { root: '/ci/q' })]), both)).toBe(own);
    expect(found({ ...result, path: join(ROOT, 'x/q/reports/result') }, both)).toBe(own);
    expect(found({ ...result, project: join(ROOT, 'x/q') }, both)).toBe(own);
    expect(found(result, both, { folder: 'x/q' })).toBe(own);
    expect(found(result, both, { untracked: ['x/p/src/a.js'] })).toBe(own);
    expect(found(result, { ...both, 'x/p/src/a.js': STALE })).toBe(own);
    expect(() => found(result, both)).toThrow(
      'It names `src/a.js`, which could be `x/p/src/a.js` or `x/q/src/a.js`.\nTo fix: Leave the result',
    );
  });

  it.each([
    [
      'src/a.js',
      'p/src/a.js',
      'is stale: `p/src/a.js` has changed since Tool ran (line 1 differs).\nTo fix: Run Tool again',
    ],
    ['/ci/src/a.js', 'p/src/a.js', 'is stale'],
    ['p/src/a.js', 'src/a.js', 'is stale'],
    ['/ci/a.js', 'a.js', 'matches no file of this repository. It is about `/ci/a.js`.\nTo fix: Import it'],
    ['C:/ci/src/a.js', 'p/src/a.js', 'is stale'],
    ['lib/src/a.js', 'p/src/a.js', 'matches no file'],
    ['../a.js', 'a.js', 'matches no file'],
    ['lib/a.js', 'src/a.js', 'matches no file'],
  ])('at %s, where %s does not fit, %s', (path, other, message) => {
    expect(() => match([resultOn([path])], { [other]: STALE })).toThrow(message);
  });

  it('must be under the working directory', () => {
    const result = resultOn(['ab/a.js', 'b.js', 'c.js']);
    expect(() => match([result], { 'ab/a.js': FITS, 'b.js': STALE }, { folder: 'a' })).toThrow(
      'matches no file under the working directory, `a`. It is about `ab/a.js` and 2 other files.',
    );
  });

  it('may be missing if another result of the same run has one', () => {
    const results = (project?: string) => ['a.js', 'gone.js'].map((path) => resultOn([path], { project }));
    expect(
      match([...results(ROOT), resultOn([])], fitting('a.js')).map(({ mutants }) => mutants.length),
    ).toEqual([1, 0]);
    expect(() => match(results(), fitting('a.js'))).toThrow('`gone.js`');
  });

  it('is not called stale for a fault of another kind', () => {
    const place = () => JSON.parse('{');
    expect(() => match([resultOn([fileAt('a.js', { place })])], fitting('a.js'))).toThrow(SyntaxError);
  });
});

it.each([
  ['shop/ATest.java', 'test/shop/ATest.java'],
  ['shop/BTest.java', 'test/shop/BTest.kt'],
  ['shop/CTest.java', 'test/shop/CTest.groovy'],
  ['shop/DTest.java', 'test/shop/DTest.scala'],
  ['other/ATest.java', 'other/ATest.java'],
  ['/ci/q/test/a.js', 'q/test/a.js'],
  ['test\\a.js', 'test/a.js'],
  ['/ci/test/a.js', 'a.js'],
  ['../test/b.js', 'b.js'],
])('names the test file %s as %s', (given, path) => {
  const jvm = ['ATest.java', 'BTest.kt', 'CTest.groovy', 'DTest.scala'].map((name) => `test/shop/${name}`);
  const files = new RepositoryFiles({ tracked: [...jvm, 'p/test/a.js', 'q/test/a.js'], untracked: [] });
  expect(files.testFile(given)).toBe(path);
});

describe('against the change', () => {
  function review(
    result: Result,
    texts: Record<string, string>,
    changed: string[],
    { all = false, line = 1, before = '' } = {},
  ) {
    const change = {
      files: changed.map((path) => ({ path, lines: new Map([[line, line]]) })),
      revisions: [
        { path: 'other.js' },
        ...(before ? changed.map((path) => ({ path, before: { text: before } })) : []),
      ],
    } as unknown as Change;
    return reviewAgainst(change, [result, result], match([result], texts), all);
  }

  it('a stale file is fatal only if it is changed', () => {
    const [result, texts] = [resultOn(['a.js', 'b.js']), { 'a.js': FITS, 'b.js': STALE }];
    expect(review(result, texts, ['a.js'])).toEqual([
      'The result is stale for files outside this change: `b.js`.',
    ]);
    expect(() => review(result, texts, ['b.js'])).toThrow('`b.js` has changed since');
  });

  it('a file that the repository lacks is named, and fatal if a changed one has its name', () => {
    const result = resultOn([
      'a.js',
      'x\\b.js',
      'c.js',
      'd.js',
      fileAt('e.js', { size: 4 }),
      fileAt('f.js', { size: 0 }),
    ]);
    expect(review(result, fitting('a.js'), ['lib/g.js'])).toEqual([
      'Left out: 7 mutants in files that the repository does not have: `x/b.js`, `c.js`, `d.js` and 1 more.',
    ]);
    expect(() => review(result, fitting('a.js'), ['lib/b.js'])).toThrow(
      'it is about `x/b.js`, and the changed `lib/b.js` is not that file as Tool saw it.\nTo fix: Run Tool again',
    );
  });

  it('changed source with no mutants is named, if it lies beside what has some', () => {
    const changed = 'src/a.js src/b.js src/c/d.js src/latest.js src/a.test.js src/ATest.java lib/e.js'.split(
      ' ',
    );
    const given = [resultOn(['src/a.js']), fitting('src/a.js'), changed] as const;
    expect(review(...given)).toEqual([
      expect.stringContaining('changed `src/b.js`, `src/c/d.js`, `src/latest.js`. If'),
    ]);
    expect(review(...given, { all: true })).toEqual([]);
  });

  it("a tool's notices are given once, and unknown statuses are counted", () => {
    const place = () =>
      ['odd', 'known'].map((status) => ({
        span: { start: 0, end: 1 },
        verdict: verdictFor(status, { known: { status: 'Ignored', reason: 'Skipped.' } }),
      }));
    expect(
      review(resultOn([fileAt('a.js', { place })], { notices: ['Mind.'] }), fitting('a.js'), []),
    ).toEqual(['Mind.', 'Not counted as killed: 1 mutant with a status that Mutagate does not know.']);
  });

  const grown = (added: string, options = {}, file: Partial<ResultFile> = {}) =>
    review(resultOn([fileAt('a.rs', file)]), { 'a.rs': FITS + added }, ['a.rs'], {
      line: 2,
      before: FITS,
      ...options,
    });
  const mutantAt = (start: number, end: number): Partial<ResultFile> => ({
    place: () => [{ span: { start: 0, end: 1 }, somewhereIn: { start, end }, verdict: { status: 'Killed' } }],
  });

  it.each(['a < b', 'a >= b', 'a != b'])(
    'a result that fits the base too and misses %s is stale',
    (added) => {
      expect(() => grown(added)).toThrow(/looks stale: it fits `a.rs`.* on line 2.\nTo fix: Run Tool again/);
      expect(() => grown(`${added}\nc`, {}, mutantAt(14, 15))).toThrow('looks stale');
    },
  );

  it.each([
    ['has no comparison', 'a = Vec<b> // a < b', {}, {}],
    ['is an assertion', 'assert!(a < b)', {}, {}],
    ['is marked', 'a < b // No mutate', {}, {}],
    ['is among the tests', '#[cfg(test)]\na < b', { line: 3 }, {}],
    ['is in a new file', 'a < b', { before: '' }, {}],
    ['is in a file whose base does not fit', 'a < b', { before: STALE }, {}],
    ['was seen by the tool', 'a < b', {}, { showsAllCode: true }],
    ['has a mutant', 'a < b', {}, mutantAt(7, 8)],
    ['may have a mutant', 'a < b\nc', {}, mutantAt(0, 14)],
  ])('a result is not suspected for a new line that %s', (_, added, options, file) => {
    expect(grown(added, options, file)).toEqual([]);
  });
});
