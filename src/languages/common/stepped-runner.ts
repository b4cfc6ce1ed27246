import type {
  CommandResult,
  Copy,
  CopyRunner,
  Harness,
  Limits,
  LineCoverage,
  Task,
  TrialResult,
} from '../../model/harness.js';
import { NEVER_LOADED, type Mutant, type TestRef, type Verdict } from '../../model/mutant.js';
import type { Project, TestCommand } from '../../model/runner.js';
import { applyEdits, overlaps, type SourceFile, withEdit } from '../../model/source.js';
import { unreached } from '../../system/coverage/unreached.js';
import { groupBy } from '../../system/group-by.js';

/** How a test framework is run for one project's mutants. */
export interface Steps {
  /**
   * The commands that may kill a mutant in the source, likeliest first, each stopping at its first failure. None if no
   * test can load it. Given a mutant, those that may kill that one will do.
   */
  stepsFor(source: string, copy: Copy, mutant?: Mutant): Promise<TestCommand[]> | TestCommand[];
  /** Runs the tests once more for their line coverage. Undefined where the toolchain has none to give. */
  coverage?(copy: Copy, limits: Limits): Promise<LineCoverage | undefined>;
  /** Whether the command picks some of the tests, and has found none. It is then run no more. */
  pickedNone?(result: CommandResult): boolean;
  failedTest?(result: CommandResult): TestRef | undefined;
}

/** A runner that makes one text edit for each mutant, and runs the tests that matter in a few commands. */
export const steppedRunner = (
  name: string,
  detect: (project: Project) => boolean,
  plan: (task: Task) => Promise<Steps> | Steps,
): CopyRunner => ({ name, detect, open: async (task) => new SteppedHarness(task, await plan(task)) });

const keyOf = ({ directory, build, command }: TestCommand): string =>
  JSON.stringify([directory, build, command]);

/** A shortcut may have the command of a step that is none. */
const roleOf = (step: TestCommand): string => `${step.isShortcut === true} ${keyOf(step)}`;

export class SteppedHarness implements Harness {
  /** By file and definition. */
  private readonly lastKillers = new Map<string, string>();
  private readonly dropped = new Set<string>();
  private readonly covered = new Set<Mutant>();

  constructor(
    protected readonly task: Task,
    private readonly steps: Steps,
  ) {}

  /** The sources are written anew, so that the time holds a build like a mutant's. */
  async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const result = await this.runWith([...this.task.sources.values()], copy, limits);
    const { status, command } = result;
    const isUseless =
      (status !== 'passed' && command?.isShortcut === true) || this.steps.pickedNone?.(result);
    if (!command || !isUseless) return result;
    this.dropped.add(roleOf(command));
    return this.control(copy, limits);
  }

  async runWith(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    const steps: TestCommand[] = [];
    for (const { path } of edited) steps.push(...(await this.stepsFor(path, copy)));
    return copy.run([...new Map(steps.map((step) => [keyOf(step), step])).values()], edited, limits);
  }

  async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const { mutants, sources } = this.task;
    const verdicts = new Map<Mutant, Verdict>();
    const coverage = await this.steps.coverage?.(copy, limits);
    if (!coverage) return verdicts;
    for (const [path, own] of groupBy(mutants, ({ file }) => file)) {
      const idle = unreached(own, sources, coverage);
      if (idle.length > 0 && !(await this.staysGreen(idle, copy, limits))) continue;
      const isLoaded = [...(coverage.get(path)?.values() ?? [])].includes(true) || idle.length < own.length;
      for (const mutant of idle)
        verdicts.set(mutant, { status: 'NoCoverage', ...(!isLoaded && { reason: NEVER_LOADED }) });
      for (const mutant of own) if (coverage.get(path)?.get(mutant.line)) this.covered.add(mutant);
    }
    return verdicts;
  }

  async test(mutant: Mutant, copy: Copy, limits: Limits): Promise<TrialResult> {
    const source = this.task.sources.get(mutant.file) as SourceFile;
    const place = `${mutant.file} ${mutant.definition}`;
    const isLastKiller = (step: TestCommand): number => Number(keyOf(step) === this.lastKillers.get(place));
    const steps = await this.stepsFor(mutant.file, copy, mutant);
    // A later step may rely on an earlier one's build.
    const canReorder = steps.every(({ build }) => build === steps[0]?.build);
    const ordered = canReorder ? steps.toSorted((a, b) => isLastKiller(b) - isLastKiller(a)) : steps;
    const result = await copy.run(ordered, [withEdit(source, mutant)], limits);
    if (result.status !== 'failed')
      return { ...result, evidence: this.covered.has(mutant) ? { reachedFrom: [] } : {} };
    if (result.command) this.lastKillers.set(place, keyOf(result.command));
    return { ...result, evidence: { killedBy: this.steps.failedTest?.(result) } };
  }

  private async stepsFor(path: string, copy: Copy, mutant?: Mutant): Promise<TestCommand[]> {
    return (await this.steps.stepsFor(path, copy, mutant)).filter((step) => !this.dropped.has(roleOf(step)));
  }

  /** Coverage misses child processes and what a compiler works out. One run with these mutants all in shows that. */
  private async staysGreen(
    mutants: readonly Mutant[],
    copy: Copy,
    limits: Limits,
    splits = 3,
  ): Promise<boolean> {
    const apart: Mutant[] = [];
    const sizeOf = ({ span }: Mutant): number => span.end - span.start;
    for (const mutant of mutants.toSorted((a, b) => sizeOf(b) - sizeOf(a)))
      if (!apart.some(({ span }) => overlaps(span, mutant.span))) apart.push(mutant);
    const source = this.task.sources.get(mutants[0]?.file ?? '') as SourceFile;
    const text = applyEdits(source.text, apart);
    const { status } = await this.runWith([{ ...source, text }], copy, limits);
    if (status !== 'not-built') return status === 'passed';
    // One mutant that does not build must not void the check for the others.
    const middle = apart.length >> 1;
    for (const half of splits > 0 && middle > 0 ? [apart.slice(0, middle), apart.slice(middle)] : [])
      if (!(await this.staysGreen(half, copy, limits, splits - 1))) return false;
    return true;
  }
}
