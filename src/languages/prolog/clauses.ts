import { withoutParentheses } from '../common/syntax.js';
import { groupBy } from '../../system/group-by.js';
import type { Node } from '../common/tree/node.js';

const NECKS = [':-', '-->', '=>'];

export const operatorOf = (node?: Node): string | undefined => node?.field('operator')?.type;

export const argumentsOf = (node: Node): Node[] => node.fields('argument');

export const functorOf = (node: Node): string | undefined =>
  node.is('atom') ? node.text : node.is('compound') ? node.field('name')?.text : undefined;

export interface Clause {
  /** With its module, its guard or its pushback, if it has one. */
  head: Node;
  neck?: string;
  body?: Node;
}

export function partsOf(clause: Node): Clause {
  const term = withoutParentheses(clause.children[0] as Node);
  const neck = operatorOf(term) ?? '';
  if (!term.is('infix') || !NECKS.includes(neck)) return { head: term };
  return { head: term.field('left') as Node, neck, body: term.field('right') };
}

/** `name/arity`, or `name//arity` for a grammar rule. */
export function indicatorOf(clause: Node): string {
  const { head: whole, neck } = partsOf(clause);
  let head = withoutParentheses(whole);
  if (operatorOf(head) === ',') head = head.field('left') as Node;
  const module = operatorOf(head) === ':' ? `${head.field('left')?.text}:` : '';
  if (module) head = head.field('right') as Node;
  const arity = operatorOf(head) === undefined ? argumentsOf(head).length : head.named.length;
  return `${module}${functorOf(head) ?? operatorOf(head) ?? head.text}${neck === '-->' ? '//' : '/'}${arity}`;
}

const predicates = new WeakMap<Node, Map<string, Node[]>>();

/** All clauses of its predicate in the file, itself too. */
export function siblingsOf(clause: Node): Node[] {
  const root = clause.parent as Node;
  const all =
    predicates.get(root) ??
    groupBy(
      root.children.filter((each) => each.is('clause')),
      indicatorOf,
    );
  predicates.set(root, all);
  return all.get(indicatorOf(clause)) ?? [];
}

/** Whether a directive of the file lets the program add or take away clauses of this one's predicate. */
export function isDynamic(clause: Node): boolean {
  const indicator = indicatorOf(clause);
  return (clause.parent?.children ?? []).some(
    (each) =>
      each.is('directive') &&
      /^:-\s*(?:dynamic|thread_local)\b/.test(each.text) &&
      each.subtree().some(({ text }) => text.replace(/\s/g, '') === indicator),
  );
}

/** For each clause between `:- if` and `:- endif`, the directive that opens its section. */
export function sectionsOf(root: Node): Map<Node, Node> {
  const sections = new Map<Node, Node>();
  const open: Node[] = [];
  for (const node of root.children) {
    const word = node.is('directive') ? /^:-\s*(if|elif|else|endif)\b/.exec(node.text)?.[1] : undefined;
    if (word !== undefined && word !== 'if') open.pop();
    if (word !== undefined && word !== 'endif') open.push(node);
    const opening = open.at(-1);
    if (opening && node.is('clause')) sections.set(node, opening);
  }
  return sections;
}
