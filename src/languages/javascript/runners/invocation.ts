import { messageOf } from '../../../model/errors.js';
import { type Project, RunnerUnfit } from '../../../model/runner.js';
import { testEnvironment } from '../../../system/test-process.js';
import { installedVersion, isSetUpFor, scriptVariables, toolFolders } from '../project/packages.js';
import { readTestScript, type Word } from '../project/script-steps.js';

/** How the project starts a test framework. */
export interface Invocation {
  /** Node's own options, where the script starts the framework through `node`. */
  nodeOptions: Word[];
  /** The words before `args`, where there is a script. */
  launch?: Word[];
  args: Word[];
  env: Record<string, string>;
}

export const NO_ARGUMENTS: Invocation = { nodeOptions: [], args: [], env: {} };

export const valuesOf = (words: readonly Word[]): string[] => words.map(({ value }) => value);

/** For the shell, as the script has them. */
export const lineOf = (words: readonly Word[]): string => words.map(({ raw }) => raw).join(' ');

/** The one step that the project tests with. */
export function onlyTestStep(project: Project): { words: Word[]; env: Invocation['env'] } | undefined {
  const steps = readTestScript(project).filter((step) => step.kind === 'test');
  return steps.length === 1 ? steps[0] : undefined;
}

/** How the project's `test` script calls the framework, if that is all that it tests with. */
export function findInvocation(project: Project, framework: string): Invocation | undefined {
  if (!readTestScript(project).some((step) => step.kind === 'test'))
    return isSetUpFor(framework, project.directory) ? NO_ARGUMENTS : undefined;
  const { words = [], env = {} } = onlyTestStep(project) ?? {};
  const isProgram = new RegExp(`(^|node_modules/(\\.bin|${framework}(/bin)?)/)_?${framework}(\\.[cm]?js)?$`);
  const at = words.findIndex(({ value }) => isProgram.test(value));
  if (at === -1 || (at > 0 && words[0]?.value !== 'node')) return undefined;
  return {
    nodeOptions: words.slice(1, Math.max(1, at)),
    launch: words.slice(0, at + 1),
    args: words.slice(at + 1),
    env,
  };
}

export function requireVersion(
  project: Project,
  name: string,
  title: string,
  oldest: number,
  newest: number,
): void {
  const version = installedVersion(name, project.directory);
  if (version === undefined) throw new RunnerUnfit(`${title} is not in \`node_modules\``);
  const major = Number.parseInt(version);
  if (major < oldest || major > newest)
    throw new RunnerUnfit(`it supports ${title} ${oldest} to ${newest}, and the project has ${version}`);
}

export const environmentFor = (project: Project, ...added: NodeJS.ProcessEnv[]): NodeJS.ProcessEnv =>
  testEnvironment(
    toolFolders(project),
    Object.assign(scriptVariables(project), ...added) as NodeJS.ProcessEnv,
  );

/** For a `catch`: whatever keeps a framework from starting leaves the project to a slower runner. */
export const unfitBecause =
  (title: string) =>
  (error: unknown): never => {
    if (error instanceof RunnerUnfit) throw error;
    const lines = messageOf(error)
      .split('\n')
      .filter((line) => line.trim() !== '');
    const reason = lines.find((line) => /error\b/i.test(line)) ?? lines[0] ?? 'it ended early';
    throw new RunnerUnfit(`${title} failed: ${reason.trim()}`);
  };
