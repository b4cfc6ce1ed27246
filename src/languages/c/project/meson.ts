import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import type { Project, TestCommand } from '../../../model/runner.js';
import { fromRoot } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { testEnvironment } from '../../../system/test-process.js';
import { hasAny, textOf } from '../../common/projects.js';
import { entriesOf, OWN_FOLDER, unlessExists } from './build-folders.js';
import { environment } from './compilers.js';

const INFO = 'meson-info/meson-info.json';
const DEEPEST = 4;
const LONGEST_SETUP_MS = 600_000;

export const isMesonProject = (folder: string): boolean =>
  /^\s*project\s*\(/m.test(textOf(folder, 'meson.build'));

function mesonFolders(folder: string, depth = 0): string[] {
  if (hasAny(folder, INFO)) return [folder];
  return (depth < DEEPEST ? entriesOf(folder) : [])
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => mesonFolders(join(folder, name), depth + 1));
}

/** The project that it builds, wherever the two have moved together. */
function sourceOf(folder: string): string | undefined {
  try {
    const { directories } = JSON.parse(textOf(folder, INFO)) as {
      directories: { source: string; build: string };
    };
    return resolve(folder, relative(directories.build, directories.source));
  } catch {
    return undefined;
  }
}

/**
 * Meson keeps the tests' absolute paths in binary files, and would run the programs in the user's tree. So each build folder
 * is set up anew, with its options, or else removed. Returns them, from the root.
 */
export function renewMesonBuilds(copy: Pick<Copy, 'project' | 'scratch'>): string[] {
  const { root } = copy.project;
  const folders = mesonFolders(root).filter((folder) => folder !== root);
  for (const folder of folders) {
    const source = sourceOf(folder);
    const options = {
      env: testEnvironment([], environment(copy)),
      stdio: 'ignore',
      timeout: LONGEST_SETUP_MS,
    } as const;
    if (source === undefined || spawnSync('meson', ['setup', '--wipe', folder, source], options).status !== 0)
      rmSync(folder, { recursive: true, force: true });
  }
  return folders.map((folder) => fromRoot(root, folder));
}

export function mesonCommandOf({ root, directory }: Project): TestCommand | undefined {
  if (!isMesonProject(directory)) return undefined;
  const found = mesonFolders(root).find((each) => sourceOf(each) === directory);
  const folder = found === undefined ? OWN_FOLDER : fromRoot(directory, found);
  const quoted = quoteForShell(folder);
  // With no tests Meson passes, but writes no log.
  const requireTests = unlessExists(join(folder, 'meson-logs', 'testlog.txt'), 'exit 1');
  return {
    build: `${unlessExists(join(folder, 'build.ninja'), `meson setup ${quoted}`)} && meson compile -C ${quoted}`,
    command: `meson test -C ${quoted} --print-errorlogs && ${requireTests}`,
    directory,
  };
}
