import { join } from 'node:path';
import type { ChangedFile } from '../model/change.js';
import { LineIndex, type SourceFile } from '../model/source.js';
import { createTemporaryFolder } from '../system/temporary-folder.js';
import type { Commits } from './commits.js';
import { readHunks } from './diff.js';
import type { Git } from './git.js';
import { addedLines, lineBefore, lineRange, type Hunk } from './hunks.js';

export interface Comparison {
  git: Git;
  commits: Commits;
  files: SourceFile[];
  /** Deleted source files, from which the others may have been renamed. */
  deleted: string[];
  /** Whether every line counts as changed. */
  whole: boolean;
}

const everyLine = ({ text }: SourceFile): number[] =>
  lineRange(1, new LineIndex(text).lineCount - (text === '' || text.endsWith('\n') ? 1 : 0));

/** On a laptop: all that differs between the base and the files on disk. */
export async function workingTreeLines(
  comparison: Comparison,
  untracked: Set<string>,
): Promise<ChangedFile[]> {
  const { git, commits, files, deleted, whole } = comparison;
  const paths = files.map(({ path }) => path);
  const mayHideRename = deleted.length > 0 && paths.some((path) => untracked.has(path));
  const isWhole = (path: string): boolean => whole || (untracked.has(path) && !mayHideRename);
  const compared = paths.filter((path) => !isWhole(path));

  let hunks = new Map<string, Hunk[]>();
  if (compared.length > 0) {
    hunks = mayHideRename
      ? await hunksAsIfTracked(git, commits.base, compared, deleted)
      : await readHunks(git, { from: commits.base }, [...compared, ...deleted]);
  }
  return files.map((file) => {
    const lines = isWhole(file.path) ? everyLine(file) : addedLines(hunks.get(file.path));
    return { ...file, lines: new Map(lines.map((line) => [line, line])) };
  });
}

/** Git finds renames only among tracked files, so these are listed in an index of our own. */
async function hunksAsIfTracked(
  git: Git,
  base: string,
  paths: string[],
  deleted: string[],
): Promise<Map<string, Hunk[]>> {
  const folder = createTemporaryFolder();
  try {
    const indexFile = join(folder.path, 'index');
    // Any object will do: an entry with no file times is read from disk. So nothing is written to the repository.
    const input = paths.map((path) => `100644 ${base}\t${path}\0`).join('');
    await git.run(['update-index', '--no-split-index', '-z', '--index-info'], { indexFile, input });
    return await readHunks(git, { from: base, indexFile }, [...paths, ...deleted]);
  } finally {
    folder.remove();
  }
}

/** In a workflow: only what was committed, followed to where earlier steps have moved it on disk. */
export async function pullRequestLines(comparison: Comparison): Promise<ChangedFile[]> {
  const { git, commits, files, deleted, whole } = comparison;
  const { base, head, tested } = commits;
  const paths = files.map(({ path }) => path);
  const [sinceBase, sinceHead, sinceCheckout] = await Promise.all([
    readHunks(git, { from: base, to: tested }, whole || paths.length === 0 ? [] : [...paths, ...deleted]),
    readHunks(git, { from: head, to: tested }, paths),
    readHunks(git, { from: tested }, paths),
  ]);
  return files.map((file) => {
    const added = new Set(addedLines(sinceBase.get(file.path)));
    const lines = new Map<number, number>();
    for (const line of everyLine(file)) {
      const committed = lineBefore(sinceCheckout.get(file.path), line);
      if (committed === undefined || !(whole || added.has(committed))) continue;
      lines.set(line, lineBefore(sinceHead.get(file.path), committed) ?? committed);
    }
    return { ...file, lines };
  });
}
