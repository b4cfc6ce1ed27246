import { LineIndex, type SourceFile } from '../../../model/source.js';
import { parseProgram } from './parse.js';
import { is, pathAround } from './walk.js';

/** The text as a comment that can stand alone on the line above the offset. */
export function comment(text: string, file: SourceFile, offset: number): string {
  const lines = new LineIndex(file.text);
  const start = lines.lineStart(lines.position(offset).line);
  const lineBreak = pathAround(parseProgram(file).root, { start: Math.max(0, start - 1), end: start });
  const flat = text.replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ');
  return is(lineBreak, 'JSXText') ? `{/* ${flat.replaceAll('*/', '* /')} */}` : `// ${flat}`;
}
