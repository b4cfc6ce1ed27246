import { UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import type { Remote } from './remote.js';
import type { Repository } from './repository.js';

const DEEPENING_STEPS = [100, 1000, Infinity];

export interface Base {
  name: string;
  /** Where the base is known to have been: a local branch and its remote may differ, and either may lag. */
  tips: string[];
}

/** The newest commit that `HEAD` shares with the base. A shallow clone is deepened until that is certain. */
export async function findMergeBase(repository: Repository, remote: Remote, base: Base): Promise<string> {
  const look = (): Promise<string | undefined> => repository.git.ask(['merge-base', 'HEAD', ...base.tips]);
  let found = await look();
  let whole = !repository.shallow;
  for (const step of DEEPENING_STEPS) {
    if (whole || (found && !(await isCutOff(repository, base, found)))) break;
    if (!(await remote.deepen(base.tips, step))) break;
    found = await look();
    whole = (await repository.git.ask(['rev-parse', '--is-shallow-repository'])) === 'false';
  }
  if (found) return found;
  if (!whole) throw historyTooShallow(base.name, remote);
  throw new UserError({
    cause: `Cannot tell which lines changed: this branch shares no commit with ${code(base.name)}.`,
    remedy: 'Set `base` to the branch that this one started from, or use `all` to mutate whole files.',
  });
}

/** A newer shared commit may hide behind a place where the clone's history ends. */
async function isCutOff({ git }: Repository, { tips }: Base, shared: string): Promise<boolean> {
  return (await git.ask(['rev-list', '--max-parents=0', 'HEAD', ...tips, `^${shared}`, '--'])) !== undefined;
}

export const historyTooShallow = (base: string, remote: Remote): UserError =>
  new UserError({
    cause: `Cannot tell which lines changed: this clone lacks the history that leads to ${code(base)}, and fetching it failed.`,
    remedy: 'Set `fetch-depth: 0` on the checkout step, or run `git fetch --unshallow`.',
    output: remote.lastFailure,
  });
