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
export declare function applyEdit(text: string, { span, replacement }: TextEdit): string;
export declare const insertion: (at: number, replacement: string) => TextEdit;
/** The file as the edit leaves it. */
export declare const withEdit: (file: SourceFile, edit: TextEdit) => SourceFile;
/** The edits don't overlap. Insertions at one offset keep their order. */
export declare function applyEdits(text: string, unordered: readonly TextEdit[]): string;
export declare const contains: (outer: Span, inner: Span) => boolean;
export declare const overlaps: (a: Span, b: Span) => boolean;
/** Converts between offsets and positions in one text. */
export declare class LineIndex {
    private readonly text;
    private readonly starts;
    constructor(text: string);
    get lineCount(): number;
    position(offset: number): Position;
    location({ start, end }: Span): Location;
    span({ start, end }: Location): Span;
    offset({ line, column }: Position): number;
    lineStart(line: number): number;
    /** The line's text, without its ending. */
    lineText(line: number): string;
}
