// Makes a subject a git repository, and runs Mutagate in it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { git } from '../tools.mjs';

export const mutagate = [
  process.execPath,
  fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url)),
];

/** @param {string} folder */
export function commitAll(folder) {
  if (existsSync(join(folder, '.git'))) return;
  git(folder, 'init', '--quiet', '--initial-branch=main');
  git(folder, 'add', '--all');
  git(
    folder,
    '-c',
    'user.name=Bench',
    '-c',
    'user.email=bench@example.com',
    'commit',
    '--quiet',
    '-m',
    'Subject',
  );
}

/** @param {string} out @returns {import('../mutants.mjs').Report} */
export const readReport = (out) => JSON.parse(readFileSync(join(out, 'report.json'), 'utf8'));

/** At most `size` of the items, evenly spread. @template Item @param {Item[]} items @param {number} size */
export const spread = (items, size) =>
  items.length <= size
    ? items
    : Array.from({ length: size }, (_, at) => items[Math.floor((at * items.length) / size)]);
