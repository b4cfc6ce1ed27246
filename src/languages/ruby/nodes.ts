import type { Node } from '../common/tree/node.js';

export const METHODS = ['method', 'singleton_method'];
export const BLOCKS = ['block', 'do_block'];
const BODIES = ['body_statement', 'block_body', 'then', 'else', 'do', 'begin', 'ensure'];
const CLAUSES = ['rescue', 'else', 'ensure'];

/** A heredoc's body hangs wherever its opening line happens to end. */
export const partsOf = (node: Node | undefined): Node[] =>
  node?.named.filter((each) => !each.is('heredoc_body', 'empty_statement')) ?? [];

/** Without its `rescue`, `else` and `ensure` clauses. */
export const statementsOf = (node: Node): Node[] | undefined =>
  node.isNamed && node.is(...BODIES) ? partsOf(node).filter((each) => !each.is(...CLAUSES)) : undefined;

export const methodOf = (node: Node | undefined): string | undefined =>
  node?.is('call') ? node.field('method')?.text : undefined;

export const argumentsOf = (call: Node): Node[] => partsOf(call.field('arguments'));

export const tokenOf = (node: Node | undefined): string | undefined => node?.field('operator')?.text;

/** Whether it runs when something is called, and not as its file loads. */
export const isInCode = (node: Node): boolean => node.closest(...METHODS, ...BLOCKS) !== undefined;

/** Whether it stands among statements and is not the last, whose value they have. */
export function isValueUnused(node: Node): boolean {
  const { parent } = node;
  if (parent?.type.endsWith('_modifier') && node.role === 'body') return isValueUnused(parent);
  return (
    parent?.is('program') === true || (parent && statementsOf(parent)?.slice(0, -1).includes(node)) === true
  );
}

export const isAssignedTo = ({ role, parent }: Node): boolean =>
  parent?.is('left_assignment_list', 'destructured_left_assignment', 'rest_assignment') === true ||
  (role === 'left' && parent?.is('assignment', 'operator_assignment') === true);

export const nameOf = (node: Node): string | undefined =>
  node.is(...METHODS, 'class', 'module') ? node.field('name')?.text : undefined;

/** The class that `Point = Struct.new(:x) do` makes. */
function madeClassOf(node: Node): string | undefined {
  const target = node.is('assignment') ? node.field('left') : undefined;
  return target?.is('constant') && node.field('right')?.field('block') ? target.text : undefined;
}

/** As Rubyists write it: `Shop::Cart#total`, `Cart.build`. */
export function definitionOf(node: Node): string {
  const around = [node, ...node.ancestors()];
  const owner = around
    .flatMap((each) => (each.is('class', 'module') ? nameOf(each) : madeClassOf(each)) ?? [])
    .reduceRight((outer, name) => (outer === '' || name.startsWith('::') ? name : `${outer}::${name}`), '')
    .replace(/^::/, '');
  const inner = around.find((each) => nameOf(each) !== undefined);
  if (!inner?.is(...METHODS)) return owner;
  const scope = inner.closest('singleton_class', 'class', 'module');
  const object = inner.field('object') ?? (scope?.is('singleton_class') ? scope.field('value') : undefined);
  const receiver = object && !object.is('self') ? object.text : owner;
  return `${receiver}${receiver === '' ? '' : object ? '.' : '#'}${nameOf(inner)}`;
}
