import { type Mutant, NEVER_LOADED, type Status, type Verdict } from '../model/mutant.js';

/** A later status overrules an earlier one. */
const WEIGHT: Status[] = [
  'NoCoverage',
  'Survived',
  'Pending',
  'RuntimeError',
  'CompileError',
  'Timeout',
  'Killed',
];

const weigh = ({ status, reason }: Verdict): number =>
  reason === NEVER_LOADED ? -1 : WEIGHT.indexOf(status);

const joined = <Item>(a?: Item[], b?: Item[]): Item[] | undefined => (a && b ? [...a, ...b] : (a ?? b));

/** Adds what another set of tests has said of the mutants. */
export function mergeVerdicts(known: Map<Mutant, Verdict>, added: ReadonlyMap<Mutant, Verdict>): void {
  for (const [mutant, verdict] of added) {
    const earlier = known.get(mutant);
    if (!earlier) {
      known.set(mutant, verdict);
      continue;
    }
    known.set(mutant, {
      ...(weigh(verdict) > weigh(earlier) ? verdict : earlier),
      coveredBy: joined(earlier.coveredBy, verdict.coveredBy),
      reachedFrom: joined(earlier.reachedFrom, verdict.reachedFrom),
    });
  }
}
