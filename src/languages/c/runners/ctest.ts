import type { CommandResult, Copy, CopyRunner, Limits, Task } from '../../../model/harness.js';
import { RunnerUnfit } from '../../../model/runner.js';
import { SteppedHarness } from '../../common/stepped-runner.js';
import { cmakeBuildOf } from '../project/cmake.js';
import { CTestSteps } from './ctest-steps.js';

class CTestHarness extends SteppedHarness {
  constructor(
    task: Task,
    private readonly plan: CTestSteps,
  ) {
    super(task, plan);
  }

  override async control(copy: Copy, limits: Limits): Promise<CommandResult> {
    const built = await this.plan.learn(copy, limits);
    return built.status === 'passed' ? super.control(copy, limits) : built;
  }
}

export const ctestRunner: CopyRunner = {
  name: 'ctest',
  detect: (project) => cmakeBuildOf(project) !== undefined,
  open(task) {
    const cmake = cmakeBuildOf(task.project);
    if (!cmake) throw new RunnerUnfit('no `CMakeLists.txt` here enables testing');
    return new CTestHarness(task, new CTestSteps(task, cmake));
  },
};
