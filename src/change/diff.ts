import { posix } from 'node:path';
import parseDiff from 'parse-diff';
import type { Git } from './git.js';
import type { Hunk } from './hunks.js';

/** Windows allows 32,767 characters in a command line. */
const LONGEST_PATH_LIST = 24_000;

const PATCH_OPTIONS = [
  '--patch',
  '--unified=0',
  '--inter-hunk-context=0',
  '--text',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--src-prefix=a/',
  '--dst-prefix=b/',
  '--diff-algorithm=myers',
  '--indent-heuristic',
  '--ignore-cr-at-eol',
  '--find-renames',
  '-l0',
];

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** From a commit to another; without `to`, to the working tree. */
export interface Range {
  from: string;
  to?: string;
  /** Takes the place of the user's index. */
  indexFile?: string;
}

// Unlike `git diff`, these read none of the user's display settings, and never rewrite the index.
const command = ({ from, to }: Range, options: string[]): string[] =>
  to === undefined
    ? ['diff-index', '--ignore-submodules', ...options, from, '--']
    : ['diff-tree', '-r', '--ignore-submodules', ...options, from, to, '--'];

/** The files that may differ, and those that are gone. A renamed file is in both, under its two names. */
export async function touchedFiles(
  git: Git,
  range: Range,
): Promise<{ present: string[]; deleted: string[] }> {
  const output = await git.run(command(range, ['-z', '--name-status', '--no-renames']));
  const files = { present: [] as string[], deleted: [] as string[] };
  for (const [, status, path = ''] of output.matchAll(/([A-Z])\0([^\0]+)\0/g)) {
    (status === 'D' ? files.deleted : files.present).push(path);
  }
  return files;
}

/** The edits to the files, by their new paths. Renames are found among the given paths only. */
export async function readHunks(git: Git, range: Range, paths: string[]): Promise<Map<string, Hunk[]>> {
  const hunks = new Map<string, Hunk[]>();
  if (paths.length === 0 || range.from === range.to) return hunks;
  const patch = await git.run([...command(range, PATCH_OPTIONS), ...pathspecs(paths)], range);
  for (const section of patch.split('\ndiff --git ')) {
    // parse-diff leaves names escaped and trims some, so it is given only the hunks.
    const header = /\n\+\+\+ ("?b\/[^\n\t]*)\t?\n/.exec(section.slice(0, section.indexOf('\n@@ ') + 1));
    if (!header?.[1]) continue;
    const chunks = parseDiff(section.slice(header.index + header[0].length))[0]?.chunks ?? [];
    hunks.set(unquote(header[1]).slice('b/'.length), chunks);
  }
  return hunks;
}

function pathspecs(paths: string[]): string[] {
  const exact = paths.map((path) => `:(literal)${path}`);
  if (exact.join(' ').length <= LONGEST_PATH_LIST) return exact;
  return [...new Set(paths.map((path) => `*${posix.extname(path)}`))];
}

/** Git quotes an unusual path as C does, with its bytes in octal. */
function unquote(path: string): string {
  if (!path.startsWith('"')) return path;
  const bytes = Buffer.from(path.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, escape: string) =>
      escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (ESCAPES[escape] ?? escape),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
