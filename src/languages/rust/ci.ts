import { posix } from 'node:path';
import { asPath, type CiPlanner } from '../../model/workflow.js';
import { code } from '../../model/words.js';
import { foldersUpFrom, fromRoot } from '../../system/paths.js';
import { textOf } from '../common/projects.js';
import { isTest } from './mutator.js';
import { MANIFEST, MENTIONS_TESTS } from './project/metadata.js';

export const ci: CiPlanner = {
  manifests: [MANIFEST],
  plan({ root, directory }, files) {
    const folder = fromRoot(root, directory);
    const around = [...foldersUpFrom(directory, root)].map((each) => fromRoot(root, each));
    const nearest = (...names: string[]): string | undefined =>
      around.flatMap((each) => names.map((name) => posix.join(each, name))).find((path) => files.has(path));
    const toolchain = nearest('rust-toolchain.toml', 'rust-toolchain');
    const workspace =
      around.find((each) => /^\s*\[workspace[\].]/m.test(textOf(root, each, MANIFEST))) ?? folder;
    const here = folder === '' ? {} : { 'working-directory': asPath(folder) };
    const sources = [...files].filter(
      (path) => path.endsWith('.rs') && (folder === '' || path.startsWith(`${folder}/`)),
    );
    return Promise.resolve({
      summary: `Cargo, ${toolchain ? `Rust from ${code(posix.basename(toolchain))}` : "the runner's stable Rust"}`,
      steps: [
        { run: `${toolchain ? 'rustup toolchain install && ' : ''}rustup component add llvm-tools`, ...here },
        {
          uses: 'Swatinem/rust-cache@v2',
          ...(workspace !== '' && { with: { workspaces: asPath(workspace) } }),
        },
        // Each worker's copy starts from this build, and the cache keeps it.
        { run: 'cargo test --no-run', ...here },
      ],
      reads: [posix.join(folder, MANIFEST), ...(toolchain ? [toolchain] : [])],
      hasTests: sources.some((path) => isTest(path) || MENTIONS_TESTS.test(textOf(root, path))),
      advice: [],
    });
  },
};
