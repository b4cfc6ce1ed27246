import { describe, expect, it } from 'vitest';
import { TOKENS } from '../support/github/stand-in.mjs';
import { pullRequestToPublishOn } from './publishing.js';
import { openPullRequest } from './pull-request.js';
import { FILE, killingTest, numberedSource, onLine, survivors, TEST_FILE } from './reports.js';

const withToken = (token: string) => ({ inputs: { 'github-token': token } });
const SECONDARY = 'You have exceeded a secondary rate limit.';

describe('a large result', () => {
  it.each([
    [50, [50]],
    [51, [50, 1]],
    [120, [50, 50, 20]],
  ])('fills one check with %i annotations, in batches', async (size, batches) => {
    const { github, publish } = await pullRequestToPublishOn({ [FILE]: numberedSource(size) });
    await publish(survivors(size));
    const sent = github.requests.filter(({ route }) => route.includes('check-runs'));
    expect(sent.map(({ body }) => body.output.annotations.length)).toEqual(batches);
    expect(github.checks).toMatchObject([{ status: 'completed', conclusion: 'failure' }]);
    expect(new Set(github.checks[0].annotations.map(({ start_line }) => start_line)).size).toBe(size);
  });

  it('arrives with true totals although it is far above every size limit', async () => {
    const emoji = '🙂'.repeat(35_000);
    const { github, publish, lines } = await pullRequestToPublishOn({
      [FILE]: `/* ${emoji} */ ${numberedSource(600)}`,
    });
    const planted = survivors(600);
    planted[0] = {
      ...planted[0],
      description: emoji,
      finding: { hint: emoji, ignoreComment: emoji, cause: 'likely-equivalent' },
    };
    planted[1] = { ...planted[1], description: emoji, replacement: emoji, finding: { hint: emoji } };
    const job = await publish(planted, {
      details: { notices: Array.from({ length: 60 }, (_, at) => at + emoji) },
    });
    expect(job.notices).toEqual([]);
    expect(lines()).toHaveLength(10);
    expect(github.comments[0].body).toMatch(/^<!-- mutagate:v1 .*600 gaps.*590 more findings/s);
    expect(github.checks[0].summary).toContain('600 gaps');
    expect(Buffer.byteLength(job.summary)).toBeLessThan(2 ** 20);
  });
});

describe('a large pull request', () => {
  it('with more files than GitHub lists, has the findings beyond them in the summary', async () => {
    const filler = Object.fromEntries(Array.from({ length: 3000 }, (_, at) => [`t/${at}.txt`, 'x\n']));
    const sources = { [FILE]: numberedSource(3), 'z/last.js': numberedSource(3) };
    const { github, publish } = await pullRequestToPublishOn(sources, filler);
    const job = await publish([onLine(1), onLine(2, { file: 'z/last.js' })]);
    expect(job.notices).toEqual([]);
    expect(github.inlineComments).toMatchObject([{ path: FILE }]);
    expect(github.comments[0].body).toMatch(/1 more finding.*z\/last.js.*Test m2/s);

    github.requests.length = 0;
    await publish([onLine(1)]);
    expect(github.requests.filter(({ route }) => route.endsWith('/files'))).toHaveLength(1);
  });

  it("with hundreds of comments, finds its own and edits no person's", async () => {
    const { github, publish } = await pullRequestToPublishOn();
    const person = { login: 'reviewer', type: 'User' };
    const chat = (body: string) => {
      for (let at = 0; at < 130; at++) {
        github.addComment({ user: person, body });
        github.addInlineComment({ user: person, body, path: FILE, line: 1 });
      }
    };
    const pasted = '<!-- mutagate:v1 {"kind":"summary","check":"Mutagate"} -->\nPasted';
    const pastedInline =
      '<!-- mutagate:v1 {"kind":"finding","check":"Mutagate","state":"open","mutants":["m1"]} -->\nPasted';
    chat(pasted);
    chat(pastedInline);
    await publish(survivors(2));
    github.resolved.add(github.inlineComments.at(-1).id);
    const job = await publish([onLine(1, { status: 'Killed' }), onLine(2, { status: 'Killed' })]);
    expect(job.writes).toEqual([
      'POST /check-runs',
      'PATCH /pulls/comments/{comment_id}',
      'PATCH /issues/comments/{comment_id}',
    ]);
    const theirs = [...github.comments, ...github.inlineComments].filter(({ user }) => user === person);
    expect(new Set(theirs.map(({ body }) => body))).toEqual(new Set([pasted, pastedInline]));
  });
});

describe('a thread that a person has resolved', () => {
  it('is neither edited nor raised again, frees its place, and still counts for the gate', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn();
    const inputs = { 'max-comments': 1 };
    await publish(survivors(2), { inputs });
    const [{ id, body }] = github.inlineComments;
    github.resolved.add(id);
    expect((await publish(survivors(2), { inputs })).outputs).toMatchObject({
      outcome: 'fail',
      survived: '2',
    });
    expect(lines()).toEqual([1, 2]);
    await publish([onLine(1, { status: 'Killed' })], { inputs });
    await publish([onLine(3), onLine(1, { joins: 'm3' })], { inputs });
    expect(lines()).toEqual([1, 2]);
    expect(github.inlineComments[0].body).toBe(body);
  });

  it('after it said "Fixed", does not hide that the gap is back', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn();
    await publish(survivors(1));
    await publish([onLine(1, { status: 'Killed' })]);
    github.resolved.add(github.inlineComments[0].id);
    await publish(survivors(1));
    expect(lines()).toEqual([1, 1]);
  });

  it('with a suggestion, is not suggested again', async () => {
    const suite = "it('adds', () => a());\n";
    const { github, publish } = await pullRequestToPublishOn(
      { [FILE]: numberedSource(3) },
      { [TEST_FILE]: suite },
    );
    const planted = (title: string) => [
      onLine(1, { finding: { tests: [killingTest(suite, `${suite}it('${title}', () => b());\n`, 'm1')] } }),
    ];
    await publish(planted('is new'));
    expect(github.inlineComments).toMatchObject([{ path: FILE }, { path: TEST_FILE }]);
    github.resolved.add(github.inlineComments[1].id);
    await publish(planted('has another title'));
    expect(github.inlineComments).toHaveLength(2);
    expect(github.inlineComments[0].body).not.toContain('commit the suggestion');
  });
});

it('posts only the check, on the tested commit, once the head has moved', async () => {
  const { origin, github, report, publishFiles } = await pullRequestToPublishOn();
  const [payload, files, head] = [
    { pull_request: github.pullRequest() },
    { 'reports/report.json': report(survivors(1)) },
    origin.head,
  ];
  origin.push({ 'README.md': 'Hello\n' });
  const job = await publishFiles(files, { payload });
  expect(job).toMatchObject({
    exitCode: 1,
    writes: ['POST /check-runs'],
    notices: [expect.stringContaining('newer commit')],
  });
  expect(github.checks).toMatchObject([{ head_sha: head }]);
});

describe('when GitHub refuses', () => {
  it('one comment, the others are posted and that one moves to the summary', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn();
    github.refuses = ({ line }) => line === 2;
    const { notices } = await publish(survivors(3));
    expect(lines()).toEqual([1, 3]);
    expect(github.comments[0].body).toMatch(/1 more finding.*Test m2/s);
    expect(notices).toEqual([expect.stringContaining('422')]);
    await publish(survivors(3));
    expect(lines()).toEqual([1, 3]);
  });

  it('the annotations, the check is still concluded and they go to the log', async () => {
    const { github, publish } = await pullRequestToPublishOn();
    github.fail(/POST .*check-runs/, { status: 422, times: 1 });
    expect((await publish(survivors(1))).commands[0]).toMatch(/^::warning /);
    expect(github.checks).toMatchObject([{ conclusion: 'failure', annotations: [] }]);
  });

  it('every write, one notice names the permissions once', async () => {
    const { publish } = await pullRequestToPublishOn();
    const { notices } = await publish(survivors(3), withToken(TOKENS.readOnly));
    expect(notices).toEqual([
      expect.stringMatching(/Could not post the check, the review, or the summary comment\./),
    ]);
    expect(notices[0].match(/pull-requests: write/g)).toHaveLength(1);
  });

  it.each([TOKENS.personal, TOKENS.noChecks])('a check to the %s, it gets a commit status', async (token) => {
    const { origin, github, publish, lines } = await pullRequestToPublishOn();
    const job = await publish(survivors(1), withToken(token));
    expect(job).toMatchObject({ exitCode: 1, notices: [] });
    expect(lines()).toEqual([1]);
    await publish([onLine(1, { status: 'Killed' })], withToken(token));
    const status = {
      sha: origin.head,
      context: 'Mutagate',
      target_url: expect.stringMatching(/example.com.*\/runs\/7$/),
    };
    expect(github.statuses).toMatchObject([
      { ...status, state: 'failure', description: 'Score 0%, 1 gap in the tests' },
      { ...status, state: 'success' },
    ]);
  });
});

describe('a rate limit', () => {
  const gapsAfterLimits = ({ requests }) =>
    requests.flatMap(({ status, time, route }, at) =>
      [403, 429].includes(status) && route !== 'GET /user' && requests[at + 1]
        ? requests[at + 1].time - time
        : [],
    );

  it('is waited out as told, after a review that was stored in spite of a 502', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn({ [FILE]: numberedSource(90) });
    github.fail(/reviews/, { status: 502, stored: true, times: 1 });
    github.fail(/POST .*issues/, {
      status: 403,
      message: SECONDARY,
      headers: { 'retry-after': '1' },
      times: 1,
    });
    const reset = String(Math.floor(Date.now() / 1000));
    const date = new Date((Number(reset) - 1) * 1000).toUTCString();
    github.fail(/check-runs$/, {
      status: 429,
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': reset, date },
      times: 1,
    });
    expect(await publish(survivors(90))).toMatchObject({ exitCode: 1, notices: [] });
    expect(lines()).toHaveLength(10);
    expect(
      [github.reviews, github.comments, github.checks, github.statuses].map(({ length }) => length),
    ).toEqual([1, 1, 1, 0]);
    expect(gapsAfterLimits(github).map((gap) => gap >= 1000)).toEqual([true, true]);
  });

  it('that never lifts is given up on, and the summary holds the findings', async () => {
    const { github, publish } = await pullRequestToPublishOn();
    github.fail(/reviews/, { status: 403, message: SECONDARY, headers: { 'retry-after': '0' } });
    const job = await publish(survivors(2));
    expect(job.writes.filter((route) => route.endsWith('reviews'))).toHaveLength(4);
    expect(job.notices).toEqual([expect.stringMatching(/Could not post the review.*rate limit/)]);
    expect(job.notices[0]).not.toContain('permissions');
    expect(github.comments[0].body).toMatch(/Test m1.*Test m2/s);
  });

  it('of an hour ends posting at once, and the gate stands', async () => {
    const { github, publish } = await pullRequestToPublishOn();
    github.fail(/./, { status: 403, message: SECONDARY, headers: { 'retry-after': '3600' } });
    const job = await publish(survivors(1), { inputs: { threshold: 0 } });
    expect(job).toMatchObject({ exitCode: 0, summary: expect.stringContaining('Test m1') });
    expect(github.requests).toHaveLength(1);
  });
});

describe('when GitHub fails', () => {
  it('after storing what it was sent, nothing is sent twice', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn({ [FILE]: numberedSource(60) });
    github.fail(/reviews|POST .*issues|(POST|PATCH) .*check-runs/, { status: 502, stored: true });
    const { notices } = await publish(survivors(60), { inputs: { 'max-comments': 2 } });
    expect(lines()).toEqual([1, 2]);
    expect(github.comments).toMatchObject([
      { body: expect.stringContaining(github.inlineComments[1].html_url) },
    ]);
    expect(github.checks.map(({ annotations }) => annotations.length)).toEqual([60]);
    expect(notices).toEqual([]);
  });

  it('before storing it, it is sent again', async () => {
    const { github, publish, lines } = await pullRequestToPublishOn({ [FILE]: numberedSource(60) });
    for (const route of [/reviews/, /POST .*issues/, /POST .*check-runs/, /PATCH .*check-runs/])
      github.fail(route, { status: 502, times: 1 });
    expect((await publish(survivors(60), { inputs: { 'max-comments': 2 } })).notices).toEqual([]);
    expect(lines()).toEqual([1, 2]);
    expect(github.comments).toHaveLength(1);
    expect(github.checks.map(({ annotations }) => annotations.length)).toEqual([60]);
  });
});

// With less patience than the action has, so that these need not wait.
describe('when GitHub keeps failing', () => {
  it('to store the review, the summary holds its findings', async () => {
    const { github, post } = await openPullRequest();
    github.fail(/reviews/, { status: 502 });
    const { notice, writes } = await post(survivors(2));
    expect(writes.filter((route) => route.endsWith('reviews'))).toHaveLength(3);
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
