// docs/limits.md states each of these.

const MEGABYTE = 2 ** 20;

/** Above the largest sources that people keep, such as SQLite's amalgamation. */
export const LARGEST_SOURCE = 10 * MEGABYTE;

/** Node can hold no text much longer. */
export const LARGEST_REPORT = 400 * MEGABYTE;

export const LARGEST_CONFIG = MEGABYTE;

/** Of a syntax tree. A chain of `else if` or `+` is as deep as it is long. */
const DEEPEST_NESTING = 2000;

export const TOO_DEEP = 'It is nested too deeply to parse.';

export const MOST_MUTANTS = 200_000;

export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;

/** Work on a node grows with its depth, so the deepest trees would take minutes. */
export function requireShallow<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): void {
  let level = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST_NESTING) throw new SyntaxError(TOO_DEEP);
    level = level.flatMap(childrenOf);
  }
}
