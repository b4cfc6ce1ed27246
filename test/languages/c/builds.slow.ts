import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mutagate } from '../../support/cli.js';
import { describeWith, testChange } from '../../support/languages.js';
import { Repository, temporaryFolder } from '../../support/repository.js';
import {
  MAKE_BASE,
  MAKE_CHANGE,
  MAKE_VERDICTS,
  stampsOf,
  statusByFunction,
  TWICE,
  TWICE_TEST,
} from './fixtures.js';

const ARGS = ['--operators', 'arithmetic', '--workers', '1'];

const CMAKE_BASE = {
  '.gitignore': 'out\n',
  'CMakeLists.txt': `cmake_minimum_required(VERSION 3.20)
project(shop CXX)
option(SHOP_BUILD_TESTS "" OFF)
option(EXTRA "" OFF)
add_compile_options(-Wall -Werror)
add_library(shop SHARED shop.cpp)
if(EXTRA)
  target_compile_definitions(shop PRIVATE EXTRA)
endif()
if(SHOP_BUILD_TESTS)
  enable_testing()
  add_executable(other_test other_test.cpp)
  add_test(NAME other COMMAND other_test)
  add_executable(shop_test shop_test.cpp)
  target_link_libraries(shop_test shop)
  add_test(NAME shop COMMAND shop_test)
endif()
`,
  'other_test.cpp': 'int main() {}\n',
  'shop_test.cpp': 'int twice(int), warned(int);\nint main() { warned(1); return twice(3) != 6; }\n',
};
const CMAKE_CHANGE = {
  'shop.cpp': `int twice(int n) { return n * 2; }
int warned(int n) { char c = 200 - 100; return n ? c : 0; }
#ifdef EXTRA
int optional(int n) { return n + 1; }
#endif
`,
};

describeWith('CMake, make and GCC', 'cmake --version && make --version && g++ --version', () => {
  test("the user's `make test` gives the same verdicts, and a compile error is no kill", async () => {
    const { report } = await testChange(MAKE_BASE, MAKE_CHANGE, [...ARGS, '--test-command', 'make test']);
    expect(statusByFunction(report())).toEqual({
      ...MAKE_VERDICTS,
      unreached: 'Survived',
      ill_typed: 'CompileError',
    });
  }, 120_000);

  test('a CMake project is configured with its tests on', async () => {
    const { report } = await testChange(CMAKE_BASE, CMAKE_CHANGE, ARGS);
    expect(report().mutagate.runner).toBe('ctest');
    expect(statusByFunction(report())).toEqual({ twice: 'Killed', warned: 'Survived', optional: 'Ignored' });
    expect(report().testFiles).toMatchObject({ 'shop_test.cpp': { tests: [{ name: 'shop' }] } });
  }, 120_000);

  test("a build folder's options hold, and it never leads back to the user's tree", async () => {
    const repository = Repository.create(CMAKE_BASE, join(temporaryFolder(), 'my shop')).write(CMAKE_CHANGE);
    execSync('cmake -B out/debug -DEXTRA=ON -DSHOP_BUILD_TESTS=ON && cmake --build out/debug', {
      cwd: repository.root,
      stdio: 'pipe',
    });
    const before = stampsOf(join(repository.root, 'out'));
    const verdictsWith = async (...args: string[]) =>
      statusByFunction(
        (await mutagate(repository.root, ['run', '--base', 'main', ...ARGS, ...args])).report(),
      );

    expect(await verdictsWith()).toEqual({ twice: 'Killed', warned: 'Survived', optional: 'NoCoverage' });
    expect(await verdictsWith('--test-command', 'make -C out/debug all test')).toEqual({
      twice: 'Killed',
      warned: 'Survived',
      optional: 'Survived',
    });
    expect(stampsOf(join(repository.root, 'out'))).toEqual(before);
  }, 300_000);
});

describeWith('CMake and GCC', 'cmake --version && make --version && gcc --version', () => {
  const lists = `cmake_minimum_required(VERSION 3.20)
project(shop C)
enable_testing()
add_library(shop shop.c)
add_executable(shop_test EXCLUDE_FROM_ALL shop_test.c)
target_link_libraries(shop_test shop)
add_test(NAME shop COMMAND shop_test)
`;
  test.each([
    ['missing', 'true'],
    ['stale', 'cmake -B out && cmake --build out --target shop_test'],
  ])(
    'a %s test program that a plain build leaves out is built',
    async (_, before) => {
      const repository = Repository.create({ ...TWICE_TEST, 'CMakeLists.txt': lists }).write(TWICE);
      execSync(before, { cwd: repository.root, stdio: 'pipe' });
      const { report } = await mutagate(repository.root, ['run', '--base', 'main', ...ARGS]);
      expect(statusByFunction(report())).toEqual({ twice: 'Killed' });
    },
    120_000,
  );
});
