import { clusterOf } from '../common/operators/logic.js';
import { loopControlBy } from '../common/operators/near-misses.js';
import { becomes, lookUp, quote, replace, type Operator } from '../common/operators/operator.js';
import { withoutFallback } from '../common/operators/simplify.js';
import type { Node } from '../common/tree/node.js';
import { argumentRemoval, callRemoval, regex, similarCall } from './calls.js';
import { tokenOf } from './nodes.js';
import { typeOf } from './types.js';

const LOOSER = { '===': '==', '!==': '!=' };

const isFalsy = ({ text }: Node): boolean => /^(?:null|false|0|0\.0|''|""|'0'|\[\])$/i.test(text);

/** What is compared with a constant or a typed scalar is nearly always of its type. */
const isOfFixedType = (side: Node): boolean =>
  side.is('class_constant_access_expression', 'name') ||
  /^(?:string|int|float|bool)$/.test(typeOf(side) ?? '');

const strictEquality: Operator = {
  name: 'strict-equality',
  level: 'standard',
  *mutate(node, syntax) {
    const looser = lookUp(LOOSER, tokenOf(node) ?? '');
    const { left, operator, right } = (looser && syntax.operation(node)) || {};
    if (!looser || !left || !operator || !right) return;
    yield {
      ...replace(operator, looser, node),
      hint: `Test a case where ${quote(left)} is loosely equal to ${quote(right)} without being identical, as \`0\` is to \`false\`.`,
      gap: 'input',
      cluster: clusterOf(node, syntax),
      ...([left, right].some(isOfFixedType) && ![left, right].some(isFalsy) && { level: 'deep' }),
    };
  },
};

const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node) {
    const isShortTernary = node.is('conditional_expression') && !node.field('body');
    const left = isShortTernary ? node.field('condition') : node.field('left');
    const right = isShortTernary ? node.field('alternative') : node.field('right');
    if (!left || !right) return;
    if (isShortTernary || tokenOf(node) === '??') yield withoutFallback(node, left, right);
  },
};

const optionalChain: Operator = {
  name: 'optional-chain',
  level: 'standard',
  *mutate(node) {
    const [object, arrow] = [node.field('object'), node.child('?->')];
    if (!object || !arrow) return;
    yield {
      ...replace(arrow, '->', node),
      hint: `Test a case where ${quote(object)} is null.`,
      gap: 'input',
    };
  },
};

const operandSwap: Operator = {
  name: 'operand-swap',
  level: 'standard',
  *mutate(node, syntax) {
    const token = tokenOf(node);
    const { left, operator, right } = ((token === '<=>' || token === '.') && syntax.operation(node)) || {};
    if (!left || !operator || !right || left.text === right.text) return;
    if (token === '.' && [left, right].some((side) => /^(?:binary|assignment|conditional)/.test(side.type)))
      return;
    const replacement = `${right.text} ${operator.text} ${left.text}`;
    yield {
      span: node.span,
      anchor: operator.start,
      replacement,
      description: becomes(node.text, replacement),
      hint: `Check a result that depends on the order of ${quote(left)} and ${quote(right)}.`,
      gap: 'assertion',
      ...(token === '.' && { level: 'deep' }),
    };
  },
};

const loopControl = loopControlBy((node) => {
  const word = node.is('break_statement', 'continue_statement') ? node.children[0] : undefined;
  const owner =
    word && node.ancestors().find(({ type }) => /^(?:switch|for|foreach|while|do)_statement$/.test(type));
  // In a `switch` the two do the same.
  if (!word || !owner || owner.is('switch_statement') || node.named.length > 0) return undefined;
  return { word, other: node.is('break_statement') ? 'continue' : 'break' };
});

export const OPERATORS: readonly Operator[] = [
  strictEquality,
  operandRemoval,
  optionalChain,
  operandSwap,
  callRemoval,
  regex,
  argumentRemoval,
  similarCall,
  loopControl,
];
