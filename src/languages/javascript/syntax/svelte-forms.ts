import type { AssignmentExpression, Node } from '@babel/types';
import { calleeName, isMember, withoutTypes } from './nodes.js';
import { is, type Path } from './walk.js';

/** Others, such as `$state.snapshot`, may stand wherever a call may. */
const FIXED_RUNE = /^\$(?:state(?:\.raw)?|derived(?:\.by)?|props(?:\.id)?|bindable|effect(?:\.pre)?)$/;

/** Whether it calls a rune that the compiler accepts only as a whole initialiser or statement. */
export const isFixedRune = (node: Node): boolean => FIXED_RUNE.test(calleeName(node) ?? '');

/** `this.count = $state(0);`, which declares a field. */
export function declaresStateField(statement: Node): boolean {
  const assignment = assignmentIn(statement);
  return assignment !== undefined && isFixedRune(assignment.right);
}

/** `$inspect(…)`, with or without `.with(…)`, and `$inspect.trace()`. */
export function isInspection(node: Node): boolean {
  if (node.type === 'ExpressionStatement') return isInspection(node.expression);
  if (node.type === 'CallExpression') return isInspection(node.callee);
  return isMember(node) ? isInspection(node.object) : node.type === 'Identifier' && node.name === '$inspect';
}

export const isReactiveStatement = (path: Path | undefined): boolean =>
  is(path, 'LabeledStatement') && path.node.label.name === '$' && is(path.parent, 'Program');

/** Whether it is the `total = …;` of `$: total = …;`, which declares `total` if nothing else does. */
export function declaresImplicitly({ node, parent }: Path): boolean {
  const target = isReactiveStatement(parent) ? assignmentIn(node)?.left : undefined;
  if (!target || isMember(withoutTypes(target))) return false;
  // `$store = …` sets a store.
  return target.type !== 'Identifier' || !target.name.startsWith('$');
}

const assignmentIn = (statement: Node): AssignmentExpression | undefined =>
  statement.type === 'ExpressionStatement' && statement.expression.type === 'AssignmentExpression'
    ? statement.expression
    : undefined;
