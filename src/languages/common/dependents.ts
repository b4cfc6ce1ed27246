import { readdirSync } from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import type { Language } from '../../model/language.js';
import type { Project } from '../../model/runner.js';
import { filesOf, textOf } from './projects.js';

/**
 * Adds to each file's own project those that use it, however indirectly. `localPaths` reads from a manifest the folders
 * that it takes packages from: each is a package, or holds some.
 */
export const withDependents =
  (
    findOwn: Language['findProjects'],
    manifest: string,
    localPaths: (text: string, directory: string) => string[],
    hasTests: (project: Project) => boolean,
  ): Language['findProjects'] =>
  async (files, start) => {
    const found = await findOwn(files, start);
    if (start.command !== undefined) return found;
    const { root } = start;
    const users = (await filesOf({ root, directory: root }))
      .filter(
        (path) =>
          posix.basename(path) === manifest &&
          !/(?:^|\/)(?:vendor|fixtures?|examples?|samples?|demos?|docs?|tests?|spec)\//i.test(path),
      )
      .map((path) => {
        const directory = dirname(join(root, path));
        const uses = localPaths(textOf(root, path), directory).map((each) => resolve(directory, each));
        return { directory, uses: uses.filter((each) => each !== directory) };
      });
    return found.map((own) => {
      const reached = new Set(own.map(({ directory }) => directory));
      for (const folder of reached)
        for (const { directory, uses } of users)
          if (uses.includes(folder) || uses.includes(dirname(folder))) reached.add(directory);
      const others = [...reached].slice(own.length).map((directory) => ({ root, directory }));
      const tested = [...own, ...others].filter(hasTests);
      return tested.length > 0 ? tested : own;
    });
  };

/** The files at any depth in one of the directory's folders, from the directory. None if there is no such folder. */
export function filesUnder(directory: string, folder: string): string[] {
  try {
    return readdirSync(join(directory, folder), { withFileTypes: true })
      .filter(({ name }) => !/^(?:\.|node_modules$|vendor$)/.test(name))
      .flatMap((entry) => {
        const path = posix.join(folder, entry.name);
        return entry.isDirectory() ? filesUnder(directory, path) : [path];
      })
      .sort();
  } catch {
    return [];
  }
}
