import type { Mutant } from '../model/mutant.js';
import { code, count } from '../model/words.js';
import { groupBy } from '../system/group-by.js';

const MOST_NAMED = 5;

const byDefinition = (mutants: readonly Mutant[]): Mutant[][] => [
  ...groupBy(mutants, ({ file, definition }) => `${file}\0${definition}`).values(),
];

/** Each mutant's place among those of its function. In that order, a run that is cut short has a word on every function. */
export const turnsOf = (mutants: readonly Mutant[]): Map<Mutant, number> =>
  new Map(byDefinition(mutants).flatMap((own) => own.map((mutant, turn) => [mutant, turn] as const)));

export function inTurns(mutants: readonly Mutant[]): Mutant[] {
  const turns = turnsOf(mutants);
  return mutants.toSorted((a, b) => (turns.get(a) ?? 0) - (turns.get(b) ?? 0));
}

/** Says what the time limit has left untested, most first. */
export function describeLeftOver(left: readonly Mutant[], all: readonly Mutant[]): string {
  const isLeft = new Set(left);
  const places = byDefinition(all)
    .map((own) => ({ size: own.length, rest: own.filter((mutant) => isLeft.has(mutant)) }))
    .sort((a, b) => b.rest.length - a.rest.length)
    .flatMap(({ size, rest: [first, ...others] }) => {
      if (!first) return [];
      const where = first.definition === '' ? 'at the top level' : `in ${code(first.definition)}`;
      return `${others.length + 1} of ${size} ${where} of ${code(first.file)}`;
    });
  const more =
    places.length > MOST_NAMED ? `, and more in ${count(places.length - MOST_NAMED, 'other place')}` : '';
  return `The \`time-limit\` left ${count(left.length, 'mutant')} untested: ${places.slice(0, MOST_NAMED).join(', ')}${more}.`;
}
