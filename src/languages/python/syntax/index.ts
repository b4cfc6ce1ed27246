import {
  operationOf,
  spanOfAll,
  unaryOf,
  type Branch,
  type Case,
  type Emptied,
  type Operation,
  type Syntax,
} from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { isGuard, isOffLimits, isScript, statementsOf } from './off-limits.js';
import { buildProbe } from './platforms.js';
import { review } from './review.js';
import { functionAround, isTarget, nothingFor } from './scopes.js';

const COLLECTIONS: Record<string, { operator: 'array' | 'object'; replacement: string }> = {
  list: { operator: 'array', replacement: '[]' },
  tuple: { operator: 'array', replacement: '()' },
  set: { operator: 'array', replacement: 'set()' },
  dictionary: { operator: 'object', replacement: '{}' },
};
const COUNTER = /^(?:[ijkn]|\w*(?:index|idx|pos|position|offset))$/;

/** Each link of `a < b <= c`. */
export function comparisonsOf(node: Node): Operation[] {
  const parts = node.is('comparison_operator')
    ? node.children.filter((each) => !each.is('line_continuation'))
    : [];
  return parts.flatMap((operator, at) => {
    const [left, right] = [parts[at - 1], parts[at + 1]];
    return at % 2 === 1 && left && right ? [{ left, operator, right }] : [];
  });
}

const operandsOf = (node: Node): Node[] => node.named.filter((each) => !each.is('line_continuation'));

function branch(node: Node): Branch | undefined {
  if (node.is('conditional_expression')) {
    const [then, condition, otherwise] = operandsOf(node);
    return condition && { kind: 'choice', condition, then, otherwise };
  }
  // A comprehension's filter, or a case's guard.
  const condition = node.is('if_clause') ? operandsOf(node)[0] : node.field('condition');
  if (!condition || isGuard(node)) return undefined;
  if (node.is('while_statement')) return { kind: 'loop', condition, then: node.field('body') };
  const clauses = (node.is('elif_clause') ? node.parent : node)?.fields('alternative') ?? [];
  const otherwise = spanOfAll(clauses.filter(({ start }) => start > node.start));
  return { kind: 'if', condition, then: node.field('consequence'), otherwise };
}

function emptied(block: Node | undefined): Emptied | undefined {
  const statements = block ? statementsOf(block) : [];
  const span = spanOfAll(statements);
  if (!block || !span || statements.every(isOffLimits)) return undefined;
  return { span, replacement: nothingFor(functionAround(block), span) };
}

function emptyBodies(node: Node): Emptied[] {
  const body = node.is('function_definition', 'lambda') ? node.field('body') : undefined;
  if (!body) return [];
  if (node.is('lambda')) return [{ span: body.span, replacement: 'None', instead: 'only returns `None`' }];
  const edit = emptied(body);
  return edit && !/^return(?: None)?$/.test(node.source.slice(edit.span.start, edit.span.end)) ? [edit] : [];
}

function caseOf(node: Node): Case | undefined {
  const edit = node.is('case_clause') ? emptied(node.field('consequence')) : undefined;
  if (!edit) return undefined;
  const patterns = node.named.filter((each) => each.is('case_pattern'));
  const isDefault = patterns.length === 1 && patterns[0]?.text === '_' && !node.field('guard');
  const subject = spanOfAll(node.closest('match_statement')?.fields('subject') ?? []);
  return { label: isDefault ? undefined : spanOfAll(patterns), subject, emptied: edit };
}

function emptyString(node: Node): string | undefined {
  if (!node.is('string', 'concatenated_string') || node.parent?.is('concatenated_string')) return undefined;
  if (node.role === 'key' || node.role === 'subscript') return undefined;
  const [, prefix = '', mark = '"'] = /^(\w*)(['"])/.exec(node.text) ?? [];
  if (/^\w*(?:""|'')$/.test(node.text)) return node.text;
  if (/^\w*(?:"{6}|'{6})$/.test(node.text)) return undefined;
  return `${/[bt]/i.exec(prefix)?.[0] ?? ''}${mark}${mark}`;
}

function removed(node: Node): string | undefined {
  const [effect] = node.is('expression_statement') ? node.named : [];
  const isStore =
    effect?.is('assignment') && effect.field('right') && effect.field('left')?.is('attribute', 'subscript');
  const isForEffect = isStore === true || effect?.is('call', 'await', 'augmented_assignment', 'yield');
  if (!isForEffect && !node.is('raise_statement', 'delete_statement')) return undefined;
  return nothingFor(functionAround(node), node);
}

export const syntax: Syntax = {
  true: 'True',
  false: 'False',
  not: (expression) => `not (${expression})`,
  swaps: {
    arithmetic: { '//': '*', '**': '*' },
    assignment: { '//=': '*=', '**=': '*=', '^=': '&=' },
  },
  callSwaps: {
    min: 'max',
    any: 'all',
    floor: 'ceil',
    '.min': '.max',
    '.any': '.all',
    '.floor': '.ceil',
    '.upper': '.lower',
    '.startswith': '.endswith',
    '.lstrip': '.rstrip',
    '.ljust': '.rjust',
    '.removeprefix': '.removesuffix',
    '.partition': '.rpartition',
    '.union': '.intersection',
    '.issubset': '.issuperset',
    '.bisect_left': '.bisect_right',
  },

  isOffLimits,
  isScript,
  nameOf: (node) =>
    node.is('function_definition', 'class_definition') ? node.field('name')?.text : undefined,
  operation: (node) =>
    node.is('binary_operator', 'boolean_operator', 'augmented_assignment')
      ? operationOf(node)
      : comparisonsOf(node)[0],
  unary: (node) => (node.is('not_operator', 'unary_operator') ? unaryOf(node) : undefined),
  branch,
  call(node) {
    const callee = node.is('call') ? node.field('function') : undefined;
    const list = node.field('arguments');
    if (!callee || !list) return undefined;
    const args = list.is('argument_list') ? operandsOf(list) : [list];
    return { callee: callee.text, name: callee.field('attribute') ?? callee, args };
  },
  statements: (node) => (node.is('block') ? statementsOf(node) : undefined),
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) => node.is('integer', 'float'),
  emptyString,
  emptyCollection: (node) => (node.named.length > 0 && !isTarget(node) ? COLLECTIONS[node.type] : undefined),
  index(node) {
    const [position, more] = node.is('subscript') ? node.fields('subscript') : [];
    if (!position || more) return undefined;
    const isSum = position.is('binary_operator') && position.field('right')?.is('integer');
    return isSum === true || position.is('integer') || COUNTER.test(position.text) ? position : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock(node) {
    // Without the block of a `try` or `with`, the names that it binds are missing, which tells nothing.
    const isOwn = node.parent?.is(
      'if_statement',
      'elif_clause',
      'else_clause',
      'for_statement',
      'while_statement',
      'except_clause',
      'finally_clause',
    );
    return node.is('block') && isOwn ? emptied(node) : undefined;
  },
  case: caseOf,
  returned(node) {
    const value = node.is('return_statement') ? operandsOf(node)[0] : undefined;
    return value && { value, others: ['None'] };
  },
  review,
  buildProbe,
};
