import { join } from 'node:path';
import type { CopyRunner, Task } from '../../model/harness.js';
import type { TestCommand } from '../../model/runner.js';
import { fromRoot } from '../../system/paths.js';
import { dumpedCoverage } from '../common/dumped-coverage.js';
import { likeliestFirst } from '../common/projects.js';
import { steppedRunner, type Steps } from '../common/stepped-runner.js';
import { suitesOf, type Suite } from './suites.js';

const MOST_LIKELY = 8;
/** `runtime/first_failure.rb` then ends the run at its first failure, and names the test. */
const BAIL = { MUTAGATE_BAIL: '1' };

function plan(task: Task): Steps {
  const { root, directory } = task.project;
  const suites = suitesOf(task.project);
  const inRepository = (path: string): string => fromRoot(root, join(directory, path));
  const whole = suites.map((suite): TestCommand => ({ command: suite.whole, directory, env: BAIL }));
  const shortcut = (suite: Suite, source: string): TestCommand[] => {
    const { likely, rest } = likeliestFirst(source, suite.files, (test) =>
      task.touched.has(inRepository(test)),
    );
    if (likely.length === 0 || rest.length === 0) return [];
    return [{ command: suite.only(likely.slice(0, MOST_LIKELY)), directory, env: BAIL, isShortcut: true }];
  };
  return {
    stepsFor: (source) => [...suites.flatMap((suite) => shortcut(suite, source)), ...whole],
    coverage: (copy, limits) =>
      dumpedCoverage(task, copy, (env) =>
        copy.run(
          whole.map((step) => ({ ...step, env })),
          [],
          limits,
        ),
      ),
    failedTest({ output }) {
      const [, file, name] = /^First failure: (.+?)\t(.*?)\r?$/m.exec(output) ?? [];
      return file === undefined || name === undefined ? undefined : { file: inRepository(file), name };
    },
  };
}

/** A project that has both frameworks gets the tests of both, from either runner. */
export const RUNNERS: readonly CopyRunner[] = ['rspec', 'minitest'].map((name) =>
  steppedRunner(name, (project) => suitesOf(project).some(({ framework }) => framework === name), plan),
);
