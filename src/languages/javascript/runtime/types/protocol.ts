import type { TextEdit } from '../../../../model/source.js';

export interface TypeCheck {
  /** Absolute. */
  path: string;
  text: string;
  edits: (TextEdit & { id: string })[];
}

/** A line of output for each edit that the compiler rejects. */
export type Rejection = [id: string, message: string];
