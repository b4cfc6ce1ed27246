import type { Habits } from '../../../model/runner.js';

const TURN_FACTOR = 100;
const FEWEST_TURNS = 1_000;
/** Times are processor time, so that a busy machine makes no loop endless. */
const GRACE_MS = 150;
/** For a loop whose every turn takes longer than the last, as when it squares a big integer. */
const SLOW = { firstTurn: 16, factor: 3, marginMs: 500 };

const TICK_MS = 5;

// Taken before a test can fake them.
const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);

function cpuMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1_000;
}

interface Loop {
  turns: number;
  longest: number;
  /** Past this many turns it is suspected. */
  limit: number;
  nextCheck: number;
  clockedSince: number;
  suspectedSince?: number;
}

/**
 * Stops a loop that goes on far longer than it did with no mutant. It counts each start of a loop by itself,
 * so a mutant that only makes for more calls, as when it takes away a cache, is left to finish.
 */
export class LoopWatch {
  private readonly loops = new Map<number, Loop>();
  private known?: Map<number, number>;
  private allowedMs = Infinity;
  private startMs = 0;
  private clock = { asked: -Infinity, time: 0 };

  constructor(private readonly stop: () => never) {}

  /** With no `baseline`, it only counts. */
  reset(baseline?: Habits): void {
    this.loops.clear();
    if (!baseline) this.startMs = cpuMs();
    this.known = baseline?.turns && new Map();
    for (const pair of baseline?.turns ?? []) {
      const [number = 0, turns = 0] = pair.split(':').map(Number);
      this.known?.set(number, Math.max(turns, this.known.get(number) ?? 0));
    }
    this.allowedMs = SLOW.factor * Math.max(0, ...(baseline?.cpuMs ?? []).map(Number)) + SLOW.marginMs;
  }

  get habits(): Habits {
    const turns = [...this.loops].map(([number, { longest }]) => `${number}:${longest}`);
    return { turns, cpuMs: [String(Math.ceil(cpuMs() - this.startMs))] };
  }

  readonly count = (call: number): void => {
    const loop = this.loops.get(Math.abs(call)) ?? this.add(Math.abs(call));
    if (call > 0) {
      loop.turns = 0;
      loop.nextCheck = this.known ? SLOW.firstTurn : Infinity;
    } else if (++loop.turns > loop.longest) loop.longest = loop.turns;
    if (loop.turns >= loop.nextCheck) this.check(loop);
  };

  private add(number: number): Loop {
    const limit = Math.max(FEWEST_TURNS, TURN_FACTOR * (this.known?.get(number) ?? 0));
    const loop = { turns: 0, longest: 0, limit, nextCheck: Infinity, clockedSince: 0 };
    this.loops.set(number, loop);
    return loop;
  }

  private check(loop: Loop): void {
    // Asking for the processor time is a system call, and most loops are over within one tick of the clock.
    if (now() > this.clock.asked + TICK_MS) this.clock = { asked: now(), time: cpuMs() };
    const { time } = this.clock;
    if (loop.turns === SLOW.firstTurn) Object.assign(loop, { clockedSince: time, suspectedSince: undefined });
    if (loop.turns > loop.limit) loop.suspectedSince ??= time;
    if (time - (loop.suspectedSince ?? time) > GRACE_MS || time - loop.clockedSince > this.allowedMs)
      this.stop();
    loop.nextCheck = loop.turns + Math.ceil(loop.turns / 64);
  }
}
