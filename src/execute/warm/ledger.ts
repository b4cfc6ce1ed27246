import type { Mutant, TestRef, Verdict } from '../../model/mutant.js';
import type { Failure, RunResult } from '../../model/runner.js';
import { joinOperands, type Operands } from '../../model/samples.js';
import { OUT_OF_TIME } from '../job.js';
import type { Entry, Kill, Task, TestFile } from './test-file.js';

const hasEffect = ({ tests, effectsOutsideTests }: RunResult, { number }: Entry): boolean =>
  number in effectsOutsideTests || tests.some(({ effects }) => number in effects);

function sightingOf(entry: Entry, runs: readonly RunResult[]): Verdict['sighting'] {
  const seen = runs.flatMap(({ watched }) =>
    watched?.[entry.number] ? [watched[entry.number] as Operands] : [],
  );
  if (seen.length === 0) return undefined;
  return {
    changesValue: runs.some((run) => hasEffect(run, entry)),
    operands: seen.reduce(joinOperands, seen[0] as Operands),
  };
}

/** What is known about each mutant, and what is left to do in each test file. */
export class Ledger {
  readonly entries: Entry[];
  files: TestFile[] = [];
  /** Mutants that have no switch. */
  readonly unplaced = new Set<Entry>();
  /** Mutants that may matter even where they are seen to have no effect. */
  readonly unsure = new Set<Entry>();
  /** Kills from an earlier run, which hold if the same test still reaches the mutant. */
  readonly earlierKills = new Map<Entry, Omit<Kill, 'file'>>();
  /** Thousands of mutants may name the same test. */
  private readonly references = new WeakMap<object, TestRef>();

  constructor(mutants: readonly Mutant[]) {
    this.entries = mutants.map((mutant, number) => ({ number, mutant }));
  }

  /** Once no mutant is left, the other test files need not run at all. */
  needsBaseline(file: TestFile): boolean {
    return (
      file.lacksBaseline && (file.firstFailure !== undefined || this.entries.some((entry) => !entry.kill))
    );
  }

  recordBaseline(file: TestFile, baseline: RunResult): void {
    file.baseline = baseline;
    for (const entry of this.entries) {
      if (baseline.hits[entry.number]) file.tasks.set(entry, this.firstTask(file, baseline, entry));
      else if (this.unplaced.has(entry) && baseline.loaded.includes(entry.mutant.file))
        file.tasks.set(entry, 'hand-over');
    }
    for (const [entry, kill] of this.earlierKills) {
      const { file: path, name } = kill.failure?.test ?? {};
      const test = baseline.tests.find((each) => each.file === path && each.name === name);
      if (test && file.tasks.has(entry))
        entry.kill ??= { ...kill, file, failure: { message: kill.failure?.message ?? '', test } };
    }
  }

  /** Takes back the kills that the file, or one of its tests, was credited with. */
  revokeKills(file: TestFile, test?: Failure['test']): void {
    for (const entry of this.entries) {
      if (entry.kill?.file !== file || (test && entry.kill.failure?.test?.index !== test.index)) continue;
      entry.kill = undefined;
      file.tasks.set(entry, 'fresh');
    }
  }

  forget(file: TestFile): void {
    this.revokeKills(file);
    this.earlierKills.clear();
    file.baseline = undefined;
    file.tasks.clear();
    file.parts.length = 0;
  }

  isLoaded(source: string): boolean {
    return this.files.some((file) => file.baseline?.loaded.includes(source));
  }

  loadsAny(): boolean {
    return this.files.some((file) => file.baseline?.loaded.length);
  }

  /** How many mutants are settled, counting those that are part of the way through the test files in part. */
  /** Whether a test starts a program, which may be what a build makes. */
  get escapes(): boolean {
    return this.files.some((file) => file.escapes);
  }

  progress(): number {
    const unread = this.files.filter((file) => file.lacksBaseline).length;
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
    const reaching = this.files.flatMap((file) =>
      file.baseline?.hits[entry.number] ? [{ file, run: file.baseline }] : [],
    );
    const coveredBy = reaching.flatMap(({ file, run }) =>
      run.tests.filter((test) => test.hits[entry.number]).map((test) => this.referTo(file, test)),
    );
    const reachedFrom = [
      ...new Set([...coveredBy.map(({ file }) => file), ...reaching.flatMap(({ file }) => file.paths)]),
    ];
    const reach = this.files.some(({ name }) => name !== '') ? { coveredBy, reachedFrom } : {};
    if (entry.kill) return { ...this.describeKill(entry.kill), ...reach };
    const isOwed = (file: TestFile): boolean =>
      file.lacksBaseline || !['done', 'hand-over', undefined].includes(file.tasks.get(entry));
    if (this.files.some(isOwed)) return { status: 'Pending', reason: OUT_OF_TIME };
    if (reaching.length === 0) return { status: 'NoCoverage', ...reach };
    return {
      status: 'Survived',
      ...reach,
      sighting: sightingOf(
        entry,
        reaching.map(({ run }) => run),
      ),
    };
  }

  private firstTask(file: TestFile, baseline: RunResult, entry: Entry): Task {
    if (!hasEffect(baseline, entry)) return this.unsure.has(entry) ? 'confirm' : 'done';
    return file.state === 'fresh-only' ? 'fresh' : 'replay';
  }

  private referTo(file: TestFile, test: NonNullable<Failure['test']>): TestRef {
    const reference = this.references.get(test) ?? {
      file: test.file ?? file.paths[0] ?? '',
      name: test.name,
    };
    this.references.set(test, reference);
    return reference;
  }

  private describeKill({ file, status, failure }: Kill): Verdict {
    if (status === 'looped') return { status: 'Timeout', reason: 'It loops without end.' };
    if (status === 'timed-out')
      return { status: 'Timeout', reason: 'The tests overran their time or memory.' };
    if (status === 'crashed') return { status: 'Killed', reason: 'It ended the test process.' };
    const killedBy = failure?.test && this.referTo(file, failure.test);
    return { status: 'Killed', reason: failure?.message.split('\n')[0]?.slice(0, 300), killedBy };
  }
}
