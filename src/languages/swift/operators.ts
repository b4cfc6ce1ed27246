import { snippet } from '../../model/words.js';
import { becomes, quote, type Operator } from '../common/operators/operator.js';
import { testsOf } from './syntax/conditions.js';

/** A value that takes its type from what stands beside it. */
const UNTYPED = /^(?:\[:?\]$|\.|nil$|\{)/;

export const branchSwap: Operator = {
  name: 'branch-swap',
  level: 'standard',
  *mutate(node) {
    const [condition, then, otherwise] = ['condition', 'if_true', 'if_false'].map((role) => node.field(role));
    if (!condition || !then || !otherwise) return;
    yield {
      span: { start: then.start, end: otherwise.end },
      replacement: otherwise.text + node.source.slice(then.end, otherwise.start) + then.text,
      anchorEnd: otherwise.end,
      description: `${quote(then)} and ${quote(otherwise)} change places`,
      hint: `Check the value that is chosen when ${quote(condition)} is true, and when it is false.`,
      gap: 'assertion',
      cluster: condition.span,
    };
  },
};

export const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const { left, operator, right } = syntax.operation(node) ?? {};
    if (!left || !right || operator?.text !== '??' || right.text === 'nil') return;
    const common = { span: node.span, anchor: operator.start, gap: 'input' as const };
    const unwrapped = /^[\w.]+$/.test(left.text) ? `${left.text}!` : `(${left.text})!`;
    yield {
      ...common,
      replacement: unwrapped,
      description: becomes(node.text, unwrapped),
      hint: `Test a case where ${quote(left)} is ${snippet('nil')}, and check the result.`,
      bypasses: [right.span],
    };
    if (UNTYPED.test(right.text)) return;
    yield {
      ...common,
      replacement: right.text,
      description: becomes(node.text, right.text),
      hint: `Test a case where ${quote(left)} has a value other than ${quote(right)}, and check the result.`,
      bypasses: [left.span],
    };
  },
};

/** In `guard let a, a > 0`, the comma joins as `&&` does. */
export const clause: Operator = {
  name: 'condition',
  level: 'basic',
  *mutate(node) {
    if (!node.is('clauses') || node.children.length === 1) return;
    for (const test of testsOf(node)) {
      yield {
        span: test.span,
        replacement: 'true',
        subject: test.span,
        cluster: node.span,
        isOperand: true,
        description: `${quote(test)} is always true`,
        hint: `Test a case where ${quote(test)} is false and the rest of the condition holds.`,
        gap: 'input',
      };
    }
  },
};
