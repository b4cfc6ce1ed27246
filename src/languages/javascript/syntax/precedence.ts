import type { Node } from '@babel/types';
import { isParenthesized } from './tokens.js';
import type { Path } from './walk.js';

/** All that decides how tightly an expression binds. */
export interface Shape {
  type: Node['type'];
  operator?: string;
  extra?: Node['extra'];
}

const SEQUENCE = 1;
export const ASSIGNMENT = 2;
const CONDITIONAL = 3;
const BINARY_ORDER = [
  '|| ??',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< <= > >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const BINARY = new Map(
  BINARY_ORDER.flatMap((group, step) =>
    group.split(' ').map((operator) => [operator, CONDITIONAL + 1 + step]),
  ),
);
const UNARY = CONDITIONAL + BINARY_ORDER.length + 1;
const UPDATE = UNARY + 1;
const PRIMARY = UPDATE + 1;

const ofOperator = (operator = ''): number => BINARY.get(operator) ?? CONDITIONAL;

export function precedenceOf({ type, operator }: Shape): number {
  switch (type) {
    case 'SequenceExpression':
      return SEQUENCE;
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
    case 'TypeCastExpression':
      return type === 'TypeCastExpression' ? 0 : ASSIGNMENT;
    case 'ConditionalExpression':
      return CONDITIONAL;
    case 'BinaryExpression':
    case 'LogicalExpression':
      return ofOperator(operator);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return ofOperator('<');
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return UNARY;
    case 'UpdateExpression':
      return UPDATE;
    default:
      return PRIMARY;
  }
}

/** Whether the shape, as it is written, stays in one piece on that side of the operator. */
export function fitsBeside(shape: Shape, operator: string, side: string): boolean {
  if (isParenthesized(shape)) return true;
  const logical = ['&&', '||', '??'];
  const mixed =
    logical.includes(operator) && shape.type === 'LogicalExpression' && shape.operator !== operator;
  if (mixed && (operator === '??' || shape.operator === '??')) return false;
  if (operator === '**') return precedenceOf(shape) >= (side === 'left' ? UPDATE : ofOperator(operator));
  return precedenceOf(shape) >= ofOperator(operator) + (side === 'left' ? 0 : 1);
}

/** Whether the shape, as it is written, stays in one piece in the place of this expression. */
export function fits(shape: Shape, { node, parent, key }: Path): boolean {
  if (isParenthesized(shape)) return true;
  if (shape.type === 'TypeCastExpression') return false;
  if (!parent || isParenthesized(node)) return true;
  const outer = parent.node;
  if (outer.type === 'BinaryExpression' || outer.type === 'LogicalExpression') {
    return fitsBeside(shape, outer.operator, key);
  }
  return precedenceOf(shape) >= demandOf(outer, key);
}

function demandOf(outer: Node, key: string): number {
  if (['object', 'callee', 'tag', 'superClass'].includes(key)) return PRIMARY;
  switch (outer.type) {
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'UpdateExpression':
    case 'Decorator':
      return PRIMARY;
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return precedenceOf(outer);
    case 'ConditionalExpression':
      return key === 'test' ? CONDITIONAL + 1 : ASSIGNMENT;
    case 'ForOfStatement':
      return ASSIGNMENT;
    default:
      return outer.type.endsWith('Statement') ? SEQUENCE : ASSIGNMENT;
  }
}
