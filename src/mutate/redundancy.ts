import type { Mutant, Rival } from '../model/mutant.js';
import type { TextEdit } from '../model/source.js';
import { rank, type Selection } from './selection.js';

/**
 * Drops the mutants that would tell nothing new. It looks only at those on changed lines,
 * so a mutant stays when the one that would stand in for it is not part of the change.
 */
export function withoutRedundant(mutants: Mutant[], text: string, selection: Selection): Mutant[] {
  if (selection.everything) return mutants;
  const rankOf = ({ level, operator }: Mutant): number =>
    rank(level ?? selection.known.get(operator) ?? 'deep');
  const ofLevel = mutants.filter((mutant) => rankOf(mutant) <= rank(selection.level));

  const place = ({ operator, anchor }: Rival): string => `${operator} ${anchor}`;
  const made = new Set(ofLevel.map(place));
  const run = new Set(ofLevel.filter(({ ignored }) => ignored === undefined).map(place));
  const standsIn = (rival: Rival, { ignored }: Mutant): boolean => {
    if (rival.twin) return made.has(place(rival));
    // A harder mutant that is ignored says nothing about the easier one.
    return selection.level !== 'deep' && (ignored === undefined ? run : made).has(place(rival));
  };

  const byProgram = new Map<string, Mutant>();
  // The lowest level names a program that two operators make, so that its id is the same at every level.
  const precedence = (mutant: Mutant): number =>
    selection.training.includes(mutant.operator) ? -1 : rankOf(mutant);
  for (const mutant of ofLevel.sort((a, b) => precedence(a) - precedence(b))) {
    if (mutant.yieldsTo?.some((rival) => standsIn(rival, mutant))) continue;
    const program = programKey(text, mutant);
    if (program !== undefined && !byProgram.has(program)) byProgram.set(program, mutant);
  }
  return [...byProgram.values()];
}

/** Equal for two edits exactly when they give the same text. Undefined for an edit that changes nothing. */
function programKey(text: string, { span, replacement }: TextEdit): string | undefined {
  const growth = replacement.length - (span.end - span.start);
  const editEnd = span.start + replacement.length;
  const editedAt = (at: number): string | undefined =>
    at < editEnd ? replacement[at - span.start] : text[at - growth];

  if (growth === 0 && text.startsWith(replacement, span.start)) return undefined;
  let first = span.start;
  while (first < text.length && editedAt(first) === text[first]) first++;
  let end = Math.max(editEnd, first + Math.max(growth, 0));
  while (end > first + Math.max(growth, 0) && editedAt(end - 1) === text[end - 1 - growth]) end--;
  const changed = Array.from({ length: end - first }, (_, offset) => editedAt(first + offset)).join('');
  return `${first} ${growth} ${changed}`;
}
