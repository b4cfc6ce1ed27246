import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { allMutants, type Report } from '../model/report.js';
import { assetPath } from '../system/assets.js';
import { viewFindings } from './finding-view.js';
import { findingList } from './html/finding-list.js';
import { Markup, markup } from './html/markup.js';
import { noticeSection, problemSection, weakeningSection } from './html/remarks.js';
import { verdictSection } from './html/verdict.js';
import { summaryTitle } from './markdown/summary.js';

const asset = (name: string): string => readFileSync(assetPath('assets', name), 'utf8');

/** As the browser will read it, or its hash would not match. */
const script = (name: string): string =>
  asset(name)
    .replace(/\r\n?/g, '\n')
    .replace(/<\/(?=script)/gi, '<\\/');

/** Allows no request, and no script but these. */
function policyFor(scripts: string[]): string {
  const hashes = scripts.map((text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`);
  return `default-src 'none'; script-src ${hashes.join(' ')}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'`;
}

/** One page that needs no network: the verdict and the findings, above the standard viewer. */
export function renderHtml(report: Report): string {
  const scripts = ['report-page.js', 'mutation-test-elements.js'].map(script);
  // With no `<` in it, no source text can end the element or open a comment.
  const data = JSON.stringify(report).replaceAll('<', '\\u003c');
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Mutagate">
<meta http-equiv="Content-Security-Policy" content="${new Markup(policyFor(scripts))}">
<title>Mutagate: ${summaryTitle(report)}</title>
<link rel="icon" href="data:,">
<style>${new Markup(asset('report-page.css'))}</style>
</head>
<body>
${body(report)}
<script id="report" type="application/json">${new Markup(data)}</script>
${scripts.map((text) => markup`<script>${new Markup(text)}</script>\n`)}</body>
</html>
`.text;
}

function body(report: Report): Markup {
  const views = viewFindings(report);
  const hasMutants = allMutants(report).length > 0;
  return markup`<nav class="bar" aria-label="Report"><div class="page">
<a class="brand" href="#verdict">Mutagate</a>
${views.length > 0 && markup`<a href="#findings">Findings <span class="badge">${views.length}</span></a>`}
${hasMutants && markup`<a href="#source">Source</a>`}
<button id="theme" class="scripted" type="button" aria-pressed="false" aria-label="Dark theme">Dark</button>
</div></nav>
<div class="page">
${verdictSection(report)}
${problemSection(report)}
${weakeningSection(report)}
${noticeSection(report)}
${findingList(views, report)}
<section id="source" aria-labelledby="source-title" tabindex="-1" ${!hasMutants && 'hidden'}>
<h2 id="source-title">Every mutant in its source</h2>
<noscript><p>This part needs JavaScript.</p></noscript>
<div class="viewer"><mutation-test-report-app title-postfix="Mutagate"></mutation-test-report-app></div>
</section>
</div>`;
}
