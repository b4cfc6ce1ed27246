import { asPath, type CiPlanner } from '../../model/workflow.js';
import { fromRoot } from '../../system/paths.js';
import { MANIFEST, packageHasTests } from './project.js';

export const swiftCi: CiPlanner = {
  manifests: [MANIFEST],
  plan({ root, directory }) {
    const folder = fromRoot(root, directory);
    const hasTests = packageHasTests(directory);
    const resolve = {
      run: 'swift package resolve',
      'working-directory': folder ? asPath(folder) : undefined,
    };
    return Promise.resolve({
      summary: "SwiftPM, and the Swift of GitHub's runner",
      // A plugin for a JavaScript framework often has a manifest without tests.
      steps: hasTests ? [resolve] : [],
      reads: [],
      hasTests,
      advice: hasTests ? ["If the package needs Apple's frameworks, set `runs-on` to `macos-latest`."] : [],
    });
  },
};
