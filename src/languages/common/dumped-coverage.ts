import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CommandResult, Copy, LineCoverage, Task } from '../../model/harness.js';
import { addCoverage } from '../../system/coverage/read-coverage.js';
import { textOf } from './projects.js';

/**
 * Runs tests whose processes each leave an LCOV file, `*.info`, in the folder that `MUTAGATE_COVERAGE` names. Its
 * `sources.txt` lists the files that are wanted.
 */
export async function dumpedCoverage(
  { sources }: Task,
  copy: Copy,
  run: (env: Record<string, string>) => Promise<CommandResult>,
): Promise<LineCoverage | undefined> {
  const folder = mkdtempSync(join(copy.scratch, 'coverage-'));
  const paths = [...sources.keys()];
  writeFileSync(
    join(folder, 'sources.txt'),
    paths.map((path) => `${join(copy.project.root, path)}\n`).join(''),
  );
  if ((await run({ MUTAGATE_COVERAGE: folder })).status !== 'passed') return undefined;
  const coverage: LineCoverage = new Map();
  for (const name of readdirSync(folder))
    if (name.endsWith('.info')) await addCoverage(coverage, textOf(folder, name), paths);
  return coverage.size > 0 ? coverage : undefined;
}
