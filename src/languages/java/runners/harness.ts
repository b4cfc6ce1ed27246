import { join } from 'node:path';
import { NoTestsError } from '../../../model/errors.js';
import type { CommandResult, Copy, Harness, Limits, Task, TrialResult } from '../../../model/harness.js';
import type { Mutant, Verdict } from '../../../model/mutant.js';
import { overlaps, type SourceFile, type Span, withEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { unreached } from '../../../system/coverage/unreached.js';
import type { BuildTool } from './build-tool.js';
import { sharedConstantsOf } from './constants.js';
import { measureCoverage } from './jacoco.js';
import { complaintIn, readOutput } from './output.js';
import { TestBench, type Plan, type Request } from './test-bench.js';
import { TestClasses } from './test-classes.js';
import { layTripwires } from './tripwires.js';

const EXCLUDED: Verdict = {
  status: 'Ignored',
  reason: "The project's settings for PIT leave this code out.",
};

const NOT_RUN: CommandResult = { status: 'failed', output: '', durationMs: 0, peakBytes: 0 };

export class JavaHarness implements Harness {
  private readonly plan: Plan;
  private readonly tests: TestClasses;
  private readonly benches = new Map<Copy, TestBench>();
  private readonly constants = new Map<string, Span[]>();
  private readonly passAlone = new Map<string, boolean>();
  private readonly covered = new Set<Mutant>();

  constructor(
    private readonly task: Task,
    tool: BuildTool,
  ) {
    this.tests = new TestClasses(task);
    this.plan = { task, tool, leftOut: this.tests.leftOut, javacOptions: new Map() };
  }

  async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const bench = this.benchIn(copy);
    const result = await bench.control(limits);
    if (result.status !== 'passed') return result;
    if (readOutput(result.output) === 'no-tests') {
      throw new NoTestsError({
        cause: `${code(result.command?.command ?? '')} ran no tests.`,
        remedy:
          'Add a test, or see that the build finds yours: JUnit 5 needs Surefire 2.22 or later, or `useJUnitPlatform()`.',
      });
    }
    if (!bench.isDirect) {
      this.task.notices.add(
        `The tests do not run the same with JUnit alone, so each mutant took a start of ${code(this.plan.tool.name)}.`,
      );
    }
    return result;
  }

  runWith(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    const own = this.task.mutants.filter(({ file }) => edited.some(({ path }) => path === file));
    // A pass would report code as untested that the project has asked to leave out.
    if (own.every((mutant) => this.tests.isExcluded(mutant))) return Promise.resolve(NOT_RUN);
    return this.benchIn(copy).run({ paths: edited.map(({ path }) => path), edited }, limits);
  }

  async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const { mutants, sources } = this.task;
    const verdicts = new Map(
      mutants.filter((each) => this.tests.isExcluded(each)).map((each) => [each, EXCLUDED]),
    );
    const open = mutants.filter((each) => !verdicts.has(each));
    if (open.length === 0) return verdicts;
    const coverage = await measureCoverage([...sources.values()], this.plan.tool, copy, limits, (env) =>
      this.benchIn(copy).run({ paths: [...sources.keys()], edited: [], env }, limits),
    );
    if (!coverage) return verdicts;
    for (const mutant of open) if (coverage.get(mutant.file)?.get(mutant.line)) this.covered.add(mutant);
    const wires = await layTripwires(
      unreached(open, sources, coverage),
      sources,
      join(copy.scratch, 'tripped'),
    );
    if (wires.files.length > 0 && (await this.runWith(wires.files, copy, limits)).status === 'passed')
      for (const mutant of wires.untouched()) verdicts.set(mutant, { status: 'NoCoverage' });
    return verdicts;
  }

  async test(mutant: Mutant, copy: Copy, limits: Limits, attempt: 'first' | 'repeat'): Promise<TrialResult> {
    const bench = this.benchIn(copy);
    const source = this.task.sources.get(mutant.file) as SourceFile;
    const constants = this.constants.get(mutant.file) ?? (await sharedConstantsOf(source));
    this.constants.set(mutant.file, constants);
    const request: Request = {
      paths: [mutant.file],
      edited: [withEdit(source, mutant)],
      needsTool: constants.some((span) => overlaps(span, mutant.span)),
      patience: attempt === 'first' ? 1 : 2,
    };
    const only = await bench.worthRunningFirst(this.tests.likelyKillersOf(mutant), request, limits);
    const hasShortcut =
      only.length > 0 && (await this.passesAlone({ ...request, only }, source, bench, limits));
    const first = hasShortcut ? await bench.run({ ...request, only }, limits) : undefined;
    const result = first && first.status !== 'passed' ? first : await bench.run(request, limits);
    if (
      result.status === 'not-built' ||
      (result.status === 'failed' && readOutput(result.output) === 'build-error')
    )
      return { ...result, status: 'not-built', evidence: { reason: complaintIn(result.output) } };
    if (result.status === 'failed')
      return { ...result, evidence: { killedBy: this.tests.noteKill(mutant, result.output) } };
    return { ...result, evidence: this.covered.has(mutant) ? { reachedFrom: [] } : {} };
  }

  /** A class that relies on an earlier one would fail for any mutant. */
  private async passesAlone(
    request: Request,
    source: SourceFile,
    bench: TestBench,
    limits: Limits,
  ): Promise<boolean> {
    const key = JSON.stringify([source.path, request.only, request.needsTool]);
    const passes =
      this.passAlone.get(key) ??
      (await bench.run({ ...request, edited: [source] }, limits)).status === 'passed';
    this.passAlone.set(key, passes);
    return passes;
  }

  private benchIn(copy: Copy): TestBench {
    const bench = this.benches.get(copy) ?? new TestBench(this.plan, copy);
    this.benches.set(copy, bench);
    return bench;
  }
}
