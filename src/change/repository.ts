import { realpathSync } from 'node:fs';
import { UserError } from '../model/errors.js';
import { Git } from './git.js';

export interface Repository {
  root: string;
  git: Git;
  shallow: boolean;
  /** What is checked out. Absent before the first commit. */
  commit?: string;
}

export async function openRepository(folder: string): Promise<Repository> {
  const query = ['--is-shallow-repository', '--show-toplevel', '--quiet', '--verify', 'HEAD'];
  const { stdout, stderr } = await new Git(folder).attempt(['rev-parse', ...query]);
  const [shallow, top, commit] = stdout.split('\n');
  if (!top) throw notARepository(folder, stderr);
  const root = realpathSync.native(top);
  return { root, git: new Git(root), shallow: shallow === 'true', commit: commit || undefined };
}

function notARepository(folder: string, gitSays: string): UserError {
  if (/not a git repository|work tree/.test(gitSays)) {
    return new UserError({
      cause: `${folder} is not in a git repository's working tree, so there is no change to test.`,
      remedy: 'Run Mutagate inside a repository. In a workflow, put `actions/checkout` before it.',
    });
  }
  return new UserError({
    cause: `Git cannot open the repository at ${folder}.`,
    remedy: 'Do as git says, until `git status` works there.',
    output: gitSays,
  });
}

/** Tracked files, and the new ones that git does not ignore. */
export async function listFiles({ git }: Repository): Promise<{ tracked: string[]; untracked: string[] }> {
  const output = await git.run(['ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard']);
  const tracked = new Set<string>();
  const untracked: string[] = [];
  for (const entry of output.split('\0').slice(0, -1)) {
    if (entry.startsWith('?')) untracked.push(entry.slice(2));
    else tracked.add(entry.slice(2));
  }
  return { tracked: [...tracked], untracked };
}

/** The paths that .gitattributes marks `linguist-generated`, whose diffs GitHub hides from reviewers. */
export async function markedGenerated({ git }: Repository, paths: string[]): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  const input = paths.map((path) => `${path}\0`).join('');
  const output = await git.run(['check-attr', '-z', '--stdin', 'linguist-generated'], { input });
  const answers = [...output.matchAll(/([^\0]+)\0[^\0]+\0([^\0]*)\0/g)];
  return new Set(
    answers.flatMap(([, path = '', value]) => (value === 'set' || value === 'true' ? [path] : [])),
  );
}
