/** The numbers that an operand was seen to be: all of them, in order; or with `isRange` the least and the greatest. */
export interface Sample {
  values: number[];
  isRange: boolean;
}

/** Those of a comparison's two sides. A side that was not always a number has none. */
export type Operands = [left: Sample | null, right: Sample | null];

const MOST_VALUES = 4;

function joinSamples(a: Sample | null, b: Sample | null): Sample | null {
  if (!a || !b) return null;
  const values = [...new Set([...a.values, ...b.values])].sort((m, n) => m - n);
  const isRange = a.isRange || b.isRange || values.length > MOST_VALUES;
  return { values: isRange ? [Math.min(...values), Math.max(...values)] : values, isRange };
}

export const joinOperands = (a: Operands, b: Operands): Operands => [
  joinSamples(a[0], b[0]),
  joinSamples(a[1], b[1]),
];
