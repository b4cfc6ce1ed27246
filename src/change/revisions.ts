import { lstatSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isWorkflow, type Revision } from '../model/change.js';
import { CONFIG_FILE } from '../model/settings.js';
import type { SourceFile } from '../model/source.js';
import { foldersUpFrom, fromRoot } from '../system/paths.js';
import { decodeText, readSourceFile } from '../system/text-file.js';
import type { Range } from './diff.js';
import { within } from './patterns.js';
import type { Repository } from './repository.js';

interface Request {
  range: Range;
  /** Every path that the change adds, edits or deletes. */
  paths: readonly string[];
  workingDirectory: string;
  isCode: (path: string) => boolean;
}

/** Both sides of the files in which a change can weaken the check, with one call to git. */
export async function readRevisions(repository: Repository, request: Request): Promise<Revision[]> {
  const { root } = repository;
  const { range, paths, workingDirectory, isCode } = request;
  const isInProject = within(fromRoot(root, workingDirectory));
  const configFiles = [...foldersUpFrom(workingDirectory, root)].map((folder) =>
    posix.join(fromRoot(root, folder), CONFIG_FILE),
  );
  const wanted = [
    ...new Set(paths.filter((path) => (isCode(path) && isInProject(path)) || isWorkflow(path))),
    ...(configFiles.some((path) => paths.includes(path)) ? configFiles : []),
    // Git takes one name on each line.
  ].filter((path) => !/[\r\n]/.test(path));

  const commits = range.to === undefined ? [range.from] : [range.from, range.to];
  const stored = await readStored(
    repository,
    commits.flatMap((commit) => wanted.map((path) => ({ commit, path }))),
  );
  // A partial clone may be unable to fetch them, and a file that can't be read must not pass for a deleted one.
  if (!stored) return [];
  return wanted.map((path, index) => ({
    path,
    before: stored[index],
    after: range.to === undefined ? readOnDisk(root, path) : stored[wanted.length + index],
  }));
}

async function readStored(
  { git }: Repository,
  files: readonly { commit: string; path: string }[],
): Promise<(SourceFile | undefined)[] | undefined> {
  if (files.length === 0) return [];
  const input = files.map(({ commit, path }) => `${commit}:${path}\n`).join('');
  const { ok, bytes } = await git.attempt(['cat-file', '--batch'], { input });
  if (!ok) return undefined;
  let at = 0;
  return files.map(({ path }) => {
    const start = bytes.indexOf('\n', at) + 1;
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)\n$/.exec(bytes.toString('latin1', at, start)) ?? [];
    at = size === undefined ? start || bytes.length : start + Number(size) + 1;
    return type === 'blob' ? { path, ...decodeText(bytes.subarray(start, at - 1)) } : undefined;
  });
}

function readOnDisk(root: string, path: string): SourceFile | undefined {
  try {
    return lstatSync(join(root, path)).isFile() ? readSourceFile(root, path) : undefined;
  } catch {
    return undefined;
  }
}
