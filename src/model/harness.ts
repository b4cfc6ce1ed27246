import type { Mutant, Verdict } from './mutant.js';
import type { Project, TestCommand } from './runner.js';
import type { SourceFile } from './source.js';

export interface Limits {
  timeMs: number;
  /** For a command's `build`, if that has more time. */
  buildTimeMs?: number;
  memoryBytes: number;
}

export interface CommandResult {
  status: 'passed' | 'failed' | 'not-built' | 'overran';
  output: string;
  durationMs: number;
  /** The part of that which was no `build`. All of it, if absent. */
  testMs?: number;
  peakBytes: number;
  /** The last that ran. */
  command?: TestCommand;
  /** Null if a signal ended it. */
  exitCode?: number | null;
}

/** One worker's copy of the repository, in which the user's files can come to no harm. */
export interface Copy {
  /** The project in the copy. */
  readonly project: Project;
  /** The same project where the user has it. Nothing may be written there. */
  readonly home: Project;
  /** A folder outside the repository, which lives as long as the copy. */
  readonly scratch: string;
  /** For a process of the tests: without tokens, and with the language's own variables. */
  environment(added?: Record<string, string>): Record<string, string | undefined>;
  /**
   * Puts the files in place, runs the commands until one does not pass, and restores the copy. A command's `directory`
   * may be in either project.
   */
  run(
    commands: TestCommand | readonly TestCommand[],
    edited: readonly SourceFile[],
    limits: Limits,
  ): Promise<CommandResult>;
  write(file: SourceFile): void;
  /** Undoes `write` for these files, and all that tests did to the others. */
  restore(edited: readonly SourceFile[]): Promise<void>;
}

/** The mutants of one project. */
export interface Task {
  project: Project;
  mutants: readonly Mutant[];
  sources: ReadonlyMap<string, SourceFile>;
  /** The files that the change adds or edits, tests too. */
  touched: ReadonlySet<string>;
  notices: Set<string>;
}

export interface TrialResult extends CommandResult {
  /** What the verdict says besides its status. */
  evidence?: Omit<Verdict, 'status'>;
  /** A second run could tell nothing more, as when a counter has ended an endless loop. */
  isCertain?: boolean;
  /** Whether a second run costs so little that each kill is repeated, to catch a flaky test. */
  isCheap?: boolean;
}

/**
 * Runs a project's tests in copies, one call at a time in each. It only runs what it is asked to: collisions, flaky
 * tests, slow machines and broken builds are the caller's to see through. It may throw `RunnerUnfit` or `BaselineError`.
 */
export interface Harness {
  /** With no mutant. It comes first in each copy, and the limits for mutants follow from what it took. */
  control(copy: Copy, limits: Limits): Promise<CommandResult>;
  /** Once, after the control has passed: the verdicts that need no run. */
  survey?(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>>;
  /** Runs the tests with these files in place. Without it, `survey` must tell what is never loaded or built. */
  runWith?(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult>;
  /** A first try may be held to a tighter limit of the harness's own. A `repeat` checks a kill or a timeout. */
  test(mutant: Mutant, copy: Copy, limits: Limits, attempt: 'first' | 'repeat'): Promise<TrialResult>;
  close?(): Promise<void>;
}

/** A runner that works in copies of the repository. */
export interface CopyRunner {
  name: string;
  /** Whether it can serve the project's tests, going by its files. */
  detect(project: Project): boolean;
  open(task: Task): Promise<Harness> | Harness;
}

/** For each file, whether each line that could run did. Paths are from the repository's root. */
export type LineCoverage = Map<string, Map<number, boolean>>;

/** The verdict for code that this machine's build leaves out. */
export const NOT_BUILT: Verdict = {
  status: 'Ignored',
  reason: 'Not built here: this platform, or these build options, leave the code out.',
};
