import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pathMatcher, PatternList } from '../../src/change/patterns.js';
import { readText, selectFiles } from '../../src/change/select-files.js';
import { filesLike, type SourceKind } from '../../src/change/source-kind.js';
import { LARGEST_SOURCE } from '../../src/model/limits.js';
import type { Settings } from '../../src/model/settings.js';
import { projectWith, temporaryFolder } from '../support/repository.js';

const ROOT = resolve('/project');
const placeAt = (folder = '', root = ROOT) => ({ root, workingDirectory: join(root, folder) });
const FILES = ['a.js', 'p/a.js', 'p/.b/c.ts', 'pq/a.js', 'q/[id]/(x)/d.ts', 'q/p/e.js'];

it.each([
  ['p', '', 'p/a.js p/.b/c.ts q/p/e.js'],
  ['p/', '', 'p/a.js p/.b/c.ts q/p/e.js'],
  ['/p', '', 'p/a.js p/.b/c.ts'],
  ['p/**/*.ts', '', 'p/.b/c.ts'],
  ['p\\*.js', '', 'p/a.js'],
  ['./*/a.js', '', 'p/a.js pq/a.js'],
  ['{p,pq}/a.js', '', 'p/a.js pq/a.js'],
  ['@(p|pq)/a.js', '', 'p/a.js pq/a.js'],
  ['/!(pq|q)/*.js', '', 'p/a.js'],
  ['!(pq)/a.js', '', 'p/a.js'],
  ['q/[id]/*/*.ts', '', 'q/[id]/(x)/d.ts'],
  ['**/(x)', '', 'q/[id]/(x)/d.ts'],
  ['p/*.js', 'q', 'p/a.js q/p/e.js'],
  ['../pq/*', 'q', 'pq/a.js'],
  [join(ROOT, 'p', '*.js'), 'q', 'p/a.js'],
  ['*.js !p', '', 'a.js pq/a.js'],
])('the patterns %s, from "%s", match %s', (patterns, folder, expected) => {
  const list = new PatternList(patterns.split(' '), placeAt(folder));
  expect(FILES.filter((path) => list.matching(path).length > 0).join(' ')).toBe(expected);
});

describe('a path from the command line', () => {
  it.each([
    ['p', '', 'p/a.js p/.b/c.ts'],
    ['.', 'p', 'p/a.js p/.b/c.ts'],
    ['*.js', '', 'a.js'],
    ['*.js', 'p', 'p/a.js'],
    ['[id]', 'q', 'q/[id]/(x)/d.ts'],
  ])('%s, from "%s", matches %s', (given, folder, expected) => {
    expect(FILES.filter(pathMatcher(given, placeAt(folder), FILES)).join(' ')).toBe(expected);
  });

  it.each([
    ['', /matches no file.*\nTo fix: Check its spelling/],
    ['!e.js', /matches no file/],
    ['../pq', /is outside the working directory.*\nTo fix: Run Mutagate from/],
  ])('%j is refused', (given, message) => {
    expect(() => pathMatcher(given, placeAt('p'), FILES)).toThrow(message);
  });

  it('may lead through a link', () => {
    const { root } = projectWith({ 'pq/a.js': '' });
    symlinkSync(join(root, 'pq'), join(root, 'link'), 'junction');
    expect(FILES.filter(pathMatcher('link', placeAt('', root), FILES))).toEqual(['pq/a.js']);
  });
});

it('an absolute glob may name the repository through a link', () => {
  const { root } = projectWith({});
  const alias = join(temporaryFolder(), 'alias');
  symlinkSync(root, alias, 'junction');
  const [glob, place] = [join(alias, 'p', '*.js'), placeAt('', root)];
  expect(FILES.filter(pathMatcher(glob, place, FILES))).toEqual(['p/a.js']);
  expect(new PatternList([glob], place).matching('p/a.js')).toEqual([glob]);
});

describe('the files to mutate', () => {
  const language: SourceKind = {
    ...filesLike(['x.js']),
    isSource: ({ path, text }) => !/(?:^|\/)(?:vendor|\.cache)\/|\.test\./.test(path) && text !== 'generated',
    isCompiled: ({ path }, exists) => exists(path.replace('.js', '.ts')),
    servesTests: ({ path }) => path === 'helper.js',
  };
  const known =
    'b.js a.js a.test.js c.js c.ts helper.js made.js marked.js vendor/d.js vendor/d.test.js .cache/e.js'.split(
      ' ',
    );

  function select({ folder = '', ...given }, texts = {}) {
    const { root } = projectWith({
      ...Object.fromEntries(known.map((path) => [path, ''])),
      'made.js': 'generated',
      ...texts,
    });
    const settings = {
      paths: [],
      include: [],
      exclude: [],
      ...placeAt(folder, root),
      ...given,
    } as unknown as Settings;
    const selection = { root, settings, languages: [language], known, generated: new Set(['marked.js']) };
    return selectFiles([...known, 'a.js', 'gone.js'], selection)
      .map(({ path }) => path)
      .join(' ');
  }

  it.each([
    [{}, 'a.js b.js'],
    [{ paths: ['b.js', 'c.js'] }, 'b.js'],
    [{ exclude: ['b.js'] }, 'a.js'],
    [{ include: ['!a.js'] }, 'b.js'],
    [{ include: ['*.js'] }, 'a.js b.js'],
    [{ include: ['ma*.js', 'made*', 'c.js', 'helper.js'] }, 'c.js helper.js'],
    [{ include: ['vendor/**', '.cache', '**/d.js'] }, '.cache/e.js vendor/d.js'],
    [{ include: ['*.test.js'] }, 'a.test.js'],
    [{ include: ['{a,test}*/**', 'a*'] }, 'a.js'],
    [{ include: ['test.d/*.js', 'a*'] }, 'a.js'],
    [{ include: ['*.ts', 'b.js'] }, 'b.js'],
    [{ folder: 'vendor' }, 'vendor/d.js'],
    [{ folder: 'vendor', include: ['d.test.js'] }, 'vendor/d.test.js'],
  ])('with %j are %s', (given, expected) => {
    expect(select(given)).toBe(expected);
  });

  it('are not taken from an `include` that matches nothing', () => {
    expect(() => select({ include: ['x', 'y'] })).toThrow(
      'in the repository: `x`, `y`.\nTo fix: Check its spelling',
    );
  });

  it('may not be too large, unless they are no source', () => {
    const large = Buffer.alloc(LARGEST_SOURCE + 1, 'a');
    expect(select({}, { 'a.test.js': large, 'b.js': large.subarray(1) })).toBe('a.js b.js');
    expect(() => select({}, { 'a.js': large })).toThrow(
      /`a.js` is larger than.*\nTo fix: Add it to `exclude`/,
    );
  });
});

it.each([
  ['one NUL in ten characters', 'a = "\0";\n\n', true],
  ['two', 'a = "\0\x01";\n', false],
  ['control characters but no NUL', '\x01\x02', true],
  ['a NUL and bytes that are not UTF-8', Buffer.from(`\0\xff${'a'.repeat(50)}`, 'latin1'), false],
  ['NULs only far down', 'a'.repeat(8000) + '\0'.repeat(8000), true],
])('tells whether a file with %s is text', (_, content, isText) => {
  expect(readText(projectWith({ a: content }).root, 'a') !== undefined).toBe(isText);
});

it('passes over what is no file, and names what it cannot read', () => {
  const { root } = projectWith({ 'a/b': '' });
  expect([readText(root, 'a'), readText(root, 'a/b/c')]).toEqual([undefined, undefined]);
  expect(() => readText(root, 'a\0')).toThrow(/Cannot read.*\nTo fix: Make it readable/);
});
