import type { Node } from '../../../common/tree/node.js';
import { wordsIn } from '../read/imports.js';
import { parametersOf, type Outline } from '../read/outline.js';

/** A plain type for each type parameter, or undefined if a constraint asks for methods. */
export function typeArguments(list: Node, { types }: Outline): string[] | undefined {
  const constraints = new Map(parametersOf(list).map(({ name, type }) => [name, type]));
  const choose = (constraint: string, depth: number): string | undefined => {
    const terms = constraint
      .replace(/\/\/.*|^interface\s*\{|\}$|~/gm, '')
      .split('|')
      .map((term) => term.trim());
    const [first = ''] = terms;
    if (depth > 4 || /[(\n]/.test(first)) return undefined;
    if (terms.some((term) => /^(?:|any|comparable|int|\w+\.(?:Ordered|Integer|Signed))$/.test(term)))
      return 'int';
    if (first.endsWith('.Float')) return 'float64';
    if (first.endsWith('.Unsigned')) return 'uint';
    const declared = types.find(({ name }) => name === first)?.spec.field('type');
    if (declared?.is('interface_type')) return choose(declared.text, depth + 1);
    const parts = new Map(
      wordsIn(first).map((word) => [
        word,
        constraints.has(word) ? choose(constraints.get(word) ?? '', depth + 1) : word,
      ]),
    );
    if (first.includes('.') || first.startsWith('*') || [...parts.values()].includes(undefined))
      return undefined;
    return first.replace(/\w+/g, (word) => parts.get(word) ?? word);
  };
  const chosen = [...constraints.values()].flatMap((constraint) => choose(constraint, 0) ?? []);
  return chosen.length === constraints.size ? chosen : undefined;
}
