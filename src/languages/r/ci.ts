import { posix } from 'node:path';
import { asPath, type CiPlanner, type WorkflowStep } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { isTest } from './mutator.js';
import { hasTests } from './project.js';

export const rCi: CiPlanner = {
  manifests: ['DESCRIPTION', 'renv.lock'],
  isProject: (folder, files) =>
    [...files].some((path) => (folder === '' || path.startsWith(`${folder}/`)) && isTest(path)),
  plan({ root, directory }, files) {
    const folder = fromRoot(root, directory) || '.';
    const where = folder === '.' ? undefined : asPath(folder);
    const lockfile = posix.join(folder, 'renv.lock');
    const isLocked = files.has(lockfile);
    const install: WorkflowStep = isLocked
      ? { uses: 'r-lib/actions/setup-renv@v2', ...(where && { with: { 'working-directory': where } }) }
      : {
          uses: 'r-lib/actions/setup-r-dependencies@v2',
          with: { 'extra-packages': 'any::testthat, any::pkgbuild, any::covr', 'working-directory': where },
        };
    const setUp: WorkflowStep = {
      uses: 'r-lib/actions/setup-r@v2',
      // The action looks for the lockfile only at the root.
      with: { 'r-version': isLocked && !where ? 'renv' : undefined, 'use-public-rspm': true },
    };
    return Promise.resolve({
      summary: isLocked ? 'R, with the packages of `renv.lock`' : 'R, with the packages of `DESCRIPTION`',
      steps: [setUp, install],
      reads: [isLocked ? lockfile : posix.join(folder, 'DESCRIPTION')],
      hasTests: hasTests(directory),
      advice: [],
    });
  },
};
