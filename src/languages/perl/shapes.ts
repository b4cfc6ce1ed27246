import { withoutParentheses } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';

const ENDS_THE_FLOW = /^(?:die|croak|confess|throw|exit|goto)$/;

export const nameOfCall = (node: Node): string | undefined =>
  node.is('call', 'method_call') ? node.field('name')?.text : undefined;

export const tokenOf = (node: Node): string | undefined => node.field('operator')?.type;

/** The items of a list, or the one expression. */
export const itemsOf = (node?: Node): Node[] => (node?.is('list') ? node.named : node ? [node] : []);

/** Without a block or a file handle that leads them. */
export const argumentsOf = (call: Node): Node[] =>
  itemsOf(call.child('arguments')?.named.find(({ role }) => role !== 'leading'));

export const isSub = (node?: Node): boolean => node?.is('sub', 'anonymous_sub') === true;

/** Whether it stands before `=>`, or between the braces of a hash's element. */
export function isKey(node: Node): boolean {
  const siblings = node.parent?.is('list') ? node.parent.children : [];
  return node.role === 'key' || siblings[siblings.indexOf(node) + 1]?.type === '=>';
}

/** The sub, `do`, `eval` or call whose block gives the value of this statement, if it comes last there. */
export function valueTakerOf(statement: Node): Node | undefined {
  const block = statement.parent;
  if (!block?.is('block') || block.named.at(-1) !== statement) return undefined;
  let owner = block.parent;
  if (!owner?.is('if_statement', 'else_clause'))
    return isSub(owner) || owner?.is('do', 'eval', 'arguments', 'dereference') ? owner : undefined;
  while (owner.role === 'else' && owner.parent) owner = owner.parent;
  return valueTakerOf(owner);
}

/** Whether a sub returns it, with or without saying so. */
export function isReturned({ parent }: Node): boolean {
  return (
    parent?.is('return') === true ||
    (parent?.is('expression_statement') === true && isSub(valueTakerOf(parent)))
  );
}

/** `open … or die`, `$verbose and report()`: an `if` in other words. */
export function isGuard(node: Node): boolean {
  const right = node.is('binary') ? node.field('right') : undefined;
  if (!right || !/^(?:and|or|&&|\|\|)$/.test(tokenOf(node) ?? '')) return false;
  const action = withoutParentheses(right);
  if (action.is('return', 'jump') || ENDS_THE_FLOW.test(nameOfCall(action) ?? '')) return isStatement(node);
  return node.parent?.is('expression_statement') === true && !valueTakerOf(node.parent);
}

/** Whether it is all of a statement, but for a modifier. */
export const isStatement = ({ parent, role }: Node): boolean =>
  parent !== undefined && (parent.is('expression_statement') || (parent.is('modified') && role === 'then'));

/** The variables that it declares for the code after it. */
export const declarationsIn = (node: Node): Node[] =>
  node.subtree((each) => each.is('block')).filter((each) => each.is('declaration'));

/** Whether the node is the first thing in braces that Perl has to guess about: a block, or a hash? */
export function leadsDoubtfulBlock(node: Node): boolean {
  const block = node.closest('block');
  return block?.named[0]?.start === node.start && block.parent?.is('arguments', 'bare_block') === true;
}
