import { readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../model/errors.js';

const RESULT_NAME =
  /^(?:mutations\.xml|mutation(?:-report)?\.json|outcomes\.json|infection(?:-log)?\.json|.+\.py\.meta)$/;
/** Names that anything may have. Such a file is taken if its content is a result. */
const POSSIBLE_NAME = /\.(?:jsonl?|ndjson|xml)$/;
const NO_RESULTS = /^(?:\..*|node_modules|vendor|venv|__pycache__|mutants\.out\.old)$/;
/** PIT, Stryker.NET and Stryker4s may keep each run in a folder named after its time. */
const TIMESTAMP = /^(?:\d{12,14}|\d{4}-\d\d-\d\d\.\d\d-\d\d-\d\d)$/;

export interface Found {
  path: string;
  /** Whether the user or the tool named it, so that any fault in it is an error. */
  isSure: boolean;
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files in and below a folder that may be results. Links are not followed. */
export function findResults(folder: string): Found[] {
  const entries = entriesOf(folder);
  const files = entries.filter((entry) => entry.isFile()).map(({ name }) => name);
  const folders = entries
    .filter((entry) => entry.isDirectory() && !NO_RESULTS.test(entry.name))
    .map(({ name }) => name);
  const latest = folders.findLast((name) => TIMESTAMP.test(name));
  const found = [
    ...files
      .filter((name) => RESULT_NAME.test(name) || POSSIBLE_NAME.test(name))
      // The second is also the name of Infection's config file.
      .map((name) => ({
        path: join(folder, name),
        isSure: RESULT_NAME.test(name) && name !== 'infection.json',
      })),
    ...folders
      .filter((name) => !TIMESTAMP.test(name) || name === latest)
      .flatMap((name) => findResults(join(folder, name))),
  ];
  // Stryker writes only its page unless it is asked for more.
  const page = files.find((name) => /^(?:mutation(?:-report)?\.html|report\.js)$/.test(name));
  return page && found.length === 0 ? [{ path: join(folder, page), isSure: false }] : found;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw new UserError({
      cause: `Cannot read the folder ${folder}: ${messageOf(error)}`,
      remedy: 'Make it readable.',
    });
  }
}
