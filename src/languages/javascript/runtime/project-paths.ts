import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The absolute path that an argument of `fs`, or a module's id, names. */
export function absolutePath(target: unknown): string | undefined {
  if (Buffer.isBuffer(target)) return resolve(target.toString());
  // Not `instanceof URL`: a DOM environment has its own.
  const href = typeof target === 'string' ? target : (target as { href?: unknown } | null | undefined)?.href;
  if (typeof href !== 'string') return undefined;
  return href.startsWith('file://') ? fileURLToPath(href) : resolve(href);
}

export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

export const isProjectFile = (root: string, path: string): boolean =>
  isWithin(root, path) && !relative(root, path).split(sep).includes('node_modules');
