import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../model/errors.js';
import { code } from '../../model/words.js';
import { withLinksResolved, withSlashes } from '../../system/paths.js';
import { clearReports, REPORT_FILE } from '../write-reports.js';

/** Finds the reports to merge, and clears `out` of an older result that could be taken for the new one. */
export async function findReports(names: readonly string[], from: string, out: string): Promise<string[]> {
  const found = await Promise.all(
    names.filter((name) => !name.startsWith('!')).map((name) => expand(name, names, from)),
  );
  const inputs = found.flatMap(({ paths }) => paths.map(withLinksResolved));
  if (!inputs.includes(withLinksResolved(join(out, REPORT_FILE)))) await clearReports(out);
  const unmatched =
    found.length === 0 ? names.join(', ') : found.find(({ paths }) => paths.length === 0)?.name;
  if (unmatched === undefined) return found.flatMap(({ paths }) => paths);
  throw new UserError({
    cause: `No report matches ${code(unmatched)}.`,
    remedy:
      'See whether the job that writes it has failed, and whether its report was downloaded to that place.',
  });
}

/**
 * The absolute paths that a name stands for: a file, the reports anywhere in a folder, or a glob. A folder with no
 * report.json stands for itself, as some tools' results are folders.
 */
async function expand(
  name: string,
  names: readonly string[],
  from: string,
): Promise<{ name: string; paths: string[] }> {
  const { glob } = await import('tinyglobby');
  const options = { absolute: true, dot: true, followSymbolicLinks: false, expandDirectories: false };
  const exclusions = names.filter((each) => each.startsWith('!')).map((each) => withSlashes(each.slice(1)));
  const ignore = ['**/node_modules/**', ...exclusions];
  const inside = async (path: string): Promise<string[]> => {
    if (!statSync(path).isDirectory()) return [path];
    const found = await glob(`**/${REPORT_FILE}`, { ...options, cwd: path, ignore });
    return found.length > 0 ? found.sort() : [path];
  };

  const search = (onlyDirectories: boolean): Promise<string[]> =>
    glob(withSlashes(name), { ...options, cwd: from, ignore, onlyDirectories });
  let matches = existsSync(resolve(from, name)) ? [resolve(from, name)] : await search(false);
  if (matches.length === 0) matches = await search(true);
  const paths = (await Promise.all(matches.sort().map(inside))).flat();
  return { name, paths: [...new Set(paths.map((path) => resolve(path)))] };
}
