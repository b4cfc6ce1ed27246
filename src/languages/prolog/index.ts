import { posix } from 'node:path';
import type { Language } from '../../model/language.js';
import type { CiPlanner } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { findProjectsBy, orUsersCommand, textOf } from '../common/projects.js';
import { claims } from './claims.js';
import { isTest, prologMutator } from './mutator.js';
import { commandFor, plunit } from './plunit.js';
import { findSuites, rootAmong } from './suites.js';
import { FAILING_DIRECTIVE } from './syntax.js';

const LOAD_ERROR = /^Mutagate: the code does not load\.|^ERROR: .*:\d+:\d+:\s*(?:ERROR:\s*)?Syntax error: /m;
/** `--on-warning=status`, after a mutant has left a variable alone. */
const ONLY_WARNINGS = /Singleton variable[^]*Halting with status 1 due to 0 errors and \d+ warnings?/;

function readOutput(output: string): ReturnType<Language['readOutput']> {
  if (output.includes('Mutagate: the test ')) return undefined;
  if (LOAD_ERROR.test(output) || ONLY_WARNINGS.test(output)) return 'build-error';
  return /^% No tests to run/m.test(output) ? 'no-tests' : undefined;
}

const ci: CiPlanner = {
  manifests: ['pack.pl'],
  isProject: (folder, files) => [...files].some((path) => path.startsWith(posix.join(folder, 'prolog/'))),
  plan: ({ root, directory }) =>
    Promise.resolve({
      summary: 'SWI-Prolog, from the packages of Ubuntu',
      steps: [
        { run: 'sudo apt-get update && sudo apt-get install -y --no-install-recommends swi-prolog-nox' },
      ],
      reads: [],
      hasTests: findSuites(directory).length > 0,
      advice: /^requires\((?!prolog\b)/m.test(textOf(directory, 'pack.pl'))
        ? [
            `Add a step that installs the packs that \`${posix.join(fromRoot(root, directory), 'pack.pl')}\` requires.`,
          ]
        : [],
    }),
};

export const prolog: Language = {
  ...prologMutator,
  claims,
  title: 'Prolog',
  isTest,
  findProjects: findProjectsBy(rootAmong),
  findTestCommand: orUsersCommand(({ directory }) => {
    const suites = findSuites(directory);
    return suites.length > 0 ? { command: suites.map(commandFor).join(' && '), directory } : undefined;
  }),
  readOutput,
  breakFile: () => `:- module(mutagate_broken, []).\n${FAILING_DIRECTIVE}\n`,
  copyRunners: [plunit],
  ci,
};
