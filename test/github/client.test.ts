import { describe, expect, it } from 'vitest';
import { findPull } from '../../src/github/find-pull.js';
import { whoAmI } from '../../src/github/identity.js';
import { resolvedThreads } from '../../src/github/resolved-threads.js';
import { Fault, scripted } from './support.js';

const GRAPHQL = 'POST /graphql';
const DOWN = new Fault(502);
const LIMITED = new Fault(429, { 'retry-after': '0' });

describe('a call', () => {
  it.each([
    ['GET /a', DOWN, 3],
    [GRAPHQL, DOWN, 3],
    ['POST /statuses/a', DOWN, 3],
    ['PATCH /issues/comments/1', DOWN, 3],
    ['POST /pulls/1/comments/1/replies', DOWN, 1],
    ['PATCH /check-runs/1', DOWN, 1],
    ['GET /a', new Fault(403), 1],
    ['POST /a', LIMITED, 4],
  ])('%s that meets %j is made %i times', async (route, fault, times) => {
    const { client, requests } = await scripted({ [route]: [fault] });
    await expect(client.octokit.request(route)).rejects.toMatchObject({ status: fault.status });
    expect(requests).toHaveLength(times);
  });

  it('goes on after a short rate limit, and no call is made during a long one', async () => {
    const { client, requests } = await scripted({
      'GET /a': [
        new Fault(429, { 'retry-after': '0.01' }),
        'fine',
        new Fault(429, { 'retry-after': '3600' }),
      ],
    });
    expect((await client.octokit.request('GET /a')).data).toBe('fine');
    for (const route of ['GET /a', 'GET /b'])
      await expect(client.octokit.request(route)).rejects.toMatchObject({ status: 429 });
    expect(requests).toHaveLength(3);
  });

  it('is not made, or waited for, past the time for all calls', async () => {
    const late = await scripted({ 'GET /a': ['fine'] }, { totalMs: 0 });
    await expect(late.client.octokit.request('GET /a')).rejects.toThrow(
      'The time for calls to GitHub is used up',
    );
    const slow = await scripted({ 'GET /a': [DOWN, 'fine'] }, { retryMs: [60_000] });
    await expect(slow.client.octokit.request('GET /a')).rejects.toMatchObject({ status: 502 });
  });
});

describe("the token's account", () => {
  const viewer = (login: string) => ({ data: { viewer: { login } } });

  it.each([
    [{ login: 'maintainer' }, DOWN, 'maintainer'],
    [new Fault(403), viewer('an-app'), 'an-app[bot]'],
    [new Fault(403), viewer('an-app[bot]'), 'an-app[bot]'],
    [new Fault(403), { data: null, errors: [{ type: 'FORBIDDEN' }] }, 'github-actions[bot]'],
    [new Fault(403), { data: {} }, 'github-actions[bot]'],
    [new Fault(403), new Fault(404), 'github-actions[bot]'],
  ])('after %j and %j is %s', async (user, graphql, login) => {
    const { client } = await scripted({ 'GET /user': [user], [GRAPHQL]: [graphql] });
    expect(await whoAmI(client)).toBe(login);
  });

  it.each([
    [DOWN, viewer('a')],
    [LIMITED, viewer('a')],
    [new Fault(403), DOWN],
    [new Fault(403), { errors: [{}, { type: 'RATE_LIMITED' }] }],
  ])('is not guessed after %j and %j', async (user, graphql) => {
    const { client } = await scripted({ 'GET /user': [user], [GRAPHQL]: [graphql] });
    await expect(whoAmI(client)).rejects.toThrow(/^No$|rate limit/);
  });
});

it('reads resolved threads page by page, and keeps what it has when a page fails', async () => {
  const thread = (id: number, isResolved = true) => ({
    isResolved,
    comments: { nodes: [{ fullDatabaseId: `${id}` }] },
  });
  const page = (hasNextPage: boolean, ...nodes: unknown[]) => ({
    data: {
      repository: { pullRequest: { reviewThreads: { nodes, pageInfo: { hasNextPage, endCursor: 'c' } } } },
    },
  });
  const first = page(true, thread(1), null, thread(2, false));
  const { client, bodies } = await scripted({ [GRAPHQL]: [first, page(false, thread(3)), first, DOWN] });
  expect(await resolvedThreads(client, 7)).toEqual(new Set([1, 3]));
  expect(bodies(GRAPHQL).map(({ variables }) => variables)).toEqual(
    [undefined, 'c'].map((after) => ({ owner: 'example', repo: 'shop', number: 7, after })),
  );
  expect(await resolvedThreads(client, 7)).toEqual(new Set([1]));
});

describe("a workflow run's pull request", () => {
  const repository = { id: 1, default_branch: 'main' };
  const fork = { id: 2, full_name: 'contributor/shop' };
  const RUN = { event: 'pull_request', head_sha: 'h', head_branch: 'topic', head_repository: fork };
  const pull = (number: number, head = {}, base = {}, state = 'open') => ({
    number,
    state,
    head: { repo: fork, ref: 'topic', sha: 'h', ...head },
    base: { repo: repository, ref: 'main', ...base },
  });

  it.each([
    ['is the one on its branch', {}, [pull(1, { ref: 'other' }), pull(2, { sha: 'newer' })], 2],
    [
      'is the one with its commit, if it has no branch',
      { head_branch: null },
      [pull(1, { sha: 'x' }), pull(2)],
      2,
    ],
    ['is rather one for the default branch', {}, [pull(1, {}, { ref: 'old' }), pull(2)], 2],
    ['may be for another branch', { event: undefined }, [pull(1, {}, { ref: 'old', repo: null })], 1],
    ['is not from another fork', {}, [pull(1, { repo: { id: 3 } })], undefined],
    ['is not for another repository', {}, [pull(1, {}, { repo: { id: 3 } })], undefined],
    ['is not closed', {}, [pull(1, {}, {}, 'closed')], undefined],
    ['is none for a push', { event: 'push' }, [pull(1)], undefined],
  ])('%s', async (_, run, pulls, number) => {
    const { client } = await scripted({ 'GET /pulls': [pulls] });
    expect(await findPull(client, { ...RUN, ...run }, repository)).toBe(number);
  });

  it('is looked for by its commit next, but not after an outage', async () => {
    const { client, requests } = await scripted({
      'GET /pulls': [new Fault(422), DOWN],
      'GET /commits/h/pulls': [[pull(4)]],
    });
    expect(await findPull(client, RUN, undefined)).toBe(4);
    expect(requests[0].query).toEqual({ state: 'open', head: 'contributor:topic', per_page: '100' });
    await expect(findPull(client, RUN, repository)).rejects.toMatchObject({ status: 502 });
  });
});
