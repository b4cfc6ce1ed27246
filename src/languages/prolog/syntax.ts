import type { Candidate } from '../../model/mutant.js';
import type { TextEdit } from '../../model/source.js';
import { eachWay } from '../common/operators/operator.js';
import { operationOf, withoutParentheses, type Branch, type Call, type Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { argumentsOf, functorOf, indicatorOf, operatorOf, partsOf, sectionsOf } from './clauses.js';
import { conjunctsOf, constantFor, isGoal, isIfThen, isPlainGoal, useOf } from './goals.js';

/** Fails every kind of run that loads it: with an error where halting is put off, and else by halting. */
export const FAILING_DIRECTIVE = ':- print_message(error, format("Broken on purpose", [])), halt(1).';

const SYMBOL = /[-+*/\\^<>=~:.?@#&$]/;
const INDEXED = /^(?:nth0|nth1|arg)$/;
/** Their arguments name code or streams, and are no values of the program. */
const LOADING = /^(?:use_module|ensure_loaded|consult|load_files|current_prolog_flag|dynamic)$/;
const READS = /^(?:var|nonvar|ground|debugging|is_list|atom|number|integer|callable)$/;

function branch(node: Node): Branch | undefined {
  if (!isIfThen(node) || !isGoal(node)) return undefined;
  const hasElse = node.role === 'left' && /^[;|]$/.test(operatorOf(node.parent) ?? '');
  const otherwise = hasElse ? node.parent?.field('right') : undefined;
  return { kind: 'if', condition: node.field('left') as Node, then: node.field('right'), otherwise };
}

function call(node: Node): Call | undefined {
  const name = node.is('compound') ? node.field('name') : node.is('atom') ? node : undefined;
  if (!name || useOf(node) === undefined || /^(?:!|true|fail|false|\\\+|not)$/.test(name.text))
    return undefined;
  const args = argumentsOf(node);
  return { callee: args[0]?.text === 'user_error' ? `${name.text}(user_error)` : name.text, name, args };
}

/** A literal that the program works with: no key of a dict, no module, no arity. */
function isValue(node: Node): boolean {
  const { parent, role } = node;
  const isKey = role === 'key' || role === 'tag' || (role === 'left' && operatorOf(parent) === ':');
  const isIndicator = /^\/\/?$/.test(operatorOf(parent) ?? '') && useOf(node) === undefined;
  const isHead = parent?.is('clause') === true || partsOf(node.closest('clause') as Node).head === node;
  return !isKey && !isIndicator && !isHead && useOf(node) !== 'goal';
}

/** A format with fewer places than arguments throws, and so says nothing about the tests. */
function isFormatPart({ parent }: Node): boolean {
  return parent !== undefined && functorOf(parent) === 'format' && /~[^n~N]/.test(parent.text);
}

const sections = new WeakMap<Node, Map<Node, Node>>();

function buildProbe(node: Node): TextEdit | undefined {
  const root = node.is('clause') ? node.parent : undefined;
  if (!root) return undefined;
  const known = sections.get(root) ?? sectionsOf(root);
  sections.set(root, known);
  const end = known.get(node)?.end;
  return end === undefined ? undefined : { span: { start: end, end }, replacement: ` ${FAILING_DIRECTIVE}` };
}

/** Symbols that touch are one atom, and so are words. */
function review(candidate: Candidate, { source }: Node): Candidate {
  const { span, replacement } = candidate;
  const gap = (left: string, right: string): string =>
    (SYMBOL.test(left) && SYMBOL.test(right)) || /\w\w/.test(left + right) ? ' ' : '';
  const before = gap(source.charAt(span.start - 1), replacement.charAt(0));
  const after = gap(replacement.slice(-1), source.charAt(span.end));
  return { ...candidate, replacement: before + replacement + after };
}

export const syntax: Syntax = {
  true: 'true',
  false: 'false',
  not: (goal) => `\\+ (${goal})`,
  swaps: {
    arithmetic: { '//': '*', div: '*', mod: '*', rem: '*', rdiv: '*', '**': '*', '^': '*' },
    boundary: eachWay({ '<': '=<', '@<': '@=<', '@>': '@>=', '#<': '#=<', '#>': '#>=' }),
    comparison: eachWay({
      '>': '=<',
      '=:=': '=\\=',
      '==': '\\==',
      '=@=': '\\=@=',
      '@<': '@>=',
      '@>': '@=<',
      '#=': '#\\=',
      '#<': '#>=',
      '#>': '#=<',
    }),
    bitwise: { ...eachWay({ '/\\': '\\/' }), xor: '/\\', '^': '' },
  },
  callSwaps: {
    min: 'max',
    floor: 'ceiling',
    nth0: 'nth1',
    min_list: 'max_list',
    min_member: 'max_member',
    include: 'exclude',
    var: 'nonvar',
    sort: 'msort',
    asserta: 'assertz',
    upcase_atom: 'downcase_atom',
    string_upper: 'string_lower',
    pairs_keys: 'pairs_values',
  },

  isOffLimits: (node) =>
    node.is('directive', 'test') ||
    (node.is('compound') && LOADING.test(functorOf(node) ?? '') && isGoal(node)),
  isRead: (node) => useOf(node) === 'arithmetic' || READS.test(functorOf(node) ?? ''),
  nameOf: (node) => (node.is('clause') ? indicatorOf(node) : undefined),
  operation(node) {
    if (!node.is('infix')) return undefined;
    const isTest =
      useOf(node) === 'goal' &&
      /^[#@\\]?[<>=]/.test(operatorOf(node) ?? '') &&
      !/^(?:=|>>|<<)$/.test(operatorOf(node) ?? '');
    return isTest || useOf(node) === 'arithmetic' ? operationOf(node) : undefined;
  },
  unary(node) {
    const [operator, operand] = node.is('prefix') && operatorOf(node) === '-' ? node.children : [];
    return operator && operand && (useOf(node) === 'arithmetic' || operand.is('number'))
      ? { operator, operand }
      : undefined;
  },
  branch,
  call,
  statements(node) {
    if (!isGoal(node) || isPlainGoal(node)) return undefined;
    return operatorOf(node) === ','
      ? conjunctsOf(node)
      : node.is('parentheses', 'braces')
        ? node.named
        : undefined;
  },
  truth: (node) =>
    node.is('atom') && /^(?:true|false)$/.test(node.text) && !isGoal(node) && isValue(node)
      ? node.text === 'true'
      : undefined,
  isNumber: (node) => node.is('number') && /^\d+(?:\.\d+)?$/.test(node.text) && isValue(node),
  emptyString(node) {
    const isText = node.is('string') || (node.is('atom') && /^'(?!\$)/.test(node.text) && !isGoal(node));
    return isText && isValue(node) && !isFormatPart(node) ? node.text.charAt(0).repeat(2) : undefined;
  },
  emptyCollection(node) {
    // A list with a tail or with variables takes terms apart as often as it builds them.
    const isData =
      (node.is('list') || node.is('dict')) && argumentsOf(node).length > 0 && !node.field('tail');
    if (!isData || isGoal(node) || isFormatPart(node)) return undefined;
    if (argumentsOf(node).some((each) => each.is('variable')) || operatorOf(node.parent) === '>>')
      return undefined;
    return node.is('list')
      ? { operator: 'array', replacement: '[]' }
      : { operator: 'object', replacement: `${node.field('tag')?.text}{}` };
  },
  index(node) {
    const position = INDEXED.test(functorOf(node) ?? '') && isGoal(node) ? argumentsOf(node)[0] : undefined;
    return position && /^(?:0|[1-9]\d{0,8})$/.test(position.text) ? position : undefined;
  },
  removed: () => undefined,
  emptyBodies(node) {
    const body = node.is('clause') ? partsOf(node).body : undefined;
    if (!body || isPlainGoal(withoutParentheses(body))) return [];
    return [
      { span: body.span, replacement: constantFor(body, true), instead: 'succeeds at once in this clause' },
    ];
  },
  emptyBlock: () => undefined,
  returned: () => undefined,
  // A test that is no condition of `->` is a goal like any other, and is removed as one.
  force: (goal, value) =>
    goal.role === 'left' && isIfThen(goal.parent) && goal.text !== constantFor(goal, value)
      ? constantFor(goal, value)
      : undefined,
  review,
  buildProbe,
};
