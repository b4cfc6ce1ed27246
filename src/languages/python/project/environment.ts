import { readdirSync, rmSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { assetPath } from '../../../system/assets.js';
import { programsIn, virtualEnvironmentOf } from './interpreter.js';
import { importRootsOf } from './layout.js';

type Place = Pick<Copy, 'project' | 'home' | 'scratch'>;

/** With these, any Python process that the tests start imports the copy's code, and leaves no bytecode behind. */
export function environment({ project, home, scratch }: Place): Record<string, string> {
  const { PATH, PYTHONPATH, PYTHONHASHSEED } = process.env;
  const virtual = virtualEnvironmentOf(home);
  const roots = importRootsOf(home).map((folder) => join(project.root, relative(home.root, folder)));
  return {
    PYTHONDONTWRITEBYTECODE: '1',
    PYTHONPYCACHEPREFIX: '',
    // The order of a set must not decide a verdict by chance.
    PYTHONHASHSEED: PYTHONHASHSEED ?? '0',
    PYTHONPATH: [assetPath('runtime', 'python', 'site'), PYTHONPATH].filter(Boolean).join(delimiter),
    MUTAGATE_HOME: home.root,
    MUTAGATE_COPY: project.root,
    MUTAGATE_IMPORT_ROOTS: roots.join(delimiter),
    // A copy only links to the user's environments, so no tool may install the copy's code in them.
    TOX_WORK_DIR: join(scratch, 'tox'),
    ...(virtual && {
      VIRTUAL_ENV: virtual,
      UV_PROJECT_ENVIRONMENT: virtual,
      UV_NO_SYNC: '1',
      [Object.keys(process.env).find((name) => /^path$/i.test(name)) ?? 'PATH']: [programsIn(virtual), PATH]
        .filter(Boolean)
        .join(delimiter),
    }),
  };
}

/** Python trusts bytecode whose source has the same size and second, and it holds the original's paths. */
export function removeBytecode(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.name === '__pycache__') rmSync(path, { recursive: true, force: true });
    else if (entry.isDirectory() && !/^(?:\.git|node_modules)$/.test(entry.name)) removeBytecode(path);
  }
}

/** A child process that ignores the environment still writes bytecode. */
export const forgetCompiled = (path: string): void =>
  rmSync(join(dirname(path), '__pycache__'), { recursive: true, force: true });
