import type { Span } from '../../model/source.js';
import { snippet } from '../../model/words.js';
import type { Advice } from '../result.js';
import { operandAfter, operandBefore, type Level } from '../source/expressions.js';
import type { Source } from '../source/source.js';

export type Hint = Omit<Advice, 'description'>;

export const quote = (source: Source, span: Span): string => snippet(source.slice(span));

/** The two sides of the operator at the span, quoted, if both can be found. */
export function sidesOf(source: Source, operator: Span, level: Level): [string, string] | undefined {
  const left = operandBefore(source, operator.start, level);
  const right = operandAfter(source, operator.end, level);
  if (left.start === left.end || right.start === right.end) return undefined;
  return [quote(source, left), quote(source, right)];
}

export const boundaryHint = ([left, right]: [string, string]): Hint => ({
  hint: `Test the case where ${left} equals ${right}.`,
  gap: 'input',
});

/** Every input tells a condition from its opposite, so what is missing is a check. */
export const negationHint = (source: Source, span: Span): Hint => ({
  hint: `Check a result that depends on whether ${quote(source, span)} holds.`,
  gap: 'assertion',
  condition: { span, becomes: 'opposite' },
});

export const valueHint = (expression: string): Hint => ({
  hint: `Check the exact value that ${expression} leads to.`,
  gap: 'assertion',
});

export const resultHint = (what: string): Hint => ({
  hint: `Check a result that depends on ${what}.`,
  gap: 'assertion',
});

/** The name by which a test would call a definition. */
export const shortName = (definition: string): string => snippet(definition.split(/\.|::/).at(-1) ?? '');
