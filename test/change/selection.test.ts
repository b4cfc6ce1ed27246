import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Repository } from '../support/repository.js';
import { changeIn, filesIn, source } from './support.js';

const PAGE = 'app/[id]/(shop)/page.ts';
const SOURCES = [PAGE, 'app/i/shop/page.ts', 'pkg/src/b.ts', 'src/a.ts', 'src/legacy/old.js'];
const OTHERS = [
  'src/a.test.ts',
  'src/a.d.ts',
  'vendor/lib.js',
  'vendor/lib.test.js',
  'vite.config.ts',
  'README.md',
];

const project = () =>
  Repository.create({ 'same.js': source('s', 1), 'gone.js': 'gone();\n' }).write({
    ...Object.fromEntries([...SOURCES, ...OTHERS].map((name) => [name, source('a', 1)])),
    'gone.js': null,
  });

async function expectFiles(setting: string, cases: [string, string[]][], folder = '.') {
  const repository = project();
  for (const [value, files] of cases) {
    const given = { [setting]: setting === 'paths' ? [value] : value, cwd: join(repository.root, folder) };
    expect.soft(await filesIn(repository, given), value).toEqual(files);
  }
}

describe('which files are mutated', () => {
  it('is only source, by default', async () => {
    expect(await filesIn(project())).toEqual(SOURCES);
  });

  it('is narrowed by paths, taken literally first', () =>
    expectFiles('paths', [
      [PAGE, [PAGE]],
      ['app/[id]', [PAGE]],
      ['./src/', ['src/a.ts', 'src/legacy/old.js']],
      ['src/*.ts', ['src/a.ts']],
      ['**/(shop)/*', [PAGE]],
      ['.', SOURCES],
      ['same.js', []],
      ['gone.js', []],
      ['README.md', []],
    ]));

  it('takes paths from the working directory', () =>
    expectFiles(
      'paths',
      [
        ['src', ['pkg/src/b.ts']],
        ['*/b.*', ['pkg/src/b.ts']],
      ],
      'pkg',
    ));

  it('refuses a path or an include that matches nothing, which would pass the gate', async () => {
    const repository = project();
    for (const path of ['scr', 'src/*.tsx', '']) {
      await expect(changeIn(repository, { paths: ['src', path] })).rejects.toThrow('matches no file');
    }
    await expect(changeIn(repository, { include: 'scr/**' })).rejects.toThrow('`include` matches no file');
    const cwd = join(repository.root, 'pkg');
    await expect(changeIn(repository, { cwd, paths: ['../src'] })).rejects.toThrow(
      'outside the working directory',
    );
  });

  it('is narrowed by include, which does not start to mutate tests', () =>
    expectFiles('include', [
      ['src/**', ['src/a.ts', 'src/legacy/old.js']],
      ['src/**/*.{ts,tsx}, pkg', ['pkg/src/b.ts', 'src/a.ts']],
      ['./src/a*', ['src/a.ts']],
      ['src\\legacy', ['src/legacy/old.js']],
      ['*.js', ['src/legacy/old.js']],
      ['app/[id]/(shop)/**', [PAGE]],
      ['src/**, !**/legacy/**', ['src/a.ts']],
      ['!app, !legacy', ['pkg/src/b.ts', 'src/a.ts']],
    ]));

  it('brings back what include spells out', () =>
    expectFiles('include', [
      ['vendor/**', ['vendor/lib.js']],
      ['**/lib.js', []],
      ['vite.config.ts', ['vite.config.ts']],
      ['**/*.config.ts', ['vite.config.ts']],
    ]));

  it('leaves out what exclude matches', () =>
    expectFiles('exclude', [
      ['legacy/, app', ['pkg/src/b.ts', 'src/a.ts']],
      ['/src\n*.ts', []],
      ['**, !src/a.ts', ['src/a.ts']],
    ]));

  it('takes patterns from the working directory or from the root', () =>
    expectFiles(
      'exclude',
      [
        ['src/**', []],
        ['pkg/src/**', []],
        ['../pkg/src/*', []],
        ['lib/**', ['pkg/src/b.ts']],
      ],
      'pkg',
    ));

  it('leaves out what the repository marks as generated, until it is named', async () => {
    const repository = project().write({
      '.gitattributes': 'src/** linguist-generated\n*.js -linguist-generated\n',
    });
    expect(await filesIn(repository, { include: '/src' })).toEqual(['src/legacy/old.js']);
    expect(await filesIn(repository, { include: 'src/a.ts' })).toEqual(['src/a.ts']);
  });

  it('takes a project inside a folder that is left out as source, when it is the working directory', async () => {
    const repository = project();
    expect(await filesIn(repository, { cwd: join(repository.root, 'vendor') })).toEqual(['vendor/lib.js']);
  });

  it('includes unchanged files with all', async () => {
    expect(await filesIn(project(), { all: true, paths: ['*.js'] })).toEqual(['same.js']);
  });
});
