import type { Span, TextEdit } from '../../model/source.js';
import { fitsSentence, snippet } from '../../model/words.js';
import type { Advice } from '../result.js';
import { narrow } from '../source/edits.js';
import { operandAfter, operandBefore, widen } from '../source/expressions.js';
import type { Source } from '../source/source.js';
import { quote, resultHint } from './hints.js';
import { RULES, type Difference } from './rules.js';

export interface EditReading extends Advice {
  /** Our name for its kind, for a tool that has none. */
  kind: string;
  /** The code whose lines decide whether it belongs to the change. */
  token: Span;
}

/** Says what an edit does and which test would notice, from its tokens alone, so in any language. */
export function readEdit(source: Source, edit: TextEdit): EditReading {
  const core = narrow(source, edit);
  const span = source.trim(core.span);
  const difference: Difference = {
    source,
    edit,
    span: span.start < span.end ? span : core.span,
    old: source.slice(span),
    fresh: core.replacement.trim(),
  };
  const defaults = { description: describe(difference, core), token: { start: span.start, end: span.start } };
  for (const [kind, rule] of Object.entries(RULES)) {
    const advice = rule(difference);
    if (advice) return { kind, ...defaults, ...advice };
  }
  const wide = widen(source, span, 'logic');
  const subject = [wide, edit.span].find((each) => isQuotable(source.slice(each))) ?? edit.span;
  return { kind: 'expression', ...defaults, ...resultHint(quote(source, subject)) };
}

const isBalanced = (text: string): boolean => text.split(/[([{]/).length === text.split(/[)\]}]/).length;

const isQuotable = (text: string): boolean =>
  /[\p{L}\p{N}[{]/u.test(text) && fitsSentence(text) && isBalanced(text);

/** The expression at which something is inserted. */
function neighbourOf(source: Source, { start }: Span): Span {
  const after = operandAfter(source, start, 'expression');
  const isAfter = after.start < after.end && source.lineAt(after.start) === source.lineAt(start);
  return isAfter ? after : operandBefore(source, start, 'expression');
}

/** An insertion alters no text, and a viewer could mark nothing. This one takes in the code beside it. */
export function withExtent(source: Source, edit: TextEdit): TextEdit {
  const { span, replacement } = edit;
  if (span.start < span.end) return edit;
  const neighbour = neighbourOf(source, span);
  const [start, end] = [Math.min(span.start, neighbour.start), Math.max(span.end, neighbour.end)];
  const { text } = source;
  return {
    span: { start, end },
    replacement: text.slice(start, span.start) + replacement + text.slice(span.end, end),
  };
}

function describe({ source, edit, old, fresh }: Difference, core: TextEdit): string {
  const isOperator = /^[^\w\s()[\]{}"'`]+$/.test(old) && fresh !== '';
  const isShort = fitsSentence(source.slice(edit.span)) && fitsSentence(edit.replacement);
  // The tool's own span is a whole expression, which reads better than a few of its tokens.
  const isWholeBetter = !isOperator && (isShort || !isBalanced(old) || !isBalanced(fresh));
  const { span, replacement } = isWholeBetter ? edit : withExtent(source, core);
  const from = source.slice(span);
  if (from.trim() === '') return `${snippet(replacement)} is inserted`;
  return replacement.trim() === ''
    ? `${snippet(from)} is removed`
    : `${snippet(from)} becomes ${snippet(replacement)}`;
}
