import { eachWay } from '../common/operators/operator.js';
import { operationOf, unaryOf, type Call, type Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { branch, force, truth } from './conditions.js';
import { isOffLimits } from './off-limits.js';
import { review } from './review.js';
import {
  argumentsOf,
  isGuard,
  isKey,
  isSub,
  leadsDoubtfulBlock,
  nameOfCall,
  valueTakerOf,
} from './shapes.js';

/** Calls that change nothing. */
const INSPECTORS =
  /^(?:defined|ref|scalar|exists|wantarray|caller|time|localtime|gmtime|map|grep|sort|reverse|keys|values|lc|uc|substr)$/;
const CONTROL = ['if_statement', 'else_clause', 'loop', 'clause'];

function call(node: Node): Call | undefined {
  const name = node.is('call', 'method_call') ? node.field('name') : undefined;
  if (!name) return undefined;
  const handle = node.child('arguments')?.field('leading')?.text ?? '';
  const callee = node.source.slice(node.start, name.end).replace(/\s+/g, '');
  return {
    callee: /^\{?\\?\*?STDERR\}?$/.test(handle) ? `${callee} STDERR` : callee,
    name,
    args: argumentsOf(node),
  };
}

/** A method with no arguments, in the arguments of a logger, is taken for an accessor. */
const isRead = (node: Node): boolean =>
  node.is('call')
    ? INSPECTORS.test(nameOfCall(node) ?? '')
    : node.is('method_call') && argumentsOf(node).length === 0 && node.closest('arguments') !== undefined;

function emptyCollection(node: Node): ReturnType<Syntax['emptyCollection']> {
  if (node.is('words') ? node.field('content')?.text.trim() === '' : node.named.length === 0)
    return undefined;
  if (node.is('array')) return { operator: 'array', replacement: '[]' };
  if (node.is('hash')) return { operator: 'object', replacement: '{}' };
  if (!node.is('parentheses', 'words')) return undefined;
  const target = node.role === 'right' && node.parent?.is('assignment') ? node.parent.text : '';
  const sigil = /^(?:(?:my|our|local|state)\s*)?([@%])/.exec(target)?.[1];
  if (sigil === undefined)
    return node.role === 'subject' ? { operator: 'array', replacement: '()' } : undefined;
  return { operator: sigil === '@' ? 'array' : 'object', replacement: '()' };
}

function hasEffect(node: Node): boolean {
  if (node.is('modified')) return node.field('subject') !== undefined;
  if (node.is('binary')) return node.field('right')?.is('substitution', 'transliteration') === true;
  if (node.is('unary')) return node.child('++', '--') !== undefined;
  if (node.is('call')) return node.text !== 'undef';
  return node.is('method_call', 'code_call', 'assignment', 'substitution', 'transliteration', 'jump');
}

function removed(node: Node): string | undefined {
  const [inner] = node.is('expression_statement') ? node.named : [];
  const block = node.parent;
  if (!inner || !block || !hasEffect(inner)) return undefined;
  const taker = valueTakerOf(node);
  // Its value is needed: by `map` or `do`, as the module's own, or as all that the sub does.
  if (taker && (!isSub(taker) || block.named.length === 1)) return undefined;
  if (block.is('source_file') && block.named.at(-1) === node && /^\s*package\b/m.test(node.source))
    return undefined;
  return leadsDoubtfulBlock(node) ? ';' : '';
}

const hasCode = (block?: Node): block is Node => block !== undefined && block.named.length > 0;

export const syntax: Syntax = {
  true: '1',
  false: '0',
  not: (expression) => `!(${expression})`,
  swaps: {
    arithmetic: { '**': '*' },
    assignment: { '.=': '=', '||=': '&&=', '&&=': '||=', '**=': '*=' },
    boundary: eachWay({ lt: 'le', gt: 'ge' }),
    comparison: eachWay({ eq: 'ne', lt: 'ge', gt: 'le', '=~': '!~', '<=>': 'cmp' }),
  },
  callSwaps: {
    lc: 'uc',
    lcfirst: 'ucfirst',
    shift: 'pop',
    push: 'unshift',
    keys: 'values',
    index: 'rindex',
    min: 'max',
    minstr: 'maxstr',
    any: 'all',
    floor: 'ceil',
    'List::Util::min': 'List::Util::max',
    'List::Util::any': 'List::Util::all',
    'POSIX::floor': 'POSIX::ceil',
  },

  isOffLimits,
  isRead,
  nameOf: (node) => (node.is('sub') ? node.field('name')?.text : undefined),
  operation: (node) => (node.is('binary', 'assignment') && !isGuard(node) ? operationOf(node) : undefined),
  unary: (node) => (node.is('unary') ? unaryOf(node) : undefined),
  branch,
  call,
  statements: (node) => (node.is('block') ? node.named : undefined),
  truth,
  isNumber: (node) =>
    node.is('number') && truth(node) === undefined && !isKey(node) && !node.parent?.is('element'),
  emptyString(node) {
    if (!node.is('string', 'heredoc') || isKey(node)) return undefined;
    const owner = node.closest('call');
    // A mode, a layer, a class or code is no text that a test could look at.
    if (owner && /^(?:open|binmode|bless|eval)$/.test(nameOfCall(owner) ?? '')) return undefined;
    if (/^q/.test(node.text) && node.field('content')?.text === '') return undefined;
    return node.text.startsWith('"') ? '""' : "''";
  },
  emptyCollection,
  index(node) {
    const position = node.is('element') ? node.named[1] : undefined;
    const isOne = node.text.startsWith('$') && !position?.is('list') && !position?.text.includes('..');
    return isOne ? position : undefined;
  },
  removed,
  emptyBodies(node) {
    const body = isSub(node) ? node.field('body') : undefined;
    // With no value it would be as false as `0`.
    return hasCode(body) && !/^\{\s*(?:return\s*)?(?:0|undef)?;?\s*\}$/.test(body.text)
      ? [{ span: body.span, replacement: '{}' }]
      : [];
  },
  emptyBlock: (node) =>
    node.is('block') && hasCode(node) && node.parent?.is(...CONTROL)
      ? { span: node.span, replacement: '{}' }
      : undefined,
  returned(node) {
    const isImplicit = node.is('expression_statement') && valueTakerOf(node)?.is('sub') === true;
    const value =
      node.is('return') || (isImplicit && node.parent?.named.length !== 1) ? node.named[0] : undefined;
    if (!value || /^(?:undef|\(\s*(?:undef\s*)?\))$/.test(value.text)) return undefined;
    const isValue =
      !isImplicit || !(hasEffect(value) || isGuard(value) || value.is('return', 'modified', 'eval', 'do'));
    return isValue ? { value, others: ['undef'] } : undefined;
  },
  force,
  review,
};
