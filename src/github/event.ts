import type { PullRequestRefs } from '../model/change.js';
import { messageOf, UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import type { Client } from './client.js';

/** On these the job has a write token and the secrets, whoever wrote the code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment'];

type RepositoryRef = { id?: number | bigint } | null;

interface Pull {
  number: number;
  head: { sha: string; repo?: RepositoryRef };
  base: { sha: string; ref: string; repo?: RepositoryRef };
}

/** The parts of an event's payload that are read. */
export interface Payload {
  repository?: RepositoryRef & { default_branch?: string };
  pull_request?: Pull;
  issue?: { number: number; pull_request?: unknown };
  workflow_run?: { head_sha: string; head_repository?: RepositoryRef; pull_requests?: Pull[] };
  merge_group?: { head_sha: string; base_sha: string; base_ref: string };
  ref?: string;
  before?: string;
}

export interface WorkflowEvent {
  name: string;
  sha: string;
  payload: Payload;
}

/** What an event asks to have tested. */
export interface Subject {
  /** Absent when the event names no change: the settings then decide, as on a laptop. */
  refs?: PullRequestRefs;
  pullNumber?: number;
  /** Whether the code is not known to be this repository's own. */
  foreign: boolean;
  /** A fork's commit with no known pull request. The failed check goes there, not on the default branch. */
  refusedCommit?: string;
}

export async function subjectOf({ name, sha, payload }: WorkflowEvent, client?: Client): Promise<Subject> {
  const { pull_request: pull, issue, workflow_run: run, merge_group: group, repository } = payload;
  if (pull) return pullSubject(pull, repository);
  if (issue?.pull_request) return pullSubject(await fetchPull(issue.number, client), repository);
  if (run) {
    const own = isSame(run.head_repository, repository);
    const itsPull = run.pull_requests?.find(
      ({ head, base }) => own && head.sha === run.head_sha && isSame(base.repo, repository),
    );
    return itsPull
      ? pullSubject(itsPull, repository)
      : { foreign: !own, refusedCommit: own ? undefined : run.head_sha };
  }
  if (group) {
    return {
      refs: { headSha: group.head_sha, baseSha: group.base_sha, baseRef: group.base_ref },
      foreign: false,
    };
  }
  return { refs: name === 'push' ? pushRefs(sha, payload) : undefined, foreign: false };
}

export function refuseForeignCode(event: WorkflowEvent, { foreign }: Subject): void {
  if (!foreign || !PRIVILEGED_EVENTS.includes(event.name)) return;
  throw new UserError({
    cause: `Mutagate does not run a fork's code on the ${code(event.name)} event: its tests could take this job's write token and secrets.`,
    remedy: 'Run it on `pull_request`. A fork then gets annotations, the job summary and the exit code.',
  });
}

const isSame = (a?: RepositoryRef, b?: RepositoryRef): boolean => a?.id !== undefined && a.id === b?.id;

const pullSubject = ({ number, head, base }: Pull, repository?: RepositoryRef): Subject => ({
  refs: { headSha: head.sha, baseSha: base.sha, baseRef: base.ref },
  pullNumber: number,
  foreign: !isSame(head.repo, base.repo ?? repository),
});

async function fetchPull(number: number, client?: Client): Promise<Pull> {
  try {
    if (!client) throw new Error('there is no token');
    return (await client.octokit.rest.pulls.get({ ...client.repository, pull_number: number })).data;
  } catch (error) {
    throw new UserError({
      cause: `Cannot tell whether pull request ${number} comes from a fork: ${messageOf(error)}`,
      remedy: 'Give the job the permission `pull-requests: write`, or run it on `pull_request`.',
    });
  }
}

/** A branch is judged whole, as its pull request would be: else a harmless last push would turn its check green. */
function pushRefs(headSha: string, { ref, before = '', repository }: Payload): PullRequestRefs | undefined {
  const baseRef = repository?.default_branch;
  if (baseRef === undefined) return undefined;
  const advancesDefault = ref === `refs/heads/${baseRef}` && /[^0]/.test(before);
  return { headSha, baseRef, baseSha: advancesDefault ? before : `refs/remotes/origin/${baseRef}` };
}
