import { posix } from 'node:path';
import { groupBy } from '../system/group-by.js';

export interface Lookalike {
  path: string;
  /** How many names at the end of the two paths are the same. */
  shared: number;
  /** Whether so much agrees that the path alone settles it. */
  isSure: boolean;
}

const isAbsolute = (path: string): boolean => /^(?:\/|[a-z]:\/)/i.test(path);

/** Case is dropped, since the result may come from Windows. */
const namesIn = (path: string): string[] =>
  posix
    .normalize(path.toLowerCase())
    .split('/')
    .filter((name) => !['', '.', '..'].includes(name));

function slashed(path: string): string {
  const plain = path.replaceAll('\\', '/');
  if (!plain.startsWith('file://')) return plain;
  try {
    return decodeURIComponent(plain.slice('file://'.length));
  } catch {
    return plain;
  }
}

/** The files that git lists. A result can point at no other, so no path in it leads out of the repository. */
export class RepositoryFiles {
  private readonly byName: Map<string, string[]>;
  private readonly untracked: ReadonlySet<string>;
  private readonly testFiles = new Map<string, string>();

  constructor({ tracked, untracked }: { tracked: readonly string[]; untracked: readonly string[] }) {
    this.untracked = new Set(untracked);
    const all = new Set([...tracked, ...untracked]);
    // Beside each of mutmut's own copies lies its result.
    const sources = [...all].filter(
      (path) => !(path.endsWith('.py') && path.includes('mutants/') && all.has(`${path}.meta`)),
    );
    this.byName = groupBy(sources, (path) => posix.basename(path).toLowerCase());
  }

  isTracked(path: string): boolean {
    return !this.untracked.has(path);
  }

  /** The files whose paths end as the tool's does, which may be absolute, or start in a sub-project or a package. */
  like(toolPath: string, toolRoot = ''): Lookalike[] {
    const [path, root] = [slashed(toolPath), slashed(toolRoot)];
    const own = namesIn(path);
    const names = isAbsolute(path) ? own : namesIn(posix.join(root, path));
    return (this.byName.get(names.at(-1) ?? '') ?? []).map((file) => {
      const theirs = namesIn(file);
      let shared = 1;
      while (shared < theirs.length && theirs.at(-1 - shared) === names.at(-1 - shared)) shared += 1;
      const isSure = isAbsolute(path) ? shared > 1 : shared >= own.length && !path.startsWith('../');
      return { path: file, shared, isSure: isSure || (shared > 1 && shared === theirs.length) };
    });
  }

  /** A test's file, where the path leaves no doubt. Else only what is free of the other machine's folders. */
  testFile(toolPath: string): string {
    const path = this.testFiles.get(toolPath) ?? this.findTestFile(toolPath);
    this.testFiles.set(toolPath, path);
    return path;
  }

  private findTestFile(toolPath: string): string {
    // PIT names a class, which may be in any language of the JVM.
    const paths = toolPath.endsWith('.java')
      ? ['.java', '.kt', '.groovy', '.scala'].map((end) => toolPath.replace(/\.java$/, end))
      : [toolPath];
    const [best, next] = paths
      .flatMap((path) => this.like(path))
      .filter(({ isSure }) => isSure)
      .sort((a, b) => b.shared - a.shared);
    if (best && best.shared !== next?.shared) return best.path;
    const path = slashed(toolPath);
    return isAbsolute(path) || path.includes('../') ? posix.basename(path) : path;
  }
}
