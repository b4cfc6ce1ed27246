import type { Span } from '../../../model/source.js';
import { withoutParentheses, type Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';

const AND = ['&&', 'and'];
const OR = ['||', 'or'];
export const NOT = ['!', 'not'];
const COMPARISONS = /^(?:[<>]=?|[=!]==?|<>|is|is\s+not|in|not\s+in|eq|ne|[lg][te]|[=!]~)$/;

/** True for "and", false for "or": the value with which one operand leaves the decision to the other. */
export function neutralValueOf(node: Node, syntax: Syntax): boolean | undefined {
  const token = syntax.operation(node)?.operator.text.toLowerCase() ?? '';
  return AND.includes(token) ? true : OR.includes(token) ? false : undefined;
}

export const isComparison = (node: Node, syntax: Syntax): boolean =>
  COMPARISONS.test(syntax.operation(node)?.operator.text ?? '');

export const isNot = (node: Node, syntax: Syntax): boolean =>
  NOT.includes(syntax.unary(node)?.operator.text ?? '');

/** The largest truth value that the node is an operand of; else itself. */
export function wholeCondition(node: Node, syntax: Syntax): Node {
  let whole = node;
  for (let { parent } = node; parent; parent = parent.parent) {
    if (neutralValueOf(parent, syntax) !== undefined || isNot(parent, syntax)) whole = parent;
    else if (withoutParentheses(parent) !== whole) break;
  }
  return whole;
}

export const clusterOf = (node: Node, syntax: Syntax): Span => wholeCondition(node, syntax).span;

/** The kind of branch that the node is the whole condition of. */
export function branchKindOf(node: Node, syntax: Syntax): string | undefined {
  // Parentheses, and a clause around them, may stand in between.
  for (let owner = node.parent, steps = 0; owner && steps < 4; owner = owner.parent, steps++) {
    const branch = syntax.branch(owner);
    if (branch && withoutParentheses(branch.condition) === node) return branch.kind;
  }
  return undefined;
}

/** Whether it is plainly a truth value, and no `name or "guest"`. */
export function isTruthValue(node: Node, syntax: Syntax): boolean {
  const inner = withoutParentheses(node);
  if (isComparison(inner, syntax) || isNot(inner, syntax)) return true;
  const operation = neutralValueOf(inner, syntax) === undefined ? undefined : syntax.operation(inner);
  return (
    operation !== undefined && [operation.right, operation.left].some((side) => isTruthValue(side, syntax))
  );
}
