import { isDetected, type Candidate, type Verdict } from '../../model/mutant.js';
import { contains } from '../../model/source.js';
import { groupBy } from '../../system/group-by.js';
import { type Advice } from '../result.js';
import type { Source } from '../source/source.js';
import { negationHint, shortName } from './hints.js';

type Judged = Candidate & Advice & { verdict: Verdict };

/** Fewer survivors than this are no sign that a function is untested. */
const MANY_SURVIVORS = 4;

const isMeasured = ({ verdict }: Judged): boolean =>
  verdict.status === 'NoCoverage' || (verdict.coveredBy ?? verdict.reachedFrom) !== undefined;

/** Corrects the advice on one file's survivors by what became of their neighbours. */
export function weighEvidence(mutants: readonly Judged[], source: Source): void {
  for (const [definition, own] of groupBy(mutants, ({ definition }) => definition)) {
    const survivors = own.filter(({ verdict }) => verdict.status === 'Survived');
    askForChecks(survivors.filter(isMeasured), source);
    const isUntested = !own.some((mutant) => isDetected(mutant.verdict.status) || isMeasured(mutant));
    if (definition !== '' && isUntested && survivors.length >= MANY_SURVIVORS)
      joinUntested(survivors, source);
  }
}

/** If tests reach a condition and pass whatever its outcome, another input won't help: they lack a check. */
function askForChecks(survivors: readonly Judged[], source: Source): void {
  const conditions = survivors.flatMap(({ condition }) => condition ?? []);
  for (const alike of groupBy(conditions, ({ span }) => `${span.start}-${span.end}`).values()) {
    const outcomes = new Set(alike.map(({ becomes }) => becomes));
    const span = alike[0]?.span;
    if (!span || !(outcomes.has('opposite') || outcomes.size > 1)) continue;
    const { hint: check, gap } = negationHint(source, span);
    for (const mutant of survivors) {
      if (mutant.gap !== 'input' || !contains(span, mutant.span)) continue;
      Object.assign(mutant, { gap, hint: mutant.condition ? check : `${check} ${mutant.hint}` });
    }
  }
}

/** For a tool that measures no coverage, a function in which nothing is caught lacks one test, not one for each line. */
function joinUntested(survivors: readonly Judged[], source: Source): void {
  const cluster = source.definitionAt(survivors[0]?.anchor ?? 0);
  for (const mutant of survivors) {
    const remark = `No mutant in ${shortName(mutant.definition)} is caught, so perhaps no test calls it.`;
    Object.assign(mutant, { cluster, hint: `${mutant.hint} ${remark}` });
  }
}
