import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import type { KillingTest } from '../../src/model/finding.js';
import { code } from '../../src/model/words.js';
import { viewFindings } from '../../src/report/finding-view.js';
import { renderFinding } from '../../src/report/markdown/finding.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import { FILE, numberedSource, onLine, reportOf, survivors, type Planted } from './reports.js';

const SOURCES = { [FILE]: numberedSource(5) };
const html = (markdown: string) => marked.parse(markdown, { async: false });
const tagsIn = (markdown: string) => html(markdown).match(/<\/?\w+/g);
const comment = (planted: Planted[]) => renderFinding(viewFindings(reportOf(SOURCES, planted))[0]);
const test = (kills: string[], more = {}): KillingTest => ({
  file: 'test/a.test.mts',
  code: 'it(works);',
  patch: '',
  kills,
  ...more,
});

describe('a comment', () => {
  it('names the file for its test, and asks the author to check the expected value', () => {
    const text = comment([
      onLine(1, { finding: { tests: [test(['m1'])], ignoreComment: '// skip: <reason>' } }),
    ]);
    expect(text).toMatch(/expected value.*`test\/a.test.mts`:\n\n```ts\nit\(works\);\n```/);
    expect(text).toContain('Verified: passes on your code, fails with this change.');
    expect(html(text)).toContain('<code>// skip: &lt;reason&gt;</code>');
  });

  it.each([
    [['m1', 'm2', 'm3'], 'with this change and the 2 related ones.'],
    [['m1', 'm3'], 'with this change and 1 of the 2 related ones.'],
    [['m2'], 'not with this change but with 1 of the 2 related ones.'],
  ])('claims only the kills that were verified: %j', (kills, claim) => {
    const others = [onLine(2, { joins: 'm1' }), onLine(3, { joins: 'm1' })];
    expect(comment([onLine(1, { finding: { tests: [test(kills)] } }), ...others])).toContain(
      `fails ${claim}`,
    );
  });

  it('promises no test when there is none, and says which file to open', () => {
    const text = comment([onLine(1, { coveredBy: ['t1'] })]);
    expect(text).toContain('`test/a.test.js`');
    expect(text).not.toMatch(/verified|add this/i);
  });

  it('shows several tests as one block that can be pasted', () => {
    const tests = [
      test(['m1'], { code: "import a from 'a';\n\nit(1, () => {\n  a();\n\n  a();\n});" }),
      test(['m1'], { code: 'it(2, () => {\n  c();\n\n  c();\n});' }),
      test(['m1'], { code: "import a from 'a';\nimport b from 'b';\n\nit(3);" }),
      test(['m1']),
    ];
    const text = comment([onLine(1, { finding: { tests } })]);
    expect(/```ts\n(.*)\n```/s.exec(text)![1].split(/\n\n(?=it)/)).toEqual([
      "import a from 'a';\nimport b from 'b';",
      'it(1, () => {\n  a();\n\n  a();\n});',
      tests[1].code,
      'it(3);',
    ]);
    expect(text).toContain('1 verified test not shown');
  });

  it('never shows part of a test', () => {
    const text = comment([
      onLine(1, { finding: { tests: [test(['m1'], { code: 'long();'.repeat(20_000) })] } }),
    ]);
    expect(text).toContain('killing-tests.patch');
    expect(text).not.toContain('long()');
  });

  it('never offers a test as a suggestion', () => {
    const tests = [test(['m1'], { file: 'a.suggestion' })];
    expect(comment([onLine(1, { finding: { tests } })])).not.toContain('```suggestion');
  });
});

describe('the summary', () => {
  it('gives the score against the threshold, a table by file, and what was left out', () => {
    const ignored = { status: 'Ignored', statusReason: 'only logs' } as const;
    const planted = [onLine(1), onLine(2, { status: 'Killed' }), onLine(3, ignored), onLine(4, ignored)];
    const skippedFiles = [{ file: 'src/b.js', reason: 'Unexpected token on line 3.' }];
    const text = renderSummary(reportOf(SOURCES, planted, { skippedFiles, notices: ['Used `command`.'] }));
    expect(text).toContain('### ❌ Mutagate: score 50%, 1 gap in the tests');
    expect(text).toContain('below the threshold of 80%');
    expect(text).toContain('| `src/a.js` | 50% | 1 | 1 |');
    expect(text).toContain('`src/a.js:3`, 2 mutants ignored: only logs');
    expect(text).toContain('`src/b.js` was not mutated: Unexpected token on line 3.');
    expect(text).toContain('Used `command`.');
  });

  it('gives the cause, the remedy and the output when nothing could be judged', () => {
    const problem = { cause: 'The tests fail.', remedy: 'Mend them.', output: 'expected 1 to be 2' };
    const text = renderSummary(reportOf(SOURCES, [onLine(1, { status: 'Pending' })], { problem }));
    expect(text).toMatch(
      /❌.*0 of 1 mutant tested.*The tests fail.*To fix:\*\* Mend them.*expected 1 to be 2/s,
    );
  });

  it('marks nothing to mutate as a pass, unless the gate says otherwise', () => {
    expect(renderSummary(reportOf({}, []))).toContain('✅ Mutagate: nothing to mutate');
    expect(renderSummary(reportOf({}, [], { failWhenEmpty: true }))).toMatch(/❌.*`fail-when-empty`/s);
  });

  it('is shortened at a whole entry, with true totals', () => {
    const text = renderSummary(reportOf({ [FILE]: numberedSource(600) }, survivors(600)), {
      maxBytes: 58_000,
    });
    const shown = text.match(/^#### /gm)!.length;
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(58_000);
    expect(text).toContain('600 gaps');
    expect(text).toContain(`…and ${600 - shown} more findings`);
    expect(text.match(/<\/sub>/g)).toHaveLength(shown);
  });
});

describe("a report's texts stay text", () => {
  /** Puts the text in every place that a report has for one. */
  function summaryWith(text: string, file = `${text}.js`) {
    const finding = {
      id: text,
      hint: text,
      ignoreComment: text,
      tests: [test(['m'], { code: text, file })],
    };
    const planted: Planted[] = [
      { id: 'm', file, at: 'a', replacement: `c${text}`, description: text, finding },
      { id: 'n', file, at: 'b', description: text, joins: 'm' },
      { id: 'o', file, at: 'b', status: 'Ignored', statusReason: text },
    ];
    const problem = { cause: text, remedy: text, output: text };
    const details = { notices: [text], skippedFiles: [{ file, reason: text }], reason: `${text}.`, problem };
    const report = reportOf({ [file]: `a + b + ${text}` }, planted, details);
    return renderSummary(report, { name: text, sourceUrl: () => `https://example.com/${file}` });
  }

  it.each([
    'x\n````\n</details> @someone a || b',
    'x\r```\r# title',
    '<img src=x onerror=y> <!-- hidden',
    '![a](https://example.com/a.png) [b]: c www.example.com me@example.com',
    '**bold** _x_ ~~y~~ $z$ \\',
    'a \\| b | c',
    '- item',
    '1. item',
    '---',
    '> quote',
    '    indented',
    '` open',
    'ends) with <b>',
  ])('adds no markup for %j', (text) => {
    expect(tagsIn(summaryWith(text))).toEqual(tagsIn(summaryWith('plain')));
  });

  it('mentions nobody, and refers to no issue', () => {
    const outsideCode = html(summaryWith('@someone #12 GH-12 a/b#12 :tada:', 'a.js')).replace(
      /<code.*?<\/code>/gs,
      '',
    );
    expect(outsideCode).toContain('someone');
    expect(outsideCode.replaceAll('&#8203;', ' ')).not.toMatch(/@someone|#12|GH-12|:tada:/);
  });

  it('keeps code spans, whatever is in them', () => {
    const text = comment([onLine(1, { finding: { hint: `Try ${code('`a` <b> *c*')} & ${code('d\\')}.` } })]);
    expect(html(text)).toContain('Try <code>`a` &lt;b&gt; *c*</code> &amp; <code>d\\</code>.');
  });
});
