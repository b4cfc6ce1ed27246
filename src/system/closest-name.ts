import { distance } from 'fastest-levenshtein';

const letters = (name: string): string => name.toLowerCase().replace(/[-_\s]/g, '');

/** The known name that a misspelt one most likely means, if any is near. */
export function closestName(typed: string, known: readonly string[]): string | undefined {
  const allowed = Math.max(2, Math.floor(typed.length / 4));
  const [best] = known
    .map((name) => ({ name, edits: distance(letters(typed), letters(name)) }))
    .filter(({ name, edits }) => edits <= allowed && edits < name.length - 1)
    .sort((a, b) => a.edits - b.edits);
  return best?.name;
}
