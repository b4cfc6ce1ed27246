import { describe, expect, it } from 'vitest';
import { TOKENS } from '../support/github/stand-in.mjs';
import { openPullRequest } from './pull-request.js';
import { FILE, numberedSource, survivors } from './reports.js';

describe('a large result', () => {
  it.each([
    [50, [50]],
    [51, [50, 1]],
    [120, [50, 50, 20]],
  ])('fills one check with %i annotations, in batches', async (size, batches) => {
    const { github, post } = await openPullRequest({ [FILE]: numberedSource(size) });
    await post(survivors(size));
    const sent = github.requests.filter(({ route }) => route.includes('check-runs'));
    expect(sent.map(({ body }) => body.output.annotations.length)).toEqual(batches);
    expect(github.checks).toMatchObject([{ status: 'completed', conclusion: 'failure' }]);
    expect(new Set(github.checks[0].annotations.map(({ start_line }) => start_line)).size).toBe(size);
  });

  it('arrives with true totals although it is far above every size limit', async () => {
    const emoji = '🙂'.repeat(35_000);
    const { github, post, lines } = await openPullRequest({
      [FILE]: `/* ${emoji} */ ${numberedSource(600)}`,
    });
    const planted = survivors(600);
    planted[0] = { ...planted[0], description: emoji, finding: { hint: emoji } };
    const { notice } = await post(planted, { details: { notices: Array(100).fill(emoji) } });
    expect(notice).toBeUndefined();
    expect(lines()).toHaveLength(10);
    expect(github.comments[0].body).toMatch(/^<!-- mutagate:v1 .*600 gaps.*590 more findings/s);
    expect(github.checks[0].summary).toContain('600 gaps');
  });
});

describe('when GitHub refuses', () => {
  it('one comment, the others are posted and that one moves to the summary', async () => {
    const { github, post, lines } = await openPullRequest();
    github.refuses = ({ line }) => line === 2;
    const { notice } = await post(survivors(3));
    expect(lines()).toEqual([1, 3]);
    expect(github.comments[0].body).toMatch(/1 more finding.*Test m2/s);
    expect(notice).toContain('422');
    await post(survivors(3));
    expect(lines()).toEqual([1, 3]);
  });

  it('the annotations, the check is still concluded', async () => {
    const { github, post } = await openPullRequest();
    github.fail(/POST .*check-runs/, { status: 422, times: 1 });
    expect((await post(survivors(1))).annotated).toBe(false);
    expect(github.checks).toMatchObject([{ conclusion: 'failure', annotations: [] }]);
  });

  it('every write, one notice names the permissions once', async () => {
    const { post } = await openPullRequest();
    const { notice, annotated } = await post(survivors(3), { token: TOKENS.readOnly });
    expect(annotated).toBe(false);
    expect(notice).toMatch(/^Could not post the check, the review, or the summary comment\./);
    expect(notice!.match(/pull-requests: write/g)).toHaveLength(1);
  });

  it('a check to a personal token, the comments still arrive', async () => {
    const { post, lines } = await openPullRequest();
    expect((await post(survivors(1), { token: TOKENS.personal })).notice).toContain('personal token');
    expect(lines()).toEqual([1]);
  });
});

describe('when GitHub fails', () => {
  it('after storing what it was sent, nothing is sent twice', async () => {
    const { github, post, lines } = await openPullRequest({ [FILE]: numberedSource(60) });
    github.fail(/reviews|POST .*issues|PATCH .*check-runs/, { status: 502, stored: true });
    const { notice } = await post(survivors(60), { maxComments: 2 });
    expect(lines()).toEqual([1, 2]);
    expect(github.comments).toMatchObject([
      { body: expect.stringContaining(github.inlineComments[1].html_url) },
    ]);
    expect(github.checks[0].annotations).toHaveLength(60);
    expect(notice).not.toContain('review');
  });

  it('to store the review, the summary holds its findings', async () => {
    const { github, post } = await openPullRequest();
    github.fail(/reviews/, { status: 502 });
    const { notice, writes } = await post(survivors(2));
    expect(writes.filter((route) => route.endsWith('reviews'))).toHaveLength(1);
    expect(notice).toContain('Could not post the review. GitHub answered 502');
    expect(github.comments[0].body).toMatch(/Test m1.*Test m2/s);
  });

  it('for a moment, reads and edits are tried again', async () => {
    const { github, post } = await openPullRequest();
    await post(survivors(1));
    github.fail(/GET .*comments/, { status: 503, times: 2 });
    github.fail(/PATCH/, { status: 503, times: 2 });
    expect((await post([])).notice).toBeUndefined();
    expect(github.inlineComments[0].body).toContain('No longer applies');
  });

  it.each([/GET .*comments/, /graphql/])('to answer %s, nothing is posted on a guess', async (route) => {
    const { github, post } = await openPullRequest();
    await post(survivors(1), { token: TOKENS.app });
    github.fail(route, { status: 500 });
    expect((await post(survivors(1), { token: TOKENS.app })).writes).toEqual(['POST /check-runs']);
  });

  it('to answer at all, publishing ends', async () => {
    const { github, post } = await openPullRequest();
    github.fail(/./);
    expect((await post(survivors(1), { requestMs: 50 })).notice).toContain('GitHub did not answer');
  });
});

it("knows the workflow's own comments on a server that refuses GraphQL", async () => {
  const { github, post } = await openPullRequest();
  github.fail(/graphql/, { status: 404 });
  await post(survivors(1));
  expect(await post(survivors(1))).toEqual({ annotated: true, writes: ['POST /check-runs'] });
});
