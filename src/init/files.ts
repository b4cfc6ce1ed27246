import { existsSync, lstatSync, readFileSync, realpathSync } from 'node:fs';
import { relative } from 'node:path';
import { messageOf, UserError } from '../model/errors.js';
import { code } from '../model/words.js';
import { replaceFile } from '../system/replace-file.js';

export interface PlannedFile {
  /** Absolute. */
  path: string;
  text: string;
}

export interface WrittenFile extends PlannedFile {
  state: 'new' | 'changed' | 'same';
}

/** Writes none of the files if one of them is in the way. */
export function writeFiles(files: PlannedFile[], cwd: string, force: boolean): WrittenFile[] {
  const written = files.map((file) => ({ ...file, state: attempt(file, stateOf) }));
  const taken = written.filter(({ state }) => state === 'changed');
  if (taken.length > 0 && !force) {
    const names = taken.map(({ path }) => code(relative(cwd, path))).join(' and ');
    throw new UserError({
      cause: `${names} already ${taken.length === 1 ? 'exists' : 'exist'} with other content, so nothing was written.`,
      remedy: '`--dry-run` shows the new text, and `--force` writes it.',
    });
  }
  for (const file of written.filter(({ state }) => state !== 'same')) attempt(file, write);
  return written;
}

function stateOf({ path, text }: PlannedFile): WrittenFile['state'] {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found === undefined) return 'new';
  // Git may have checked the file out with CRLF.
  const plain = (content: string): string => content.replaceAll('\r\n', '\n');
  return found.isFile() && plain(readFileSync(path, 'utf8')) === plain(text) ? 'same' : 'changed';
}

function write({ path, text }: PlannedFile): void {
  replaceFile(existsSync(path) ? realpathSync(path) : path, text);
}

function attempt<Result>(file: PlannedFile, action: (file: PlannedFile) => Result): Result {
  try {
    return action(file);
  } catch (error) {
    throw new UserError({
      cause: `Cannot write ${file.path}: ${messageOf(error)}`,
      remedy: 'Make its folder writable, and move away whatever stands in its place.',
    });
  }
}
