import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { foldersUpFrom, isInside } from '../../../system/paths.js';
import { decodeText } from '../../../system/text-file.js';

export interface Manifest {
  name?: string;
  version?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest | undefined {
  try {
    return (
      (JSON.parse(decodeText(readFileSync(join(folder, 'package.json'))).text) as Manifest | null) ??
      undefined
    );
  } catch {
    return undefined;
  }
}

/** The `test` script, unless it is the placeholder that `npm init` writes. */
export function testScriptIn(folder: string): string | undefined {
  const script = readManifest(folder)?.scripts?.test;
  return typeof script !== 'string' || script.includes('no test specified') ? undefined : script;
}

/** Whether the package is set up for the framework, whatever its scripts say. */
export function isSetUpFor(framework: string, folder: string): boolean {
  const { dependencies, devDependencies } = readManifest(folder) ?? {};
  const configs = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending) =>
    join(folder, `${framework}.config.${ending}`),
  );
  return framework in { ...dependencies, ...devDependencies } || configs.some((path) => existsSync(path));
}

export function installedVersion(name: string, folder: string): string | undefined {
  for (const ancestor of foldersUpFrom(folder)) {
    const version = readManifest(join(ancestor, 'node_modules', name))?.version;
    if (version !== undefined) return version;
  }
  return undefined;
}

export const toolFolders = ({ directory }: Project): string[] =>
  [...foldersUpFrom(directory)]
    .map((folder) => join(folder, 'node_modules', '.bin'))
    .filter((bin) => existsSync(bin));

/** Where the run starts, if that has tests; else the nearest package around the file that has. */
export function findProject(file: string, start: Project): Project {
  const around = [...foldersUpFrom(dirname(join(start.root, file)), start.root)];
  const candidates = [start.directory, ...around.filter((folder) => isInside(start.root, folder))];
  const directory = candidates.find(
    (folder) => testScriptIn(folder) !== undefined || isSetUpFor('vitest', folder),
  );
  return { root: start.root, directory: directory ?? start.directory };
}
