import { dirname, isAbsolute, relative, sep } from 'node:path';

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
