import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { foldersUpFrom, isInside } from '../../../system/paths.js';
import { isSetUpFor, testScriptIn } from './packages.js';
import { readTestScript } from './script-steps.js';
import { Workspace } from './workspaces.js';

const FRAMEWORKS = ['vitest', 'jest', 'mocha'];
/** A script that only has the packages run their own. */
const DELEGATES =
  /^\(?(?:npx |pnpm |yarn )?(?:turbo|lerna|nx|lage|moon|wsrun)\b|\bnpm .*(--workspace|-ws?\b)|\bpnpm .*(-r\b|--recursive|--filter|-F\b)|\byarn workspace/;

const testStepsOf = (project: Project): string[] =>
  readTestScript(project)
    .filter(({ kind }) => kind === 'test')
    .map(({ words }) => words.map(({ raw }) => raw).join(' '));

const hasTests = (folder: string): boolean =>
  testScriptIn(folder) !== undefined || FRAMEWORKS.some((framework) => isSetUpFor(framework, folder));

/** A script that runs several frameworks in a row is one project for each. */
function partsOf(project: Project): Project[] {
  const steps = testStepsOf(project);
  const isSplit =
    steps.length > 1 && steps.every((step) => /^(vitest|jest|mocha)\b|^(node|tsx) .*--test\b/.test(step));
  return isSplit ? steps.map((_, part) => ({ ...project, part })) : [project];
}

/** For each file: where the run starts, if that has tests of its own; the package around the file; those that use it. */
export async function findProjects(files: readonly string[], start: Project): Promise<Project[][]> {
  const { root, directory } = start;
  if (start.command !== undefined) return files.map(() => [start]);
  const workspace = await Workspace.read(directory);
  const steps = testStepsOf(start);
  const delegates = workspace.packages.length > 0 && steps.every((step) => DELEGATES.test(step));
  const testsItself = hasTests(directory) && !delegates;

  const projectsIn = (folder: string): Project[] => {
    const around = [...foldersUpFrom(folder, root)].filter((each) => each !== directory);
    const member = around.find((each) => workspace.packages.includes(each));
    // Beside tests at the top, a package that is no workspace and is not installed is more likely a sample.
    const isReady = (each: string): boolean =>
      !testsItself || each === member || existsSync(join(each, 'node_modules'));
    const own = around.find(
      (each) => (!testsItself || isInside(directory, each)) && hasTests(each) && isReady(each),
    );
    const users = member === undefined ? [] : workspace.dependentsOf(member).filter(hasTests);
    const projects = [
      ...(testsItself ? [start] : []),
      ...(own === undefined ? [] : [{ root, directory: own }]),
      ...users.map((user) => ({ root, directory: user })),
    ];
    return projects.length > 0 ? projects.flatMap(partsOf) : [start];
  };
  const known = new Map<string, Project[]>();
  return files.map((file) => {
    const folder = dirname(join(root, file));
    if (!known.has(folder)) known.set(folder, projectsIn(folder));
    return known.get(folder) ?? [];
  });
}
