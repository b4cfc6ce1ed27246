import type { Mutant } from './mutant.js';
import type { Operands } from './samples.js';
import type { SourceFile } from './source.js';

export interface Project {
  /** The repository's root. All paths in this contract are relative to it, with `/`. */
  root: string;
  /** Where the tests are started. Absolute. */
  directory: string;
  /** Which step of its test script, where each has a framework of its own. */
  part?: number;
  /** The user's `test-command`, which stands in for the test script. */
  command?: string;
}

/** What makes the output that tests run, from the sources. */
export interface Build {
  /** For the shell, in the project's directory. */
  command: string;
  /** Whether a test is known to import the output, even if others import the sources. */
  isImported: boolean;
}

/** What decides how all of a project's tests run. */
export interface SetUp extends Omit<Inputs, 'folders'> {
  /** The version of what runs them. */
  toolchain: string;
}

export interface TestCommand {
  /** For the shell; exit 0 is a pass. */
  command: string;
  /** Run first. When it fails on a mutant, the mutant did not compile. */
  build?: string;
  /** Absolute. */
  directory: string;
  env?: Record<string, string>;
  /** It runs a few tests that a later command runs too, and is dropped if they can't pass alone. */
  isShortcut?: boolean;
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
  /** Those that may matter even where they are seen to have no effect. */
  unsure: number[];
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
  /** Record each test's name, time, hits and effects. */
  record: boolean;
  /** Forget installed packages too, so that the run can stand for one in a new worker. */
  fromScratch?: boolean;
  /** Past this many hits on the switches that are on, an endless loop is suspected. */
  hitLimit?: number;
  timeLimitMs: number;
  /** From the file's baseline, which another worker may have run. */
  habits?: Habits;
}

/** What a worker has learned of a file's tests with no mutant on, such as what they write. Only workers read it. */
export type Habits = Record<string, string[]>;

export interface TestRecord {
  index: number;
  name: string;
  /** Where the test is, when the worker runs several files together. */
  file?: string;
  durationMs: number;
  hits: Hits;
  /** The hits, less those in which the mutant was seen to give the original's value. */
  effects: Hits;
}

export interface Failure {
  /** Absent when the file failed outside any test: while loading, in a hook, or in a timer. */
  test?: Pick<TestRecord, 'index' | 'name' | 'file'>;
  message: string;
}

/** What a run read, other than installed packages. Paths are absolute, and need not exist. */
export interface Inputs {
  files: string[];
  /** Those that were listed. */
  folders: string[];
  /** `*` stands for all. */
  variables: string[];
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
  /** With `record`: the effects while no test was running, as when modules load. */
  effectsOutsideTests: Hits;
  /** With `record`: the switches whose effect could be watched, with what their comparisons saw. */
  watched?: Record<number, Operands>;
  /** With `record`: the overlay's files that were loaded. */
  loaded: string[];
  habits?: Habits;
  /** Those that the worker has not yet reported for this file. */
  inputs?: Inputs;
  /** The run may have used the source in a way that switches don't reach, such as in a child process. */
  escaped: boolean;
  /** It started a process whose writes nothing could refuse. */
  spawned: boolean;
  /** It held nothing that a second run beside it could collide with: no file, no fixed port, no server's state. */
  selfContained: boolean;
  /** It started from the state of a new worker. */
  wasFresh: boolean;
  /** The worker now holds state that not even `fromScratch` clears. */
  leaky: boolean;
  /** Its process has grown or been tampered with, and should make way for a new one. */
  worn?: boolean;
  /** What a mutant was kept from doing to the project's files. The result then proves nothing. */
  refused?: string;
}

/** The result of a run that recorded nothing. */
export const emptyResult = (status: RunResult['status'], durationMs: number): RunResult => ({
  status,
  durationMs,
  testsRun: 0,
  hits: {},
  tests: [],
  effectsOutsideTests: {},
  loaded: [],
  escaped: false,
  spawned: false,
  selfContained: false,
  wasFresh: false,
  leaky: true,
});

/**
 * The paths behind a test file's name. One that runs under several configurations is named once for each: `path`, then
 * `path?project=name`. Files that run together are one name, a path on each line. Empty if the runner sees no files.
 */
export const pathsOfTestFile = (name: string): string[] =>
  name
    .replace(/\?project=.*$/s, '')
    .split('\n')
    .filter(Boolean);

/** A process or sandbox that has one test file, and runs it as often as it is asked. Its first run finds it untouched. */
export interface TestWorker {
  readonly file: string;
  /** Forgets the project's modules, then loads and runs the file. */
  run(request: RunRequest): Promise<RunResult>;
  /** Takes this file in place of its own, if a new worker for it would be set up in the same way. */
  turnTo(file: string): boolean;
  /**
   * Loads a script into the worker, and returns what its `probe(input, context)` export returns. Both are JSON.
   * Rejects when the script throws, and when it crashes or overruns; the worker is then gone.
   */
  probe(script: string, input: unknown, timeLimitMs: number): Promise<unknown>;
  close(): Promise<void>;
}

/** A test framework, started once with the project's own config. It writes nothing into the project. */
export interface TestSession {
  /** The most test files that the project's config lets run at once. */
  readonly maxParallel: number;
  /** Whether the framework runs all files in one process, where each can affect the others. */
  readonly runsFilesTogether?: boolean;
  /** What a plain run spends at least on each test file before it loads it, even on a fast machine. */
  readonly fileStartMs?: number;
  /** Whether code runs outside the workers, as a global set-up does, that might load a source unseen. */
  readonly hasBlindSpot: boolean;
  /** Whether a worker can run a test file that is only in the overlay. */
  readonly servesNewFiles?: boolean;
  /** Every test file of the project. */
  testFiles(): Promise<string[]>;
  /** The test files that may load one of the sources, nearest first. */
  relatedTo(sources: readonly string[]): Promise<string[]>;
  /** The files that set the framework up, whatever they are called. Absolute. */
  configFiles(): Promise<string[]>;
  /** Later workers see these texts in place of the files, which need not exist. Replaces the last overlay. */
  overlay(texts: ReadonlyMap<string, string>): Promise<void>;
  start(file: string): Promise<TestWorker>;
  /** The framework's plain command for these test files, or for more. */
  command(files: readonly string[]): TestCommand;
  close(): Promise<void>;
}

export interface FastRunner {
  name: string;
  /** Whether it can serve the project's tests, going by its scripts and config. */
  detect(project: Project): boolean;
  /** Throws `RunnerUnfit` when it can't serve this project. Up to `workers` will run at once. */
  open(project: Project, workers: number): Promise<TestSession>;
}

/** A fast runner can't give true verdicts here. The message says why, and a slower one takes over. */
export class RunnerUnfit extends Error {}
