import type { Node } from '../common/tree/node.js';

export const FUNCTIONS = [
  'function_definition',
  'method_declaration',
  'anonymous_function',
  'arrow_function',
];
const CLASSES = ['class_declaration', 'trait_declaration', 'enum_declaration', 'interface_declaration'];
export const CALLS = [
  'function_call_expression',
  'member_call_expression',
  'nullsafe_member_call_expression',
  'scoped_call_expression',
];

export const tokenOf = (node: Node | undefined): string | undefined => node?.field('operator')?.text;

/** The name of the plain function that the node calls, in lower case as PHP compares them. */
export const functionOf = (node: Node | undefined): string | undefined =>
  node?.is('function_call_expression')
    ? node.field('function')?.text.replace(/^\\/, '').toLowerCase()
    : undefined;

export const argumentsOf = (call: Node): Node[] =>
  call.child('arguments')?.named.filter((each) => each.is('argument')) ?? [];

export function statementsOf(node: Node): Node[] | undefined {
  if (node.is('case_statement', 'default_statement'))
    return node.named.filter(({ role }) => role !== 'value');
  return node.is('compound_statement', 'colon_block') ? node.named : undefined;
}

/** What the node holds of its own function: nothing of a closure in it. */
export const ownNodesOf = (node: Node): Node[] =>
  node.subtree((each) => each !== node && each.is(...FUNCTIONS));

export const nameOf = (node: Node): string | undefined =>
  node.is('function_definition', 'method_declaration', ...CLASSES) ? node.field('name')?.text : undefined;

/** `Cart::total`. */
export const definitionOf = (node: Node): string =>
  [node, ...node.ancestors()]
    .flatMap((each) => nameOf(each) ?? [])
    .reverse()
    .join('::');
