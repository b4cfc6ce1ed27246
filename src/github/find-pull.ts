import type { Client } from './client.js';
import { isSame, type Payload, type Pull, type WorkflowRun } from './event.js';
import { statusOf } from './faults.js';

const PAGE = { per_page: 100 };

/**
 * The pull request that a workflow run was for. A fork's run lists none, and its report is not asked: that could name
 * anyone's. Any branch can hold any commit, so the repository and the branch must match too.
 */
export async function findPull(
  client: Client,
  run: WorkflowRun,
  repository: Payload['repository'],
): Promise<number | undefined> {
  if (run.event !== undefined && !run.event.startsWith('pull_request')) return undefined;
  const { octokit } = client;
  const owner = run.head_repository?.owner?.login ?? run.head_repository?.full_name?.split('/')[0];
  const head = owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined;
  const sources: (() => Promise<(Pull & { state: string })[]>)[] = [
    () => octokit.paginate(octokit.rest.pulls.list, { ...client.repository, state: 'open', head, ...PAGE }),
    () =>
      octokit.paginate(octokit.rest.repos.listPullRequestsAssociatedWithCommit, {
        ...client.repository,
        commit_sha: run.head_sha,
        ...PAGE,
      }),
  ];
  for (const list of sources) {
    const pulls = (await list().catch(noneIfUnknown)).filter(
      ({ state, head: from, base }) =>
        state !== 'closed' &&
        isSame(from.repo, run.head_repository) &&
        (!base.repo || !repository || isSame(base.repo, repository)) &&
        (run.head_branch ? from.ref === run.head_branch : from.sha === run.head_sha),
    );
    // One branch may be offered to several bases, and the run does not say for which it was.
    const found = pulls.find(({ base }) => base.ref === repository?.default_branch) ?? pulls[0];
    if (found) return found.number;
  }
  return undefined;
}

function noneIfUnknown(error: unknown): [] {
  if (statusOf(error) === 404 || statusOf(error) === 422) return [];
  throw error;
}
