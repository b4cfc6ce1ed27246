import {
  type Failure,
  type Inputs,
  pathsOfTestFile,
  type RunResult,
  type Switch,
} from '../../model/runner.js';
import { code } from '../../model/words.js';

/**
 * What is still owed for a mutant in a test file that reaches it.
 * - `replay`: a run in a warm worker.
 * - `fresh`: a run as the first thing that a worker does, because a replay was no use.
 * - `confirm`: it is believed to survive, but no run of the whole file from fresh state has shown that.
 * - `hand-over`: only the `command` runner can tell.
 */
export type Task = 'replay' | 'fresh' | 'confirm' | 'hand-over' | 'done';

export interface Kill extends Pick<RunResult, 'status' | 'failure'> {
  file: TestFile;
  /** The failed test ran on its own, so no other test has a part in it. */
  isolated?: boolean;
}

export interface Entry extends Switch {
  kill?: Kill;
  /** It is held back for a later round. */
  waits?: boolean;
}

/** One test file, or several that run together, with what is known of it and what is left to do in it. */
export class TestFile {
  /** The run with no mutant. */
  baseline?: RunResult;
  /** The tests that can be trusted, once some can't. */
  trusted?: number[];
  readonly tasks = new Map<Entry, Task>();
  /** The mutants that a worker is busy with. */
  readonly claimed = new Set<Entry>();
  /** Mutants that failed when confirmed together, in the parts that are tried next. */
  readonly parts: Entry[][] = [];
  /** For each test that has run on its own: whether it then does what it does among the others. */
  readonly standsAlone = new Map<number, boolean>();
  /** The tests that have killed a mutant, latest last. */
  readonly killers: number[] = [];
  /** All that any run of it has read. */
  readonly inputs = { files: new Set<string>(), folders: new Set<string>(), variables: new Set<string>() };
  /** How its first run failed, and whether another ran beside it, until a second run has been judged. */
  firstFailure?: { failure?: Failure; shared: boolean };
  /** `shaky` once a control run has failed; `fresh-only` once one has failed with no mutant before it. */
  state: 'sound' | 'shaky' | 'fresh-only' | 'handed-over' | 'set-aside' = 'sound';
  /** Whether it passes only with no switches in the code. */
  failsOnSwitches = false;
  /** Whether its tests depend on each other, so that none may be left out. */
  runsWhole = false;
  /** Whether it has failed in a worker that another file had used. */
  needsNewWorker = false;
  /** Whether any run of it, with a mutant too, may have read files where no worker sees it. */
  escaped = false;
  /** How many workers are on it. */
  visitors = 0;
  /** How long its last replay took. */
  replayMs = 0;

  constructor(readonly name: string) {}

  get paths(): string[] {
    return pathsOfTestFile(this.name);
  }

  /** For a notice. */
  get title(): string {
    const [path, ...others] = this.paths;
    return path === undefined || others.length > 0 ? 'The test suite' : code(path);
  }

  get lacksBaseline(): boolean {
    return !this.baseline && this.state !== 'handed-over' && this.state !== 'set-aside';
  }

  get escapes(): boolean {
    return this.state === 'handed-over' || this.baseline?.escaped === true;
  }

  isOwed(entry: Entry, task: Task): boolean {
    return this.tasks.get(entry) === task && !entry.kill && !entry.waits && !this.claimed.has(entry);
  }

  owed(task: Task): Entry[] {
    return [...this.tasks.keys()].filter((entry) => this.isOwed(entry, task));
  }

  /** Keeps other workers off the mutants meanwhile. */
  async whileClaiming<Result>(entries: readonly Entry[], work: () => Promise<Result>): Promise<Result> {
    for (const entry of entries) this.claimed.add(entry);
    try {
      return await work();
    } finally {
      for (const entry of entries) this.claimed.delete(entry);
    }
  }

  addInputs(inputs?: Inputs): void {
    for (const kind of ['files', 'folders', 'variables'] as const)
      for (const name of inputs?.[kind] ?? []) this.inputs[kind].add(name);
  }
}
