import { createHash } from 'node:crypto';
import type { Finding, KillingTest } from '../model/finding.js';
import { count } from '../model/words.js';
import type { FindingView } from '../report/finding-view.js';
import { byteLength, fenced, fit, folded, literal, paragraphs, prose } from '../report/markdown/text.js';
import { KILLED, OPEN, readMarker, withMarker, type SuggestionMarker } from './marker.js';
import { LARGEST_BODY } from './result.js';
import type { Suggestion } from './suggestions.js';

const ROOM_FOR_GAPS = 3000;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12);

export const markerOf = ({ tests, before }: Suggestion, check: string): SuggestionMarker => ({
  kind: 'suggestion',
  check,
  state: OPEN,
  mutants: [...new Set(tests.flatMap(({ kills }) => kills))],
  tests: tests.map(({ code }) => digest(code)),
  replaces: digest(before.join('\n')),
});

/** There is none if a comment can't hold the lines exactly: a click would then commit something else. */
export function suggestionComment(
  suggestion: Suggestion,
  views: readonly FindingView[],
  check: string,
): string | undefined {
  const code = suggestion.after.join('\n');
  const block = fenced(code, 'suggestion');
  // Nothing says whether GitHub keeps a byte-order mark.
  if (!block.includes(`\n${code}\n`) || code.includes('\uFEFF')) return undefined;

  const { tests, usesCrlf } = suggestion;
  const gaps = views
    .filter(({ finding }) => finding.tests.some((test) => tests.includes(test)))
    .map(({ finding, headline }) => `- ${literal(finding.file)}: ${prose(headline)}`);
  const which = gaps.length === 1 ? 'this gap' : 'these gaps';
  const text = paragraphs(
    `**${tests.length === 1 ? 'A verified test' : count(tests.length, 'verified test')} for ${which}:**`,
    fit(gaps, ROOM_FOR_GAPS, '\n', (n) => `…and ${n} more.`),
    usesCrlf ? block.replaceAll('\n', '\r\n') : block,
    '<sub>A generated test pins what the code does today. Check each expected value before you commit it.</sub>',
  );
  const body = withMarker(markerOf(suggestion, check), text);
  return byteLength(body) <= LARGEST_BODY ? body : undefined;
}

/** The code stays for the replies that refer to it, but no longer as a suggestion that could be taken twice. */
export function withdrawnComment(body: string, isFixed: boolean): string {
  const earlier = readMarker(body);
  if (earlier?.marker.kind !== 'suggestion') throw new Error('Only a suggestion can be withdrawn.');
  const [state, news] = isFixed
    ? [KILLED, '✅ **Fixed:** the tests now catch what this was suggested for.']
    : ['gone', '**No longer suggested:** the finding, its test or these lines have changed.'];
  const text = earlier.text.replace(/^(`{3,})suggestion(?=\r?$)/m, '$1');
  return withMarker({ ...earlier.marker, state }, paragraphs(news, folded('What was suggested', text)));
}

/** For a finding's own comment. It names no line, so that it stays true after a rebase. */
export function pointerToSuggestions(
  { tests }: Finding,
  suggested: ReadonlySet<KillingTest>,
): string | undefined {
  const own = tests.filter((test) => suggested.has(test));
  if (own.length === 0) return undefined;
  const all = tests.length === 1 ? 'this test' : 'these tests';
  const which = own.length === tests.length ? all : `${own.length} of these tests`;
  const files = new Intl.ListFormat('en').format(new Set(own.map(({ file }) => literal(file))));
  return `**To add ${which} with a click,** commit the suggestion on ${files}.`;
}
