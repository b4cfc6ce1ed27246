import type { Opened } from '../../runtime/vitest/protocol.js';

/** A plain run of these files in place of the script's own choice; with none, of that choice. */
export function plainWords(
  { filter, options }: Pick<Opened, 'filter' | 'options'>,
  paths: readonly string[],
): string[] {
  // Vitest refuses an option that is given twice.
  const bail = options.some((word) => /^--bail(=|$)/.test(word)) ? [] : ['--bail=1'];
  const chosen = paths.length > 0 ? paths : filter;
  return ['vitest', 'run', ...chosen, '--coverage.enabled=false', ...bail, ...options];
}
