import type { Span, TextEdit } from '../../model/source.js';
import { mask } from './mask.js';
import type { Source } from './source.js';

export interface Token extends Span {
  text: string;
}

const TOKEN =
  /"+|\d[\w.]*|[\p{L}\p{N}_$]+|[=!]==?|<=>|(?:<<|>>>?|\*\*|\/\/|&&|\|\||\?\?|[-+*/%&|^<>:])=|<<|>>>?|\*\*|\/\/|&&|\|\||\?\?|\+\+|--|[-=]>|\?\.|::|\S/gu;

/** `code` is the text, masked. Comments and layout make no tokens. */
export const tokensOf = (text: string, code: string, offset = 0): Token[] =>
  [...code.matchAll(TOKEN)].map(({ 0: { length }, index }) => ({
    start: offset + index,
    end: offset + index + length,
    text: text.slice(index, index + length),
  }));

/** How many items two lists share at their start, and how many more at their end. */
export function sharedEnds<Item>(
  a: ArrayLike<Item>,
  b: ArrayLike<Item>,
  same: (x: Item | undefined, y: Item | undefined) => boolean = Object.is,
): [number, number] {
  const most = Math.min(a.length, b.length);
  let head = 0;
  while (head < most && same(a[head], b[head])) head += 1;
  let tail = 0;
  while (head + tail < most && same(a[a.length - 1 - tail], b[b.length - 1 - tail])) tail += 1;
  return [head, tail];
}

export const sameToken = (a?: Token, b?: Token): boolean => a?.text === b?.text;

/**
 * Cuts an edit down to the tokens that differ. Tools give whole lines, statements or files.
 * What differs only in layout or comments stays as it is.
 */
export function narrow(source: Source, edit: TextEdit): TextEdit {
  const { span, replacement } = edit;
  const before = tokensOf(source.slice(span), source.codeIn(span), span.start);
  const after = tokensOf(replacement, maskInPlace(source, edit));
  const [head, tail] = sharedEnds(before, after, sameToken);
  if (head === before.length && head === after.length) return edit;

  // The blanks around the tokens go with them, except those that both sides share.
  const between = (tokens: Token[], whole: Span): Span => ({
    start: tokens[head - 1]?.end ?? whole.start,
    end: tokens[tokens.length - tail]?.start ?? whole.end,
  });
  const old = between(before, span);
  const fresh = between(after, { start: 0, end: replacement.length });
  const [gone, put] = [source.slice(old), replacement.slice(fresh.start, fresh.end)];
  const lead = Math.min(sharedEnds(gone, put)[0], source.codeIn(old).search(/\S|$/));
  const rest = sharedEnds([...gone.slice(lead)].reverse(), [...put.slice(lead)].reverse())[0];
  const trail = Math.min(rest, old.end - source.trim(old).end, gone.length - lead);
  return {
    span: { start: old.start + lead, end: old.end - trail },
    replacement: put.slice(lead, put.length - trail),
  };
}

/** A replacement may start or end inside a string or a comment that the lines around it open. */
function maskInPlace(source: Source, { span, replacement }: TextEdit): string {
  const { code, text, language } = source;
  let { start, end } = span;
  const isMasked = (at: number): boolean => code[at] === '"' || code[at] !== text[at];
  while (start > 0 && isMasked(start - 1)) start -= 1;
  while (end < text.length && isMasked(end)) end += 1;
  const head = text.slice(start, span.start);
  return mask(head + replacement + text.slice(span.end, end), language).slice(
    head.length,
    head.length + replacement.length,
  );
}

/** The smallest edit that turns the span, which starts a line, into the other text. */
export function editTo(source: Source, span: Span, mutated: string): TextEdit {
  const [before, after] = [source.slice(span), source.withLineEndings(mutated)];
  // Whole files are given for each mutant, so most of the text is skipped before any of it is tokenised.
  const [head, tail] = sharedEnds(before, after);
  const from = head === 0 ? 0 : before.lastIndexOf('\n', head - 1) + 1;
  const lineEnd = before.indexOf('\n', before.length - tail);
  const kept = lineEnd === -1 ? 0 : before.length - lineEnd;
  return narrow(source, {
    span: { start: span.start + from, end: span.end - kept },
    replacement: after.slice(from, after.length - kept),
  });
}
