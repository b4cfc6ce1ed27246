import { contains, type Span } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';

export const functionAround = (node: Node): Node | undefined => node.closest('function_definition', 'lambda');

/** The nodes of a function's own scope. */
const ownNodes = (definition: Node): Node[] =>
  definition.field('body')?.subtree((each) => each.is('function_definition', 'lambda')) ?? [];

/** Whether the function would be no generator without this part of it. */
function holdsEveryYield(definition: Node | undefined, span: Span): boolean {
  if (!definition?.source.slice(span.start, span.end).includes('yield')) return false;
  const yields = ownNodes(definition).filter((each) => each.isNamed && each.is('yield'));
  return yields.length > 0 && yields.every((each) => contains(span, each));
}

/** What stands in place of statements. A generator must stay one, or every caller would fail on the `None`. */
export function nothingFor(definition: Node | undefined, span: Span): string {
  if (!definition || !holdsEveryYield(definition, span)) return 'pass';
  return definition.child('async') ? 'False and (yield)' : 'yield from ()';
}

/** Whether an inner function's `nonlocal` would be left with no variable, which does not compile. */
export function unbindsNonlocal(definition: Node | undefined, span: Span): boolean {
  if (!definition?.text.includes('nonlocal')) return false;
  const declared = definition
    .subtree()
    .filter((each) => each.is('nonlocal_statement') && !contains(span, each))
    .flatMap(({ named }) => named.map(({ text }) => text));
  const binders = [
    ...(definition.field('parameters')?.subtree() ?? []),
    ...ownNodes(definition).filter(isBinder),
  ];
  return declared.some((name) => {
    const own = binders.filter(({ text }) => text === name);
    return own.length > 0 && own.every((each) => contains(span, each));
  });
}

function isBinder(node: Node): boolean {
  const { parent, role } = node;
  if (!node.is('identifier') || !parent) return false;
  return (
    (role === 'left' && parent.is('assignment', 'augmented_assignment', 'for_statement')) ||
    (role === 'name' && parent.is('named_expression')) ||
    parent.is(
      'pattern_list',
      'tuple_pattern',
      'list_pattern',
      'as_pattern_target',
      'dotted_name',
      'aliased_import',
    )
  );
}

/** Whether it is assigned to or deleted, and not read. */
export function isTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.is('tuple', 'list', 'expression_list', 'parenthesized_expression')) return isTarget(parent);
  return parent?.is('as_pattern_target', 'delete_statement') === true;
}
