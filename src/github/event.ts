import type { PullRequestRefs } from '../model/change.js';
import { messageOf, UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import type { Client } from './client.js';

/** On these the job has a write token and the secrets, whoever wrote the code. */
const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run', 'issue_comment'];

export type RepositoryRef = {
  id?: number | bigint;
  full_name?: string;
  owner?: { login?: string } | null;
} | null;

export interface Pull {
  number: number;
  user?: { login: string } | null;
  head: { sha: string; ref?: string; repo?: RepositoryRef };
  base: { sha: string; ref: string; repo?: RepositoryRef };
}

export interface WorkflowRun {
  event?: string;
  head_sha: string;
  head_branch?: string | null;
  head_repository?: RepositoryRef;
  pull_requests?: Pull[];
}

/** The parts of an event's payload that are read. */
export interface Payload {
  repository?: RepositoryRef & { default_branch?: string };
  pull_request?: Pull;
  issue?: { number: number; pull_request?: unknown };
  workflow_run?: WorkflowRun;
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
  /** The commit of the run that started this one. A check about it goes there, not on the default branch. */
  runCommit?: string;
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
    return { ...(itsPull && pullSubject(itsPull, repository)), foreign: !own, runCommit: run.head_sha };
  }
  if (group) {
    return {
      refs: { headSha: group.head_sha, baseSha: group.base_sha, baseRef: group.base_ref },
      foreign: false,
    };
  }
  return { refs: name === 'push' ? pushRefs(sha, payload) : undefined, foreign: false };
}

export const isPrivileged = ({ name }: WorkflowEvent): boolean => PRIVILEGED_EVENTS.includes(name);

export function refuseForeignCode(event: WorkflowEvent, { foreign }: Subject): void {
  if (!foreign || !isPrivileged(event)) return;
  throw new UserError({
    cause: `Mutagate does not run a fork's code on the ${code(event.name)} event: its tests could take this job's write token and secrets.`,
    remedy:
      'Run it on `pull_request`. For comments on forks, use `mode: test` there, and `mode: publish` here.',
  });
}

/** What to say if GitHub refuses every write, where that is to be expected. */
export function restrictionOf({ name, payload }: WorkflowEvent, { foreign }: Subject): string | undefined {
  const author = foreign ? 'a fork' : payload.pull_request?.user?.login === 'dependabot[bot]' && 'Dependabot';
  if (!name.startsWith('pull_request') || name === 'pull_request_target' || !author) return undefined;
  return `A pull request from ${author} gets a read-only token, so the result is in the annotations and the job summary. For comments too, add a \`workflow_run\` workflow with \`mode: publish\`.`;
}

export const isSame = (a?: RepositoryRef, b?: RepositoryRef): boolean =>
  a?.id !== undefined && b?.id !== undefined
    ? a.id === b.id
    : a?.full_name !== undefined && a.full_name === b?.full_name;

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
