import { applyEdit, type Span, type TextEdit } from '../../../model/source.js';
import type { Path } from '../syntax/walk.js';

/** What goes around a piece of the original to give it a switch. */
export interface Placement {
  /** Of two around the same span, the later in `LAYERS` goes outside. */
  layer: (typeof LAYERS)[number];
  span: Span;
  before: string;
  after: string;
  /** The node that it is at, whose statement may need a semicolon now. */
  host: Path;
}

export const LAYERS = [
  'watcher',
  'expression',
  'item',
  'statement',
  'statements',
  'loop',
  'insertion',
] as const;

/** One mutant's edit, and the call that asks whether it is on. */
export interface Request extends TextEdit {
  isOn: string;
}

/** The text of the span, with the edit made. */
export const editedText = (source: string, within: Span, { span, replacement }: TextEdit): string =>
  applyEdit(source.slice(within.start, within.end), {
    span: { start: span.start - within.start, end: span.end - within.start },
    replacement,
  });
