import { join } from 'node:path';
import type { CopyRunner, Task } from '../../model/harness.js';
import type { TestCommand } from '../../model/runner.js';
import { fromRoot } from '../../system/paths.js';
import { dumpedCoverage } from '../common/dumped-coverage.js';
import { filesOf, likeliestFirst, textOf } from '../common/projects.js';
import { steppedRunner, type Steps } from '../common/stepped-runner.js';
import { coveredNames } from './covered-names.js';
import { coverageEnvironment } from './environment.js';
import { exclusionsFor, filterOptions, type Exclusion } from './filters.js';
import { isTest } from './mutator.js';
import { failedTestIn, readOutput } from './output.js';
import { suiteOf, type Suite } from './suite.js';
import { readTestFile, type TestFile } from './test-files.js';

const MOST_LIKELY = 8;
const BAIL = ['--stop-on-failure', '--stop-on-error'];

export async function plan(task: Task): Promise<Steps> {
  const { project, sources, touched, notices } = task;
  const { root, directory } = project;
  const suite = suiteOf(project) as Suite;
  const inRepository = (path: string): string => fromRoot(root, join(directory, path));
  const files = (await filesOf(project)).filter(
    (path) => path.endsWith('.php') && !/(?:^|\/)vendor\//.test(path),
  );
  const tests: TestFile[] = [];
  for (const path of files.filter(isTest)) tests.push(await readTestFile(path, textOf(directory, path)));
  const hasClaims = tests.some(({ claims }) => claims.length > 0);
  const namesOf = coveredNames(hasClaims ? files.map((path) => textOf(directory, path)) : []);
  const step = (options: string[]): TestCommand => ({
    command: suite.command(...BAIL, ...options),
    directory,
  });

  function stepsFor(source: string, excluded: Exclusion[]): TestCommand[] {
    if (excluded.length > 0)
      notices.add(
        'A PHP test that declares what it covers is run only for that code. `runner: command` runs every test for every mutant.',
      );
    const left = tests.filter(
      (test) => !excluded.some((each) => each.test === test && each.isWhole && each.exceptions.length === 0),
    );
    if (left.length === 0 && excluded.length > 0 && !suite.hasOwnNames) return [];
    const paths = left.map(({ path }) => path);
    const { likely, rest } = likeliestFirst(source, paths, (path) => touched.has(inRepository(path)));
    const first = left.filter(({ path }) => likely.slice(0, MOST_LIKELY).includes(path));
    const shortcut = { ...step(filterOptions(excluded, first)), isShortcut: true };
    return [...(first.length > 0 && rest.length > 0 ? [shortcut] : []), step(filterOptions(excluded))];
  }
  const steps = new Map(
    [...sources].map(([path, { text }]) => [path, stepsFor(path, exclusionsFor(tests, namesOf(text)))]),
  );

  return {
    stepsFor: (source) => steps.get(source) ?? [],
    async coverage(copy, limits) {
      const env = coverageEnvironment(copy.project.root);
      const probe = "php -r \"exit(extension_loaded('pcov') || extension_loaded('xdebug') ? 0 : 1);\"";
      // The last step of each source holds all of its tests.
      const wholes = new Set([...steps.values()].flatMap((own) => own.at(-1)?.command ?? []));
      const commands = [probe, ...wholes];
      return dumpedCoverage(task, copy, (more) =>
        copy.run(
          commands.map((command) => ({ command, directory, env: { ...env, ...more } })),
          [],
          limits,
        ),
      );
    },
    pickedNone: ({ command, output }) =>
      command?.command.includes(' --filter ') === true && readOutput(output) === 'no-tests',
    failedTest({ output }) {
      const failed = failedTestIn(output, tests);
      return failed && { file: inRepository(failed.path), name: failed.name };
    },
  };
}

export const RUNNERS: readonly CopyRunner[] = ['phpunit', 'pest'].map((name) =>
  steppedRunner(name, (project) => suiteOf(project)?.framework === name, plan),
);
