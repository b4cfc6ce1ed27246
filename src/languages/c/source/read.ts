import { posix } from 'node:path';
import { applyEdit, type SourceFile, type Span } from '../../../model/source.js';
import type { Node, Tree } from '../../common/tree/node.js';
import { readTree } from '../../common/tree/read-tree.js';
import { findMacros } from './macros.js';
import { blank, preprocess, unreadableParts, withBlanks } from './preprocessor.js';

export const DIALECTS: Record<string, string> = {
  '.c': 'c',
  '.h': 'c',
  ...Object.fromEntries(
    ['.cc', '.cpp', '.cxx', '.c++', '.hh', '.hpp', '.hxx', '.h++', '.inl', '.ipp', '.tpp'].map((each) => [
      each,
      'cpp',
    ]),
  ),
};

const ONLY_CPP =
  /\w::[\w~]|\btemplate\s*<|\b(?:class|namespace)\s+\w[\w\s]*[{:]|\b(?:public|private)\s*:|\b(?:constexpr|noexcept|nullptr|static_cast)\b|\(\s*const\s+\w+\s*&/;

export function grammarOf({ path, text }: SourceFile): string {
  const extension = posix.extname(path);
  return extension === '.h' && ONLY_CPP.test(preprocess(text).code) ? 'cpp' : (DIALECTS[extension] ?? 'c');
}

const cppRoots = new WeakSet<Node>();

export const rootOf = (node: Node): Node => node.ancestors().at(-1) ?? node;
export const isCpp = (node: Node): boolean => cppRoots.has(rootOf(node));

const lostIn = ({ faults }: Tree): number => faults.reduce((sum, { start, end }) => sum + end - start + 1, 0);

/** Parses the file without its directives, and without the macros that the grammar would stumble over. */
export async function readSource(file: SourceFile): Promise<Tree> {
  const { text } = file;
  const grammar = grammarOf(file);
  const preprocessed = preprocess(text);
  const parts = unreadableParts(preprocessed);
  const plain = withBlanks(text, parts);
  const { decorations, loops } = findMacros(withBlanks(preprocessed.code, parts));
  const masked = loops.reduce(
    (result, span) =>
      applyEdit(result, { span, replacement: `for(;;${blank(text.slice(span.start + 6, span.end - 1))})` }),
    withBlanks(plain, decorations),
  );
  let tree = await readTree(grammar, text, masked);
  if (tree.faults.length > 0 && masked !== plain) {
    const other = await readTree(grammar, text, plain);
    if (lostIn(other) < lostIn(tree)) tree = other;
  }
  if (grammar === 'cpp') cppRoots.add(tree.root);
  return { ...tree, faults: tree.faults.filter((fault) => costsMutants(fault, tree.root)) };
}

/** A prototype or a field has none, whether or not it is read. */
function costsMutants(fault: Span, root: Node): boolean {
  const node = root.around(fault);
  const isInCode = [node, ...node.ancestors()].some((each) =>
    each.is('function_definition', 'init_declarator', 'compound_statement'),
  );
  return isInCode || /[{=]/.test(root.source.slice(fault.start, fault.end));
}
