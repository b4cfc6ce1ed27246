import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(import.meta.url);

// Each bundle sits one folder below dist/. Tests that import this source use the same built files.
const distFolder = here.endsWith('.ts') ? join(dirname(here), '..', '..', 'dist') : join(dirname(here), '..');

/** The absolute path of a file that is shipped in `dist/` beside the bundles. */
export const assetPath = (...names: string[]): string =>
  [distFolder, ...names].reduce((path, name) => join(path, name));
