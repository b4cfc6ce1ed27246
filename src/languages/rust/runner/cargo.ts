import type { CommandResult, Copy, CopyRunner, Limits, Task } from '../../../model/harness.js';
import { NEVER_LOADED, type Mutant, type Verdict } from '../../../model/mutant.js';
import { RunnerUnfit, type TestCommand } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { SteppedHarness } from '../../common/stepped-runner.js';
import { BROKEN } from '../attributes.js';
import { cratesOf, hasTests } from '../project/metadata.js';
import { CargoSteps } from './cargo-steps.js';
import { ranNoTests } from './output.js';
import { startsOtherPrograms } from './programs.js';

class CargoHarness extends SteppedHarness {
  constructor(
    task: Task,
    private readonly plan: CargoSteps,
  ) {
    super(task, plan);
  }

  /** Runs the steps one by one, to learn which have no test and so need never be built again. */
  override async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const steps = new Map<string, TestCommand>();
    for (const path of this.task.sources.keys())
      for (const step of await this.plan.stepsFor(path, copy)) steps.set(step.command, step);
    const total: CommandResult = { status: 'passed', output: '', durationMs: 0, testMs: 0, peakBytes: 0 };
    for (const step of steps.values()) {
      const result = await copy.run(step, [], limits);
      if (result.status !== 'passed') return result;
      if (ranNoTests(result.output)) this.plan.idle.add(step.command);
      total.durationMs += result.durationMs;
      // Doc tests are built as they run, so their time can't be told apart.
      total.testMs = (total.testMs ?? 0) + (result.testMs ?? 0);
      total.peakBytes = Math.max(total.peakBytes, result.peakBytes);
    }
    return total;
  }

  /** What is broken on purpose shows in the build, so no test need run. */
  override async runWith(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    const [file, other] = edited;
    if (other || !file?.text.includes(BROKEN)) return super.runWith(edited, copy, limits);
    const timeMs = limits.buildTimeMs ?? limits.timeMs;
    return copy.run(await this.plan.buildsFor(file.path, copy), edited, { ...limits, timeMs });
  }

  override async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const verdicts = await super.survey(copy, limits);
    for (const path of this.task.sources.keys()) {
      const steps = await this.plan.allStepsFor(path, copy);
      if (!steps.every(({ command }) => this.plan.idle.has(command))) continue;
      for (const mutant of this.task.mutants.filter(({ file }) => file === path))
        verdicts.set(mutant, { status: 'NoCoverage', reason: NEVER_LOADED });
    }
    return verdicts;
  }
}

export const cargoRunner: CopyRunner = {
  name: 'cargo',
  detect: ({ directory }) => cratesOf(directory).some(hasTests),
  open(task) {
    const crates = cratesOf(task.project.directory);
    if (crates.length === 0) throw new RunnerUnfit('`cargo metadata` finds no crate');
    const starter = crates.find((crate) => startsOtherPrograms(crate, crates));
    if (starter)
      throw new RunnerUnfit(
        `the tests of ${code(starter.name)} may start an example or another crate's program`,
      );
    return new CargoHarness(task, new CargoSteps(task));
  },
};
