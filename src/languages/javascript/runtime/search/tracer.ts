import { HOOKS } from './protocol.js';
import { defineHook } from './realm.js';

export type Comparison = [number, number] | [string, string];

export interface Trace {
  /** The sources that compared anything. */
  sources: Set<number>;
  /** Each comparison that ran, with how it came out. */
  branches: Set<string>;
  comparisons: Comparison[];
  /** Whether it was stopped for running too long. */
  stopped: boolean;
}

const MOST_STEPS = 200_000;
const SAMPLES_PER_SITE = 3;

const emptyTrace = (): Trace => ({
  sources: new Set(),
  branches: new Set(),
  comparisons: [],
  stopped: false,
});

/** Sees what the changed files compare with what, which tells the search how near a branch came to flipping. */
export class Tracer {
  private trace?: Trace;
  private steps = 0;
  private readonly lefts = new Map<number, unknown>();
  private readonly visits = new Map<number, number>();

  install(): void {
    defineHook(HOOKS.left, (site: number, value: unknown) => {
      if (this.trace) this.lefts.set(site, value);
      return value;
    });
    defineHook(HOOKS.right, (source: number, site: number, value: unknown) => {
      if (this.trace) this.record(this.trace, source, site, value);
      return value;
    });
  }

  start(): Trace {
    this.steps = 0;
    this.visits.clear();
    return (this.trace = emptyTrace());
  }

  stop(): void {
    this.trace = undefined;
  }

  private record(trace: Trace, source: number, site: number, right: unknown): void {
    if (++this.steps > MOST_STEPS) {
      trace.stopped = true;
      throw new Error('Mutagate stopped a call that ran too long.');
    }
    const visits = (this.visits.get(site) ?? 0) + 1;
    this.visits.set(site, visits);
    if (visits > 10 * SAMPLES_PER_SITE) return;
    const left = this.lefts.get(site);
    const areNumbers = typeof left === 'number' && typeof right === 'number';
    trace.sources.add(source);
    trace.branches.add(`${site}:${areNumbers ? Math.sign(left - right) : left === right}`);
    if (visits > SAMPLES_PER_SITE) return;
    if (areNumbers) trace.comparisons.push([left, right]);
    else if (typeof left === 'string' && typeof right === 'string') trace.comparisons.push([left, right]);
  }
}
