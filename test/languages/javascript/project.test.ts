import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findBuild } from '../../../src/languages/javascript/project/build.js';
import { findProjects } from '../../../src/languages/javascript/project/find-projects.js';
import { ImportGraph } from '../../../src/languages/javascript/project/import-graph.js';
import { installedVersion } from '../../../src/languages/javascript/project/packages.js';
import { guessRelatedTests } from '../../../src/languages/javascript/project/related-tests.js';
import { findTypeErrors } from '../../../src/languages/javascript/project/type-errors.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { projectWith, type Files } from '../../support/repository.js';
import { fileOf, gitProjectWith } from './support.js';

const json = JSON.stringify;
const tested = (test: string, more = {}) => json({ scripts: { test }, ...more });

describe('the projects that test a file', () => {
  async function foldersFor(files: Files, changed: string, from = '', create = projectWith) {
    const { root } = create(files);
    const [projects] = await findProjects([changed], { root, directory: join(root, from) });
    return projects.map(({ directory, part }) => (relative(root, directory) || '.') + (part ?? ''));
  }

  it.each<[string, Files, string[]]>([
    ['no tests anywhere', {}, ['.']],
    [
      'a sample beside tests at the top',
      { 'package.json': tested('ava'), 'a/package.json': tested('ava') },
      ['.'],
    ],
    [
      'an installed package',
      { 'package.json': tested('ava'), 'a/package.json': tested('ava'), 'a/node_modules/b': '' },
      ['.', 'a'],
    ],
    [
      'a package with only a framework',
      { 'a/package.json': json({ devDependencies: { jest: '*' } }) },
      ['a'],
    ],
    [
      'frameworks in a row',
      { 'package.json': tested('tsc && vitest run && node --import a --test') },
      ['.0', '.1'],
    ],
    ['a framework and a script', { 'package.json': tested('mocha && node jest.js') }, ['.']],
    ['one framework', { 'package.json': tested('tsc && mocha') }, ['.']],
  ])('with %s', async (_, files, folders) => expect(await foldersFor(files, 'a/src/b.js')).toEqual(folders));

  it('do not include a package above a start that has tests', async () => {
    const files = { 'package.json': tested('ava'), 'node_modules/b': '', 'a/package.json': tested('ava') };
    expect(await foldersFor(files, 'a/b.js', 'a')).toEqual(['a']);
  });

  it("are only the start, with the user's own command", async () => {
    const start = { ...projectWith({ 'a/package.json': tested('ava') }), command: 'make test' };
    expect(await findProjects(['a/b.js', 'c.js'], start)).toEqual([[start], [start]]);
  });

  const PACKAGES = {
    'a/package.json': tested('ava', { name: 'a' }),
    'b/package.json': tested('ava', { name: 'b', peerDependencies: { c: '*' } }),
    'c/package.json': json({ name: 'c', dependencies: { a: '*' } }),
    'd/package.json': tested('ava', { name: 'd', devDependencies: { a: '*' } }),
    'e/package.json': tested('ava', { name: 'e' }),
  };

  it.each([
    ['turbo test', ['a', 'd', 'b']],
    ['npm test -w a && pnpm -r test', ['a', 'd', 'b']],
    ['turbo test && node turbo.js', ['.', 'a', 'd', 'b']],
  ])('in a workspace whose script is `%s` are %j, nearest user first', async (script, folders) => {
    const files = { 'package.json': tested(script, { workspaces: ['*'] }), ...PACKAGES };
    expect(await foldersFor(files, 'a/b.js', '', gitProjectWith)).toEqual(folders);
  });

  it.each<[Files, string[]]>([
    [{ 'package.json': json({ workspaces: { packages: ['./*//', '!./d'] } }) }, ['a', 'b']],
    [{ 'pnpm-workspace.yaml': 'packages: [a, d]' }, ['a', 'd']],
    [{ 'pnpm-workspace.yaml': 'packages: [' }, ['a']],
  ])('follow the members that %j lists', async (files, folders) => {
    expect(await foldersFor({ ...files, ...PACKAGES }, 'a/b.js', '', gitProjectWith)).toEqual(folders);
  });
});

describe('what a file may load', () => {
  const FILES = {
    'package.json': json({ name: '@my/app', exports: { '.': { import: './src/a.ts' } } }),
    'src/a.ts': '',
  };

  function distanceFrom(text: string, files: Files = {}, aliasesAreOpaque = true) {
    const { root } = projectWith({ ...FILES, 'test/a.js': text, ...files });
    return new ImportGraph(root, { aliasesAreOpaque }).distance(
      [join(root, 'test/a.js')],
      new Set([join(root, 'src/a.ts')]),
    );
  }

  it.each<[string, number, Files?]>([
    ["import { a } from '../src/a.js'", 1],
    ["import '../src/a.mjs'", 1],
    ['fork(`../src/a`)', 1],
    ["require('..')", 1],
    ["require ( '@my/app' )", 1],
    ["import'@my/app/src/a'", 1],
    ["import '../lib'", 2, { 'lib/index.cjs': "require('../src/a'); require('../test/a')" }],
    [
      "import '../lib'",
      2,
      { 'lib/package.json': json({ main: 'out' }), 'lib/out/index.js': "require('../../src/a')" },
    ],
    ["run('../bin/cli')", 2, { 'bin/cli': "require('../src/a')" }],
    ["import 'app/src/a'", 1, { 'package.json': json({ name: 'app' }) }],
    ["import './A.vue'", 2, { 'test/A.vue': "import '../src/a'" }],
    ...['tsx', 'jsx', 'mjs', 'mts', 'cts'].map((ending): [string, number, Files] => [
      "import './b'",
      2,
      { [`test/b.${ending}`]: "import '../src/a'" },
    ]),
  ])('%s reaches the source in %i steps', (text, steps, files) => {
    expect(distanceFrom(text, files)).toEqual({ direct: steps, possible: steps });
  });

  it.each<[string, boolean, Files?]>([
    ['require(name)', true],
    ['import (`./${name}`)', true],
    ["require('./b' + name)", true, { 'test/b.js': '' }],
    ["import 'node:child_process'", true],
    ["import '~/alias'", true],
    ["import './missing'", true],
    [
      "import './b'; import './c'",
      true,
      { 'test/b.js': 'require(name)', 'test/c.js': "import './d'", 'test/d.js': '' },
    ],
    [
      "import 'app/b'",
      true,
      { 'package.json': json({ name: 'app', main: 'c.js', exports: { './*': './src/*' } }), 'c.js': '' },
    ],
    ["import 'app'", true, { 'package.json': json({ name: 'app' }) }],
    [
      "import 'app'",
      false,
      { 'package.json': json({ name: 'app', main: 'c.js', exports: { './*': './src/*' } }), 'c.js': '' },
    ],
    ["require( 'fs' ); a.require(name); prerequire(name); require( )", false],
    ["import 'b/c'", false, { 'node_modules/b/c.js': 'require(name)' }],
    ["import '../node_modules/b/c.js'", false, { 'node_modules/b/c.js': 'require(name)' }],
    ["import './b'", false, { 'test/b.json': '"../src/a"' }],
    ["import './a'", false],
    ["read('./missing'); // from 'two words'", false],
  ])('%s may reach it unseen: %s', (text, isPossible, files) => {
    expect(distanceFrom(text, files)).toEqual(isPossible ? { possible: 1000 } : {});
  });

  it('takes an alias for nothing where no bundler resolves it', () => {
    expect(distanceFrom("import '~/alias'", {}, false)).toEqual({});
  });

  it('finds a file by its stem, and a text behind imports', () => {
    const { root } = projectWith({ 'a.js': "import './b'", 'b.ts': 'useFakeTimers()' });
    const graph = new ImportGraph(root, { aliasesAreOpaque: false });

    expect(['b', 'c'].map((stem) => graph.findFile(join(root, stem)))).toEqual([
      join(root, 'b.ts'),
      undefined,
    ]);
    expect([/Fake/, /Real/].map((text) => graph.reachesText(join(root, 'a.js'), text))).toEqual([
      true,
      false,
    ]);
  });

  it("relates each source to the tests that load it, also through a workspace's link", () => {
    const { root } = projectWith({
      'lib/index.js': '',
      'a.js': "import 'lib'",
      'b.js': '',
      'a.test.js': "import './a'",
      'lib.test.js': "import './lib'",
      'node_modules/other': '',
    });
    symlinkSync(join(root, 'lib'), join(root, 'node_modules/lib'), 'junction');

    expect(guessRelatedTests(root, ['a.js', 'b.js', 'lib/index.js'], ['a.test.js', 'lib.test.js'])).toEqual([
      ['a.test.js'],
      [],
      ['a.test.js', 'lib.test.js'],
    ]);
  });
});

describe('the build that tests need', () => {
  const BUILT = { 'package.json': json({ scripts: { build: 'tsc', test: 'ava' } }), 'dist/deep/a.js': '' };
  const IMPORT = "import '../dist/deep/a.js'";
  const own = { command: 'npm run build --prefix .', isImported: true };

  it.each<[string, Files, object | undefined, string?]>([
    ['a test imports the output', { ...BUILT, 'test/a.js': IMPORT }, own],
    ...['build', 'out', 'cjs', 'esm'].map((folder): [string, Files, object] => [
      `a test imports from ${folder}/`,
      { ...BUILT, [`${folder}/a.js`]: '', 'test/a.js': `import '../${folder}/a.js'` },
      own,
    ]),
    ['a test beside the source does', { ...BUILT, 'src/a.spec.mts': IMPORT }, own],
    ['only other files do', { ...BUILT, 'src/latest.js': IMPORT, 'contest/a.js': IMPORT }, undefined],
    ['there is no build script', { ...BUILT, 'package.json': '{}', 'test/a.js': IMPORT }, undefined],
    ['the folder is the source', { ...BUILT, 'test/a.js': IMPORT }, undefined, 'dist/deep/a.js'],
    [
      'a test reads data from there',
      { ...BUILT, 'dist/a.json': '', 'test/a.js': "import '../dist/a.json'" },
      undefined,
    ],
    ['the script builds', { 'package.json': tested('tsc && ava') }, { command: 'tsc', isImported: false }],
    [
      'the script builds what a test imports',
      { ...BUILT, 'package.json': tested('tsc && ava'), 'test/a.js': IMPORT },
      { command: 'tsc', isImported: true },
    ],
    [
      'a test imports the output of another package',
      {
        'package.json': tested('tsc && ava'),
        'b/package.json': BUILT['package.json'],
        'b/lib/a.cjs': '',
        'test.js': "import './b/lib/a.cjs'",
      },
      { command: 'npm run build --prefix b && tsc', isImported: true },
      'b/src/a.ts',
    ],
  ])('where %s', async (_, files, build, source = 'src/a.ts') => {
    expect(await findBuild(gitProjectWith(files), [source])).toEqual(build);
  });
});

it('takes the version of the nearest installed package', () => {
  const { root } = projectWith({
    'node_modules/a/package.json': json({ version: '1.0.0' }),
    'web/node_modules/a/package.json': json({ version: '2.0.0' }),
  });
  const versions = [installedVersion('a', join(root, 'web/src')), installedVersion('a', join(root, 'api'))];

  expect(versions).toEqual(['2.0.0', '1.0.0']);
  expect(installedVersion('b', root)).toBeUndefined();
});

it('has no type errors to look for in JavaScript, or in a moved boundary', async () => {
  const { root } = projectWith({ 'node_modules/typescript/package.json': json({ version: '5.0.0' }) });
  const mutants = [
    { file: 'a.js', operator: 'string' },
    { file: 'a.ts', operator: 'boundary' },
  ] as Mutant[];

  expect(await findTypeErrors(root, [fileOf('', 'a.js'), fileOf('', 'a.ts')], mutants, 1000)).toEqual(
    new Map(),
  );
});
