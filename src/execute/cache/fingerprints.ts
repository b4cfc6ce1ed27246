import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { describeTree, listIgnoredFiles } from '../../system/git-files.js';
import { testEnvironment } from '../../system/test-process.js';

/** They differ between any two runs. Each counts where a test reads it by name, but not where one copies them all. */
const VOLATILE =
  /^(_|SHLVL|OLDPWD|INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|(GITHUB|RUNNER|SSH|TERM|XDG|npm)_\w+)$/;

export const digestOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('base64url');

/** On Windows, `process.env.Path` and `process.env.PATH` are one variable. */
const keyOf = (variable: string): string =>
  process.platform === 'win32' ? variable.toUpperCase() : variable;

const stemOf = (path: string): string => path.replace(/(\/index)?\.[^./]*$/, '');

/** The present state of what verdicts rest on. Each file is read once. */
export class Fingerprints {
  private readonly known = new Map<string, string>();
  private readonly namesakes = new Map<string, string[]>();
  private readonly env = testEnvironment([]);
  private readonly values = new Map(Object.entries(this.env).map(([name, value]) => [keyOf(name), value]));
  private readonly takenAt = Date.now();

  private constructor(
    private readonly root: string,
    private readonly isOurs: (path: string) => boolean,
    /** All that git sees, from the root. */
    readonly files: string[],
    readonly tree: string,
    readonly tracked: ReadonlySet<string>,
  ) {
    for (const file of files)
      this.namesakes.set(stemOf(file), [...(this.namesakes.get(stemOf(file)) ?? []), file]);
  }

  /** `isOurs` tells the reports, which are no part of the project. */
  static async take(root: string, isOurs: (path: string) => boolean): Promise<Fingerprints> {
    const { index, differing } = await describeTree(root);
    const changed = differing.filter((path) => !isOurs(path));
    const contents = changed.map((path) => [path, contentOf(resolve(root, path))]);
    const files = [...new Set([...index.keys(), ...changed])].sort();
    return new Fingerprints(
      root,
      isOurs,
      files,
      digestOf(JSON.stringify([[...index], contents])),
      new Set(index.keys()),
    );
  }

  /** A path from the root; with a closing `/`, the folder's list of names. */
  ofPath(path: string): string {
    const digest = this.known.get(path) ?? this.read(path);
    this.known.set(path, digest);
    return digest;
  }

  /** Whether the tests may have seen another content than the one that is stamped. */
  changedMeanwhile(path: string): boolean {
    try {
      const stats = statSync(resolve(this.root, path));
      return stats.isFile() && stats.mtimeMs > this.takenAt && stats.mtimeMs <= Date.now() + 1;
    } catch {
      return false;
    }
  }

  ofVariables(names: readonly string[]): string {
    const all = names.includes('*') ? Object.keys(this.env).filter((name) => !VOLATILE.test(name)) : [];
    return digestOf(
      JSON.stringify(
        [...new Set([...names, ...all])].sort().map((name) => [name, this.values.get(keyOf(name))]),
      ),
    );
  }

  /** What a process that nothing watched may have read, beside the files that git sees. */
  async ofUnseen(except: readonly string[]): Promise<string> {
    const ignored = (await listIgnoredFiles(this.root)).filter(
      (path) => !this.isOurs(path) && !except.some((start) => path.startsWith(start)),
    );
    const stamps = ignored.map((path) => {
      const stats = statSync(resolve(this.root, path), { throwIfNoEntry: false });
      return [path, stats?.size, stats?.mtimeMs];
    });
    return digestOf(JSON.stringify([stamps, this.ofVariables(['*'])]));
  }

  private read(path: string): string {
    const absolute = resolve(this.root, path);
    const list = (): string[] => readdirSync(absolute).filter((name) => !this.isOurs(path + name));
    if (path.endsWith('/')) return digestOf(attempt(() => list().sort().join('/')));
    // A new `a.ts` takes the place of `a.js`, and a glob in a module may match a new file.
    const usesGlob =
      /\.[cm]?[jt]sx?$/.test(path) &&
      attempt(() => readFileSync(absolute, 'latin1')).includes('import.meta.glob');
    const rivals = usesGlob ? this.files : this.namesakes.get(stemOf(posix.normalize(path)));
    return digestOf(contentOf(absolute) + String(rivals));
  }
}

function attempt(read: () => string): string {
  try {
    return read();
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

/** A pipe or a device must not be read. */
const contentOf = (path: string): string =>
  attempt(() => (statSync(path).isFile() ? digestOf(readFileSync(path)) : 'no file'));
