import type { SourceFile } from '../../model/source.js';
import type { Node, Tree } from '../common/tree/node.js';
import { readTree } from '../common/tree/read-tree.js';

/** The standard macros whose arguments are plain expressions. */
const TRANSPARENT = /^(?:\w+::)?(?:vec|format|print|println|write|writeln)$/;
const DEEPEST_NESTING = 3;

/** The grammar reads a macro's arguments as bare tokens, so the known ones are disguised as calls. */
export async function readRust({ text }: SourceFile): Promise<Tree> {
  let tree = await readTree('rust', text);
  const masked = text.split('');
  for (let depth = 0; depth < DEEPEST_NESTING; depth++) {
    const macros = tree.root.subtree().filter(isTransparent);
    if (macros.length === 0) break;
    for (const macro of macros) disguise(macro, masked);
    const deeper = await readTree('rust', text, masked.join(''));
    if (deeper.faults.length > tree.faults.length) break;
    tree = deeper;
  }
  return tree;
}

const isTransparent = (node: Node): boolean =>
  node.is('macro_invocation') &&
  TRANSPARENT.test(node.field('macro')?.text ?? '') &&
  /^[\w:]+![([]/.test(node.text);

function disguise(macro: Node, masked: string[]): void {
  const tokens = macro.child('token_tree');
  if (!tokens) return;
  masked[tokens.start - 1] = '_';
  masked[tokens.start] = '(';
  masked[tokens.end - 1] = ')';
  for (const { type, start } of tokens.children) if (type === ';') masked[start] = ',';
}

/** Its last word with the `!`, whether or not it was disguised. */
export function macroNameOf(node: Node | undefined): string | undefined {
  const name = node?.is('macro_invocation')
    ? `${node.field('macro')?.text}!`
    : node?.is('call_expression')
      ? node.field('function')?.text
      : undefined;
  return name?.endsWith('!') ? name.split('::').at(-1) : undefined;
}

/** The place of an argument of a disguised macro, and that macro. */
export function macroArgument(node: Node): { macro: string; at: number; count: number } | undefined {
  const macro = node.parent?.is('arguments') ? macroNameOf(node.parent.parent) : undefined;
  const all = macro === undefined ? [] : (node.parent?.named ?? []);
  return macro === undefined ? undefined : { macro, at: all.indexOf(node), count: all.length };
}
