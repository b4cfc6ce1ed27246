import type { TextEdit } from '../../model/source.js';
import { code } from '../../model/words.js';
import {
  operationOf,
  unaryOf,
  type Branch,
  type Call,
  type Case,
  type Emptied,
  type Syntax,
} from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { buildProbe, isCfgMacro, isTestCode } from './attributes.js';
import { canBeEmptied, diverges, expressionOf, initialises, settlesType, statementsOf } from './blocks.js';
import { returnValues } from './default-values.js';
import { macroArgument, macroNameOf } from './macros.js';
import { review } from './review.js';

const OFF_LIMITS = new Set([
  'attribute_item',
  'inner_attribute_item',
  'use_declaration',
  'extern_crate_declaration',
  'extern_modifier',
  'foreign_mod_item',
  'macro_definition',
  'token_tree',
  'struct_item',
  'enum_item',
  'union_item',
  'type_item',
  'type_arguments',
  'type_parameters',
  'where_clause',
  'parameters',
]);
const FOR_EFFECT = [
  'call_expression',
  'macro_invocation',
  'try_expression',
  'await_expression',
  'assignment_expression',
  'compound_assignment_expr',
];

function isOffLimits(node: Node): boolean {
  const { role, parent } = node;
  // A match arm's guard is code, and lies within its pattern.
  const isPattern = parent?.is('match_pattern')
    ? role !== 'condition'
    : role === 'pattern' && !parent?.is('match_arm');
  return (
    OFF_LIMITS.has(node.type) ||
    isPattern ||
    ['type', 'return_type', 'length'].includes(role ?? '') ||
    (node.isNamed && isTestCode(node))
  );
}

function nameOf(node: Node): string | undefined {
  if (node.is('impl_item')) return /(\w+)\s*(?:<.*)?$/s.exec(node.field('type')?.text ?? '')?.[1];
  const isNamed = node.is('function_item', 'mod_item', 'trait_item', 'const_item', 'static_item');
  return isNamed ? node.field('name')?.text : undefined;
}

function branch(node: Node): Branch | undefined {
  const condition = node.field('condition');
  // What a `let` binds is needed in the block.
  if (!condition || condition.is('let_condition', 'let_chain') || isCfgMacro(condition)) return undefined;
  if (node.is('while_expression')) return { kind: 'loop', condition, then: node.field('body') };
  if (node.is('match_pattern')) return { kind: 'if', condition, then: node.parent?.field('value') };
  return { kind: 'if', condition, then: node.field('consequence'), otherwise: node.field('alternative') };
}

function call(node: Node): Call | undefined {
  const macro = node.field('macro');
  if (macro) return { callee: `${macro.text}!`, name: macro.field('name') ?? macro, args: [] };
  const written = node.is('call_expression') ? node.field('function') : undefined;
  const callee = written?.is('generic_function') ? written.field('function') : written;
  if (!callee) return undefined;
  const name = callee.field('field') ?? callee.field('name') ?? callee;
  return { callee: callee.text, name, args: node.field('arguments')?.named ?? [] };
}

function emptyString(node: Node): string | undefined {
  if (!node.is('string_literal', 'raw_string_literal')) return undefined;
  const { macro = 'vec!', at = 0, count = 0 } = macroArgument(node) ?? {};
  const isFormat = macro !== 'vec!' && at === Number(macro.startsWith('write'));
  // A format must use each argument. The length of a byte string is part of its type.
  if (isFormat && at < count - 1) return undefined;
  const prefix = /^[bc]/.exec(node.text)?.[0] ?? '';
  const isSized =
    prefix === 'b' &&
    (node.parent?.is('unary_expression') || /;/.test(node.parent?.field('type')?.text ?? ''));
  return isSized ? undefined : `${prefix}""`;
}

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  const { parent } = node;
  if (macroNameOf(node) === 'vec!' && (node.field('arguments')?.named.length ?? 0) > 0) {
    // An empty one has no element to tell its type.
    const isUntyped =
      parent?.is('let_declaration', 'field_expression', 'for_expression') && !parent.field('type');
    return isUntyped ? undefined : { operator: 'array', replacement: 'vec![]' };
  }
  const isSlice =
    node.is('array_expression') &&
    node.named.length > 0 &&
    parent?.is('reference_expression') &&
    (parent.parent?.is('field_initializer') || /^&[^;]*\]$/.test(parent.parent?.field('type')?.text ?? ''));
  return isSlice ? { operator: 'array', replacement: '[]' } : undefined;
}

function index(node: Node): Node | undefined {
  const position = node.is('index_expression') ? node.named[1] : undefined;
  const isNumber =
    position?.is('integer_literal', 'binary_expression', 'type_cast_expression') ||
    /^(?:self\.)?(?:[i-n]|\w*(?:idx|index|pos|offset))$/.test(position?.text ?? '');
  return isNumber ? position : undefined;
}

function removed(node: Node): string | undefined {
  const { parent } = node;
  const effect = expressionOf(node);
  if (!node.is('expression_statement') || !parent?.is('block') || !effect.is(...FOR_EFFECT)) return undefined;
  // Borrows end at a `drop`, and another macro may declare what later lines use.
  const macro = macroNameOf(effect);
  if (/^(?:\w+::)*(?:drop|forget)$/.test(call(effect)?.callee ?? '')) return undefined;
  if (
    /^(?:pin|pin_mut|thread_local|lazy_static|compile_error|let_\w+|\w*(?:decl|def)\w*)!$/.test(macro ?? '')
  )
    return undefined;
  if (initialises(node) || settlesType(node) || (diverges(node) && !canBeEmptied(parent))) return undefined;
  // An attribute needs a statement to stand before.
  return /\]\s*$/.test(node.source.slice(Math.max(0, node.start - 200), node.start)) ? '{}' : '';
}

function emptyBodies(node: Node): Emptied[] {
  const body = node.is('function_item') ? node.field('body') : undefined;
  const statements = body ? statementsOf(body) : [];
  if (!body || statements.length === 0) return [];
  const { span } = body;
  if ((node.field('return_type')?.text ?? '()') === '()') return [{ span, replacement: '{}' }];
  const present = statements.map(({ text }) => text).join('');
  return returnValues(node)
    .filter((value) => !isSameValue(value, present))
    .map((value) => ({ span, replacement: `{ ${value} }`, instead: `only returns ${code(value)}` }));
}

function isSameValue(value: string, written: string): boolean {
  const plain = (text: string): string =>
    text
      .replace(/^return\s|[\s;]|\w+::(?=[A-Z]\w*\)*;?$)/g, '')
      .replace(/(?:\w+::)+(?:new|default)\(\)|vec!\[\]|""\.\w+\(\)/, 'empty');
  return plain(value) === plain(written);
}

function emptyBlock(node: Node): TextEdit | undefined {
  const isOwn = node.is('block') && node.parent?.is('if_expression', 'else_clause', 'for_expression');
  return isOwn && statementsOf(node).length > 0 && canBeEmptied(node) && !settlesType(node)
    ? { span: node.span, replacement: '{}' }
    : undefined;
}

export function caseOf(node: Node): Case | undefined {
  const [pattern, value] = node.is('match_arm') ? [node.field('pattern'), node.field('value')] : [];
  if (!pattern || !value || /^[({]\s*[)}]$/.test(value.text)) return undefined;
  if ((value.is('block') && statementsOf(value).length === 0) || !canBeEmptied(value) || settlesType(value))
    return undefined;
  return {
    label: pattern.text === '_' ? undefined : pattern,
    subject: node.parent?.parent?.field('value'),
    emptied: { span: value.span, replacement: '{}' },
  };
}

function returned(node: Node): ReturnType<Syntax['returned']> {
  const statements = node.is('block') && node.parent?.is('function_item') ? statementsOf(node) : [];
  const tail = statements.length > 1 ? statements.at(-1) : undefined;
  const value = node.is('return_expression') ? node.named[0] : tail;
  if (!value || value.is('expression_statement') || /_(?:item|declaration)$/.test(value.type))
    return undefined;
  if (value === tail && settlesTail(value)) return undefined;
  const others = returnValues(node.closest('function_item', 'closure_expression', 'async_block'));
  return { value, others: others.filter((other) => !isSameValue(other, value.text)).slice(0, 1) };
}

/** `let rows = ….collect(); rows` has its type only from being returned. */
const settlesTail = ({ text, parent }: Node): boolean =>
  [
    ...(parent?.text ?? '').matchAll(
      /\blet\s+(?:mut\s+)?(\w+)\s*=[^;]*\.(?:collect|parse|into|sum)\(\)[^;]*;/g,
    ),
  ].some(([, name]) => text.split(/\W+/).includes(name ?? ''));

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: { assignment: { '^=': '|=' } },
  callSwaps: {
    min: 'max',
    'cmp::min': 'cmp::max',
    'std::cmp::min': 'std::cmp::max',
    '.min': '.max',
    '.min_by': '.max_by',
    '.min_by_key': '.max_by_key',
    '.any': '.all',
    '.first': '.last',
    '.floor': '.ceil',
    '.is_some': '.is_none',
    '.is_ok': '.is_err',
    '.starts_with': '.ends_with',
    '.strip_prefix': '.strip_suffix',
    '.split_once': '.rsplit_once',
    '.trim_start': '.trim_end',
    '.trim_start_matches': '.trim_end_matches',
    '.to_lowercase': '.to_uppercase',
    '.to_ascii_lowercase': '.to_ascii_uppercase',
    '.checked_add': '.checked_sub',
    '.saturating_add': '.saturating_sub',
    '.wrapping_add': '.wrapping_sub',
    '.push_back': '.push_front',
    '.pop_back': '.pop_front',
  },
  isOffLimits,
  nameOf,
  operation: (node) =>
    node.is('binary_expression', 'compound_assignment_expr') ? operationOf(node) : undefined,
  unary: (node) => (node.is('unary_expression') ? unaryOf(node) : undefined),
  branch,
  call,
  statements: (node) => (node.is('block') ? statementsOf(node) : undefined),
  truth: (node) => (node.is('boolean_literal') ? node.text === 'true' : undefined),
  isNumber: (node) => node.is('integer_literal', 'float_literal') && node.role !== 'field',
  emptyString,
  emptyCollection,
  index,
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned,
  force: (condition, value) => (isCfgMacro(condition) ? undefined : String(value)),
  review,
  buildProbe,
};
