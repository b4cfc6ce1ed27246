import type { SkippedFile } from './change.js';
import type { Problem } from './errors.js';
import type { Language } from './language.js';
import type { Mutant, TestedMutant } from './mutant.js';
import type { Project, TestSession } from './runner.js';

/** What the mutate stage hands on. */
export interface Mutation {
  /** In the order of files and offsets; the ignored ones too. */
  mutants: Mutant[];
  skippedFiles: SkippedFile[];
  notices: string[];
}

/** A fast runner that is still open, for the search for killing tests. */
export interface WarmSession {
  language: Language;
  project: Project;
  runner: string;
  session: TestSession;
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
  sessions: WarmSession[];
  /** How long the tests took with no mutant. */
  baselineMs: number;
  /** When the `time-limit` ends, in epoch milliseconds; infinite if there is none. */
  deadline: number;
  notices: string[];
  problem?: Problem;
}
