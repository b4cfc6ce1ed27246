import type { TestRef } from '../../../model/mutant.js';

/** Two texts of a file, or of one function in it. */
export interface Swap {
  file: string;
  before: string;
  after: string;
  postponesAnnotations: boolean;
  /** Whether a function that can't be swapped makes the request `unfit`. */
  isExact: boolean;
}

export interface Request {
  /** A warm fork has the tests collected. A cold one has loaded nothing of the project. */
  fork: 'warm' | 'cold';
  /** By their place among the collected tests, if there are still `count` of those. Else all run. */
  tests?: readonly number[];
  count?: number;
  /** The names of `tests`. With them, a cold fork collects only their files. */
  names?: readonly TestRef[];
  swap?: Swap;
  /** Where probes leave their marks. */
  hitsFile?: string;
  /** Go on after a failure, and name and time every test. */
  describe?: boolean;
  /** Sum up the state that the tests leave behind. */
  wantsState?: boolean;
  /** Modules to import before forking. */
  preload?: readonly string[];
  cpuMs?: number;
  /** After so much computing, look for an endless loop. */
  patienceMs?: number;
}

export interface Reply {
  status: 'passed' | 'failed' | 'overran' | 'unfit';
  output?: string;
  /** Absent if the server was ended. */
  exitCode?: number;
  cpuMs?: number;
  peakBytes?: number;
  count?: number;
  /** The last that started, or -1. */
  lastTest?: number;
  failed?: number[];
  killer?: TestRef;
  /** Whether a file of the copy was opened for writing. */
  wrote?: boolean;
  spawned?: boolean;
  /** For each probe that was passed before the first test, the files that were loading. `''` stands for all. */
  atLoad?: Record<number, string[]>;
  /** For each probe, the tests that depend on it. */
  reached?: Record<number, number[]>;
  state?: string | null;
  stateMs?: number;
  tests?: TestRef[];
  /** In milliseconds. */
  times?: number[];
  /** The modules of the standard library that the run has loaded. */
  imported?: string[];
}
