import { constants, copyFileSync, lstatSync, mkdirSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function copyFile(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  rmSync(to, { recursive: true, force: true, maxRetries: 3 });
  copyFileSync(from, to, constants.COPYFILE_FICLONE);
  // Windows and newer Nodes keep the old time, by which a build would take what it made of the last text for fresh.
  const now = new Date();
  utimesSync(to, now, now);
}

/** Notices which of a folder's regular files have changed. */
export class FileWatch {
  private readonly stamps = new Map<string, string | undefined>();

  constructor(
    private readonly folder: string,
    files: Iterable<string>,
  ) {
    for (const file of files) this.accept(file);
    for (const [file, stamp] of this.stamps) if (stamp === undefined) this.forget(file);
  }

  get files(): string[] {
    return [...this.stamps.keys()];
  }

  changed(): string[] {
    return this.files.filter((file) => this.stamp(file) !== this.stamps.get(file));
  }

  exists(file: string): boolean {
    return this.stamp(file) !== undefined;
  }

  /** Takes the file's present state as unchanged. */
  accept(file: string): void {
    this.stamps.set(file, this.stamp(file));
  }

  forget(file: string): void {
    this.stamps.delete(file);
  }

  private stamp(file: string): string | undefined {
    try {
      const stats = lstatSync(join(this.folder, file));
      return stats.isFile() ? `${stats.ctimeMs} ${stats.mtimeMs} ${stats.size}` : undefined;
    } catch {
      return undefined;
    }
  }
}

/** Notices that a file has been added anywhere below a folder, for far less than it costs to ask git. */
export class FolderWatch {
  private readonly stamps = new Map<string, number | undefined>();

  constructor(root: string, skips: (path: string) => boolean) {
    const folders = [root];
    for (const folder of folders) {
      this.stamps.set(folder, stampOf(folder));
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        const path = join(folder, entry.name);
        if (entry.isDirectory() && !/^(?:\.git|node_modules)$/.test(entry.name) && !skips(path))
          folders.push(path);
      }
    }
  }

  get hasChanged(): boolean {
    return [...this.stamps].some(([folder, stamp]) => stampOf(folder) !== stamp);
  }
}

const stampOf = (folder: string): number | undefined => lstatSync(folder, { throwIfNoEntry: false })?.ctimeMs;
