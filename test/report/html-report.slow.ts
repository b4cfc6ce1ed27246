import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import type { Report } from '../../src/model/report.js';
import { renderHtml } from '../../src/report/html.js';
import { FILE, numberedSource, onLine, reportOf, survivors } from '../github/reports.js';
import {
  expectLegible,
  HOSTILE,
  NARROW,
  photograph,
  THEMES,
  unfold,
  useBrowser,
  visibleText,
} from './browser.js';
import { hostileReport } from './hostile-report.js';
import { runOnShop } from './real-run.js';
import { sampleReport } from './sample-report.js';

const open = useBrowser();
const PATIENT = { timeout: 15_000 };

let made: Promise<{ html: string; report: Report }> | undefined;
const shop = () =>
  (made ??= runOnShop(['--suggest-time', '1m']).then(({ project, report }) => ({
    html: project.read('.mutagate/report.html'),
    report: report(),
  })));

const focused = (page: Page) => page.evaluate(() => document.activeElement!.textContent!.trim());
const clipboard = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const themes = (page: Page) =>
  page.evaluate(() => [
    getComputedStyle(document.documentElement).colorScheme,
    document.querySelector('mutation-test-report-app')!.getAttribute('theme'),
  ]);

async function tabTo(page: Page, text: string) {
  for (let presses = 0; presses < 30 && (await focused(page)) !== text; presses += 1) {
    await page.keyboard.press('Tab');
  }
  expect(await focused(page)).toBe(text);
}

describe('the report.html of a real run', () => {
  it.each(THEMES)('shows the verdict, the findings and the viewer, in %s', async (colorScheme) => {
    const { html, report } = await shop();
    const page = await open(html, { colorScheme });
    expect(await visibleText(page, '#verdict')).toContain('Failed');
    expect(await visibleText(page, '#verdict')).toContain(report.mutagate.reason);
    const card = await visibleText(page, '.finding:has-text("fee.js:2")');
    expect(card).toContain(
      'Both tests that run this line still pass if total >= limit becomes total > limit.',
    );
    expect(card).toContain('- if (total >= limit) return 0;\n+ if (total > limit) return 0;');
    expect(card).toContain('Missed edge case');
    expect(card).toMatch(/test\/fee.test.js[^]*assert.*fee\([^]*Verified: passes on your code/);
    await page.getByRole('link', { name: 'cart/fee.js', exact: true }).waitFor();
    await photograph(page, `report-${colorScheme}`);
    await unfold(page);
    await expectLegible(page, colorScheme);
  });

  it("follows the system's theme, then either switch, and remembers the choice", async () => {
    const page = await open((await shop()).html, { colorScheme: 'light' });
    const expectTheme = (theme: string) => expect.poll(() => themes(page), PATIENT).toEqual([theme, theme]);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectTheme('dark');
    await page.locator('mte-theme-switch label').click();
    await expectTheme('light');
    await page.getByRole('button', { name: 'Dark theme', pressed: false }).click();
    await expectTheme('dark');
    await page.emulateMedia({ colorScheme: 'light' });
    await page.reload();
    await expectTheme('dark');
  });

  it('copies a test, and goes to its mutant and back, by keyboard', async () => {
    const { html, report } = await shop();
    const finding = report.mutagate.findings.find(({ tests }) => tests.length > 0)!;
    const page = await open(html, { permissions: ['clipboard-read', 'clipboard-write'] });
    await tabTo(page, 'Copy');
    await page.keyboard.press('Enter');
    await expect.poll(() => clipboard(page), PATIENT).toBe(finding.tests[0].code);
    await tabTo(page, 'Show in the source');
    await page.keyboard.press('Enter');
    await page.locator(`svg.selected[data-mutant-id="${finding.mutants[0]}"]`).waitFor();
    await page.goBack();
    await expect.poll(() => focused(page), PATIENT).toContain(`${finding.file}:${finding.line}`);
  });

  it('links to a file whose name needs encoding, on a narrow screen', async () => {
    const page = await open((await shop()).html, { viewport: NARROW });
    await page.locator('.finding:has-text("refund.js")').getByText('Show in the source').first().click();
    await page.locator('tr.diff-new').first().waitFor();
    expect(await page.locator('tr.diff-old').first().innerText()).toContain('refund');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(NARROW.width);
  });

  it('is readable with scripts off, and offers no dead buttons', async () => {
    const page = await open((await shop()).html, { javaScriptEnabled: false });
    expect(await visibleText(page)).toContain('Verified: passes on your code');
    expect(await page.getByRole('button').count()).toBe(0);
  });
});

describe('report.html', () => {
  it.each(THEMES)('keeps hostile text as text, in %s', async (colorScheme) => {
    const report = hostileReport(HOSTILE + 'W'.repeat(150));
    report.mutagate.findings[0].tests[0].code += '\u202e\r\n';
    const page = await open(renderHtml(report), {
      colorScheme,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await unfold(page);
    for (const part of [
      '#verdict',
      '#problem',
      '#weakenings',
      '#notes',
      '.place',
      '.diff',
      'figure pre',
      '.body footer',
    ]) {
      expect(await visibleText(page, part)).toContain(HOSTILE);
    }
    expect(await visibleText(page)).not.toContain('\u202e');
    await expectLegible(page, colorScheme);
    await page.getByText('Copy', { exact: true }).click();
    await expect.poll(() => clipboard(page), PATIENT).toBe(report.mutagate.findings[0].tests[0].code);
    await page.getByText('Show in the source').click();
    await page.locator('tr.diff-new').waitFor();
    expect(await page.locator('img, .planted').count()).toBe(0);
    expect(await page.locator('script').count()).toBe(3);
  });

  it('filters 600 findings, and opens the one that its address names', async () => {
    const planted = survivors(600);
    planted[41] = onLine(42, { status: 'NoCoverage', finding: { cause: 'not-covered' } });
    const page = await open(
      renderHtml(reportOf({ [FILE]: numberedSource(600) }, planted)),
      {},
      '#finding-m500',
    );
    const shown = (selector = '') => page.locator(`.finding${selector}:not([hidden])`).count();
    expect([await shown(), await shown('[open]')]).toEqual([600, 11]);
    expect(await focused(page)).toContain('src/a.js:500');
    const { y } = (await page.locator('#finding-m500').boundingBox())!;
    expect(y > 0 && y < 200).toBe(true);

    const filter = page.locator('#filters [name=text]');
    await filter.fill('src');
    await filter.press('/');
    await page.keyboard.insertText('A.js:59');
    expect(await visibleText(page, '#filters output')).toBe('11 of 600 findings match.');
    await page.locator('[data-open=true]').click();
    expect(await shown('[open]')).toBe(11);
    await filter.fill('');
    await page.locator('#filters select').selectOption('not-covered');
    expect(await visibleText(page, '.finding:not([hidden])')).toContain('No test reaches this code');
    expect(await shown()).toBe(1);
  });

  const empty = (details = {}) => reportOf({}, [], details);
  const problem = {
    cause: 'The tests fail before any mutation.',
    remedy: 'Make `npm test` pass.',
    output: '\x1b[31m1 failed\x1b[0m',
  };
  const imported = reportOf(
    { 'app/fee.rb': 'def fee(total)\n  total >= 50 ? 0 : 5\nend\n' },
    [{ id: '1', file: 'app/fee.rb', at: '>=', replacement: '>', description: undefined }],
    { runner: '', base: '', head: '' },
  );
  imported.mutagate.findings[0].importedFrom = 'Infection';
  const cases: [string, Report, string, RegExp][] = [
    [
      'no survivor',
      reportOf({ [FILE]: numberedSource(1) }, [onLine(1, { status: 'Killed' })]),
      'good',
      /Passed[^]*100%[^]*No gaps found/,
    ],
    ['no mutant', empty(), 'neutral', /Nothing to mutate\s+The change adds or edits no logic/],
    ['no mutant, where that fails', empty({ failWhenEmpty: true }), 'bad', /fail-when-empty is on/],
    [
      'a problem',
      empty({ outcome: 'incomplete', problem }),
      'unsure',
      /Could not judge[^]*To fix: Make npm test pass.\s+Output\s+1 failed$/,
    ],
    [
      'a shard',
      sampleReport({ shard: { index: 2, count: 4, plan: '' } }),
      'neutral',
      /Shard 2 of 4\s+The gate is judged when/,
    ],
    [
      "another tool's result",
      { ...imported, testFiles: undefined },
      'bad',
      /The tests still pass if this becomes >.[^]*Show in the source\s+Found by Infection.*- id: 1/,
    ],
  ];

  it.each(cases)('tells of %s, in both themes', async (name, report, tone, text) => {
    const page = await open(renderHtml(report));
    expect((await visibleText(page)).trim()).toMatch(text);
    expect(await visibleText(page)).not.toMatch(/undefined|null|NaN|false/);
    expect(await page.locator('#verdict').getAttribute('class')).toBe(tone);
    for (const colorScheme of THEMES) {
      await page.emulateMedia({ colorScheme });
      await expect.poll(() => themes(page), PATIENT).toEqual([colorScheme, colorScheme]);
      await expectLegible(page, colorScheme);
      await photograph(page, `${name.replace(/\W+/g, '-')}-${colorScheme}`);
    }
  });
});
