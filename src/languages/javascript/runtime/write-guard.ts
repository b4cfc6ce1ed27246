import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, relative } from 'node:path';
import { intercept } from './intercept.js';
import { absolutePath, isWithin } from './project-paths.js';

/** The functions of `fs` that change files, with the positions of the paths that they change. */
const WRITERS: Record<string, number[]> = {
  appendFile: [0],
  chmod: [0],
  chown: [0],
  copyFile: [1],
  cp: [1],
  link: [1],
  mkdir: [0],
  mkdtemp: [0],
  open: [0],
  rename: [0, 1],
  rm: [0],
  rmdir: [0],
  symlink: [1],
  truncate: [0],
  unlink: [0],
  writeFile: [0],
};

const { existsSync, realpathSync } = fs;
const WRITING_FLAGS = fs.constants.O_WRONLY | fs.constants.O_RDWR;

const opensForWriting = (flags: unknown): boolean =>
  typeof flags === 'number'
    ? (flags & WRITING_FLAGS) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);

function withLinksResolved(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** Keeps a mutant from changing the project's files, other than those that the tests write anyway. */
export class WriteGuard {
  /** The first write that was refused since `begin`. */
  refused?: string;
  private readonly written = new Set<string>();
  /** Folders in which the tests make new files, often under names that differ from run to run. */
  private readonly nurseries = new Set<string>();
  private readonly temporary = withLinksResolved(tmpdir());

  constructor(
    private readonly root: string,
    private readonly mutantIsOn: () => boolean,
  ) {}

  install(): void {
    for (const [name, positions] of Object.entries(WRITERS)) {
      const check = (args: unknown[]): void => {
        if (name === 'open' && !opensForWriting(args[1])) return;
        for (const position of positions) this.check(name, absolutePath(args[position]));
      };
      intercept(fs, name, check);
      intercept(fs, `${name}Sync`, check);
      intercept(fs.promises, name, check);
    }
  }

  begin(): void {
    this.refused = undefined;
  }

  private check(operation: string, target: string | undefined): void {
    if (target === undefined) return;
    const path = withLinksResolved(target);
    const exists = existsSync(path);
    if (operation === 'mkdir' && exists) return;
    // `mkdtemp` is given only the start of the name.
    const made = operation === 'mkdtemp' ? `${path}*` : path;
    if (!this.touchesProject(path) || this.wasWritten(path)) return;
    if (!this.mutantIsOn()) {
      if (!exists) this.nurseries.add(dirname(path));
    } else if (exists || !this.nurseries.has(dirname(path))) {
      this.refused ??= `write to ${relative(this.root, path) || '.'}`;
      throw Object.assign(new Error(`Mutagate refused a mutant's write to ${path}`), { code: 'EACCES' });
    }
    this.written.add(made);
  }

  private touchesProject(path: string): boolean {
    const isScratch = isWithin(this.root, this.temporary) && isWithin(this.temporary, path);
    return (isWithin(this.root, path) && !isScratch) || isWithin(path, this.root);
  }

  private wasWritten(path: string): boolean {
    for (let at = path; at !== this.root && at !== dirname(at); at = dirname(at)) {
      if (this.written.has(at) || this.written.has(`${at.slice(0, -6)}*`)) return true;
    }
    return false;
  }
}
