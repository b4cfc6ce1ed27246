import { loopControlBy } from '../common/operators/near-misses.js';
import { checkValue, quote, replace, type Operator } from '../common/operators/operator.js';
import type { Node } from '../common/tree/node.js';
import { macroArgument, macroNameOf } from './macros.js';
import { caseOf } from './syntax.js';

/** With or without its end, a range has another type, so only one that is used on the spot can change. */
const rangeEnd: Operator = {
  name: 'boundary',
  level: 'basic',
  *mutate(node) {
    const token = node.is('range_expression') ? node.child('..', '..=') : undefined;
    const end = node.named.at(-1);
    const user = node.parent?.is('parenthesized_expression') ? node.parent.parent : node.parent;
    if (
      !token ||
      !end ||
      end.start < token.end ||
      !user?.is('for_expression', 'index_expression', 'field_expression')
    )
      return;
    yield {
      ...replace(token, token.is('..') ? '..=' : '..', node),
      hint: `Check a result that depends on whether ${quote(node)} includes ${quote(end)}.`,
      gap: 'input',
    };
  },
};

const formattedText: Operator = {
  name: 'string',
  level: 'standard',
  *mutate(node) {
    const { macro, at, count = 0 } = macroArgument(node) ?? {};
    const whole = node.parent?.parent;
    if (!whole || macro !== 'format!' || at !== 0 || count < 2) return;
    yield {
      ...replace(whole, 'format!("")', whole),
      subject: whole.span,
      hint: `Check a result that holds the text ${quote(node)}.`,
      gap: 'assertion',
      bypasses: [whole.span],
    };
  },
};

/** An arm that must give a value can't be emptied, but it can be left to the `_` arm. */
const armRemoval: Operator = {
  name: 'switch-case',
  level: 'standard',
  *mutate(node) {
    const pattern = node.is('match_arm') ? node.field('pattern') : undefined;
    const fallback = pattern && node.parent?.named.at(-1);
    if (!pattern || fallback === node || fallback?.field('pattern')?.text !== '_') return;
    if (
      pattern.field('condition') ||
      caseOf(node) ||
      fallback.field('value')?.text === node.field('value')?.text
    )
      return;
    const subject = node.parent?.parent?.field('value') ?? node;
    yield {
      span: node.span,
      replacement: '',
      context: pattern.span,
      description: `the arm for ${quote(pattern)} is removed`,
      hint: `Test a case where ${quote(subject)} is ${quote(pattern)}, and check the result.`,
      gap: 'input',
      bypasses: [node.span],
    };
  },
};

/** Their result has their receiver's type. By their number of arguments. */
const SAME_TYPE = [/^(?:abs|round)$/, /^(?:min|max)$/, /^clamp$/];
/** Their result has their receiver's methods. */
const SAME_METHODS = [
  /^(?:rev|trim|trim_start|trim_end)$/,
  /^(?:filter|skip|take|skip_while|take_while|step_by)$/,
];
/** The methods that no kind of receiver has under another meaning, or only by `&mut`. */
const CHAINED =
  /^(?:map|filter_map|flat_map|collect|count|sum|cloned|copied|enumerate|fold|for_each|zip|chain|is_empty|parse|to_\w+|split\w*|chars|len|\w+s_with)$/;

const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const { name, args = [] } = syntax.call(node) ?? {};
    const receiver = node.field('function')?.field('value');
    if (!name || !receiver) return;
    const isChained =
      node.parent?.is('for_expression') || CHAINED.test(node.parent?.field('field')?.text ?? '');
    if (
      !SAME_TYPE[args.length]?.test(name.text) &&
      !(isChained && SAME_METHODS[args.length]?.test(name.text))
    )
      return;
    const call = { start: name.start, end: node.end };
    yield {
      span: { start: receiver.end, end: node.end },
      replacement: '',
      anchor: name.start,
      context: call,
      description: `the call ${quote(node, call)} is removed`,
      hint: `Test a case where ${quote(node, call)} makes a difference, and check the result.`,
      gap: 'input',
      bypasses: [call],
    };
  },
};

const isWrite = (node: Node): boolean =>
  /^write/.test(macroNameOf(node) ?? node.field('function')?.field('field')?.text ?? '');

const errorReturn: Operator = {
  name: 'error-return',
  level: 'deep',
  *mutate(node) {
    const attempt =
      node.is('try_expression') && node.parent?.is('expression_statement') ? node.named[0] : undefined;
    if (!attempt || isWrite(attempt)) return;
    yield {
      span: node.span,
      replacement: `let _ = ${attempt.text}`,
      anchor: node.end - 1,
      description: `a failure of ${quote(attempt)} is ignored`,
      hint: `Test a case where ${quote(attempt)} fails, and check that the error is returned.`,
      gap: 'input',
    };
  },
};

const loopControl = loopControlBy((word) => {
  if (!word.is('break_expression', 'continue_expression') || word.named.length > 0) return undefined;
  if (word.closest('for_expression', 'while_expression', 'loop_expression')?.is('loop_expression'))
    return undefined;
  const context = word.closest('if_expression', 'match_arm')?.span;
  return { word, other: word.is('break_expression') ? 'continue' : 'break', context };
});

/** Only a literal with `..base` has another value for the field. */
const fieldRemoval: Operator = {
  name: 'property-removal',
  level: 'deep',
  *mutate(node) {
    if (!node.is('field_initializer', 'shorthand_field_initializer')) return;
    const siblings = node.parent?.children ?? [];
    if (!siblings.some((each) => each.is('base_field_initializer'))) return;
    yield {
      span: { start: node.start, end: siblings[siblings.indexOf(node) + 1]?.end ?? node.end },
      replacement: '',
      description: `${quote(node)} is removed`,
      ...checkValue(node),
      bypasses: [node.span],
    };
  },
};

export const operators = [
  rangeEnd,
  formattedText,
  armRemoval,
  callRemoval,
  errorReturn,
  loopControl,
  fieldRemoval,
];
