import { join } from 'node:path';
import { Workspace } from '../workspaces.js';
import { upFrom, type Checkout } from './checkout.js';

export type ManagerName = 'pnpm' | 'bun' | 'yarn' | 'npm';

/** npm comes last: beside another lockfile, its own is most often left by a slip. */
const MANAGERS: { name: ManagerName; lockfiles: string[]; settings: string[] }[] = [
  { name: 'pnpm', lockfiles: ['pnpm-lock.yaml'], settings: ['pnpm-workspace.yaml'] },
  { name: 'bun', lockfiles: ['bun.lock', 'bun.lockb'], settings: ['bunfig.toml'] },
  { name: 'yarn', lockfiles: ['yarn.lock'], settings: ['.yarnrc.yml', '.yarnrc'] },
  { name: 'npm', lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'], settings: [] },
];

/** How and where a project's dependencies are installed. */
export interface Installation {
  manager: ManagerName;
  folder: string;
  lockfile?: string;
  /** Other managers' lockfiles, when no manifest says which one counts. */
  rivals: string[];
  /** The `packageManager` field that names the version. */
  pin?: { version: string; file: string };
  /** The versions that other fields allow. */
  range?: string;
}

export async function findInstallation(checkout: Checkout, project: string): Promise<Installation> {
  const folder = await installFolder(checkout, project);
  const locked = lockfilesIn(checkout, folder);
  const [own, ...above] = upFrom(folder).map((each) => declaredIn(checkout, each));
  // A folder with a lockfile of its own need not use the manager of the repository around it.
  const declared = own ?? above.find((each) => each && each.name === (locked[0]?.name ?? each.name));
  const hinted = MANAGERS.find(({ lockfiles, settings }) =>
    [...lockfiles, ...settings].some((name) => checkout.isOnDisk(folder, name)),
  );
  const manager = (declared ?? locked[0] ?? hinted)?.name ?? 'npm';
  const { volta, engines } = checkout.manifest(folder);
  return {
    manager,
    folder,
    lockfile: locked.find(({ name }) => name === manager)?.path,
    rivals: declared ? [] : locked.filter(({ name }) => name !== manager).map(({ path }) => path),
    pin: declared?.pin,
    range: declared?.range ?? volta?.[manager] ?? engines?.[manager],
  };
}

function lockfilesIn(checkout: Checkout, folder: string): { name: ManagerName; path: string }[] {
  return MANAGERS.flatMap(({ name, lockfiles }) =>
    lockfiles.flatMap((file) => checkout.find(folder, file) ?? []).map((path) => ({ name, path })),
  );
}

/** A workspace installs its packages. A package that lists no dependencies takes its tools from further up. */
async function installFolder(checkout: Checkout, project: string): Promise<string> {
  if (lockfilesIn(checkout, project).length > 0) return project;
  const above = upFrom(project).slice(1);
  for (const folder of above) {
    const { packages } = await Workspace.read(join(checkout.root, folder));
    if (packages.includes(join(checkout.root, project))) return folder;
  }
  const { dependencies, devDependencies } = checkout.manifest(project);
  if (dependencies ?? devDependencies) return project;
  return above.find((folder) => lockfilesIn(checkout, folder).length > 0) ?? project;
}

type Declaration = Pick<Installation, 'pin' | 'range'> & { name: ManagerName };

function declaredIn(checkout: Checkout, folder: string): Declaration | undefined {
  const file = checkout.find(folder, 'package.json');
  if (file === undefined) return undefined;
  const { packageManager, devEngines } = checkout.manifest(folder);
  const [named, version] = typeof packageManager === 'string' ? packageManager.split('@') : [];
  const [wanted] = [devEngines?.packageManager ?? []].flat();
  const name = MANAGERS.find((manager) => manager.name === (named ?? wanted?.name))?.name;
  return name && (version ? { name, pin: { version, file } } : { name, range: wanted?.version });
}
