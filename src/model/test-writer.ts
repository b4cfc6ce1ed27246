import type { Finding } from './finding.js';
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
  /** The test's own name, by which a run's record tells it from the file's other tests. */
  title: string;
  /** The test alone, as a comment shows it. */
  code: string;
  /** They may belong to other findings too. */
  kills: string[];
  /** Whether an existing test already makes this call, and only lacks the assertion. */
  knownInput: boolean;
}

export interface SearchRequest {
  project: Project;
  /** The runner's name, and its session. The writer may set the overlay as it likes. */
  runner: string;
  session: TestSession;
  workers: number;
  files: readonly SourceFile[];
  mutants: readonly TestedMutant[];
  /** Most useful first. */
  findings: readonly Finding[];
  /** When to stop searching, in epoch milliseconds. */
  deadline: number;
}

export interface TestWriter {
  /** The fast runners whose tests it can write. */
  runners: readonly string[];
  draft(request: SearchRequest): Promise<DraftTest[]>;
}
