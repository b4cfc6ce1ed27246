import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import { CODE_SPAN } from '../printable.js';

export type Colours = ReturnType<typeof picocolors.createColors>;

export interface TerminalOptions {
  colour: boolean;
  /** Where sentences wrap. They don't, if it is absent. */
  columns?: number;
  /** How a path from the repository's root is shown. */
  showPath?: (path: string) => string;
}

const WIDEST = 110;

/** Control characters, and those that reorder the text around them. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** One line of the user's text, which neither a terminal nor a workflow's log will obey. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, '\ufffd').replace(/(?<=^\s*:)(?=:)|(?<=##)(?=\[)/g, '\u200b');

export const printableLines = (text: string): string[] => text.trimEnd().split(/\r?\n/).map(printable);

export const widthOf = (text: string): number => [...stripVTControlCharacters(text)].length;

export const indent = (lines: string[], prefix = '  '): string[] =>
  lines.map((line) => (line === '' ? line : prefix + line));

/** Joins the blocks that have lines, with an empty line between them. */
export const blocks = (...all: string[][]): string[] =>
  all.filter((block) => block.length > 0).flatMap((block, at) => (at === 0 ? block : ['', ...block]));

export const toText = (lines: string[]): string => lines.map((line) => `${line}\n`).join('');

export class Style {
  readonly paint: Colours;

  constructor(private readonly options: TerminalOptions) {
    this.paint = picocolors.createColors(options.colour);
  }

  path(path: string): string {
    return printable(this.options.showPath?.(path) ?? path);
  }

  /** Plain text with code spans, wrapped to leave room for a margin. A span is never split. */
  prose(text: string, margin = 0): string[] {
    const room = (this.options.columns ? Math.min(this.options.columns, WIDEST) : Infinity) - margin;
    const lines: string[] = [];
    for (const word of this.words(text)) {
      const last = lines.at(-1);
      if (last === undefined || widthOf(last) + widthOf(word) >= room) lines.push(word);
      else lines[lines.length - 1] = `${last} ${word}`;
    }
    return lines;
  }

  /** Prose that hangs from a mark, such as a bullet. */
  item(mark: string, text: string, margin = 0): string[] {
    const hang = widthOf(mark) + 1;
    return this.prose(text, margin + hang).map(
      (line, at) => (at === 0 ? `${mark} ` : ' '.repeat(hang)) + line,
    );
  }

  private words(text: string): string[] {
    // The text has no NUL once it is printable, so that can stand for the spaces inside a span.
    return printable(text.trim().replace(/\s*\n\s*/g, ' '))
      .replace(CODE_SPAN, (span, _, inner: string) =>
        (this.options.colour && inner.trim() ? this.paint.cyan(inner.trim()) : span).replaceAll(' ', '\0'),
      )
      .split(' ')
      .map((word) => (word.startsWith('::') ? printable(word.slice(0, 2)) + word.slice(2) : word))
      .map((word) => word.replaceAll('\0', ' '));
  }
}
