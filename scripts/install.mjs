// Installs the locked dependencies unless they are there, so that `npm test` and `npm run demo` work on a fresh clone.
// Its arguments name toolchains under test/toolchains to install too.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** @param {string} folder */
function manifestIn(folder) {
  const path = join(folder, 'package.json');
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

for (const folder of [root, ...process.argv.slice(2).map((name) => join(root, 'test', 'toolchains', name))]) {
  const installed = Object.entries(manifestIn(folder).devDependencies).every(
    ([name, version]) =>
      manifestIn(join(folder, 'node_modules', name))?.version === version.split('@').at(-1),
  );
  if (!installed)
    execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
}
