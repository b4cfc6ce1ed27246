import { join, posix } from 'node:path';
import type { Task } from '../../../model/harness.js';
import { fromRoot } from '../../../system/paths.js';
import { filesOf, likeliestFirst } from '../../common/projects.js';
import type { Steps } from '../../common/stepped-runner.js';
import { isTest } from '../mutator.js';
import { failureIn } from './output.js';

export const suiteOf = (path: string): string => posix.parse(path).name;

/** What both runners need to know of the project's files of tests. Paths are from the repository's root. */
export async function readTestFiles({
  project,
  touched,
}: Task): Promise<{ likelyFor: (source: string) => string[]; failedTest: Steps['failedTest'] }> {
  const tests = (await filesOf(project))
    .filter(isTest)
    .map((path) => fromRoot(project.root, join(project.directory, path)));
  return {
    likelyFor(source) {
      const { likely, rest } = likeliestFirst(source, tests, (test) => touched.has(test));
      return rest.length > 0 ? likely.filter((test) => /^\w+$/.test(suiteOf(test))) : [];
    },
    failedTest({ output }) {
      const failure = failureIn(output);
      const file = tests.find((test) => suiteOf(test) === failure?.suite);
      return failure && file !== undefined ? { file, name: `${failure.suite} > ${failure.name}` } : undefined;
    },
  };
}
