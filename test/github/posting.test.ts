import { describe, expect, it } from 'vitest';
import { Failures } from '../../src/github/failures.js';
import { withMarker } from '../../src/github/marker.js';
import { publish } from '../../src/github/publish.js';
import type { Result } from '../../src/github/result.js';
import {
  FILE,
  killingTest,
  numberedSource,
  onLine,
  reportOf,
  survivors,
  TEST_FILE,
  type Planted,
} from './reports.js';
import { Fault, scripted, type Script } from './support.js';

const HEAD = 'a'.repeat(40);
const [CHECK, UPDATE, STATUS] = ['POST /check-runs', 'PATCH /check-runs/5', `POST /statuses/${HEAD}`];
const [LIST, REVIEW, INLINE] = ['GET /pulls/1/comments', 'POST /pulls/1/reviews', 'POST /pulls/1/comments'];
const [SUMMARIES, SUMMARY] = ['GET /issues/1/comments', 'POST /issues/1/comments'];
const [EDIT, EDIT_SUMMARY] = ['PATCH /pulls/comments/9', 'PATCH /issues/comments/9'];
const [DOWN, REFUSED, INVALID] = [502, 403, 422].map((status) => new Fault(status));

const resultOf = (planted: Planted[]): Result => ({
  report: reportOf({ [FILE]: numberedSource(120) }, planted),
  reportPath: '',
});
const PROBLEM: Result = { problem: { cause: 'It broke.', remedy: 'Mend it.' }, exitCode: 2 };
const KILLED = resultOf([onLine(1, { status: 'Killed' })]);

async function post(result: Result, script: Script = {}, pullNumber?: number) {
  const server = await scripted({
    'GET /user': [{ login: 'me' }],
    'GET /pulls/1': [{ head: { sha: HEAD } }],
    'GET /pulls/1/files': [[{ filename: FILE, patch: '@@ -0,0 +1,2 @@\n+a\n+b' }]],
    ...Object.fromEntries([LIST, SUMMARIES].map((route) => [route, [[]]])),
    ...Object.fromEntries(
      [CHECK, UPDATE, STATUS, REVIEW, INLINE, SUMMARY, EDIT, EDIT_SUMMARY].map((route) => [
        route,
        [{ id: 5 }],
      ]),
    ),
    ...script,
  });
  const failures = new Failures();
  const to = {
    checkName: 'Gate',
    maxComments: 10,
    commit: HEAD,
    pullNumber,
    repositoryUrl: 'REPO',
    runUrl: 'RUN',
  };
  const annotated = await publish(server.client, result, to, failures);
  const writes = server.requests.map(({ route }) => route).filter((route) => !/^GET|graphql/.test(route));
  return { ...server, annotated, writes, notice: failures.notice() };
}

describe('the check', () => {
  it('is concluded as it is created, with its findings', async () => {
    const { bodies, ...posted } = await post(resultOf([onLine(2)]));
    expect(posted).toMatchObject({ annotated: true, writes: [CHECK], notice: undefined });
    const [{ output, ...check }] = bodies(CHECK);
    expect(check).toMatchObject({ name: 'Gate', head_sha: HEAD, status: 'completed', conclusion: 'failure' });
    expect(output.summary).toContain(`REPO/blob/${HEAD}/src/a.js#L2`);
    expect(output.annotations).toMatchObject([
      {
        path: FILE,
        start_line: 2,
        end_line: 2,
        annotation_level: 'warning',
        message: 'Test m2.\n- use(v2_);\n+ use(0);',
      },
    ]);
  });

  it('passes with the gate, and fails for a run that has no report', async () => {
    expect((await post(KILLED)).bodies(CHECK)).toMatchObject([{ conclusion: 'success' }]);
    const output = { title: 'Could not run', summary: expect.stringContaining('Mend it.'), annotations: [] };
    expect((await post(PROBLEM)).bodies(CHECK)).toMatchObject([{ conclusion: 'failure', output }]);
  });

  it.each([
    [50, [1, 51, 51]],
    [100, [1, 51]],
  ])(
    'gets its annotations 50 at a time, and again only if it has %i after a fault',
    async (annotations_count, firsts) => {
      const script = { [UPDATE]: [DOWN, {}], 'GET /check-runs/5': [{ output: { annotations_count } }] };
      const { bodies, notice } = await post(resultOf(survivors(100)), script);
      const batches = [...bodies(CHECK), ...bodies(UPDATE)].map(({ output }) => output.annotations);
      expect(batches.map((batch) => [batch[0].start_line, batch.length])).toEqual(
        firsts.map((line) => [line, 50]),
      );
      expect(notice).toBeUndefined();
    },
  );

  it('goes without annotations that GitHub refuses', async () => {
    const { bodies, annotated, notice } = await post(resultOf(survivors(1)), {
      [CHECK]: [INVALID, { id: 5 }],
    });
    expect(bodies(CHECK).map(({ output }) => output.annotations.length)).toEqual([1, 0]);
    expect([annotated, notice]).toEqual([false, expect.stringContaining("the check's annotations.")]);
  });

  it("is created again after a fault, though another run's is there", async () => {
    const listing = `GET /commits/${HEAD}/check-runs`;
    const others = { check_runs: [{ id: 4, external_id: 'other' }] };
    const { writes, sent } = await post(KILLED, {
      [CHECK]: [DOWN, DOWN, { id: 5 }],
      [listing]: [DOWN, others],
    });
    expect(writes).toEqual([CHECK, CHECK, CHECK]);
    expect(sent(listing)).toMatchObject(Array(2).fill({ query: { check_name: 'Gate' } }));
  });

  it.each([
    [KILLED, 'success'],
    [PROBLEM, 'failure'],
    [resultOf(survivors(1)), 'failure'],
  ])('is replaced by a status if it is refused', async (result, state) => {
    const { bodies, ...posted } = await post(result, { [CHECK]: [REFUSED] });
    expect(posted).toMatchObject({ annotated: false, notice: undefined, writes: [CHECK, STATUS] });
    expect(bodies(STATUS)).toMatchObject([{ context: 'Gate', state, target_url: 'RUN' }]);
  });

  it.each([
    [INVALID, REFUSED, 422, [CHECK]],
    [REFUSED, new Fault(404), 403, [CHECK, STATUS]],
    [REFUSED, INVALID, 422, [CHECK, STATUS]],
  ])('tells the more useful of %j and %j', async (check, status, told, writes) => {
    const notice = expect.stringContaining(`the check. GitHub answered ${told}`);
    expect(await post(KILLED, { [CHECK]: [check], [STATUS]: [status] })).toMatchObject({
      annotated: false,
      writes,
      notice,
    });
  });
});

describe('the comments', () => {
  const [ONE, TWO] = [1, 2].map((size) => resultOf(survivors(size)));
  const stored = (body: string, more = {}) => ({
    id: 9,
    html_url: 'THREAD',
    path: FILE,
    line: 1,
    user: { login: 'me' },
    body,
    ...more,
  });
  const onFinding = (marker = {}) =>
    withMarker({ kind: 'finding', check: 'Gate', state: 'open', mutants: ['m1'], ...marker }, 'Old');
  const RESOLVED = {
    data: {
      repository: {
        pullRequest: {
          reviewThreads: { nodes: [{ isResolved: true, comments: { nodes: [{ fullDatabaseId: '9' }] } }] },
        },
      },
    },
  };

  it('are one review and a summary, which a rerun leaves alone', async () => {
    const { bodies, writes } = await post(ONE, {}, 1);
    expect(writes).toEqual([CHECK, REVIEW, SUMMARY]);
    const [{ comments, ...review }] = bodies(REVIEW);
    expect(review).toEqual({ commit_id: HEAD, event: 'COMMENT', body: 'Gate found 1 new gap in the tests.' });
    expect(comments).toEqual([
      { path: FILE, line: 1, side: 'RIGHT', body: expect.stringContaining('Test m1.') },
    ]);

    const thread = [stored(comments[0].body)];
    const inDoubt = await post(ONE, { [LIST]: [[], thread], [REVIEW]: [DOWN] }, 1);
    expect(inDoubt).toMatchObject({ writes: [CHECK, REVIEW, SUMMARY], notice: undefined });
    const [{ body }] = inDoubt.bodies(SUMMARY);
    expect(body).toContain('THREAD');
    expect(
      (await post(ONE, { [LIST]: [thread], [SUMMARIES]: [[stored('Hello'), stored(body)]] }, 1)).writes,
    ).toEqual([CHECK]);
    const fixed = await post(KILLED, { [LIST]: [thread], [SUMMARIES]: [[stored(body)]] }, 1);
    expect(fixed.writes).toEqual([CHECK, EDIT, EDIT_SUMMARY]);
    expect(fixed.bodies(EDIT)[0].body).toContain('Fixed');
  });

  it.each([
    ['its own', stored(onFinding()), [], [EDIT]],
    ['a resolved one', stored(onFinding()), [RESOLVED], []],
    ['a resolved one that was fixed', stored(onFinding({ state: 'killed' })), [RESOLVED], [REVIEW]],
    ['a settled one', stored(onFinding({ state: 'gone' })), [], [REVIEW]],
    ["another check's", stored(onFinding({ check: 'Other' })), [], [REVIEW]],
    ["another account's", stored(onFinding(), { user: null }), [], [REVIEW]],
    ['a reply', stored(onFinding(), { in_reply_to_id: 3 }), [], [REVIEW]],
    ['a pasted summary', stored(withMarker({ kind: 'summary', check: 'Gate' }, 'Old')), [], [REVIEW]],
  ])('take account of an earlier comment: %s', async (_, comment, answers, writes) => {
    const posted = await post(ONE, { [LIST]: [[comment]], 'POST /graphql': [...answers, {}] }, 1);
    expect(posted).toMatchObject({ writes: [CHECK, ...writes, SUMMARY], notice: undefined });
  });

  it.each([
    [
      TWO,
      { [REVIEW]: [INVALID], [INLINE]: [INVALID, {}] },
      [REVIEW, INLINE, INLINE, SUMMARY],
      'some inline comments',
    ],
    [ONE, { [REVIEW]: [INVALID] }, [REVIEW, SUMMARY], 'the review'],
    [TWO, { [REVIEW]: [REFUSED] }, [REVIEW, SUMMARY], 'the review'],
    [ONE, { [LIST]: [REFUSED] }, [SUMMARY], 'the review'],
    [
      ONE,
      { [LIST]: [[stored(onFinding())]], [EDIT]: [REFUSED] },
      [EDIT, SUMMARY],
      'changes to earlier comments',
    ],
    [PROBLEM, { [SUMMARY]: [REFUSED] }, [SUMMARY], 'the summary comment'],
    [
      ONE,
      { 'GET /pulls/1': [{ head: { sha: 'b' } }] },
      [],
      'the comments. The pull request has a newer commit',
    ],
  ])('go on past a part that fails, and name it (%#)', async (result, script, writes, part) => {
    const notice = expect.stringContaining(`Could not post ${part}`);
    expect(await post(result, script, 1)).toMatchObject({ writes: [CHECK, ...writes], notice });
  });

  it('offer a test for an earlier finding, once, on a range of lines', async () => {
    const tests = [killingTest('a\nb\n', 'import\na\nb\ntest\n', 'm1')];
    const result = resultOf([onLine(1, { finding: { tests } })]);
    const files = [FILE, TEST_FILE].map((filename) => ({ filename, patch: '@@ -0,0 +1,2 @@\n+a\n+b' }));
    const postAfter = (...earlier: object[]) =>
      post(result, { 'GET /pulls/1/files': [files], [LIST]: [[stored(onFinding()), ...earlier]] }, 1);

    const [{ body, comments }] = (await postAfter()).bodies(REVIEW);
    expect(body).toBe('Gate has 1 suggestion for the tests.');
    expect(comments).toMatchObject([{ path: TEST_FILE, start_line: 1, start_side: 'RIGHT', line: 2 }]);
    const again = await postAfter(stored(comments[0].body, { id: 10, path: TEST_FILE, line: 2 }));
    expect(again.writes).toEqual([CHECK, EDIT, SUMMARY]);
    expect(again.bodies(EDIT)[0].body).toContain('with a click');
  });

  it('are none if there is nothing to mutate', async () => {
    expect(await post(resultOf([]), {}, 1)).toMatchObject({ writes: [CHECK], notice: undefined });
  });
});
