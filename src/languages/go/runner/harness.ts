import { NOT_BUILT } from '../../../model/harness.js';
import type { CommandResult, Copy, Harness, Limits, Task, TrialResult } from '../../../model/harness.js';
import { NEVER_LOADED, type Mutant, type Verdict } from '../../../model/mutant.js';
import { RunnerUnfit } from '../../../model/runner.js';
import { type SourceFile, withEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { createTemporaryFolder } from '../../../system/temporary-folder.js';
import { shareOut } from '../../../system/concurrency.js';
import { likeliestFirst } from '../../common/projects.js';
import { breakFile } from '../mutator.js';
import { failedTests, plainCommand } from './binary.js';
import { prepare, type Prepared } from './prepare.js';
import type { Suite } from './suite.js';
import { Trials } from './trials.js';

const PASSED: CommandResult = { status: 'passed', output: '', durationMs: 0, peakBytes: 0 };

const broken = (file: SourceFile): SourceFile => ({ ...file, text: breakFile(file) });

/** One build holds all mutants, and serves all copies. What that can't judge runs as a text edit. */
export class GoHarness implements Harness {
  private readonly folder = createTemporaryFolder();
  private readonly trials: Trials;
  private preparing?: Promise<Prepared>;
  private prepared!: Prepared;
  private readonly copies = new Set<Copy>();
  private mayCollide = false;
  /** For each file, the suites that run it: those of its own package first. */
  private readonly users = new Map<string, Suite[]>();

  constructor(private readonly task: Task) {
    this.trials = new Trials(task, (suite, test) => this.prepared.refOf(suite, test));
  }

  async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    this.prepared = await (this.preparing ??= prepare(this.task, copy, this.folder.path, limits.timeMs));
    this.copies.add(copy);
    const total = { ...PASSED, testMs: 0 };
    for (const suite of this.prepared.suites) {
      const result = await suite.control(copy, limits);
      this.mayCollide ||= result.status !== 'passed';
      if (result.status !== 'passed')
        return {
          ...result,
          command: { command: `go test ${suite.tested.importPath}`, directory: copy.home.directory },
        };
      total.durationMs += result.durationMs;
      total.testMs += result.testMs ?? result.durationMs;
      total.peakBytes = Math.max(total.peakBytes, result.peakBytes);
    }
    return total;
  }

  async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const { sources, mutants } = this.task;
    await this.trace(this.mayCollide ? [copy] : [...this.copies], limits);
    for (const file of sources.values()) this.users.set(file.path, await this.findUsers(file, copy, limits));
    return new Map(
      mutants.flatMap((mutant) => {
        const verdict = this.verdictWithoutRun(mutant);
        return verdict ? [[mutant, verdict]] : [];
      }),
    );
  }

  async test(mutant: Mutant, copy: Copy, limits: Limits, attempt: 'first' | 'repeat'): Promise<TrialResult> {
    const users = this.users.get(mutant.file) ?? [];
    const switched = this.prepared.build.switches.get(mutant);
    const reach = this.reachOf(mutant);
    for (const suite of users) {
      const result =
        switched && suite.reaches(switched.probe)
          ? await this.trials.attempt(mutant, switched, suite, copy, limits, attempt === 'first')
          : undefined;
      if (result) return { ...result, evidence: { ...reach, ...result.evidence } };
    }
    const source = this.task.sources.get(mutant.file) as SourceFile;
    for (const suite of users.filter(({ needsText }) => needsText || !switched)) {
      const edited = withEdit(source, mutant);
      const result = await copy.run(plainCommand(suite.tested, copy), [edited], limits);
      if (result.status === 'passed') continue;
      const reason = /\.go:\d+:\d+: (.*)/.exec(result.output)?.[1];
      if (result.status === 'not-built') return { ...result, evidence: { reason } };
      const [name] = failedTests(result.output);
      const killedBy = name === undefined ? undefined : this.prepared.refOf(suite, name);
      return { ...result, output: '', evidence: { ...reach, killedBy } };
    }
    return { ...PASSED, evidence: reach };
  }

  close(): Promise<void> {
    return Promise.resolve(this.folder.remove());
  }

  private async trace(copies: readonly Copy[], limits: Limits): Promise<void> {
    const onDisk = [...this.task.sources.values()].map(broken);
    const groups: { suite: Suite; tests: string[]; at: number }[] = [];
    await shareOut(this.prepared.suites, copies, async (suite, copy) => {
      const found = await suite.traceAll(copy, onDisk, limits);
      if (suite.needsText && (await suite.control(copy, limits)).status === 'failed')
        throw new RunnerUnfit(
          `the tests of ${code(suite.tested.importPath)} pass once, and fail when run again`,
        );
      groups.push(...found.map((tests, at) => ({ suite, tests, at })));
    });
    await shareOut(groups, copies, ({ suite, tests, at }, copy) => suite.traceGroup(copy, tests, at, limits));
  }

  private async findUsers(file: SourceFile, copy: Copy, limits: Limits): Promise<Suite[]> {
    const { suites, packages } = this.prepared;
    const owner = packages.find(({ files }) => files.includes(file.path));
    const path = owner?.importPath ?? '';
    const nearness = ({ tested }: Suite): number =>
      tested === owner ? 2 : Number(tested.imports.includes(path));
    const users = suites
      .filter(({ tested }) => tested.links.has(path))
      .sort((a, b) => nearness(b) - nearness(a));
    for (const suite of suites.filter((each) => each.needsText && !users.includes(each))) {
      const { status } = await copy.run(plainCommand(suite.tested, copy), [broken(file)], limits);
      if (status !== 'passed') users.push(suite);
    }
    return users;
  }

  private verdictWithoutRun(mutant: Mutant): Verdict | undefined {
    const { build, isForOtherBuilds } = this.prepared;
    const users = this.users.get(mutant.file) ?? [];
    if (users.length === 0)
      return isForOtherBuilds(mutant.file) ? NOT_BUILT : { status: 'NoCoverage', reason: NEVER_LOADED };
    const reason = build.rejected.get(mutant);
    if (reason !== undefined) return { status: 'CompileError', reason };
    const probe = build.switches.get(mutant)?.probe;
    const isIdle = probe !== undefined && users.every((suite) => !suite.needsText && !suite.reaches(probe));
    return isIdle ? { status: 'NoCoverage' } : undefined;
  }

  private reachOf(mutant: Mutant): Pick<Verdict, 'coveredBy' | 'reachedFrom'> {
    const probe = this.prepared.build.switches.get(mutant)?.probe;
    if (probe === undefined) return {};
    const suites = (this.users.get(mutant.file) ?? []).filter((suite) => suite.reaches(probe));
    const coveredBy = suites.flatMap((suite) =>
      suite.groupsAt(probe).flatMap(({ tests }) => tests.map((test) => this.prepared.refOf(suite, test))),
    );
    const files = [...new Set(coveredBy.map(({ file }) => file))];
    const { likely, rest } = likeliestFirst(mutant.file, files, (file) => this.task.touched.has(file));
    if (coveredBy.length > 0) return { coveredBy, reachedFrom: [...likely, ...rest] };
    return suites.length > 0 ? { reachedFrom: suites.flatMap(({ tested }) => tested.testFiles) } : {};
  }
}
