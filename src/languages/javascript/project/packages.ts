import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { foldersUpFrom } from '../../../system/paths.js';
import { decodeText } from '../../../system/text-file.js';

export interface Manifest {
  name?: string;
  version?: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
  main?: string;
  module?: string;
  exports?: unknown;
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

/** The paths that the package in this folder offers to importers. Absolute, and perhaps without their endings. */
export function entriesOf(folder: string): string[] {
  const pathsIn = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(pathsIn);
  const { main, module, exports } = readManifest(folder) ?? {};
  return pathsIn([main, module, exports]).map((path) => join(folder, path));
}

/** What a package manager tells the `test` script. */
export function scriptVariables({ directory }: Project): Record<string, string> {
  const { name = '', version = '' } = readManifest(directory) ?? {};
  return { npm_lifecycle_event: 'test', npm_package_name: name, npm_package_version: version };
}
