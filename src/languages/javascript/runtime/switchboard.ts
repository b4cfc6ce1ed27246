import type { Habits, Hits } from '../../../model/runner.js';
import { LoopWatch } from './loop-watch.js';
import { OperandLog } from './operand-log.js';
import { makesNoDifference, SEES, Sighting } from './sightings.js';

/** Instrumented code calls this global with a switch's number, and takes the mutant's path if it returns true. */
export const SWITCH = '__mutagate';

/** An overlaid file calls this global with its path once it has loaded. */
export const LOADED = '__mutagateLoaded';

/** A loop calls this global with its number as it starts, and with the number's negative on each turn. */
export const LOOP = '__mutagateLoop';

const LOOP_CALL = new RegExp(`${LOOP}\\(-?\\d+\\)`, 'g');
const SWITCH_CALL = new RegExp(`${SWITCH}\\((\\d+)\\)`, 'g');

// A mutant may rightly do far more work than the original, so a loop that is past its hit limit
// is stopped only once it has also used this much time or memory.
const GRACE_HITS = 20_000_000;
const GRACE_MS = 1_000;
const GRACE_BYTES = 400 * 2 ** 20;

// Taken before a test can fake them.
const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);

class EndlessLoop extends Error {}

/** Holds which mutants are on in this process, and counts how often each switch is passed. */
export class Switchboard {
  /** Whether the hit counter has stopped a loop since `arm`. */
  looped = false;
  /** Whether to work out the hits' effects. */
  watching = false;
  /** The paths that overlaid files have announced. */
  readonly loaded = new Set<string>();
  /** For a process that may end with no warning. */
  onNews?: (news: { hit?: number; loaded?: string; looped?: true }) => void;
  readonly loops = new LoopWatch(() => this.stopLoop());
  readonly operands = new OperandLog();
  private idle: number[] = [];
  private readonly leftOperands: unknown[] = [];
  private on: boolean[] = [];
  private counts: number[] = [];
  private hitsWhileOn = 0;
  private nextCheck = Infinity;
  private suspected?: { hits: number; time: number; bytes: number };

  /** Turns on exactly these switches, and clears the counts. */
  arm(on: readonly number[], hitLimit = Infinity, baseline?: Habits): void {
    this.loops.reset(on.length > 0 ? baseline : undefined);
    this.turnOn(on, hitLimit);
  }

  /** The same, for a caller that limits loops by itself. */
  turnOn(on: readonly number[], hitLimit = Infinity): void {
    this.on = [];
    for (const number of on) this.on[number] = true;
    this.counts = [];
    this.idle = [];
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

  /** Of hits that were just taken, those that may have made a difference. */
  takeEffects(hits: Hits): Hits {
    const effects: Hits = {};
    for (const key of Object.keys(hits)) {
      const count = Math.abs((hits[+key] ?? 0) - (this.idle[+key] ?? 0));
      if (count > 0) effects[+key] = count;
    }
    this.idle = [];
    return effects;
  }

  readonly sees = (number: number, sighting: number, value: unknown): unknown => {
    if (!this.watching) return value;
    if (sighting === Sighting.LeftOperand) return (this.leftOperands[number] = value);
    const left = this.leftOperands[number];
    if (sighting > Sighting.LeftOperand) this.operands.note(number, left, value);
    else this.operands.noteWatched(number);
    if (makesNoDifference(sighting, value, left)) this.idle[number] = (this.idle[number] ?? 0) + 1;
    return value;
  };

  readonly pass = (number: number): boolean => {
    const count = this.counts[number] ?? 0;
    this.counts[number] = count + 1;
    if (count === 0) this.onNews?.({ hit: number });
    if (this.on[number] !== true) return false;
    if (++this.hitsWhileOn > this.nextCheck) this.checkLoop();
    return true;
  };

  install(realm: typeof globalThis = globalThis): void {
    const announce = (path: string): void => {
      this.loaded.add(path);
      this.onNews?.({ loaded: path });
    };
    for (const [name, value] of Object.entries({
      [SWITCH]: this.pass,
      [SEES]: this.sees,
      [LOOP]: this.loops.count,
      [LOADED]: announce,
    }))
      Object.defineProperty(realm, name, { value, configurable: true });
    this.settleSwitchesInFunctionText(realm.Function.prototype);
  }

  private checkLoop(): void {
    const current = { hits: this.hitsWhileOn, time: now(), bytes: residentBytes() };
    const since = (this.suspected ??= current);
    const extraHits = current.hits - since.hits;
    const isEndless =
      this.looped ||
      extraHits > GRACE_HITS ||
      current.time - since.time > GRACE_MS ||
      current.bytes - since.bytes > GRACE_BYTES;
    if (isEndless) this.stopLoop();
    this.nextCheck = current.hits + Math.ceil(extraHits / 8);
  }

  private stopLoop(): never {
    this.looped = true;
    this.onNews?.({ looped: true });
    throw new EndlessLoop('Mutagate stopped an endless loop.');
  }

  /** A function that is turned into text may run in a realm with no switchboard, so its text carries the answers. */
  private settleSwitchesInFunctionText(functions: { toString: () => string }): void {
    const { pass } = this;
    functions.toString = new Proxy(functions.toString, {
      apply(toString, target): string {
        const text = Reflect.apply<unknown, [], string>(toString, target, []);
        if (!text.includes(SWITCH)) return text;
        return text
          .replace(SWITCH_CALL, (_, number: string) => String(pass(Number(number))))
          .replace(LOOP_CALL, '0')
          .replaceAll(SEES, '((_number, _sighting, value) => value)');
      },
    });
  }
}
