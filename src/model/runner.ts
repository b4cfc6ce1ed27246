import type { Mutant } from './mutant.js';
import type { SourceFile } from './source.js';

export interface Project {
  /** The repository's root. All paths in this contract are relative to it, with `/`. */
  root: string;
  /** Where the tests are started. Absolute. */
  directory: string;
}

export interface TestCommand {
  /** For the shell; exit 0 is a pass. */
  command: string;
  /** Run first. When it fails on a mutant, the mutant did not compile. */
  build?: string;
  /** Absolute. */
  directory: string;
  env?: Record<string, string>;
}

/** A mutant, with the number that turns it on in instrumented code. */
export interface Switch {
  number: number;
  mutant: Mutant;
}

export interface Instrumented {
  /** With no switch on it behaves as the original; with one on, as that mutant's text edit. */
  text: string;
  /** The switches that had no place to go. Their mutants run as text edits. */
  unplaced: number[];
}

export type Instrumenter = (file: SourceFile, switches: readonly Switch[]) => Instrumented;

/** How often each switch was passed, by its number. */
export type Hits = Record<number, number>;

export interface RunRequest {
  /** The switches to turn on. */
  on: number[];
  /** The tests to run, by their index in the file. All, if absent. */
  tests?: number[];
  /** Stop at the first failure. */
  bail: boolean;
  /** Record each test's name, time and hits. */
  record: boolean;
  /** Past this many hits on the switches that are on, an endless loop is suspected. */
  hitLimit?: number;
  timeLimitMs: number;
}

export interface TestRecord {
  index: number;
  name: string;
  durationMs: number;
  hits: Hits;
}

export interface Failure {
  /** Absent when the file failed outside any test: while loading, in a hook, or in a timer. */
  test?: { index: number; name: string };
  message: string;
}

export interface RunResult {
  /** After `crashed` or `timed-out` the worker is gone. `looped` is the hit counter's verdict. */
  status: 'passed' | 'failed' | 'looped' | 'crashed' | 'timed-out';
  failure?: Failure;
  testsRun: number;
  durationMs: number;
  /** All hits of the run. */
  hits: Hits;
  /** With `record`: the tests that ran. */
  tests: TestRecord[];
  /** With `record`: the hits while no test was running, as when modules load. */
  hitsOutsideTests: Hits;
  /** With `record`: the overlay's files that were loaded. */
  loaded: string[];
  /** The run may have used the source in a way that switches don't reach: a child process, a native load. */
  escaped: boolean;
  /** The run may have left state that forgetting the project's modules does not clear. */
  leaky: boolean;
  /** What a mutant was kept from doing to the project's files. The result then proves nothing. */
  refused?: string;
}

/** A test file that runs under several configurations is named once for each: `path`, then `path?project=name`. */
export const pathOfTestFile = (testFile: string): string => testFile.replace(/\?project=.*$/s, '');

/** A process that has one test file, and runs it as often as it is asked. Its first run finds it untouched. */
export interface TestWorker {
  readonly file: string;
  /** Forgets the project's modules, then loads and runs the file. */
  run(request: RunRequest): Promise<RunResult>;
  /**
   * Loads a script into the worker, and returns what its `probe(input, context)` export returns. Both are JSON.
   * Rejects when the script throws, and when it crashes or overruns; the worker is then gone.
   */
  probe(script: string, input: unknown, timeLimitMs: number): Promise<unknown>;
}

/** A test framework, started once with the project's own config. It writes nothing into the project. */
export interface TestSession {
  /** The most test files that the project's config lets run at once. */
  readonly maxParallel: number;
  /** Every test file of the project. */
  testFiles(): Promise<string[]>;
  /** The test files that may load one of the sources, nearest first. */
  relatedTo(sources: readonly string[]): Promise<string[]>;
  /** Later workers see these texts in place of the files, which need not exist. Replaces the last overlay. */
  overlay(texts: ReadonlyMap<string, string>): Promise<void>;
  /** Starts a fresh worker for each file, in order and `parallel` at a time, and ends it when `serve` is done. */
  visit(
    files: readonly string[],
    parallel: number,
    serve: (worker: TestWorker) => Promise<void>,
  ): Promise<void>;
  /** The framework's plain command for these test files. */
  command(files: readonly string[]): TestCommand;
  close(): Promise<void>;
}

export interface FastRunner {
  name: string;
  /** Whether the project's tests run on this framework. */
  detect(project: Project): boolean;
  /** Throws `RunnerUnfit` when it can't serve this project. */
  open(project: Project): Promise<TestSession>;
}

/** A fast runner can't give true verdicts here. The message says why, and `command` takes over. */
export class RunnerUnfit extends Error {}
