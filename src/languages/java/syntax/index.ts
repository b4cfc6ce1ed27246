import { operationOf, unaryOf, type Call, type Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { branch, force } from './conditions.js';
import { emptyBlock, emptyBodies, removed, switchCase } from './removals.js';
import { review } from './review.js';
import { CONSTRUCTORS, STATEMENT_LISTS, statementsOf, TYPE_DECLARATIONS } from './shapes.js';
import { emptyValuesOf } from './types.js';

const OFF_LIMITS = [
  'package_declaration',
  'import_declaration',
  'module_declaration',
  'modifiers',
  'annotation',
  'annotation_type_declaration',
];
const FACTORIES: Record<string, 'array' | 'object'> = {
  'List.of': 'array',
  'Set.of': 'array',
  'Stream.of': 'array',
  'Arrays.asList': 'array',
  'ImmutableList.of': 'array',
  'ImmutableSet.of': 'array',
  'Map.of': 'object',
  'Map.ofEntries': 'object',
  'ImmutableMap.of': 'object',
};

function call(node: Node): Call | undefined {
  const name = node.is('method_invocation') ? node.field('name') : undefined;
  if (!name) return undefined;
  const callee = node.source.slice(node.start, name.end).replace(/\s+/g, '');
  return { callee, name, args: node.field('arguments')?.named ?? [] };
}

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  if (node.is('array_initializer'))
    return node.named.length > 0 ? { operator: 'array', replacement: '{}' } : undefined;
  const { callee = '', args = [] } = call(node) ?? {};
  const operator = Object.hasOwn(FACTORIES, callee) ? FACTORIES[callee] : undefined;
  // Without elements, the type must come from the place where it stands.
  const isTyped =
    node.parent?.is('return_statement', 'argument_list', 'assignment_expression', 'variable_declarator') &&
    node.parent.parent?.field('type')?.text !== 'var';
  return operator && isTyped && args.length > 0 ? { operator, replacement: `${callee}()` } : undefined;
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: { bitwise: { '>>>': '<<' }, assignment: { '>>>=': '<<=', '^=': '&=' } },
  callSwaps: {
    'Math.min': 'Math.max',
    'Math.floor': 'Math.ceil',
    'Math.addExact': 'Math.subtractExact',
    'Integer.min': 'Integer.max',
    'Long.min': 'Long.max',
    'Collections.min': 'Collections.max',
    'Objects.isNull': 'Objects.nonNull',
    'Comparator.naturalOrder': 'Comparator.reverseOrder',
    '.min': '.max',
    '.anyMatch': '.allMatch',
    '.takeWhile': '.dropWhile',
    '.startsWith': '.endsWith',
    '.toUpperCase': '.toLowerCase',
    '.indexOf': '.lastIndexOf',
    '.stripLeading': '.stripTrailing',
    '.isBefore': '.isAfter',
    '.plus': '.minus',
    '.plusDays': '.minusDays',
    '.plusHours': '.minusHours',
    '.plusMinutes': '.minusMinutes',
    '.plusSeconds': '.minusSeconds',
    '.addFirst': '.addLast',
    '.removeFirst': '.removeLast',
    '.pollFirst': '.pollLast',
    '.peekFirst': '.peekLast',
    '.incrementAndGet': '.decrementAndGet',
    '.getAndIncrement': '.getAndDecrement',
  },

  isOffLimits: (node) =>
    node.is(...OFF_LIMITS) ||
    (node.parent?.is('switch_label') === true && !node.is('guard')) ||
    (node.is('variable_declarator') && node.field('name')?.text === 'serialVersionUID'),
  nameOf: (node) =>
    node.is('method_declaration', ...CONSTRUCTORS, ...TYPE_DECLARATIONS)
      ? node.field('name')?.text
      : undefined,
  operation: (node) =>
    node.is('binary_expression', 'assignment_expression') ? operationOf(node) : undefined,
  unary: (node) => (node.is('unary_expression', 'update_expression') ? unaryOf(node) : undefined),
  branch,
  call,
  statements: (node) => (node.is(...STATEMENT_LISTS) ? statementsOf(node) : undefined),
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) => node.is('decimal_integer_literal', 'decimal_floating_point_literal'),
  emptyString: (node) => (node.is('string_literal') ? '""' : undefined),
  emptyCollection,
  index: (node) => (node.is('array_access') ? node.field('index') : undefined),
  removed,
  emptyBodies,
  emptyBlock,
  case: switchCase,
  returned(node) {
    const value = node.is('return_statement') ? node.named[0] : undefined;
    const owner = value && node.closest('method_declaration', 'lambda_expression');
    return value && owner && { value, others: emptyValuesOf(owner, value) };
  },
  force,
  review,
};
