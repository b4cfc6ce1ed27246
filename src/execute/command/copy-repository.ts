import {
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { foldersUpFrom, fromRoot, isInside, spelledFrom } from '../../system/paths.js';
import { borrowHistory } from './borrow-history.js';

/** Installed dependencies: large, and never mutated. */
const LINKED = new Set(['.venv', '.tox', '.yarn', '.pnpm-store', 'bower_components']);
const LEFT_OUT = new Set(['.git', '.mutagate', '.turbo', '.nx', '.nyc_output']);
/** Caches inside node_modules. Linked, they would be filled with mutated code. */
const CACHES = /^\.(cache|tmp|vite|vitest|experimental-vitest-cache)/;

/** Copies a working tree so that its tests run there as they do at home. */
class Copier {
  /** The regular files that were copied. */
  readonly files: string[] = [];

  constructor(
    private readonly root: string,
    private readonly copy: string,
    private readonly unneeded?: RegExp,
  ) {}

  copyFolder(folder: string): void {
    mkdirSync(this.inCopy(folder), { recursive: true });
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      if (
        LEFT_OUT.has(entry.name) ||
        (entry.isDirectory() && this.unneeded?.test(fromRoot(this.root, path))) ||
        (entry.name.startsWith('mutagate-') && folder === dirname(dirname(this.copy)))
      )
        continue;
      try {
        if (entry.name === 'node_modules') this.mirrorPackages(path);
        else if (LINKED.has(entry.name) || (entry.isDirectory() && existsSync(join(path, 'pyvenv.cfg'))))
          link(path, this.inCopy(path));
        else if (entry.isSymbolicLink()) this.copyLink(path);
        else if (entry.isDirectory()) this.copyFolder(path);
        else if (entry.isFile()) this.copyFile(path);
      } catch (error) {
        // What this user can't read, what another program has locked, or what vanished meanwhile, is no use to the tests either.
        if (!/^(EACCES|EPERM|EBUSY|ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? ''))
          throw error;
      }
    }
  }

  private copyLink(path: string): void {
    const stats = lstatSync(path);
    // Windows lists every reparse point as a link, also a deduplicated file or a synced folder.
    if (!stats.isSymbolicLink()) return stats.isDirectory() ? this.copyFolder(path) : this.copyFile(path);
    const target = spelledFrom(this.root, resolve(dirname(path), readlinkSync(path)));
    link(this.inCopy(target), this.inCopy(path), target);
  }

  private copyFile(path: string): void {
    copyFileSync(path, this.inCopy(path), constants.COPYFILE_FICLONE);
    // Build tools go by these times to tell what they need not build again.
    const { atimeMs, mtimeMs } = statSync(path);
    utimesSync(this.inCopy(path), atimeMs / 1000, mtimeMs / 1000);
    this.files.push(fromRoot(this.root, path));
  }

  /** Links each package. A workspace's link is turned to the copy, or its tests would load the original. */
  private mirrorPackages(folder: string): void {
    const names = readdirSync(folder).filter((name) => !CACHES.test(name));
    mkdirSync(this.inCopy(folder));
    for (const path of names.map((name) => join(folder, name))) {
      if (!existsSync(path)) continue;
      if (/^(@|\.bin$)/.test(basename(path))) {
        this.mirrorPackages(path);
        continue;
      }
      const target = realpathSync.native(path);
      const isWorkspace =
        isInside(this.root, target) && !relative(this.root, target).split(sep).includes('node_modules');
      link(isWorkspace ? this.inCopy(target) : target, this.inCopy(path), target);
    }
  }

  private inCopy(path: string): string {
    return isInside(this.root, path) ? join(this.copy, relative(this.root, path)) : path;
  }
}

/** Windows lets anyone link a folder as a junction, but not a file. */
function link(target: string, path: string, original = target): void {
  const isFile = process.platform === 'win32' && statSync(original, { throwIfNoEntry: false })?.isFile();
  if (isFile) copyFileSync(original, path);
  else symlinkSync(target, path, 'junction');
}

/** Copies the repository into the empty `folder`, ignored files too. */
export function copyRepository(
  root: string,
  folder: string,
  unneeded?: RegExp,
): { copy: string; files: string[] } {
  const copy = join(folder, basename(root) || 'repository');
  const copier = new Copier(root, copy, unneeded);
  copier.copyFolder(root);
  borrowHistory(root, copy);
  const above = [...foldersUpFrom(dirname(root))]
    .map((ancestor) => join(ancestor, 'node_modules'))
    .find(existsSync);
  if (above) link(above, join(folder, 'node_modules'));
  return { copy, files: copier.files };
}
