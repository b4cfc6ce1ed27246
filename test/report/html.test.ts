import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import type { Report, RunDetails } from '../../src/model/report.js';
import { viewFindings } from '../../src/report/finding-view.js';
import { renderHtml } from '../../src/report/html.js';
import { findingList } from '../../src/report/html/finding-list.js';
import { codeFigure, markup, prose, type Part } from '../../src/report/html/markup.js';
import { noticeSection, problemSection, weakeningSection } from '../../src/report/html/remarks.js';
import { verdictSection } from '../../src/report/html/verdict.js';
import { onLine, survivors, type Planted } from '../github/reports.js';
import {
  PROBLEM,
  reachedBy,
  reportWith,
  SHARD,
  times,
  verified,
  weakenings,
  withOthers,
  withStatuses,
} from './support.js';

const htmlOf = (part: Part) => markup`${part}`.text;

/** The text of each element that the pattern starts. */
const textsOf = (html: string, tag: string, attributes = '') =>
  [...html.matchAll(new RegExp(`<${tag}\\b[^>]*${attributes}[^>]*>(.*?)</${tag}>`, 'gs'))].map(([, inner]) =>
    inner.replace(/<[^>]*>/g, '').trim(),
  );

describe('the page', () => {
  it('allows exactly its own scripts', () => {
    const page = renderHtml(reportWith([]));
    const hashes = [...page.matchAll(/^<script>(.*?)<\/script>/gms)].map(
      ([, text]) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`,
    );
    expect(hashes).toHaveLength(2);
    expect(page).toContain(`script-src ${hashes.join(' ')};`);
  });

  it.each([
    [[], ['Mutagate'], true],
    [withStatuses('Killed'), ['Mutagate', 'Source'], false],
    [survivors(2), ['Mutagate', 'Findings 2', 'Source'], false],
  ])('links only to the parts that it has: %#', (planted, links, hidesSource) => {
    const page = renderHtml(reportWith(planted));
    const body = page.slice(page.indexOf('<body>'), page.indexOf('<script id'));
    expect(textsOf(body.split('</nav>')[0], 'a')).toEqual(links);
    expect(/<section id="source"[^>]* hidden>/.test(body)).toBe(hidesSource);
  });
});

describe('the verdict', () => {
  const verdict = (details: Partial<RunDetails>, planted = withStatuses('Killed')) =>
    verdictSection(reportWith(planted, { reason: 'Why.', ...details })).text;
  const BLOCKED = 'A problem kept the tests from judging the mutants.';
  const LATER = 'The gate is judged when the shards are merged.';
  const empty = { outcome: 'nothing-to-mutate', reason: 'Nothing to mutate: no logic.' } as const;

  it.each<[Partial<RunDetails>, string, string, string]>([
    [{ outcome: 'pass' }, 'good', 'Passed', 'Why.'],
    [{ outcome: 'fail' }, 'bad', 'Failed', 'Why.'],
    [{ outcome: 'incomplete', score: null }, 'unsure', 'Could not judge this change', 'Why.'],
    [{ outcome: 'incomplete', problem: PROBLEM }, 'unsure', 'Could not judge this change', BLOCKED],
    [{ shard: SHARD, problem: PROBLEM }, 'unsure', 'Shard 1 of 2', BLOCKED],
    [{ shard: SHARD, outcome: 'incomplete', score: null }, 'unsure', 'Shard 1 of 2', 'Why.'],
    [{ shard: SHARD, outcome: 'incomplete' }, 'neutral', 'Shard 1 of 2', LATER],
    [{ shard: SHARD, ...empty, score: null }, 'neutral', 'Shard 1 of 2', LATER],
    [empty, 'neutral', 'Nothing to mutate', 'No logic.'],
    [
      { ...empty, failWhenEmpty: true },
      'bad',
      'Nothing to mutate',
      'No logic. That fails, since fail-when-empty is on.',
    ],
  ])('on %j is %s', (details, ...expected) => {
    const html = verdict(details);
    expect([/class="(\w+)"/.exec(html)![1], textsOf(html, 'h1')[0], textsOf(html, 'p')[0]]).toEqual(expected);
  });

  it('counts the statuses that occur', () => {
    const judged = withStatuses('Survived', 'Killed', 'Killed', 'Timeout', 'NoCoverage');
    const others = withStatuses('Ignored', 'CompileError', 'RuntimeError', 'Pending');
    expect(textsOf(verdict({}, judged), 'li').join()).toBe('2 killed,1 timed out,1 survived,1 not covered');
    expect(textsOf(verdict({}, others), 'li').join()).toBe(
      '1 not tested,1 could not be run,1 did not compile,1 ignored',
    );
    expect(verdict({}, [])).not.toContain('<ul');
  });

  it.each<[Partial<RunDetails>, string[]]>([
    [{}, ['100% mutation score', 'Threshold: 80%']],
    [{ coveredOnly: true, outcome: 'incomplete' }, ['100% score of covered code so far', 'Threshold: 80%']],
    [{ score: null }, []],
  ])('says what kind of score %j has', (details, texts) => {
    expect(textsOf(verdict(details), 'p').slice(2)).toEqual(texts);
  });

  it.each([
    [{ head: 'b'.repeat(40), runner: 'jest,go' }, 'Compared with aaaaaaa, at bbbbbbb. Runner: jest, go.'],
    [{ runner: '' }, 'Compared with aaaaaaa.'],
    [{ head: '', runner: '' }, 'Compared with aaaaaaa.'],
    [{ base: '' }, 'Runner: vitest.'],
  ])('names what is known of the commits and runners: %j', (details, text) => {
    expect(textsOf(verdict(details), 'p')[1]).toBe(text);
  });
});

describe('remarks', () => {
  it('are absent when there is nothing to say', () => {
    expect(
      htmlOf([problemSection, weakeningSection, noticeSection].map((part) => part(reportWith([])))),
    ).toBe('');
  });

  it.each([
    [undefined, []],
    [' \n', []],
    ['\n\x1b[1;31mred\x1b[0m a[0m\n', ['red a[0m']],
  ])('give a problem, and its output %j without colours', (output, shown) => {
    const html = htmlOf(problemSection(reportWith([], { problem: { ...PROBLEM, output } })));
    expect(textsOf(html, 'p')).toEqual(['The tests fail.', 'To fix: Mend them.']);
    expect(textsOf(html, 'pre')).toEqual(shown);
  });

  it("say which weakening's line is the base's", () => {
    const [first, second] = weakenings(2);
    const html = htmlOf(
      weakeningSection(reportWith([], { weakenings: [first, { ...second, inBase: true }] })),
    );
    expect(textsOf(html, 'li')).toEqual(['ci.yml:1: sets all', 'ci.yml:2 (in the base): sets all']);
  });

  it.each([
    [7, []],
    [9, ['2 more']],
  ])('fold what comes after eight notes: %i notices', (size, folded) => {
    const notices = times(size, (n) => `Note ${n}.`);
    const html = htmlOf(
      noticeSection(reportWith([], { notices, skippedFiles: [{ file: 'b.js', reason: 'Bad.' }] })),
    );
    expect(textsOf(html, 'li')).toEqual(['b.js was not mutated: Bad.', ...notices]);
    expect(textsOf(html, 'summary')).toEqual(folded);
  });
});

const listOf = (report: Report) => htmlOf(findingList(viewFindings(report), report));
const cards = (planted: Planted[], details = {}) => listOf(reportWith(planted, details));

describe('the list of findings', () => {
  const tested = (line: number) => onLine(line, { finding: { cause: 'timing', tests: [verified([])] } });

  it('claims that there are no gaps only for a full score that passed', () => {
    expect(cards(withStatuses('Killed'))).toContain('No gaps found');
    expect(cards(withStatuses('Killed', 'Pending'))).toBe('');
    expect(cards(withStatuses('Killed'), { score: 90 })).toBe('');
  });

  it.each([
    [[onLine(1)], '1 gap', /one missing test\.$/],
    [
      [tested(1), onLine(2)],
      '2 gaps',
      /one missing test, the most useful first\.\n1 comes with a verified test/,
    ],
    [[tested(1), tested(2)], '2 gaps', /\n2 come with a verified test/],
  ])('counts them, and those with a test: %#', (planted, gaps, intro) => {
    expect(textsOf(cards(planted), 'h2')).toEqual([`${gaps} in the tests`]);
    expect(textsOf(cards(planted), 'p')[0]).toMatch(intro);
  });

  it('opens the first ten', () => {
    const tags = cards(survivors(11)).match(/<details[^>]*>/g)!;
    expect(tags.map((tag) => tag.endsWith(' open>'))).toEqual(times(11, (n) => n <= 10));
  });

  it('has filters from five on, for the causes and tests that occur', () => {
    const html = cards([...survivors(4), tested(5)]);
    expect(textsOf(html, 'option')).toEqual(['Any cause', 'Missed edge case (4)', 'Timing (1)']);
    expect(textsOf(html, 'label')).toEqual(['With a test']);
    expect(html.match(/data-tested|>Verified test</g)).toEqual(['data-tested', '>Verified test<']);
    expect(textsOf(cards(survivors(5)), 'label')).toEqual([]);
    expect(cards(survivors(4))).not.toContain('<form');
  });
});

describe('a finding', () => {
  it.each([
    [{}, '<del>- use(<mark>v1_</mark>);</del><ins>+ use(<mark>0</mark>);</ins>'],
    [{ replacement: '' }, '<del>- use(<mark>v1_</mark>);</del><ins>+ use();</ins>'],
    [{ replacement: 'a,\nb' }, '<del>- use(v1_);</del><ins>+ use(a,</ins><ins>+ b);</ins>'],
    [{ at: 'v1_);\nuse(v2_' }, '<del>- use(v1_);</del><del>- use(v2_);</del><ins>+ use(0);</ins>'],
    [{ at: ';\nuse', replacement: ';\nuse' }, '<span>use(v1_);\nuse(v2_);</span>'],
  ])('marks what differs, where one line becomes one: %j', (mutant, diff) => {
    expect(cards([onLine(1, mutant)])).toContain(`<code>${diff}</code>`);
  });

  it.each([
    [{}, 'If the expected value is right, add this to a.test.js'],
    [{ patch: 'diff\n--- /dev/null\n' }, 'If the expected value is right, add this to a new file, a.test.js'],
    [{ patch: '+--- /dev/null\n' }, 'If the expected value is right, add this to a.test.js'],
    [{ input: '' }, 'Add this input to the corpus, as a.test.js'],
  ])('says where its test goes: %j', (test, caption) => {
    const html = cards(withOthers(0, { tests: [verified([], test)] }));
    expect(textsOf(html, 'figcaption')).toEqual([`${caption}Copy`]);
    expect(html).toContain('aria-label="Copy the test for a.test.js"');
  });

  it.each([
    [['m1'], ['this change']],
    [['m1', 'm2', 'm3'], ['this change and 2 related changes']],
    [['m3'], ['1 related change']],
    [['elsewhere'], []],
  ])('claims only the kills that were verified: %j', (kills, claims) => {
    expect(textsOf(cards(withOthers(2, { tests: [verified(kills)] })), 'p', 'proof')).toEqual(
      claims.map((claim) => `Verified: passes on your code, fails with ${claim}.`),
    );
  });

  it.each([
    [0, []],
    [1, ['1 related change also goes unnoticed']],
    [2, ['2 related changes also go unnoticed']],
  ])('links to its %i other survivors', (size, titles) => {
    const html = cards(withOthers(size));
    expect(textsOf(html, 'summary').slice(1)).toEqual(titles);
    expect(textsOf(html, 'li')).toEqual(times(size, (n) => `Line ${n + 1}: m${n + 1} changes`));
    expect(html.match(/(?<=data-mutant=")\w+/g)!.sort()).toEqual(times(size + 1, (n) => `m${n}`));
  });

  it.each([
    [1, '1 test runs this line', 'a.test.js: cart &#62; case 1'],
    [10, '10 tests run this line', 'a.test.js: cart &#62; case 10'],
    [12, '12 tests run this line', 'and 2 more'],
  ])('names ten at most of the %i tests that reach it', (size, title, last) => {
    const html = listOf(reachedBy(size));
    expect([textsOf(html, 'summary')[1], textsOf(html, 'li').at(-1)]).toEqual([title, last]);
  });

  const REPRODUCE = 'Reproduce: mutagate run --only m1';

  it.each<[Planted['finding'], string]>([
    [{}, REPRODUCE],
    [{ tests: [verified([])] }, `Add: mutagate apply m1${REPRODUCE}`],
    [{ ignoreComment: '// no' }, `${REPRODUCE}Not worth a test? Above the line: // no`],
    [{ ignoreComment: '// no', cause: 'likely-equivalent' }, REPRODUCE],
    [{ importedFrom: 'PIT' }, 'Found by PIT. Not worth a test? Under “ignore” in .mutagate.yml: - id: m1'],
  ])('ends with the ways out that work for %j', (finding, ways) => {
    expect(textsOf(cards(withOthers(0, finding)), 'footer')).toEqual([`Show in the source${ways}`]);
  });

  it('offers the ignore comment to copy only if it is likely equivalent', () => {
    const html = cards(withOthers(0, { ignoreComment: '// no', cause: 'likely-equivalent' }));
    expect(textsOf(html, 'figure')).toEqual(['To ignore the change, put this above the lineCopy// no']);
    expect(cards(withOthers(0, { ignoreComment: '// no' }))).not.toContain('<figure');
  });
});

it('a sentence keeps its code spans, without their padding', () => {
  expect(prose('Try `a  b c`, `` `<` `` or ` d`.').text).toBe(
    'Try <code>a  b c</code>, <code>`&#60;`</code> or <code> d</code>.',
  );
});

it('the button copies exactly the code, even what the page cannot show', () => {
  const { text } = codeFigure('', '\té\u202e\r\n', 'it');
  expect(text).toContain('data-copy="&#34;\\t\\u00e9\\u202e\\r\\n&#34;"');
  expect(text).toContain('<code>\té\ufffd</code>');
});
