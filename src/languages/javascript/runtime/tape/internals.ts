// The parts of tape 5 that its documentation does not promise.
import type { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

export interface Test extends EventEmitter {
  name: string;
  ended: boolean;
  _skip: boolean | string;
  run(): void;
}

/** An assertion's outcome, or a comment. */
export type Result = string | { ok: boolean; todo?: unknown; name?: string };

export interface Harness {
  _tests: Test[];
  _results: EventEmitter & { _only: Test | null; push: (test: Test) => void };
}

interface Glob {
  hasMagic(pattern: string): boolean;
  sync(pattern: string): string[];
}

export const requireHere = createRequire(resolve('package.json'));

/** The harness that `require('tape')` adds tests to, told to leave the process alone. */
export function defaultHarness(): Harness {
  const tape = requireHere('tape') as { getHarness(options: object): Harness };
  return tape.getHarness({ exit: false });
}

/** The files that tape's command line would load, in its order. */
export function expand(patterns: string[]): string[] {
  const glob = createRequire(requireHere.resolve('tape'))('glob') as Glob;
  return patterns
    .flatMap((pattern) => (glob.hasMagic(pattern) ? glob.sync(pattern) : pattern))
    .map((name) => requireHere.resolve(resolve(name)));
}
