/** Offsets into a text, in UTF-16 units. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Both count from 1; columns count UTF-16 units. Only `\n` ends a line, as in git. */
export interface Position {
  line: number;
  column: number;
}

export interface Location {
  start: Position;
  end: Position;
}

/** How a file was stored, so that an edited copy can be stored the same way. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be' | 'latin1';

export interface SourceFile {
  /** From the repository's root, with `/`. */
  path: string;
  /** Without a byte-order mark. */
  text: string;
  encoding: Encoding;
}

export interface TextEdit {
  span: Span;
  replacement: string;
}

export function applyEdit(text: string, { span, replacement }: TextEdit): string {
  return text.slice(0, span.start) + replacement + text.slice(span.end);
}

export const insertion = (at: number, replacement: string): TextEdit => ({
  span: { start: at, end: at },
  replacement,
});

/** The file as the edit leaves it. */
export const withEdit = (file: SourceFile, edit: TextEdit): SourceFile => ({
  ...file,
  text: applyEdit(file.text, edit),
});

/** The edits don't overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, unordered: readonly TextEdit[]): string {
  const edits = unordered.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  const pieces = edits.map(
    ({ span, replacement }, at) => text.slice(edits[at - 1]?.span.end, span.start) + replacement,
  );
  return pieces.join('') + text.slice(edits.at(-1)?.span.end);
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

/** Many findings in a row ask about one text. */
let latest = { text: '', starts: [0] };

function lineStartsOf(text: string): readonly number[] {
  if (text === latest.text) return latest.starts;
  const starts = [0];
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  latest = { text, starts };
  return starts;
}

/** Converts between offsets and positions in one text. */
export class LineIndex {
  private readonly starts: readonly number[];

  constructor(private readonly text: string) {
    this.starts = lineStartsOf(text);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  position(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.lineStart(middle + 1) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStart(low + 1) + 1 };
  }

  location({ start, end }: Span): Location {
    return { start: this.position(start), end: this.position(end) };
  }

  span({ start, end }: Location): Span {
    return { start: this.offset(start), end: this.offset(end) };
  }

  offset({ line, column }: Position): number {
    return this.lineStart(line) + column - 1;
  }

  lineStart(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** The line's text, without its ending. */
  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineStart(line + 1)).replace(/\r?\n$/, '');
  }
}
