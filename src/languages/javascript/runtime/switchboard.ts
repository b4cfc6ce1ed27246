import type { Hits } from '../../../model/runner.js';

/** Instrumented code calls this global with a switch's number, and takes the mutant's path if it returns true. */
export const SWITCH = '__mutagate';

const SWITCH_CALL = new RegExp(`${SWITCH}\\((\\d+)\\)`, 'g');

// A mutant may rightly do far more work than the original, so a loop that is past its hit limit
// is stopped only once it has also used this much time or memory.
const GRACE_HITS = 20_000_000;
const GRACE_MS = 1_000;
const GRACE_BYTES = 400 * 2 ** 20;

// Taken before a test can fake them.
const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);

export class EndlessLoop extends Error {}

/** Holds which mutants are on in this process, and counts how often each switch is passed. */
export class Switchboard {
  /** Whether the hit counter has stopped a loop since `arm`. */
  looped = false;
  private on: boolean[] = [];
  private counts: number[] = [];
  private hitsWhileOn = 0;
  private nextCheck = Infinity;
  private suspected?: { hits: number; time: number; bytes: number };

  /** Turns on exactly these switches, and clears the counts. */
  arm(on: readonly number[], hitLimit = Infinity): void {
    this.on = [];
    for (const number of on) this.on[number] = true;
    this.counts = [];
    this.hitsWhileOn = 0;
    this.nextCheck = hitLimit;
    this.suspected = undefined;
    this.looped = false;
  }

  /** The counts since `arm`, or since they were last taken. */
  takeHits(): Hits {
    const hits: Hits = {};
    this.counts.forEach((count, number) => (hits[number] = count));
    this.counts = [];
    return hits;
  }

  readonly pass = (number: number): boolean => {
    this.counts[number] = (this.counts[number] ?? 0) + 1;
    if (this.on[number] !== true) return false;
    if (++this.hitsWhileOn > this.nextCheck) this.checkLoop();
    return true;
  };

  install(): void {
    Object.defineProperty(globalThis, SWITCH, { value: this.pass, configurable: true });
    this.settleSwitchesInFunctionText();
  }

  private checkLoop(): void {
    const current = { hits: this.hitsWhileOn, time: now(), bytes: residentBytes() };
    const since = (this.suspected ??= current);
    const extraHits = current.hits - since.hits;
    this.looped ||=
      extraHits > GRACE_HITS ||
      current.time - since.time > GRACE_MS ||
      current.bytes - since.bytes > GRACE_BYTES;
    if (this.looped) throw new EndlessLoop('Mutagate stopped an endless loop.');
    this.nextCheck = current.hits + Math.ceil(extraHits / 8);
  }

  /** A function that is turned into text may run in a realm with no switchboard, so its text carries the answers. */
  private settleSwitchesInFunctionText(): void {
    const { pass } = this;
    // eslint-disable-next-line @typescript-eslint/unbound-method -- The proxy passes `this` on.
    Function.prototype.toString = new Proxy(Function.prototype.toString, {
      apply(toString, target): string {
        const text = Reflect.apply<unknown, [], string>(toString, target, []);
        return text.replace(SWITCH_CALL, (_, number: string) => String(pass(Number(number))));
      },
    });
  }
}
