import type { BinaryExpression, LogicalExpression, Node } from '@babel/types';
import type { Span } from '../../../model/source.js';
import { isMember } from '../syntax/nodes.js';
import { is, spanOf, textOf, type Path } from '../syntax/walk.js';
import { quote } from './operator.js';

export const RELATIONS = new Set(['<', '<=', '>', '>=']);
export const EQUALITIES = new Set(['===', '!==', '==', '!=']);

export const isComparison = (node: Node): boolean =>
  node.type === 'BinaryExpression' && (RELATIONS.has(node.operator) || EQUALITIES.has(node.operator));

export const isNot = (node: Node): boolean => node.type === 'UnaryExpression' && node.operator === '!';

export const isAndOr = (node: Node): boolean => node.type === 'LogicalExpression' && node.operator !== '??';

export const isTest = (path: Path): boolean => path.key === 'test' && !is(path.parent, 'SwitchCase');

/** The whole of the `&&`, `||` and `!` that the expression is part of. */
export function wholeCondition(path: Path): Path {
  let whole = path;
  while (whole.parent && (isAndOr(whole.parent.node) || isNot(whole.parent.node))) whole = whole.parent;
  return whole;
}

export const clusterOf = (path: Path): Span => spanOf(wholeCondition(path).node);

const isBoolean = (node: Node): boolean =>
  isComparison(node) || isNot(node) || (node.type === 'BinaryExpression' && node.operator.startsWith('in'));

function operandsOf(node: Node, operands: Node[] = []): Node[] {
  if (!isAndOr(node)) operands.push(node);
  else
    for (const side of [(node as LogicalExpression).left, (node as BinaryExpression).right])
      operandsOf(side, operands);
  return operands;
}

/** Whether this `&&` or `||` makes a truth value, as against choosing a value (`name || 'guest'`) or guarding one. */
export function isLogic(path: Path): boolean {
  let top = path;
  while (top.parent && isAndOr(top.parent.node)) top = top.parent;
  if (isTest(top) || (top.parent && isNot(top.parent.node))) return true;
  if (is(top.parent, 'ExpressionStatement', 'SpreadElement')) return false;
  const operands = operandsOf(top.node);
  const last = operands.at(-1) ?? top.node;
  if (isBoolean(last)) return true;
  const isValue =
    is(top.parent, 'JSXExpressionContainer') || /Literal$|^JSX|^Object|^Array|^New/.test(last.type);
  return !isValue && operands.some(isBoolean);
}

/** Whether only its truth matters, and `condition` already forces that. */
export function isInCondition(path: Path): boolean {
  const { parent } = path;
  if (isTest(path)) return true;
  if (parent && isNot(parent.node)) return isInCondition(parent);
  return parent !== undefined && isAndOr(parent.node) && isLogic(parent);
}

const FLAG_NAME = /(^|[._#])((is|has|can|should|was|needs|allows?)[A-Z]\w*|ready|done|ok|\w+ed)$/;

/** Says that the condition has the value, with no double negative. */
export function claim(path: Path, value: boolean): string {
  const { node } = path;
  if (node.type === 'UnaryExpression' && isNot(node))
    return `${quote(path, node.argument)} is ${value ? 'falsy' : 'truthy'}`;
  if (node.type === 'BinaryExpression' && node.operator === '!==' && !value)
    return `${quote(path, node.left)} is ${quote(path, node.right)}`;
  const mayBeAnything = (node.type === 'Identifier' || isMember(node)) && !FLAG_NAME.test(textOf(path));
  return `${quote(path)} is ${mayBeAnything ? (value ? 'truthy' : 'falsy') : value}`;
}
