// Turns a subject into a git repository: the base release on `main`, and the head release checked out on `change`.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strykerPackages } from './stryker.mjs';
import { exec, git, npm, restore } from './tools.mjs';

/** @typedef {import('./subjects.mjs').Subject} Subject */

const gitSettings = {
  'user.name': 'Benchmark',
  'user.email': 'benchmark@example.invalid',
  'commit.gpgsign': 'false',
  'core.autocrlf': 'false',
  'core.safecrlf': 'false',
  'core.hooksPath': '.git/no-hooks',
};

/** @param {Subject} subject @param {string} version @param {string} folder */
function commitRelease(subject, version, folder) {
  git(folder, 'rm', '-r', '--quiet', '--ignore-unmatch', '.');
  const [{ filename }] = JSON.parse(npm(folder, 'pack', '--json', `${subject.package}@${version}`));
  exec('tar', ['-xzf', filename, '--strip-components=1', '--no-same-owner'], folder);
  rmSync(join(folder, filename));

  for (const [from, to] of Object.entries(subject.moves ?? {}))
    renameSync(join(folder, from), join(folder, to));
  const manifest = {
    ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')),
    scripts: { test: subject.test },
    dependencies: undefined,
    devDependencies: subject.packages,
    ...subject.manifest,
  };
  const files = {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.gitignore': 'node_modules\n',
    ...subject.files,
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);

  git(folder, 'add', '--all', '--force');
  git(folder, 'commit', '--quiet', '--message', `${subject.package} ${version}`);
}

/**
 * Reuses the folder if it was set up from the same data.
 * @param {Subject} subject @param {string} work @returns {string} The repository's folder.
 */
export function prepare(subject, work) {
  const folder = join(work, 'subjects', subject.package);
  const peers = strykerPackages(subject);
  const { base, head, test, packages, files, moves, manifest } = subject;
  const recipe = JSON.stringify({ base, head, test, packages, files, moves, manifest, peers });
  const stamp = join(folder, '.git', 'bench-recipe');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === recipe) {
    restore(folder);
    return folder;
  }

  console.error(`${subject.name}: installing ${subject.package} ${base} and ${head}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  git(folder, 'init', '--quiet', '--initial-branch=main');
  for (const [key, value] of Object.entries(gitSettings)) git(folder, 'config', key, value);
  commitRelease(subject, base, folder);
  git(folder, 'checkout', '--quiet', '-b', 'change');
  commitRelease(subject, head, folder);
  // StrykerJS goes beside the test framework, as its users have it, but into no committed file.
  npm(folder, 'install', '--include=dev', '--ignore-scripts', '--no-save', '--no-package-lock', ...peers);
  writeFileSync(stamp, recipe);
  return folder;
}

/**
 * The subject, with an empty folder for its logs and reports.
 * @param {Subject} subject @param {{ work: string, node: string, out: string }} options `out` is a folder in `work`.
 * @returns {import('./contestants.mjs').Site}
 */
export function prepareSite(subject, { work, node, out }) {
  const site = { subject, folder: prepare(subject, work), node, out: join(work, out, subject.name) };
  rmSync(site.out, { recursive: true, force: true });
  mkdirSync(site.out, { recursive: true });
  return site;
}
