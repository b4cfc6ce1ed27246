import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import { projectWith, Repository, type Files } from '../../support/repository.js';
import { fileWith } from './support.js';

const LISTS = 'CMakeLists.txt';
const TESTED = 'project(shop)\nenable_testing()\n';
const commandFor = (files: Files) => c.findTestCommand(projectWith(files));

describe('make', () => {
  test.each([
    ['shop: a.o\ntest: shop\n\t./shop', 'make test'],
    ['shop: a.o\ntests: shop\nlint check:: shop', 'make check'],
    ['shop: a.o\nlint \\\n tests: shop', 'make tests'],
    ['shop: a.o\ntest:\n\t$(CC) t.c && ./a.out', 'make test'],
    ['shop: a.o\ntest: ; gcc t.c', 'make test'],
    ['test:\n\t./run.sh', 'make test'],
    ['libshop.a: a.o\ntest:\n\t./run.sh', 'make && make test'],
    ['runner: a.o\ntest:\n\t./run.sh', 'make && make test'],
    ['latest: a.o\ntest:\n\t./run.sh', 'make && make test'],
    ['shop: a.o\nlint\\\ntest: shop', 'make test'],
    ['shop: a.o\ntest:\n\t./run.sh', 'make && make test'],
    ['shop: a.o\ntest: # all of them\n\t./run.sh', 'make && make test'],
    ['shop: a.o\ntest:\ntest: shop', 'make test'],
    ['.PHONY: a\n%.o: %.c\nclean:\ntest:\n\t./run.sh\nshop: a.o', 'make test'],
    ['test := a\n# test: a\nretest: a', undefined],
    ['# CMAKE generated file: DO NOT EDIT!\ntest:\n\tctest', undefined],
  ])('%j is tested by %s', (Makefile, command) => {
    expect(commandFor({ Makefile })?.command).toBe(command);
  });

  test.each<[Files, string | undefined]>([
    [{ GNUmakefile: 'check: a', Makefile: 'test: a' }, 'make check'],
    [{ makefile: '-include mk/test.mk', 'mk/test.mk': 'test: a' }, 'make test'],
    [{ Makefile: 'include test.mk', 'test.mk': 'test: a' }, 'make test'],
    [{ Makefile: '# include test.mk', 'test.mk': '\ntest: a' }, undefined],
    [{ 'package.json': '{}', Makefile: 'test: a\n\t$(CC) $^' }, 'make test'],
    [{ 'package.json': '{}', Makefile: 'CFLAGS=-O2\ntest: a' }, 'make test'],
    [{ 'package.json': '{}', Makefile: 'test: a\n\t# No gcc here' }, undefined],
    [{ 'package.json': '{}', Makefile: 'test: a.o' }, 'make test'],
    [{ 'package.json': '{}', Makefile: '# No gcc here\ntest:\n\tnpm test' }, undefined],
  ])('%j is tested by %s', (files, command) => {
    expect(commandFor(files)?.command).toBe(command);
  });
});

describe('CMake', () => {
  test.skipIf(process.platform === 'win32')('configures once, builds, and stops at the first failure', () => {
    const project = projectWith({ [LISTS]: TESTED, Makefile: 'test: a' });
    expect(c.findTestCommand(project)).toEqual({
      build:
        '(test -f mutagate-build/CTestTestfile.cmake || cmake -S . -B mutagate-build -DBUILD_TESTING=ON) && cmake --build mutagate-build --config Debug',
      command:
        'ctest --test-dir mutagate-build -C Debug --output-on-failure --stop-on-failure --no-tests=error',
      directory: project.directory,
    });
  });

  const ENABLE = 'enable_testing()';
  test.each<[string, Files, string | undefined]>([
    ['INCLUDE(CTest)', {}, 'mutagate-build'],
    ['add_test(a a)', {}, 'mutagate-build'],
    ['enable_testing ()', {}, 'mutagate-build'],
    ['add_test (a a)', {}, 'mutagate-build'],
    ['include (Checks)', { 'cmake/Checks.cmake': ENABLE }, 'mutagate-build'],
    ['add_subdirectory (qa)', { [`qa/${LISTS}`]: ENABLE }, 'mutagate-build/qa'],
    ['  # enable_testing()', {}, undefined],
    ['set(mark "#") enable_testing()', {}, 'mutagate-build'],
    ['include(GNUInstallDirs)\ninclude(Checks)', { 'cmake/Checks.cmake': ENABLE }, 'mutagate-build'],
    ['include("${PROJECT_SOURCE_DIR}/checks.cmake")', { 'checks.cmake': ENABLE }, 'mutagate-build'],
    ['add_subdirectory(src)\nadd_subdirectory("qa")', { [`qa/${LISTS}`]: ENABLE }, 'mutagate-build/qa'],
    [
      'add_subdirectory(lib)\nadd_subdirectory(tests)',
      { [`lib/${LISTS}`]: ENABLE, [`tests/${LISTS}`]: ENABLE },
      'mutagate-build/tests',
    ],
    ['# enable_testing()\ninclude(Other)', {}, undefined],
  ])('with %j CTest starts where testing is enabled', (lists, files, folder) => {
    expect(commandFor({ [LISTS]: lists, ...files })?.command.split(' ')[2]).toBe(folder);
  });

  test('turns on the options for its tests, but not those for other kinds', () => {
    const options = [
      '${PROJECT_NAME}_BUILD_TESTS',
      'BUILD_TESTING',
      'JSON_BuildTests',
      'SHOP_FUZZ_TESTS',
      'NO_TESTS',
      '${OTHER}_TESTS',
      'SHOP_DOCS',
      'PIANO_TESTS',
    ];
    const { build } =
      commandFor({ [LISTS]: TESTED + options.map((name) => `option (${name} "" OFF)`).join('\n') }) ?? {};
    expect(build?.match(/-D[^\s)]+/g)).toEqual([
      '-DBUILD_TESTING=ON',
      '-Dshop_BUILD_TESTS=ON',
      '-DJSON_BuildTests=ON',
      '-DPIANO_TESTS=ON',
    ]);
  });

  const cacheOf = (source: string, built: string, more = '') =>
    `CMAKE_HOME_DIRECTORY:INTERNAL=${source}\nCMAKE_CACHEFILE_DIR:INTERNAL=${built}\n${more}`;
  test.each([
    ['out/a', cacheOf('/old', '/old/out/a', 'CMAKE_BUILD_TYPE:STRING=Release'), 'out/a -C Release'],
    ['.', cacheOf('/old', '/old', 'CMAKE_BUILD_TYPE:STRING='), '. -C Debug'],
    ['out', cacheOf('<root>', '/elsewhere/deep/out'), 'out -C Debug'],
    ['out', cacheOf('/old/lib', '/old/out'), 'mutagate-build -C Debug'],
    [
      'out',
      cacheOf('/old', '/old/out', 'CMAKE_TOOLCHAIN_FILE:FILEPATH=arm.cmake'),
      'mutagate-build -C Debug',
    ],
    ['out', 'CMAKE_HOME_DIRECTORY:INTERNAL=<root>', 'mutagate-build -C Debug'],
    ['out', 'CMAKE_CACHEFILE_DIR:INTERNAL=/old/out', 'mutagate-build -C Debug'],
    ['node_modules/a', cacheOf('<root>', '/a'), 'mutagate-build -C Debug'],
    ['a/b/c/d/e/f', cacheOf('<root>', '/a'), 'a/b/c/d/e/f -C Debug'],
    ['a/b/c/d/e/f/g', cacheOf('<root>', '/a'), 'mutagate-build -C Debug'],
  ])("a cache in %s that says %j is the project's own, or passed over", (folder, cache, expected) => {
    const project = projectWith({ [LISTS]: TESTED });
    new Repository(project.root).write({
      [`${folder}/CMakeCache.txt`]: cache.replace('<root>', project.root),
    });
    expect(c.findTestCommand(project)?.command).toContain(`--test-dir ${expected} `);
  });

  test('of several build folders, the latest with tests holds', () => {
    const project = projectWith({
      [LISTS]: TESTED,
      'a/CTestTestfile.cmake': '',
      'b/CTestTestfile.cmake': '',
      'c/CTestTestfile.cmake': '',
    });
    for (const [folder, day] of Object.entries({ a: 1, b: 3, c: 2, d: 4 })) {
      new Repository(project.root).write({ [`${folder}/CMakeCache.txt`]: cacheOf('/old', `/old/${folder}`) });
      utimesSync(join(project.root, folder, 'CMakeCache.txt'), new Date(), new Date(2024, 0, day));
    }
    expect(c.findTestCommand(project)?.command).toContain('--test-dir b ');
  });
});

test.each<[string, Files, string]>([
  [
    'the nearest CMake project',
    { [LISTS]: TESTED + 'add_subdirectory(other)', [`a/${LISTS}`]: TESTED, [`a/b/${LISTS}`]: '' },
    'a',
  ],
  [
    'an outer one that adds it',
    { [LISTS]: TESTED + 'add_subdirectory(x)\nadd_subdirectory(a/b)', [`a/b/${LISTS}`]: TESTED },
    '',
  ],
  [
    'not an outer one without tests',
    { [LISTS]: 'project(all)\nadd_subdirectory(a)', [`a/${LISTS}`]: 'project(a)' },
    'a',
  ],
  ['the outermost list, if none is a project', { [`a/${LISTS}`]: '', [`a/b/${LISTS}`]: '' }, 'a'],
  [
    'one that is added with spaces',
    { [LISTS]: '  project (all)\nadd_subdirectory (a)\nenable_testing()', [`a/${LISTS}`]: TESTED },
    '',
  ],
  [
    'no list that only calls a like name',
    { [`a/${LISTS}`]: TESTED, [`a/b/${LISTS}`]: 'add_subproject(b)' },
    'a',
  ],
  ['CMake with tests before make', { [`a/${LISTS}`]: TESTED, 'a/b/Makefile': 'test: a.o' }, 'a'],
  ['make before CMake without tests', { [`a/${LISTS}`]: 'project(a)', 'a/b/Makefile': 'test: a.o' }, 'a/b'],
  [
    'the top of an Automake build',
    { 'a/Makefile': 'check: a.o', 'a/config.status': '', 'a/b/Makefile': 'check: a.o' },
    'a',
  ],
  [
    'the nearest Makefile that builds C',
    { Makefile: 'test: a.o', 'a/Makefile': 'test: a.o', 'a/b/Makefile': 'test: lint' },
    'a',
  ],
  ['any Makefile with tests', { 'a/Makefile': 'test: lint', 'a/b/Makefile': 'all: a.o' }, 'a'],
  ['any Makefile at all', { 'a/Makefile': 'all: a.o' }, 'a'],
])("a file's project is %s", async (_, files, expected) => {
  const start = projectWith(files);
  const [found] = (await c.findProjects(['a/b/cart.c'], start)).flat();
  expect(found?.directory).toBe(join(start.root, expected));
});

describe('files for other builds', () => {
  test.skipIf(process.platform !== 'linux').each([
    ['src/file_win32.c', '', true],
    ['src/FileMac.cpp', '', true],
    ['src/kqueue/poll.c', '', true],
    ['src/android.c', '', true],
    ['src/a.c', '#include <stdio.h>\n#include <Windows.h>', true],
    ['src/a.c', '#ifdef _WIN32\n#include <windows.h>\n#endif', false],
    ['src/a.c', '#error <windows.h> is needed', false],
    ['src/window.c', '', false],
    ['src/twin/machine.c', '', false],
    ['src/hmac.c', '', false],
    ['src/bios.c', '', false],
    ['src/iostream.c', '', false],
    ['src/a.c', '#include <winsock.h>', true],
    ['src/linux/posix.c', '#include <unistd.h>', false],
  ])('on Linux, %s with %j is one: %s', (path, text, expected) => {
    expect(c.isForOtherBuilds?.(fileWith(path, text), projectWith({}))).toBe(expected);
  });

  test.each([
    ['if(SSL)\ntarget_sources(a PRIVATE src/tls.c++)\nendif()', undefined, true],
    ['if(SSL)\ntarget_sources(a PRIVATE src/tls.c++)\nendif()', './check.sh', false],
    ['if(SSL)\nendif()\nadd_library(a src/tls.c++)\nif(X)', undefined, false],
    ['# if(SSL)\nadd_library(a src/tls.c++)', undefined, false],
    ['if (SSL)\nadd_library(a src/tls.c++)\nendif ()', undefined, true],
    ['if(SSL)\nendif ()\nadd_library(a src/tls.c++)', undefined, false],
    ['if(SSL)\nadd_library(a src/no_tls.c++)\nendif()', undefined, false],
  ])('listed as in %j, under the command %s: %s', (lists, command, expected) => {
    expect(
      c.isForOtherBuilds?.(fileWith('src/tls.c++'), { ...projectWith({ [LISTS]: lists }), command }),
    ).toBe(expected);
  });
});

test('all that includes a header is stale with it, but for what a build or another tool keeps', () => {
  const uses = '#include "shop/cart.h"';
  const project = projectWith({
    'include/shop/cart.h': '#include "order.h"',
    'include/order.h': ' # include <shop/cart.h>',
    'src/main.cpp': '#include "order.h"',
    'src/other.c': '// #include "cart.h"\n#include "my_cart.h"',
    'notes.txt': uses,
    'out/CMakeCache.txt': '',
    'out/probe.c': uses,
    'inplace/CMakeCache.txt': '',
    [`inplace/${LISTS}`]: '',
    'inplace/a.c': uses,
    'Cargo.toml': '',
    'target/a.c': uses,
    'src/target/a.c': uses,
  });
  expect(c.staleWith?.('include/shop/cart.h', { project }).sort()).toEqual([
    'include/order.h',
    'inplace/a.c',
    'src/main.cpp',
    'src/target/a.c',
  ]);
});

describe('the workflow', () => {
  const planFor = (files: Files, folder = '') => {
    const { root } = projectWith(files);
    return c.ci.plan({ root, directory: join(root, folder) }, new Set(Object.keys(files)));
  };

  test.each<[Files, string, boolean, string[]]>([
    [{ [LISTS]: TESTED, Makefile: '', 'configure.ac': '' }, 'CMake and CTest', true, []],
    [{ [LISTS]: TESTED, 'configure.ac': '' }, 'CMake and CTest', true, []],
    [{ [LISTS]: 'project(a)' }, 'CMake and CTest', false, []],
    [{ Makefile: 'check: a', 'configure.ac': '' }, 'make', true, []],
    [{ Makefile: 'all: a', '.gitmodules': '' }, 'make', false, ['git submodule update --init --recursive']],
    [{ 'configure.ac': '' }, 'Autotools', true, ['autoreconf --install && ./configure']],
    [{ 'configure.ac': '', configure: '' }, 'Autotools', true, ['./configure']],
  ])('for %j uses %s', async (files, tool, hasTests, commands) => {
    const plan = await planFor(files);
    expect(plan).toMatchObject({ summary: `${tool}, with the runner's compiler`, hasTests });
    expect(plan.steps).toEqual(commands.map((run) => ({ run })));
  });

  test("configures in the project's folder", async () => {
    expect(await planFor({ 'native/configure.ac': '', Makefile: '' }, 'native')).toMatchObject({
      steps: [{ 'working-directory': 'native' }],
      reads: ['native/configure.ac'],
      advice: [expect.stringContaining('libraries')],
    });
  });

  test.each([
    ['go.mod', 'a.go'],
    ['package.json', 'a.mjs'],
    ['pyproject.toml', 'a.py'],
    ['setup.py', 'a.py'],
    ['Cargo.toml', 'a.rs'],
    ['pom.xml', 'A.java'],
    ['build.gradle', 'A.java'],
    ['Gemfile', 'a.rb'],
    ['composer.json', 'a.php'],
    ['Package.swift', 'a.swift'],
    ['DESCRIPTION', 'a.R'],
    ['Makefile.PL', 'A.pm'],
  ])('takes a C file beside %s for a native part', (manifest, code) => {
    const files = ['app/a.c', `app/${code}`, 'other/b.c'];
    expect(c.ci.isProject?.('app', new Set(files))).toBe(true);
    expect(c.ci.isProject?.('app', new Set([...files, `app/${manifest}`]))).toBe(false);
  });
});
