import { type Mutant, NEVER_LOADED, type Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import { applyEdit, type SourceFile } from '../../model/source.js';
import { count } from '../../model/words.js';
import { shareOut } from '../../system/concurrency.js';
import { fallBackToOneWorker, type Job, timeLeft } from '../job.js';
import { baselineLimits, limitsFrom, redTests, requireTests } from './baseline.js';
import { compileError } from './build-errors.js';
import type { CommandResult, Workspace } from './workspace.js';
import type { Workspaces } from './workspaces.js';

/** Below this, every kill is repeated, to catch a flaky test; above, one in `SAMPLE` is. */
const CHEAP_RUN_MS = 3_000;
const SAMPLE = 10;
/** How often a mutant must fail once the tests have shown themselves flaky. */
const FLAKY_REPEATS = 6;

/** The reference runner: for each mutant, one text edit and a fresh run of the test command, in a copy. */
export class CommandRunner {
  /** A mutant that the time limit cut off has none. */
  private readonly verdicts = new Map<Mutant, Verdict>();
  private control!: CommandResult;
  private flaky = false;
  private kills = 0;

  constructor(
    private readonly job: Job,
    private readonly workspaces: Workspaces,
    private readonly command: TestCommand,
  ) {}

  /** With `probablyUnloaded`, one run may prove both that the tests pass and that they never load the files. */
  async test(mutants: readonly Mutant[], probablyUnloaded = false): Promise<Map<Mutant, Verdict>> {
    const files = [...new Set(mutants.map((mutant) => mutant.file))];
    const [first] = await this.workspaces.take(1);
    this.job.progress.step('Running the tests with no mutant');
    if (probablyUnloaded && (await this.passesWithout(files, first)))
      return this.markUnloaded(mutants, files);
    const hands = await this.requirePassingTests(mutants.length);
    if (!hands) return this.verdicts;

    const unloaded: string[] = [];
    await shareOut(files, hands, async (file, workspace) => {
      if (await this.passesWithout([file], workspace)) unloaded.push(file);
    });
    if (unloaded.length === files.length) requireTests(this.control, this.command, this.job);
    this.markUnloaded(mutants, unloaded);
    await this.testAll(
      mutants.filter((mutant) => !this.verdicts.has(mutant)),
      hands,
    );
    return this.verdicts;
  }

  /** Returns the workspaces that can run at once; none if the time is up. */
  private async requirePassingTests(mutants: number): Promise<[Workspace, ...Workspace[]] | undefined> {
    const hands = await this.workspaces.take(Math.min(this.job.workers, mutants));
    const together = await Promise.all(hands.map((workspace) => this.runControl(workspace)));
    const passed = together.filter((result) => result.status === 'passed');
    if (passed.length === hands.length) {
      this.adopt(passed.reduce((a, b) => (a.durationMs > b.durationMs ? a : b)));
      return hands;
    }
    const alone = hands.length > 1 ? await this.runControl(hands[0]) : together[0];
    const control = alone?.status === 'passed' ? alone : passed[0];
    if (timeLeft(this.job) <= 0 || !alone) return undefined;
    if (!control) {
      requireTests(alone, this.command, this.job);
      throw redTests(alone, this.command);
    }
    if (control === alone) fallBackToOneWorker(this.job);
    else this.noteFlaky();
    this.adopt(control);
    return [hands[0]];
  }

  private adopt(control: CommandResult): void {
    this.control = control;
    this.job.baselineMs = Math.max(this.job.baselineMs, control.durationMs);
  }

  /** Breaks the files on purpose: tests that still pass never load them. */
  private async passesWithout(files: string[], workspace: Workspace): Promise<boolean> {
    const broken = files.map((path) => this.edited(path, (file) => this.job.language.breakFile(file)));
    const limits = this.control ? limitsFrom(this.control, this.job) : baselineLimits(this.job);
    return (await workspace.run(this.command, broken, limits)).status === 'passed';
  }

  private markUnloaded(mutants: readonly Mutant[], files: string[]): Map<Mutant, Verdict> {
    for (const mutant of mutants) {
      if (files.includes(mutant.file))
        this.verdicts.set(mutant, { status: 'NoCoverage', reason: NEVER_LOADED });
    }
    return this.verdicts;
  }

  private async testAll(mutants: Mutant[], hands: [Workspace, ...Workspace[]]): Promise<void> {
    if (mutants.length === 0) return;
    const having = (status: Verdict['status']): Mutant[] =>
      mutants.filter((each) => this.verdicts.get(each)?.status === status);
    await this.testEach(`Testing ${count(mutants.length, 'mutant')}`, mutants, hands);

    if (this.flaky) {
      // Kills from before the flakiness showed were trusted too soon, and a collision may be its cause.
      await this.testEach('Checking the kills again', having('Killed'), [hands[0]]);
    }
    const timeouts = having('Timeout');
    if (timeouts.length === 0 || timeLeft(this.job) <= 0) return;
    // A slow machine is no timeout: the limit is measured again, and each gets a second run.
    const control = await this.runControl(hands[0]);
    if (control.status === 'passed' && control.durationMs > this.control.durationMs) this.control = control;
    await this.testEach('Checking the timeouts again', timeouts, this.flaky ? [hands[0]] : hands);
  }

  private async testEach(title: string, mutants: Mutant[], hands: Workspace[]): Promise<void> {
    let done = 0;
    this.job.progress.step(title);
    await shareOut(mutants, hands, async (mutant, workspace) => {
      const verdict = timeLeft(this.job) > 0 ? await this.judge(mutant, workspace) : undefined;
      if (verdict && timeLeft(this.job) > 0) this.verdicts.set(mutant, verdict);
      else this.verdicts.delete(mutant);
      this.job.progress.advance(++done, mutants.length);
    });
  }

  private async judge(mutant: Mutant, workspace: Workspace): Promise<Verdict> {
    const mutated = this.edited(mutant.file, (file) => applyEdit(file.text, mutant));
    const run = (): Promise<CommandResult> =>
      workspace.run(this.command, [mutated], limitsFrom(this.control, this.job));
    const result = await run();
    if (result.status === 'passed') return { status: 'Survived' };
    if (result.status === 'overran')
      return { status: 'Timeout', reason: 'The tests overran their time or memory.' };
    if (result.status === 'not-built' || this.isBuildError(result)) return compileError(result.output);
    const sampled = this.kills++ % SAMPLE === 0 || this.control.durationMs < CHEAP_RUN_MS;
    for (let repeats = this.flaky ? FLAKY_REPEATS : Number(sampled); repeats > 0; repeats--) {
      if ((await run()).status !== 'passed') continue;
      this.noteFlaky();
      return { status: 'Survived' };
    }
    return { status: 'Killed' };
  }

  private isBuildError({ output }: CommandResult): boolean {
    const { language } = this.job;
    return (
      language.readOutput(output) === 'build-error' &&
      language.readOutput(this.control.output) !== 'build-error'
    );
  }

  private noteFlaky(): void {
    this.flaky = true;
    this.job.notices.add(
      `The tests passed and failed on the same code, so a mutant counts as killed only if they failed ${FLAKY_REPEATS + 1} times in a row.`,
    );
  }

  private runControl(workspace: Workspace): Promise<CommandResult> {
    return workspace.run(this.command, [], baselineLimits(this.job));
  }

  private edited(path: string, edit: (file: SourceFile) => string): SourceFile {
    const file = this.job.sources.get(path) as SourceFile;
    return { ...file, text: edit(file) };
  }
}
