import { join } from 'node:path';
import type { CommandResult, CopyRunner, Task } from '../../../model/harness.js';
import type { TestRef } from '../../../model/mutant.js';
import { fromRoot } from '../../../system/paths.js';
import { likeliestFirst } from '../../common/projects.js';
import { SteppedHarness, type Steps } from '../../common/stepped-runner.js';
import { frameworkOf } from '../project/interpreter.js';
import { testFilesOf } from '../project/layout.js';
import { commandWith, testArguments } from '../project/test-command.js';

const CAN_FORK = process.platform !== 'win32';

/** A fresh process for the likeliest test files, and one for all. */
function planSteps({ project, touched }: Task): Steps {
  const pathOf = (test: string): string => fromRoot(project.root, join(project.directory, test));
  return {
    stepsFor(source) {
      const { likely, rest } = likeliestFirst(source, testFilesOf(project), (test) =>
        touched.has(pathOf(test)),
      );
      const first = { ...commandWith(project, testArguments(project, likely)), isShortcut: true };
      const all = commandWith(project, testArguments(project));
      return likely.length > 0 && rest.length > 0 ? [first, all] : [all];
    },
    failedTest({ output }: CommandResult): TestRef | undefined {
      const [, file, name] = /^(?:FAILED|ERROR) (.+?\.py)::(.+?)(?: - .*)?$/m.exec(output) ?? [];
      return file && name ? { file: pathOf(file), name: name.replaceAll('::', ' > ') } : undefined;
    },
  };
}

const runnerFor = (framework: 'pytest' | 'unittest'): CopyRunner => ({
  name: framework,
  detect: (project) => frameworkOf(project) === framework,
  async open(task) {
    if (!CAN_FORK) return new SteppedHarness(task, planSteps(task));
    const { ForkHarness } = await import('./fork-harness.js');
    return new ForkHarness(task);
  },
});

export const copyRunners: readonly CopyRunner[] = [
  runnerFor('pytest'),
  runnerFor('unittest'),
  { name: 'python-steps', detect: () => CAN_FORK, open: (task) => new SteppedHarness(task, planSteps(task)) },
];
