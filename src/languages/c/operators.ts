import { loopControlBy } from '../common/operators/near-misses.js';
import { checkValue, replace, type Operator } from '../common/operators/operator.js';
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

const loopControl = loopControlBy((node) => {
  if (!node.is('break_statement', 'continue_statement')) return undefined;
  const owner = node.closest(
    'for_statement',
    'for_range_loop',
    'while_statement',
    'do_statement',
    'switch_statement',
  );
  if (!owner || owner.is('switch_statement')) return undefined;
  const context = node.closest('if_statement')?.field('condition')?.span;
  return { word: node, other: node.is('break_statement') ? 'continue;' : 'break;', context };
});

export const operators = [negativeNumber, loopControl];
