import type { LineCoverage } from '../../model/harness.js';
import type { Mutant } from '../../model/mutant.js';
import { LineIndex, type SourceFile } from '../../model/source.js';

/** The mutants on lines that could have run, and never did. A line that the coverage does not know may have. */
export function unreached(
  mutants: readonly Mutant[],
  sources: ReadonlyMap<string, SourceFile>,
  coverage: LineCoverage,
): Mutant[] {
  const indexes = new Map([...sources].map(([path, { text }]) => [path, new LineIndex(text)]));
  return mutants.filter(({ file, span }) => {
    const [hits, lines, text] = [coverage.get(file), indexes.get(file), sources.get(file)?.text];
    if (!hits || !lines || text === undefined) return false;
    // The lines of a block's braces may run where the block does not.
    const [, open = '', close = ''] = /^(\{\s*)[^]*\S(\s*\})$/.exec(text.slice(span.start, span.end)) ?? [];
    const first = lines.position(span.start + open.length).line;
    const last = lines.position(Math.max(span.start, span.end - close.length - 1)).line;
    const known = Array.from({ length: last - first + 1 }, (_, at) => hits.get(first + at));
    return known.includes(false) && !known.includes(true);
  });
}
