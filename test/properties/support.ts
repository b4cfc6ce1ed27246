import fc from 'fast-check';

/** The same cases each time. `PROPERTY_RUNS=50` tries 50 times as many, from a new seed. */
export function tries(numRuns: number) {
  const factor = Number(process.env.PROPERTY_RUNS);
  return factor > 0 ? { numRuns: numRuns * factor } : { numRuns, seed: 1 };
}

/** The text after a few cuts, repeats and insertions of these pieces, or of any character. */
export const damaged = (text: string, pieces: string[]) =>
  fc
    .array(
      fc.record({
        at: fc.noBias(fc.nat(text.length)),
        cut: fc.oneof(fc.constant(0), fc.nat(12), fc.nat(12), fc.nat(text.length)),
        added: fc.oneof(
          fc.constant(''),
          fc.constantFrom(...pieces),
          fc.string({ unit: 'binary', maxLength: 2 }),
        ),
      }),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce((all, { at, cut, added }) => all.slice(0, at) + added + all.slice(at + cut), text),
    );

/** Edits to a file of `size` distinct lines, as the lines that result. Those of `new…` are added. */
export const editedLines = (size: number) =>
  fc
    .array(fc.record({ at: fc.nat(size), removed: fc.nat(3), added: fc.nat(3) }), {
      minLength: 1,
      maxLength: 5,
    })
    .map((edits) => {
      const lines = oldLines(size);
      edits.forEach(({ at, removed, added }, edit) =>
        lines.splice(at, removed, ...Array.from({ length: added }, (_, line) => `use(new${edit}_${line}_);`)),
      );
      return lines;
    });

export const oldLines = (size: number) => Array.from({ length: size }, (_, at) => `use(old${at}_);`);
