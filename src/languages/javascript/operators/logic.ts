import type { LogicalExpression } from '@babel/types';
import { snippet } from '../../../model/words.js';
import { keepOnly } from '../syntax/edits.js';
import { isUndefined } from '../syntax/nodes.js';
import { tokenAfter } from '../syntax/tokens.js';
import { is, spanOf, textOf, type Path } from '../syntax/walk.js';
import { clusterOf, isAndOr, isComparison, isInCondition, isLogic, isNot, isTest } from './conditions.js';
import { becomes, defineOperator, quote, withLeadIn } from './operator.js';
import { swapBinary } from './token-swap.js';

const WHEN_RIGHT_RUNS = { '&&': 'truthy', '||': 'falsy', '??': 'null or undefined' };
const WHEN_LEFT_DECIDES = { '&&': 'falsy', '||': 'truthy', '??': 'set' };

export const logical = defineOperator({
  name: 'logical',
  level: 'deep',
  visits: ['LogicalExpression'],
  *mutate(path) {
    const { left, operator, right } = path.node;
    const cluster = clusterOf(path);
    const hint = `Test a case where only one of ${quote(path, left)} and ${quote(path, right)} is truthy.`;
    yield { ...swapBinary(path, operator === '&&' ? '||' : '&&'), hint, gap: 'input', cluster };
    if (operator !== '??') return;
    const falsyHint = `Test a case where ${quote(path, left)} is \`0\`, \`''\` or \`false\`.`;
    yield { ...swapBinary(path, '||'), hint: falsyHint, gap: 'input', cluster };
  },
  examples: [
    { source: 'a && b', mutants: ['a || b'] },
    { source: 'a || b || c', mutants: ['(a || b) && c', 'a && b || c'] },
    { source: 'a ?? b ?? c', mutants: ['(a ?? b) && c', '(a ?? b) || c', '(a && b) ?? c', '(a || b) ?? c'] },
  ],
});

export const operandRemoval = defineOperator({
  name: 'operand-removal',
  level: 'standard',
  visits: ['LogicalExpression'],
  *mutate(path) {
    if (isAndOr(path.node) && isLogic(path)) return;
    const { left, operator, right } = path.node;
    const shared = { gap: 'input', cluster: clusterOf(path) } as const;
    yield {
      ...keepOnly(path, left),
      ...shared,
      anchor: spanOf(right).start,
      description: `${snippet(`${operator} ${textOf(path, right)}`)} is removed`,
      hint: `Test a case where ${quote(path, left)} is ${WHEN_RIGHT_RUNS[operator]}, and check the effect of ${quote(path, right)}.`,
      bypasses: [spanOf(right)],
      ...((isUndefined(right) || isUnseenEmpty(path)) && { level: 'deep' }),
    };
    // In a chain, the inner link removes each of the earlier operands.
    if (left.type === 'LogicalExpression' && left.operator === operator) return;
    yield {
      ...keepOnly(path, right),
      ...shared,
      description: `${snippet(`${textOf(path, left)} ${operator}`)} is removed`,
      hint: `Test a case where ${quote(path, left)} is ${WHEN_LEFT_DECIDES[operator]}, and check the result.`,
      bypasses: [spanOf(left)],
    };
  },
  examples: [
    {
      source: "name ?? 'guest'",
      mutants: ['name', "'guest'"],
      hint: "Test a case where `name` is null or undefined, and check the effect of `'guest'`.",
    },
    { source: 'x = a || b || c', mutants: ['x = a || b', 'x = a || c', 'x = b || c'] },
    { source: 'f = () => a ?? {}', mutants: ['f = () => a', 'f = () => ({})'] },
    { source: 'a = b\nok && [c].map(d)', mutants: ['a = b\nok', 'a = b\n;[c].map(d)'] },
    { source: 'x = { ...(a ?? {}) }', mutants: ['x = { ...({}) }'], deep: ['x = { ...(a) }'] },
    { source: 'if (a && b) go();', mutants: [] },
  ],
});

/** A fallback that is there for the type checker: what uses it treats a missing value the same way. */
function isUnseenEmpty(path: Path<LogicalExpression>): boolean {
  const { right } = path.node;
  if (right.type === 'BooleanLiteral') return !right.value && isInCondition(path);
  const spreadInObject = is(path.parent, 'SpreadElement') && is(path.parent.parent, 'ObjectExpression');
  return spreadInObject && right.type === 'ObjectExpression' && right.properties.length === 0;
}

export const negation = defineOperator({
  name: 'negation',
  level: 'basic',
  visits: ['UnaryExpression'],
  *mutate(path) {
    const { node, parent } = path;
    if (!isNot(node)) return;
    const forced = isInCondition(path) || isComparison(node.argument) || isAndOr(node.argument);
    // Removing either `!` of two gives the same program.
    if (parent && isNot(parent.node)) return;
    yield {
      ...keepOnly(path, node.argument),
      description: `the \`!\` of ${quote(path)} is removed`,
      hint: `Check a result that depends on ${quote(path)}.`,
      gap: 'assertion',
      cluster: clusterOf(path),
      ...(forced && { level: 'deep' }),
    };
  },
  examples: [
    { source: 'hidden = !open', mutants: ['hidden = open'] },
    { source: 'x = !!a', mutants: ['x = !a'] },
    { source: 'function f() { return!a }', mutants: ['function f() { return a }'] },
    { source: 'if (!(a || b)) go();', mutants: [], deep: ['if (a || b) go();'] },
  ],
});

export const boolean = defineOperator({
  name: 'boolean',
  level: 'basic',
  visits: ['BooleanLiteral'],
  *mutate(path) {
    if (isTest(path)) return;
    const { value } = path.node;
    const holder = path.parent?.node;
    const name = holder?.type === 'ObjectProperty' ? quote(path, holder.key) : undefined;
    yield {
      span: spanOf(path.node),
      replacement: String(!value),
      context: withLeadIn(path),
      description: becomes(String(value), String(!value)),
      hint: is(path.parent, 'ReturnStatement')
        ? `Check the result of a case that reaches this \`return ${value}\`.`
        : `Check a result that depends on ${name ? `${name} being` : 'this'} \`${value}\`.`,
      gap: 'assertion',
    };
  },
  examples: [
    {
      source: 'x = { strict: true }',
      mutants: ['x = { strict: false }'],
      hint: 'Check a result that depends on `strict` being `true`.',
    },
    { source: 'let x: true', mutants: [] },
  ],
});

export const optionalChain = defineOperator({
  name: 'optional-chain',
  level: 'standard',
  visits: ['OptionalMemberExpression', 'OptionalCallExpression'],
  *mutate(path) {
    const { node, source } = path;
    const owner = node.type === 'OptionalCallExpression' ? node.callee : node.object;
    if (!node.optional || owner.type === 'NumericLiteral') return;
    const named = node.type === 'OptionalMemberExpression' && !node.computed;
    yield {
      span: tokenAfter(source, owner, '?.'),
      replacement: named ? '.' : '',
      description: `the \`?.\` after ${quote(path, owner)} is removed`,
      hint: `Test a case where ${quote(path, owner)} is null or undefined.`,
      gap: 'input',
    };
  },
  examples: [
    { source: 'user?.name', mutants: ['user.name'], hint: 'Test a case where `user` is null or undefined.' },
    { source: 'a?.[0].b?.()', mutants: ['a[0].b?.()', 'a?.[0].b()'] },
  ],
});
