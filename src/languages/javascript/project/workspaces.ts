import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { parse } from 'yaml';
import { listFiles } from '../../../system/git-files.js';
import { readManifest } from './packages.js';

function patternsOf(folder: string): string[] {
  const { workspaces } = readManifest(folder) ?? {};
  const pnpm = join(folder, 'pnpm-workspace.yaml');
  try {
    const listed = existsSync(pnpm) ? (parse(readFileSync(pnpm, 'utf8')) as typeof workspaces) : workspaces;
    const patterns = (Array.isArray(listed) ? listed : listed?.packages) ?? [];
    return patterns.map((pattern) => pattern.replace(/^(!?)\.\/|\/+$/g, '$1'));
  } catch {
    // The package manager will have refused it too.
    return [];
  }
}

/** The packages of an npm, pnpm or Yarn workspace, and how they depend on each other. Folders are absolute. */
export class Workspace {
  private constructor(readonly packages: string[]) {}

  static async read(folder: string): Promise<Workspace> {
    const patterns = patternsOf(folder);
    const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
    if (wanted.length === 0) return new Workspace([]);
    const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
    const isMember = picomatch(wanted, { ignore });
    const manifests = (await listFiles(folder, '--cached', '--others')).filter((path) =>
      path.endsWith('/package.json'),
    );
    const members = manifests.map(dirname).filter((path) => isMember(path));
    return new Workspace(members.sort().map((path) => join(folder, path)));
  }

  /** The packages that use this one, nearest first. */
  dependentsOf(folder: string): string[] {
    const needs = new Map(
      this.packages.map((each) => {
        const { dependencies, devDependencies, peerDependencies, optionalDependencies } =
          readManifest(each) ?? {};
        return [each, { ...dependencies, ...devDependencies, ...peerDependencies, ...optionalDependencies }];
      }),
    );
    const reached = new Set([folder]);
    for (const used of reached) {
      const { name = '' } = readManifest(used) ?? {};
      for (const [user, needed] of needs) if (Object.hasOwn(needed, name)) reached.add(user);
    }
    return [...reached].slice(1);
  }
}
