import type { Span } from '../../../model/source.js';
import type { Node } from '../tree/node.js';
import { becomes, quote, replace, type Proposal } from './operator.js';

type Edit = Pick<Proposal, 'span' | 'replacement' | 'description' | 'anchor'>;

/** The node gives way to one of its parts. `lost` is the token whose line the mutant belongs to. */
export const reducedTo = (node: Node, kept: Node, lost: Span): Edit => ({
  span: node.span,
  replacement: kept.text,
  anchor: lost.start,
  description: becomes(node.text, kept.text),
});

/** `name ?? "guest"` without its fallback. */
export const withoutFallback = (node: Node, left: Node, right: Node): Proposal => ({
  ...reducedTo(node, left, right),
  hint: `Test a case where ${quote(left)} has no value, and check that ${quote(right)} is used.`,
  gap: 'input',
  bypasses: [right.span],
});

/** One of a call's arguments goes, with its comma. */
export function withoutArgument(call: Node, args: readonly Node[], argument: Node): Proposal {
  const at = args.indexOf(argument);
  const [before, after] = [args[at - 1], args[at + 1]];
  const comma = /^\s*,/.exec(call.source.slice(argument.end, call.end))?.[0] ?? '';
  const span = after
    ? { start: argument.start, end: after.start }
    : { start: before?.end ?? argument.start, end: argument.end + (before ? 0 : comma.length) };
  return {
    ...replace(span, '', call),
    anchor: argument.start,
    description: `the argument ${quote(argument)} is left out`,
    hint: `Test a case where passing ${quote(argument)} makes a difference.`,
    gap: 'input',
    bypasses: [argument.span],
  };
}

/** A regular expression without the anchor at either end. `pattern` is its text between the delimiters. */
export function* withoutAnchors(node: Node, pattern: Span): Generator<Proposal> {
  const text = node.source.slice(pattern.start, pattern.end);
  const first = /^(?:\^|\\A)(?![*+?{])/.exec(text)?.[0];
  const last = /(?<!\\)(?:\\\\)*(\$|\\[zZ])$/.exec(text)?.[1];
  const without = (span: Span, side: string): Proposal => ({
    ...replace(span, '', node),
    hint: `Test a text with something more ${side} what ${quote(node)} matches.`,
    gap: 'input',
    cluster: node.span,
  });
  if (first) yield without({ start: pattern.start, end: pattern.start + first.length }, 'before');
  if (last) yield without({ start: pattern.end - last.length, end: pattern.end }, 'after');
}
