import type { Mutant, Verdict } from '../../model/mutant.js';
import { type Failure, RunnerUnfit, type TestCommand, type TestSession } from '../../model/runner.js';
import { code, count, snippet } from '../../model/words.js';
import { baselineLimits, noTests } from '../command/baseline.js';
import { CommandRunner } from '../command/command-runner.js';
import type { Workspaces } from '../command/workspaces.js';
import { type Job, OUT_OF_TIME, timeLeft } from '../job.js';
import { type Entry, Ledger, TestFile } from './ledger.js';
import { Scheduler } from './scheduler.js';
import { TimeIsUp, Trials } from './trials.js';

/** Tests mutants through switches in warm workers, and leaves to `command` whatever those can't prove. */
export class WarmRunner {
  private readonly ledger: Ledger;

  constructor(
    private readonly job: Job,
    private readonly session: TestSession,
    private readonly workspaces: Workspaces,
  ) {
    this.ledger = new Ledger(job.mutants);
  }

  async test(): Promise<Map<Mutant, Verdict>> {
    const { job, session, ledger } = this;
    job.workers = Math.min(job.workers, session.maxParallel);
    const allTestFiles = await session.testFiles();
    if (allTestFiles.length === 0) throw noTests('The project has no test files.');
    await session.overlay(this.instrument());
    ledger.files = (await session.relatedTo([...job.sources.keys()])).map((name) => new TestFile(name));

    job.progress.step(
      `Testing ${count(job.mutants.length, 'mutant')} with ${count(ledger.files.length, 'test file')}`,
    );
    const trials = new Trials(job, ledger, session);
    await new Scheduler(trials, (file, failure) => this.requirePlainPass(file, failure))
      .run()
      .finally(() => trials.close());

    const verdicts = new Map(ledger.entries.map((entry) => [entry.mutant, ledger.verdictOf(entry)]));
    const open = ledger.entries.filter(({ mutant }) =>
      /^(Survived|NoCoverage)$/.test(verdicts.get(mutant)?.status ?? ''),
    );
    await this.testLoaded(
      open.filter(({ mutant }) => ledger.isLoaded(mutant.file)),
      verdicts,
    );
    // The tests may still reach these through a build or a loader of their own.
    const unloaded = open.filter(({ mutant }) => !ledger.isLoaded(mutant.file));
    await this.handOver(
      unloaded,
      job.language.findTestCommand(job.project) ?? session.command([]),
      verdicts,
      true,
    );
    return verdicts;
  }

  private instrument(): Map<string, string> {
    const { entries, unplaced } = this.ledger;
    const texts = new Map<string, string>();
    for (const [path, source] of this.job.sources) {
      const own = entries.filter((entry) => entry.mutant.file === path);
      const instrumented = this.job.language.instrument(source, own);
      texts.set(path, instrumented.text);
      for (const entry of own) if (instrumented.unplaced.includes(entry.number)) unplaced.add(entry);
    }
    return texts;
  }

  /** A file that fails in a worker is either red, or disturbed by the switches. */
  private async requirePlainPass(file: TestFile, failure?: Failure): Promise<void> {
    const [workspace] = await this.workspaces.take(1);
    const { status } = await workspace.run(this.session.command([file.name]), [], baselineLimits(this.job));
    if (timeLeft(this.job) <= 0) throw new TimeIsUp();
    if (status !== 'passed') throw new RunnerUnfit(`${code(file.path)} fails when it runs on its own`);
    this.job.notices.add(
      `${code(file.path)} fails on instrumented code (${snippet(failure?.message ?? '')}), so it ran with one text edit for each mutant, which is slower.`,
    );
  }

  private async testLoaded(entries: Entry[], verdicts: Map<Mutant, Verdict>): Promise<void> {
    const { files } = this.ledger;
    const escaping = files.filter((file) => file.escapes);
    const owing = (entry: Entry): TestFile[] => files.filter((file) => file.tasks.get(entry) === 'hand-over');
    const commandFor = (some: TestFile[]): TestCommand => this.session.command(some.map((file) => file.name));

    const special = entries.filter((entry) => owing(entry).length > 0);
    await this.handOver(special, commandFor([...special.flatMap(owing), ...escaping]), verdicts, false);
    if (escaping.length === 0) return;
    const rest = entries.filter((entry) => !special.includes(entry));
    const loadsNone = escaping.every((file) => file.baseline?.loaded.length === 0);
    await this.handOver(rest, commandFor(escaping), verdicts, loadsNone);
  }

  private async handOver(
    entries: Entry[],
    command: TestCommand,
    verdicts: Map<Mutant, Verdict>,
    probablyUnloaded: boolean,
  ): Promise<void> {
    if (entries.length === 0) return;
    const mutants = entries.map((entry) => entry.mutant);
    const found = await new CommandRunner(this.job, this.workspaces, command).test(mutants, probablyUnloaded);
    for (const mutant of mutants) {
      const verdict = found.get(mutant) ?? { status: 'Pending', reason: OUT_OF_TIME };
      // What the workers saw of a survivor says more: which tests reach it, or that they load its file.
      const saysNoMore =
        verdict.status === 'NoCoverage'
          ? this.ledger.isLoaded(mutant.file)
          : verdict.status === 'Survived' && verdicts.get(mutant)?.status === 'Survived';
      if (!saysNoMore) verdicts.set(mutant, verdict);
    }
  }
}
