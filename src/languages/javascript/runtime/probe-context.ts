import type { RunRequest, RunResult } from '../../../model/runner.js';
import type { Recorder } from './recorder.js';
import type { Switchboard } from './switchboard.js';

/** What a script that `TestWorker.probe` loads is given, whatever the test framework. */
export interface ProbeContext {
  switchboard: Switchboard;
  /** That of the run under way, or else of the last. */
  recorder?: Recorder;
  /** The tests' global object. */
  realm: typeof globalThis;
  /** Imports a project file as a test would: through the project's transforms and aliases, and the overlay. */
  importModule(absolutePath: string): Promise<Record<string, unknown>>;
  /** Makes the next import evaluate the project's modules again. */
  forgetModules(): void;
  /** Forgets the modules, then runs the worker's test file. Its modules stay loaded afterwards. */
  run(request: RunRequest): Promise<RunResult>;
}
