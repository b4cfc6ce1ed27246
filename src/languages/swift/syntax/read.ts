import type { SourceFile } from '../../../model/source.js';
import type { Node, Tree } from '../../common/tree/node.js';
import { readTree } from '../../common/tree/read-tree.js';
import { withoutDirectives } from './directives.js';
import { nodeOf, regroup } from './regroup.js';

const CONDITIONAL = ['if_statement', 'guard_statement', 'while_statement', 'repeat_while_statement'];
const WITH_BLOCKS = [
  ...CONDITIONAL,
  'for_statement',
  'do_statement',
  'catch_block',
  'didset_clause',
  'willset_clause',
];

/** The grammar's tree, with nodes for what it leaves flat: `block` and `clauses`. */
export async function read({ text }: SourceFile): Promise<Tree> {
  // The grammar fails on some `a as? B ?? c`. Operators are told by their own text, so any other will do in its place.
  const tree = await readTree('swift', text, withoutDirectives(text).replace(/(?<=\s)\?\?(?=\s)/g, '||'));
  regroup(tree.root);
  for (const node of tree.root.subtree()) {
    if (node.is(...WITH_BLOCKS)) gatherBlocks(node);
    if (node.is(...CONDITIONAL)) gatherClauses(node);
  }
  return tree;
}

function gather(parent: Node, from: number, to: number, type: string): void {
  const node = nodeOf(type, parent.children.slice(from, to));
  node.parent = parent;
  parent.children.splice(from, to - from, node);
}

function gatherBlocks(node: Node): void {
  const indexOf = (token: string): number => node.children.findIndex((each) => each.is(token));
  while (indexOf('{') !== -1 && indexOf('{') < indexOf('}'))
    gather(node, indexOf('{'), indexOf('}') + 1, 'block');
}

function gatherClauses(node: Node): void {
  const { children } = node;
  const from = children.findIndex((each) => each.is('if', 'guard', 'while')) + 1;
  const end = children.findIndex((each, at) => at >= from && each.is('block', 'else'));
  const to = end === -1 ? children.length : end;
  if (from > 0 && from < to) gather(node, from, to, 'clauses');
}
