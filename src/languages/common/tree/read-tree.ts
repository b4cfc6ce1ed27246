import { loadGrammar } from '../../../system/grammars.js';
import { Node, type Tree } from './node.js';

/**
 * Parses with a tree-sitter grammar. `masked` is a text of the same length to parse in the source's place, in which
 * what the grammar can't read, such as a macro, is blanked out.
 */
export async function readTree(grammar: string, source: string, masked = source): Promise<Tree> {
  const parsed = (await loadGrammar(grammar)).parse(masked);
  const cursor = parsed.walk();
  const root = new Node(source, cursor.nodeType, 0, source.length);
  const tree: Tree = { root, comments: [], faults: root.is('ERROR') ? [root.span] : [] };
  let parent: Node | undefined = cursor.gotoFirstChild() ? root : undefined;
  while (parent) {
    const node: Node = new Node(
      source,
      cursor.nodeType,
      cursor.startIndex,
      cursor.endIndex,
      cursor.nodeIsNamed,
    );
    const isComment = node.isNamed && /^(?:\w+_)?comment$|^pod$/.test(node.type);
    if (isComment) tree.comments.push(node.span);
    else parent.add(node, cursor.currentFieldName ?? undefined);
    if (node.is('ERROR')) tree.faults.push(node.span);
    // A token that the parser had to invent may have given its neighbours a false shape.
    else if (cursor.nodeIsMissing) tree.faults.push(parent === root ? node.span : parent.span);

    if (!isComment && cursor.gotoFirstChild()) {
      parent = node;
      continue;
    }
    while (parent && !cursor.gotoNextSibling()) {
      cursor.gotoParent();
      parent = parent.parent;
    }
  }
  cursor.delete();
  parsed.delete();
  return tree;
}
