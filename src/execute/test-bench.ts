import { join } from 'node:path';
import type { Change } from '../model/change.js';
import { BaselineError, NoTestsError, type Problem } from '../model/errors.js';
import type { Execution, TestedProject } from '../model/execution.js';
import type { Language } from '../model/language.js';
import { isUndetected, type Mutant, NEVER_LOADED, type Verdict } from '../model/mutant.js';
import type { Progress } from '../model/progress.js';
import { pathsOfTestFile, type TestSession } from '../model/runner.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { fromRoot, isInside } from '../system/paths.js';
import { VerdictCache } from './cache/verdict-cache.js';
import { openJudge, requireOneJudge } from './choose-judge.js';
import { requireKnownRunner } from './choose-runner.js';
import { Workspaces } from './command/workspaces.js';
import { uncoveredByReports } from './given-coverage.js';
import { isBeyondTheCommand, isGuest, isNotSetUp } from './guests.js';
import { setAsideIllTyped } from './ill-typed.js';
import { type Job, narrowTo, OUT_OF_TIME, timeLeft } from './job.js';
import type { Judge } from './judge.js';
import { mergeVerdicts } from './merge-verdicts.js';
import { isFirstForAny, planProjects, type ProjectPlan } from './plan-projects.js';
import { copyForTests } from './project-copy.js';
import { JobRun } from './run-job.js';
import { describeLeftOver, inTurns } from './turns.js';

/** Gives mutants their verdicts. Fast runners stay open until `close`, for the search for killing tests. */
export class TestBench {
  private readonly projects: TestedProject[] = [];
  private readonly sessions: TestSession[] = [];
  private readonly runners = new Set<string>();
  private readonly notices = new Set<string>();
  private readonly verdicts = new Map<Mutant, Verdict>();
  /** Test files that a project around them has run, with that project's directory. */
  private readonly covered: { by: string; path: string }[] = [];
  private readonly deadline: number;
  private baselineMs = 0;
  private problem?: Problem;
  private judge?: Judge;

  constructor(
    private readonly settings: Settings,
    private readonly languages: readonly Language[],
    private readonly progress: Progress,
  ) {
    requireKnownRunner(settings, languages);
    requireOneJudge(settings);
    this.deadline = Date.now() + (settings.timeLimit ?? Infinity);
  }

  /** `all` are the mutants of all shards. */
  async test(mutants: readonly Mutant[], change: Change, all = mutants): Promise<Execution> {
    const wanted = mutants.filter((mutant) => mutant.ignored === undefined);
    if (wanted.length > 0)
      this.judge = await openJudge(
        this.settings,
        all.filter(({ ignored }) => ignored === undefined).length,
        this.languages,
      );
    for (const mutant of await uncoveredByReports(wanted, change, this.settings, this.notices))
      this.verdicts.set(mutant, { status: 'NoCoverage' });
    const open = wanted.filter((mutant) => !this.verdicts.has(mutant));
    await this.testProjects(this.deadline === Infinity ? open : inTurns(open), change);
    const { verdicts, notices, problem } = this;
    for (const [{ file }, { reason }] of verdicts)
      if (reason === NEVER_LOADED) notices.add(`No test loads ${code(file)}.`);
    const untested = (mutant: Mutant): Verdict =>
      mutant.ignored === undefined
        ? { status: 'Pending', reason: problem?.cause ?? OUT_OF_TIME }
        : { status: 'Ignored', reason: mutant.ignored };
    const tested = mutants.map((mutant) => ({
      ...mutant,
      verdict: verdicts.get(mutant) ?? untested(mutant),
    }));
    const left = wanted.filter((mutant) => (verdicts.get(mutant) ?? untested(mutant)).reason === OUT_OF_TIME);
    if (left.length > 0) notices.add(describeLeftOver(left, wanted));
    const { projects, baselineMs, deadline } = this;
    return {
      mutants: tested,
      runners: [...this.runners],
      projects,
      baselineMs,
      deadline,
      notices: [...notices],
      problem,
    };
  }

  async close(): Promise<void> {
    for (const { copy } of this.projects) copy.remove();
    this.projects.length = 0;
    await Promise.all(this.sessions.splice(0).map((session) => session.close()));
  }

  private async testProjects(mutants: Mutant[], change: Change): Promise<void> {
    const { settings } = this;
    // With a command of the user's, all files belong to the project in which the run starts.
    const command = settings.fuzz?.target ?? settings.testCommand;
    const start = { root: change.root, directory: settings.workingDirectory, command };
    const mutated = new Set(mutants.map(({ file }) => file));
    const plans = await planProjects(
      change.files.filter(({ path }) => mutated.has(path)),
      start,
      this.languages,
    );
    // `only` asks for a mutant to be run again.
    const isCached = settings.cache && !this.judge && settings.only === undefined && plans.length > 0;
    const cache = isCached ? await VerdictCache.open(change.root, settings.out, this.notices) : undefined;
    await this.testInOrder(plans, mutants, { change, cache, sharesTime: true });

    // A project that its share of the time cut short gets what the others have left over.
    const left = mutants.filter((mutant) => this.verdicts.get(mutant)?.reason === OUT_OF_TIME);
    const { languages, deadline, notices } = this;
    if (left.length > 0 && !this.problem && Date.now() < deadline) {
      for (const mutant of left) this.verdicts.delete(mutant);
      this.covered.length = 0;
      await this.testInOrder(plans, left, { change, cache, sharesTime: false });
    }
    await setAsideIllTyped(this.verdicts, { change, languages, deadline, notices, cache });
    cache?.save();
  }

  private async testInOrder(
    plans: ProjectPlan[],
    mutants: Mutant[],
    { change, cache, sharesTime }: { change: Change; cache?: VerdictCache; sharesTime: boolean },
  ): Promise<void> {
    const setAside: [Job, Problem][] = [];
    for (const [at, plan] of plans.entries()) {
      const job = this.jobFor(plan, mutants, change);
      const waiting = sharesTime ? plans.slice(at + 1).filter(isFirstForAny).length : 0;
      if (job && waiting > 0) job.deadline = Date.now() + timeLeft(job) / (waiting + 1);
      const problem = job && (await this.run(job, cache));
      if (job && problem) setAside.push([job, problem]);
      if (this.problem) break;
    }
    for (const [{ project, mutants }, problem] of setAside) {
      if (mutants.some((mutant) => !this.verdicts.has(mutant))) this.problem ??= problem;
      else
        this.notices.add(
          `The tests of ${code(fromRoot(project.root, project.directory) || '.')} were left out. ${problem.cause}`,
        );
    }
  }

  /** The mutants that earlier projects' tests have left, unless one of those has run this project's tests too. */
  private jobFor(plan: ProjectPlan, mutants: Mutant[], change: Change): Job | undefined {
    const { language, project, sources } = plan;
    const { directory } = project;
    const isCovered = this.covered.some(({ by, path }) => by !== directory && isInside(directory, path));
    const paths = new Set([...sources.keys()].map(({ path }) => path));
    const left = mutants.filter(
      (mutant) => paths.has(mutant.file) && isUndetected(this.verdicts.get(mutant)?.status ?? 'Survived'),
    );
    if (left.length === 0 || (isCovered && left.every((mutant) => this.verdicts.has(mutant))))
      return undefined;
    const { deadline, progress, notices } = this;
    const { workers, out } = this.settings;
    const files = new Map([...sources.keys()].map((file) => [file.path, file]));
    const terms = {
      workers,
      deadline,
      out,
      progress,
      notices,
      baselineMs: 0,
      touched: new Set(change.touched),
      isFirst: isFirstForAny(plan),
    };
    return narrowTo({ language, project, mutants: [], sources: files, ...terms }, left);
  }

  private leaveOut({ language, mutants }: Job, why: string): undefined {
    const reason = `No ${language.title} tests are set up here. ${why}`;
    for (const mutant of mutants)
      if (!this.verdicts.has(mutant)) this.verdicts.set(mutant, { status: 'Ignored', reason });
    this.notices.add(`${reason} Its changes are left out of the score.`);
  }

  /** Returns what is wrong with the project's tests, if the run can go on without them. */
  private async run(job: Job, cache?: VerdictCache): Promise<Problem | undefined> {
    const { language, project } = job;
    const workspaces = new Workspaces(job);
    const jobRun = new JobRun(job, this.settings, workspaces, cache);
    const isVisiting = !this.judge && isGuest(job, this.languages, this.settings);
    let keepsCopies = false;
    try {
      const { verdicts, session, runner, testFiles, plain } = await jobRun.run(this.judge);
      for (const mutant of job.mutants)
        if (!verdicts.has(mutant)) verdicts.set(mutant, { status: 'Pending', reason: OUT_OF_TIME });
      if (isVisiting && isBeyondTheCommand(job, verdicts))
        return this.leaveOut(job, 'The `test-command` does not load it.');
      mergeVerdicts(this.verdicts, verdicts);
      job.deadline = this.deadline;
      this.runners.add(runner);
      this.baselineMs += job.baselineMs;
      for (const path of testFiles.flatMap(pathsOfTestFile))
        this.covered.push({ by: project.directory, path: join(project.root, path) });
      if (session) this.sessions.push(session);
      // No test that a search could write would sway a judge.
      if (this.judge || this.projects.some((tested) => tested.project === project)) return undefined;
      const warm = language.switches?.testWriter?.runners.includes(runner) ? session : undefined;
      // Its writer can use what these copies have built.
      keepsCopies = language.copyTestWriter !== undefined;
      const copy = copyForTests(job, keepsCopies ? workspaces : new Workspaces(job), plain, warm);
      const files = [...job.sources.keys()];
      this.projects.push({ language, project, runner, session: warm, copy, workers: job.workers, files });
      return undefined;
    } catch (error) {
      if (!(error instanceof BaselineError)) throw error;
      if (isVisiting && isNotSetUp(error)) return this.leaveOut(job, error.problem.cause);
      // A package may have no tests and rely on its users'. A user's may need what this machine lacks.
      const isOwn = job.mutants.some(({ file }) => isInside(project.directory, join(project.root, file)));
      const canGoOn = error instanceof NoTestsError || !(isOwn || job.isFirst);
      if (!canGoOn) this.problem = error.problem;
      if (!canGoOn || this.runners.size === 0) this.runners.add(jobRun.runner);
      return canGoOn ? error.problem : undefined;
    } finally {
      if (!keepsCopies) workspaces.remove();
    }
  }
}
