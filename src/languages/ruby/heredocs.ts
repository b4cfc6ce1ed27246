import type { Candidate } from '../../model/mutant.js';
import { contains, type Span } from '../../model/source.js';
import type { Node } from '../common/tree/node.js';

interface Heredoc {
  opener: Node;
  /** From the end of the line above it to the end of its closing word. */
  body: Span;
}

const known = new WeakMap<Node, Heredoc[]>();

function heredocsAround(node: Node): Heredoc[] {
  const root = node.ancestors().at(-1) ?? node;
  const found = known.get(root) ?? pairUp(root);
  known.set(root, found);
  return found;
}

function pairUp(root: Node): Heredoc[] {
  const { source } = root;
  const nodes = source.includes('<<') ? root.subtree() : [];
  const open: Node[] = [];
  return nodes.flatMap((node) => {
    if (node.is('heredoc_beginning')) open.push(node);
    if (!node.is('heredoc_body')) return [];
    const word = node.child('heredoc_end')?.text.trim() ?? '';
    const at = open.findIndex(({ text }) => text.replace(/^<<[~-]?['"`]?|['"`]$/g, '') === word);
    const [opener] = open.splice(Math.max(at, 0), 1);
    const lineEnd = source.indexOf('\n', node.start);
    const start = source[lineEnd - 1] === '\r' ? lineEnd - 1 : lineEnd;
    return opener ? [{ opener, body: { start, end: node.end } }] : [];
  });
}

/** An edit that takes a heredoc's opener away must take its body too, which lies on later lines. */
export function withWholeHeredocs(candidate: Candidate, node: Node): Candidate | undefined {
  const { span, replacement } = candidate;
  const { source } = node;
  const orphans: Span[] = [];
  for (const { opener, body } of heredocsAround(node)) {
    const losesOpener = contains(span, opener) && !replacement.includes(opener.text);
    const losesBody = contains(span, body) && !replacement.includes(source.slice(body.start, body.end));
    if (losesBody && !losesOpener) return undefined;
    if (losesOpener && !losesBody) orphans.push(body);
  }
  if (orphans.length === 0) return candidate;
  let [text, end] = [replacement, span.end];
  for (const body of orphans) [text, end] = [text + source.slice(end, body.start), body.end];
  const whole = { start: span.start, end };
  return { ...candidate, span: whole, replacement: text, ...(candidate.anchorEnd && { anchorEnd: end }) };
}
