import { readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { quoteForShell } from '../../../system/shell.js';
import { hasAny } from '../../common/projects.js';

export const CACHE = 'CMakeCache.txt';
/** For a project that has no build folder. It is made only in copies. */
export const OWN_FOLDER = 'mutagate-build';

const DEEPEST = 6;
/** Other tools' folders, which may be very large. */
const FOREIGN = /^(?:\.git|node_modules|\.venv|venv|\.tox)$/;

export const cacheEntry = (cache: string, name: string): string | undefined =>
  new RegExp(`^${name}:\\w+=(.*)`, 'm').exec(cache)?.[1];

export const unlessExists = (file: string, command: string): string =>
  process.platform === 'win32'
    ? `(if not exist ${quoteForShell(file)} ${command})`
    : `(test -f ${quoteForShell(file)} || ${command})`;

export function entriesOf(folder: string): Dirent[] {
  const isForeign = ({ name }: Dirent): boolean =>
    FOREIGN.test(name) || (name === 'target' && hasAny(folder, 'Cargo.toml', 'pom.xml'));
  try {
    return readdirSync(folder, { withFileTypes: true }).filter((entry) => !isForeign(entry));
  } catch {
    return [];
  }
}

/** The folders that CMake has configured, and links to such. */
export function findBuildFolders(folder: string, depth = 0): string[] {
  const isConfigured = hasAny(folder, CACHE);
  if (isConfigured && !hasAny(folder, 'CMakeLists.txt')) return [folder];
  const below = (depth < DEEPEST ? entriesOf(folder) : []).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isSymbolicLink()) return hasAny(path, CACHE) ? [path] : [];
    return entry.isDirectory() ? findBuildFolders(path, depth + 1) : [];
  });
  return isConfigured ? [folder, ...below] : below;
}
