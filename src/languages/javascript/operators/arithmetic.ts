import type { Node } from '@babel/types';
import { keepOnly, replaceExpression } from '../syntax/edits.js';
import { tokenAfter } from '../syntax/tokens.js';
import { spanOf, textOf } from '../syntax/walk.js';
import { becomes, defineOperator, eachWay, quote } from './operator.js';
import { swapBinary } from './token-swap.js';

const ARITHMETIC = eachWay({ '+': '-', '*': '/' }).set('%', '*').set('**', '*');
const BITWISE = eachWay({ '&': '|', '<<': '>>' }).set('^', '&').set('>>>', '<<');
const SHORT_CIRCUIT = eachWay({ '&&': '||' }).set('??', '&&');

function isText(node: Node): boolean {
  let rest = node;
  for (; rest.type === 'BinaryExpression' && rest.operator === '+'; rest = rest.left)
    if (isText(rest.right)) return true;
  return rest.type === 'StringLiteral' || rest.type === 'TemplateLiteral';
}

const neutralOf = (operator: string): string => (operator === '+' || operator === '-' ? '0' : '0 or 1');

export const arithmetic = defineOperator({
  name: 'arithmetic',
  level: 'basic',
  visits: ['BinaryExpression'],
  *mutate(path) {
    const { operator, right } = path.node;
    const other = ARITHMETIC.get(operator);
    if (!other || isText(path.node)) return;
    const when = right.type.endsWith('Literal')
      ? ''
      : `, in a case where ${quote(path, right)} is not ${neutralOf(operator)}`;
    const hint = `Check the exact value that ${quote(path)} leads to${when}.`;
    yield { ...swapBinary(path, other), hint, gap: 'assertion' };
  },
  examples: [
    {
      source: 'price + tax',
      mutants: ['price - tax'],
      hint: 'Check the exact value that `price + tax` leads to, in a case where `tax` is not 0.',
    },
    { source: 'a % b', mutants: ['a * b'] },
    { source: 'a+-b', mutants: ['a- -b'] },
    { source: 'a / b ** c', mutants: ['a * b ** c', 'a / (b * c)'] },
    { source: "'#' + a + b", mutants: [] },
  ],
});

export const bitwise = defineOperator({
  name: 'bitwise',
  level: 'deep',
  visits: ['BinaryExpression'],
  *mutate(path) {
    const other = BITWISE.get(path.node.operator);
    if (!other) return;
    yield { ...swapBinary(path, other), hint: `Check the exact bits of ${quote(path)}.`, gap: 'assertion' };
  },
  examples: [
    { source: 'flags & mask', mutants: ['flags | mask'] },
    { source: 'a | b | c', mutants: ['(a | b) & c', 'a & b | c'] },
    { source: 'n << 2', mutants: ['n >> 2'] },
  ],
});

export const assignment = defineOperator({
  name: 'assignment',
  level: 'standard',
  visits: ['AssignmentExpression'],
  *mutate(path) {
    const { left, operator, right } = path.node;
    const plain = operator.slice(0, -1);
    const other = ARITHMETIC.get(plain) ?? BITWISE.get(plain) ?? SHORT_CIRCUIT.get(plain);
    if (!other || (plain === '+' && isText(right))) return;
    yield {
      span: tokenAfter(path.source, left, operator),
      replacement: `${other}=`,
      description: becomes(operator, `${other}=`),
      hint: `Check the exact value of ${quote(path, left)} after ${SHORT_CIRCUIT.has(plain) ? `this \`${operator}\`, in a case where it assigns` : quote(path)}.`,
      gap: 'assertion',
    };
  },
  examples: [
    { source: 'sum += n', mutants: ['sum -= n'], hint: 'Check the exact value of `sum` after `sum += n`.' },
    { source: 'a ??= b', mutants: ['a &&= b'] },
    { source: 'a |= b', mutants: ['a &= b'] },
    { source: "text += '!'", mutants: [] },
    { source: 'a = b', mutants: [] },
  ],
});

export const update = defineOperator({
  name: 'update',
  level: 'standard',
  visits: ['UpdateExpression'],
  *mutate(path) {
    const { operator, prefix, argument } = path.node;
    const { start, end } = spanOf(path.node);
    const other = operator === '++' ? '--' : '++';
    yield {
      span: prefix ? { start, end: start + 2 } : { start: end - 2, end },
      replacement: other,
      description: becomes(
        textOf(path),
        prefix ? other + textOf(path, argument) : textOf(path, argument) + other,
      ),
      hint: `Check a result that depends on the value of ${quote(path, argument)} after ${quote(path)}.`,
      gap: 'assertion',
    };
  },
  examples: [
    { source: 'i++', mutants: ['i--'] },
    { source: 'a-++b', mutants: ['a- --b'] },
  ],
});

export const unary = defineOperator({
  name: 'unary',
  level: 'standard',
  visits: ['UnaryExpression'],
  *mutate(path) {
    const { operator, argument } = path.node;
    if (!['+', '-', '~'].includes(operator) || (argument.type === 'NumericLiteral' && argument.value === 0))
      return;
    const negated = `-${textOf(path).slice(1)}`;
    // Dropping a minus, unlike turning it into a plus, also suits a BigInt.
    const edit =
      operator === '+'
        ? replaceExpression(path, negated, { type: 'UnaryExpression' })
        : keepOnly(path, argument);
    yield {
      ...edit,
      description: becomes(textOf(path), operator === '+' ? negated : textOf(path, argument)),
      hint: `Check a result that depends on the sign of ${quote(path)}.`,
      gap: 'assertion',
    };
  },
  examples: [
    { source: 'x = -n', mutants: ['x = n'] },
    { source: 'a-+b', mutants: ['a- -b'] },
    { source: 'a * ~(b + c)', mutants: ['a * (b + c)'] },
  ],
});
