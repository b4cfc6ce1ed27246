import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { PROJECT_ROOT, Repository, temporaryFolder } from '../support/repository.js';

export const THEMES = ['light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export const WIDE = { width: 1280, height: 900 };
export const NARROW = { width: 320, height: 700 };

/** Markup that would show itself by an element, a request or a script, if it were taken for more than text. */
export const HOSTILE = `"'></script></pre><!--<img class=planted src=planted.png onerror=alert(1)><script>alert(2)</script>[x](planted)![y](planted.png)$&`;

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts one browser for the test file. A page that it opens fails its test by any request, error or dialog. */
export function useBrowser() {
  let browser: Browser | undefined;
  beforeAll(async () => {
    const finder = join(PROJECT_ROOT, 'scripts', 'find-chromium.mjs');
    const executablePath = execFileSync(process.execPath, [finder], {
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim();
    browser = await chromium.launch({ executablePath, args: QUIET });
  });
  afterAll(() => browser?.close());

  return async (html: string, options: BrowserContextOptions = {}, hash = '') => {
    const { root } = new Repository(temporaryFolder()).write({ 'page.html': html });
    const url = pathToFileURL(join(root, 'page.html')).href;
    const page = await browser!.newPage({
      viewport: WIDE,
      offline: true,
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(15_000);
    const faults: string[] = [];
    page.on(
      'request',
      (request) => request.url().startsWith(url) || faults.push(`Request: ${request.url()}`),
    );
    page.on('console', (message) => faults.push(`Console: ${message.text()}`));
    page.on('pageerror', (error) => faults.push(`Error: ${error.message}`));
    page.on('dialog', (dialog) => faults.push(`Dialog: ${dialog.message()}`) && dialog.dismiss());
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url + hash);
    return page;
  };
}

/** With SCREENSHOTS set to a folder, keeps a picture for a person to look at. */
export async function photograph(page: Page, name: string) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

export const visibleText = (page: Page, selector = 'body') => page.locator(selector).first().innerText();

export const unfold = (page: Page) =>
  page.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)));

/** The page has the theme, its text has WCAG's contrast of 4.5, and it fits a wide and a narrow screen. */
export async function expectLegible(page: Page, theme: Theme) {
  const { isDark, faint, measured } = await page.evaluate(measureContrast);
  expect({ isDark, faint }).toEqual({ isDark: theme === 'dark', faint: [] });
  expect(measured).toBeGreaterThan(0);
  for (const size of [NARROW, WIDE]) {
    await page.setViewportSize(size);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width);
  }
}

/** Runs in the page. A canvas blends the layers, since it reads every notation for a colour. */
function measureContrast() {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  const luminance = (layers: string[]) => {
    for (const colour of ['white', ...layers]) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((value) => value / 255)
      .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const behind = (element: Element | null): string[] =>
    element ? [...behind(element.parentElement), getComputedStyle(element).backgroundColor] : [];
  const ownText = (element: Element) =>
    [...element.childNodes].map((node) => (node instanceof Text ? node.data.trim() : '')).join('');

  const shown = [...document.body.querySelectorAll('*')].filter(
    (each) => ownText(each) && each.checkVisibility(),
  );
  const faint = shown.flatMap((element) => {
    const layers = behind(element);
    const pair = [luminance(layers), luminance([...layers, getComputedStyle(element).color])];
    const ratio = (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
    return ratio < 4.5 ? `${ratio.toFixed(1)}: ${ownText(element)}` : [];
  });
  return { isDark: luminance(behind(document.body)) < 0.5, faint, measured: shown.length };
}
