import { BaselineError } from '../../model/errors.js';
import type { CommandResult, Harness, Limits, TrialResult } from '../../model/harness.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import type { SourceFile } from '../../model/source.js';
import { code, count } from '../../model/words.js';
import { shareOut } from '../../system/concurrency.js';
import { requireDiskSpace } from '../../system/temporary-folder.js';
import { fallBackToOneWorker, type Job, timeLeft, workThrough } from '../job.js';
import { baselineLimits, lastLines, limitsFrom, redTests, requireTests } from './baseline.js';
import { compileError } from './build-errors.js';
import { commandHarness } from './command-harness.js';
import { describeCrash } from './crashes.js';
import { failedTestIn } from './failed-test.js';
import { brokenFile, findOutOfReach, unloadedVerdict } from './out-of-reach.js';
import type { Workspace } from './workspace.js';
import type { Workspaces } from './workspaces.js';

/** Below this, every kill by a command is repeated, to catch a flaky test; else one in `SAMPLE` is. */
const CHEAP_RUN_MS = 3_000;
const SAMPLE = 10;
/** How often a mutant must fail once the tests have shown themselves flaky. */
const FLAKY_REPEATS = 6;
/** After so many build errors in a row, the build itself is in doubt. */
const BUILD_ERRORS = 5;

type Hands = [Workspace, ...Workspace[]];

/** Tests mutants in copies of the repository, and sees through flaky tests, collisions, slow machines and broken builds. */
export class CopyRun {
  /** A mutant that the time limit cut off has none. */
  private readonly verdicts = new Map<Mutant, Verdict>();
  private control!: CommandResult;
  private flaky = false;
  private kills = 0;
  private buildErrors = 0;

  /** `command` is the project's whole test command. */
  constructor(
    private readonly job: Job,
    private readonly workspaces: Workspaces,
    private readonly command: TestCommand,
    private readonly harness: Harness = commandHarness(job, command),
  ) {}

  /** With `probablyUnloaded`, one run may prove both that the tests pass and that they never load the files. */
  async test(mutants: readonly Mutant[], probablyUnloaded = false): Promise<Map<Mutant, Verdict>> {
    const { job, verdicts } = this;
    const [first] = await this.workspaces.take(1);
    job.progress.step('Running the tests with no mutant');
    const broken = (): SourceFile[] =>
      [...new Set(mutants.map(({ file }) => file))].map((path) => brokenFile(job, path));
    if (probablyUnloaded && (await this.runWith(broken(), first))?.status === 'passed')
      return new Map(mutants.map((mutant) => [mutant, unloadedVerdict(job, mutant.file)]));
    const hands = await this.requirePassingTests(mutants.length);
    if (!hands) return verdicts;

    const open = (): Mutant[] => mutants.filter((mutant) => !verdicts.has(mutant));
    if (this.harness.runWith) await this.settleUnloaded(mutants, hands);
    if (open().length > 0) this.record(await this.harness.survey?.(hands[0], this.surveyLimits()));
    await this.testAll(open(), hands);
    return verdicts;
  }

  /** Where no mutant has survived, nothing shows that the tests can still pass in a copy that they have run in. */
  async requireRepeatable(): Promise<void> {
    const statuses = [...this.verdicts.values()].map(({ status }) => status);
    if (statuses.includes('Survived') || !statuses.includes('Killed') || this.flaky) return;
    const [copy] = await this.workspaces.take(1);
    let result = await this.runControl(copy);
    if (result.status !== 'passed') result = await this.runControl(copy);
    if (result.status === 'passed' || timeLeft(this.job) <= 0) return;
    throw new BaselineError({
      cause: `The tests pass only the first time, so their failures on mutants prove nothing: ${code(this.commandOf(result).command)}.`,
      remedy: 'Have the tests remove what they leave behind, such as an ignored file or a row in a database.',
      output: lastLines(result.output),
    });
  }

  private record(found: ReadonlyMap<Mutant, Verdict> = new Map()): void {
    for (const [mutant, verdict] of found) if (!this.verdicts.has(mutant)) this.verdicts.set(mutant, verdict);
  }

  /** Measuring coverage slows tests down many times. */
  private surveyLimits(): Limits {
    const limits = limitsFrom(this.control, this.job);
    return { ...limits, timeMs: Math.min(SAMPLE * limits.timeMs, timeLeft(this.job)) };
  }

  private commandOf(result: CommandResult): TestCommand {
    return result.command ?? this.command;
  }

  /** Returns the workspaces that can run at once; none if the time is up. */
  private async requirePassingTests(mutants: number): Promise<Hands | undefined> {
    const hands = await this.workspaces.take(Math.min(this.job.workers, mutants));
    const together: CommandResult[] = [];
    await shareOut(hands, hands, async (_, hand) => void together.push(await this.runControl(hand)));
    const passed = together.filter((result) => result.status === 'passed');
    if (passed.length === hands.length) {
      this.adopt(passed.reduce((a, b) => (a.durationMs > b.durationMs ? a : b)));
      return hands;
    }
    const alone = hands.length > 1 ? await this.runControl(hands[0]) : together[0];
    const control = alone?.status === 'passed' ? alone : passed[0];
    if (timeLeft(this.job) <= 0 || !alone) return undefined;
    if (!control) {
      requireTests(alone, this.commandOf(alone), this.job);
      throw redTests(alone, this.commandOf(alone));
    }
    if (control === alone) fallBackToOneWorker(this.job);
    else this.noteFlaky(alone);
    this.adopt(control);
    return [hands[0]];
  }

  private adopt(control: CommandResult): void {
    this.control = control;
    this.job.baselineMs = Math.max(this.job.baselineMs, control.durationMs);
  }

  private async runWith(files: SourceFile[], workspace: Workspace): Promise<CommandResult | undefined> {
    const limits = this.control ? limitsFrom(this.control, this.job) : baselineLimits(this.job);
    return this.harness.runWith?.(files, workspace, limits);
  }

  /** The output may say "no tests" of one package among several. It is believed unless a broken file fails a test. */
  private async settleUnloaded(mutants: readonly Mutant[], hands: Hands): Promise<void> {
    let hasTests = false;
    const passesWith = async (file: SourceFile, hand: Workspace): Promise<boolean> => {
      const result = await this.runWith([file], hand);
      hasTests ||= result !== undefined && result.status !== 'passed' && !this.isBuildError(result);
      return result?.status === 'passed';
    };
    this.record(await findOutOfReach(this.job, mutants, hands, passesWith));
    // Of a harness that runs several commands, the output is only the last one's.
    const command = this.commandOf(this.control);
    if (!hasTests && (command === this.command || mutants.every((mutant) => this.verdicts.has(mutant))))
      requireTests(this.control, command, this.job);
  }

  private async testAll(mutants: Mutant[], hands: Hands): Promise<void> {
    if (mutants.length === 0) return;
    const unsure = new Set<Mutant>();
    const testEach = async (
      title: string,
      some: Mutant[],
      own: Workspace[],
      attempt: 'first' | 'repeat',
    ): Promise<void> => {
      await workThrough(this.job, title, some, own, async (mutant, workspace) => {
        const judged = timeLeft(this.job) > 0 ? await this.judge(mutant, workspace, attempt) : undefined;
        if (judged && timeLeft(this.job) > 0) this.verdicts.set(mutant, judged.verdict);
        else this.verdicts.delete(mutant);
        if (!judged?.isCertain) unsure.add(mutant);
      });
    };
    const having = (status: Verdict['status']): Mutant[] =>
      mutants.filter((each) => unsure.has(each) && this.verdicts.get(each)?.status === status);
    await testEach(`Testing ${count(mutants.length, 'mutant')}`, mutants, hands, 'first');

    // Kills from before the flakiness showed were trusted too soon, and a collision may be its cause.
    if (this.flaky) await testEach('Checking the kills again', having('Killed'), [hands[0]], 'repeat');
    const timeouts = having('Timeout');
    if (timeouts.length === 0 || timeLeft(this.job) <= 0) return;
    // A slow machine is no timeout: the limit is measured again, and each gets a second run.
    const control = await this.runControl(hands[0]);
    const spent = ({ testMs, durationMs }: CommandResult): number => testMs ?? durationMs;
    if (control.status === 'passed' && spent(control) > spent(this.control)) this.control = control;
    await testEach('Checking the timeouts again', timeouts, this.flaky ? [hands[0]] : hands, 'repeat');
  }

  private async judge(
    mutant: Mutant,
    workspace: Workspace,
    attempt: 'first' | 'repeat',
  ): Promise<{ verdict: Verdict; isCertain?: boolean }> {
    const run = (kind: typeof attempt): Promise<TrialResult> =>
      this.harness.test(mutant, workspace, limitsFrom(this.control, this.job), kind);
    const result = await run(attempt);
    const { status, evidence, isCertain } = result;
    // A harness may run its tests in processes of its own, which the workspace does not see.
    if (status !== 'passed') requireDiskSpace(workspace.root);
    if (this.isBuildError(result)) {
      if (++this.buildErrors === BUILD_ERRORS) await this.requireWorkingBuild(mutant, workspace);
      return {
        verdict: { ...compileError(result.output), ...(evidence?.reason && { reason: evidence.reason }) },
      };
    }
    this.buildErrors = 0;
    if (status === 'passed') return { verdict: { status: 'Survived', ...evidence } };
    if (status === 'overran')
      return {
        verdict: { status: 'Timeout', reason: 'The tests overran their time or memory.', ...evidence },
        isCertain,
      };
    const isCheap =
      result.isCheap ?? (this.harness.runWith !== undefined && this.control.durationMs < CHEAP_RUN_MS);
    const sampled = !isCertain && (this.kills++ % SAMPLE === 0 || isCheap);
    for (let repeats = this.flaky ? FLAKY_REPEATS : Number(sampled); repeats > 0; repeats--) {
      const again = await run('repeat');
      if (again.status !== 'passed') continue;
      this.noteFlaky(result);
      return { verdict: { status: 'Survived', ...again.evidence } };
    }
    const reason = describeCrash(result);
    return { verdict: { status: 'Killed', ...(reason && { reason }), ...evidence }, isCertain };
  }

  private isBuildError({ status, output }: CommandResult): boolean {
    const says = (text: string): boolean => this.job.language.readOutput(text) === 'build-error';
    return status === 'not-built' || (status === 'failed' && says(output) && !says(this.control.output));
  }

  /** Builds the mutant's file with only a comment added. If that fails too, the mutants are not to blame. */
  private async requireWorkingBuild({ file: path }: Mutant, workspace: Workspace): Promise<void> {
    const { language, sources } = this.job;
    const file = sources.get(path) as SourceFile;
    const comment = language.comment('Nothing else is changed.', file, file.text.length);
    const text = `${file.text.replace(/[^\n]$/, '$&\n')}\n${comment}\n`;
    const result = await this.runWith([{ ...file, text }], workspace);
    if (!result || !this.isBuildError(result)) return;
    throw new BaselineError({
      cause: `${BUILD_ERRORS} mutants in a row did not build, and nor does ${code(path)} with only a comment added.`,
      remedy:
        'If the build checks formatting or checksums, set `test-command` to one that does not. Else check the disk space and the build cache.',
      output: lastLines(result.output),
    });
  }

  private noteFlaky({ evidence, output }: TrialResult): void {
    this.flaky = true;
    const name = evidence?.killedBy?.name ?? failedTestIn(output);
    if (name) this.job.notices.add(`The test ${code(name.slice(0, 200))} is flaky.`);
    this.job.notices.add(
      `The tests passed and failed on the same code, so a mutant counts as killed only if they failed ${FLAKY_REPEATS + 1} times in a row.`,
    );
  }

  private runControl(workspace: Workspace): Promise<CommandResult> {
    return this.harness.control(workspace, baselineLimits(this.job));
  }
}
