import { describe, expect, it } from 'vitest';
import { readMarker } from '../../src/github/marker.js';
import type { KillingTest } from '../../src/model/finding.js';
import { joinPatches } from '../../src/system/patches.js';
import { suggestionsIn } from '../support/github/suggestion.mjs';
import { openPullRequest } from './pull-request.js';
import { FILE, killingTest, numberedSource, onLine, TEST_FILE } from './reports.js';

const CHECK = 'POST /check-runs';
const POINTER = 'commit the suggestion on `test/a.test.js`';

const IMPORT = "import { a } from '../src/a.js';\n";
const block = (title: string) => `  it('${title}', () => {\n    check('${title}');\n  });\n`;
const suite = (name: string, titles: string[]) =>
  `\ndescribe('${name}', () => {\n${titles.map(block).join('\n')}});\n`;
const fileOf = (a: string[], b = ['b1', 'b2', 'b3']) => IMPORT + suite('a', a) + suite('b', b);

const BASE = fileOf(['a1', 'a2']);
/** The pull request adds a test at the end of the first suite. */
const HEAD = fileOf(['a1', 'a2', 'a3']);

const below = (text: string, title: string, added: string) =>
  text.replace(block(title), () => `${block(title)}\n${block(added)}`);
const testBelow = (title: string, added: string, mutant = 'm1', text = HEAD) =>
  killingTest(text, below(text, title, added), mutant);
const importing = (name: string, text: string) => text.replace('{ a }', `{ a, ${name} }`);
const findings = (...tests: KillingTest[]) =>
  tests.map((test, at) => onLine(at + 1, { finding: { tests: [test] } }));

/** Without a base, the test file is new in the pull request. */
async function open(head: string, base?: string) {
  const pull = await openPullRequest(
    { [FILE]: numberedSource(40), [TEST_FILE]: head },
    base === undefined ? {} : { [TEST_FILE]: base },
  );
  const { origin, github } = pull;
  const suggestions = () => github.inlineComments.filter(({ body }) => suggestionsIn(body).length > 0);
  const states = () =>
    github.inlineComments
      .filter(({ path }) => path === TEST_FILE)
      .map(({ body }) => (readMarker(body)!.marker as any).state);
  const text = (commit = origin.head) => origin.read(commit, TEST_FILE);
  const clickAll = () => {
    for (const comment of suggestions()) github.commitSuggestion(comment);
    return text();
  };
  /** The file as `git apply` leaves it. The pull request stays as it is. */
  const applied = (patch: string) => {
    const { head: before } = origin;
    const result = text(origin.pushPatch(patch));
    origin.git('reset', '--hard', (origin.head = before));
    return result;
  };
  return { ...pull, suggestions, states, text, clickAll, applied };
}

describe('a click gives the same file as the patch', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const twoLinesOn = HEAD.replace("describe('b', () => {\n", "describe('b', () => {\n  setUp();\n");
  const fence = '````suggestion\n```';

  it.each([
    ['below an added line', BASE, HEAD, below(HEAD, 'a3', 'new')],
    ["above a hunk's first line", HEAD, twoLinesOn, below(twoLinesOn, 'a3', 'new')],
    ["at the file's end", undefined, HEAD, `${HEAD}\n${block('new')}`],
    ['with CRLF', crlf(BASE), crlf(HEAD), crlf(below(HEAD, 'a3', 'new'))],
    ['with fences in the test', BASE, HEAD, below(HEAD, 'a3', `\n${fence}\n`)],
    ['with no newline at the end', undefined, HEAD.trimEnd(), `${HEAD}\n${block('new')}`.trimEnd()],
    ['with a name added to an import', undefined, HEAD, importing('b', below(HEAD, 'a3', 'new'))],
    ['with a new import', undefined, HEAD, below(HEAD, 'b3', 'new').replace('\n', "\nimport 'b';\n")],
  ])('%s', async (_, base, head, patched) => {
    const { github, post, suggestions, clickAll, applied } = await open(head, base);
    const test = killingTest(head, patched, 'm1');
    expect((await post(findings(test))).notice).toBeUndefined();
    expect(github.reviews).toMatchObject([{ comments: [{ path: FILE }, { path: TEST_FILE }] }]);
    expect(github.inlineComments[0].body).toContain(POINTER);
    expect(suggestions()).toEqual([github.inlineComments[1]]);
    expect(suggestions()[0].body.includes('\r\n')).toBe(head.includes('\r\n'));
    const expected = applied(test.patch);
    expect(clickAll()).toBe(expected);
  });

  it.each([
    ['at one place', 1, [below(HEAD, 'a3', 'x'), below(HEAD, 'a3', 'y')]],
    ['at two places', 2, [below(HEAD, 'a3', 'x'), below(HEAD, 'b3', 'y')]],
    [
      'that extend one import',
      1,
      [
        importing('c', below(HEAD, 'b3', 'x')),
        below(HEAD, 'a3', 'y'),
        importing('b', below(HEAD, 'a3', 'z')),
      ],
    ],
  ])('for several tests %s', async (_, expectedCount, patched) => {
    const { post, suggestions, clickAll, applied } = await open(HEAD);
    const tests = patched.map((text, at) => killingTest(HEAD, text, `m${at + 1}`));
    await post(findings(...tests));
    expect(suggestions()).toHaveLength(expectedCount);
    const expected = applied(joinPatches(tests));
    expect(clickAll()).toBe(expected);
  });

  it.each([
    ['in the middle', HEAD, 'a3', 4],
    ["at the file's end", fileOf(['a1', 'a2'], ['b1', 'b2', 'b3', 'b4']), 'b4', 50],
  ])('once merged, %s, where the base has moved the lines', async (_, head, title, lines) => {
    const { origin, post, clickAll, text } = await open(head, BASE);
    origin.pushToBase({ [TEST_FILE]: '// A remark.\n'.repeat(lines) + BASE });
    const tested = origin.merge();
    await post(findings(testBelow(title, 'new', 'm1', text(tested))), { details: { tested } });
    clickAll();
    expect(text(origin.merge())).toBe(below(text(tested), title, 'new'));
  });
});

describe('nothing is suggested', () => {
  const long = fileOf(Array.from({ length: 30 }, (_, at) => `a${at}`));
  const twins = IMPORT + suite('a', ['same', 'same']).repeat(3);
  const moved = (text: string) => `// A remark.\n${text}`;
  const withImport = (text: string, title: string) =>
    killingTest(text, importing('b', below(text, title, 'new')), 'm1');

  it.each([
    ['for a place outside the diff', BASE, HEAD, testBelow('b3', 'new')],
    ['for a file outside the diff', HEAD, HEAD, testBelow('a3', 'new')],
    ['for a new file', BASE, HEAD, killingTest('', `${IMPORT}\n${block('new')}`, 'm1')],
    ['without the import', BASE, HEAD, withImport(HEAD, 'a3')],
    ['across a deleted line', HEAD.replace(/a[123]/g, 'old'), HEAD, withImport(HEAD, 'a1')],
    ['across too many lines', undefined, long, withImport(long, 'a29')],
    [
      'where the head reads differently',
      BASE,
      HEAD,
      testBelow('a4', 'new', 'm1', fileOf(['a1', 'a2', 'a4'])),
    ],
    [
      'where two places fit',
      undefined,
      twins,
      killingTest(moved(twins), moved(twins).replace('  });\n});\n', `  });\n\n${block('new')}});\n`), 'm1'),
    ],
    ['with a control character', BASE, HEAD, testBelow('a3', '\u001b')],
    ['that is too large', BASE, HEAD, testBelow('a3', 'x'.repeat(40_000))],
    ['from a damaged patch', BASE, HEAD, { ...testBelow('a3', 'new'), patch: '@@ nonsense' }],
  ])('%s', async (_, base, head, test) => {
    const { github, post } = await open(head, base);
    expect((await post(findings(test))).notice).toBeUndefined();
    expect(github.inlineComments).toMatchObject([{ path: FILE, body: expect.not.stringContaining(POINTER) }]);
  });
});

describe('a suggestion', () => {
  const [x, y] = [testBelow('a3', 'x', 'm1'), testBelow('a3', 'y', 'm2')];

  it('is said once, through a rerun and a push that moves it, and is settled when it is taken', async () => {
    const { origin, post, states, suggestions, clickAll } = await open(HEAD, BASE);
    await post(findings(x));
    expect((await post(findings(x))).writes).toEqual([CHECK]);
    const moved = `// A remark.\n${HEAD}`;
    origin.push({ [TEST_FILE]: moved });
    expect((await post(findings(testBelow('a3', 'x', 'm1', moved)))).writes).toEqual([CHECK]);

    expect(clickAll()).toBe(below(moved, 'a3', 'x'));
    await post([onLine(1, { status: 'Killed' })]);
    expect(states()).toEqual(['killed']);
    expect(suggestions()).toEqual([]);
    expect((await post([onLine(1, { status: 'Killed' })])).writes).toEqual([CHECK]);
  });

  it('is edited in place as its tests change, and withdrawn with the last', async () => {
    const { github, post, states, suggestions } = await open(HEAD, BASE);
    await post(findings(x));
    await post(findings(x, y));
    expect(suggestions()).toMatchObject([{ body: expect.stringMatching(/2 verified tests.*'x'.*'y'/s) }]);
    await post(findings(testBelow('a3', 'z')));
    expect(suggestions()).toMatchObject([{ body: expect.not.stringMatching(/'x'|'y'/) }]);
    await post([onLine(1)]);
    expect(states()).toEqual(['gone']);
    expect(github.inlineComments[0].body).not.toContain(POINTER);
  });

  it('is posted anew once it is outdated', async () => {
    const { origin, github, post, states, clickAll } = await open(HEAD, BASE);
    await post(findings(x));
    const rewritten = HEAD.replace(block('a3'), block('a3').replace('  });', '  }, 100);'));
    origin.push({ [TEST_FILE]: rewritten });
    const patched = rewritten.replace('100);\n', `100);\n\n${block('x')}`);
    await post(findings(killingTest(rewritten, patched, 'm1')));
    expect(states()).toEqual(['gone', 'open']);
    expect(github.reviews[1].body).toBe('Mutagate has 1 suggestion for the tests.');
    expect(clickAll()).toBe(patched);
  });

  it('stays open through a run that did not test its mutants', async () => {
    const { post, states } = await open(HEAD, BASE);
    await post(findings(x));
    await post([onLine(1, { status: 'Pending' })], { details: { outcome: 'pass' } });
    await post([], { details: { outcome: 'incomplete' } });
    expect(states()).toEqual(['open']);
  });

  it('takes no place of a finding, and is only for findings with a comment', async () => {
    const { github, post, suggestions } = await open(HEAD, BASE);
    const planted = findings(x, y, testBelow('a3', 'z', 'm3'));
    await post(planted, { maxComments: 1 });
    await post(planted, { maxComments: 2 });
    expect(github.inlineComments.map(({ path }) => path)).toEqual([FILE, TEST_FILE, FILE]);
    expect(suggestionsIn(suggestions()[0].body)).toEqual([`  });\n\n${block('x')}\n${block('y')}`.trimEnd()]);
  });

  it('joins a finding that an earlier version posted, which says how many of its tests it holds', async () => {
    const { origin, github, post } = await open(HEAD, BASE);
    github.addInlineComment({
      user: { login: 'github-actions[bot]' },
      commit_id: origin.head,
      path: FILE,
      line: 1,
      body: '<!-- mutagate:v1 {"kind":"finding","check":"Mutagate","state":"open","mutants":["m1"]} -->\nText',
    });
    await post([onLine(1, { finding: { tests: [x, testBelow('b3', 'far')] } })]);
    expect(github.inlineComments).toMatchObject([
      { body: expect.stringContaining('To add 1 of these tests') },
      { path: TEST_FILE },
    ]);
  });

  it('that GitHub refuses costs no finding, and is not promised', async () => {
    const { github, post } = await open(HEAD, BASE);
    github.refuses = ({ path }) => path === TEST_FILE;
    expect((await post(findings(x, y))).notice).toContain('422');
    expect(github.inlineComments).toMatchObject(
      Array(2).fill({ path: FILE, body: expect.not.stringContaining(POINTER) }),
    );
    expect((await post(findings(x, y))).writes).toEqual([CHECK, 'POST /pulls/{pull_number}/reviews']);
  });
});
