import { describe, expect, it } from 'vitest';
import { readMarker } from '../../src/github/marker.js';
import { TOKENS } from '../support/github/stand-in.mjs';
import { openPullRequest } from './pull-request.js';
import { FILE, numberedSource, onLine, survivors } from './reports.js';

const CHECK = 'POST /check-runs';
const REVIEW = 'POST /pulls/{pull_number}/reviews';
const SUMMARY = 'POST /issues/{issue_number}/comments';
const EDIT = 'PATCH /pulls/comments/{comment_id}';
const EDIT_SUMMARY = 'PATCH /issues/comments/{comment_id}';
const KILLED = { status: 'Killed', killedBy: ['t1'] } as const;

const states = (github) => github.inlineComments.map(({ body }) => (readMarker(body)?.marker as any)?.state);

describe('a finding', () => {
  it('keeps one thread through a rerun, a rebase and its fix', async () => {
    const base = `${numberedSource(20)}`;
    const { origin, github, sources, post } = await openPullRequest(
      { [FILE]: `${base}a(p);\nb(q);\n` },
      { [FILE]: base },
    );
    const planted = [
      { id: 'p', at: 'p' },
      { id: 'q', at: 'q' },
      { id: 'i', at: 'b(', status: 'Ignored', statusReason: 'logging' } as const,
    ];
    const options = { maxComments: 1 };
    expect(await post(planted, options)).toEqual({ annotated: true, writes: [CHECK, REVIEW, SUMMARY] });
    expect(github.comments[0].body).toContain(github.inlineComments[0].html_url);
    expect(github.comments[0].body).toContain(`/blob/${origin.head}/src/a.js#L22`);
    expect((await post(planted, options)).writes).toEqual([CHECK]);

    origin.pushToBase({ [FILE]: `\n\n\n\n${base}` });
    origin.rebase();
    sources[FILE] = `\n\n\n\n${sources[FILE]}`;
    expect((await post(planted, options)).writes).toEqual([CHECK]);

    const fixed = await post(
      planted.map((mutant) => ({ ...mutant, ...KILLED })),
      options,
    );
    expect(fixed.writes).toEqual([CHECK, EDIT, EDIT_SUMMARY]);
    expect(github.inlineComments).toMatchObject([
      { line: 21, body: expect.stringMatching(/Fixed.*`adds`.*Test p/s) },
    ]);
    expect(github.comments).toMatchObject([{ body: expect.stringContaining('score 100%') }]);
  });

  it('says whether it was killed, ignored or changed, once', async () => {
    const { github, post } = await openPullRequest();
    await post(survivors(3));
    const later = [
      onLine(1, { status: 'Timeout' }),
      onLine(2, { status: 'Ignored', statusReason: 'by design' }),
    ];
    await post(later);
    expect(states(github)).toEqual(['killed', 'ignored', 'gone']);
    expect(github.inlineComments[1].body).toContain('by design');
    expect((await post(later)).writes).toEqual([CHECK]);
  });

  it('is not fixed by a run that did not test it', async () => {
    const { github, post } = await openPullRequest();
    await post([onLine(1), onLine(2, { joins: 'm1' })]);
    const details = { outcome: 'pass' } as const;
    await post([onLine(1, KILLED), onLine(2, { status: 'Pending' })], { details });
    await post([onLine(1, { status: 'RuntimeError' })], { details });
    await post([], { details: { ...details, skippedFiles: [{ file: FILE, reason: 'It does not parse.' }] } });
    await post([onLine(1, KILLED)], { details: { outcome: 'incomplete' } });
    expect(states(github)).toEqual(['open']);
  });

  it('is news again when it comes back', async () => {
    const { github, post } = await openPullRequest();
    for (const mutant of [onLine(1), onLine(1, KILLED), onLine(1), onLine(1)]) await post([mutant]);
    expect(states(github)).toEqual(['killed', 'open']);
  });

  it('is edited in place when only some of its mutants are left', async () => {
    const { github, post } = await openPullRequest();
    await post([onLine(1), onLine(2, { joins: 'm1' })]);
    await post([onLine(1, KILLED), onLine(2)]);
    expect(github.inlineComments).toMatchObject([{ body: expect.stringContaining('Test m2.') }]);
    expect(states(github)).toEqual(['open']);
  });

  it('settles down after findings split and merge', async () => {
    const { github, post } = await openPullRequest();
    const [joined, split] = [
      [onLine(1), onLine(2, { joins: 'm1' })],
      [onLine(2), onLine(1)],
    ];
    for (const planted of [joined, split, joined, split]) {
      await post(planted);
      expect((await post(planted)).writes).toEqual([CHECK]);
    }
    expect(github.inlineComments.map(({ line, body }) => [line, /Test m\d/.exec(body)![0]])).toEqual([
      [1, 'Test m1'],
      [2, 'Test m2'],
    ]);
  });
});

describe('the review', () => {
  it('caps the open comments, and fills a place that a fix frees', async () => {
    const { github, post, lines } = await openPullRequest();
    await post(survivors(5), { maxComments: 2 });
    await post(survivors(5).reverse(), { maxComments: 2 });
    expect(lines()).toEqual([1, 2]);
    expect(github.comments[0].body).toMatch(/3 more findings.*Test m5.*Test m4.*Test m3/s);
    await post([onLine(1, KILLED), ...survivors(5).slice(1)], { maxComments: 2 });
    expect(lines()).toEqual([1, 2, 3]);
  });

  it.each([
    [0, 0],
    [100, 30],
  ])('with a cap of %i holds %i comments', async (maxComments, posted) => {
    const { post, lines } = await openPullRequest();
    await post(survivors(40), { maxComments });
    expect((await post(survivors(40), { maxComments })).writes).toEqual([CHECK]);
    expect(lines()).toHaveLength(posted);
  });

  it("comments on the head's line, and only inside a hunk", async () => {
    const source = numberedSource(40);
    const huge = `${'// padding\n'.repeat(50_000)}big();\n`;
    const { github, post, lines } = await openPullRequest(
      { [FILE]: source, 'src/[id] é.js': huge },
      { [FILE]: source.replace('v18_', 'old') },
    );
    const block = source.slice(source.indexOf('use(v5_'), source.indexOf('use(v31_'));
    const { notice } = await post([
      { id: 'wide', at: block, finding: { headLine: 18 } },
      onLine(30, { finding: { headLine: 21 } }),
      onLine(22),
      { id: 'big', file: 'src/[id] é.js', at: 'big()' },
    ]);
    expect(notice).toBeUndefined();
    expect(lines()).toEqual([18, 21]);
    expect(github.comments[0].body).toMatch(/Test m22.*src\/%5Bid%5D%20%C3%A9.js#L50001.*Test big/s);
  });

  it('finds its file on a later page', async () => {
    const others = Object.fromEntries(Array.from({ length: 110 }, (_, at) => [`docs/${at}.md`, `${at}\n`]));
    const { post, lines } = await openPullRequest({ ...others, [FILE]: numberedSource(1) });
    await post(survivors(1));
    expect(lines()).toEqual([1]);
  });

  it('is not posted for a head that has moved on', async () => {
    const { origin, post } = await openPullRequest();
    const commit = origin.head;
    origin.push();
    expect(await post(survivors(1), { commit })).toMatchObject({
      writes: [CHECK],
      notice: expect.stringContaining('newer commit'),
    });
  });
});

describe('earlier comments', () => {
  it.each(['workflow', 'app', 'personal'])(
    'are found by marker and author, on any page, with a %s token',
    async (kind) => {
      const options = { token: TOKENS[kind] };
      const { github, post } = await openPullRequest();
      await post(survivors(1), options);
      const [summary, inline] = [github.comments[0], github.inlineComments[0]];
      const crowd = (ours) => [
        { ...ours, id: 1000, user: { login: 'visitor' } },
        { ...ours, id: 1001, user: { login: 'another-app[bot]' } },
        { ...ours, id: 1002, body: `> ${ours.body}` },
        ...Array.from({ length: 113 }, (_, at) => ({ id: 1003 + at, user: null, body: 'Thanks' })),
      ];
      const [comments, inlineComments] = [crowd(summary), crowd(inline)];
      github.comments.unshift(...structuredClone(comments));
      github.inlineComments.unshift(...structuredClone(inlineComments));

      await post([onLine(1, KILLED)], options);
      expect(github.comments).toEqual([...comments, { ...summary, body: expect.stringContaining('100%') }]);
      expect(github.inlineComments).toEqual([
        ...inlineComments,
        { ...inline, body: expect.stringContaining('Fixed') },
      ]);
    },
  );

  it('belong to one check name', async () => {
    const { github, post } = await openPullRequest();
    const checkName = 'api --> "web"';
    await post(survivors(1));
    await post(survivors(1), { checkName });
    await post([onLine(1, KILLED)], { checkName });
    expect(states(github)).toEqual(['open', 'killed']);
    expect(github.comments.map(({ body }) => body.split('\n')[0].match(/-->/g).length)).toEqual([1, 1]);
    expect(github.checks.map(({ name }) => name)).toEqual(['Mutagate', checkName, checkName]);
  });

  it('are read in the stored format', () => {
    const body =
      '<!-- mutagate:v1 {"kind":"finding","check":"Mutagate","state":"open","mutants":["7c1e"],"new":1} -->\r\nText';
    expect(readMarker(body)).toEqual({
      marker: { kind: 'finding', check: 'Mutagate', state: 'open', mutants: ['7c1e'] },
      text: 'Text',
    });
    expect(readMarker('<!-- mutagate:v1 {"kind":} -->\nText')).toBeUndefined();
  });
});

it('says nothing on a pull request with nothing to mutate, but corrects what it said', async () => {
  const { github, post } = await openPullRequest();
  expect((await post([])).writes).toEqual([CHECK]);
  await post(survivors(1));
  await post([]);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('nothing to mutate') }]);
});
