import { contains, LineIndex, type SourceFile, type Span } from '../../../model/source.js';
import { parseProgram } from './parse.js';
import { readComponent } from './script-blocks.js';
import { childrenOf, is, pathAround, spanOf, textOf, upFrom, type Path } from './walk.js';

/** The text as a comment that can stand alone on the line above the offset. */
export function comment(text: string, file: SourceFile, offset: number): string {
  const lines = new LineIndex(file.text);
  const start = lines.lineStart(lines.position(offset).line);
  const lineBreak = pathAround(parseProgram(file).root, { start: Math.max(0, start - 1), end: start });
  const flat = text.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ');
  // Above code that shares a line with its `<script>` tag there is only markup.
  if (readComponent(file)?.blocks.every(({ content }) => !contains(content, { start, end: start })))
    return `<!-- ${flat.replaceAll('-->', '-- >')} -->`;
  return is(lineBreak, 'JSXText') ? `{/* ${flat.replaceAll('*/', '* /')} */}` : `// ${flat}`;
}

/** The first node after the comment, in whatever holds the comment. */
export function codeAfter(root: Path, comment: Span): Span | undefined {
  for (const holder of upFrom(pathAround(root, comment))) {
    const next = childrenOf(holder).find(
      (child) => spanOf(child.node).start >= comment.end && textOf(child).trim() !== '',
    );
    if (next) return spanOf(next.node);
    // Among JSX children, a comment has braces of its own.
    if (!is(holder, 'JSXEmptyExpression', 'JSXExpressionContainer')) break;
  }
  return undefined;
}
