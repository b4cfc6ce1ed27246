import { describe, expect, it } from 'vitest';
import type { Report, RunDetails } from '../../src/model/report.js';
import { renderProblem, renderSummary, type SummaryOptions } from '../../src/report/markdown/summary.js';
import { FILE, killingTest, onLine, reportOf, survivors, type Planted } from '../github/reports.js';
import {
  PROBLEM,
  reportWith,
  rubyReport,
  SHARD,
  times,
  verified,
  weakenings,
  withStatuses,
} from './support.js';

const blocksOf = (report: Report, options?: SummaryOptions) =>
  renderSummary(report, options).trimEnd().split('\n\n');
const sourceUrl = (commit: string, file: string, line: number) => `${commit}/${file}#${line}`;
const COMMITS = { base: 'base', head: 'head', tested: 'tested' };
const caught = (share: string) => `The tests caught ${share} (small, deliberate bugs).`;

describe('the top', () => {
  it.each<[Planted[], Partial<RunDetails>, string, string]>([
    [withStatuses('Killed'), {}, '✅ Mutagate: score 100%, no gaps found', `Why. ${caught('1 of 1 mutant')}`],
    [
      withStatuses('Killed', 'Survived', 'Pending'),
      { failWhenEmpty: true },
      '❌ Mutagate: score 50%, 1 gap in the tests',
      `Why. ${caught('1 of 2 mutants')} 1 more was not tested.`,
    ],
    [
      withStatuses('Killed', 'Pending', 'RuntimeError'),
      {},
      '❌ Mutagate: could not judge this change',
      `Why. ${caught('1 of 1 mutant')} 2 more were not tested.`,
    ],
    [[], { outcome: 'pass' }, '✅ Mutagate: no gaps found', 'Why.'],
    [[], {}, '✅ Mutagate: nothing to mutate', 'Why.'],
    [
      survivors(1),
      { shard: SHARD },
      '✅ Mutagate: shard 1 of 2, score 0%, 1 gap in the tests',
      `The gate is judged when the shards are merged. ${caught('0 of 1 mutant')}`,
    ],
    [
      withStatuses('Pending'),
      { shard: SHARD },
      '❌ Mutagate: shard 1 of 2, could not judge this change',
      'Why.',
    ],
  ])('gives the verdict and the totals: %#', (planted, details, heading, verdict) => {
    expect(blocksOf(reportWith(planted, { reason: 'Why.', ...details })).slice(0, 2)).toEqual([
      `### ${heading}`,
      verdict,
    ]);
  });

  it('gives a cause once, and no section that is empty', () => {
    expect(blocksOf(reportWith([], { problem: PROBLEM, reason: PROBLEM.cause })).slice(1)).toEqual([
      'The tests fail.',
      '**To fix:** Mend them.',
    ]);
  });

  it.each([
    [` ${'a'.repeat(4000)}\n`, 'a'.repeat(4000)],
    [`${'a'.repeat(2000)}b${'c'.repeat(2000)}`, `${'a'.repeat(2000)}\n…\n${'c'.repeat(2000)}`],
  ])("keeps both ends of a failed run's output: %#", (output, shown) => {
    expect(renderProblem({ ...PROBLEM, output }, 'Web').split('\n\n')).toEqual([
      '### ❌ Web: could not run',
      'The tests fail.',
      '**To fix:** Mend them.',
      '<details><summary>Output</summary>',
      `\`\`\`text\n${shown}\n\`\`\``,
      '</details>\n',
    ]);
  });
});

describe('weakenings', () => {
  it('link to the commit that has their line', () => {
    const [first, second] = weakenings(2);
    const report = reportWith([], { ...COMMITS, weakenings: [first, { ...second, inBase: true }] });
    expect(blocksOf(report, { sourceUrl }).slice(2)).toEqual([
      '**⚠️ This change may weaken the check itself**',
      '- [`ci.yml`](tested/ci.yml#1): sets `all`\n- [`ci.yml`](base/ci.yml#2): sets `all`',
    ]);
  });

  it('are folded after the tenth', () => {
    const entries = times(12, (line) => `- \`ci.yml:${line}\`: sets \`all\``);
    expect(blocksOf(reportWith([], { weakenings: weakenings(12) })).slice(3, 6)).toEqual([
      entries.slice(0, 10).join('\n'),
      '<details><summary>2 more</summary>',
      entries.slice(10).join('\n'),
    ]);
  });
});

describe('the table', () => {
  const filesWith = (...files: Planted[][]) =>
    reportOf(
      Object.fromEntries(files.map((_, at) => [`${at}.js`, 'v1_ v2_'])),
      files.flatMap((own, at) => own.map((each) => ({ ...each, id: each.id + at, file: `${at}.js` }))),
      { coveredOnly: true },
    );

  it('puts the files with most survivors first, and leaves out those with no verdict', () => {
    const report = filesWith(
      withStatuses('Killed'),
      withStatuses('Survived', 'NoCoverage'),
      withStatuses('Ignored'),
      withStatuses('NoCoverage'),
    );
    expect(blocksOf(report)[2].split('\n')).toEqual([
      '| File | Score | Killed | Survived |',
      '| :-- | --: | --: | --: |',
      '| `1.js` | 0% | 0 | 2 (1 not reached) |',
      '| `3.js` | – | 0 | 1 (all not reached) |',
      '| `0.js` | 100% | 1 | 0 |',
    ]);
  });

  it('is folded from 11 files on', () => {
    const table = (size: number) => blocksOf(filesWith(...times(size, () => withStatuses('Killed'))))[2];
    expect(table(10)).toMatch(/^\| File/);
    expect(table(11)).toBe('<details><summary>Score of each of 11 files</summary>');
  });

  it('has rows for methods only in Ruby', () => {
    const report = rubyReport();
    expect(blocksOf(report)[2].split('\n').slice(3)).toEqual([
      '| &emsp;`Cart#add` | 100% | 1 | 0 |',
      '| &emsp;`Cart#sum` | 0% | 0 | 1 |',
    ]);
    report.files[FILE].language = 'python';
    expect(renderSummary(report)).not.toContain('Cart#');
  });
});

it('ends with the notes, and the mutants outside the score by their reason', () => {
  const planted = withStatuses('Pending', 'CompileError', 'Pending', 'RuntimeError');
  expect(
    blocksOf(reportWith(planted, { ...COMMITS, notices: ['A.', 'B.'] }), { sourceUrl }).slice(2),
  ).toEqual([
    '#### Notes',
    '- A.\n- B.',
    '<details><summary>4 mutants left out of the score</summary>',
    [
      '- [`src/a.js`](tested/src/a.js#1), 2 mutants not tested',
      '- [`src/a.js`](tested/src/a.js#2), 1 mutant did not compile',
      '- [`src/a.js`](tested/src/a.js#4), 1 mutant could not be run',
    ].join('\n'),
    '</details>',
  ]);
});

describe('findings', () => {
  it('that have an inline comment get a line, and the others may be folded', () => {
    const commented = new Map([
      ['m1', 'comment-1'],
      ['m2', undefined],
    ]);
    const report = reportWith([...survivors(2), onLine(3, { finding: { headLine: 9 } })], COMMITS);
    const blocks = blocksOf(report, { commented, foldFindings: true, sourceUrl });
    expect(blocks.slice(3, 6)).toEqual([
      '- [`src/a.js`](comment-1): The tests still pass if `m1` changes.\n- `src/a.js`: The tests still pass if `m2` changes.',
      '<details><summary>1 more finding</summary>',
      '#### [`src/a.js`](head/src/a.js#9)',
    ]);
  });

  it('are folded only on request, and if there are any', () => {
    const report = reportWith(survivors(2));
    expect(blocksOf(report, { foldFindings: true })[3]).toBe('<details><summary>2 findings</summary>');
    expect(blocksOf(report).filter((block) => /^(####|<details)/.test(block))).toEqual([
      '#### `src/a.js:1`',
      '#### `src/a.js:2`',
    ]);
    expect(renderSummary(reportWith([]), { foldFindings: true })).not.toContain('<details>');
  });
});

it('keeps to its limit when every section is too long, and counts what each leaves out', () => {
  const long = (n: number) => `${'x'.repeat(250)}${n}`;
  const planted = times(60, long).flatMap((file): Planted[] => [
    { id: file, file, at: 'a', finding: { hint: file + file } },
    { id: 'i', file, at: 'a', status: 'Ignored' },
  ]);
  const report = reportOf(Object.fromEntries(times(60, (n) => [long(n), 'a'])), planted, {
    notices: times(60, long),
    weakenings: weakenings(60).map((each) => ({ ...each, description: long(0) })),
  });
  const text = renderSummary(report, {
    maxBytes: 50_000,
    commented: new Map(times(20, (n) => [long(n), undefined])),
  });

  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(50_000);
  expect(text.match(/(?<=^…and \d+ ).*/gm)).toEqual([
    'more, in `report.json`.',
    'more, in `report.json`.',
    'more files.',
    'more comments in the review.',
    'more findings, in `report.json`.',
    'more notes.',
    'more reasons.',
  ]);
});

describe('the patch to paste', () => {
  const patchBlocks = (...tests: ReturnType<typeof verified>[]) =>
    blocksOf(reportWith([onLine(1, { finding: { tests } })])).slice(3, 6);
  const PASTE = 'Paste this into bash, zsh or Git Bash, anywhere in your clone.';
  const APPLY = 'git -C "$(git rev-parse --show-toplevel)" apply --whitespace=nowarn';

  it('ends at a word that it does not hold', () => {
    const test = killingTest('', 'MUTAGATE_PATCH\t1\n');
    expect(patchBlocks(test)).toEqual([
      '<details><summary>Add the killing test</summary>',
      `${PASTE} Then check the expected values.`,
      `\`\`\`sh\n${APPLY} <<'MUTAGATE_PATCH_'\n${test.patch}MUTAGATE_PATCH_\n\`\`\``,
    ]);
  });

  it('is encoded if a clipboard could change it', () => {
    const test = killingTest('', 'it();\r\n');
    const [, command, ...lines] = patchBlocks(test)[2].split('\n');
    expect(command).toBe(`base64 --decode <<'MUTAGATE_PATCH' | ${APPLY}`);
    expect(lines[0]).toHaveLength(76);
    expect(Buffer.from(lines.slice(0, -2).join(''), 'base64').toString()).toBe(test.patch);
  });

  it("asks to check expected values unless all tests are a fuzzer's inputs", () => {
    const input = verified([], { input: 'YQo=' });
    expect(patchBlocks(input)[1]).toBe(PASTE);
    expect(patchBlocks(input, killingTest('', 'it();\n')).slice(0, 2)).toEqual([
      '<details><summary>Add all 2 killing tests</summary>',
      `${PASTE} Then check the expected values.`,
    ]);
  });
});
