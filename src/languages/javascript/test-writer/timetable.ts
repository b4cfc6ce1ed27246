import type { TestFile } from './read/test-file.js';

/** Of the budget. The search may have found so much that only a part can be verified. */
const LARGEST_RESERVE = 0.5;
/** Once there is a test. The last tries seldom find one, and a late verification loses all. */
const SMALLEST_RESERVE = 0.3;
/** A file runs whole once, and is loaded again for each kill and each control run. */
const FILE_RUNS = 1.5;
const LOADS_PER_TEST = 3;
const LONGEST_LOAD_MS = 150;

/** Ends the search as late as still leaves time to polish and verify what it has found. */
export class Timetable {
  private readonly budgetMs: number;
  private readonly runMs = new Map<TestFile, number>();
  private readonly found = new Map<unknown, readonly TestFile[]>();
  /** For a new worker to load the project. */
  private coldMs = 0;

  constructor(
    private readonly deadline: number,
    private readonly workers: number,
    private readonly polishMs: number,
  ) {
    this.budgetMs = deadline - Date.now();
  }

  get searchMsLeft(): number {
    return (
      this.deadline - Date.now() - Math.min(this.polishMs + this.verifyMs, this.budgetMs * LARGEST_RESERVE)
    );
  }

  /** A test that is not type-checked is lost, so that may take from the time for verifying. */
  get polishDeadline(): number {
    return this.deadline - Math.min(this.verifyMs, this.budgetMs * LARGEST_RESERVE) / 2;
  }

  noteRun(file: TestFile, ms: number, wasFirst: boolean): void {
    if (wasFirst) this.coldMs = Math.max(this.coldMs, ms);
    else this.runMs.set(file, ms);
  }

  /** The file of each test that there now is for the finding. */
  noteTests(finding: unknown, files: readonly TestFile[]): void {
    this.found.set(finding, files);
  }

  private get verifyMs(): number {
    const tests = [...this.found.values()].flat();
    const files = new Set(tests);
    const msOf = (file: TestFile): number => this.runMs.get(file) ?? this.coldMs / 3;
    const workMs =
      [...files].reduce((sum, file) => sum + FILE_RUNS * msOf(file), 0) +
      tests.reduce((sum, file) => sum + LOADS_PER_TEST * Math.min(msOf(file) / 3, LONGEST_LOAD_MS), 0);
    const likelyMs = this.coldMs + workMs / Math.max(1, Math.min(this.workers, files.size));
    return Math.max(likelyMs, tests.length > 0 ? this.budgetMs * SMALLEST_RESERVE : 0);
  }
}
