import { withoutParentheses, type Branch } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { bindsPattern, mayFeedCatch } from './shapes.js';

export function branch(node: Node): Branch | undefined {
  const test = node.is('switch_expression') ? undefined : node.field('condition');
  if (!test) return undefined;
  const condition = node.is('for_statement', 'ternary_expression') ? test : (test.named[0] ?? test);
  if (!node.is('if_statement', 'ternary_expression'))
    return { kind: 'loop', condition, then: node.is('do_statement') ? undefined : node.field('body') };
  const kind = node.is('if_statement') ? 'if' : 'choice';
  return { kind, condition, then: node.field('consequence'), otherwise: node.field('alternative') };
}

/** The loop that the expression is the whole condition of. */
export function loopOf(condition: Node): Node | undefined {
  const loop = condition.closest('while_statement', 'for_statement', 'do_statement');
  const test = loop?.field('condition');
  return test && withoutParentheses(test) === withoutParentheses(condition) ? loop : undefined;
}

export const assigns = (node: Node): boolean =>
  node
    .subtree((each) => each.is('lambda_expression'))
    .some((each) => each.is('assignment_expression') && each.field('operator')?.text === '=');

/** The outcome for which the condition declares its patterns' variables. */
function bindingOutcome(condition: Node): boolean {
  const node = withoutParentheses(condition);
  const operand = node.field('operand');
  return operand ? !bindingOutcome(operand) : node.field('operator')?.text !== '||';
}

export function force(condition: Node, value: boolean): string | undefined {
  const isLoose = condition.is('ternary_expression', 'assignment_expression') || condition.child('||');
  const own = isLoose ? `(${condition.text})` : condition.text;
  const connective = value ? '||' : '&&';
  const inPlace = (text: string): string =>
    condition.parent?.is('binary_expression', 'unary_expression') ? `(${text})` : text;
  const loop = loopOf(condition);
  if (loop && withoutParentheses(condition).is('true')) return undefined;
  // What the condition declares, assigns or throws must stay in the code.
  const binds = bindsPattern(condition);
  if (binds && bindingOutcome(condition) === value) return undefined;
  if (binds || assigns(condition)) return inPlace(`${own} ${connective} ${value}`);
  if (mayFeedCatch(condition)) return inPlace(`${value} ${connective} ${own}`);
  // With a constant, the loop's body would be unreachable.
  return loop && !loop.is('do_statement') ? 'Boolean.FALSE' : `${value}`;
}
