// Holds the action's requests against GitHub's OpenAPI description. Its package takes 400 MB, so it is no dependency.
import { execSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const VERSION = '24.0.0';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const description = join(root, 'node_modules', '.cache', `github-openapi-${VERSION}.json`);

if (!existsSync(description)) {
  const folder = mkdtempSync(join(tmpdir(), 'github-openapi-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{}');
    const install = `npm install @octokit/openapi@${VERSION} --ignore-scripts --no-audit --no-fund`;
    execSync(install, { cwd: folder, stdio: 'inherit' });
    cpSync(
      join(folder, 'node_modules/@octokit/openapi/generated/api.github.com.json'),
      `${description}.part`,
    );
    renameSync(`${description}.part`, description);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const vitest = join(root, 'node_modules', 'vitest', 'vitest.mjs');
const { status } = spawnSync(
  process.execPath,
  [vitest, 'run', '--config', 'test/github/openapi/vitest.config.ts'],
  {
    cwd: root,
    env: { ...process.env, OPENAPI_DESCRIPTION: description },
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
