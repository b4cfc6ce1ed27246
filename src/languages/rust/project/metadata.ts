import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { isInside } from '../../../system/paths.js';
import { testEnvironment } from '../../../system/test-process.js';
import { filesUnder } from '../../common/dependents.js';
import { hasAny, textOf } from '../../common/projects.js';

export const MANIFEST = 'Cargo.toml';

export interface Target {
  name: string;
  kind: string[];
  src_path: string;
  test: boolean;
  doctest: boolean;
  'required-features'?: string[];
}

export interface Crate {
  id: string;
  name: string;
  version: string;
  manifest_path: string;
  targets: Target[];
  dependencies: { name: string; kind: 'dev' | 'build' | null }[];
}

/** What `cargo metadata` says of a workspace. A lone package is one too. */
export interface Metadata {
  packages: Crate[];
  workspace_root: string;
  workspace_default_members?: string[];
  target_directory: string;
  build_directory?: string;
}

const known = new Map<string, Metadata | undefined>();

export const folderOf = (crate: Crate): string => dirname(crate.manifest_path);

/** Undefined where Cargo is missing or rejects the manifest; the tests then say why. It builds and writes nothing. */
export function metadataOf(directory: string): Metadata | undefined {
  if (!known.has(directory) && hasAny(directory, MANIFEST)) {
    const { status, stdout } = spawnSync('cargo', ['metadata', '--no-deps', '--format-version', '1'], {
      cwd: directory,
      env: testEnvironment([]),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      windowsHide: true,
    });
    known.set(directory, status === 0 ? (JSON.parse(stdout) as Metadata) : undefined);
  }
  return known.get(directory);
}

export const hasDefaultMembers = (directory: string): boolean =>
  /^\s*default-members\s*=/m.test(textOf(directory, MANIFEST));

/** The crates whose tests are the project's. */
export function cratesOf(directory: string): Crate[] {
  const {
    packages = [],
    workspace_root: root,
    workspace_default_members: chosen,
  } = metadataOf(directory) ?? {};
  if (directory !== root) return packages.filter((crate) => folderOf(crate) === directory);
  return chosen && hasDefaultMembers(root) ? packages.filter(({ id }) => chosen.includes(id)) : packages;
}

/** The workspace's root, unless its tests leave the crate out. */
export function findRoot(around: string[], start: Project): string | undefined {
  const own = around.find((folder) => hasAny(folder, MANIFEST));
  const root = own === undefined ? undefined : metadataOf(own)?.workspace_root;
  if (root === undefined || root === own || !isInside(start.root, root)) return own;
  return cratesOf(root).some((crate) => folderOf(crate) === own) ? root : own;
}

export const crateOf = (file: string, crates: readonly Crate[]): Crate | undefined =>
  crates
    .filter((crate) => isInside(folderOf(crate), file))
    .sort((a, b) => b.manifest_path.length - a.manifest_path.length)[0];

/** Those of the crates that build on this one, nearest first. What only a crate's tests use goes no further. */
export function dependentsOf(crate: Crate, crates: readonly Crate[]): Crate[] {
  const builtOn = new Set([crate]);
  const found = new Set<Crate>();
  for (const used of builtOn) {
    for (const user of crates) {
      const uses = user.dependencies.filter(({ name }) => name === used.name);
      if (uses.length > 0 && user !== crate) found.add(user);
      if (uses.some(({ kind }) => kind !== 'dev')) builtOn.add(user);
    }
  }
  return [...found];
}

export const MENTIONS_TESTS = /#\s*\[[^\]]*test|^\s*(?:\/\/[/!]|\*)\s*```|\bdoc\s*=\s*include_str!/m;

export function hasTests({ targets }: Crate): boolean {
  if (targets.some(({ kind }) => kind.includes('test'))) return true;
  const tested = targets.filter(({ test, doctest }) => test || doctest);
  return [...new Set(tested.map(({ src_path }) => dirname(src_path)))].some((folder) =>
    filesUnder(folder, '.').some(
      (path) => path.endsWith('.rs') && MENTIONS_TESTS.test(textOf(join(folder, path))),
    ),
  );
}
