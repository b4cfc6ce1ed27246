import type { Report } from '../../model/report.js';
import { count } from '../../model/words.js';
import { CAUSES } from '../causes.js';
import type { FindingView } from '../finding-view.js';
import { findingCard } from './finding.js';
import { markup, type Markup, type Part } from './markup.js';

const MOST_OPEN = 10;
const FEWEST_TO_FILTER = 5;

export function findingList(views: FindingView[], { mutagate: { outcome, score } }: Report): Part {
  if (views.length === 0) {
    return (
      outcome === 'pass' &&
      score === 100 &&
      markup`<p id="no-findings">No gaps found: the tests caught every mutant that counts.</p>`
    );
  }
  const tested = views.filter(({ finding }) => finding.tests.length > 0).length;
  return markup`<section id="findings" aria-labelledby="findings-title" tabindex="-1">
<h2 id="findings-title">${count(views.length, 'gap')} in the tests</h2>
<p class="aside">A mutant is a small, deliberate bug. Each finding is one missing test${views.length > 1 && ', the most useful first'}.
${tested > 0 && markup`${tested} ${tested === 1 ? 'comes' : 'come'} with a verified test, which <code>mutagate apply</code> adds.`}</p>
${views.length >= FEWEST_TO_FILTER && filters(views, tested)}
${views.map((view, at) => findingCard(view, at < MOST_OPEN))}
<p id="copied" class="unseen" role="status"></p>
</section>`;
}

function filters(views: FindingView[], tested: number): Markup {
  const options = Object.entries(CAUSES).map(([cause, { label }]) => {
    const n = views.filter(({ finding }) => finding.cause === cause).length;
    return n > 0 && markup`<option value="${cause}">${label} (${n})</option>`;
  });
  return markup`<form id="filters" class="scripted" role="search" aria-label="Findings" autocomplete="off">
<input name="text" type="search" placeholder="Filter by file, code or id" aria-label="Filter by file, code or id">
<select name="cause" aria-label="Cause"><option value="">Any cause</option>${options}</select>
${tested > 0 && markup`<label><input name="tested" type="checkbox"> With a test</label>`}
<button type="button" data-open="true">Open all</button>
<button type="button" data-open="false">Close all</button>
<output class="aside"></output>
</form>`;
}
