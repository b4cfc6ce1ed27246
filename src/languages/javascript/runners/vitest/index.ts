import { type FastRunner, type Project, RunnerUnfit } from '../../../../model/runner.js';
import { installedVersion, isSetUpFor } from '../../project/packages.js';
import { readTestScript } from '../../project/script-steps.js';
import { type Invocation, VitestSession } from './session.js';

const SUPPORTED_MAJOR = 4;

/** How the project's `test` script calls Vitest, if that is all that it tests with. */
function findInvocation(project: Project): Invocation | undefined {
  const tests = readTestScript(project).filter((step) => step.kind === 'test');
  const [step] = tests;
  if (!step) return isSetUpFor('vitest', project.directory) ? { args: [], env: {} } : undefined;
  const [program, ...args] = step.words.map((word) => word.value);
  if (tests.length > 1 || program !== 'vitest') return undefined;
  const unwanted = /^(run|watch|dev|-w|--watch|--run|-u|--update|--coverage([.=].*)?)$/;
  return { args: args.filter((arg) => !unwanted.test(arg)), env: step.env };
}

export const vitestRunner: FastRunner = {
  name: 'vitest',
  detect: (project) => findInvocation(project) !== undefined,
  async open(project) {
    const version = installedVersion('vitest', project.directory);
    if (version === undefined) throw new RunnerUnfit('Vitest is not in `node_modules`');
    if (Number.parseInt(version) !== SUPPORTED_MAJOR) {
      throw new RunnerUnfit(`it supports Vitest ${SUPPORTED_MAJOR}, and the project has ${version}`);
    }
    return VitestSession.open(project, findInvocation(project) ?? { args: [], env: {} });
  },
};
