import { statSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { messageOf, UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import type { CiPlan, CiPlanner } from '../model/workflow.js';
import { listFiles } from '../system/git-files.js';
import { foldersUpFrom, fromRoot, isInside } from '../system/paths.js';
import { findRepositoryRoot } from '../system/repository-root.js';

const MOST_NAMED = 5;

export interface FoundProject {
  root: string;
  directory: string;
  /** One for each language that has a manifest there. */
  plans: CiPlan[];
  /** Whether the repository has other projects, whose workflows and checks need other names. */
  hasNeighbours: boolean;
  /** The files that the workflow needs and git does not track yet, from the root. */
  untracked: string[];
}

/** The nearest project around the folder; else the only one with tests below it. */
export async function findProject(cwd: string, planners: readonly CiPlanner[]): Promise<FoundProject> {
  const root = findRepositoryRoot(cwd);
  if (root === undefined) {
    throw new UserError({
      cause: `${cwd} is not in a git repository, so there is no place for a workflow.`,
      remedy: "Run `mutagate init` in the project's folder, or `git init` first.",
    });
  }
  const { files, untracked } = await listRepository(root);
  const manifests = planners.flatMap((planner) => planner.manifests);
  const plannersIn = (directory: string): CiPlanner[] => {
    const has = (name: string): boolean => files.has(fromRoot(root, join(directory, name)));
    return planners.filter(
      (each) => each.manifests.some(has) && (each.isProject?.(fromRoot(root, directory), files) ?? true),
    );
  };
  const folders = [...files]
    .filter((path) => manifests.includes(posix.basename(path)))
    .map((path) => join(root, posix.dirname(path)))
    .filter((folder) => plannersIn(folder).length > 0);

  const describe = async (directory: string): Promise<FoundProject> => {
    const present = plannersIn(directory);
    const plans = await Promise.all(present.map((planner) => planner.plan({ root, directory }, files)));
    return {
      root,
      directory,
      plans,
      hasNeighbours: folders.some((folder) => !isInside(directory, folder)),
      untracked: untracked.filter((path) => plans.some(({ reads }) => reads.includes(path))),
    };
  };
  const around = [...foldersUpFrom(cwd, root)].find((folder) => folders.includes(folder));
  if (around !== undefined) return describe(around);

  const below = [...new Set(folders)].filter((folder) => isInside(cwd, folder)).sort();
  const outermost = below.filter(
    (folder) => !below.some((other) => other !== folder && isInside(other, folder)),
  );
  // Without tests, a manifest down there more likely serves the docs or the tooling of another language.
  const tested = (await Promise.all(outermost.map(describe))).filter(({ plans }) =>
    plans.some(({ hasTests }) => hasTests),
  );
  const [only, second] = tested;
  if (only === undefined)
    throw noProject(
      manifests,
      outermost.map((folder) => relative(cwd, folder)),
    );
  if (second !== undefined) throw severalProjects(tested.map(({ directory }) => relative(cwd, directory)));
  return only;
}

async function listRepository(root: string): Promise<{ files: Set<string>; untracked: string[] }> {
  try {
    const [tracked, untracked] = await Promise.all([
      listFiles(root, '--cached'),
      listFiles(root, '--others'),
    ]);
    const isFile = (path: string): boolean => {
      try {
        return statSync(join(root, path)).isFile();
      } catch {
        // Git still lists a file that was deleted, and a link that leads nowhere.
        return false;
      }
    };
    return { files: new Set([...tracked, ...untracked].filter(isFile)), untracked };
  } catch (error) {
    throw new UserError({
      cause: `Git cannot list the files of ${root}.`,
      remedy: 'Install git, and see that `git status` works there.',
      output: messageOf(error),
    });
  }
}

const someOf = (folders: string[]): string =>
  [...folders.slice(0, MOST_NAMED).map(code), ...(folders.length > MOST_NAMED ? ['…'] : [])].join(', ');

function noProject(manifests: string[], untested: string[]): UserError {
  const aside = untested.length > 0 ? ` There is one in ${someOf(untested)}, but with no tests.` : '';
  return new UserError({
    cause: `This is no project in a language that Mutagate can mutate: git sees no ${manifests.map(code).join(' or ')} here.${aside}`,
    remedy:
      "Run `mutagate init` in the project's folder. For another language, run that language's own mutation tester, and give its result to `mutagate import`.",
  });
}

function severalProjects(folders: string[]): UserError {
  return new UserError({
    cause: `There are ${folders.length} projects here: ${someOf(folders)}.`,
    remedy: 'Run `mutagate init` in each one that you want tested. Each gets its own workflow and check.',
  });
}
