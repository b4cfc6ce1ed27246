import { operationOf, spanOfAll, unaryOf, type Branch, type Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';

const OFF_LIMITS = [
  'import_statement',
  'import_from_statement',
  'future_import_statement',
  'type',
  'decorator',
  'case_pattern',
  'type_parameter',
  'type_alias_statement',
  'format_specifier',
];
const COLLECTIONS: Record<string, { operator: 'array' | 'object'; replacement: string }> = {
  list: { operator: 'array', replacement: '[]' },
  tuple: { operator: 'array', replacement: '()' },
  set: { operator: 'array', replacement: 'set()' },
  dictionary: { operator: 'object', replacement: '{}' },
};

const isDocstring = (node: Node): boolean =>
  node.is('expression_statement') &&
  node.named.every((each) => each.is('string', 'concatenated_string', 'ellipsis'));

/** The statements that do something. */
const statementsOf = (block: Node): Node[] =>
  block.named.filter((each) => !isDocstring(each) && !each.is('pass_statement'));

function branch(node: Node): Branch | undefined {
  if (node.is('conditional_expression')) {
    const [then, condition, otherwise] = node.named;
    return condition && { kind: 'choice', condition, then, otherwise };
  }
  const condition = node.field('condition');
  if (!condition) return undefined;
  if (node.is('while_statement')) return { kind: 'loop', condition, then: node.field('body') };
  const clauses = (node.is('elif_clause') ? node.parent : node)?.fields('alternative') ?? [];
  const otherwise = spanOfAll(clauses.filter(({ start }) => start > node.start));
  return { kind: 'if', condition, then: node.field('consequence'), otherwise };
}

export const syntax: Syntax = {
  true: 'True',
  false: 'False',
  not: (expression) => `not (${expression})`,
  swaps: {
    arithmetic: { '//': '*', '**': '*' },
    comparison: { is: 'is not', 'is not': 'is', in: 'not in', 'not in': 'in' },
  },
  callSwaps: { min: 'max', any: 'all', '.upper': '.lower', '.startswith': '.endswith' },

  isOffLimits: (node) => node.is(...OFF_LIMITS) || isDocstring(node),
  nameOf: (node) =>
    node.is('function_definition', 'class_definition') ? node.field('name')?.text : undefined,
  operation(node) {
    if (node.is('binary_operator', 'boolean_operator', 'augmented_assignment')) return operationOf(node);
    const [left, operator, right, more] = node.is('comparison_operator') ? node.children : [];
    return left && operator && right && !more ? { left, operator, right } : undefined;
  },
  unary: (node) => (node.is('not_operator', 'unary_operator') ? unaryOf(node) : undefined),
  branch,
  call(node) {
    const callee = node.is('call') ? node.field('function') : undefined;
    const args = node.field('arguments')?.named ?? [];
    return callee && { callee: callee.text, name: callee.field('attribute') ?? callee, args };
  },
  statements: (node) => (node.is('block') ? statementsOf(node) : undefined),
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) => node.is('integer', 'float'),
  emptyString(node) {
    if (!node.is('string', 'concatenated_string') || node.parent?.is('concatenated_string')) return undefined;
    const [, prefix = '', mark = '"'] = /^(\w*)(['"])/.exec(node.text) ?? [];
    return `${/b/i.test(prefix) ? 'b' : ''}${mark}${mark}`;
  },
  emptyCollection: (node) => (node.named.length > 0 ? COLLECTIONS[node.type] : undefined),
  index(node) {
    const [position, more] = node.is('subscript') ? node.fields('subscript') : [];
    return !more && position?.is('integer', 'binary_operator') ? position : undefined;
  },
  removed(node) {
    const isForEffect =
      node.is('expression_statement') && node.named[0]?.is('call', 'await', 'augmented_assignment');
    return isForEffect || node.is('raise_statement', 'delete_statement') ? 'pass' : undefined;
  },
  emptyBodies(node) {
    const body = node.is('function_definition') ? node.field('body') : undefined;
    const span = body && spanOfAll(statementsOf(body));
    return span ? [{ span, replacement: 'pass' }] : [];
  },
  emptyBlock(node) {
    const isBlock =
      node.is('block') &&
      !node.parent?.is('function_definition', 'class_definition', 'match_statement', 'case_clause');
    const span = isBlock ? spanOfAll(statementsOf(node)) : undefined;
    return span && { span, replacement: 'pass' };
  },
  returned(node) {
    const value = node.is('return_statement') ? node.named[0] : undefined;
    return value && { value, others: ['None'] };
  },
};
