import { type Mutant, NEVER_LOADED, STATUS_WEIGHT, type Verdict } from '../model/mutant.js';
import { joinOperands } from '../model/samples.js';

const weigh = ({ status, reason }: Verdict): number =>
  reason === NEVER_LOADED ? -1 : STATUS_WEIGHT.indexOf(status);

const joined = <Item>(a?: Item[], b?: Item[]): Item[] | undefined => (a && b ? [...a, ...b] : (a ?? b));

function joinSightings(a: Verdict['sighting'], b: Verdict['sighting']): Verdict['sighting'] {
  if (!a || !b) return a ?? b;
  const operands = a.operands && b.operands && joinOperands(a.operands, b.operands);
  return { changesValue: a.changesValue || b.changesValue, operands };
}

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
      sighting: joinSightings(earlier.sighting, verdict.sighting),
    });
  }
}
