import { resolve } from 'node:path';
import { UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import { realPathInside } from '../system/paths.js';
import { findRepositoryRoot } from '../system/repository-root.js';

/** A commit can bring a config file or a link, so only a flag or an input may lead out of the repository. */
export function requireInside(setting: string, paths: readonly string[], folder: string): void {
  const root = findRepositoryRoot(folder) ?? folder;
  const stray = paths.find((path) => realPathInside(root, resolve(folder, path)) === undefined);
  if (stray === undefined) return;
  throw new UserError({
    cause: `${code(setting)} is ${code(stray)}, which leads outside the work tree.`,
    remedy: `Name a place inside it, or give ${code(setting)} as a flag or an input.`,
  });
}
