import { HOOKS, SITES_PER_LINE } from './protocol.js';
import { defineHook } from './realm.js';
import { isObject } from './values/values.js';

export type Comparison = [number, number] | [string, string];

export interface Trace {
  /** Each function that was entered and each decision that was made, with how it came out. */
  branches: Set<number>;
  /** Stands for the decisions in their order, by line. */
  route: number;
  comparisons: Comparison[];
  /** If asked for: how often each condition came out each way, by branch. */
  turns?: Map<number, number>;
  /** With `turns`: the plain values that functions with a mutant returned, each with its line. */
  returned: [number, string][];
  /** Whether it was stopped for running too long. */
  stopped: boolean;
}

/** A long run has shown its ways early, and is only counted after that. */
const NOTED_STEPS = 3_000;
const MOST_STEPS = 200_000;
const SAMPLES_PER_SITE = 3;
const OUTCOMES = 64;

const asNumber = (value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);

export const lineOfBranch = (branch: number): number => Math.floor(branch / OUTCOMES / SITES_PER_LINE);

/** Of a condition. */
export const otherBranch = (branch: number): number => branch + (branch % 2 === 0 ? 1 : -1);

/** Sees which way the changed files go and what they compare, which tells the search how near a branch came to flipping. */
export class Tracer {
  private trace?: Trace;
  private steps = 0;
  private limit = 0;
  private compares = false;
  private readonly lefts = new Map<number, unknown>();
  private readonly visits = new Map<number, number>();

  install(): void {
    const hook = (name: string, see: (trace: Trace, site: number, value: never, more: never) => void): void =>
      defineHook(name, (site: number, value: never, more: never) => {
        if (this.trace && ++this.steps <= NOTED_STEPS) see(this.trace, site, value, more);
        else if (this.trace && this.steps > this.limit) this.stopCall(this.trace);
        return value;
      });
    hook(HOOKS.enter, (trace, site) => this.note(trace, site, 0));
    hook(HOOKS.branch, (trace, site, value) => {
      const branch = site * OUTCOMES + (value ? 1 : 0);
      trace.turns?.set(branch, (trace.turns.get(branch) ?? 0) + 1);
      this.decide(trace, site, value ? 1 : 0);
    });
    hook(HOOKS.returns, (trace, site, value) => {
      if (trace.turns && !isObject(value))
        trace.returned.push([Math.floor(site / SITES_PER_LINE), String(value)]);
    });
    hook(HOOKS.left, (_, site, value) => this.lefts.set(site, value));
    hook(HOOKS.right, (trace, site, value) => {
      const [left, right] = [asNumber(this.lefts.get(site)), asNumber(value)];
      const areNumbers = typeof left === 'number' && typeof right === 'number';
      this.note(trace, site, areNumbers ? Math.sign(left - right || 0) + 1 : Number(left === right));
      if (this.compares) this.sample(trace, site, left, [right]);
    });
    hook(HOOKS.cases, (trace, site, value, labels: unknown[]) => {
      this.decide(trace, site, (labels.indexOf(value) + 1) % OUTCOMES);
      if (this.compares) this.sample(trace, site, value, labels);
    });
  }

  start({ isLimited = false, compares = false, counts = false } = {}): Trace {
    this.compares = compares;
    this.steps = 0;
    this.limit = isLimited ? MOST_STEPS : Infinity;
    this.visits.clear();
    const turns = counts ? new Map<number, number>() : undefined;
    return (this.trace = {
      branches: new Set(),
      route: 0,
      comparisons: [],
      turns,
      returned: [],
      stopped: false,
    });
  }

  stop(): void {
    this.trace = undefined;
  }

  private decide(trace: Trace, site: number, outcome: number): void {
    trace.route = (Math.imul(trace.route, 31) + Math.floor(site / SITES_PER_LINE) * 7 + outcome) | 0;
    this.note(trace, site, outcome);
  }

  private note(trace: Trace, site: number, outcome: number): void {
    trace.branches.add(site * OUTCOMES + outcome);
  }

  private stopCall(trace: Trace): never {
    trace.stopped = true;
    throw new Error('Mutagate stopped a call that ran too long.');
  }

  private sample(trace: Trace, site: number, left: unknown, rights: unknown[]): void {
    if (typeof left !== 'number' && typeof left !== 'string') return;
    const visits = this.visits.get(site) ?? 0;
    if (visits >= SAMPLES_PER_SITE) return;
    this.visits.set(site, visits + 1);
    const line = Math.floor(site / SITES_PER_LINE);
    for (const right of rights) {
      if (typeof right !== typeof left) continue;
      const pair = [left, right] as Comparison;
      trace.comparisons.push(pair);
      lines.set(pair, line);
    }
  }
}

const lines = new WeakMap<Comparison, number>();

const MOST_COMPARISONS = 16;

/** The distinct comparisons that were made nearest to the line. */
export function comparisonsNear({ comparisons }: Trace, line: number): Comparison[] {
  const distance = (pair: Comparison): number => Math.abs((lines.get(pair) ?? 0) - line);
  const nearestFirst = comparisons.toSorted((a, b) => distance(a) - distance(b));
  return [...new Map(nearestFirst.map((pair) => [pair.join('\0'), pair])).values()].slice(
    0,
    MOST_COMPARISONS,
  );
}
