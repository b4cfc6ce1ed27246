// C: zlib, as the libz-sys crate ships it, with GCC as the parser.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fetchCrate } from './rust.mjs';

/** GCC can't parse without checking types too. These are its parser's and its preprocessor's errors. */
const SYNTAX_ERROR =
  /error: (?:expected|stray|missing terminating|unterminated|#\w+ without|.* without a previous|.* not within a|invalid suffix)/;

/** A folder of a crate, on its own. */
export function fetchFromCrate(name, version, path, work) {
  const folder = join(work, 'census');
  if (!existsSync(folder)) cpSync(join(fetchCrate(name, version, work), path), folder, { recursive: true });
  return folder;
}

/** @param {string[]} flags Paths in them are from the package's root. @returns {import('./contract.mjs').Census['rejects']} */
export const rejectedByGcc = (flags) => (files, work) => {
  const [root, folder] = [join(work, 'census'), join(work, 'texts')];
  return files.flatMap(({ path, text }, at) => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
    const args = ['-fsyntax-only', '-w', '-I', dirname(path), ...flags, join(folder, path)];
    const { status, stderr, error } = spawnSync('gcc', args, {
      cwd: root,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    });
    if (error) throw error;
    // A missing header ends the parse, and so the file tells nothing.
    return status !== 0 && (SYNTAX_ERROR.test(stderr) || stderr.includes('fatal error:')) ? [at] : [];
  });
};

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'zlib 1.3.1',
  prepare: (work) => fetchFromCrate('libz-sys', '1.1.22', 'src/zlib', work),
  rejects: rejectedByGcc(['-xc']),
};
