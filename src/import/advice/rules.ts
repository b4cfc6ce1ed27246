import type { Span, TextEdit } from '../../model/source.js';
import { snippet } from '../../model/words.js';
import { blockGuardedBy, operandAfter, operandBefore, widen } from '../source/expressions.js';
import type { Source } from '../source/source.js';
import {
  boundaryHint,
  negationHint,
  quote,
  resultHint,
  shortName,
  sidesOf,
  valueHint,
  type Hint,
} from './hints.js';

export interface Difference {
  source: Source;
  /** As the tool gave it. */
  edit: TextEdit;
  /** The tokens that differ, and their text before and after. */
  span: Span;
  old: string;
  fresh: string;
}

type Rule = (difference: Difference) => (Hint & { token?: Span; description?: string }) | undefined;

/** For each comparison, whether it holds when its left side is less than, equal to, or greater than its right. */
const TRUTH = new Map(
  Object.entries({
    '<': '100',
    '<=': '110',
    '>': '001',
    '>=': '011',
    '==': '010',
    '===': '010',
    is: '010',
    '!=': '101',
    '!==': '101',
    'is not': '101',
  }),
);
const LOGICAL = /^(?:&&|\|\||and|or)$/;
const ARITHMETIC = /^(?:[-+*/%&|^]|\*\*|\/\/|<<|>>>?)$/;
const ASSIGNMENT = /^(?:(?:[-+*/%&|^]|\*\*|\/\/|<<|>>>?)=|\+\+|--)$/;
const EMPTY_BLOCK = /^\{\s*\}$/;
const BOOLEAN = /^(?:true|false)$/i;
const NUMBER = /^[-+]?\s*\d[\w.]*$/;

const textBefore = ({ source, span }: Difference): string =>
  source.code.slice(source.lines.lineStart(source.lineAt(span.start)), span.start).slice(-200);

/** The orders of its two sides in which the comparisons disagree. */
function disagreements({ old, fresh }: Difference): string[] | undefined {
  const [before, after] = [TRUTH.get(old), TRUTH.get(fresh)];
  if (before === undefined || after === undefined) return undefined;
  return ['is less than', 'equals', 'is greater than'].filter((_, at) => before[at] !== after[at]);
}

const boundary: Rule = (difference) => {
  const { source, span } = difference;
  const sides = disagreements(difference)?.join() === 'equals' && sidesOf(source, span, 'comparison');
  return sides ? boundaryHint(sides) : undefined;
};

const comparison: Rule = (difference) => {
  const { source, span } = difference;
  const cases = disagreements(difference);
  const sides = cases && sidesOf(source, span, 'comparison');
  if (!sides) return undefined;
  const [left, right] = sides;
  if (cases.length === 3) return negationHint(source, widen(source, span, 'comparison'));
  const relation = cases.includes('equals') ? 'equals' : cases[0];
  const hint = relation
    ? `Test a case where ${left} ${relation} ${right}, and check the result.`
    : `Test a case where ${left} and ${right} are equal, but not identical.`;
  return { hint, gap: 'input' };
};

const logical: Rule = ({ source, span, old, fresh }) => {
  const sides = LOGICAL.test(old) && LOGICAL.test(fresh) && sidesOf(source, span, 'logic');
  if (!sides) return undefined;
  return { hint: `Test a case where only one of ${sides.join(' and ')} holds.`, gap: 'input' };
};

const defaultValue: Rule = (difference) => {
  const { source, span } = difference;
  const [, parameter] =
    /\b(?:def|function)\b[^(]*\((?:[^()]*,)?\s*[^,()=:]*?([\w$]+)\s*(?::[^,=]*)?=\s*$/.exec(
      textBefore(difference),
    ) ?? [];
  const definition = parameter && source.definitionAt(span.start);
  if (!definition) return undefined;
  const hint = `Call ${shortName(definition.name)} without ${snippet(parameter)}, and check a result that depends on it.`;
  return { hint, gap: 'input', isDefault: true };
};

/** The condition is replaced by a constant, or joined to one that decides it. */
const condition: Rule = ({ source, edit, span, old, fresh }) => {
  const constant = BOOLEAN.test(fresh)
    ? fresh
    : /(?:^|\s)(?:or (True)|and (False))$/.exec(fresh)?.slice(1).join('');
  if (constant === undefined || BOOLEAN.test(old)) return undefined;
  const subject = old === '' ? edit.span : span;
  const definition = source.definitionAt(span.start);
  if (definition && isBodyOf(source, definition, subject)) return undefined;
  const isForcedTrue = /true/i.test(constant);
  const block = isForcedTrue ? undefined : blockGuardedBy(source, subject);
  return {
    hint: `Test a case where ${quote(source, subject)} is ${!isForcedTrue}, and check the result.`,
    gap: 'input',
    token: subject,
    condition: { span: subject, becomes: isForcedTrue ? 'true' : 'false' },
    bypasses: block && [block],
  };
};

function isBodyOf(source: Source, definition: Span, span: Span): boolean {
  const inner =
    (source.codeIn(span).startsWith('{') ? '' : '}') === source.code.slice(span.end, definition.end).trim();
  return inner && /^[^{;]*\{?\s*$/.test(source.code.slice(definition.start, span.start));
}

const functionBody: Rule = ({ source, edit, span }) => {
  const definition = source.language === 'python' ? undefined : source.definitionAt(span.start);
  const body = definition && [edit.span, span].find((each) => isBodyOf(source, definition, each));
  // With no brace before or in it, the span is part of the heading.
  if (!body || !source.code.slice(definition.start, body.start + 1).includes('{')) return undefined;
  const fate = EMPTY_BLOCK.test(edit.replacement) ? 'is emptied' : `becomes ${snippet(edit.replacement)}`;
  return {
    hint: `Check what ${shortName(definition.name)} returns or changes.`,
    gap: 'assertion',
    token: { start: body.start, end: body.start },
    bypasses: [body],
    description: `the body of ${shortName(definition.name)} ${fate}`,
  };
};

const block: Rule = ({ source, edit: { span, replacement } }) => {
  if (!EMPTY_BLOCK.test(replacement) || source.code[span.start] !== '{') return undefined;
  const inside = source.trim({ start: span.start + 1, end: span.end - 1 });
  const token = { start: span.start, end: span.start };
  const isObject = /(?:[=(,:?[]|\breturn)\s*$/.test(
    source.code.slice(Math.max(0, span.start - 40), span.start),
  );
  const hint = isObject
    ? 'Check the properties of this object.'
    : `Check the effect of ${quote(source, inside)}.`;
  const description = `this ${isObject ? 'object' : 'block'} is emptied`;
  return { description, hint, gap: 'assertion', token, bypasses: [span] };
};

const negation: Rule = ({ source, span, old, fresh }) => {
  if (!/^(?:!|not)$/.test(old + fresh)) return undefined;
  // In `is not` and `not in`, it stands between the operands.
  const isInfix =
    /\bis\s+$/.test(source.code.slice(span.start - 4, span.start)) ||
    /^\s*in\b/.test(source.code.slice(span.end, span.end + 4));
  const subject = isInfix ? widen(source, span, 'logic') : operandAfter(source, span.end, 'logic');
  if (subject.start === subject.end) return undefined;
  return {
    ...negationHint(source, subject),
    ...(isInfix && { description: `${quote(source, subject)} is negated` }),
  };
};

const statementRemoval: Rule = (difference) => {
  const { source, span, old, fresh } = difference;
  // go-mutesting keeps the variables in use, with an assignment to `_`.
  const isGone = old !== '' && /^(?:;|pass|_(?:, _)* = .*)?$/s.test(fresh);
  const endsLine = /^;?[ \t]*(?:\r?\n|$)/.test(source.code.slice(span.end, span.end + 200));
  if (!isGone || !endsLine || textBefore(difference).trim() !== '' || old.endsWith(',')) return undefined;
  return { hint: `Check the effect of ${quote(source, span)}.`, gap: 'assertion', bypasses: [span] };
};

const arithmetic: Rule = ({ source, span, old, fresh }) => {
  if (!ARITHMETIC.test(old) || !ARITHMETIC.test(fresh)) return undefined;
  return valueHint(quote(source, widen(source, span, /^[*/%]/.test(old) ? 'product' : 'comparison')));
};

const assignment: Rule = ({ source, span, old }) =>
  ASSIGNMENT.test(old) ? valueHint(quote(source, widen(source, span, 'comparison'))) : undefined;

/** What the value is assigned or passed to, if it is all of the right side. */
function targetOf(difference: Difference): string | undefined {
  const { source, span } = difference;
  if (widen(source, span, 'expression').end !== span.end) return undefined;
  return /([\p{L}_$][\p{L}\p{N}_$.]*)(?:: [^=,]+)?\s*:?=\s*$/u.exec(textBefore(difference))?.[1];
}

const assignedValue: Rule = (difference) => {
  const target = targetOf(difference);
  return target ? resultHint(`${snippet(target)} being ${snippet(difference.old)}`) : undefined;
};

function literalHint(difference: Difference): Hint {
  const { source, span, old } = difference;
  const whole = widen(source, span, 'logic');
  if (source.slice(whole) !== old) return valueHint(quote(source, whole));
  return assignedValue(difference) ?? resultHint(`this ${snippet(old)}`);
}

const argumentRemoval: Rule = ({ old, fresh }) =>
  fresh === '' && /^,|,$/.test(old) ? resultHint(snippet(old.replace(/^,|,$/g, ''))) : undefined;

/** The left side of the comparison whose right side is the literal, quoted. */
function comparedWith(difference: Difference): string | undefined {
  const { source, span } = difference;
  const operator = /(?<![-=<>])(?:[<>]=?|[=!]==?)\s*$/.exec(textBefore(difference))?.[0];
  if (operator === undefined || operandAfter(source, span.start, 'comparison').end !== span.end)
    return undefined;
  const other = operandBefore(source, span.start - operator.length, 'comparison');
  return other.start < other.end ? quote(source, other) : undefined;
}

const number: Rule = (difference) => {
  const { old, fresh } = difference;
  if (!NUMBER.test(old) || !NUMBER.test(fresh)) return undefined;
  const other = comparedWith(difference);
  if (!other) return literalHint(difference);
  return { hint: `Test the cases where ${other} is ${snippet(old)} and ${snippet(fresh)}.`, gap: 'input' };
};

const string: Rule = (difference) => {
  const { source, span } = difference;
  if (!/^\w{0,2}"+$/.test(source.codeIn(span))) return undefined;
  const text = quote(source, span);
  const other = comparedWith(difference);
  const hint =
    (source.text[span.start] === '/' && `Test more inputs against ${text}.`) ||
    (other && `Test a case where ${other} is ${text}, and check the result.`) ||
    (/\bcase\s+$/.test(textBefore(difference)) && `Test the case ${text}, and check the result.`);
  return { ...(hint ? { hint, gap: 'input' } : resultHint(`the text ${text}`)), token: span };
};

const loop: Rule = (difference) => {
  const { source, span, fresh } = difference;
  if (fresh !== '[]' || !/\bfor\b.*\bin\s+$/.test(textBefore(difference))) return undefined;
  return {
    hint: `Test a case where ${quote(source, span)} is not empty, and check the result.`,
    gap: 'input',
  };
};

const boolean: Rule = (difference) => (BOOLEAN.test(difference.old) ? literalHint(difference) : undefined);

/** By our name for the kind of edit. The first that answers is taken. */
export const RULES: Readonly<Record<string, Rule>> = {
  boundary,
  comparison,
  logical,
  'default-value': defaultValue,
  condition,
  'function-body': functionBody,
  block,
  negation,
  'statement-removal': statementRemoval,
  arithmetic,
  assignment,
  number,
  string,
  loop,
  boolean,
  'argument-removal': argumentRemoval,
  'assigned-value': (difference) => (difference.old === '' ? undefined : assignedValue(difference)),
};
