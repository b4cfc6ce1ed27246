import type { Mutant } from '../../../model/mutant.js';
import { applyEdit, contains, type SourceFile } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import type { Swap } from './protocol.js';

const linesIn = (text: string): number => text.split('\n').length - 1;

export const postponesAnnotations = (root: Node): boolean =>
  root.named.some((each) => each.is('future_import_statement') && /\bannotations\b/.test(each.text));

/** The outermost function in whose body the mutant lies, with its decorators. */
export function unitOf(root: Node, { span }: Mutant): Node | undefined {
  const node = root.around(span);
  const outermost = [node, ...node.ancestors()].findLast((each) => each.is('function_definition'));
  const body = outermost?.field('body');
  if (!outermost || !body || !contains(body, span)) return undefined;
  return outermost.parent?.is('decorated_definition') ? outermost.parent : outermost;
}

/** What must stand before the function for it to compile alone to the same code, on the same lines. */
function preambleOf(unit: Node): string {
  const { source } = unit;
  const indentOf = ({ start }: Node): string => source.slice(source.lastIndexOf('\n', start - 1) + 1, start);
  const classes = unit
    .ancestors()
    .filter((each) => each.is('class_definition'))
    .reverse();
  const headers = classes.map(
    (each) =>
      `${indentOf(each)}class ${each.field('name')?.text}${each.field('type_parameters')?.text ?? ''}:\n`,
  );
  const opening = [indentOf(classes[0] ?? unit) === '' ? '' : 'if 1:\n', ...headers].join('');
  return (
    opening +
    '\n'.repeat(Math.max(0, linesIn(source.slice(0, unit.start)) - linesIn(opening))) +
    indentOf(unit)
  );
}

/** The mutant as a swap of one function, which compiles far sooner than its file, and as a file that fits it. */
export function asSwap(
  source: SourceFile,
  root: Node,
  unit: Node,
  mutant: Mutant,
): { swap: Swap; file: SourceFile } {
  const { text } = source;
  const mutated = applyEdit(text.slice(0, unit.end), mutant).slice(unit.start);
  const preamble = preambleOf(unit);
  // The functions below keep their code, so they must keep their lines for whatever reads their source.
  const padding = '\n'.repeat(Math.max(0, linesIn(unit.text) - linesIn(mutated)));
  return {
    swap: {
      file: source.path,
      before: `${preamble}${unit.text}\n`,
      after: `${preamble}${mutated}\n`,
      postponesAnnotations: postponesAnnotations(root),
      isExact: true,
    },
    file: { ...source, text: text.slice(0, unit.start) + mutated + padding + text.slice(unit.end) },
  };
}
