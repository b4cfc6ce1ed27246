import { posix } from 'node:path';
import { fromRoot } from '../../../../system/paths.js';
import { isTest } from '../../syntax/source-files.js';
import { entriesOf, readManifest } from '../packages.js';
import { findTestCommand } from '../test-command.js';
import type { Workspace } from '../workspaces.js';
import type { Checkout } from './checkout.js';

const BUILT_IMPORT = /\b(?:from|import|require)[\s(]*["'](\.[./]*\/(?:dist|build|lib|out))["'/]/g;

const isMissing = ({ files }: Checkout, path: string): boolean =>
  ![...files].some((file) => file === path || file.startsWith(`${path}/`) || file.startsWith(`${path}.`));

/** The workspace's packages that others import and whose entry points only a build makes, in the order to build. */
export function unbuiltPackages(checkout: Checkout, workspace: Workspace): string[] {
  const isUnbuilt = (entry: string): boolean =>
    !entry.includes('*') && isMissing(checkout, fromRoot(checkout.root, entry));
  const used = workspace.packages
    .filter((folder) => readManifest(folder)?.scripts?.build && entriesOf(folder).some(isUnbuilt))
    .map((folder) => ({ folder, users: workspace.dependentsOf(folder).length }))
    .filter(({ users }) => users > 0);
  // A package has more users, direct or not, than any of its users has.
  return used.sort((a, b) => b.users - a.users).map(({ folder }) => folder);
}

/** Whether the tests import what `build` writes, and the `test` script does not run it. */
export function testsNeedBuild(checkout: Checkout, directory: string): boolean {
  const { root, files } = checkout;
  if (!readManifest(directory)?.scripts?.build || findTestCommand({ root, directory })?.build) return false;
  const prefix = directory === root ? '' : `${fromRoot(root, directory)}/`;
  const imported = [...files]
    .filter((path) => path.startsWith(prefix) && /\.[cm]?[jt]sx?$/.test(path) && isTest(path))
    .flatMap((test) =>
      [...checkout.read(test).matchAll(BUILT_IMPORT)].map(([, path = '']) => posix.join(test, '..', path)),
    );
  return [...new Set(imported)].some((path) => isMissing(checkout, path));
}
