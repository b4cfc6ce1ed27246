import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

export const withSlashes = (path: string): string => path.split(sep).join('/');

/** On macOS git composes accents, whichever form the disk holds. The disk takes both. */
const composed = (path: string): string => (process.platform === 'darwin' ? path.normalize() : path);

const routeFrom = (folder: string, path: string): string => relative(composed(folder), composed(path));

/** The form that reports use: from the root, with `/`. */
export const fromRoot = (root: string, absolute: string): string => withSlashes(routeFrom(root, absolute));

export function isInside(folder: string, path: string): boolean {
  const route = routeFrom(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The folder and its ancestors, nearest first, up to `last` or the top of the file system. */
export function* foldersUpFrom(folder: string, last?: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (current === last || current === dirname(current)) return;
  }
}

/** Unchanged if it does not exist. Only the native call gives the true case, and spells out Windows's short names. */
export function withLinksResolved(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/**
 * Respells a path that enters the real folder `root` by another name, as `/tmp` stands for `/private/tmp` on macOS.
 * It need not exist, and links inside `root` stay.
 */
export function spelledFrom(root: string, absolute: string): string {
  const entrance = [...foldersUpFrom(absolute)].findLast((each) => isInside(root, withLinksResolved(each)));
  return entrance === undefined ? absolute : join(withLinksResolved(entrance), relative(entrance, absolute));
}

/** Where a path leads through its links, if that is in the work tree. It need not exist. */
export function realPathInside(root: string, path: string): string | undefined {
  const realRoot = realpathSync.native(root);
  const whole = resolve(realRoot, path);
  const nearest = [...foldersUpFrom(whole)].find((part) => existsSync(part) || isLink(part));
  if (!nearest || !existsSync(nearest)) return undefined;
  const real = resolve(realpathSync.native(nearest), relative(nearest, whole));
  const isGits = relative(realRoot, real).toLowerCase().split(sep).includes('.git');
  return isInside(realRoot, real) && !isGits ? real : undefined;
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}
