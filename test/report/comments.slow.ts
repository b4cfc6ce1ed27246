import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { marked } from 'marked';
import { describe, expect, it } from 'vitest';
import { openComment, settledComment } from '../../src/github/inline-comment.js';
import type { Report } from '../../src/model/report.js';
import { viewFindings } from '../../src/report/finding-view.js';
import { renderSummary } from '../../src/report/markdown/summary.js';
import {
  expectLegible,
  HOSTILE,
  photograph,
  THEMES,
  unfold,
  useBrowser,
  visibleText,
  type Theme,
} from './browser.js';
import { hostileReport } from './hostile-report.js';
import { runOnShop } from './real-run.js';

const open = useBrowser();
const CSS = readFileSync(createRequire(import.meta.url).resolve('github-markdown-css'), 'utf8');

/** Near to what GitHub shows, but with no sanitiser: markup that gets through stays in the page. */
const show = (markdown: string, colorScheme: Theme) =>
  open(
    `<!doctype html><meta charset="utf-8"><style>${CSS} body.markdown-body { max-width: 780px; padding: 16px }</style>
<body class="markdown-body">${marked.parse(markdown, { async: false, breaks: true })}</body>`,
    { colorScheme },
  );

let made: Promise<{ summary: string; report: Report }> | undefined;
const shop = () =>
  (made ??= runOnShop(['--suggest-time', '1m']).then(({ project, report }) => ({
    summary: project.read('.mutagate/report.md'),
    report: report(),
  })));

const viewOn = (report: Report, file: string) =>
  viewFindings(report).find(({ finding }) => finding.file.includes(file))!;
const commentOn = (report: Report, file: string) => openComment(viewOn(report, file), 'Mutagate', new Set());

/** What shows when a fence, a span or a tag is left open, or is escaped twice. */
const RAW_MARKUP = /`|\*\*|<\/?(details|summary|sub|br)|<!--|&#?\w+;|\\[[\]#_]/;

describe.each(THEMES)('in %s', (theme) => {
  it('an inline comment shows the consequence, the change and the test', async () => {
    const page = await show(commentOn((await shop()).report, 'fee.js'), theme);
    const text = await visibleText(page);
    expect(text).toMatch(
      /^Both tests that run this line still pass if total >= limit becomes total > limit\./,
    );
    expect(await visibleText(page, '.language-diff')).toContain(
      '- if (total >= limit) return 0;\n+ if (total > limit)',
    );
    expect(await visibleText(page, '.language-js')).toMatch(/assert.*fee\(/);
    expect(text).toContain('Verified: passes on your code, fails with this change.');
    expect(text).toContain('// mutagate-ignore boundary: <reason>');
    expect(text).not.toContain('ships a large order free');
    await photograph(page, `comment-${theme}`);
    await page.getByText('The tests that run this line', { exact: true }).click();
    expect(await visibleText(page)).toContain('ships a large order free');
    expect(await visibleText(page)).not.toMatch(RAW_MARKUP);
    await expectLegible(page, theme);
  });

  it('a settled comment folds away what was found', async () => {
    const { report } = await shop();
    const killed = { ...viewOn(report, 'fee.js').mutant, status: 'Killed' as const };
    const page = await show(settledComment(commentOn(report, 'fee.js'), killed, report), theme);
    expect((await visibleText(page)).trim()).toMatch(/Fixed: the tests now catch this.\s+What was found$/);
    await unfold(page);
    expect(await visibleText(page)).not.toMatch(RAW_MARKUP);
    await expectLegible(page, theme);
  });

  it('the summary shows the verdict, the files and every finding', async () => {
    const { summary, report } = await shop();
    const page = await show(summary, theme);
    expect(await visibleText(page, 'h3')).toMatch(/Mutagate: score [\d.]+%, \d gaps in the tests/);
    expect(await visibleText(page)).toContain(report.mutagate.reason);
    expect(await visibleText(page, 'table')).toContain('src/[id] #1/refund.js');
    expect(await page.locator('h4', { hasText: /:\d+$/ }).count()).toBe(report.mutagate.findings.length);
    await photograph(page, `summary-${theme}`);
    await unfold(page);
    expect(await visibleText(page)).not.toMatch(RAW_MARKUP);
    await expectLegible(page, theme);
  });

  it('hostile text stays text', async () => {
    const rendered = (text: string) => {
      const report = hostileReport(text);
      return show(`${commentOn(report, 'fee')}\n\n${renderSummary(report)}`, theme);
    };
    const [page, harmless] = [await rendered(HOSTILE), await rendered('harmless')];
    const elements = () => [...document.body.querySelectorAll('*')].map(({ tagName }) => tagName);
    expect(await page.evaluate(elements)).toEqual(await harmless.evaluate(elements));
    await unfold(page);
    expect(await visibleText(page)).toContain(`Remedy ${HOSTILE}`);
    await expectLegible(page, theme);
  });
});
