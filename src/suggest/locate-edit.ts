import type { Edit } from '../system/patching/addition.js';
import { gist, isSameList } from '../system/patching/name-list.js';

/**
 * Finds where an edit goes in a file that may have moved on: where the lines that the patch quotes on one
 * side of it, or better on both, still stand. Other tests may have come between the two sides.
 */
export function locateEdit(
  { index, before, removed, after }: Edit,
  lines: readonly string[],
): number | undefined {
  const standAt = (quoted: readonly string[], start: number): boolean =>
    quoted.every((line, offset) => isSameLine(line, lines[start + offset]));
  let best: { place: number; evidence: number } | undefined;
  for (let place = 0; place <= lines.length; place++) {
    const fitsAbove = before.length === 0 ? place === 0 : standAt(before, place - before.length);
    const below = place + removed.length;
    // Fewer lines than usual are quoted only where the file ended.
    const fitsBelow = standAt(after, below) && (after.length >= 3 || below + after.length === lines.length);
    const evidence = (fitsAbove ? weigh(before) : 0) + (fitsBelow ? weigh(after) : 0);
    const isNearer = !best || Math.abs(place - index) < Math.abs(best.place - index);
    if (evidence > (best?.evidence ?? 0) || (evidence === best?.evidence && isNearer))
      best = { place, evidence };
  }
  return best && best.evidence >= weigh([]) ? best.place : undefined;
}

/** Closing brackets stand in many places, so it is words that show the place; or the file's edge. */
const weigh = (quoted: readonly string[]): number =>
  quoted.length === 0 ? 2 : 1 + quoted.join('').replace(/[^\p{L}\p{N}]/gu, '').length;

const indentOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';

const isSameLine = (a: string, b: string | undefined): boolean =>
  b !== undefined && indentOf(a) === indentOf(b) && (gist(a) === gist(b) || isSameList(a, b));
