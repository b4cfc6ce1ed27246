import { loopControlBy, similarCallBy } from '../common/operators/near-misses.js';
import { lookUp, quote, replace, type Operator } from '../common/operators/operator.js';
import { reducedTo, withoutArgument, withoutFallback } from '../common/operators/simplify.js';
import type { Node } from '../common/tree/node.js';
import {
  argumentsOf,
  callAround,
  calledName,
  functionOf,
  isAssignment,
  isPipe,
  isValueUnused,
  tokenOf,
} from './nodes.js';

/** Functions that give something like their first argument, so that the code may run without them. */
const REFINERS = new Set(
  `abs round floor ceiling signif sort rev unique unname trimws tolower toupper na.omit droplevels head tail
   filter arrange distinct ungroup drop_na slice_head slice_tail compact str_trim str_squish`.split(/\s+/),
);
const NEAR_SYNONYMS: Record<string, string> = {
  gsub: 'sub',
  paste: 'paste0',
  paste0: 'paste',
  round: 'floor',
  pmin: 'min',
  pmax: 'max',
  'is.numeric': 'is.double',
  'as.numeric': 'as.integer',
};

const nullValue: Operator = {
  name: 'null-value',
  level: 'standard',
  *mutate(node) {
    if (!node.is('na', 'null', 'nan') || isValueUnused(node) || calledName(callAround(node)) === 'invisible')
      return;
    const hint = `Check that this gives ${quote(node)}, and no other kind of missing value.`;
    const given = node.role === 'default' ? node.parent?.field('name') : undefined;
    const advice = given
      ? { hint: `Test a call that leaves out ${quote(given)}.`, gap: 'input' as const, isDefault: true }
      : { hint, gap: 'assertion' as const };
    const whole = node.parent?.is('argument', 'parameter', 'binary_operator') ? node.parent : node;
    yield { ...replace(node, node.is('na') ? 'NULL' : 'NA', whole), context: whole.span, ...advice };
    if (node.text.startsWith('NA_'))
      yield { ...replace(node, 'NA', whole), context: whole.span, ...advice, level: 'deep' };
  },
};

const isInCondition = (node: Node): boolean =>
  node.role === 'condition' ||
  (node.parent !== undefined &&
    (node.parent.is('parenthesized_expression') || /^(?:[&|]+|!)$/.test(tokenOf(node.parent) ?? '')) &&
    isInCondition(node.parent));

const vectorLogic: Operator = {
  name: 'vector-logic',
  level: 'standard',
  *mutate(node, syntax) {
    const { left, operator, right } =
      (/^(?:&&?|\|\|?)$/.test(tokenOf(node) ?? '') && syntax.operation(node)) || {};
    if (!left || !operator || !right) return;
    if (operator.text.length === 2) {
      const hint = `Test a case where ${quote(left)} decides, and ${quote(right)} could not be worked out.`;
      yield { ...replace(operator, operator.text.charAt(0), node), hint, gap: 'input', level: 'deep' };
      return;
    }
    // A condition is one value, for which the two agree.
    if (isInCondition(node)) return;
    const hint = `Test ${quote(node)} with vectors of several elements whose results differ.`;
    yield { ...replace(operator, operator.text.repeat(2), node), hint, gap: 'input' };
  },
};

const operandRemoval: Operator = {
  name: 'operand-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const { left, right } = (tokenOf(node) === '%||%' && syntax.operation(node)) || {};
    if (left && right) yield withoutFallback(node, left, right);
  },
};

const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node) {
    const call = isPipe(node) ? node.field('rhs') : node;
    const name = functionOf(call);
    if (!call || !name || !REFINERS.has(name.text) || isValueUnused(node)) return;
    const { parent, role } = node;
    if (call === node && ((role === 'rhs' && isPipe(parent)) || (role === 'lhs' && isAssignment(parent))))
      return;
    const [first] = argumentsOf(call);
    const kept = call === node ? !first?.field('name') && first?.field('value') : node.field('lhs');
    if (!kept || kept.is('dots')) return;
    const isLoose = call === node && kept.type.endsWith('ary_operator') && !parent?.is('argument');
    const needsParentheses = isLoose || (call === node && kept.is('if_statement', 'function_definition'));
    yield {
      ...reducedTo(node, kept, name),
      ...(needsParentheses && { replacement: `(${kept.text})` }),
      description: `the call of ${quote(name)} is removed`,
      hint: `Test a case where ${quote(name)} changes ${quote(kept)}, and check the result.`,
      gap: 'input',
      bypasses: [{ start: kept.end, end: node.end }],
    };
  },
};

const argumentRemoval: Operator = {
  name: 'argument-removal',
  level: 'deep',
  *mutate(node) {
    const name = calledName(node);
    if (!node.is('call') || /^(?:switch|R6Class|setRefClass|set[A-Z]\w+)$/.test(name)) return;
    const args = argumentsOf(node);
    // `boolean` does the same to a flag, and a pipe needs its placeholder.
    const canGo = (argument: Node): boolean =>
      argument.field('name') !== undefined &&
      /^(?!(?:TRUE|FALSE|_)$)./s.test(argument.field('value')?.text ?? '');
    for (const argument of args.filter(canGo)) yield withoutArgument(node, args, argument);
  },
};

const similarCall = similarCallBy((node) => {
  const word = functionOf(node);
  const other = word && lookUp(NEAR_SYNONYMS, word.text);
  return word && other ? { word, other } : undefined;
});

const loopControl = loopControlBy((word) =>
  word.is('break', 'next') ? { word, other: word.is('break') ? 'next' : 'break' } : undefined,
);

export const OPERATORS: readonly Operator[] = [
  nullValue,
  vectorLogic,
  operandRemoval,
  callRemoval,
  argumentRemoval,
  similarCall,
  loopControl,
];
