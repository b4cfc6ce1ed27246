import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, relative } from 'node:path';
import type { Habits } from '../../../../model/runner.js';
import { callerFile, isTool } from '../callers.js';
import { intercept } from '../intercept.js';
import { absolutePath, isWithin } from '../project-paths.js';
import { keepForUndo } from './undo-log.js';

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

const TOOL_CACHE = /node_modules[\\/]\.(cache|vite)/;

const { existsSync, realpathSync } = fs;
const WRITING_FLAGS = fs.constants.O_WRONLY | fs.constants.O_RDWR;

export const opensForWriting = (flags: unknown): boolean =>
  typeof flags === 'number'
    ? (flags & WRITING_FLAGS) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);

/** A file that is yet to be made gets the name that it will have: on macOS, the temporary folder is behind a link. */
function withLinksResolved(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(withLinksResolved(dirname(path)), basename(path));
  }
}

/** Keeps a mutant from changing the project's files, other than those that the tests write anyway. */
export class WriteGuard {
  /** The first write that was refused since `begin`. */
  refused?: string;
  onNews?: (news: { refused?: string; habits?: Habits }) => void;
  private mutantIsOn = false;
  private isKeeping = false;
  /** The starts of the names of folders that the tests have made for themselves alone. */
  private readonly privateFolders = new Set<string>();
  private readonly written = new Set<string>();
  /** Folders in which the tests make new files, often under names that differ from run to run. */
  private readonly nurseries = new Set<string>();
  private readonly temporary = withLinksResolved(tmpdir());

  constructor(
    private readonly root: string,
    private readonly scratch: string,
    private readonly onSharedWrite: () => void,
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

  begin(mutantIsOn: boolean, habits: Habits = {}): void {
    this.mutantIsOn = mutantIsOn;
    this.refused = undefined;
    for (const path of habits.written ?? []) this.written.add(path);
    for (const path of habits.nurseries ?? []) this.nurseries.add(path);
  }

  get habits(): Habits {
    return { written: [...this.written], nurseries: [...this.nurseries] };
  }

  private check(operation: string, target: string | undefined): void {
    if (target === undefined || this.isKeeping || TOOL_CACHE.test(target)) return;
    const path = withLinksResolved(target);
    const exists = existsSync(path);
    if (operation === 'mkdir' && exists) return;
    // `mkdtemp` is given only the start of the name.
    const made = operation === 'mkdtemp' ? `${path}*` : path;
    if (operation === 'mkdtemp') this.privateFolders.add(path);
    const isPrivate = [...this.privateFolders].some((start) => path.startsWith(start));
    if (!isPrivate && !path.startsWith('/dev/') && !isTool(callerFile())) this.onSharedWrite();
    if (!this.touchesProject(path)) return;
    if (this.wasWritten(path)) return this.keep(operation, path);
    if (!this.mutantIsOn) {
      if (!exists) this.nurseries.add(dirname(path));
    } else if (exists || !this.nurseries.has(dirname(path))) {
      this.refused ??= `write to ${relative(this.root, path) || '.'}`;
      this.onNews?.({ refused: this.refused });
      throw Object.assign(new Error(`Mutagate refused a mutant's write to ${path}`), { code: 'EACCES' });
    }
    this.keep(operation, path);
    this.written.add(made);
    this.onNews?.({ habits: { written: [made], nurseries: [...this.nurseries] } });
  }

  private keep(operation: string, path: string): void {
    if (operation === 'mkdtemp' || isWithin(path, this.root)) return;
    this.isKeeping = true;
    try {
      keepForUndo(path, this.scratch);
    } finally {
      this.isKeeping = false;
    }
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
