import type { OperatorInfo } from '../../../model/language.js';
import type { Candidate } from '../../../model/mutant.js';
import type { Span, TextEdit } from '../../../model/source.js';
import { snippet } from '../../../model/words.js';
import type { Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';

/** The anchor is the start of the edit, and the subject and context the visited node, unless they are given. */
export type Proposal = Omit<Candidate, 'operator' | 'definition' | 'anchor'> & { anchor?: number };

export interface Operator extends OperatorInfo {
  /** It is asked about every node. */
  mutate(node: Node, syntax: Syntax): Iterable<Proposal>;
}

const LONGEST_IN_FULL = 50;

/** The text of a node, or of another span in its file, for a sentence. */
export const quote = (node: Node, { start, end }: Span = node): string =>
  snippet(node.source.slice(start, end));

export const becomes = (before: string, after: string): string =>
  `${snippet(before)} becomes ${snippet(after)}`;

/** A table in which each of a pair turns into the other. */
export const eachWay = (pairs: Record<string, string>): Record<string, string> => ({
  ...Object.fromEntries(Object.entries(pairs).map(([a, b]) => [b, a])),
  ...pairs,
});

/** Looks a word of the user's code up, which may well be `constructor`. */
export const lookUp = <Value = string>(
  table: Record<string, Value> | undefined,
  key: string,
): Value | undefined => (table && Object.hasOwn(table, key) ? table[key] : undefined);

/** An edit of one part of `whole`, described by the whole where that is short. */
export function replace(
  part: Span,
  replacement: string,
  whole: Node,
): TextEdit & Pick<Proposal, 'description'> {
  const { source, start, end, text } = whole;
  const description =
    text.length > LONGEST_IN_FULL
      ? becomes(source.slice(part.start, part.end), replacement)
      : becomes(text, source.slice(start, part.start) + replacement + source.slice(part.end, end));
  return { span: { start: part.start, end: part.end }, replacement, description };
}

/** The hint for a mutant that changes a value wherever it runs. */
export const checkValue = (node: Node): Pick<Proposal, 'hint' | 'gap'> => ({
  hint: `Check a result that depends on ${quote(node)}.`,
  gap: 'assertion',
});
