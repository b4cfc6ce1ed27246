import { createContext, Script } from 'node:vm';
import type { Hits } from '../../../../model/runner.js';
import type { Switchboard } from '../switchboard.js';
import type { Sandbox } from './sandbox.js';
import type { Trace, Tracer } from './tracer.js';
import { snapshot } from './values.js';

export type Outcome =
  | { kind: 'returned'; value: unknown; awaited: boolean }
  | { kind: 'threw'; message?: string; accidental: boolean; awaited: boolean }
  /** It ran too long, or used the world outside. Nothing can be asserted on it. */
  | { kind: 'unusable'; slow: boolean };

export interface Observation {
  outcome: Outcome;
  hits: Hits;
  trace: Trace;
}

const CALL_LIMIT_MS = 200;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'trace', 'table', 'dir'];

/** What the engine says when code is given something that it was not written for. */
const ACCIDENT =
  /^Cannot (read|set|destructure|convert|use|mix|create)|is not (a function|iterable|defined|a constructor|valid JSON)|^Invalid (array|string|count|time|regular|code)|^Maximum call stack|^Reduce of empty|^Unexpected (token|end)|in JSON at|^URI malformed|argument must be/;

// Taken before a test can fake them.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/** Runs the user's code with some switches on, and survives whatever it does. */
export class Caller {
  // Only a script's time limit can interrupt a loop or a regular expression.
  private readonly script = new Script('act()');
  private readonly scope = createContext();

  constructor(
    private readonly switchboard: Switchboard,
    private readonly tracer: Tracer,
    private readonly sandbox: Sandbox,
  ) {
    for (const name of CONSOLE_METHODS) Reflect.set(console, name, () => undefined);
  }

  async observe(act: () => unknown, on: readonly number[]): Promise<Observation> {
    const { contacts } = this.sandbox;
    const trace = this.tracer.start();
    this.switchboard.arm(on);
    this.sandbox.inCall = true;
    let outcome = await this.settle(act);
    this.sandbox.inCall = false;
    this.tracer.stop();
    const hits = this.switchboard.takeHits();
    this.switchboard.arm([]);
    if (trace.stopped) outcome = { kind: 'unusable', slow: true };
    else if (this.sandbox.contacts > contacts) outcome = { kind: 'unusable', slow: false };
    return { outcome, hits, trace };
  }

  private async settle(act: () => unknown): Promise<Outcome> {
    let awaited = false;
    let timer: NodeJS.Timeout | undefined;
    try {
      this.scope.act = act;
      const result: unknown = this.script.runInContext(this.scope, {
        timeout: CALL_LIMIT_MS,
        displayErrors: false,
      });
      awaited = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
      if (!awaited) return { kind: 'returned', value: snapshot(result), awaited };
      return await Promise.race([
        Promise.resolve(result).then((value): Outcome => ({
          kind: 'returned',
          value: snapshot(value),
          awaited,
        })),
        new Promise<Outcome>((resolve) => {
          timer = startTimer(() => resolve({ kind: 'unusable', slow: true }), CALL_LIMIT_MS);
        }),
      ]);
    } catch (error) {
      return outcomeOf(error, awaited);
    } finally {
      stopTimer(timer);
    }
  }
}

function outcomeOf(error: unknown, awaited: boolean): Outcome {
  const { message, name, code } = Object(error) as Record<string, unknown>;
  if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return { kind: 'unusable', slow: true };
  if (typeof message !== 'string') return { kind: 'threw', accidental: false, awaited };
  return { kind: 'threw', message, accidental: name !== 'Error' && ACCIDENT.test(message), awaited };
}
