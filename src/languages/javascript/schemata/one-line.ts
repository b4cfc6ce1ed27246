import type { Expression, Program } from '@babel/types';
import type { TextEdit } from '../../../model/source.js';
import type { Fragment } from '../syntax/parse.js';
import { is, spanOf, textOf, walk, type Path } from '../syntax/walk.js';
import { lacksSemicolon } from './semicolons.js';

const LINE_BREAK = /\r\n?|\n/g;

/** The same code without comments or line breaks, so that a copy of it moves no line of the original. */
export function oneLine({ root, comments }: Fragment<Expression | Program>): string {
  const { source } = root;
  if (comments.length === 0 && !/[\r\n]/.test(source)) return source;
  const edits: TextEdit[] = comments.map((comment) => ({ span: spanOf(comment), replacement: ' ' }));
  walk(root, (path) => {
    const span = spanOf(path.node);
    const literal = literalOnOneLine(path);
    if (literal !== undefined) edits.push({ span, replacement: literal });
    if (lacksSemicolon(path)) edits.push({ span: { start: span.end, end: span.end }, replacement: ';' });
  });
  edits.sort((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);

  const between = (start: number, end?: number): string =>
    source.slice(start, end).replace(/[\r\n]\s*/g, ' ');
  let text = '';
  let done = 0;
  for (const { span, replacement } of edits) {
    text += between(done, span.start) + replacement;
    done = span.end;
  }
  return text + between(done);
}

function literalOnOneLine(path: Path): string | undefined {
  if (!is(path, 'TemplateElement', 'StringLiteral', 'DirectiveLiteral', 'JSXText')) return undefined;
  const text = textOf(path);
  if (is(path, 'JSXText')) return jsxTextOnOneLine(text);
  // A tag can read the raw text, and an attribute has no escapes: their line breaks have to stay.
  if (is(path.parent?.parent, 'TaggedTemplateExpression') || is(path.parent, 'JSXAttribute')) return text;
  return text
    .replace(/\\(?:\r\n|[^])/g, (escape) => (/[\r\n]/.test(escape) ? '' : escape))
    .replace(LINE_BREAK, '\\n');
}

/** JSX drops the white space around a line break, and joins what is left with spaces. */
function jsxTextOnOneLine(text: string): string {
  const lines = text.split(LINE_BREAK);
  return lines
    .map((line, index) => (index > 0 ? line.replace(/^[ \t]+/, '') : line))
    .map((line, index) => (index < lines.length - 1 ? line.replace(/[ \t]+$/, '') : line))
    .filter((line) => line !== '')
    .join(' ');
}
