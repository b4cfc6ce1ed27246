import { checkValue, quote, replace, type Operator } from '../common/operators/operator.js';
import { isZero } from './removals.js';

/** The grammar takes the minus for a part of the number. */
const negativeNumber: Operator = {
  name: 'unary',
  level: 'standard',
  *mutate(node) {
    const magnitude = node.text.slice(1);
    if (!node.is('number_literal') || !node.text.startsWith('-') || isZero(magnitude)) return;
    yield { ...replace(node, magnitude, node), context: node.parent?.span, ...checkValue(node) };
  },
};

const loopControl: Operator = {
  name: 'loop-control',
  level: 'deep',
  *mutate(node) {
    if (!node.is('break_statement', 'continue_statement')) return;
    const owner = node.closest(
      'for_statement',
      'for_range_loop',
      'while_statement',
      'do_statement',
      'switch_statement',
    );
    if (!owner || owner.is('switch_statement')) return;
    yield {
      ...replace(node, node.is('break_statement') ? 'continue;' : 'break;', node),
      context: node.closest('if_statement')?.field('condition')?.span ?? node.span,
      hint: `Test a case where more rounds of the loop would follow this ${quote(node)}.`,
      gap: 'input',
    };
  },
};

export const operators = [negativeNumber, loopControl];
