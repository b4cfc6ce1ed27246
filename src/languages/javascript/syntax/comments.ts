import { contains, LineIndex, type SourceFile } from '../../../model/source.js';
import { parseProgram } from './parse.js';
import { readComponent } from './script-blocks.js';
import { is, pathAround } from './walk.js';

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
