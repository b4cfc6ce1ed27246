import { UserError } from '../../model/errors.js';
import type { Measurement } from '../../model/measurement.js';
import type { Settings } from '../../model/settings.js';
import { count } from '../../model/words.js';
import { cohensD, mannWhitneyP, smallestP } from './statistics.js';

const MOST_RUNS = 1000;

export interface Decision extends Measurement {
  isKilled: boolean;
}

/**
 * Says after each run of a mutant whether that settles it. Each mutant has an equal part of `significance`, and each
 * look at its runs a share of that part, so all chances of a false kill add up to no more than the whole.
 */
export class DecisionRule {
  /** By the number of runs, what p must be below for a kill. */
  private readonly looks = new Map<number, number>();
  private readonly lastLevel: number;

  constructor(
    private readonly terms: Pick<Settings, 'runs' | 'significance' | 'effectSize'>,
    mutants: number,
  ) {
    const { runs, significance } = terms;
    let left = significance / mutants;
    requireEnoughRuns(runs, left, mutants);
    let share = left / 4;
    // The first look comes as soon as it could kill, and each later one after twice the runs.
    let made = 2;
    while (made < runs && smallestP(runs, made) >= share) made++;
    for (; made < runs && left - share > smallestP(runs, runs); made *= 2, share /= 2) {
      this.looks.set(made, share);
      left -= share;
    }
    this.lastLevel = left;
  }

  /** Nothing, if it takes more runs. */
  decide(original: number[], mutant: number[]): Decision | undefined {
    const isLast = mutant.length >= this.terms.runs;
    const level = isLast ? this.lastLevel : (this.looks.get(mutant.length) ?? 0);
    const [p, effect] = [mannWhitneyP(original, mutant), cohensD(original, mutant)];
    const seen = { original, mutant, p, effect: Number.isFinite(effect) ? effect : null };
    if (p < level && Math.abs(effect) >= this.terms.effectSize) return { ...seen, level, isKilled: true };
    if (!isLast && this.canStillKill(original, mutant)) return undefined;
    return { ...seen, level: this.lastLevel, isKilled: false };
  }

  /** Whether a later look could kill, if every run until then fell beyond all others. */
  private canStillKill(original: number[], mutant: number[]): boolean {
    const rest = this.terms.runs - mutant.length;
    return [-Infinity, Infinity].some(
      (far) => mannWhitneyP(original, [...mutant, ...Array<number>(rest).fill(far)]) < this.lastLevel,
    );
  }
}

function requireEnoughRuns(runs: number, level: number, mutants: number): void {
  if (runs > MOST_RUNS)
    throw new UserError({ cause: `\`runs\` is ${runs}.`, remedy: `Set it to ${MOST_RUNS} at most.` });
  if (smallestP(runs, runs) < level) return;
  let needed = runs;
  while (needed < MOST_RUNS && smallestP(needed, needed) >= level) needed++;
  throw new UserError({
    cause: `With ${count(runs, 'run')} no difference can be significant: p can't fall below ${smallestP(runs, runs).toPrecision(2)}, and for ${count(mutants, 'mutant')} it must be below ${level.toPrecision(2)}.`,
    remedy: `Set \`runs\` to ${needed} or more.`,
  });
}
