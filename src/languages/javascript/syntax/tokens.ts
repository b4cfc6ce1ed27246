import type { Node } from '@babel/types';
import type { Span } from '../../../model/source.js';
import { spanOf } from './walk.js';

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The offset of the first token at or after this one. */
export function nextToken(source: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  return offset + (TRIVIA.exec(source)?.[0].length ?? 0);
}

export const isParenthesized = (node: Pick<Node, 'extra'>): boolean => node.extra?.parenthesized === true;

/** The node with the parentheses around it. */
export function outerSpan(source: string, node: Node): Span {
  const inner = spanOf(node);
  if (!isParenthesized(node)) return inner;
  const start = node.extra?.parenStart as number;
  let { end } = inner;
  for (let at = start; at < inner.start; at = nextToken(source, at + 1)) end = nextToken(source, end) + 1;
  return { start, end };
}

/** The token that follows the node and its parentheses, which the caller knows. */
export function tokenAfter(source: string, node: Node, token: string): Span {
  const start = nextToken(source, outerSpan(source, node).end);
  return { start, end: start + token.length };
}
