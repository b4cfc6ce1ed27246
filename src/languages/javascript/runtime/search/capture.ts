import type { ProbeContext } from '../probe-context.js';
import { HOOKS } from './protocol.js';
import { defineHook } from './realm.js';
import { isPlain, keyOf, snapshot } from './values.js';

/** A call that an existing test makes. */
export interface RealCall {
  entry: number;
  site: number;
  args: unknown[];
}

export type Importer = () => Promise<Record<string, unknown>>;

export interface Capture {
  calls: RealCall[];
  /** The test file's own imports, resolved as it resolves them. */
  importers: Importer[];
}

const MOST_CALLS_PER_ENTRY = 200;
const LONGEST_CALL = 2_000;

/** Runs the test file, whose overlay reports each call to something that it imports. */
export async function captureCalls(context: ProbeContext, timeLimitMs: number): Promise<Capture> {
  const byEntry = new Map<number, Map<string, RealCall>>();
  const record = (entry: number, site: number, given: unknown[]): void => {
    const calls = byEntry.get(entry) ?? new Map<string, RealCall>();
    byEntry.set(entry, calls);
    if (calls.size >= MOST_CALLS_PER_ENTRY) return;
    const args = snapshot(given);
    if (!isPlain(args)) return;
    while (args.length > 0 && args.at(-1) === undefined) args.pop();
    const key = keyOf(args);
    if (key.length <= LONGEST_CALL && !calls.has(key)) calls.set(key, { entry, site, args });
  };
  defineHook(HOOKS.call, (entry: number, site: number, callee: () => unknown, self: unknown) => {
    return (...args: unknown[]): unknown => {
      record(entry, site, args);
      return Reflect.apply(callee, self, args);
    };
  });
  const importers: Importer[] = [];
  defineHook(HOOKS.imports, (given: Importer[]) => importers.push(...given));
  await context.run({ on: [], bail: false, record: false, timeLimitMs });
  return {
    calls: [...byEntry.values()].flatMap((calls) => [...calls.values()]),
    importers,
  };
}
