import type { Node } from '../../common/tree/node.js';
import { FUNCTIONS, statementsOf } from './scopes.js';
import { resultsAround, zeroOf } from './types.js';

export const CASES = ['expression_case', 'type_case', 'default_case', 'communication_case'];
export const SWITCHES = ['expression_switch_statement', 'type_switch_statement', 'select_statement'];

/** Whether the function's last statement ends in this node, so that without it a `return` would be missing. */
export function endsFunction(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (parent.is(...FUNCTIONS)) return parent.field('result') !== undefined;
  if (parent.is('statement_list'))
    return (
      parent.parent !== undefined &&
      statementsOf(parent.parent).at(-1) === node &&
      endsFunction(parent.parent)
    );
  return parent.is('block', 'if_statement', 'labeled_statement', ...SWITCHES) && endsFunction(parent);
}

/** A `return` of zero values for the function around the node. */
export const zeroReturn = (node: Node): string => `return ${resultsAround(node).map(zeroOf).join(', ')}`;
