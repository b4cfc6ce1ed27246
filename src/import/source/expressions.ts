import type { Span } from '../../model/source.js';
import { tokensOf, type Token } from './edits.js';
import type { Source } from './source.js';

/** In characters. An operand that reaches further is of no use in a sentence. */
const REACH = 400;

const words = (list: string): string[] => list.split(' ');
const OUTSIDE_EXPRESSION = words(
  ', ; ? : = := += -= *= /= %= |= &= ^= => if elif else while for return yield assert lambda case when throw',
);
const OUTSIDE_CONDITION = [...OUTSIDE_EXPRESSION, ...words('&& || and or ??')];
const OUTSIDE_COMPARISON = [...OUTSIDE_CONDITION, ...words('< <= > >= == != === !== not is in')];

/** The tokens at which an operand of each kind of operator ends. */
const STOPS = {
  expression: new Set(OUTSIDE_EXPRESSION),
  logic: new Set(OUTSIDE_CONDITION),
  comparison: new Set(OUTSIDE_COMPARISON),
  product: new Set([...OUTSIDE_COMPARISON, '+', '-']),
};
export type Level = keyof typeof STOPS;

const tokensIn = (source: Source, span: Span): Token[] =>
  tokensOf(source.slice(span), source.codeIn(span), span.start);

/** The operand that ends at the offset. It may be empty. */
export function operandBefore(source: Source, end: number, level: Level): Span {
  const tokens = tokensIn(source, { start: Math.max(0, end - REACH), end }).reverse();
  const taken = take(source, tokens, level, ')]}', '([{');
  return { start: taken.at(-1)?.start ?? end, end: taken[0]?.end ?? end };
}

/** The operand that starts at the offset. It may be empty. */
export function operandAfter(source: Source, start: number, level: Level): Span {
  const tokens = tokensIn(source, { start, end: Math.min(source.text.length, start + REACH) });
  const taken = take(source, tokens, level, '([{', ')]}');
  return { start: taken[0]?.start ?? start, end: taken.at(-1)?.end ?? start };
}

function take(source: Source, tokens: Token[], level: Level, opening: string, closing: string): Token[] {
  const taken: Token[] = [];
  let depth = 0;
  for (const token of tokens) {
    const { text } = token;
    const last = taken.at(-1);
    if (depth === 0) {
      const isBlock = '{}'.includes(text) && source.language !== 'python';
      const isArrow = text === '->' && source.language !== 'php';
      const isMember = source.text[token.start - 1] === '.';
      const isSign = !last && '+-'.includes(text);
      if (isBlock || isArrow || closing.includes(text) || (STOPS[level].has(text) && !isSign && !isMember))
        break;
      if (last && startsAnew(source, last, token)) break;
    }
    if (opening.includes(text)) depth += 1;
    else if (closing.includes(text)) depth -= 1;
    taken.push(token);
  }
  return depth === 0 ? taken : [];
}

/** Whether a new statement starts between two neighbours: on a new line, or after the `)` of an `if`. */
function startsAnew(source: Source, a: Token, b: Token): boolean {
  const [left, right] = a.start < b.start ? [a, b] : [b, a];
  const gap = source.codeIn({ start: left.end, end: right.start });
  const isJoined = /^[-+*/%&|.<>=]/.test(right.text) || /^[-+*/%&|.<>=]+$/.test(left.text);
  if (gap.includes('\n')) return !isJoined;
  return (
    left.text === ')' &&
    /^[\p{L}_$]/u.test(right.text) &&
    !/^(?:and|or|is|in|not|as|instanceof)$/.test(right.text)
  );
}

/** The span with the operands on both its sides. */
export function widen(source: Source, span: Span, level: Level): Span {
  const own = tokensIn(source, span);
  const joins = (operand: Span, edge: Token | undefined, at: number): boolean => {
    const near = tokensIn(source, operand).at(at);
    return near !== undefined && (edge === undefined || !startsAnew(source, edge, near));
  };
  const [left, right] = [operandBefore(source, span.start, level), operandAfter(source, span.end, level)];
  return {
    start: joins(left, own[0], -1) ? left.start : span.start,
    end: joins(right, own.at(-1), 0) ? right.end : span.end,
  };
}

/** Where the bracket that opens at the offset is closed, just past that. */
export function endOfBrackets({ code }: Source, open: number): number {
  let depth = 0;
  for (let at = open; at < code.length; at++) {
    const character = code.charAt(at);
    if ('([{'.includes(character)) depth += 1;
    else if (')]}'.includes(character) && (depth -= 1) === 0) return at + 1;
  }
  return code.length;
}

/** The block that runs if the condition holds, when that is all of an `if` or a `while`. */
export function blockGuardedBy(source: Source, { start, end }: Span): Span | undefined {
  if (!/\b(?:if|while)\s*\(?\s*$/.test(source.code.slice(Math.max(0, start - 40), start))) return undefined;
  const opening = /^\s*\)?\s*\{/.exec(source.code.slice(end, end + 80))?.[0];
  if (opening === undefined) return undefined;
  const open = end + opening.length - 1;
  return { start: open, end: endOfBrackets(source, open) };
}

/** The outermost brackets that hold only an expression, such as a long condition or the arguments of a call. */
export function bracketedExpressions({ code, language }: Source): Span[] {
  const found: Span[] = [];
  const open: number[] = [];
  let lastStatement = -1;
  for (const { 0: sign, index } of code.matchAll(language === 'python' ? /[()[\]{}]/g : /[()[\]{;]/g)) {
    if (language !== 'python' && '{;'.includes(sign)) lastStatement = index;
    else if ('([{'.includes(sign)) open.push(index);
    else {
      const start = open.pop() ?? -1;
      if (start <= lastStatement) continue;
      while ((found.at(-1)?.start ?? -1) > start) found.pop();
      found.push({ start, end: index + 1 });
    }
  }
  return found;
}
