import type { TextEdit } from '../../model/source.js';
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
import {
  argumentsOf,
  callAround,
  calledName,
  definitionOf,
  functionOf,
  isAssignment,
  isPipe,
  isValueUnused,
  nameOf,
  statementsOf,
  tokenOf,
} from './nodes.js';
import { isQuoted } from './quoted.js';
import { review } from './review.js';

function branch(node: Node): Branch | undefined {
  const condition = node.field('condition');
  if (!condition) return undefined;
  if (node.is('while_statement')) return { kind: 'loop', condition, then: node.field('body') };
  const [then, otherwise] = [node.field('consequence'), node.field('alternative')];
  const isChoice = otherwise !== undefined && !then?.is('braced_expression') && !isValueUnused(node);
  return { kind: isChoice ? 'choice' : 'if', condition, then, otherwise };
}

function call(node: Node): Call | undefined {
  const target = node.is('call') ? node.field('function') : undefined;
  // `names(x) <- v` calls another function.
  if (!target || (node.role === 'lhs' && isAssignment(node.parent))) return undefined;
  const name = functionOf(node) ?? target.field('rhs') ?? target;
  return { callee: target.text.replace(/^(?:base|utils|stats)::/, ''), name, args: argumentsOf(node) };
}

function removed(node: Node): string | undefined {
  if (!node.parent?.is('braced_expression') || !node.closest('function_definition')) return undefined;
  if (isAssignment(node)) {
    const isNewName = node.field('lhs')?.is('identifier', 'string') && tokenOf(node) !== '<<-';
    return isNewName ? undefined : 'NULL';
  }
  if (!node.is('call') && !isPipe(node)) return undefined;
  const name = calledName(node);
  const signals = /^(?:stop|stopifnot|warning|message|abort|warn|inform|cli_(?:abort|warn|inform))$/.test(
    name,
  );
  return name !== 'force' && (isValueUnused(node) || signals) ? 'NULL' : undefined;
}

function emptyBodies(node: Node): Emptied[] {
  const body = node.is('function_definition') ? node.field('body') : undefined;
  const statements = body ? (statementsOf(body) ?? [body]) : [];
  if (
    !body ||
    statements.every((each) => each.is('null') || /^(?:UseMethod|standardGeneric)$/.test(calledName(each)))
  )
    return [];
  return [
    {
      span: body.span,
      replacement: body.is('braced_expression') ? '{ NULL }' : 'NULL',
      instead: 'only returns `NULL`',
    },
  ];
}

function emptyBlock(node: Node): TextEdit | undefined {
  if (!statementsOf(node)?.length || node.parent?.is('function_definition', 'program')) return undefined;
  const owner = calledName(callAround(node));
  const holdsDefinitions = owner === 'local' && !node.closest('function_definition');
  return owner === 'switch' || holdsDefinitions ? undefined : { span: node.span, replacement: '{}' };
}

function caseOf(node: Node): Case | undefined {
  const owner = node.is('argument') ? node.parent?.parent : undefined;
  const [subject, ...cases] = owner && calledName(owner) === 'switch' ? argumentsOf(owner) : [];
  const value = cases.includes(node) ? node.field('value') : undefined;
  if (!value || value.is('dots')) return undefined;
  const isByPosition = cases.every((each) => !each.field('name'));
  if (isByPosition) return undefined;
  return { label: node.field('name'), subject, emptied: { span: value.span, replacement: 'NULL' } };
}

function emptyCollection(node: Node): { operator: 'array' | 'object'; replacement: string } | undefined {
  const name = calledName(node);
  if ((name !== 'c' && name !== 'list') || argumentsOf(node).length === 0 || isPipe(node.parent))
    return undefined;
  // The members of a class.
  if (/^(?:R6Class|setRefClass)$/.test(calledName(callAround(node)))) return undefined;
  return { operator: name === 'list' ? 'object' : 'array', replacement: `${name}()` };
}

function returnedBy(node: Node): Node | undefined {
  if (calledName(node) === 'return') return argumentsOf(node)[0]?.field('value');
  const body = node.is('function_definition') ? node.field('body') : undefined;
  const [last, more] = (body && statementsOf(body)?.toReversed()) ?? [];
  return more && last && calledName(last) !== 'return' && !isQuoted(last) ? last : undefined;
}

export const syntax: Syntax = {
  true: 'TRUE',
  false: 'FALSE',
  not: (expression) => `!(${expression})`,
  swaps: {
    arithmetic: { '^': '*', '**': '*', '%%': '%/%', '%/%': '%%' },
    logical: { '&': '|', '|': '&' },
    bitwise: { '&': '', '|': '', '^': '' },
  },
  callSwaps: {
    any: 'all',
    min: 'max',
    pmin: 'pmax',
    cummin: 'cummax',
    'which.min': 'which.max',
    'is.na': 'is.null',
    isTRUE: 'isFALSE',
    floor: 'ceiling',
    head: 'tail',
    nrow: 'ncol',
    rowSums: 'colSums',
    rowMeans: 'colMeans',
    rbind: 'cbind',
    sum: 'prod',
    mean: 'median',
    toupper: 'tolower',
    startsWith: 'endsWith',
    union: 'intersect',
  },

  isOffLimits: isQuoted,
  nameOf,
  definitionOf,
  operation: (node) => (node.is('binary_operator') ? operationOf(node, 'lhs', 'rhs') : undefined),
  unary: (node) => (node.is('unary_operator') && tokenOf(node) !== '~' ? unaryOf(node) : undefined),
  branch,
  call,
  isRead: (node) =>
    /^(?:c|n(?:row|col|char)|glue|gettextf?|[sd]Quote|deparse|Sys\.time|ngettext)$/.test(calledName(node)),
  statements: statementsOf,
  truth(node) {
    const isShort =
      node.is('identifier') && /^[TF]$/.test(node.text) && /^(?:value|default)$/.test(node.role ?? '');
    return node.is('true', 'false') || isShort ? node.text.startsWith('T') : undefined;
  },
  isNumber: (node) => node.is('integer', 'float'),
  emptyString: (node) => (node.is('string') ? (node.text.startsWith("'") ? "''" : '""') : undefined),
  emptyCollection,
  index(node) {
    const position = node.is('subset', 'subset2') ? argumentsOf(node)[0]?.field('value') : undefined;
    const isCounted =
      position?.is('integer', 'float') ||
      (position?.is('binary_operator') && /^[-+]$/.test(tokenOf(position) ?? ''));
    return isCounted || /^[ijkn]$/.test(position?.text ?? '') ? position : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned(node) {
    const value = returnedBy(node);
    return value && { value, others: ['NULL'] };
  },
  review,
};
