import { expect, it } from 'vitest';
import { isPrivileged, isSame, restrictionOf, subjectOf, type Payload } from '../../src/github/event.js';
import { scripted } from './support.js';

const repository = { id: 1, default_branch: 'main' };
const pull = {
  number: 7,
  head: { sha: 'h', repo: repository },
  base: { sha: 'b', ref: 'main', repo: repository },
};
const OF_PULL = { refs: { headSha: 'h', baseSha: 'b', baseRef: 'main' }, pullNumber: 7, foreign: false };
const runOf = (own: object, head_repository = { id: 1 }) => ({
  workflow_run: { head_sha: 'h', head_repository, pull_requests: [{ ...pull, ...own }] },
});
const WHOLE_BRANCH = { refs: { headSha: 's', baseSha: 'refs/remotes/origin/main', baseRef: 'main' } };

it.each([
  ['pull_request', { pull_request: { ...pull, base: { sha: 'b', ref: 'main' } } }, OF_PULL],
  ['workflow_run', runOf({}), { ...OF_PULL, runCommit: 'h' }],
  ['workflow_run', runOf({ head: { sha: 'newer' } }), { runCommit: 'h' }],
  ['workflow_run', runOf({ base: { repo: { id: 2 } } }), { runCommit: 'h' }],
  ['workflow_run', runOf({}, { id: 2 }), { runCommit: 'h', foreign: true }],
  [
    'merge_group',
    { merge_group: { head_sha: 'h', base_sha: 'b', base_ref: 'main' } },
    { refs: OF_PULL.refs },
  ],
  ['push', { ref: 'refs/heads/main', before: '0000' }, WHOLE_BRANCH],
  ['push', { ref: 'refs/heads/main' }, WHOLE_BRANCH],
  ['push', { ref: 'refs/heads/main', before: '0b' }, { refs: { ...WHOLE_BRANCH.refs, baseSha: '0b' } }],
  ['push', { repository: undefined }, {}],
  ['issue_comment', { issue: { number: 7 } }, {}],
  ['schedule', {}, {}],
])('finds the subject of %s with %j', async (name, payload: Payload, subject) => {
  expect(await subjectOf({ name, sha: 's', payload: { repository, ...payload } })).toEqual({
    foreign: false,
    ...subject,
  });
});

it('asks GitHub about the pull request of a comment, which takes a token', async () => {
  const event = { name: 'issue_comment', sha: 's', payload: { issue: { number: 7, pull_request: {} } } };
  const { client } = await scripted({ 'GET /pulls/7': [pull] });
  expect(await subjectOf(event, client)).toEqual(OF_PULL);
  await expect(subjectOf(event)).rejects.toThrow(
    /7 comes from a fork: there is no token\nTo fix: Give the job/,
  );
  expect(isPrivileged(event)).toBe(true);
});

it.each([
  [{ id: 1, full_name: 'a/b' }, { id: 2, full_name: 'a/b' }, false],
  [{ id: 1, full_name: 'a/b' }, { full_name: 'a/b' }, true],
  [{ full_name: 'a/b' }, { id: 1, full_name: 'a/b' }, true],
  [{ id: 1, full_name: 'a/b' }, null, false],
  [null, null, false],
])('tells whether %j is the repository %j', (a, b, expected) => {
  expect(isSame(a, b)).toBe(expected);
});

it.each([
  ['pull_request', true, undefined, 'a fork'],
  ['pull_request_review', false, { login: 'dependabot[bot]' }, 'Dependabot'],
  ['pull_request', false, { login: 'maintainer' }, undefined],
  ['pull_request', false, null, undefined],
  ['pull_request_target', true, undefined, undefined],
  ['workflow_run', true, undefined, undefined],
])('expects a read-only token on %s, foreign: %s, by %j, for %s', (name, foreign, user, author) => {
  const restriction = restrictionOf(
    { name, sha: 's', payload: { pull_request: { ...pull, user } } },
    { foreign },
  );
  expect(restriction).toEqual(author && expect.stringContaining(`from ${author} gets a read-only token`));
});
