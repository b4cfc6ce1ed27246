import { closeSync, fstatSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { messageOf, UserError } from '../../model/errors.js';
import { LARGEST_REPORT, megabytes } from '../../model/limits.js';
import { snippet } from '../../model/words.js';
import { isInside } from '../../system/paths.js';
import { decodeText } from '../../system/text-file.js';

/** A file that the user hands over. Nothing in it is trusted. */
export interface Input {
  /** Absolute. */
  path: string;
  /** The path as messages give it. */
  name: string;
  text: string;
}

export function readInput(path: string, name: string): Input {
  try {
    return { path, name, text: decodeText(readBytes(path, name)).text };
  } catch (error) {
    if (error instanceof UserError) throw error;
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new UserError({
      cause: isMissing ? `There is no file at ${name}.` : `Cannot read ${name}: ${messageOf(error)}`,
      remedy: isMissing
        ? 'Check its spelling, and that the tool has run and written it.'
        : 'Make it readable.',
    });
  }
}

/** In pieces, since a pipe has no size. */
function readBytes(path: string, name: string): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const pieces: Buffer[] = [];
    for (let total = 0; Math.max(total, size) <= LARGEST_REPORT;) {
      const piece = Buffer.allocUnsafe(Math.max(size - total, 2 ** 16));
      const length = readSync(descriptor, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      total += length;
    }
    throw new UserError({
      cause: `${name} is larger than ${megabytes(LARGEST_REPORT)}.`,
      remedy: 'Run the tool on the changed files only, or on one module at a time.',
    });
  } finally {
    closeSync(descriptor);
  }
}

/** A file that belongs with a result, if it is there. A path or a link that leaves the folder is not followed. */
export function readCompanion(folder: string, path: string): Input | undefined {
  try {
    if (!isInside(realpathSync(folder), realpathSync(path)) || !statSync(path).isFile()) return undefined;
  } catch {
    return undefined;
  }
  return readInput(path, path);
}

export const cutShort = ({ name }: Input, where: string): UserError =>
  new UserError({
    cause: `${name} is truncated: it ends ${where}.`,
    remedy: 'Let the tool finish, and copy or export the whole file again.',
  });

export const damaged = ({ name }: Input, fault: string): UserError =>
  new UserError({
    cause: `${name} is damaged: ${fault}.`,
    remedy: 'Export it again, and hand it over as the tool wrote it.',
  });

/** A format with a line for each mutant stays well-formed when a second export is appended to the first. */
export function refuseRepeats(mutants: readonly { key: string }[], input: Input): void {
  const seen = new Set<string>();
  for (const { key } of mutants) {
    if (seen.has(key)) throw damaged(input, `it lists ${snippet(key)} twice, as if it held two exports`);
    seen.add(key);
  }
}
