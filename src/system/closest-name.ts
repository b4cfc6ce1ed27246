import { distance } from 'fastest-levenshtein';

/** A shorter word is a part of too many names. */
const SHORTEST_PART = 4;

const letters = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

/** The known name that a misspelt one most likely means, if any is near, or one holds the other. */
export function closestName(typed: string, known: Iterable<string>): string | undefined {
  const allowed = Math.max(2, Math.floor(typed.length / 4));
  const holds = (whole: string, part: string): boolean =>
    part.length >= SHORTEST_PART && letters(whole).includes(letters(part));
  const [best] = [...known]
    .map((name) => ({ name, edits: distance(letters(typed), letters(name)) }))
    .filter(
      ({ name, edits }) =>
        (edits <= allowed && edits < name.length - 1) || holds(name, typed) || holds(typed, name),
    )
    .sort((a, b) => a.edits - b.edits);
  return best?.name;
}
