/**
 * Instrumented code passes some of the original's values through this global, which returns them untouched:
 * `__mutagateSees(switchNumber, sighting, value)`. They show whether a mutant would have made a difference.
 */
export const SEES = '__mutagateSees';

/** When the mutant gives what the original does. */
export const Sighting = {
  IfTruthy: 0,
  IfFalsy: 1,
  IfTrue: 2,
  IfFalse: 3,
  IfPresent: 4,
  /** Kept until the right operand is seen. */
  LeftOperand: 5,
} as const;

type Comparison = (left: number, right: number) => boolean;

const COMPARISONS: [operator: string, compare: Comparison][] = [
  ['<', (a, b) => a < b],
  ['<=', (a, b) => a <= b],
  ['>', (a, b) => a > b],
  ['>=', (a, b) => a >= b],
  ['==', (a, b) => a == b],
  ['!=', (a, b) => a != b],
  ['===', (a, b) => a === b],
  ['!==', (a, b) => a !== b],
];
const BASE = COMPARISONS.length;

/** The sighting of the right operand, where a mutant swaps one comparison for another. */
export function rightOperand(original: string, mutated: string): number | undefined {
  const [a = -1, b = -1] = [original, mutated].map((wanted) =>
    COMPARISONS.findIndex(([operator]) => operator === wanted),
  );
  return a === -1 || b === -1 ? undefined : BASE * (a + 1) + b;
}

/** Comparing anything else could call the user's code, or throw. */
const isPlain = (value: unknown): value is number =>
  value === null || !['object', 'function', 'symbol'].includes(typeof value);

export function makesNoDifference(sighting: number, value: unknown, left: unknown): boolean {
  if (sighting === Sighting.IfTruthy) return Boolean(value);
  if (sighting === Sighting.IfFalsy) return !value;
  if (sighting === Sighting.IfTrue) return value === true;
  if (sighting === Sighting.IfFalse) return value === false;
  if (sighting === Sighting.IfPresent) return value !== null && value !== undefined;
  if (!isPlain(left) || !isPlain(value)) return false;
  const original = COMPARISONS[Math.floor(sighting / BASE) - 1];
  return original?.[1](left, value) === COMPARISONS[sighting % BASE]?.[1](left, value);
}
