import { describe, expect, it } from 'vitest';
import { anchorsIn } from '../../src/github/anchors.js';
import { readMarker, withMarker } from '../../src/github/marker.js';
import { planReview } from '../../src/github/review-plan.js';
import { suggestionsFor } from '../../src/github/suggestions.js';
import type { NewComment, Threads } from '../../src/github/thread.js';
import type { KillingTest } from '../../src/model/finding.js';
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

/** The diff of a new file, or of these lines of it, as if each was added. */
function patchOf(text: string, first = 1, last?: number) {
  const lines = text.match(/.*\r?\n/g)!.slice(first - 1, last);
  return `@@ -0,0 +${first},${lines.length} @@\n${lines.map((line) => `+${line}`).join('')}`.slice(0, -1);
}

const TESTS = numberedSource(12);
const below = (line: number, added: string, text = TESTS) =>
  text.replace(new RegExp(`v${line}_.*\r?\n`), `$&${added}\n`);
const testBelow = (line: number, added: string, ...kills: string[]) =>
  killingTest(TESTS, below(line, added), ...kills);

function plan(
  planted: Planted[],
  threads: Partial<Threads> = {},
  { maxComments = 50, details = {}, tests = TESTS } = {},
) {
  const anchors = anchorsIn([
    { filename: FILE, patch: patchOf(numberedSource(35)) },
    { filename: TEST_FILE, patch: patchOf(tests) },
  ]);
  const report = reportOf({ [FILE]: numberedSource(40) }, planted, details);
  const all = { findings: [], suggestions: [], dismissed: [], ...threads };
  return planReview(report, all, anchors, { checkName: 'Gate', maxComments });
}

const posted = (comment: NewComment, id = 1) => ({
  ...(readMarker(comment.body)!.marker as any),
  ...comment,
  id,
  url: '',
});
const threadOn = (id: number, ...mutants: string[]) =>
  posted(
    {
      path: FILE,
      line: 1,
      body: withMarker({ kind: 'finding', check: 'Gate', state: 'open', mutants }, 'Old'),
    },
    id,
  );

it.each([
  ['@@ -1,2 +1,2 @@\n a\r\n-b\n+c\n\\ No newline at end of file', { 1: 'a', 2: '-c' }, 2, true],
  ['@@ -1,4 +5,4 @@\n-a\n+b\n c\n d\n e', { 5: '-b', 6: 'c', 7: 'd', 8: 'e' }, undefined, false],
  ['@@ -1,3 +1,2 @@\n-a\n b\n c', { 1: '-b', 2: 'c' }, 2, false],
  [undefined, {}, undefined, false],
])('reads what the diff %j shows, with `-` after a deletion', (patch, expected, length, usesCrlf) => {
  const { lines, ...rest } = anchorsIn([{ filename: FILE, patch }]).get(FILE)!;
  const shown = [...lines].map(([line, { text, followsDeletion }]) => [
    line,
    (followsDeletion ? '-' : '') + text,
  ]);
  expect([Object.fromEntries(shown), rest]).toEqual([expected, { length, usesCrlf }]);
});

describe('a finding', () => {
  it.each([
    [35, 50, [], 30],
    [5, 3, [threadOn(1, 'm1')], 2],
    [5, 3, [threadOn(1, 'gone')], 3],
    [5, 1, [threadOn(1, 'm1'), threadOn(2, 'm2')], 0],
  ])('of %i gets a comment while there is room under %i', (size, maxComments, findings, created) => {
    expect(plan(survivors(size), { findings }, { maxComments }).create).toHaveLength(created);
  });

  it('gets none outside the diff, or after a person has resolved it', () => {
    const dismissed = [
      threadOn(1, 'gone', 'm1'),
      { ...threadOn(2, 'm2'), kind: 'suggestion' },
      threadOn(3, 'm3'),
    ];
    const { create, existing, reword } = plan([...survivors(3), onLine(36)], {
      dismissed,
      findings: [threadOn(4, 'm3')],
    });
    expect(create).toMatchObject([{ path: FILE, line: 2 }]);
    expect([existing.get('m1')?.id, existing.get('m3')?.id, reword.length]).toEqual([1, 4, 1]);
  });

  it('keeps the thread that shows its mutant, or else one that has any', () => {
    const findings = [threadOn(1, 'gone', 'm1', 'm2', 'm3'), threadOn(2, 'm1', 'm3')];
    const { existing, create } = plan(survivors(3), { findings });
    expect([...existing].map(([finding, { id }]) => `${finding} ${id}`)).toEqual(['m1 2', 'm2 1']);
    expect(create).toMatchObject([{ line: 3 }]);
  });

  it.each([
    [[onLine(1, { status: 'Killed', killedBy: ['t2'] })], 'killed', 'the test `t2` now catches this.'],
    [[onLine(1, { status: 'Timeout' })], 'killed', 'the tests now catch this.'],
    [[onLine(1, { status: 'Ignored', statusReason: 'logging' })], 'ignored', '**Ignored:** logging'],
    [[onLine(1, { status: 'CompileError' })], 'ignored', 'it no longer counts.'],
    [[], 'gone', 'No longer applies'],
  ])('is settled by %j', (planted, state, news) => {
    const details = { skippedFiles: [{ file: 'other.js', reason: '' }] };
    const [{ body }] = plan([...planted, onLine(9)], { findings: [threadOn(1, 'm1')] }, { details }).edit;
    expect(readMarker(body)).toMatchObject({
      marker: { state, mutants: ['m1'] },
      text: expect.stringContaining(news),
    });
    expect(body).toMatch(/What was found[^]*Old/);
  });

  const fuzzed = { finding: { tests: [{ ...testBelow(3, 'x', 'm1'), input: 'x' }] } };

  it.each([
    [[onLine(1, { status: 'Pending' })], {}],
    [[onLine(1, { status: 'RuntimeError' })], {}],
    [[onLine(1, { status: 'Killed' }), onLine(2)], {}],
    [[onLine(1, { status: 'Killed' }), onLine(3, fuzzed)], {}],
    [[], { outcome: 'incomplete' }],
    [[], { skippedFiles: ['other.js', FILE].map((file) => ({ file, reason: '' })) }],
  ])('is not settled by a run that leaves it in doubt (%#)', (planted, details) => {
    expect(
      plan(
        [...planted, onLine(9)],
        { findings: [threadOn(1, 'm1', 'm2')] },
        { details: { outcome: 'fail', ...details } },
      ).edit,
    ).toEqual([]);
  });
});

describe('the place of a test', () => {
  const suggested = (patch: string, ...tests: KillingTest[]) =>
    suggestionsFor(tests, anchorsIn([{ filename: TEST_FILE, patch }])).map(
      ({ first, last, after }) => `${first}-${last} ${after.join(' ').replace(/use\(v|_\);/g, '')}`,
    );
  const WHOLE = patchOf(TESTS);
  const importing = (line: number, text = TESTS) =>
    killingTest(text, below(2, 'import', below(line, 'x', text)));
  const context = (first: number, last: number, text = TESTS) =>
    patchOf(text, first, last)
      .replace(/^\+/gm, ' ')
      .replace('-0,0', `-${first},${last - first + 1}`);
  const BRACKETS = 'a\n}\n}\n}\n}\n}\n}\nb\n';

  it.each([
    ['is the line above it', WHOLE, [testBelow(5, 'x')], ['5-5 5 x']],
    ['is the line below it, where the diff starts there', context(6, 9), [testBelow(5, 'x')], ['6-6 x 6']],
    [
      'is shared with another test',
      WHOLE,
      [testBelow(5, 'x'), testBelow(3, 'z'), testBelow(5, 'y')],
      ['3-3 3 z', '5-5 5 x y'],
    ],
    ['reaches up to its import', WHOLE, [testBelow(4, 'y'), importing(5)], ['3-5 import 3 4 y 5 x']],
    [
      'has moved down',
      patchOf(`a\nb\n${TESTS}`),
      [testBelow(5, 'y'), importing(9)],
      ['5-11 import 3 4 5 y 6 7 8 9 x'],
    ],
    ['has moved up, at the end', patchOf(TESTS.slice(20)), [testBelow(12, 'x')], ['10-10 12 x']],
    [
      'has moved down, at the end',
      context(13, 15, `a\nb\nc\n${TESTS}`).replace(' use(v12', '+use(v12').replace('-13,3', '-13,2'),
      [testBelow(12, 'x')],
      ['15-15 12 x'],
    ],
    [
      'is told by brackets at the end',
      patchOf('}\n}\n}\n'),
      [killingTest('}\n}\n}\n', '}\n}\n}\nx\n')],
      ['3-3 } x'],
    ],
  ])('%s', (_, patch, tests, expected) => {
    expect(suggested(patch, ...tests)).toEqual(expected);
  });

  it.each([
    ['is outside the diff', context(8, 12), testBelow(5, 'x')],
    ['has changed', WHOLE.replace('v7_', 'w'), testBelow(5, 'x')],
    ['could be either of two', patchOf(`a\n${TESTS}${TESTS}`), testBelow(5, 'x')],
    ['has moved, and is shown in part', context(5, 8, `a\n${TESTS}`), testBelow(5, 'x')],
    ['was the end of the file', context(9, 13, `${TESTS}a\n`), testBelow(12, 'x')],
    ['lies past the end of the file', patchOf(TESTS, 1, 6), testBelow(5, 'x')],
    ['shows only brackets', patchOf(BRACKETS), killingTest(BRACKETS, BRACKETS.replace('}\n}\n}\n', '$&x\n'))],
    ['spans a deletion', WHOLE.replace('-0,0', '-1,1').replace('+use(v4_', '-a\n$&'), importing(5)],
    ['spans more than 100 lines', patchOf(numberedSource(110)), importing(103, numberedSource(110))],
    ['is a new file', WHOLE, { ...testBelow(5, 'x'), patch: '--- /dev/null\n+++ b/a\n@@ -0,0 +1 @@\n+x\n' }],
    ['is in another file', WHOLE, { ...testBelow(5, 'x'), file: 'other.js' }],
    ['is in a damaged patch', WHOLE, { ...testBelow(5, 'x'), patch: '' }],
    ["is for a fuzzer's input", WHOLE, { ...testBelow(5, 'x'), input: 'x' }],
  ])('is not used if it %s', (_, patch, test) => {
    expect(suggested(patch, test)).toEqual([]);
  });
});

describe('a suggestion', () => {
  const withTests = (line: number, ...tests: KillingTest[]) => onLine(line, { finding: { tests } });
  const ONE = [withTests(1, testBelow(5, 'x', 'm1'))];
  const thread = (more = {}) => ({ ...posted(plan(ONE).suggest[0]), ...more });

  it('holds the test, and its finding points to it', () => {
    const { create, suggest } = plan([...ONE, onLine(2)]);
    expect(suggest).toEqual([
      { path: TEST_FILE, line: 5, body: expect.stringContaining('```suggestion\nuse(v5_);\nx\n```') },
    ]);
    expect(suggest[0].body).toMatch(
      /\*\*A verified test for this gap:\*\*\n\n- `src\/a.js`: [^]*Check each expected value/,
    );
    expect(create[0].body).toContain(
      '**To add this test with a click,** commit the suggestion on `test/a.test.js`.',
    );
    expect(create[1].body).not.toContain('click');
  });

  it('counts its tests and gaps', () => {
    const [x, y, z] = ['x', 'y', 'z'].map((code, at) => testBelow(5, code, `m${at}`));
    const { create, suggest } = plan([withTests(1, x, y), withTests(2, z, { ...x, file: 'other.js' })]);
    expect(suggest[0].body).toMatch(/3 verified tests for these gaps:\*\*\n\n- .*\n- /);
    expect(create.map(({ body }) => /To add (.*) with a click/.exec(body)?.[1])).toEqual([
      'these tests',
      '1 of these tests',
    ]);
  });

  it("keeps the file's line endings, and may span lines", () => {
    const tests = TESTS.replaceAll('\n', '\r\n');
    const test = killingTest(tests, below(2, 'import\r', below(4, 'x\r', tests)), 'm1');
    expect(plan([withTests(1, test)], {}, { tests }).suggest).toMatchObject([
      { startLine: 3, line: 4, body: expect.stringContaining('use(v4_);\r\nx\r\n') },
    ]);
  });

  it.each(['\uFEFFx', 'x'.repeat(60_000)])('is not made of what a comment cannot hold (%#)', (code) => {
    expect(plan([withTests(1, testBelow(5, code, 'm1'))]).suggest).toEqual([]);
  });

  it('is not made without room, for a finding with no comment, or after a person has declined it', () => {
    expect(plan([...ONE, ...survivors(30).slice(1)], { findings: [threadOn(1, 'm2')] }).suggest).toEqual([]);
    expect(plan(ONE, {}, { maxComments: 0 }).suggest).toEqual([]);
    expect(plan(ONE, { dismissed: [thread()] }).suggest).toEqual([]);
    expect(
      plan([withTests(1, testBelow(5, 'x', 'm1', 'm2'))], { dismissed: [thread()] }).suggest,
    ).toHaveLength(1);
  });

  it.each([
    ['is the same', {}, 0, 0],
    ['has moved', { line: 7 }, 0, 0],
    ['held other tests', { tests: ['other'], body: 'Old' }, 0, 1],
    ['held other tests elsewhere', { tests: ['other'], line: 7 }, 1, 1],
    ['is outdated', { line: undefined }, 1, 1],
    ['stands on other text', { replaces: 'other' }, 1, 1],
    ['is in another file', { path: 'other.js' }, 1, 1],
  ])('whose thread %s', (_, more, created, edited) => {
    const { suggest, edit, reword } = plan(ONE, {
      suggestions: [thread(more)],
      findings: [threadOn(2, 'm1')],
    });
    expect([suggest.length, edit.length]).toEqual([created, edited]);
    expect(reword[0].body.includes('with a click')).toBe(created === 0);
  });

  it.each([
    ['Killed', ['m1'], 'killed', 'Fixed'],
    ['Killed', ['m1', 'gone'], 'gone', 'No longer suggested'],
    ['Survived', ['m1'], 'gone', 'No longer suggested'],
  ] as const)(
    'is withdrawn when its mutant is %s, and keeps its code as plain text',
    (status, mutants, state, news) => {
      const [{ body }] = plan([onLine(1, { status })], { suggestions: [thread({ mutants })] }).edit;
      expect(readMarker(body)).toMatchObject({ marker: { state }, text: expect.stringContaining(news) });
      expect(body).toMatch(/What was suggested[^]*\n```\nuse\(v5_\);\nx\n/);
    },
  );

  it('is edited in place when a test joins it', () => {
    const joined = [withTests(1, testBelow(5, 'x', 'm1'), testBelow(5, 'y', 'm1'))];
    const { suggest, edit } = plan(joined, { suggestions: [thread({ line: 7 })] });
    expect([suggest, edit]).toEqual([[], [{ id: 1, body: expect.stringContaining('\nx\ny\n') }]]);
  });

  it('stays while its mutant is untested', () => {
    expect(plan([onLine(1, { status: 'Pending' })], { suggestions: [thread()] }).edit).toEqual([]);
  });
});
