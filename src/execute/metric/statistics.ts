/** Beyond this product of the two sizes, counting takes long, and the normal curve errs only on the safe side. */
const LARGEST_EXACT = 900;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Exactly the value where all are equal, whatever their number. */
export const mean = (values: readonly number[]): number =>
  (values[0] ?? NaN) + sum(values.map((value) => value - (values[0] ?? 0))) / values.length;

/** The difference of the means in pooled standard deviations; infinite if they differ and nothing varies. */
export function cohensD(original: readonly number[], mutant: readonly number[]): number {
  const squares = (values: readonly number[]): number => {
    const middle = mean(values);
    return sum(values.map((value) => (value - middle) ** 2));
  };
  const deviation = Math.sqrt((squares(original) + squares(mutant)) / (original.length + mutant.length - 2));
  const difference = mean(mutant) - mean(original);
  return difference === 0 ? 0 : difference / deviation;
}

/** The p-value of two samples that don't overlap. No samples of these sizes give a smaller one. */
export function smallestP(first: number, second: number): number {
  const run = (length: number, from: number): number[] => Array.from({ length }, (_, at) => from + at);
  return mannWhitneyP(run(first, 0), run(second, first));
}

/** Two-sided. It assumes no distribution, so it holds for a score that has few values, or a run that diverges. */
export function mannWhitneyP(first: readonly number[], second: readonly number[]): number {
  const sorted = [...first, ...second].sort((a, b) => a - b);
  // Twice the mean rank of its ties, which is a whole number.
  const rankOf = (value: number): number => sorted.indexOf(value) + sorted.lastIndexOf(value) + 2;
  const smaller = first.length < second.length ? first : second;
  const tail = first.length * second.length <= LARGEST_EXACT ? exactTail : normalTail;
  return Math.min(1, 2 * tail(sorted.map(rankOf), smaller.length, sum(smaller.map(rankOf))));
}

/** Of all ways to draw `size` of the ranks, the share whose sum is `seen` or beyond it, on the nearer side. */
function exactTail(ranks: readonly number[], size: number, seen: number): number {
  const width = sum(ranks.slice(-size)) + 1;
  // By how many are drawn, and then by their sum.
  const ways = new Float64Array((size + 1) * width);
  const [lowest, highest] = [[0], [0]];
  ways[0] = 1;
  ranks.forEach((rank, at) => {
    for (let drawn = Math.min(size, at + 1); drawn > Math.max(0, size - ranks.length + at); drawn--) {
      const [from, to] = [lowest[drawn - 1] ?? 0, highest[drawn - 1] ?? 0];
      for (let total = (drawn - 1) * width + from; total <= (drawn - 1) * width + to; total++)
        ways[total + width + rank] = (ways[total + width + rank] ?? 0) + (ways[total] ?? 0);
      lowest[drawn] ??= from + rank;
      highest[drawn] = to + rank;
    }
  });
  const counts = ways.subarray(size * width);
  const waysIn = (part: Float64Array): number => part.reduce((a, b) => a + b, 0);
  return Math.min(waysIn(counts.subarray(0, seen + 1)), waysIn(counts.subarray(seen))) / waysIn(counts);
}

/** With the corrections for ties and for continuity. */
function normalTail(ranks: readonly number[], size: number, seen: number): number {
  const { length } = ranks;
  const spread = sum(ranks.map((rank) => (rank - length - 1) ** 2));
  const deviation = Math.sqrt((spread * size * (length - size)) / (length * (length - 1)));
  const distance = Math.abs(seen - size * (length + 1)) - 1;
  return distance <= 0 ? 1 : areaBeyond(distance / deviation);
}

/** Under the standard normal curve: by a power series near the middle, and by Laplace's continued fraction outside. */
function areaBeyond(z: number): number {
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  let value = z;
  if (z >= 3) {
    for (let depth = 100; depth > 0; depth--) value = z + depth / value;
    return density / value;
  }
  for (let odd = 3, term = z; odd < 200; odd += 2) value += term *= (z * z) / odd;
  return 0.5 - density * value;
}
