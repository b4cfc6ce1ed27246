import { statSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { Project, TestCommand } from '../../../model/runner.js';
import { fromRoot } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny, textOf } from '../../common/projects.js';
import { CACHE, cacheEntry, findBuildFolders, OWN_FOLDER, unlessExists } from './build-folders.js';

export const LISTS = 'CMakeLists.txt';

const ENABLES_TESTS = /\benable_testing\s*\(|\binclude\s*\(\s*CTest\s*\)/i;
const TEST_OPTION = /\boption\s*\(\s*((?:[\w${}]+_)?(?:UNIT_?)?TEST(?:S|ING)?|\w+_BuildTests)\s/gi;
const OTHER_TESTS =
  /(?:^|_)(?:NO|SKIP|DISABLE|WITHOUT|FUZZ\w*|INTEGRATION|PERF\w*|BENCH\w*|CUDA|GPU|SLOW|LONG|NETWORK|ONLINE|INSTALL|SYSTEM|EXTERNAL|RUN)_/i;

const listsOf = (...folder: string[]): string => textOf(...folder, LISTS).replace(/^\s*#.*/gm, '');

/** The folder, from the project's, in whose build CTest finds the tests. */
export function testFolderOf(directory: string): string | undefined {
  const lists = listsOf(directory);
  if (ENABLES_TESTS.test(lists)) return '.';
  const below = [...lists.matchAll(/\badd_subdirectory\s*\(\s*"?([^\s")]+)/gi)].map(([, name = '']) => name);
  const included = [...lists.matchAll(/\binclude\s*\(\s*"?(?:\$\{\w+\}\/)?([^\s")]+)/gi)].flatMap(
    ([, name = '']) => [name, `cmake/${name}.cmake`],
  );
  if (included.some((name) => ENABLES_TESTS.test(textOf(directory, name)))) return '.';
  const enabling = below.filter((name) => ENABLES_TESTS.test(listsOf(directory, name)));
  return (
    enabling.find((name) => /test/i.test(name)) ??
    enabling[0] ??
    (/\badd_test\s*\(/i.test(lists) ? '.' : undefined)
  );
}

/** The nearest project, or the outermost that takes that one in. */
export function findCMakeRoot(around: string[]): string | undefined {
  const projects = around.filter((folder) => /^\s*project\s*\(/im.test(listsOf(folder)));
  let [root = around.findLast((folder) => hasAny(folder, LISTS))] = projects;
  for (const outer of projects.slice(1)) {
    const step = fromRoot(outer, root ?? outer).split('/')[0] ?? '';
    const added = listsOf(outer).match(/\badd_subdirectory\s*\([^)]*/gi) ?? [];
    if (added.some((call) => call.split(/[\s("/]+/).includes(step)) && testFolderOf(outer) !== undefined)
      root = outer;
  }
  return root;
}

/** The options that turn the project's tests on, which many leave off. */
function testOptionsOf(directory: string): string[] {
  const lists = listsOf(directory);
  const project = /^\s*project\s*\(\s*"?([\w-]+)/im.exec(lists)?.[1] ?? '';
  const names = [...lists.matchAll(TEST_OPTION)].map(([, name = '']) =>
    name.replace('${PROJECT_NAME}', project),
  );
  const own = names.filter((name) => /^[\w-]+$/.test(name) && !OTHER_TESTS.test(name));
  return [...new Set(['BUILD_TESTING', ...own])].map((name) => `-D${name}=ON`);
}

/** The user's own, so that its options hold: the latest of those with tests. From the project's directory. */
function buildFolderOf({ root, directory }: Project): string {
  const isOwn = (folder: string): boolean => {
    const cache = textOf(folder, CACHE);
    // The repository may have moved since.
    const [source, built] = [
      cacheEntry(cache, 'CMAKE_HOME_DIRECTORY'),
      cacheEntry(cache, 'CMAKE_CACHEFILE_DIR'),
    ];
    if (
      source === undefined ||
      built === undefined ||
      cacheEntry(cache, 'CMAKE_TOOLCHAIN_FILE')?.match(/arm|avr|wasm|emscripten|android/i)
    )
      return false;
    return resolve(source) === directory || resolve(folder, fromRoot(built, source)) === directory;
  };
  const scoreOf = (folder: string): number =>
    statSync(join(folder, CACHE)).mtimeMs * (hasAny(folder, 'CTestTestfile.cmake') ? 1 : 0.5);
  const [best] = findBuildFolders(root)
    .filter(isOwn)
    .sort((a, b) => scoreOf(b) - scoreOf(a));
  return best === undefined ? OWN_FOLDER : fromRoot(directory, best) || '.';
}

export interface CMakeBuild {
  /** From the project's directory. */
  folder: string;
  /** Configures unless that is done, then builds. */
  build: string;
  /** To which a filter may be added. */
  ctest: string;
}

export function cmakeBuildOf(project: Project): CMakeBuild | undefined {
  const { directory } = project;
  const tests = testFolderOf(directory);
  if (tests === undefined) return undefined;
  const folder = buildFolderOf(project);
  const type = quoteForShell(cacheEntry(textOf(directory, folder, CACHE), 'CMAKE_BUILD_TYPE') || 'Debug');
  const configure = ['cmake -S . -B', ...[folder, ...testOptionsOf(directory)].map(quoteForShell)].join(' ');
  const once = unlessExists(join(folder, tests, 'CTestTestfile.cmake'), configure);
  return {
    folder,
    build: `${once} && cmake --build ${quoteForShell(folder)} --config ${type}`,
    ctest: `ctest --test-dir ${quoteForShell(posix.join(folder, tests))} -C ${type} --output-on-failure --stop-on-failure`,
  };
}

export function cmakeCommandOf(project: Project): TestCommand | undefined {
  const { build, ctest } = cmakeBuildOf(project) ?? {};
  return ctest === undefined
    ? undefined
    : { build, command: `${ctest} --no-tests=error`, directory: project.directory };
}
