import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

export const withSlashes = (path: string): string => path.split(sep).join('/');

/** The form that reports use: from the root, with `/`. */
export const fromRoot = (root: string, absolute: string): string => withSlashes(relative(root, absolute));

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The folder and its ancestors, nearest first, up to `last` or the top of the file system. */
export function* foldersUpFrom(folder: string, last?: string): Generator<string> {
  for (let current = folder; ; current = dirname(current)) {
    yield current;
    if (current === last || current === dirname(current)) return;
  }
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
