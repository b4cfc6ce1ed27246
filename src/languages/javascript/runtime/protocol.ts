import type { RunRequest, RunResult } from '../../../model/runner.js';

/** The environment variable that tells a test process where Mutagate listens. */
export const ADDRESS = 'MUTAGATE_ADDRESS';
/** The one that holds the role in which a process is to call in. */
export const ROLE = 'MUTAGATE_ROLE';
/** The one that names a file with the `Assignment`, for a process that needs it before it can call in. */
export const ASSIGNMENT = 'MUTAGATE_ASSIGNMENT';

/** The one that names a file in which a process is to list the test files, in place of running them. */
export const LISTING = 'MUTAGATE_LISTING';

/** The role of a process that starts workers, and runs no tests itself. */
export const HOST_ROLE = 'host';

export interface Greeting {
  /** What the process is for: a name that Mutagate is waiting on. */
  role: string;
  pid: number;
  threadId: number;
}

/** For each absolute path, the temporary file that holds its text. */
export type Overlay = Record<string, string>;

export interface Assignment {
  /** The repository's root. */
  root: string;
  overlay: Overlay;
  /** A temporary folder. */
  scratch: string;
  /** From 1, and unique among the workers that are running. */
  slot: number;
}

/** What Mutagate offers to the processes that it starts. */
export interface MainCalls {
  greet(greeting: Greeting): Assignment;
}

/** What a worker offers. It finishes when its socket closes. `files` are absolute. */
export interface WorkerCalls {
  run(input: { request: RunRequest; files: string[] }): Promise<RunResult>;
  probe(input: { script: string; input: unknown; files: string[] }): Promise<unknown>;
}

/** The file in which a process's other threads, such as the one for import hooks, list the files that they read. */
export const readsByOtherThreads = ({ scratch }: Assignment): string => `${scratch}/reads-${process.pid}`;
