import type { CommandResult, Copy, Limits } from '../../../model/harness.js';
import type { SourceFile } from '../../../model/source.js';
import type { GoPackage } from '../project/packages.js';
import { TRACING } from '../schemata/index.js';
import {
  failedTests,
  namePattern,
  plainCommand,
  type Outcome,
  type Start,
  type TestBinary,
} from './binary.js';

/** A few tests, and what they reach in a process of their own. */
export interface Group {
  tests: string[];
  probes: ReadonlySet<number>;
  ticks: Outcome['ticks'];
  durationMs: number;
  /** False for tests that fail unless others ran before them. */
  standsAlone: boolean;
}

const MOST_ROUNDS = 6;
/** What may go into starting processes to learn each test's coverage, however few the mutants. */
const TRACING_BUDGET_MS = 2_000;
/** A longer list of tests may have lost its start. */
const LONGEST_LIST = 60_000;
const LARGEST_GROUP = 40;

/** One package's tests, and what is known of them. */
export class Suite {
  /** Of all its tests, in their order. Absent if they can't run on switches. */
  whole?: Outcome;
  groups: Group[] = [];
  /** What a process costs that runs no test. */
  startMs = 0;
  /** Whether a test has failed and then passed on the same code. */
  isShaky = false;
  /** Those that can tell switches from the original, as by counting allocations, or that build the sources themselves. */
  private readonly misfits = new Set<string>();
  private examination: Promise<unknown> = Promise.resolve();

  constructor(
    readonly tested: GoPackage,
    private readonly binary: TestBinary,
    public sharesState: boolean,
    private isUnfit: boolean,
  ) {}

  /** Whether some of its tests see a mutant only as a text edit. */
  get needsText(): boolean {
    return this.isUnfit || this.misfits.size > 0;
  }

  /** All tests that fit, if none are named. */
  run(copy: Copy, start: Start, tests: readonly string[] | undefined, limits: Limits): Promise<Outcome> {
    const skipped = this.misfits.size > 0 ? [`-test.skip=${namePattern(this.misfits)}`] : [];
    const chosen = tests ? [`-test.run=${namePattern(tests)}`] : skipped;
    return this.binary.run(copy, { ...start, flags: [...chosen, ...(start.flags ?? [])] }, limits);
  }

  async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const plain = (): Promise<CommandResult> => copy.run(plainCommand(this.tested, copy), [], limits);
    if (this.needsText) return plain();
    const first = await this.run(copy, { number: 0 }, undefined, limits);
    if (first.status !== 'failed') return first;
    // One copy at a time, lest a collision look like a fault of the switches.
    const examined = this.examination.then(async () => {
      const original = await plain();
      if (original.status !== 'passed' || this.needsText) return original;
      await this.setMisfitsAside(copy, { number: 0 }, limits);
      return this.needsText ? original : first;
    });
    this.examination = examined.catch(() => undefined);
    return examined;
  }

  /**
   * Learns what all the tests reach, and returns the groups to trace next. With `broken` on the disk, a test that builds
   * the sources itself gives itself away.
   */
  async traceAll(copy: Copy, broken: readonly SourceFile[], limits: Limits): Promise<string[][]> {
    this.whole = this.isUnfit
      ? undefined
      : await this.setMisfitsAside(copy, { number: TRACING, edited: broken }, limits);
    if (!this.whole || this.whole.probes.size === 0) return [];
    const listing = await this.binary.run(copy, { number: TRACING, flags: ['-test.list=.'] }, limits);
    const names =
      listing.output.length < LONGEST_LIST
        ? listing.output.match(/^(?:Test|Example|Fuzz)[\p{L}\d_]*$/gmu)
        : [];
    const tests = [...new Set(names)].filter((name) => !this.misfits.has(name));
    this.startMs = listing.durationMs;
    const budgetMs = Math.max(TRACING_BUDGET_MS, this.whole.probes.size * this.whole.durationMs);
    const size = Math.ceil((tests.length * this.startMs) / budgetMs);
    if (size === 0 || size > LARGEST_GROUP) return [];
    if (size < tests.length)
      return Array.from({ length: Math.ceil(tests.length / size) }, (_, at) =>
        tests.slice(at * size, (at + 1) * size),
      );
    this.groups = [{ ...this.whole, tests, standsAlone: true }];
    return [];
  }

  /** `at` is the group's place among the suite's. */
  async traceGroup(copy: Copy, tests: string[], at: number, limits: Limits): Promise<void> {
    const { status, probes, ticks, durationMs } = await this.run(copy, { number: TRACING }, tests, limits);
    this.groups[at] = { tests, probes, ticks, durationMs, standsAlone: status === 'passed' };
    this.sharesState ||= status !== 'passed';
  }

  /** Where tests share state, what one reaches only when it is alone is never reached by `go test`. */
  reaches(probe: number): boolean {
    return this.whole?.probes.has(probe) === true || (!this.sharesState && this.groupsAt(probe).length > 0);
  }

  groupsAt(probe: number): Group[] {
    return this.groups.filter(({ probes }) => probes.has(probe));
  }

  /** Leaves out the tests that keep failing, until the rest pass. */
  private async setMisfitsAside(copy: Copy, start: Start, limits: Limits): Promise<Outcome | undefined> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const first = await this.run(copy, start, undefined, limits);
      if (first.status === 'passed') return first;
      const second = await this.run(copy, start, undefined, limits);
      this.isShaky ||= second.status === 'passed';
      if (second.status === 'passed') return second;
      const failed = failedTests(second.output).filter((name) => !this.misfits.has(name));
      if (failed.length === 0) break;
      for (const name of failed) this.misfits.add(name);
    }
    this.isUnfit = true;
    return undefined;
  }
}
