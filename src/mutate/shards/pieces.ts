import type { Mutant } from '../../model/mutant.js';
import type { Span } from '../../model/source.js';
import { groupBy } from '../../system/group-by.js';

/** Neighbouring mutants of one file, which go to the same shard. */
export type Piece = [Mutant, ...Mutant[]];

export const workIn = (mutants: readonly Mutant[]): number =>
  mutants.filter(({ ignored }) => ignored === undefined).length;

/**
 * Cuts one file's mutants where no finding can reach across. A function with more work than `largest` is cut between
 * its lines, or one long function would leave the other shards idle.
 */
export function piecesOf(mutants: readonly Mutant[], largest: number): Piece[] {
  const lines = extentsBy(mutants, ({ line }) => line);
  const definitions = extentsBy(mutants, ({ definition, id }) => definition || id);
  const near = (mutant: Mutant): Span[] => [lines(mutant), ...(mutant.cluster ? [mutant.cluster] : [])];
  const wide = (mutant: Mutant): Span[] => [...near(mutant), definitions(mutant), ...(mutant.bypasses ?? [])];
  return overlapping(mutants, wide).flatMap((piece) =>
    workIn(piece) > largest ? overlapping(piece, near) : [piece],
  );
}

const hull = (spans: readonly Span[]): Span =>
  spans.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));

/** Gives the stretch from the first to the last mutant that has the same key. */
function extentsBy(mutants: readonly Mutant[], keyOf: (mutant: Mutant) => unknown): (mutant: Mutant) => Span {
  const pointOf = ({ anchor }: Mutant): Span => ({ start: anchor, end: anchor + 1 });
  const extents = new Map([...groupBy(mutants, keyOf)].map(([key, own]) => [key, hull(own.map(pointOf))]));
  return (mutant) => extents.get(keyOf(mutant)) ?? pointOf(mutant);
}

function overlapping(mutants: readonly Mutant[], reach: (mutant: Mutant) => Span[]): Piece[] {
  const placed = mutants
    .map((mutant) => ({ mutant, ...hull(reach(mutant)) }))
    .sort((a, b) => a.start - b.start);
  const pieces: Piece[] = [];
  let reached = -1;
  for (const { mutant, start, end } of placed) {
    if (start < reached) pieces.at(-1)?.push(mutant);
    else pieces.push([mutant]);
    reached = Math.max(reached, end);
  }
  return pieces;
}
