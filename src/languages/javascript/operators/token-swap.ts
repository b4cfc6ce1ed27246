import type { BinaryExpression, LogicalExpression } from '@babel/types';
import { swapOperator } from '../syntax/edits.js';
import { tokenAfter } from '../syntax/tokens.js';
import { spanOf, textOf, type Path } from '../syntax/walk.js';
import { becomes, type Proposal } from './operator.js';

const LONGEST_IN_FULL = 50;

/** The edit, anchor and description for another operator between the same operands. */
export function swapBinary(
  path: Path<BinaryExpression | LogicalExpression>,
  operator: string,
): Omit<Proposal, 'hint' | 'gap'> {
  const { node, source } = path;
  const token = tokenAfter(source, node.left, node.operator);
  const { start, end } = spanOf(node);
  const description =
    end - start > LONGEST_IN_FULL
      ? becomes(node.operator, operator)
      : becomes(textOf(path), source.slice(start, token.start) + operator + source.slice(token.end, end));
  return { ...swapOperator(path, operator), anchor: token.start, description };
}
