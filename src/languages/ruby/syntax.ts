import type { Span, TextEdit } from '../../model/source.js';
import {
  operationOf,
  spanOfAll,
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
  BLOCKS,
  definitionOf,
  isAssignedTo,
  isInCode,
  methodOf,
  METHODS,
  nameOf,
  partsOf,
  statementsOf,
  tokenOf,
} from './nodes.js';
import { review } from './review.js';

const IMPORTS = /^(?:require|require_relative|require_dependency|autoload|load|gem|sig|using)$/;
const DECLARATIONS =
  /^(?:include|extend|prepend|attr(?:_\w+)?|alias_method|(?:private|public|protected)(?:_\w+)?|module_function|ruby2_keywords)$/;
/** `if __FILE__ == $0` guards what runs only as a script. */
const SCRIPT_GUARD = /^(?=.*__FILE__)(?=.*\$(?:0|PROGRAM_NAME)).*==/;
const MUTATORS =
  /!$|^(?:save|create|update|delete|destroy|push|pop|shift|clear|call|run|perform|deliver|close|incr)/;
const COLLECTIONS: Record<string, { operator: 'array' | 'object'; replacement: string }> = {
  array: { operator: 'array', replacement: '[]' },
  string_array: { operator: 'array', replacement: '[]' },
  symbol_array: { operator: 'array', replacement: '[]' },
  hash: { operator: 'object', replacement: '{}' },
};

const definesMethod = (call: Node): boolean => argumentsOf(call).some((each) => each.is(...METHODS, 'call'));

function isOffLimits(node: Node): boolean {
  const { parent, role } = node;
  if (node.is('superclass', 'alias', 'undef', 'subshell') || tokenOf(node) === 'defined?') return true;
  if (role === 'pattern' && parent?.is('in_clause', 'test_pattern', 'match_pattern')) return true;
  if (role === 'key') return true;
  if (node.is('if', 'if_modifier')) return SCRIPT_GUARD.test(node.field('condition')?.text ?? '');
  // Sorbet's types: all of `T.nilable(A)`, and the second argument of `T.let(value, A)`.
  if (parent?.is('argument_list') && parent.parent?.field('receiver')?.text === 'T')
    return parent.named[0] !== node || !/^(?:let|cast|must|unsafe|bind)$/.test(methodOf(parent.parent) ?? '');
  const name = node.field('receiver') ? undefined : methodOf(node);
  if (name === undefined) return false;
  if (IMPORTS.test(name)) return name !== 'load' || !isInCode(node);
  return DECLARATIONS.test(name) && !definesMethod(node) && !node.closest(...METHODS);
}

const extentOf = (node?: Node): Span | undefined => node && spanOfAll(statementsOf(node) ?? [node]);

function branch(node: Node): Branch | undefined {
  const condition = node.field('condition');
  if (!condition) return undefined;
  return {
    kind: node.is('conditional') ? 'choice' : /^(?:while|until)/.test(node.type) ? 'loop' : 'if',
    condition,
    then: extentOf(node.field('consequence') ?? node.field('body')),
    otherwise: extentOf(node.field('alternative')),
    isInverted: /^(?:unless|until)/.test(node.type),
  };
}

function call(node: Node): Call | undefined {
  const name = node.is('call') && !isAssignedTo(node) ? node.field('method') : undefined;
  const receiver = node.field('receiver');
  return (
    name && { callee: receiver ? `${receiver.text}.${name.text}` : name.text, name, args: argumentsOf(node) }
  );
}

function removed(node: Node): string | undefined {
  const statements = node.parent && statementsOf(node.parent);
  if (!statements?.includes(node)) return undefined;
  const owner = node.parent?.parent;
  if (statements.length === 1 && owner?.is(...METHODS, ...BLOCKS)) return undefined;
  if (node.is('assignment', 'operator_assignment')) {
    const target = node.field('left');
    const isNewName = target?.is('identifier', 'constant', 'left_assignment_list') && node.is('assignment');
    return isNewName || !isInCode(node) ? undefined : 'nil';
  }
  // Alone among statements, a bare word can only be a call.
  if (node.is('identifier')) return statements.at(-1) !== node && isInCode(node) ? 'nil' : undefined;
  if (node.is('call')) return isInCode(node) || !DECLARATIONS.test(methodOf(node) ?? '') ? 'nil' : undefined;
  return node.is('yield', 'super', 'retry') || tokenOf(node) === '<<' ? 'nil' : undefined;
}

function emptyBodies(node: Node): Emptied[] {
  const body = node.is(...METHODS) ? node.field('body') : undefined;
  const span = extentOf(body);
  const text = span ? node.source.slice(span.start, span.end) : '';
  if (!span || text === 'nil') return [];
  const toNil = { span, replacement: 'nil', instead: 'only returns `nil`' };
  return /^raise\b.*$/.test(text) ? [toNil] : [toNil, { span, replacement: 'raise', instead: 'only raises' }];
}

function emptied(body: Node | undefined): TextEdit | undefined {
  const span = extentOf(body);
  return span && { span, replacement: 'nil' };
}

function emptyBlock(node: Node): TextEdit | undefined {
  const { parent } = node;
  const isOwnedElsewhere = parent?.is(...METHODS, 'class', 'module', 'singleton_class', 'when', 'in_clause');
  if (!parent || isOwnedElsewhere || parent.is('case', 'case_match') || node.is('begin')) return undefined;
  const statements = statementsOf(node);
  const declares = statements?.some((each) => each.is(...METHODS, 'class', 'module') || isOffLimits(each));
  return statements && !declares ? emptied(node) : undefined;
}

function caseOf(node: Node): Case | undefined {
  if (!node.parent?.is('case', 'case_match') || !node.is('when', 'in_clause', 'else')) return undefined;
  const edit = emptied(node.is('else') ? node : node.field('body'));
  return (
    edit && { label: spanOfAll(node.fields('pattern')), subject: node.parent.field('value'), emptied: edit }
  );
}

function returnedBy(node: Node): Node | undefined {
  if (node.is('return')) return partsOf(node)[0];
  const body = node.is(...METHODS) && nameOf(node) !== 'initialize' ? node.field('body') : undefined;
  const [last, more] = (body && statementsOf(body)?.toReversed()) ?? [];
  return more && !last?.is('return') ? last : undefined;
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (expression) => `!(${expression})`,
  swaps: {
    arithmetic: { '**': '*' },
    assignment: { '||=': '&&=', '&&=': '||=', '<<=': '' },
    comparison: { '=~': '!~', '!~': '=~', '===': '' },
  },
  callSwaps: {
    '.min': '.max',
    '.min_by': '.max_by',
    '.first': '.last',
    '.any?': '.all?',
    '.none?': '.any?',
    '.filter': '.reject',
    '.select': '.reject',
    '.select!': '.reject!',
    '.take': '.drop',
    '.take_while': '.drop_while',
    '.upcase': '.downcase',
    '.start_with?': '.end_with?',
    '.delete_prefix': '.delete_suffix',
    '.lstrip': '.rstrip',
    '.ljust': '.rjust',
    '.floor': '.ceil',
    '.even?': '.odd?',
    '.positive?': '.negative?',
    '.push': '.unshift',
    '.pop': '.shift',
    '.keys': '.values',
    '.present?': '.blank?',
  },

  isOffLimits,
  nameOf,
  definitionOf,
  operation: (node) => (node.is('binary', 'operator_assignment') ? operationOf(node) : undefined),
  unary: (node) => (node.is('unary') ? unaryOf(node) : undefined),
  branch,
  call,
  isRead: (node) => node.is('call') && !node.field('arguments') && !MUTATORS.test(methodOf(node) ?? ''),
  statements: statementsOf,
  truth: (node) => (node.is('true', 'false') ? node.is('true') : undefined),
  isNumber: (node) => node.is('integer', 'float'),
  emptyString(node) {
    if (!node.is('string', 'chained_string', 'heredoc_beginning') || node.parent?.is('chained_string'))
      return undefined;
    if (node.is('string') && node.named.length === 0) return /^['"]/.test(node.text) ? node.text : undefined;
    return node.text.startsWith("'") ? "''" : '""';
  },
  emptyCollection: (node) => (partsOf(node).length > 0 ? COLLECTIONS[node.type] : undefined),
  index(node) {
    const [, position, more] = node.is('element_reference') ? partsOf(node) : [];
    const isCounted = position?.is('integer') || /^[-+]$/.test(tokenOf(position) ?? '');
    return !more && (isCounted || /^(?:[ijn]|idx|\w*index)$/.test(position?.text ?? ''))
      ? position
      : undefined;
  },
  removed,
  emptyBodies,
  emptyBlock,
  case: caseOf,
  returned(node) {
    const value = returnedBy(node);
    return value && { value, others: ['nil'] };
  },
  review,
};
