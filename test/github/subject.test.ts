import { describe, expect, it } from 'vitest';
import { refuseForeignCode, subjectOf, type Payload } from '../../src/github/event.js';
import { openPullRequest } from './pull-request.js';

const repository = { id: 1, default_branch: 'main' };
const pullFrom = (repo) => ({
  number: 7,
  head: { sha: 'h', repo },
  base: { sha: 'b', ref: 'main', repo: repository },
});

async function admit(name: string, payload: Payload, client?) {
  const event = { name, sha: 's', payload: { repository, ...payload } };
  const subject = await subjectOf(event, client);
  refuseForeignCode(event, subject);
  return subject;
}

describe("a fork's code", () => {
  it.each([
    ['pull_request_target', { pull_request: pullFrom({ id: 2 }) }],
    ['pull_request_target', { pull_request: pullFrom(null) }],
    ['workflow_run', { workflow_run: { head_sha: 'h', head_repository: { id: 2 }, pull_requests: [] } }],
    [
      'workflow_run',
      { workflow_run: { head_sha: 'h', head_repository: { id: 2 }, pull_requests: [pullFrom(repository)] } },
    ],
  ])('is refused on %s', async (name, payload) => {
    await expect(admit(name, payload)).rejects.toThrow(/fork's code.*To fix: Run it on `pull_request`/s);
  });

  it('is refused on issue_comment, also when GitHub does not say whose it is', async () => {
    const { github, clientFor } = await openPullRequest();
    const payload = { issue: { number: 1, pull_request: {} } };
    expect(await admit('issue_comment', payload, clientFor())).toMatchObject({ pullNumber: 1 });
    github.fromFork = true;
    await expect(admit('issue_comment', payload, clientFor())).rejects.toThrow("fork's code");
    github.fail(/GET/, { status: 500 });
    await expect(admit('issue_comment', payload, clientFor())).rejects.toThrow('Cannot tell whether');
  });

  it('fails the check of its own commit on workflow_run', async () => {
    const payload = { repository, workflow_run: { head_sha: 'h', head_repository: { id: 2 } } };
    expect((await subjectOf({ name: 'workflow_run', sha: 's', payload })).runCommit).toBe('h');
  });

  it('runs on pull_request', async () => {
    expect(await admit('pull_request', { pull_request: pullFrom({ id: 2 }) })).toMatchObject({
      pullNumber: 7,
    });
  });
});

it.each([
  ['pull_request_target', { pull_request: pullFrom(repository) }, 7, { headSha: 'h', baseSha: 'b' }],
  [
    'workflow_run',
    { workflow_run: { head_sha: 'h', head_repository: repository, pull_requests: [pullFrom(repository)] } },
    7,
    { headSha: 'h' },
  ],
  [
    'merge_group',
    { merge_group: { head_sha: 'h', base_sha: 'b', base_ref: 'main' } },
    undefined,
    { headSha: 'h', baseSha: 'b' },
  ],
  ['push', { ref: 'refs/heads/main', before: 'b' }, undefined, { headSha: 's', baseSha: 'b' }],
  ['push', { ref: 'refs/heads/topic', before: 'b' }, undefined, { baseSha: 'refs/remotes/origin/main' }],
])("finds the change of the repository's own %s", async (name, payload, pullNumber, refs) => {
  const subject = await admit(name, payload);
  expect(subject.refs).toMatchObject(refs);
  expect(subject.pullNumber).toBe(pullNumber);
});
