import type { Operands, Sample } from '../../../model/samples.js';

const MOST_VALUES = 4;

/** Keeps which switches were watched in a run, and the numbers that their comparisons saw. */
export class OperandLog {
  private operands: (Operands | undefined)[] = [];

  noteWatched(number: number): void {
    this.operands[number] ??= [null, null];
  }

  note(number: number, left: unknown, right: unknown): void {
    const seen = (this.operands[number] ??= [
      { values: [], isRange: false },
      { values: [], isRange: false },
    ]);
    seen[0] &&= withValue(seen[0], left);
    seen[1] &&= withValue(seen[1], right);
  }

  take(): Record<number, Operands> {
    const taken = Object.fromEntries(Object.entries(this.operands)) as Record<number, Operands>;
    this.operands = [];
    return taken;
  }
}

/** Only numbers: a text could be a secret, which must not reach a comment. */
function withValue(sample: Sample, value: unknown): Sample | null {
  if (typeof value !== 'number' || !Number.isFinite(value)) return null;
  const { values, isRange } = sample;
  if (isRange) {
    if (value < (values[0] as number)) values[0] = value;
    else if (value > (values[1] as number)) values[1] = value;
  } else if (!values.includes(value) && values.push(value) > MOST_VALUES) {
    return { values: [Math.min(...values), Math.max(...values)], isRange: true };
  }
  return sample;
}
