import type { Mutant } from '../../model/mutant.js';

/** Sets of mutants that can share a build: no lot of inputs reaches two of one set, and no two of their edits touch. */
export function groupApart<Lot>(lotsOf: ReadonlyMap<Mutant, readonly Lot[]>): Mutant[][] {
  const groups: { members: Mutant[]; lots: Set<Lot> }[] = [];
  const touches = (a: Mutant, b: Mutant): boolean =>
    a.file === b.file && a.span.start <= b.span.end && b.span.start <= a.span.end;
  for (const [mutant, own] of [...lotsOf].sort(([, a], [, b]) => b.length - a.length)) {
    let group = groups.find(
      ({ members, lots }) =>
        !own.some((lot) => lots.has(lot)) && !members.some((other) => touches(mutant, other)),
    );
    if (!group) groups.push((group = { members: [], lots: new Set() }));
    group.members.push(mutant);
    for (const lot of own) group.lots.add(lot);
  }
  return groups.map(({ members }) => members);
}
