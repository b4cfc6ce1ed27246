import type { Node } from '../common/tree/node.js';

const ASSIGNMENTS = ['<-', '<<-', '=', ':='];
const PIPES = ['|>', '%>%'];
/** Calls whose first argument names the function that they define. */
const DEFINERS = /^(?:setMethod|setGeneric|setValidity|setReplaceMethod)$/;

export const tokenOf = (node: Node | undefined): string | undefined => node?.field('operator')?.text;

export const isAssignment = (node: Node | undefined): boolean => ASSIGNMENTS.includes(tokenOf(node) ?? '');

export const isPipe = (node: Node | undefined): boolean => PIPES.includes(tokenOf(node) ?? '');

/** The name of the function that the node calls, without its package. None for `obj$method()`. */
export function functionOf(node: Node | undefined): Node | undefined {
  const target = node?.is('call') ? node.field('function') : undefined;
  return target?.is('namespace_operator')
    ? target.field('rhs')
    : target?.is('identifier')
      ? target
      : undefined;
}

export const calledName = (node: Node | undefined): string => functionOf(node)?.text ?? '';

export const argumentsOf = (call: Node): Node[] => call.field('arguments')?.fields('argument') ?? [];

/** The call that the node is an argument's value in. */
export const callAround = ({ parent, role }: Node): Node | undefined =>
  role === 'value' && parent?.is('argument') ? parent.parent?.parent : undefined;

export const statementsOf = (node: Node): Node[] | undefined =>
  node.is('braced_expression') ? node.fields('body') : undefined;

const unquoted = (node: Node | undefined): string | undefined => node?.text.replace(/^[`'"]|[`'"]$/g, '');

const makesClass = (node: Node): boolean =>
  /^(?:R6Class|setRefClass|ggproto|new_class)$/.test(calledName(node));

/** A function has the name that it is given: by an assignment, as a member of a class, or by `setMethod`. */
export function nameOf(node: Node): string | undefined {
  const { parent, role } = node;
  if (!parent || (!node.is('function_definition') && !makesClass(node))) return undefined;
  if (role === 'rhs' && isAssignment(parent)) return unquoted(parent.field('lhs'));
  const call = callAround(node);
  if (call && DEFINERS.test(calledName(call))) return unquoted(argumentsOf(call)[0]?.field('value'));
  return call && node.ancestors().some(makesClass) && !node.closest('function_definition')
    ? unquoted(parent.field('name'))
    : undefined;
}

/** `Cart$total` for a member of a class. A function within a function goes by the outer one, which tests can call. */
export function definitionOf(node: Node): string {
  const named = [node, ...node.ancestors()].filter((each) => nameOf(each) !== undefined).reverse();
  const [outer, member] = named;
  return outer && member && makesClass(outer)
    ? `${nameOf(outer)}$${nameOf(member)}`
    : ((outer && nameOf(outer)) ?? '');
}

/** Whether nothing uses its value: it stands among statements, or ends a branch or a loop's body that does. */
export function isValueUnused(node: Node): boolean {
  const { parent, role } = node;
  if (!parent || parent.is('program')) return true;
  if (parent.is('braced_expression')) return parent.fields('body').at(-1) !== node || isValueUnused(parent);
  if (parent.is('if_statement')) return role !== 'condition' && isValueUnused(parent);
  return role === 'body' && parent.is('for_statement', 'while_statement', 'repeat_statement');
}
