import { posix } from 'node:path';
import { asPath, type CiPlanner, type WorkflowStep } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { MANIFESTS, testsIn } from './project.js';

const FROM_METADATA = 'cpanm --notest --installdeps .';
const FROM_DZIL = [
  'cpanm --notest Dist::Zilla',
  'dzil authordeps --missing | cpanm --notest',
  'dzil listdeps --missing | cpanm --notest',
].join(' && ');

export const ci: CiPlanner = {
  manifests: MANIFESTS,
  isProject: (folder, files) =>
    [...files].some((path) => path.startsWith(folder && `${folder}/`) && /\.(?:pm|t)$/.test(path)),
  plan({ root, directory }, files) {
    const folder = fromRoot(root, directory);
    const manifest = MANIFESTS.find((name) => files.has(posix.join(folder, name))) ?? '';
    const hasTests = testsIn(directory) !== undefined;
    const steps: WorkflowStep[] = [
      { uses: 'shogo82148/actions-setup-perl@v1' },
      {
        run: manifest === 'dist.ini' ? FROM_DZIL : FROM_METADATA,
        ...(directory !== root && { 'working-directory': asPath(folder) }),
      },
    ];
    return Promise.resolve({
      summary: `Perl, dependencies from \`${manifest}\``,
      steps,
      reads: [posix.join(folder, manifest)],
      hasTests,
      advice: [],
    });
  },
};
