import type { Mutant, TestRef, Verdict } from '../../model/mutant.js';
import { type Failure, pathOfTestFile, type RunResult, type Switch } from '../../model/runner.js';
import { OUT_OF_TIME } from '../job.js';

/**
 * What is still owed for a mutant in a test file that reaches it.
 * - `replay`: a run in a warm worker.
 * - `fresh`: a run as the first thing that a worker does, because a replay was no use.
 * - `confirm`: it passed a replay that left out tests, or that state from earlier runs may have helped.
 * - `hand-over`: only the `command` runner can tell.
 */
export type Task = 'replay' | 'fresh' | 'confirm' | 'hand-over' | 'done';

export interface Entry extends Switch {
  kill?: { file: TestFile; result: RunResult };
}

export class TestFile {
  /** The run with no mutant. */
  baseline?: RunResult;
  /** The tests that can be trusted, once some can't. */
  trusted?: number[];
  readonly tasks = new Map<Entry, Task>();
  /** Mutants that failed when confirmed together, in the parts that are tried next. */
  readonly parts: Entry[][] = [];
  /** How its first run failed, and whether another ran beside it, until a second run has been judged. */
  firstFailure?: { failure?: Failure; shared: boolean };
  /** `shaky` once a control run has failed; `fresh-only` once one has failed with no mutant before it. */
  state: 'sound' | 'shaky' | 'fresh-only' | 'handed-over' | 'set-aside' = 'sound';
  /** Whether its tests depend on each other, so that none may be left out. */
  runsWhole = false;
  busy = false;

  constructor(readonly name: string) {}

  get path(): string {
    return pathOfTestFile(this.name);
  }

  get needsBaseline(): boolean {
    return !this.baseline && this.state !== 'handed-over' && this.state !== 'set-aside';
  }

  /** Whether it may run the source where no switch reaches. */
  get escapes(): boolean {
    return this.state === 'handed-over' || this.baseline?.escaped === true;
  }

  owed(task: Task): Entry[] {
    return [...this.tasks].flatMap(([entry, each]) => (each === task && !entry.kill ? [entry] : []));
  }
}

/** What is known about each mutant, and what is left to do in each test file. */
export class Ledger {
  readonly entries: Entry[];
  files: TestFile[] = [];
  /** Mutants that have no switch. */
  readonly unplaced = new Set<Entry>();

  constructor(mutants: readonly Mutant[]) {
    this.entries = mutants.map((mutant, number) => ({ number, mutant }));
  }

  recordBaseline(file: TestFile, baseline: RunResult): void {
    file.baseline = baseline;
    for (const entry of this.entries) {
      if (baseline.hits[entry.number])
        file.tasks.set(entry, file.state === 'fresh-only' ? 'fresh' : 'replay');
      else if (this.unplaced.has(entry) && baseline.loaded.includes(entry.mutant.file))
        file.tasks.set(entry, 'hand-over');
    }
  }

  /** Takes back the kills that the file, or one of its tests, was credited with. */
  revokeKills(file: TestFile, test?: Failure['test']): void {
    for (const entry of this.entries) {
      if (entry.kill?.file !== file || (test && entry.kill.result.failure?.test?.index !== test.index))
        continue;
      entry.kill = undefined;
      file.tasks.set(entry, 'fresh');
    }
  }

  forget(file: TestFile): void {
    this.revokeKills(file);
    file.baseline = undefined;
    file.tasks.clear();
    file.parts.length = 0;
  }

  isLoaded(source: string): boolean {
    return this.files.some((file) => file.baseline?.loaded.includes(source));
  }

  /** How many mutants are settled, counting those that are part of the way through the test files in part. */
  progress(): number {
    const unread = this.files.filter((file) => file.needsBaseline).length;
    const owed = new Map<Entry, number>();
    for (const file of this.files) {
      for (const [entry, task] of file.tasks)
        if (task !== 'done') owed.set(entry, (owed.get(entry) ?? 0) + 1);
    }
    const share = (entry: Entry): number =>
      entry.kill ? 1 : 1 - (unread + (owed.get(entry) ?? 0)) / this.files.length;
    return Math.floor(this.entries.reduce((sum, entry) => sum + share(entry), 0));
  }

  /** The verdict of the workers alone. The `command` runner may still kill what they did not. */
  verdictOf(entry: Entry): Verdict {
    const reaching = this.files.filter((file) => file.baseline?.hits[entry.number]);
    const coveredBy = reaching.flatMap(({ path, baseline }): TestRef[] =>
      (baseline?.tests ?? [])
        .filter((test) => test.hits[entry.number])
        .map(({ name }) => ({ file: path, name })),
    );
    const reach = { coveredBy, reachedFrom: reaching.map((file) => file.name) };
    if (entry.kill) return { ...describeKill(entry.kill.file, entry.kill.result), ...reach };
    const isOwed = (file: TestFile): boolean =>
      file.needsBaseline || !['done', 'hand-over', undefined].includes(file.tasks.get(entry));
    if (this.files.some(isOwed)) return { status: 'Pending', reason: OUT_OF_TIME };
    return { status: reaching.length > 0 ? 'Survived' : 'NoCoverage', ...reach };
  }
}

function describeKill(file: TestFile, { status, failure }: RunResult): Verdict {
  if (status === 'looped') return { status: 'Timeout', reason: 'It loops without end.' };
  if (status === 'timed-out') return { status: 'Timeout', reason: 'The tests overran their time or memory.' };
  if (status === 'crashed') return { status: 'Killed', reason: 'It ended the test process.' };
  const killedBy = failure?.test && { file: file.path, name: failure.test.name };
  return { status: 'Killed', reason: failure?.message.split('\n')[0]?.slice(0, 300), killedBy };
}
