import { BaselineError, NoTestsError } from '../model/errors.js';
import type { CopyRunner, Harness } from '../model/harness.js';
import { isDetected, NEVER_LOADED, type Verdict } from '../model/mutant.js';
import { type FastRunner, RunnerUnfit, type TestCommand } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { fromRoot } from '../system/paths.js';
import type { VerdictCache } from './cache/verdict-cache.js';
import { chooseRunners, COMMAND_RUNNER } from './choose-runner.js';
import { noTests } from './command/baseline.js';
import { CopyRun } from './command/copy-run.js';
import type { Workspaces } from './command/workspaces.js';
import { type Job, narrowTo } from './job.js';
import type { Judge } from './judge.js';
import { mergeVerdicts } from './merge-verdicts.js';
import { testBuilt } from './warm/built.js';
import { testInPlace, type WarmOutcome } from './warm/in-place.js';

export interface JobOutcome extends WarmOutcome {
  runner: string;
  /** The project's whole test command. */
  plain?: TestCommand;
}

type Refusal = [runner: { name: string }, why: RunnerUnfit];

/** Gives one project's verdicts, from the fastest runner that can serve it. */
export class JobRun {
  /** The runner that is being tried, for the report of a run that ends in red tests. */
  runner = COMMAND_RUNNER;
  private plain?: TestCommand;
  private importsOutput = false;

  constructor(
    private readonly job: Job,
    private readonly settings: Settings,
    private readonly workspaces: Workspaces,
    private readonly cache?: VerdictCache,
  ) {}

  async run(judge?: Judge): Promise<JobOutcome> {
    if (judge) return this.ask(judge);
    await this.findCommand();
    const refusals: Refusal[] = [];
    const outcome = (await this.tryFastRunners(refusals)) ?? (await this.runCommand());
    // Said only now: if the tests are simply red, that is all that the user needs to hear.
    for (const [{ name }, { message }] of refusals.slice(0, 1)) {
      this.job.notices.add(
        `The ${code(name)} runner can't serve this project, so the slower ${code(this.runner)} did: ${message}.`,
      );
    }
    return { ...outcome, runner: this.runner, plain: this.plain };
  }

  private async ask(judge: Judge): Promise<JobOutcome> {
    this.runner = judge.runner;
    const command = (): Promise<TestCommand> => this.findCommand().then(() => this.requireCommand());
    return {
      verdicts: await judge.test(this.job, this.workspaces, command),
      testFiles: [],
      runner: this.runner,
    };
  }

  private async findCommand(): Promise<void> {
    const { language, project, sources } = this.job;
    const command = language.findTestCommand(project);
    const build =
      project.command === undefined ? await language.findBuild?.(project, [...sources.keys()]) : undefined;
    this.plain = command && { ...command, build: build?.command ?? command.build };
    this.importsOutput = build?.isImported === true;
  }

  private async tryFastRunners(refusals: Refusal[]): Promise<WarmOutcome | undefined> {
    for (const runner of chooseRunners(this.job, this.settings)) {
      this.runner = runner.name;
      const outcome = await orUnfit(
        this.job.language.copyRunners?.includes(runner as CopyRunner)
          ? this.runInCopies(runner as CopyRunner)
          : this.runFast(runner as FastRunner),
      );
      if (!(outcome instanceof RunnerUnfit)) return outcome;
      refusals.push([runner, outcome]);
    }
    return undefined;
  }

  private async runFast(runner: FastRunner): Promise<WarmOutcome> {
    const { job, plain, workspaces, settings } = this;
    const cache = this.cache?.forProject(job, runner.name);
    const keepsSession =
      settings.suggest && job.language.switches?.testWriter?.runners.includes(runner.name) === true;
    const inPlace = testInPlace(job, runner, { workspaces, plain, cache, keepsSession });
    if (!plain?.build) return inPlace;

    // Until the build has run, there may be no test files, or only stale ones.
    const first = await inPlace.catch((error: unknown): WarmOutcome => {
      if (error instanceof RunnerUnfit || error instanceof BaselineError)
        return { verdicts: new Map(), testFiles: [] };
      throw error;
    });
    const usesOutput = this.importsOutput || first.escapes === true;
    const needsBuild = (verdict?: Verdict): boolean =>
      !verdict || (!isDetected(verdict.status) && (usesOutput || verdict.reason === NEVER_LOADED));
    const rest = job.mutants.filter((mutant) => needsBuild(first.verdicts.get(mutant)));
    if (rest.length === 0) return first;
    try {
      mergeVerdicts(first.verdicts, await testBuilt(narrowTo(job, rest), runner, plain, workspaces));
      return first;
    } catch (error) {
      await first.session?.close();
      throw error;
    }
  }

  private runCommand(): Promise<WarmOutcome> {
    this.runner = COMMAND_RUNNER;
    return this.runWith(this.requireCommand());
  }

  private async runWith(command: TestCommand, harness?: Harness): Promise<WarmOutcome> {
    const run = new CopyRun(this.job, this.workspaces, command, harness);
    const verdicts = await run.test(this.job.mutants);
    await run.requireRepeatable();
    return { verdicts, testFiles: [] };
  }

  private async runInCopies(runner: CopyRunner): Promise<WarmOutcome> {
    const command = this.requireCommand();
    const harness = await runner.open(this.job);
    try {
      return await this.runWith(command, harness);
    } catch (error) {
      // Before the tests are blamed, the project's own command gets its turn.
      if (
        !(error instanceof BaselineError) ||
        error instanceof NoTestsError ||
        this.settings.runner === runner.name
      )
        throw error;
      throw new RunnerUnfit('the tests fail when it runs them', { cause: error });
    } finally {
      await harness.close?.();
    }
  }

  private requireCommand(): TestCommand {
    if (this.plain) return this.plain;
    const { project, language } = this.job;
    const folder = fromRoot(project.root, project.directory);
    const kind = language.switches ? '' : ` for ${language.title}`;
    throw noTests(`No test command${kind} was found in ${folder ? code(folder) : 'the repository'}.`);
  }
}

const orUnfit = <Result>(attempt: Promise<Result>): Promise<Result | RunnerUnfit> =>
  attempt.catch((error: unknown) => {
    if (error instanceof RunnerUnfit) return error;
    throw error;
  });
