import { replaceExpression } from '../syntax/edits.js';
import { outerSpan } from '../syntax/tokens.js';
import { is } from '../syntax/walk.js';
import { clusterOf, wholeCondition } from './conditions.js';
import { defineOperator, eachWay, quote } from './operator.js';
import { swapBinary } from './token-swap.js';

const SHIFTED = eachWay({ '<': '<=', '>': '>=' });
const OPPOSITE = eachWay({ '<': '>=', '>': '<=', '===': '!==', '==': '!=' });

export const boundary = defineOperator({
  name: 'boundary',
  level: 'basic',
  visits: ['BinaryExpression'],
  *mutate(path) {
    const { left, operator, right } = path.node;
    const shifted = SHIFTED.get(operator);
    if (!shifted) return;
    const operands: [string, string] = [quote(path, left), quote(path, right)];
    const equal = operands.join(' equals ');
    const hint = is(wholeCondition(path).parent, 'ForStatement')
      ? `Check a result that depends on whether this loop runs when ${equal}.`
      : `Test the case where ${equal}.`;
    yield { ...swapBinary(path, shifted), hint, gap: 'input', operands, cluster: clusterOf(path) };
  },
  examples: [
    {
      source: 'total >= limit',
      mutants: ['total > limit'],
      hint: 'Test the case where `total` equals `limit`.',
    },
    { source: '(a /* < */) < b', mutants: ['(a /* < */) <= b'] },
    { source: 'total === limit', mutants: [] },
  ],
});

export const comparison = defineOperator({
  name: 'comparison',
  level: 'deep',
  visits: ['BinaryExpression'],
  *mutate(path) {
    const opposite = OPPOSITE.get(path.node.operator);
    if (!opposite) return;
    const hint = `Check a result that depends on ${quote(path)}, once when it is true and once when it is false.`;
    yield { ...swapBinary(path, opposite), hint, gap: 'assertion', cluster: clusterOf(path) };
  },
  examples: [
    { source: 'a === b', mutants: ['a !== b'] },
    { source: 'a < b', mutants: ['a >= b'] },
  ],
});

export const narrowedRange = defineOperator({
  name: 'narrowed-range',
  level: 'deep',
  visits: ['BinaryExpression'],
  *mutate(path) {
    const { left, operator, right } = path.node;
    if (!SHIFTED.has(operator)) return;
    const above = operator.startsWith('>');
    const step = operator.endsWith('=') ? 0 : above ? 1 : -1;
    // A loop that counts up to a limit passes every value, so the mutant would only end it early.
    if (path.parent?.node.type === 'ForStatement' || (step !== 0 && right.type !== 'NumericLiteral')) return;
    const limit = right.type === 'NumericLiteral' ? right.value + step : undefined;
    if (limit !== undefined && !Number.isSafeInteger(limit)) return;
    const [subject, bound] = [left, right].map((side) => {
      const { start, end } = outerSpan(path.source, side);
      return path.source.slice(start, end);
    });
    const text = `${subject} === ${limit ?? bound}`;
    yield {
      ...replaceExpression(path, text, { type: 'BinaryExpression', operator: '===' }),
      description: `${quote(path)} holds only for the nearest value`,
      hint: `Test a case where ${quote(path, left)} is well ${above ? 'above' : 'below'} ${quote(path, right)}.`,
      gap: 'input',
      cluster: clusterOf(path),
    };
  },
  examples: [
    { source: 'count > 3', mutants: ['count === 4'] },
    { source: 'n <= max', mutants: ['n === max'] },
    { source: 'for (; i < 3; ) go();', mutants: [] },
  ],
});
