import { LineIndex, type Position, type Span } from '../../model/source.js';
import { differsAt, Misfit } from './misfit.js';
import { languageOf, mask } from './mask.js';
import { outline, type Definition } from './outline.js';

/** A text in any language, with as much of its structure as can be told without a parser. */
export class Source {
  readonly lines: LineIndex;
  readonly language: string;
  private masked?: string;
  private outlined?: Definition[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.lines = new LineIndex(text);
    this.language = languageOf(path);
  }

  /** The text with its strings and comments masked. */
  get code(): string {
    return (this.masked ??= mask(this.text, this.language));
  }

  get definitions(): Definition[] {
    return (this.outlined ??= outline(this.code, this.language));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  codeIn({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  lineAt(offset: number): number {
    return this.lines.position(offset).line;
  }

  definitionAt(offset: number): Definition | undefined {
    return this.definitions.findLast(({ start, end }) => start <= offset && offset < end);
  }

  /** Without the blanks and comments at its ends. */
  trim(span: Span): Span {
    const code = this.codeIn(span);
    const start = span.end - code.trimStart().length;
    return { start, end: start + code.trim().length };
  }

  /** The code on a line; empty if there is none. */
  codeOn(line: number): Span {
    return this.trim({ start: this.lines.lineStart(line), end: this.lines.lineStart(line + 1) });
  }

  /** The code on a line on which a tool has a mutant. */
  mutatedLine(line: number): Span {
    const span = this.codeOn(line);
    if (line < 1 || span.start === span.end) throw new Misfit(`there is no code on line ${line}`);
    return span;
  }

  /** For tools whose columns count code points, from 1. */
  offsetOf({ line, column }: Position): number {
    const characters = [...this.lines.lineText(line)];
    if (line < 1 || line > this.lines.lineCount || column > characters.length + 1) throw differsAt(line);
    return this.lines.lineStart(line) + characters.slice(0, Math.max(0, column - 1)).join('').length;
  }

  /** Another machine's text, with this one's line endings. */
  withLineEndings(text: string): string {
    const isCrlf = this.text.charAt(this.lines.lineStart(2) - 2) === '\r';
    return text.replace(/\r?\n/g, isCrlf ? '\r\n' : '\n');
  }

  /** Whether a tool saw this on the line. Git may change its ending, and a wrong encoding its letters. */
  hasLine(line: number, seen: string): boolean {
    const [mine, theirs] = [this.lines.lineText(line), seen];
    const plain = (text: string): string => text.replace(/[^\t -~]/g, '').trimEnd();
    if (mine.trimEnd() === theirs.replace(/^\uFEFF/, '').trimEnd()) return true;
    return theirs.includes('\uFFFD') && plain(mine) === plain(theirs);
  }

  /** Throws unless the tool saw this text. */
  expect(seen: string): void {
    if (seen === this.text) return;
    const lines = seen.split('\n');
    for (let line = 1; line <= Math.max(lines.length, this.lines.lineCount); line++) {
      if (!this.hasLine(line, lines[line - 1] ?? '')) throw differsAt(line);
    }
  }
}
