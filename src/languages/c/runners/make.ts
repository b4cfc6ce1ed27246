import type { CommandResult, Copy, CopyRunner, Limits } from '../../../model/harness.js';
import { RunnerUnfit } from '../../../model/runner.js';
import { SteppedHarness } from '../../common/stepped-runner.js';
import { makeCommandOf } from '../project/make.js';
import { measureCoverage } from './coverage.js';

class MakeHarness extends SteppedHarness {
  private readonly built = new WeakSet<Copy>();

  /** One command both builds and tests. Were the first build timed, an endless loop could take three times as long. */
  override async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const result = await super.control(copy, limits);
    if (result.status !== 'passed' || this.built.has(copy)) return result;
    this.built.add(copy);
    return super.control(copy, limits);
  }
}

export const makeRunner: CopyRunner = {
  name: 'make',
  detect: (project) => makeCommandOf(project) !== undefined,
  open(task) {
    const command = makeCommandOf(task.project);
    if (!command) throw new RunnerUnfit('there is no Makefile with a `test` or `check` goal');
    return new MakeHarness(task, {
      stepsFor: () => [command],
      coverage: (copy, limits) => measureCoverage(command, task, copy, limits),
    });
  },
};
