import { readFileSync } from 'node:fs';
import type { Report } from '../model/report.js';
import { assetPath } from '../system/assets.js';

const START = `
const app = document.querySelector('mutation-test-report-app');
app.report = JSON.parse(document.getElementById('report').textContent);
const followTheme = () => {
  document.documentElement.style.colorScheme = app.theme;
  document.body.style.backgroundColor = app.themeBackgroundColor;
};
app.addEventListener('theme-changed', followTheme);
followTheme();
`;

const escapeText = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** One page that needs no network: the standard viewer, with the report inside. */
export function renderHtml(report: Report): string {
  const viewer = readFileSync(assetPath('assets', 'mutation-test-elements.js'), 'utf8');
  // With no `<` in it, no source text can end the element or open a comment.
  const data = JSON.stringify(report).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Mutagate">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<title>Mutagate</title>
<style>body { margin: 0 } #verdict { margin: 0; padding: 0.75rem 1rem; font: 1rem system-ui, sans-serif; text-align: center; border-bottom: 1px solid #8884 }</style>
</head>
<body>
<p id="verdict">${escapeText(report.mutagate.reason)}</p>
<mutation-test-report-app title-postfix="Mutagate"></mutation-test-report-app>
<script id="report" type="application/json">${data}</script>
<script>${viewer.replace(/<\/(?=script)/gi, '<\\/')}</script>
<script>{${START}}</script>
</body>
</html>
`;
}
