import type { KillingTest } from '../model/finding.js';
import { readAddition, type Addition } from '../system/patching/addition.js';
import { CONTEXT_LINES, withoutEnding, type ShownFile } from './anchors.js';

/** GitHub shows every line of a suggestion as removed and added again, which would bury the test. */
const LONGEST_SPAN = 100;

/** Lines of the head, from 1 and with both ends. */
export interface Span {
  first: number;
  last: number;
}

/** Where a killing test goes in the head. The span is what a suggestion must replace to add all of it. */
export interface Placement extends Span {
  test: KillingTest;
  addition: Addition;
  /** How many lines further down its place is in the head than in the tested tree. */
  shift: number;
}

/** Gives nothing unless the diff shows the test's place, and one suggestion can make all of its edits. */
export function placeInHead(test: KillingTest, file: ShownFile): Placement | undefined {
  const addition = test.input === undefined ? tryToRead(test) : undefined;
  if (!addition || addition.creates) return undefined;
  const shift = shiftOf(addition, file);
  if (shift === undefined) return undefined;

  const above = addition.test.index + shift;
  const last = file.lines.has(above) ? above : above + 1;
  const [firstImport] = addition.imports;
  const span = { first: firstImport ? Math.min(firstImport.index + shift + 1, last) : last, last };
  return canBeReplaced(span, file) ? { test, addition, shift, ...span } : undefined;
}

/** A damaged patch costs its suggestion, and not the review. */
function tryToRead(test: KillingTest): Addition | undefined {
  try {
    return readAddition(test);
  } catch {
    return undefined;
  }
}

/**
 * The patch was made on the merge commit, in which the base may have moved or changed the lines that it quotes.
 * Tests look alike, so another place counts only if the diff rules the patch's own out, and shows one full match.
 */
function shiftOf({ quoted, test }: Addition, { lines, length = Infinity }: ShownFile): number | undefined {
  const quotes = [...quoted].map(([index, text]) => ({ line: index + 1, text: withoutEnding(text) }));
  const end = Math.max(...quotes.map(({ line }) => line));
  const endsFile = test.after.length < CONTEXT_LINES;
  const shownAt = (shift: number): typeof quotes => quotes.filter(({ line }) => lines.has(line + shift));
  const isPossible = (shift: number): boolean =>
    end + shift <= length &&
    !(endsFile && lines.has(end + shift + 1)) &&
    shownAt(shift).every(({ line, text }) => lines.get(line + shift)?.text === text);

  // Closing brackets stand in many places: they show one only at the file's end.
  const isTelling = (shift: number): boolean =>
    (endsFile && end + shift === length) || shownAt(shift).some(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const ownIsRuledOut = !isPossible(0) || (endsFile && length !== Infinity && end !== length);
  if (!ownIsRuledOut) return isTelling(0) ? 0 : undefined;
  const [match, ...rivals] = [...lines.keys()]
    .map((line) => line - end)
    .filter((shift) => isPossible(shift) && shownAt(shift).length === quotes.length && isTelling(shift));
  return rivals.length === 0 ? match : undefined;
}

/** GitHub takes a range only within one hunk, and applies no suggestion across a deleted line. */
function canBeReplaced({ first, last }: Span, { lines }: ShownFile): boolean {
  if (last - first >= LONGEST_SPAN) return false;
  for (let number = first; number <= last; number++) {
    const line = lines.get(number);
    if (!line || (line.followsDeletion && number > first)) return false;
  }
  return true;
}
