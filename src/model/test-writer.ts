import type { Cause, Finding } from './finding.js';
import type { TestedMutant } from './mutant.js';
import type { Project, TestSession } from './runner.js';
import type { SourceFile } from './source.js';

/** A test that is believed to kill some of a finding's mutants, and is not yet verified. */
export interface DraftTest {
  finding: string;
  /** The test file as it is today; its text is empty if it does not exist. */
  file: SourceFile;
  /** The whole file with the test, and any import that it needs, added. */
  patchedText: string;
  /** The test's own name, by which a run's record tells it from the file's other tests. Absent if it is not known. */
  title?: string;
  /** The test alone, as a comment shows it. */
  code: string;
  /** They may belong to other findings too. */
  kills: string[];
  /** What the existing tests lack, going by what this one does that they don't. */
  shows?: Extract<Cause, 'weak-assertion' | 'missed-edge-case' | 'state-dependent'>;
}

export interface Drafts {
  tests: DraftTest[];
  /** The findings whose shown mutant often sent the code another way, and never changed a result. */
  harmless: string[];
}

export interface SearchRequest {
  project: Project;
  /** The runner's name, and its session. The writer may set the overlay as it likes. */
  runner: string;
  session: TestSession;
  workers: number;
  files: readonly SourceFile[];
  /** The paths that the change adds or edits, tests too. */
  touched: readonly string[];
  mutants: readonly TestedMutant[];
  /** Most useful first. */
  findings: readonly Finding[];
  /** When the drafts must be verified, in epoch milliseconds. The writer has run their files, and leaves the time. */
  deadline: number;
}

export interface TestWriter {
  /** The fast runners whose tests it can write. */
  runners: readonly string[];
  draft(request: SearchRequest): Promise<Drafts>;
}
