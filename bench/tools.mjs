// Runs git and npm for the set-up, and provides the one Node that all contestants run on.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** StrykerJS 10 needs Node 22. The version is fixed, so that figures from different machines compare. */
export const nodeVersion = '24.21.0';

/** @param {string} file @param {string[]} args @param {string} cwd */
export const exec = (file, args, cwd) =>
  execFileSync(file, args, { cwd, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

/** @param {string} cwd @param {string[]} args */
export const git = (cwd, ...args) => exec('git', args, cwd);

/** @param {string} cwd @param {string[]} args */
export const npm = (cwd, ...args) =>
  exec('npm', [...args, '--prefix', cwd, '--no-audit', '--no-fund', '--loglevel=error'], cwd);

/** Undoes what a run did to a subject. Ignored files, and so the frameworks' caches, stay. @param {string} folder */
export function restore(folder) {
  git(folder, 'reset', '--quiet', '--hard');
  git(folder, 'clean', '--quiet', '--force', '-d');
}

/** @param {string} work @returns {string} The path of the executable. */
export function installNode(work) {
  const folder = join(work, `node-${nodeVersion}`);
  const node = join(folder, 'node_modules', 'node', 'bin', 'node');
  if (!existsSync(node)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    // This package's install script is what picks the binary for the platform.
    npm(folder, 'install', '--ignore-scripts=false', `node@${nodeVersion}`);
  }
  return node;
}

/**
 * The environment of a contestant: the subject's tools and the chosen Node come first, and nothing tells of the
 * `npm run` or the workflow that started the benchmark.
 * @param {string} folder @param {string} node
 */
export function environment(folder, node) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_|GITHUB_|INIT_CWD$|NODE$)/.test(name),
  );
  const PATH = [dirname(node), join(folder, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  return { ...Object.fromEntries(inherited), PATH, NO_COLOR: '1' };
}
