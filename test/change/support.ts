import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readChange } from '../../src/change/read-change.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { javascriptMutator } from '../../src/languages/javascript/mutator.js';
import type { Change, PullRequestRefs } from '../../src/model/change.js';
import { Repository, temporaryFolder } from '../support/repository.js';

/** A file of distinct lines, in which the `edited` ones differ from the usual. */
export const source = (name: string, length: number, ...edited: number[]) =>
  Array.from(
    { length },
    (_, at) => `export const ${name}${at + 1} = (n) => n ${edited.includes(at + 1) ? '-' : '+'} ${at + 1};\n`,
  ).join('');

interface Request {
  cwd?: string;
  paths?: string[];
  pullRequest?: PullRequestRefs;
  [setting: string]: unknown;
}

export const changeIn = async (
  { root }: Repository,
  { cwd = root, paths, pullRequest, ...given }: Request = {},
) => readChange(loadSettings(given, cwd, paths), [javascriptMutator], pullRequest);

export const linesOf = ({ files }: Change) =>
  Object.fromEntries(files.map(({ path, lines }) => [path, [...lines.keys()]]));

export const linesIn = async (repository: Repository, request?: Request) =>
  linesOf(await changeIn(repository, request));

export const filesIn = async (repository: Repository, request?: Request) =>
  Object.keys(await linesIn(repository, request));

export function clone(origin: Repository, ...options: string[]) {
  const root = join(temporaryFolder(), 'clone');
  origin.git('clone', ...options, pathToFileURL(origin.root).href, root);
  return new Repository(root);
}

export const isShallow = (repository: Repository) =>
  repository.git('rev-parse', '--is-shallow-repository') === 'true';

/** Adds empty commits to a branch with one process. */
export function padHistory(repository: Repository, branch: string, commits: number) {
  const commit = (at: number) =>
    `commit refs/heads/${branch}\ncommitter Test <test@example.com> ${Math.floor(Date.now() / 1000)} +0000\ndata 0\n` +
    (at === 0 ? `from refs/heads/${branch}^0\n` : '');
  const input = Array.from({ length: commits }, (_, at) => commit(at)).join('\n');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repository.root, input });
}
