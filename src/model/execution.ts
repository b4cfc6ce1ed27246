import type { SkippedFile } from './change.js';
import type { Problem } from './errors.js';
import type { Copy } from './harness.js';
import type { Language } from './language.js';
import type { Mutant, TestedMutant } from './mutant.js';
import type { Project, TestSession } from './runner.js';
import type { SourceFile } from './source.js';

/** What the mutate stage hands on. */
export interface Mutation {
  /** In the order of files and offsets; the ignored ones too. */
  mutants: Mutant[];
  skippedFiles: SkippedFile[];
  notices: string[];
}

/** A copy of a project, in which the user's files can come to no harm. Each use finds it as the first did. */
export interface ProjectCopy {
  /** Runs the test file, or all tests, with these files in place. `broken` is neither a pass nor a failed test. */
  test(
    testFile: string,
    edited: readonly SourceFile[],
    timeMs: number,
  ): Promise<'passed' | 'failed' | 'broken'>;
  /** Runs a shell command at the repository's root. `exitCode` is null if it overran. */
  ask(command: string, input: string, timeMs: number): Promise<Reply>;
  /** As many copies as that, for a writer that does its own running. */
  take(wanted: number): Promise<[Copy, ...Copy[]]>;
  remove(): void;
}

export interface Reply {
  exitCode: number | null;
  stdout: string;
  /** The last line of all that it printed. */
  lastWords: string;
}

/** A project whose tests have run, and can try new ones. */
export interface TestedProject {
  language: Language;
  project: Project;
  runner: string;
  /** Its fast runner, if that is still open and can run one file. */
  session?: TestSession;
  copy: ProjectCopy;
  /** How many workers the tests can share the machine with. */
  workers: number;
  /** The source files whose mutants it tested. */
  files: string[];
}

/** What the execute stage hands on. */
export interface Execution {
  /** Every mutant that it was given. */
  mutants: TestedMutant[];
  runners: string[];
  projects: TestedProject[];
  /** How long the tests took with no mutant. */
  baselineMs: number;
  /** When the `time-limit` ends, in epoch milliseconds; infinite if there is none. */
  deadline: number;
  notices: string[];
  problem?: Problem;
}
