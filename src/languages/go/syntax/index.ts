import type { Span, TextEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { operationOf, spanOfAll, unaryOf } from '../../common/syntax.js';
import type { Branch, Case, Emptied, Syntax } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { CASES, endsFunction, zeroReturn } from './endings.js';
import { review } from './review.js';
import { declarationOf, FUNCTIONS, statementsOf } from './scopes.js';
import { kindOf, kindOfType, resultsAround, resultsOf, typeOf, zeroOf } from './types.js';

const OFF_LIMITS =
  /^(?:package_clause|import_declaration|type_declaration|type_arguments|(?:type_)?parameter_list|\w+_type)$/;
const FOR_EFFECT = [
  'expression_statement',
  'assignment_statement',
  'inc_statement',
  'dec_statement',
  'send_statement',
  'go_statement',
  'defer_statement',
];

/** Conversions, and the calls that put a log entry's or a metric's fields together. */
const ONLY_DESCRIBES =
  /^(?:(?:zap|slog|attribute)\.\w+|u?int\d*|byte|rune|cap|min|max)$|\.\s*(?:With\w*|V|L|S|Ctx|Named|Sugar|Err|Bool|Dur|Any|Uint\d*|Interface|Fields|Trace|Debug|Info|Warn)$/;

const inPackages = (packages: string[], pairs: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    packages.flatMap((name) => Object.entries(pairs).map(([a, b]) => [`${name}.${a}`, `${name}.${b}`])),
  );

const CALL_SWAPS = {
  min: 'max',
  '.Before': '.After',
  ...inPackages(['strings', 'bytes'], {
    HasPrefix: 'HasSuffix',
    TrimPrefix: 'TrimSuffix',
    CutPrefix: 'CutSuffix',
    TrimLeft: 'TrimRight',
    TrimLeftFunc: 'TrimRightFunc',
    Index: 'LastIndex',
    IndexByte: 'LastIndexByte',
    IndexAny: 'LastIndexAny',
    IndexFunc: 'LastIndexFunc',
  }),
  ...inPackages(['strings', 'bytes', 'unicode'], { ToUpper: 'ToLower' }),
  ...inPackages(['unicode'], { IsUpper: 'IsLower' }),
  ...inPackages(['math', 'slices'], { Min: 'Max' }),
  ...inPackages(['math'], { Floor: 'Ceil' }),
  ...inPackages(['slices'], { MinFunc: 'MaxFunc' }),
};

/** An enumeration's numbers mean nothing, and `var _ T = …` is only for the compiler. */
const isDeclarationOnly = (node: Node): boolean =>
  (node.is('const_spec') && /\biota\b/.test(node.text)) ||
  (node.is('var_spec') && node.field('name')?.text === '_' && node.field('type') !== undefined) ||
  (node.is('function_declaration') && node.field('name')?.text === '_');

function nameOf(node: Node): string | undefined {
  if (node.is('var_spec') && !node.closest('block') && node.field('value')?.child('func_literal'))
    return node.field('name')?.text;
  if (!node.is('function_declaration', 'method_declaration')) return undefined;
  const owner = node
    .field('receiver')
    ?.subtree()
    .find((each) => each.is('type_identifier'));
  return [owner, node.field('name')].flatMap((each) => each?.text ?? []).join('.');
}

function branch(node: Node): Branch | undefined {
  if (node.is('if_statement')) {
    const condition = node.field('condition');
    const [then, otherwise] = [node.field('consequence'), node.field('alternative')];
    return condition && { kind: 'if', condition, then, otherwise };
  }
  if (node.is('for_statement')) {
    const [head, body] = node.named;
    const condition = head?.is('for_clause', 'range_clause') ? head.field('condition') : head;
    return body && condition && { kind: 'loop', condition, then: body };
  }
  if (!node.is('expression_case') || !node.parent || node.parent.field('value')) return undefined;
  const [condition, more] = node.field('value')?.named ?? [];
  const otherwise = spanOfAll(node.parent.named.filter(({ start }) => start > node.start));
  const then = spanOfAll(statementsOf(node));
  return condition && !more ? { kind: 'if', condition, then, otherwise } : undefined;
}

const isJust = (owner: Node, statement: string): boolean =>
  statementsOf(owner)
    .map(({ text }) => text)
    .join(';') === statement;

function emptyBodies(node: Node): Emptied[] {
  const body = node.is(...FUNCTIONS) ? node.field('body') : undefined;
  if (!body || statementsOf(body).length === 0) return [];
  const results = resultsOf(node);
  if (results.length === 0) return [{ span: body.span, replacement: '{}' }];
  const zeros = results.map(zeroOf).join(', ');
  return (zeros === 'false' ? [zeros, 'true'] : [zeros])
    .filter((values) => !isJust(body, `return ${values}`))
    .map((values) => ({
      span: body.span,
      replacement: `{ return ${values} }`,
      instead: `only returns ${values.includes('*new(') ? (results.length > 1 ? 'zero values' : 'the zero value') : code(values)}`,
    }));
}

/** What must stay of a block or a case. Undefined if that is all that it holds. */
function remainsOf(owner: Node): string | undefined {
  const rest = endsFunction(owner) ? zeroReturn(owner) : '';
  return isJust(owner, rest) || (isJust(owner, 'break') && owner.is(...CASES)) ? undefined : rest;
}

function emptyBlock(node: Node): TextEdit | undefined {
  const rest = node.is('block') && !node.parent?.is(...FUNCTIONS) ? remainsOf(node) : undefined;
  return rest === undefined ? undefined : { span: node.span, replacement: rest ? `{ ${rest} }` : '{}' };
}

function caseOf(node: Node): Case | undefined {
  const span = node.is(...CASES) ? spanOfAll(statementsOf(node)) : undefined;
  const replacement = span && remainsOf(node);
  if (!span || replacement === undefined) return undefined;
  const label: Span | undefined = spanOfAll(node.named.filter((each) => !each.is('statement_list')));
  return { label, subject: node.parent?.field('value'), emptied: { span, replacement } };
}

function removed(node: Node): string | undefined {
  if (!node.is(...FOR_EFFECT) || !node.parent?.is('statement_list') || endsFunction(node)) return undefined;
  const isIdle = node.field('left')?.named.every(({ text }) => text === '_') && !node.text.includes('(');
  return isIdle ? undefined : '';
}

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  const isElided =
    node.is('literal_value') && node.parent?.is('literal_element') && node.parent.role !== 'key';
  const body = isElided ? node : node.is('composite_literal') ? node.field('body') : undefined;
  const type = node.field('type');
  // The length of `[...]T` is part of its type.
  if (!body?.named[0] || type?.is('implicit_length_array_type')) return undefined;
  const isList = type ? type.is('slice_type', 'array_type') : !body.named[0].is('keyed_element');
  return { operator: isList ? 'array' : 'object', replacement: `${type?.text ?? ''}{}` };
}

function returned(node: Node): ReturnType<Syntax['returned']> {
  const values = node.is('return_statement') ? (node.named[0]?.named ?? []) : [];
  const [value] = values;
  const results = value ? resultsAround(node) : [];
  const [type] = results;
  if (!value || !type || values.length !== results.length || type.text === 'error') return undefined;
  if (value.is('true', 'false') || value.type.endsWith('string_literal')) return undefined;
  return { value, others: kindOfType(type) === 'bool' ? ['true', 'false'] : [zeroOf(type)] };
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: { assignment: { '^=': '&=', '&^=': '&=' }, bitwise: { '&^': '&' } },
  callSwaps: CALL_SWAPS,

  isOffLimits: (node) => OFF_LIMITS.test(node.type) || isDeclarationOnly(node),
  nameOf,
  operation: (node) => (node.is('binary_expression', 'assignment_statement') ? operationOf(node) : undefined),
  unary: (node) =>
    node.is('unary_expression', 'inc_statement', 'dec_statement') ? unaryOf(node) : undefined,
  branch,
  call(node) {
    const callee = node.is('call_expression') ? node.field('function') : undefined;
    // A package's own `min` need not have a `max` beside it.
    if (
      !callee ||
      (/^(?:min|max)$/.test(callee.text) && ['min', 'max'].some((word) => declarationOf(callee, word)))
    )
      return undefined;
    const args = node.field('arguments')?.named ?? [];
    return { callee: callee.text.replace(/\.\s+/g, '.'), name: callee.field('field') ?? callee, args };
  },
  statements: (node) =>
    node.is('block') ? statementsOf(node) : node.is('statement_list') ? node.named : undefined,
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) => node.is('int_literal', 'float_literal'),
  emptyString: (node) =>
    node.is('interpreted_string_literal', 'raw_string_literal')
      ? node.text === '``'
        ? '``'
        : '""'
      : undefined,
  emptyCollection,
  index(node) {
    const position = node.is('index_expression') ? node.field('index') : undefined;
    const list = position && typeOf(node.field('operand'));
    return position && (kindOf(position) === 'integer' || list?.is('slice_type')) ? position : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned,
  review,
  isRead: (node) => ONLY_DESCRIBES.test(node.field('function')?.text ?? ''),
};
