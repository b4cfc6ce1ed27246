import { posix } from 'node:path';
import type { Project } from '../../../model/runner.js';
import { code } from '../../../model/words.js';
import { asGlob, asPath, type CiPlan, type CiPlanner } from '../../../model/workflow.js';
import { fromRoot } from '../../../system/paths.js';
import { findTestCommand, workspaceModules } from './modules.js';

function plan(project: Project, files: ReadonlySet<string>): CiPlan {
  const { root, directory } = project;
  const within = (folder: string, name: string): string => posix.join(fromRoot(root, folder), name);
  const versionFile = ['go.work', 'go.mod']
    .map((name) => within(directory, name))
    .find((path) => files.has(path));
  const sums = [...new Set([directory, ...workspaceModules(directory)])]
    .map((folder) => within(folder, 'go.sum'))
    .filter((path) => files.has(path));
  const caching =
    sums.length === 0 ? { cache: false } : { 'cache-dependency-path': sums.map(asGlob).join('\n') };
  const version = versionFile ? { 'go-version-file': asPath(versionFile) } : { 'go-version': 'stable' };
  return {
    summary: versionFile ? `Go from ${code(versionFile)}` : 'the latest Go',
    // The go command downloads the modules that it needs.
    steps: [{ uses: 'actions/setup-go@v6', with: { ...version, ...caching } }],
    reads: [...(versionFile ? [versionFile] : []), ...sums],
    hasTests: findTestCommand(project) !== undefined,
    advice: [],
  };
}

export const goCi: CiPlanner = {
  manifests: ['go.mod', 'go.work'],
  plan: (project, files) => Promise.resolve(plan(project, files)),
};
