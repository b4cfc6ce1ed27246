import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { UserError } from '../../../../model/errors.js';
import { code } from '../../../../model/words.js';
import { decodeText } from '../../../../system/text-file.js';
import { readManifest, type Manifest } from '../packages.js';

type DevEngine = { name?: string; version?: string };

export interface ToolManifest extends Manifest {
  packageManager?: unknown;
  engines?: Record<string, string | undefined>;
  devEngines?: Partial<Record<'runtime' | 'packageManager', DevEngine | DevEngine[]>>;
  volta?: Record<string, string | undefined>;
}

/** The repository as a workflow will find it, without what git ignores. Paths start at the root, which is `.`. */
export class Checkout {
  constructor(
    readonly root: string,
    readonly files: ReadonlySet<string>,
  ) {}

  /** The file's path, if the checkout has it. */
  find(folder: string, name: string): string | undefined {
    const path = posix.join(folder, name);
    return this.files.has(path) ? path : undefined;
  }

  /** Also true for a file that git ignores. */
  isOnDisk(folder: string, name: string): boolean {
    return existsSync(join(this.root, folder, name));
  }

  read(path: string | undefined): string {
    return path === undefined ? '' : decodeText(readFileSync(join(this.root, path))).text;
  }

  manifest(folder: string): ToolManifest {
    const path = this.find(folder, 'package.json');
    if (path === undefined) return {};
    const manifest = readManifest(join(this.root, folder));
    if (typeof manifest === 'object') return manifest;
    throw new UserError({
      cause: `${code(path)} does not hold a JSON object.`,
      remedy: 'Correct it: the package manager and the Node version are read from it.',
    });
  }
}

/** The folder and its ancestors in the repository, nearest first. */
export const upFrom = (folder: string): string[] =>
  folder === '.' ? ['.'] : [folder, ...upFrom(posix.dirname(folder))];
