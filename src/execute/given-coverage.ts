import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Change } from '../model/change.js';
import { UserError } from '../model/errors.js';
import type { LineCoverage } from '../model/harness.js';
import { LARGEST_REPORT, megabytes } from '../model/limits.js';
import type { Mutant } from '../model/mutant.js';
import type { Settings } from '../model/settings.js';
import { LineIndex } from '../model/source.js';
import { code } from '../model/words.js';
import { addCoverage } from '../system/coverage/read-coverage.js';
import { unreached } from '../system/coverage/unreached.js';
import { listFiles } from '../system/git-files.js';
import { fromRoot, withSlashes } from '../system/paths.js';
import { decodeText } from '../system/text-file.js';

/** The mutants on lines that never ran, going by the reports that `coverage` names. */
export async function uncoveredByReports(
  mutants: readonly Mutant[],
  change: Change,
  settings: Settings,
  notices: Set<string>,
): Promise<Mutant[]> {
  if (settings.coverage.length === 0 || mutants.length === 0) return [];
  const paths = [...new Set(await listFiles(change.root, '--cached', '--others'))];
  const coverage: LineCoverage = new Map();
  for (const path of await findReports(settings)) {
    const isRead =
      statSync(path).size <= LARGEST_REPORT &&
      (await addCoverage(coverage, decodeText(readFileSync(path)).text, paths));
    if (isRead) continue;
    throw new UserError({
      cause: `${code(fromRoot(settings.workingDirectory, path))} is no whole LCOV, Cobertura or JaCoCo report, nor a Go profile, of at most ${megabytes(LARGEST_REPORT)}.`,
      remedy: 'Let the coverage tool finish, and have it write one of those formats.',
    });
  }

  const files = change.files.filter(({ path }) => mutants.some(({ file }) => file === path));
  for (const { path, text } of files) {
    const { lineCount } = new LineIndex(text);
    const lines = [...(coverage.get(path)?.keys() ?? [])];
    if (!lines.some((line) => line > lineCount)) continue;
    coverage.delete(path);
    notices.add(`The \`coverage\` of ${code(path)} is for another text of it, so all its mutants were run.`);
  }
  return unreached(mutants, new Map(files.map((file) => [file.path, file])), coverage);
}

async function findReports({ coverage, workingDirectory: cwd }: Settings): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  return coverage.flatMap((pattern) => {
    if (statSync(resolve(cwd, pattern), { throwIfNoEntry: false })?.isFile()) return [resolve(cwd, pattern)];
    const found = globSync(withSlashes(pattern), {
      cwd,
      absolute: true,
      dot: true,
      expandDirectories: false,
      ignore: '**/node_modules/**',
    });
    if (found.length > 0) return found;
    throw new UserError({
      cause: `\`coverage\` matches no file: ${code(pattern)}.`,
      remedy: 'Run the tests with coverage first, and give the path from the working directory.',
    });
  });
}
