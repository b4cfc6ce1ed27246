import { operationOf, type Call, type Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { branch, force } from './conditions.js';
import { buildProbe } from './directives.js';
import { emptyBlock, emptyBodies, removed, statementsOf, switchCase } from './removals.js';
import { review } from './review.js';
import { emptyValuesOf, resultOf, routineOf } from './types.js';

const OFF_LIMITS = [
  'import_declaration',
  'modifiers',
  'attribute',
  'enum_entry',
  'protocol_declaration',
  'typealias_declaration',
  'operator_declaration',
  'precedence_group_declaration',
  'macro_declaration',
  'macro_invocation',
  'diagnostic',
  'switch_pattern',
  'availability_condition',
  'type_annotation',
  'key_path_expression',
  'selector_expression',
];
const NAMED = ['function_declaration', 'class_declaration', 'init_declaration'];

/** What stands between the brackets of a call or a subscript. */
const bracketsOf = (node: Node): Node | undefined =>
  node.is('call_expression') ? node.child('call_suffix')?.child('value_arguments') : undefined;

function call(node: Node): Call | undefined {
  const callee = node.is('call_expression') && !bracketsOf(node)?.child('[') ? node.children[0] : undefined;
  if (!callee) return undefined;
  const name = callee.field('suffix')?.field('suffix') ?? callee;
  return { callee: callee.text.replace(/[\s?!]+/g, ''), name, args: bracketsOf(node)?.named ?? [] };
}

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  if (!node.is('array_literal', 'dictionary_literal') || node.named.length === 0) return undefined;
  // Without elements, the type must come from the place where it stands.
  const { parent } = node;
  const isTyped = parent?.is('control_transfer_statement', 'statements')
    ? Boolean(resultOf(routineOf(node)))
    : parent?.is('value_argument', 'assignment') || parent?.child('type_annotation');
  if (!isTyped) return undefined;
  return node.is('array_literal')
    ? { operator: 'array', replacement: '[]' }
    : { operator: 'object', replacement: '[:]' };
}

const isPreview = (node: Node): boolean =>
  node.is('class_declaration') &&
  node.children.some((each) => each.is('inheritance_specifier') && each.text === 'PreviewProvider');

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: {
    arithmetic: { '&+': '&-', '&-': '&+', '&*': '/' },
    boundary: { '..<': '...', '...': '..<' },
  },
  callSwaps: {
    min: 'max',
    floor: 'ceil',
    '.min': '.max',
    '.hasPrefix': '.hasSuffix',
    '.uppercased': '.lowercased',
    '.firstIndex': '.lastIndex',
    '.dropFirst': '.dropLast',
    '.removeFirst': '.removeLast',
    '.union': '.intersection',
    '.isSubset': '.isSuperset',
  },

  isOffLimits: (node) => node.is(...OFF_LIMITS) || isPreview(node),
  nameOf: (node) =>
    node.is(...NAMED) || node.child('computed_property', 'willset_didset_block')
      ? node.is('subscript_declaration')
        ? 'subscript'
        : node.field('name')?.text
      : undefined,
  operation: (node) => (node.is('binary_expression', 'assignment') ? operationOf(node) : undefined),
  unary(node) {
    const [operator, operand] = node.is('prefix_expression') ? node.children : [];
    return operator && operand && { operator, operand };
  },
  branch,
  call,
  statements: (node) =>
    node.is('statements') ? node.named : node.is('block', 'function_body') ? statementsOf(node) : undefined,
  truth: (node) => (node.is('boolean_literal') ? node.text === 'true' : undefined),
  isNumber: (node) => node.is('integer_literal', 'real_literal') && !node.parent?.is('navigation_suffix'),
  emptyString: (node) =>
    node.is('line_string_literal', 'multi_line_string_literal', 'raw_string_literal') ? '""' : undefined,
  emptyCollection,
  index(node) {
    const [position, more] = bracketsOf(node)?.child('[') ? (bracketsOf(node)?.named ?? []) : [];
    return !more && /^(?:\d+|[ijk]|idx|index|\w+ [-+] \d+)$/.test(position?.text ?? '')
      ? position?.field('value')
      : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock,
  case: switchCase,
  returned(node) {
    const value =
      node.is('control_transfer_statement') && node.child('return') ? node.children[1] : undefined;
    return value && { value, others: emptyValuesOf(resultOf(routineOf(node))) };
  },
  force,
  review,
  buildProbe,
};
