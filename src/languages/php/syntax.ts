import { operationOf, spanOfAll, unaryOf, type Branch, type Call, type Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { caseOf, emptyBlock, emptyBodies, removed, returned } from './bodies.js';
import { argumentsOf, CALLS, definitionOf, functionOf, nameOf, statementsOf, tokenOf } from './nodes.js';
import { review } from './review.js';

const OFF_LIMITS = [
  'declare_directive',
  'namespace_use_declaration',
  'use_declaration',
  'attribute_list',
  'require_expression',
  'require_once_expression',
  'include_expression',
  'include_once_expression',
  'shell_command_expression',
];
const TEXTS = ['string', 'encapsed_string', 'heredoc', 'nowdoc'];
const DECLARATIONS = [
  'function_definition',
  'class_declaration',
  'interface_declaration',
  'trait_declaration',
];

/** `if (!function_exists('f')) { function f() … }` */
const guardsDeclaration = (node?: Node): boolean => node?.field('body')?.child(...DECLARATIONS) !== undefined;

function isOffLimits(node: Node): boolean {
  const { parent, role } = node;
  if (node.is(...OFF_LIMITS) || role === 'type' || role === 'return_type') return true;
  // Interpolation has a grammar of its own, and `break 2` takes only a depth that exists.
  if (parent?.is(...TEXTS, 'break_statement', 'continue_statement')) return true;
  // Two cases of an enum may not have one value.
  if (parent?.is('enum_case')) return !node.is(...TEXTS) || /=\s*(?:''|"")/.test(parent.parent?.text ?? '');
  if (role === 'condition' && guardsDeclaration(parent)) return true;
  // Names of constants, keys and variables.
  if (functionOf(parent?.parent) === 'compact' && node.is('argument')) return true;
  if (node.is(...TEXTS) && parent?.is('argument'))
    return (
      /^(?:defined?|constant|(?:function|class|interface|trait|enum|method|property)_exists|extension_loaded)$/.test(
        functionOf(parent.parent?.parent) ?? '',
      ) && parent.parent?.named[0] === parent
    );
  return false;
}

function branch(node: Node): Branch | undefined {
  const stated = node.field('condition');
  if (!stated || node.is('switch_statement', 'match_expression') || guardsDeclaration(node)) return undefined;
  const [then, otherwise] = [node.field('body'), node.field('alternative')];
  // The condition of `$a ?: $b` is its value too.
  if (node.is('conditional_expression'))
    return then && { kind: 'choice', condition: stated, then, otherwise };
  if (node.is('for_statement'))
    return stated.is('sequence_expression') ? undefined : { kind: 'loop', condition: stated, then };
  const condition = stated.named[0];
  if (!condition) return undefined;
  if (node.is('do_statement')) return { kind: 'loop', condition };
  if (node.is('while_statement')) return { kind: 'loop', condition, then };
  const clauses = (node.is('else_if_clause') ? node.parent : node)?.fields('alternative') ?? [];
  return {
    kind: 'if',
    condition,
    then,
    otherwise: spanOfAll(clauses.filter(({ start }) => start > node.start)),
  };
}

function call(node: Node): Call | undefined {
  const target = node.is(...CALLS) ? (node.field('function') ?? node.field('name')) : undefined;
  if (!target) return undefined;
  const name = (target.is('qualified_name') && target.named.at(-1)) || target;
  const callee = node.source
    .slice(node.start, name.end)
    .replace(/^\\/, '')
    .replace(/\s*\??->/g, '->');
  return { callee, name, args: argumentsOf(node) };
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: {
    arithmetic: { '**': '*' },
    assignment: { '.=': '=', '??=': '=' },
    comparison: { '<>': '==' },
    logical: { AND: 'OR', OR: 'AND', xor: 'or' },
  },
  callSwaps: {
    min: 'max',
    floor: 'ceil',
    strtolower: 'strtoupper',
    mb_strtolower: 'mb_strtoupper',
    ucfirst: 'lcfirst',
    ltrim: 'rtrim',
    str_starts_with: 'str_ends_with',
    strpos: 'strrpos',
    mb_strpos: 'mb_strrpos',
    array_key_first: 'array_key_last',
    array_first: 'array_last',
    array_shift: 'array_pop',
    array_push: 'array_unshift',
    array_any: 'array_all',
    array_sum: 'array_product',
    array_diff: 'array_intersect',
    array_diff_key: 'array_intersect_key',
    reset: 'end',
    sort: 'rsort',
    asort: 'arsort',
    ksort: 'krsort',
    bcadd: 'bcsub',
    bcmul: 'bcdiv',
  },

  isOffLimits,
  nameOf,
  definitionOf,
  operation: (node) =>
    node.is('binary_expression', 'augmented_assignment_expression') ? operationOf(node) : undefined,
  unary: (node) => (node.is('unary_op_expression', 'update_expression') ? unaryOf(node) : undefined),
  branch,
  call,
  isRead: (node) =>
    /^(?:json_encode|implode|var_export|print_r|microtime|memory_get_\w+)$/.test(functionOf(node) ?? ''),
  statements: statementsOf,
  truth: (node) => (node.is('boolean') ? /^true$/i.test(node.text) : undefined),
  isNumber: (node) => node.is('integer', 'float'),
  emptyString: (node) => (node.is(...TEXTS) ? (node.text.startsWith('"') ? '""' : "''") : undefined),
  emptyCollection: (node) =>
    node.is('array_creation_expression') && node.named.length > 0
      ? { operator: 'array', replacement: '[]' }
      : undefined,
  index(node) {
    const position = node.is('subscript_expression') ? node.named[1] : undefined;
    const isCounted = position?.is('integer') || /^[-+]$/.test(tokenOf(position) ?? '');
    return isCounted || /^\$(?:[ijn]|idx|\w*index)$/i.test(position?.text ?? '') ? position : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned,
  review,
};
