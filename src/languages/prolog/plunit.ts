import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandResult, Copy, CopyRunner, Limits, LineCoverage, Task } from '../../model/harness.js';
import type { Mutant, TestRef, Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import { assetPath } from '../../system/assets.js';
import { fromRoot } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { likeliestFirst, textOf } from '../common/projects.js';
import { SteppedHarness, type Steps } from '../common/stepped-runner.js';
import { findSuites, type Suite } from './suites.js';

const FAILED_TEST = /^Mutagate: the test (.*) failed in (.*)$/m;

export const commandFor = ({ loads }: Suite): string =>
  [
    'swipl',
    '-q',
    '-g',
    'mutagate_plunit:main',
    '-t',
    'halt(1)',
    assetPath('runtime', 'prolog', 'plunit.pl'),
    '--',
    'load',
    ...loads,
  ]
    .map(quoteForShell)
    .join(' ');

class PlunitSteps implements Steps {
  /** Once coverage has been measured: the suites that load each source, and those that run each mutant's clause. */
  private readonly users = new Map<string, Suite[]>();
  readonly reaching = new Map<Mutant, Suite[]>();
  private readonly suites: Suite[];

  constructor(private readonly task: Task) {
    this.suites = findSuites(task.project.directory);
  }

  stepsFor(source: string, _copy: Copy, mutant?: Mutant): TestCommand[] {
    const { project, touched } = this.task;
    const reaching = mutant && this.reaching.get(mutant);
    const wanted = reaching?.length ? reaching : (this.users.get(source) ?? this.suites);
    const suites = new Map(wanted.map((suite) => [this.pathOf(suite), suite]));
    const { likely, rest } = likeliestFirst(source, [...suites.keys()], (path) => touched.has(path));
    return [...likely, ...rest].map((path) => ({
      command: commandFor(suites.get(path) as Suite),
      directory: project.directory,
    }));
  }

  async coverage(copy: Copy, limits: Limits): Promise<LineCoverage | undefined> {
    const { withProbes } = await import('./probes.js');
    const files = [...this.task.sources.values()].map((source, at) => ({
      ...source,
      ...withProbes(source.text, at),
    }));
    const logOf = (at: number): string => join(copy.scratch, `clauses-${at}`);
    const commands = this.suites.map((suite, at) => {
      rmSync(logOf(at), { force: true });
      return {
        command: commandFor(suite),
        directory: copy.project.directory,
        env: { MUTAGATE_CLAUSES: logOf(at) },
      };
    });
    if ((await copy.run(commands, files, limits)).status !== 'passed') return undefined;

    const logs = this.suites.map((_, at) => textOf(logOf(at)).split(/\r?\n/));
    const hits = new Set(logs.flat());
    const coverage: LineCoverage = new Map();
    for (const [at, file] of files.entries()) {
      const isSign = (line: string): boolean =>
        line.startsWith(`${at} `) || line.toLowerCase().endsWith(`/${file.path.toLowerCase()}`);
      const users = this.suites.filter((_, suite) => logs[suite]?.some(isSign));
      // A file that no suite was seen to load is read in some other way, which probes can't follow.
      if (users.length === 0) continue;
      this.users.set(file.path, users);
      for (const mutant of this.task.mutants.filter((each) => each.file === file.path)) {
        const clause = file.clauseOf(mutant.span);
        const runs = (_: Suite, suite: number): boolean => logs[suite]?.includes(`${at} ${clause}`) === true;
        if (clause !== undefined) this.reaching.set(mutant, this.suites.filter(runs));
      }
      coverage.set(
        file.path,
        file.coverage((clause) => hits.has(`${at} ${clause}`)),
      );
    }
    return coverage;
  }

  failedTest({ output }: CommandResult): TestRef | undefined {
    const [, name, file] = FAILED_TEST.exec(output) ?? [];
    return name && file ? { file: fromRoot(this.task.project.root, file.trim()), name } : undefined;
  }

  private pathOf({ file }: Suite): string {
    const { root, directory } = this.task.project;
    return fromRoot(root, join(directory, file));
  }
}

class PlunitHarness extends SteppedHarness {
  constructor(
    task: Task,
    private readonly own: PlunitSteps,
  ) {
    super(task, own);
  }

  override async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const verdicts = await super.survey(copy, limits);
    const unreached = [...verdicts.keys()].filter((mutant) => this.own.reaching.has(mutant));
    // With no reason, since the file is known to be loaded even if none of its clauses ran.
    return new Map(unreached.map((mutant) => [mutant, { status: 'NoCoverage' }]));
  }
}

export const plunit: CopyRunner = {
  name: 'plunit',
  detect: ({ directory }) => findSuites(directory).length > 0,
  open: (task) => new PlunitHarness(task, new PlunitSteps(task)),
};
