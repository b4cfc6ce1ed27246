import { operationOf, unaryOf, withoutParentheses, type Branch, type Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import {
  caseOf,
  emptyBlock,
  emptyBodies,
  isSameValue,
  isZero,
  ownerOf,
  removed,
  returnValues,
} from './removals.js';
import { review } from './review.js';
import { probeAt } from './source/preprocessor.js';
import { isCpp } from './source/read.js';
import { calleeNameOf, kindOf, kindOfType, layersOf } from './source/types.js';

/** What the compiler works out, or what is part of a type. */
const OFF_LIMITS = new Set([
  'ERROR',
  'static_assert_declaration',
  'template_argument_list',
  'template_parameter_list',
  'enumerator_list',
  'bitfield_clause',
  'type_definition',
  'alias_declaration',
  'type_descriptor',
  'concept_definition',
  'requires_clause',
  'requires_expression',
  'noexcept',
  'decltype',
  'explicit_function_specifier',
  'sizeof_expression',
  'alignof_expression',
  'offsetof_expression',
  'alignas_qualifier',
  'attribute_specifier',
  'attribute_declaration',
  'ms_declspec_modifier',
  'gnu_asm_expression',
  'subscript_designator',
  'subscript_range_designator',
]);
const COMPILE_TIME =
  /^(?:_Static_assert|static_assert|\w*STATIC_ASSERT\w*|_Pragma|__pragma|noexcept|typeof|__typeof__)$/;
const TEST_MACRO =
  /^(?:TEST(?:_[FP])?|TYPED_TEST|(?:DOCTEST_)?TEST_CASE\w*|SCENARIO|BOOST_\w+_TEST_CASE|START_TEST)\s*\(/;

function isOffLimits(node: Node): boolean {
  const { role, parent } = node;
  if (OFF_LIMITS.has(node.type) || role === 'size') return true;
  if (role === 'value') return parent?.is('case_statement', 'linkage_specification') === true;
  if (role === 'condition') return parent?.child('constexpr') !== undefined;
  if (node.is('call_expression') && COMPILE_TIME.test(node.field('function')?.text ?? '')) return true;
  if (node.is('function_definition')) return TEST_MACRO.test(node.text);
  // A macro at the top level takes names and constants. In C++ the grammar reads `TEST(…) {` so too.
  const isLoose =
    node.is('expression_statement', 'compound_statement') &&
    parent?.is('translation_unit', 'declaration_list');
  return isLoose === true;
}

function nameOf(node: Node): string | undefined {
  if (node.is('class_specifier', 'struct_specifier')) return node.field('body') && node.field('name')?.text;
  const layers = node.is('function_definition') ? layersOf(node.field('declarator')) : [];
  const name = layers.find((each) => each.is('operator_cast')) ?? layers.at(-1);
  return name?.text.replace(/<[^<>]*>(?=::)|(?<!operator\s*)\(.*/gs, '').replaceAll('::', '.');
}

function branch(node: Node): Branch | undefined {
  const written = node.is('switch_statement') ? undefined : node.field('condition');
  if (!written || node.child('constexpr')) return undefined;
  if (node.is('conditional_expression')) {
    const then = node.field('consequence');
    return (
      then && {
        kind: 'choice',
        condition: withoutParentheses(written),
        then,
        otherwise: node.field('alternative'),
      }
    );
  }
  const condition = written.is('condition_clause')
    ? written.field('value')
    : node.is('for_statement')
      ? written
      : written.named[0];
  // `do … while (0)` and `while (1)` decide nothing.
  if (!condition || condition.is('declaration', 'number_literal', 'true', 'false')) return undefined;
  if (node.is('do_statement')) return { kind: 'loop', condition };
  if (!node.is('if_statement')) return { kind: 'loop', condition, then: node.field('body') };
  return { kind: 'if', condition, then: node.field('consequence'), otherwise: node.field('alternative') };
}

function emptyString(node: Node): string | undefined {
  if (
    !node.is('string_literal', 'raw_string_literal', 'concatenated_string') ||
    node.parent?.is('concatenated_string')
  )
    return undefined;
  const declarator = node.parent?.field('declarator');
  // The literal gives such an array its size.
  if (declarator?.is('array_declarator') && node.text === '""') return undefined;
  return `${/^(?:u8|[uUL])(?=R?")/.exec(node.text)?.[0] ?? ''}""`;
}

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  const { parent } = node;
  if (
    !node.is('initializer_list') ||
    node.named.every(({ text }) => isZero(text)) ||
    !parent?.is('init_declarator')
  )
    return undefined;
  const declarator = parent.field('declarator');
  const replacement = isCpp(node) ? '{}' : '{0}';
  // Without a size of its own the array would shrink, and be read beyond its end.
  if (declarator?.is('array_declarator'))
    return layersOf(declarator).every((each) => !each.is('array_declarator') || each.field('size'))
      ? { operator: 'array', replacement }
      : undefined;
  if (kindOfType(parent.parent?.field('type')?.text) === 'container')
    return { operator: 'array', replacement };
  return isCpp(node) ? undefined : { operator: 'object', replacement };
}

function index(node: Node): Node | undefined {
  const [position, other] = node.is('subscript_expression')
    ? (node.field('indices')?.named ?? node.fields('index'))
    : [];
  if (!position || other) return undefined;
  return !isCpp(node) || kindOf(position) === 'number' ? position : undefined;
}

function returned(node: Node): ReturnType<Syntax['returned']> {
  const [value] = node.is('return_statement') ? node.named : [];
  const owner = value && ownerOf(node);
  if (!value || owner?.field('body')?.named.length === 1) return undefined;
  const isLiteral = value.is('true', 'false');
  return {
    value,
    others: isLiteral ? [] : returnValues(owner).filter((other) => !isSameValue(other, value.text)),
  };
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: { assignment: { '^=': '|=' } },
  callSwaps: {
    MIN: 'MAX',
    fmin: 'fmax',
    fminf: 'fmaxf',
    floor: 'ceil',
    floorf: 'ceilf',
    toupper: 'tolower',
    isupper: 'islower',
    strchr: 'strrchr',
    'std::min': 'std::max',
    'std::floor': 'std::ceil',
    'std::toupper': 'std::tolower',
    'std::any_of': 'std::all_of',
    'std::min_element': 'std::max_element',
    'std::lower_bound': 'std::upper_bound',
    '.front': '.back',
    '.starts_with': '.ends_with',
    '.find_first_of': '.find_last_of',
    '.find_first_not_of': '.find_last_not_of',
    '.lower_bound': '.upper_bound',
  },
  isOffLimits,
  nameOf,
  operation: (node) =>
    node.is('binary_expression', 'assignment_expression') ? operationOf(node) : undefined,
  unary: (node) => (node.is('unary_expression', 'update_expression') ? unaryOf(node) : undefined),
  branch,
  call(node) {
    const name = node.is('call_expression') ? calleeNameOf(node) : undefined;
    const args = node.field('arguments')?.named ?? [];
    return name && { callee: node.source.slice(node.start, name.end), name, args };
  },
  statements: (node) => (node.is('compound_statement') ? node.named : undefined),
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) =>
    node.is('number_literal') && !node.parent?.is('function_definition', 'field_declaration_list'),
  emptyString,
  emptyCollection,
  index,
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned,
  // `true` needs a header in C.
  force: (condition, value) =>
    condition.is('number_literal') ? undefined : String(isCpp(condition) ? value : Number(value)),
  review,
  buildProbe: (node) => probeAt(node.source, node),
};
