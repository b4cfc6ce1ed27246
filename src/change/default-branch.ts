import { UserError } from '../model/errors.js';
import type { Base } from './merge-base.js';
import type { Repository } from './repository.js';

const USUAL_NAMES = ['main', 'master', 'trunk', 'develop'];

interface Branch {
  /** Absent for a local branch. */
  remote?: string;
  name: string;
  commit: string;
  current: boolean;
  /** The name of the branch that a remote's `HEAD` points at. */
  target?: string;
}

/** On the default branch itself, the base is what was pushed; with no remote, the last commit. */
export async function findDefaultBranch({ git }: Repository): Promise<Base> {
  const format = '--format=%(HEAD)%(objectname) %(refname) %(symref)';
  const output = await git.run(['for-each-ref', format, 'refs/heads', 'refs/remotes']);
  const branches = output.split('\n').filter(Boolean).map(parseBranch);
  const name = defaultName(branches);
  if (name === undefined) {
    throw new UserError({
      cause: `Cannot tell what to compare with: this clone has no default branch (${USUAL_NAMES.join(', ')}).`,
      remedy: 'Set `base`, as in `--base origin/main`. `--base HEAD` tests only uncommitted work.',
    });
  }
  const named = branches.filter((branch) => branch.name === name);
  // Other remotes are people's forks, whose default branch may already hold this work.
  const trusted = named.filter(({ remote }) => [undefined, 'origin', 'upstream'].includes(remote));
  const tips = [trusted, named].map((some) => some.filter(({ current }) => !current)).find((some) => some[0]);
  return { name, tips: [...new Set((tips ?? named).map(({ commit }) => commit))] };
}

function defaultName(branches: Branch[]): string | undefined {
  const pointers = branches.filter(({ target }) => target);
  const declared = (pointers.find(({ remote }) => remote === 'origin') ?? pointers[0])?.target;
  const usual = USUAL_NAMES.find((name) => branches.some((branch) => branch.name === name));
  const [first] = branches;
  return declared ?? usual ?? (branches.length === 1 && first?.current ? first.name : undefined);
}

function parseBranch(line: string): Branch {
  const [commit = '', ref = '', target] = line.slice(1).split(' ');
  return { ...splitRef(ref), commit, current: line.startsWith('*'), target: target && splitRef(target).name };
}

function splitRef(ref: string): { remote?: string; name: string } {
  const [, remote, name = ''] = /^refs\/(?:heads|remotes\/([^/]+))\/(.*)$/.exec(ref) ?? [];
  return { remote, name };
}
