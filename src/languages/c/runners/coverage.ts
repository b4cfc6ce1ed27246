import { execFile } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import type { Copy, Limits, LineCoverage, Task } from '../../../model/harness.js';
import type { TestCommand } from '../../../model/runner.js';
import { addCoverage } from '../../../system/coverage/read-coverage.js';
import { isInside } from '../../../system/paths.js';
import { isOnPath } from '../../common/projects.js';
import { entriesOf } from '../project/build-folders.js';
import { COVERAGE_VARIABLE } from '../project/compilers.js';
import { sourcesUnder } from '../project/includes.js';

/** GCC's, and Clang's stand-in for it. Each reads only its own compiler's notes. */
const READERS: [string, ...string[]][] = [['gcov'], ['llvm-cov', 'gcov']];

const gcovFilesIn = (folder: string): string[] =>
  entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? gcovFilesIn(path) : /\.gc(?:no|da)$/.test(path) ? [path] : [];
  });

/**
 * Writing the sources anew has just them, and what includes them, built with `--coverage`. Restoring them has the next
 * build undo that.
 */
export async function measureCoverage(
  command: TestCommand,
  task: Task,
  copy: Copy,
  limits: Limits,
): Promise<LineCoverage | undefined> {
  const readers = READERS.filter(([program]) => isOnPath(program));
  if (readers.length === 0 || process.platform === 'win32') return undefined;
  const { root } = copy.project;
  for (const stale of gcovFilesIn(root)) rmSync(stale);
  const env = { ...command.env, [COVERAGE_VARIABLE]: '1', CCACHE_DISABLE: '1' };
  if ((await copy.run({ ...command, env }, [...task.sources.values()], limits)).status !== 'passed')
    return undefined;

  const files = gcovFilesIn(root);
  if (!files.some((path) => path.endsWith('.gcda'))) return undefined;
  let report = '';
  for (const notes of files.filter((path) => path.endsWith('.gcno'))) {
    const listing = await readNotes(notes, readers, copy);
    if (listing === undefined) return undefined;
    report += asLcov(listing, root);
  }
  const coverage: LineCoverage = new Map();
  return (await addCoverage(coverage, report, sourcesUnder(root))) ? coverage : undefined;
}

async function readNotes(notes: string, readers: typeof READERS, copy: Copy): Promise<string | undefined> {
  // gcov lists only the lines of a source that it can open, by the path that the compiler was given.
  const recorded = /\/[^\0]*/.exec(readFileSync(notes).toString('utf8', 16, 4096))?.[0];
  const cwd = recorded !== undefined && isInside(copy.project.root, recorded) ? recorded : dirname(notes);
  for (const [program, ...args] of readers) {
    const options = { cwd, env: copy.environment(), maxBuffer: 2 ** 28 };
    const result = await promisify(execFile)(program, [...args, '-t', notes], options).catch(() => undefined);
    if (result && !/version|mismatch/i.test(result.stderr)) return result.stdout;
  }
  return undefined;
}

function asLcov(listing: string, root: string): string {
  return listing
    .split(/^ +-: +0:Source:/m)
    .slice(1)
    .flatMap((section) => {
      const path = section.slice(0, section.indexOf('\n')).trim();
      if (isAbsolute(path) && !isInside(root, path)) return [];
      const lines = [...section.matchAll(/^ *([\d#=]+)\*?: *(\d+):/gm)].map(
        ([, hits = '', line]) => `DA:${line},${Number(hits) || 0}\n`,
      );
      return `SF:${path}\n${lines.join('')}end_of_record\n`;
    })
    .join('');
}
