import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';

// Taken before they are watched.
const { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } = fs;

const logIn = (scratch: string): string => join(scratch, 'undo-log');
const copyOf = (path: string, scratch: string): string =>
  join(scratch, `undo-${createHash('sha256').update(path).digest('hex')}`);
const COPY = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };

const outermostMissing = (path: string): string =>
  existsSync(dirname(path)) ? path : outermostMissing(dirname(path));

/** Keeps what a project path holds before the tests first change it, in any of their processes. */
export function keepForUndo(target: string, scratch: string): void {
  const path = existsSync(target) ? target : outermostMissing(target);
  const copy = copyOf(path, scratch);
  if (existsSync(`${copy}.kept`)) return;
  if (existsSync(path)) cpSync(path, copy, { ...COPY, force: false });
  writeFileSync(`${copy}.kept`, '');
  appendFileSync(logIn(scratch), `${JSON.stringify(path)}\n`);
}

/** Puts back all that the tests have written, latest first: the last to write it may have been a mutant. */
export function undoWrites(scratch: string): void {
  if (!existsSync(logIn(scratch))) return;
  for (const line of readFileSync(logIn(scratch), 'utf8').split('\n').slice(0, -1).reverse()) {
    const path = JSON.parse(line) as string;
    const copy = copyOf(path, scratch);
    if (existsSync(copy)) cpSync(copy, path, COPY);
    else rmSync(path, { recursive: true, force: true });
  }
}
