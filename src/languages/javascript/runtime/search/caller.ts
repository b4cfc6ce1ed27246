import { createContext, Script } from 'node:vm';
import type { Hits } from '../../../../model/runner.js';
import type { Switchboard } from '../switchboard.js';
import { outcomeOfError, type Outcome } from './outcome.js';
import type { Setup } from './protocol.js';
import { orLate } from './realm.js';
import type { Sandbox } from './sandbox.js';
import type { Scenario, Step } from './scenario.js';
import type { Trace, Tracer } from './tracer.js';
import { Reviver } from './values/arguments.js';
import { fingerprintOf, snapshot } from './values/snapshot.js';
import { StandIn, type Ref } from './values/stand-ins.js';
import { follow, isObject, tagOf } from './values/values.js';
import { asMock, readBody } from './values/views.js';

export interface Observation {
  outcome: Outcome;
  hits: Hits;
  /** The hits in which the mutant would have given another value, as far as can be told. */
  effects: Hits;
  trace: Trace;
  /** What each step gave, as far as it got. */
  values: Map<number, unknown>;
  /** The steps that gave a promise. */
  awaited: Set<number>;
  /** Whether a step before the last threw. */
  endedEarly: boolean;
  /** With `deep`: stands for all else that it did, such as change internals or print. */
  internals?: string;
}

export interface Options {
  deep?: boolean;
  /** Whether the trace is to hold what was compared. */
  compares?: boolean;
  /** Told of each property that the code looks for in an argument. */
  onRead?: (written: object, name: string) => void;
}

const CALL_LIMIT_MS = 200;
const TIMED_RUNS = 2;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'trace', 'table', 'dir'];

/** One run of a scenario. */
class Performance {
  readonly values = new Map<number, unknown>();
  readonly awaited = new Set<number>();
  next = 0;
  private args: unknown[] = [];
  private readonly reviver: Reviver;

  constructor(
    private readonly scenario: Scenario,
    private readonly exported: (ref: Ref) => unknown,
    { onRead }: Options,
    /** The last step's calls of each method of `console` that is watched. */
    readonly prints: ReadonlyMap<string, unknown[][]>,
  ) {
    const watched = (made: object, written: object): object =>
      new Proxy(made, {
        get: (target, key): unknown => (
          typeof key === 'string' && onRead?.(written, key),
          Reflect.get(target, key)
        ),
        has: (target, key) => (typeof key === 'string' && onRead?.(written, key), Reflect.has(target, key)),
      });
    this.reviver = new Reviver(this.resolve, onRead && watched);
  }

  /** Goes on until a step gives a promise, and returns one for that step's end; or to the end, and returns the outcome. */
  readonly proceed = (): Promise<void> | Outcome => {
    for (let step = this.scenario[this.next]; step; step = this.scenario[++this.next]) {
      const { id } = step;
      const value = this.take(step);
      this.values.set(id, value);
      if (tagOf(value) === 'Promise') this.awaited.add(id);
      else if (tagOf(value) !== 'Response') continue;
      return (async () => {
        this.values.set(id, await value);
        await readBody(this.values.get(id));
        this.next++;
      })();
    }
    return { kind: 'returned', subjects: this.subjects() };
  };

  private take({ callee, args, isNew }: Step): unknown {
    const target = this.resolve(callee) as () => unknown;
    if (!args) return target;
    this.args = args.map(this.reviver.revive);
    for (const calls of this.prints.values()) calls.length = 0;
    if (isNew) return Reflect.construct(target, this.args);
    return Reflect.apply(target, callee.path.length > 0 ? this.resolve(callee.owner) : undefined, this.args);
  }

  private readonly resolve = (ref: Ref): unknown =>
    ref.isModule ? this.exported(ref) : follow(this.values.get(ref.from), ref.path);

  private subjects(): Record<string, unknown> {
    const { id = 0, callee, args = [] } = this.scenario.at(-1) ?? {};
    const result = this.values.get(id);
    const subjects: Record<string, unknown> = { result: snapshot(result) };
    for (const [spy, made] of this.reviver.spies) subjects[`spy ${spy}`] = snapshot(made);
    for (const [index, made] of this.args.entries()) {
      if (isObject(made) && !(args[index] instanceof StandIn)) subjects[`argument ${index}`] = snapshot(made);
    }
    for (const [name, calls] of this.prints) subjects[`console ${name}`] = snapshot(asMock(calls));
    // A method that gives a value is asked for that; one that gives none, for what it does to its object.
    const receiver = callee && !callee.isModule ? this.values.get(callee.from) : undefined;
    if (receiver && !isObject(result)) subjects[`step ${callee?.from}`] = snapshot(receiver);
    return subjects;
  }
}

/** Runs the user's code with some switches on, and survives whatever it does. */
export class Caller {
  // Only a script's time limit can interrupt a loop or a regular expression.
  private readonly script = new Script('act()');
  private readonly scope = createContext();
  private printed = 0;
  private readonly prints: Map<string, unknown[][]>;
  /** Whether a call has been seen to hang. */
  private isWary: boolean;
  private readonly timedRuns = new Map<string, number>();

  constructor(
    private readonly switchboard: Switchboard,
    private readonly tracer: Tracer,
    private readonly sandbox: Sandbox,
    realm: typeof globalThis,
    { isWary, printers }: Setup,
  ) {
    this.isWary = isWary;
    this.prints = new Map(printers.map((name) => [name, []]));
    for (const name of CONSOLE_METHODS) {
      Reflect.set(realm.console, name, (...args: unknown[]) => {
        this.printed++;
        if (sandbox.inCall) this.prints.get(name)?.push(args);
      });
    }
  }

  async observe(
    scenario: Scenario,
    exported: (ref: Ref) => unknown,
    on: readonly number[],
    options: Options,
  ): Promise<Observation> {
    const { switchboard, sandbox } = this;
    const { contacts } = sandbox;
    const run = new Performance(scenario, exported, options, this.prints);
    const trace = this.tracer.start({ isLimited: true, compares: options.compares, counts: options.deep });
    this.printed = 0;
    switchboard.turnOn(on);
    switchboard.watching = on.length === 0;
    sandbox.inCall = true;
    let outcome = await this.settle(run, this.needsTimeLimit(scenario, on));
    this.isWary ||= outcome.kind === 'unusable';
    sandbox.inCall = switchboard.watching = false;
    this.tracer.stop();
    const hits = switchboard.takeHits();
    const effects = switchboard.takeEffects(hits);
    switchboard.turnOn([]);
    if (trace.stopped) outcome = { kind: 'unusable', slow: true };
    else if (sandbox.contacts > contacts) outcome = { kind: 'unusable', slow: false };
    const { values, awaited, next } = run;
    const internals = options.deep ? this.printed + fingerprintOf([...values.values()]) : undefined;
    return {
      outcome,
      hits,
      effects,
      trace,
      values,
      awaited,
      endedEarly: next < scenario.length - 1,
      internals,
    };
  }

  /**
   * A time limit costs a thread, which is many times what most calls do. The tracer ends the loops of the changed files,
   * so a kind of call that has come back a few times goes without.
   */
  private needsTimeLimit(scenario: Scenario, on: readonly number[]): boolean {
    const kind = [...on.slice(0, 1), scenario.at(-1)?.name].join();
    const runs = this.timedRuns.get(kind) ?? 0;
    this.timedRuns.set(kind, runs + 1);
    return this.isWary || runs < TIMED_RUNS;
  }

  private async settle(run: Performance, isTimed: boolean): Promise<Outcome> {
    try {
      for (;;) {
        this.scope.act = run.proceed;
        const limits = { timeout: CALL_LIMIT_MS, displayErrors: false };
        const result = isTimed
          ? (this.script.runInContext(this.scope, limits) as Promise<void> | Outcome)
          : run.proceed();
        if ('kind' in result) return result;
        if (await orLate(result, CALL_LIMIT_MS)) return { kind: 'unusable', slow: true };
      }
    } catch (error) {
      return outcomeOfError(error);
    }
  }
}
