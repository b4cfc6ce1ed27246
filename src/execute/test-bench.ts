import type { Change } from '../model/change.js';
import { BaselineError, type Problem } from '../model/errors.js';
import type { Execution, WarmSession } from '../model/execution.js';
import type { Language } from '../model/language.js';
import { type Mutant, NEVER_LOADED, type Verdict } from '../model/mutant.js';
import type { Progress } from '../model/progress.js';
import { type FastRunner, RunnerUnfit, type TestSession } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { chooseCommand, chooseFastRunner, COMMAND_RUNNER, requireKnownRunner } from './choose-runner.js';
import { CommandRunner } from './command/command-runner.js';
import { Workspaces } from './command/workspaces.js';
import { type Job, OUT_OF_TIME } from './job.js';
import { WarmRunner } from './warm/warm-runner.js';

/** Gives mutants their verdicts. Fast runners stay open until `close`, for the search for killing tests. */
export class TestBench {
  private readonly sessions: WarmSession[] = [];
  private readonly runners = new Set<string>();
  private readonly notices = new Set<string>();
  private readonly deadline: number;

  constructor(
    private readonly settings: Settings,
    private readonly languages: readonly Language[],
    private readonly progress: Progress,
  ) {
    requireKnownRunner(settings, languages);
    this.deadline = Date.now() + (settings.timeLimit ?? Infinity);
  }

  async test(mutants: readonly Mutant[], change: Change): Promise<Execution> {
    const jobs = this.planJobs(
      mutants.filter((mutant) => mutant.ignored === undefined),
      change,
    );
    const verdicts = new Map<Mutant, Verdict>();
    let problem: Problem | undefined;
    try {
      for (const job of jobs)
        for (const [mutant, verdict] of await this.run(job)) verdicts.set(mutant, verdict);
    } catch (error) {
      if (!(error instanceof BaselineError)) throw error;
      problem = error.problem;
    }
    for (const [{ file }, { reason }] of verdicts)
      if (reason === NEVER_LOADED) this.notices.add(`No test loads ${code(file)}.`);
    const untested = (mutant: Mutant): Verdict =>
      mutant.ignored === undefined
        ? { status: 'Pending', reason: problem?.cause ?? OUT_OF_TIME }
        : { status: 'Ignored', reason: mutant.ignored };
    const tested = mutants.map((mutant) => ({
      ...mutant,
      verdict: verdicts.get(mutant) ?? untested(mutant),
    }));
    if (tested.some(({ verdict }) => verdict.reason === OUT_OF_TIME)) {
      this.notices.add('The `time-limit` ended before every mutant was tested.');
    }
    return {
      mutants: tested,
      runners: [...this.runners],
      sessions: this.sessions,
      baselineMs: jobs.reduce((sum, job) => sum + job.baselineMs, 0),
      deadline: this.deadline,
      notices: [...this.notices],
      problem,
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.sessions.splice(0).map(({ session }) => session.close()));
  }

  private planJobs(mutants: readonly Mutant[], change: Change): Job[] {
    const { settings, deadline, progress, notices } = this;
    const start = { root: change.root, directory: settings.workingDirectory };
    const jobs: Job[] = [];
    for (const file of change.files) {
      const own = mutants.filter((mutant) => mutant.file === file.path);
      const language = this.languages.find((each) => each.dialectOf(file.path));
      if (!language || own.length === 0) continue;
      const project = settings.testCommand === undefined ? language.findProject(file.path, start) : start;
      let job = jobs.find(
        (each) => each.language === language && each.project.directory === project.directory,
      );
      if (!job) {
        const { workers, out } = settings;
        job = {
          language,
          project,
          mutants: [],
          sources: new Map(),
          workers,
          deadline,
          out,
          progress,
          notices,
          baselineMs: 0,
        };
        jobs.push(job);
      }
      job.mutants = job.mutants.concat(own);
      job.sources.set(file.path, file);
    }
    return jobs;
  }

  private async run(job: Job): Promise<Map<Mutant, Verdict>> {
    const workspaces = new Workspaces(job);
    try {
      const fast = chooseFastRunner(job, this.settings);
      const outcome = fast && (await this.runFast(fast, job, workspaces));
      if (outcome instanceof Map) return outcome;
      this.runners.add(COMMAND_RUNNER);
      const verdicts = await new CommandRunner(job, workspaces, chooseCommand(job, this.settings)).test(
        job.mutants,
      );
      // Said only now: if the tests are simply red, that is all that the user needs to hear.
      if (fast && outcome) {
        this.notices.add(
          `The ${code(fast.name)} runner can't serve this project, so the slower \`command\` did: ${outcome.message}.`,
        );
      }
      return verdicts;
    } finally {
      workspaces.remove();
    }
  }

  private async runFast(
    runner: FastRunner,
    job: Job,
    workspaces: Workspaces,
  ): Promise<Map<Mutant, Verdict> | RunnerUnfit> {
    const { language, project } = job;
    job.progress.step(`Starting ${runner.name}`);
    let session: TestSession | undefined;
    try {
      session = await runner.open(project);
      const verdicts = await new WarmRunner(job, session, workspaces).test();
      this.runners.add(runner.name);
      this.sessions.push({
        language,
        project,
        runner: runner.name,
        session,
        workers: job.workers,
        files: [...job.sources.keys()],
      });
      return verdicts;
    } catch (error) {
      await session?.close();
      if (error instanceof RunnerUnfit) return error;
      this.runners.add(runner.name);
      throw error;
    }
  }
}
