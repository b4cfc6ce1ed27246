import {
  chmodSync,
  cpSync,
  lstatSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { fromRoot, isInside, withSlashes } from '../../../system/paths.js';
import { hasAny, textOf } from '../../common/projects.js';
import { CACHE, cacheEntry, entriesOf, findBuildFolders } from './build-folders.js';
import { launcherSettings } from './compilers.js';

type Place = Pick<Copy, 'project' | 'home' | 'scratch'>;
type Moves = Map<string, string>;

/** What a build leaves among the sources, and may write a path into. */
const LEFT_BY_BUILDS =
  /^(?:(?:GNUm|[Mm])akefile|config\.(?:status|h)|libtool|CMakeCache\.txt|compile_commands\.json|\.ninja_deps|.*\.(?:mk|make|cmake|ninja|d|Pl?o|l[ao]|o|obj|a|so(?:\.\d+)*|dylib|gch|exe))$/;
/** ELF, Mach-O, an archive, a Windows program. */
const MACHINE_CODE = /^(?:.ELF|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|!<arch>|MZ)/s;
const LARGEST = 2 ** 28;

/**
 * A build folder holds absolute paths, by which a build in the copy would read and write the user's tree. They are turned
 * to the copy. Returns the build output that it has found.
 */
export function relocateBuilds(copy: Place): string[] {
  const { root } = copy.project;
  const moves: Moves = new Map([[copy.home.root, root]]);
  const folders = findBuildFolders(root).filter((folder) => makeOwn(folder, root));
  for (const folder of folders) addMoves(folder, copy, moves);
  const move = mover(moves);
  const separate = folders.filter((folder) => !hasAny(folder, 'CMakeLists.txt'));
  const outputs = [...separate];

  const visit = (folder: string, isBuild: boolean): void => {
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) visit(path, isBuild || separate.includes(path) || entry.name === 'CMakeFiles');
      else if (
        entry.isFile() &&
        relocateFile(path, isBuild || LEFT_BY_BUILDS.test(entry.name), move) &&
        !separate.some((each) => isInside(each, path))
      )
        outputs.push(path);
    }
  };
  visit(root, false);
  for (const folder of folders) setLaunchers(join(folder, CACHE), copy.scratch);
  return outputs.map((path) => fromRoot(root, path));
}

/** A link to a folder outside the repository becomes a copy of it. False for a link within, whose target is found itself. */
function makeOwn(folder: string, root: string): boolean {
  if (!lstatSync(folder).isSymbolicLink()) return true;
  const target = realpathSync(folder);
  if (isInside(realpathSync(root), target)) return false;
  rmSync(folder);
  cpSync(target, folder, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
  return true;
}

/** CMake may know the folders by other names: through a link, or from before a move. */
function addMoves(folder: string, { project, home }: Place, moves: Moves): void {
  const cache = textOf(folder, CACHE);
  const [source, built] = [
    cacheEntry(cache, 'CMAKE_HOME_DIRECTORY'),
    cacheEntry(cache, 'CMAKE_CACHEFILE_DIR'),
  ];
  if (source === undefined || built === undefined) return;
  moves.set(built, folder);
  const real = hasAny(source, '.') ? realpathSync(source) : source;
  const own = isInside(home.root, real)
    ? join(project.root, relative(home.root, real))
    : resolve(folder, relative(built, source));
  if (isInside(project.root, own)) moves.set(source, own);
}

/** Works on bytes. Make, Ninja and the shell each write a space in their own way. */
function mover(moves: Moves): (bytes: string) => string {
  const asBytes = (text: string): string => Buffer.from(text).toString('latin1');
  const forms = [(path: string): string => path, withSlashes].flatMap((slashed) =>
    [' ', '\\ ', '$ '].map(
      (space) =>
        (path: string): string =>
          asBytes(slashed(path).replaceAll(' ', () => space)),
    ),
  );
  const table = new Map(
    forms
      .toReversed()
      .flatMap((form) => [...moves].map(([from, to]): [string, string] => [form(from), form(to)])),
  );
  const escaped = [...table.keys()]
    .sort((a, b) => b.length - a.length)
    .map((path) => path.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  // After `-I` or `-L`, but not as the end of a longer path.
  const pattern = new RegExp(`(?<!/[\\w.-]*)(?:${escaped.join('|')})(?![\\w.-])`, 'g');
  const paths = [...table.keys()];
  return (bytes) =>
    paths.some((path) => bytes.includes(path))
      ? bytes.replace(pattern, (path) => table.get(path) ?? path)
      : bytes;
}

/** A text is rewritten. A program or object with such a path in it is left to be built anew. Tells whether it is output. */
function relocateFile(path: string, isFromBuild: boolean, move: (bytes: string) => string): boolean {
  const { mode, size, atime, mtimeMs } = statSync(path);
  if (size > LARGEST || !(isFromBuild || (mode & 0o100) !== 0)) return false;
  const bytes = readFileSync(path, 'latin1');
  const isBinary = bytes.includes('\0');
  if (isBinary && !isFromBuild && !MACHINE_CODE.test(bytes)) return false;
  const moved = move(bytes);
  if (moved === bytes) return isBinary;
  if (isBinary) rmSync(path);
  else {
    chmodSync(path, mode | 0o200);
    writeFileSync(path, moved, 'latin1');
    utimesSync(path, atime, mtimeMs / 1000);
  }
  return true;
}

/** The cache is then newer than what was made from it, so the first build makes that anew. */
function setLaunchers(cache: string, scratch: string): void {
  const settings = Object.entries(launcherSettings(scratch));
  const lines = textOf(cache)
    .split('\n')
    .filter((line) => !settings.some(([name]) => line.startsWith(`${name}:`)));
  writeFileSync(cache, [...settings.map(([name, value]) => `${name}:STRING=${value}`), ...lines].join('\n'));
}
