import type { Report } from '../../model/report.js';
import { markup, prose, type Markup, type Part } from './markup.js';

const MOST_OPEN_ITEMS = 8;

export function problemSection({ mutagate: { problem } }: Report): Part {
  if (!problem) return undefined;
  const output = problem.output?.trim() ?? '';
  return markup`<section id="problem" class="remark bad">
<h2>What went wrong</h2>
<p class="lines">${prose(problem.cause)}</p>
<p class="lines"><b>To fix:</b> ${prose(problem.remedy)}</p>
${output !== '' && markup`<details open><summary>Output</summary><pre tabindex="0"><code>${withoutColours(output)}</code></pre></details>`}
</section>`;
}

const withoutColours = (output: string): string => output.replace(/\p{Cc}\[[\d;]*m/gu, '');

export function weakeningSection({ mutagate: { weakenings = [] } }: Report): Part {
  const items = weakenings.map(
    ({ file, line, inBase, description }) =>
      markup`<code>${file}:${line}</code>${inBase === true && ' (in the base)'}: ${prose(description)}`,
  );
  return (
    items.length > 0 &&
    markup`<section id="weakenings" class="remark unsure"><h2>This change may weaken the check itself</h2>${longList(items)}</section>`
  );
}

export function noticeSection({ mutagate: { notices, skippedFiles } }: Report): Part {
  const items = [
    ...skippedFiles.map(({ file, reason }) => markup`<code>${file}</code> was not mutated: ${prose(reason)}`),
    ...notices.map(prose),
  ];
  return (
    items.length > 0 &&
    markup`<section id="notes" class="remark neutral"><h2>Notes</h2>${longList(items)}</section>`
  );
}

function longList(items: Markup[]): Markup {
  const [shown, rest] = [items.slice(0, MOST_OPEN_ITEMS), items.slice(MOST_OPEN_ITEMS)];
  const list = (some: Markup[]): Markup => markup`<ul>${some.map((item) => markup`<li>${item}</li>`)}</ul>`;
  return markup`${list(shown)}${rest.length > 0 && markup`<details><summary>${rest.length} more</summary>${list(rest)}</details>`}`;
}
