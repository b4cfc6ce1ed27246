import type { Change, PullRequestRefs } from '../model/change.js';
import { UserError } from '../model/errors.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { findDefaultBranch } from './default-branch.js';
import { findMergeBase, historyTooShallow, type Base } from './merge-base.js';
import { Remote } from './remote.js';
import type { Repository } from './repository.js';

export type Commits = Pick<Change, 'base' | 'head' | 'tested'>;

/** Git's own name for no commit. */
const NO_COMMIT = '0'.repeat(40);

export async function findCommits(
  repository: Repository,
  settings: Pick<Settings, 'base' | 'all'>,
  pullRequest?: PullRequestRefs,
): Promise<Commits> {
  const remote = new Remote(repository, pullRequest?.credentials);
  const tested = repository.commit ?? NO_COMMIT;
  const head = pullRequest?.headSha ?? tested;
  const mergedInto = head === tested ? undefined : await inspectCheckout(repository, remote, tested, head);

  const findBase = async (): Promise<string> => {
    if (settings.base !== undefined) {
      const mayFetch = repository.shallow || pullRequest !== undefined;
      return findMergeBase(repository, remote, await namedBase(repository, remote, settings.base, mayFetch));
    }
    if (pullRequest) return mergedInto ?? pullRequestBase(repository, remote, pullRequest);
    if (settings.all || tested === NO_COMMIT) return tested;
    return findMergeBase(repository, remote, await findDefaultBranch(repository));
  };
  return { base: await findBase(), head, tested };
}

/**
 * Makes sure that the checkout holds the pull request's head. If it is GitHub's merge commit, returns its first
 * parent: the true base, which the event's may lag behind.
 */
async function inspectCheckout(
  { git }: Repository,
  remote: Remote,
  tested: string,
  head: string,
): Promise<string | undefined> {
  // A shallow clone hides a commit's parents from every command but this one.
  const [header = ''] = (await git.ask(['cat-file', 'commit', tested]))?.split('\n\n') ?? [];
  const parents: string[] = header.match(/(?<=^parent )\w+$/gm) ?? [];
  if (parents.includes(head)) {
    const missing = (await git.ask(['rev-list', '--no-walk', ...parents, '--'])) === undefined;
    if (missing && !(await remote.fetchCommits([tested], 2)) && !(await remote.fetchCommits(parents, 1))) {
      throw historyTooShallow("the pull request's base", remote);
    }
    return parents[1] === head ? parents[0] : undefined;
  }
  if ((await git.attempt(['merge-base', '--is-ancestor', head, tested])).ok) return undefined;
  throw new UserError({
    cause: `The checked-out commit ${tested.slice(0, 7)} does not hold the pull request's head, ${head.slice(0, 7)}.`,
    remedy:
      'Run on the `pull_request` event, and give `actions/checkout` no `ref`. If the branch has moved since, see the newer run.',
  });
}

async function namedBase(
  { git }: Repository,
  remote: Remote,
  name: string,
  mayFetch: boolean,
): Promise<Base> {
  const tip =
    (await git.commitOf(name)) ??
    (await git.commitOf(`refs/remotes/origin/${name}`)) ??
    (mayFetch ? await remote.fetchRevision(name) : undefined);
  if (tip) return { name, tips: [tip] };
  throw new UserError({
    cause: `The base ${code(name)} is not a branch, tag or commit of this repository.`,
    remedy: 'Check its spelling against `git branch --all`, or fetch it first with `git fetch`.',
    output: remote.lastFailure,
  });
}

async function pullRequestBase(
  repository: Repository,
  remote: Remote,
  { baseRef, baseSha, headSha }: PullRequestRefs,
): Promise<string> {
  const { git } = repository;
  const branch =
    (await git.commitOf(`refs/remotes/origin/${baseRef}`)) ??
    (await remote.fetchRevision(baseRef.startsWith('refs/') ? baseRef : `refs/heads/${baseRef}`));
  const announced = (await git.commitOf(baseSha)) ?? (await remote.fetchRevision(baseSha));
  const tips = [branch, announced].filter((tip) => tip !== undefined);
  if (tips.length === 0) throw historyTooShallow(baseRef, remote);
  const shared = await findMergeBase(repository, remote, { name: baseRef, tips });
  // Once the pull request is merged, its base branch holds the head, and would show no change.
  if (shared !== headSha) return shared;
  if (!announced) throw historyTooShallow(baseSha, remote);
  return findMergeBase(repository, remote, { name: baseRef, tips: [announced] });
}
