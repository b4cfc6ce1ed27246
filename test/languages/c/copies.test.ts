import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { projectWith, Repository, temporaryFolder, type Files } from '../../support/repository.js';

afterEach(() => {
  vi.unstubAllEnvs();
});

/** A copy with the files, whose texts may hold the path of the user's tree. */
function copyWith(filesFor: (home: string) => Files) {
  vi.stubEnv('PATH', temporaryFolder());
  const root = join(temporaryFolder(), 'my shöp (2)');
  const project = projectWith(filesFor(root));
  const copy = { project, home: { root, directory: root }, scratch: temporaryFolder() };
  return { copy, files: new Repository(project.root), prepare: () => (c.prepareCopy?.(copy) ?? []).sort() };
}

const cacheOf = (source: string, built: string) =>
  `CMAKE_HOME_DIRECTORY:INTERNAL=${source}\nCMAKE_CACHEFILE_DIR:INTERNAL=${built}`;

describe.skipIf(process.platform === 'win32')('a copied build', () => {
  test('has its paths turned to the copy, however they are escaped', () => {
    const { copy, files, prepare } = copyWith((home) => ({
      Makefile: `-I${home}/a ${home.replaceAll(' ', '\\ ')} ${home.replaceAll(' ', '$ ')} ${home}-old /mnt${home}`,
    }));
    const [path, time] = [join(files.root, 'Makefile'), new Date(2024, 0, 1)];
    utimesSync(path, time, time);
    chmodSync(path, 0o444);
    expect(prepare()).toEqual(['Makefile']);
    expect(files.read('Makefile')).toBe(
      `-I${files.root}/a ${files.root} ${files.root} ${copy.home.root}-old /mnt${copy.home.root}`,
    );
    expect(statSync(path).mtime).toEqual(time);
  });

  test('loses the programs that hold such a path, and keeps sources and data as they are', () => {
    const { copy, files, prepare } = copyWith((home) => ({
      'a.c': home,
      'b.mk': 'all:',
      'docs/not-a-Makefile': home,
      'docs/Makefile.am': home,
      'run.sh': home,
      'old.o': `\0${home}`,
      'clean.o': '\0',
      shop: `\x7fELF\0${home}`,
      'data.bin': `\0${home}`,
      'CMakeFiles/a/link.txt': home,
    }));
    for (const name of ['run.sh', 'shop', 'data.bin']) chmodSync(join(files.root, name), 0o755);
    expect(prepare()).toEqual(['CMakeFiles/a/link.txt', 'clean.o', 'old.o', 'run.sh', 'shop']);
    expect(readdirSync(files.root).sort()).toEqual([
      'CMakeFiles',
      'a.c',
      'b.mk',
      'clean.o',
      'data.bin',
      'docs',
      'run.sh',
    ]);
    expect(['a.c', 'run.sh'].map((name) => files.read(name))).toEqual([copy.home.root, files.root]);
  });

  test('from before a move leads to the copy, and starts its compilers through the launcher', () => {
    const { copy, files, prepare } = copyWith(() => ({
      'out/CMakeCache.txt': `CMAKE_C_COMPILER_LAUNCHER:STRING=ccache\n${cacheOf('/old/shop', '/old/shop/out')}`,
      'out/a/link.txt': '/old/shop/a.c /old/shop/out/a.o',
      'other/CMakeCache.txt': '',
    }));
    expect(prepare()).toEqual(['other', 'out']);
    expect(files.read('out/a/link.txt')).toBe(`${files.root}/a.c ${files.root}/out/a.o`);
    expect(files.read('out/CMakeCache.txt').split('\n')).toEqual([
      ...['C_COMPILER', 'CXX_COMPILER', 'C_LINKER', 'CXX_LINKER'].map(
        (tool) => `CMAKE_${tool}_LAUNCHER:STRING=${copy.scratch}/launch-compiler`,
      ),
      ...cacheOf(files.root, `${files.root}/out`).split('\n'),
    ]);
  });

  test('among the sources makes none of them output', () => {
    const { prepare } = copyWith((home) => ({
      'CMakeLists.txt': '',
      'CMakeCache.txt': cacheOf(home, home),
      'out/CMakeCache.txt': '',
    }));
    expect(prepare()).toEqual(['CMakeCache.txt', 'out']);
  });

  test('of sources outside the repository still leads to those', () => {
    const { files, prepare } = copyWith(() => ({
      'out/CMakeCache.txt': cacheOf('/old/zlib', '/old/shop/out'),
    }));
    prepare();
    expect(files.read('out/CMakeCache.txt')).toContain(cacheOf('/old/zlib', `${files.root}/out`));
  });

  test("behind a link out of the repository becomes the copy's own", () => {
    const { copy, files, prepare } = copyWith(() => ({ 'inner/CMakeCache.txt': '' }));
    const outside = new Repository(temporaryFolder());
    const cache = cacheOf(copy.home.root, outside.root);
    outside.write({ 'CMakeCache.txt': cache });
    files.link('out', outside.root);
    files.link('alias', 'inner');
    files.link('docs', temporaryFolder());
    expect(prepare()).toEqual(['inner', 'out']);
    expect(
      ['out', 'alias', 'docs'].map((name) => lstatSync(join(files.root, name)).isSymbolicLink()),
    ).toEqual([false, true, true]);
    expect(files.read('out/CMakeCache.txt')).toContain(cacheOf(files.root, `${files.root}/out`));
    expect(outside.read('CMakeCache.txt')).toBe(cache);
  });
});

describe.skipIf(process.platform !== 'linux')('compilers', () => {
  test('each on the `PATH` gets a stand-in that starts it through the launcher', () => {
    const { copy, prepare } = copyWith(() => ({}));
    const tools = projectWith({
      gcc: '',
      'arm-none-eabi-g++-12': '',
      ccache: '',
      'gcc-ar': '',
      make: '',
    }).root;
    vi.stubEnv('PATH', tools);
    prepare();
    const [standIns = '', rest] = c.environment?.(copy).PATH?.split(delimiter) ?? [];
    const launcher = join(copy.scratch, 'launch-compiler');
    expect(rest).toBe(tools);
    expect(readdirSync(standIns).sort()).toEqual(['arm-none-eabi-g++-12', 'gcc']);
    expect(readFileSync(join(standIns, 'gcc'), 'utf8')).toBe(
      `#!/bin/sh\nPATH=${tools} exec ${launcher} gcc "$@"\n`,
    );
    for (const script of [launcher, join(standIns, 'gcc')]) expect(statSync(script).mode & 0o100).toBe(0o100);
    expect(c.readOutput(/echo "(.*)" >&2/.exec(readFileSync(launcher, 'utf8'))?.[1] ?? '')).toBe(
      'build-error',
    );
  });

  test.each([
    ['CC', 'CXX'],
    ['CXX', 'CC'],
  ])('one that %s names by its full path is started through the launcher too', (absolute, bare) => {
    const { copy, prepare } = copyWith(() => ({}));
    vi.stubEnv(absolute, '/opt/bin/clang').stubEnv(bare, 'clang');
    prepare();
    const { CMAKE_C_COMPILER_LAUNCHER: launcher = '', ...variables } = c.environment?.(copy) ?? {};
    expect(existsSync(launcher)).toBe(true);
    expect([variables[absolute], variables[bare]]).toEqual([`${launcher} /opt/bin/clang`, undefined]);
  });
});

test.each([
  ['lib/mutagate-build/shop', true],
  ['src/cart.o', true],
  ['src/cart.c', false],
])('%s is build output: %s', (path, expected) => {
  expect(c.buildOutput?.test(path)).toBe(expected);
});
