import type { Comment } from '../../model/language.js';
import type { LineIndex, Span } from '../../model/source.js';
import type { Marked, MutatorSpec } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';

const PRAGMA = /\bpragma:.*\bno mutate\b(?:[: ]+(block|start|end)\b)?/;

const indentOf = (line: string): number => line.search(/\S/);

/** The statement or clause whose header the comment ends; or, if it stands alone, the rest of its block. */
function blockAt({ root }: Tree, comment: Span, lines: LineIndex): Span | undefined {
  const { line, column } = lines.position(comment.start);
  const isAlone = indentOf(lines.lineText(line)) === column - 1;
  if (isAlone) {
    const next = root
      .subtree()
      .find(({ start, parent }) => start >= comment.end && parent?.is('block', 'module'));
    const isSibling = next && lines.position(next.start).column >= column;
    return isSibling ? { start: next.start, end: next.parent?.end ?? next.end } : undefined;
  }
  const colon = root.source.slice(0, comment.start).trimEnd().length - 1;
  const owner = root.around({ start: colon, end: colon + 1 }).parent;
  const body = owner?.child('block');
  return owner && body && { start: owner.start, end: body.end };
}

/** The comment's line, and all of a simple statement that ends there. */
function lineAt({ root }: Tree, comment: Span, lines: LineIndex): Span {
  const start = lines.lineStart(lines.position(comment.start).line);
  const end = root.source.slice(0, comment.start).trimEnd().length;
  const last = root.around({ start: end - 1, end });
  const statement = [last, ...last.ancestors()].find(({ parent }) => parent?.is('block', 'module'));
  const isOwn = end > start && statement && (statement.end === end || last.parent?.child('block'));
  return {
    start: isOwn ? Math.min(start, (statement.end === end ? statement : (last.parent ?? last)).start) : start,
    end: comment.end,
  };
}

function read(tree: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] {
  const spans: Span[] = [];
  let opened: number | undefined;
  for (const { span, text } of comments) {
    const [pragma, form] = PRAGMA.exec(text) ?? [];
    if (pragma === undefined) continue;
    if (form === 'start') opened ??= span.start;
    else if (form === 'end') {
      if (opened !== undefined) spans.push({ start: opened, end: span.end });
      opened = undefined;
    } else
      spans.push((form === 'block' ? blockAt(tree, span, lines) : undefined) ?? lineAt(tree, span, lines));
  }
  return spans.map((span) => ({ span, reason: 'Marked with `# pragma: no mutate`.' }));
}

/** mutmut's comments, of which Cosmic Ray knows the plain one too. */
export const markers: MutatorSpec['markers'] = { pattern: PRAGMA, read };
