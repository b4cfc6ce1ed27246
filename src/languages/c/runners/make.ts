import type { CommandResult, Copy, CopyRunner, Limits } from '../../../model/harness.js';
import { RunnerUnfit } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { SteppedHarness } from '../../common/stepped-runner.js';
import { makeCommandOf } from '../project/make.js';
import { measureCoverage } from './coverage.js';
import { readOutput } from './output.js';

class MakeHarness extends SteppedHarness {
  private readonly built = new WeakSet<Copy>();

  /** One command both builds and tests. Were the first build timed, an endless loop could take three times as long. */
  override async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const result = await super.control(copy, limits);
    if (result.status !== 'passed' || this.built.has(copy)) return result;
    this.built.add(copy);
    return super.control(copy, limits);
  }

  override async runWith(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    const result = await super.runWith(edited, copy, limits);
    const isAltered = edited.some(({ path, text }) => text !== this.task.sources.get(path)?.text);
    const isRejected = isAltered && result.status === 'failed' && readOutput(result.output) === 'build-error';
    return isRejected ? { ...result, status: 'not-built' } : result;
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
