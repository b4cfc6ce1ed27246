import type { Cause, Finding } from './finding.js';
import type { Copy } from './harness.js';
import type { Mutant, TestedMutant } from './mutant.js';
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

export interface CopySearchRequest extends Omit<SearchRequest, 'session' | 'workers'> {
  /** One for each worker. The writer leaves them as it found them. */
  copies: readonly [Copy, ...Copy[]];
}

/** `broken` is neither a pass nor a failed test: it did not build, load or end, or no such test ran. */
export type ProofResult = 'passed' | 'failed' | 'broken';

/** A patched test file, ready to run. Each run is in a process of its own, under the project's test framework. */
export interface Proof {
  /** The test with this title, or the whole file; on the mutant, or on the original. */
  run(title: string | undefined, mutant: Mutant | undefined, timeMs: number): Promise<ProofResult>;
  /** Leaves the copy as it was. */
  close(): Promise<void>;
}

/** Writes tests for a language whose runners work in copies. */
export interface CopyTestWriter {
  /** Each draft has a `title`. */
  draft(request: CopySearchRequest): Promise<Drafts>;
  /** `mutants` are all that the proof will be asked about, and `sources` has their files. */
  openProof(
    copy: Copy,
    testFile: SourceFile,
    claims: { mutants: readonly Mutant[]; sources: readonly SourceFile[]; runner: string; timeMs: number },
  ): Promise<Proof>;
}
