import { join } from 'node:path';
import type { CopyRunner, Task } from '../../model/harness.js';
import { fromRoot } from '../../system/paths.js';
import { dumpedCoverage } from '../common/dumped-coverage.js';
import { likeliestFirst } from '../common/projects.js';
import { steppedRunner, type Steps } from '../common/stepped-runner.js';
import { isPackage, rscript, testFolderOf, testsOf } from './project.js';

const MOST_LIKELY = 8;
/** Coverage costs a slow run, and another to confirm it. Fewer mutants than this can't win that back. */
const FEWEST_FOR_COVERAGE = 8;

function plan(task: Task): Steps {
  const { root, directory } = task.project;
  const tests = testsOf(directory);
  const inRepository = (name: string): string =>
    fromRoot(root, join(directory, testFolderOf(directory), name));
  return {
    // R is slow to start, so one process runs the likeliest files and then the rest.
    stepsFor(source) {
      const { likely } = likeliestFirst(source, tests, (name) => task.touched.has(inRepository(name)));
      return [{ command: rscript('run-tests.R', 'bail', ...likely.slice(0, MOST_LIKELY)), directory }];
    },
    async coverage(copy, limits) {
      if (!isPackage(directory) || task.mutants.length < FEWEST_FOR_COVERAGE) return undefined;
      return dumpedCoverage(task, copy, (env) =>
        copy.run({ command: rscript('line-coverage.R'), directory, env }, [], limits),
      );
    },
    failedTest({ output }) {
      const [, file, name] = /^First failure: (.+?)\t(.+?)\r?$/m.exec(output) ?? [];
      return file === undefined || name === undefined ? undefined : { file: inRepository(file), name };
    },
  };
}

export const testthat: CopyRunner = steppedRunner(
  'testthat',
  ({ directory }) => testsOf(directory).length > 0,
  plan,
);
