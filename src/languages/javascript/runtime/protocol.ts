import type { RunRequest, RunResult } from '../../../model/runner.js';

/** The environment variable that tells a test process where Mutagate listens. */
export const ADDRESS = 'MUTAGATE_ADDRESS';

/** The role of a process that starts workers, and runs no tests itself. */
export const HOST_ROLE = 'host';

export interface Greeting {
  /** What the process is for: a name that Mutagate is waiting on. */
  role: string;
  pid: number;
  threadId: number;
}

export interface Assignment {
  /** The repository's root. */
  root: string;
  /** The overlay: for each absolute path, the temporary file that holds its text. */
  overlay: Record<string, string>;
  /** From 1, and unique among the workers that are running. */
  slot: number;
}

/** What Mutagate offers to the processes that it starts. */
export interface MainCalls {
  greet(greeting: Greeting): Assignment;
}

/** What a worker offers. It finishes when its socket closes. */
export interface WorkerCalls {
  run(request: RunRequest): Promise<RunResult>;
  probe(request: { script: string; input: unknown }): Promise<unknown>;
}
