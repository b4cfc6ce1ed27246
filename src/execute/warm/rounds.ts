import { type Job, timeLeft } from '../job.js';
import { turnsOf } from '../turns.js';
import type { Ledger } from './ledger.js';

/** How many mutants of each function may run in each round. Every round loads the test files again. */
const QUOTAS = [1, 4, Infinity];
/** Most time limits are only a safeguard. A run that needs less than this share of its limit pays for no rounds. */
const GRACE = 0.1;

/** Under a time limit, holds each function's later mutants back until the first of all functions are settled. */
export class Rounds {
  private readonly quotas = [...QUOTAS];
  private readonly grace?: NodeJS.Timeout;
  private readonly turns: ReturnType<typeof turnsOf>;

  constructor(
    job: Job,
    private readonly ledger: Ledger,
  ) {
    this.turns = turnsOf(job.deadline === Infinity ? [] : job.mutants);
    if (this.turns.size > 0) this.grace = setTimeout(() => this.startNext(), GRACE * timeLeft(job));
  }

  /** Gives whether any mutant was waiting for another round. */
  advance(): boolean {
    const isHolding = this.ledger.entries.some(({ waits }) => waits);
    if (isHolding) this.startNext();
    return isHolding;
  }

  close(): void {
    clearTimeout(this.grace);
  }

  private startNext(): void {
    const quota = this.quotas.shift() ?? Infinity;
    for (const entry of this.ledger.entries) entry.waits = (this.turns.get(entry.mutant) ?? 0) >= quota;
  }
}
