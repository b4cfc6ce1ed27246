import type { KillingTest } from '../../model/finding.js';
import { CONFIG_FILE } from '../../model/settings.js';
import { count } from '../../model/words.js';
import { CAUSES } from '../causes.js';
import type { FindingView } from '../finding-view.js';
import { splitAtDifference } from '../line-difference.js';
import { codeFigure, markup, prose, type Markup, type Part } from './markup.js';

const MOST_NAMED_TESTS = 10;

/** The consequence, the change, the missing test, and the other ways out. */
export function findingCard(view: FindingView, isOpen: boolean): Markup {
  const { finding, headline, mutant } = view;
  const { label, meaning } = CAUSES[finding.cause];
  const hasTest = finding.tests.length > 0;
  const ignore = finding.cause === 'likely-equivalent' ? finding.ignoreComment : undefined;
  return markup`<details class="finding" id="finding-${finding.id}" data-cause="${finding.cause}" ${hasTest && 'data-tested'} ${isOpen && 'open'}>
<summary>
<span class="labels"><span class="place">${finding.file}:${finding.line}</span> <span class="badge" title="${meaning}">${label}</span>${hasTest && markup` <span class="badge good">Verified test</span>`}</span>
<span class="headline">${prose(headline)}</span>
</summary>
<div class="body">
${diff(view)}
<p>${prose(finding.hint)}</p>
${finding.tests.map((test) => testFigure(test, view))}
${ignore !== undefined && codeFigure('To ignore the change, put this above the line', ignore, 'the comment')}
${otherSurvivors(view)}
${reachingTests(view)}
<footer>${sourceLink(mutant.id, 'Show in the source')}${waysOut(view)}</footer>
</div>
</details>
`;
}

/** The page's script knows the viewer's addresses, and completes the link. */
const sourceLink = (mutantId: string, label: string): Markup =>
  markup`<a href="#source" data-mutant="${mutantId}">${label}</a>`;

function diff({ before, after, quoted }: FindingView): Markup {
  if (quoted) return markup`<pre class="diff"><code><span>${quoted.join('\n')}</span></code></pre>`;
  const stress = (line: string, [other = '']: string[]): Part => {
    if (before.length !== 1 || after.length !== 1) return line;
    const [start, differing, end] = splitAtDifference(line, other);
    return [start, differing !== '' && markup`<mark>${differing}</mark>`, end];
  };
  return markup`<pre class="diff"><code>${[
    before.map((line) => markup`<del>- ${stress(line, after)}</del>`),
    after.map((line) => markup`<ins>+ ${stress(line, before)}</ins>`),
  ]}</code></pre>`;
}

function testFigure(test: KillingTest, view: FindingView): Markup {
  const isNew = /^--- \/dev\/null$/m.test(test.patch);
  const caption =
    test.input === undefined
      ? markup`If the expected value is right, add this to ${isNew && 'a new file, '}<code>${test.file}</code>`
      : markup`Add this input to the corpus, as <code>${test.file}</code>`;
  return markup`${codeFigure(caption, test.code, `the test for ${test.file}`)}${verification(test, view)}`;
}

/** Claims only the kills that were seen. */
function verification({ kills }: KillingTest, { mutant, others }: FindingView): Part {
  const related = others.filter(({ id }) => kills.includes(id)).length;
  const changes = [
    kills.includes(mutant.id) && 'this change',
    related > 0 && count(related, 'related change'),
  ]
    .filter(Boolean)
    .join(' and ');
  return (
    changes !== '' && markup`<p class="aside proof">Verified: passes on your code, fails with ${changes}.</p>`
  );
}

function otherSurvivors({ others }: FindingView): Part {
  if (others.length === 0) return undefined;
  const items = others.map(
    ({ id, line, description }) => markup`<li>${sourceLink(id, `Line ${line}`)}: ${prose(description)}</li>`,
  );
  const title = `${count(others.length, 'related change')} also ${others.length === 1 ? 'goes' : 'go'} unnoticed`;
  return markup`<details><summary>${title}</summary><ul>${items}</ul></details>`;
}

function reachingTests({ reachedBy }: FindingView): Part {
  if (reachedBy.length === 0) return undefined;
  const items = reachedBy
    .slice(0, MOST_NAMED_TESTS)
    .map(({ file, name }) => markup`<li><code>${file}</code>: ${name}</li>`);
  const rest = reachedBy.length - items.length;
  const title = `${count(reachedBy.length, 'test')} ${reachedBy.length === 1 ? 'runs' : 'run'} this line`;
  return markup`<details><summary>${title}</summary><ul>${items}${rest > 0 && markup`<li>and ${rest} more</li>`}</ul></details>`;
}

function waysOut({ finding: { id, cause, ignoreComment, importedFrom, tests } }: FindingView): Part {
  const way = (label: string, text: string): Markup => markup`<span>${label} <code>${text}</code></span>`;
  if (importedFrom !== undefined)
    return way(
      `Found by ${importedFrom}. Not worth a test? Under “ignore” in ${CONFIG_FILE}:`,
      `- id: ${id}`,
    );
  return [
    tests.length > 0 && way('Add:', `mutagate apply ${id}`),
    way('Reproduce:', `mutagate run --only ${id}`),
    ignoreComment !== undefined &&
      cause !== 'likely-equivalent' &&
      way('Not worth a test? Above the line:', ignoreComment),
  ];
}
