import type { Span } from '../../../../model/source.js';

/** In the folder that the process is given. */
export const POLISH_FILES = { request: 'request.json', answer: 'answer.json' };

export interface FileToPolish {
  /** Absolute, and need not exist. */
  path: string;
  /** The file whose style it has. */
  model: string;
  /** With all new tests. */
  text: string;
  /** `depth` is the number of blocks around the test, for which its lines are not indented. */
  tests: { lines: string[]; depth: number; span: Span }[];
}

/** One for each test, in their order. */
export interface PolishedTest {
  lines?: string[];
  complaint?: string;
}
