import { relative } from 'node:path';
import { UserError } from '../model/errors.js';
import type { Settings } from '../model/settings.js';
import { code } from '../model/words.js';
import { isInside } from '../system/paths.js';
import { readFormat } from './formats/index.js';
import { findResults, isFolder } from './input/find-results.js';
import { readInput } from './input/input.js';
import { notAResult, TOOLS } from './input/near-misses.js';
import { refuseOverwriting } from './input/overwriting.js';
import type { Result } from './result.js';

/** Reads files, and the results in folders. Their formats are told by their content. */
export function readResults(
  paths: readonly string[],
  settings: Pick<Settings, 'workingDirectory' | 'out'>,
): Result[] {
  const { workingDirectory, out } = settings;
  const nameOf = (path: string): string =>
    code(isInside(workingDirectory, path) ? relative(workingDirectory, path) || '.' : path);

  const read = (path: string, isSure: boolean): Result[] => {
    const input = readInput(path, nameOf(path));
    // Of the other files in a folder, one that looks like no result may be broken as it likes.
    if (!isSure && !SIGN_OF_A_RESULT.test(input.text)) return [];
    const reading = readFormat(input, workingDirectory);
    if (!reading && isSure) throw notAResult(input);
    if (reading) refuseOverwriting(input, out);
    return reading ? [{ ...reading, path, name: input.name }] : [];
  };

  return [...new Set(paths)].flatMap((path) => {
    if (!isFolder(path)) return read(path, true);
    const results = findResults(path).flatMap((found) => read(found.path, found.isSure));
    if (results.length > 0) return results;
    throw new UserError({
      cause: `The folder ${nameOf(path)} holds no result of ${TOOLS}.`,
      remedy:
        "Name the result file itself. PIT writes one with `-DoutputFormats=XML`; Mutagate's docs/import.md has the others.",
    });
  });
}

const SIGN_OF_A_RESULT = /"(?:mutatorName|job_id|scenario)"|<mutations?\b|name="mutmut"|Mutant has survived/;
