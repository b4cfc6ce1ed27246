import type { Node } from '@babel/types';
import type { OperatorInfo } from '../../../model/language.js';
import type { Candidate } from '../../../model/mutant.js';
import type { Span } from '../../../model/source.js';
import { snippet } from '../../../model/words.js';
import { dottedName, methodOf, type Call } from '../syntax/nodes.js';
import { is, spanOf, textOf, type NodeOf, type Path } from '../syntax/walk.js';

/** The anchor is the start of the edit, and the subject and context the visited node, unless they are given. */
export type Proposal = Omit<Candidate, 'operator' | 'definition' | 'anchor'> & { anchor?: number };

export interface Example {
  source: string;
  /** All that the operator makes of it at its own level. */
  mutants: string[];
  /** What `deep` adds to those. */
  deep?: string[];
  /** The first mutant's hint. */
  hint?: string;
}

export interface Operator<Type extends Node['type'] = Node['type']> extends OperatorInfo {
  visits: readonly Type[];
  mutate(path: Path<NodeOf<Type>>): Iterable<Proposal>;
  examples: Example[];
}

/** The walker hands an operator only the types that it visits. */
export const defineOperator = <Type extends Node['type']>(operator: Operator<Type>): Operator =>
  operator as unknown as Operator;

/** The node's text, for a sentence. */
export const quote = (path: Path, node: Node = path.node): string => snippet(textOf(path, node));

/** What a call calls, for a sentence: `items.some`, or only `some` at the end of a longer chain. */
export const quoteCallee = (path: Path<Call>): string =>
  snippet(dottedName(path.node.callee) ?? textOf(path, methodOf(path.node) ?? path.node.callee));

/** For the id of a literal that looks like many others: what leads up to it, as in `strict: true`. */
export function withLeadIn({ node, parent }: Path, end = spanOf(node).end): Span {
  const lead = parent && !is(parent, 'ArrayExpression') ? parent.node : node;
  return { start: spanOf(lead).start, end };
}

export const becomes = (before: string, after: string): string =>
  `${snippet(before)} becomes ${snippet(after)}`;

/** A table in which each of a pair turns into the other. */
export const eachWay = (pairs: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(pairs).flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));
