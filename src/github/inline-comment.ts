import type { KillingTest } from '../model/finding.js';
import { isDetected } from '../model/mutant.js';
import type { Report, ReportMutant } from '../model/report.js';
import type { FindingView } from '../report/finding-view.js';
import { renderFinding } from '../report/markdown/finding.js';
import { folded, literal, paragraphs, prose } from '../report/markdown/text.js';
import { KILLED, OPEN, readMarker, withMarker } from './marker.js';
import { pointerToSuggestions } from './suggestion-comment.js';

export function openComment(view: FindingView, check: string, suggested: ReadonlySet<KillingTest>): string {
  const text = paragraphs(renderFinding(view), pointerToSuggestions(view.finding, suggested));
  return withMarker({ kind: 'finding', check, state: OPEN, mutants: view.finding.mutants }, text);
}

/** Says what became of the mutant that a comment showed, and folds the rest away: replies may refer to it. */
export function settledComment(body: string, shown: ReportMutant | undefined, report: Report): string {
  const earlier = readMarker(body);
  if (earlier?.marker.kind !== 'finding') throw new Error('Only the comment on a finding can be settled.');
  const { state, news } = fateOf(shown, report);
  return withMarker({ ...earlier.marker, state }, paragraphs(news, folded('What was found', earlier.text)));
}

function fateOf(mutant: ReportMutant | undefined, report: Report): { state: string; news: string } {
  if (!mutant) {
    return { state: 'gone', news: '**No longer applies:** this code has changed, or is no longer mutated.' };
  }
  if (isDetected(mutant.status)) {
    const killer = Object.values(report.testFiles ?? {})
      .flatMap(({ tests }) => tests)
      .find(({ id }) => mutant.killedBy?.includes(id));
    const who = killer ? `the test ${literal(killer.name)} now catches` : 'the tests now catch';
    return { state: KILLED, news: `✅ **Fixed:** ${who} this.` };
  }
  return { state: 'ignored', news: `**Ignored:** ${prose(mutant.statusReason ?? 'it no longer counts.')}` };
}
