import type { Node } from '../common/tree/node.js';
import { argumentsOf, functorOf, operatorOf, partsOf } from './clauses.js';

/** `grammar` is a goal in a DCG rule, outside its braces. All else is data. */
export type Use = 'goal' | 'grammar' | 'arithmetic';

const CONNECTIVES = [',', ';', '|', '->', '*->', '\\+'];
const EVALUATING = /^(?:#?(?:<|>|=<|>=)|=:=|=\\=|#=|#\\=)$/;
/** Which arguments of the built-in predicates are goals. */
const GOAL_ARGUMENTS = new Map<string, number[]>([
  ...['\\+', 'not', 'once', 'ignore', 'call'].map((name): [string, number[]] => [`${name}/1`, [0]]),
  ...[
    'findall/3',
    'findall/4',
    'bagof/3',
    'setof/3',
    'aggregate_all/3',
    'aggregate/3',
    'limit/2',
    'order_by/2',
    'distinct/2',
    'freeze/2',
    'when/2',
    'with_mutex/2',
    'with_output_to/2',
    'call_with_time_limit/2',
  ].map((name): [string, number[]] => [name, [1]]),
  ...['forall/2', 'foreach/2', 'call_cleanup/2'].map((name): [string, number[]] => [name, [0, 1]]),
  ['catch/3', [0, 2]],
  ['catch_with_backtrace/3', [0, 2]],
  ['setup_call_cleanup/3', [0, 1, 2]],
]);

const uses = new WeakMap<Node, Map<Node, Use>>();

/** What a term is there for. Only its place tells: `A + B` is a sum after `is`, and elsewhere a pair. */
export function useOf(node: Node): Use | undefined {
  const clause = node.closest('clause');
  if (!clause) return undefined;
  const known = uses.get(clause) ?? usesIn(clause);
  uses.set(clause, known);
  return known.get(node);
}

function usesIn(clause: Node): Map<Node, Use> {
  const { head, neck, body } = partsOf(clause);
  const found = new Map<Node, Use>();
  const guard = neck === '=>' && operatorOf(head) === ',' ? head.field('right') : undefined;
  if (guard) found.set(guard, 'goal');
  if (body) found.set(body, neck === '-->' ? 'grammar' : 'goal');
  for (const [node, use] of found) for (const [part, own] of partsWithUse(node, use)) found.set(part, own);
  return found;
}

function partsWithUse(node: Node, use: Use): [Node, Use][] {
  const all = (parts: (Node | undefined)[], own: Use): [Node, Use][] =>
    parts.flatMap((part) => (part ? [[part, own] as [Node, Use]] : []));
  const operator = operatorOf(node) ?? '';
  if (use === 'arithmetic')
    return node.is('infix', 'prefix', 'compound', 'parentheses') ? all(node.named, use) : [];
  if (isControl(node)) return all(node.named, node.is('braces') ? 'goal' : use);
  if (use === 'grammar') return [];
  if (operator === 'is') return all([node.field('right')], 'arithmetic');
  if (EVALUATING.test(operator)) return all(node.named, 'arithmetic');
  if (operator === '^') return all([node.field('right')], use);
  const args = argumentsOf(node);
  const positions = GOAL_ARGUMENTS.get(`${functorOf(node)}/${args.length}`) ?? [];
  // In a lambda that `maplist` or the like is given, all after `>>` is a goal.
  const lambdas = args.filter((each) => operatorOf(each) === '>>').map((each) => each.field('right'));
  return all([...positions.map((at) => args[at]), ...lambdas], use);
}

/** Whether it only joins other goals. In a grammar rule, braces do so too. */
const isControl = (node: Node): boolean =>
  node.is('parentheses') ||
  CONNECTIVES.includes(operatorOf(node) ?? '') ||
  (node.is('braces') && partsOf(node.closest('clause') as Node).neck === '-->');

export const isGoal = (node: Node): boolean => useOf(node) === 'goal' || useOf(node) === 'grammar';

/** A goal that does something itself. A negation counts as one. */
export const isPlainGoal = (node: Node): boolean =>
  isGoal(node) && operatorOf(node) !== '^' && (!isControl(node) || operatorOf(node) === '\\+');

/** The goals that commas join. */
export function conjunctsOf(node: Node): Node[] {
  const found: Node[] = [];
  let rest = node;
  for (; operatorOf(rest) === ','; rest = rest.field('right') as Node) found.push(rest.field('left') as Node);
  return [...found, rest];
}

export const isIfThen = (node?: Node): boolean => /^\*?->$/.test(operatorOf(node) ?? '');

/** The goal that does nothing, or the one that fails, as it is written in the node's place. */
export function constantFor(node: Node, succeeds: boolean): string {
  if (useOf(node) === 'grammar') return succeeds ? '[]' : '{fail}';
  return succeeds ? 'true' : 'fail';
}

export const doesNothing = ({ text }: Node): boolean =>
  /^(?:true|\[\s*\]|""|\{\s*(?:true\s*)?\})$/.test(text);
