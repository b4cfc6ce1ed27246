import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readlinkSync, realpathSync, rmSync, statfsSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { BaselineError, FULL_DISK, messageOf } from '../model/errors.js';
import { ensure } from './clean-up.js';
import { exists } from './process-tree.js';
import { quoteForShell } from './shell.js';

const LEAST_FREE_BYTES = 2 ** 20;

export interface TemporaryFolder {
  path: string;
  remove: () => void;
}

let prefix: string | undefined;

/** Containers may share the folder, and a process id means something only within one. */
function thisMachine(): string {
  const hash = createHash('sha256').update(hostname());
  try {
    hash.update(readlinkSync('/proc/self/ns/pid'));
  } catch {
    // Only Linux has it.
  }
  return hash.digest('hex').slice(0, 6);
}

function remove(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Windows still holds a file in it, or it is another user's. That is no reason to lose a result; a later run tries again.
  }
}

/** Removes the folders of runs that were killed. */
function sweep(start: string): void {
  for (const name of readdirSync(tmpdir())) {
    const pid = name.startsWith(start) ? Number(/^\d+(?=-\w{6}$)/.exec(name.slice(start.length))) : 0;
    if (pid > 0 && !exists(pid)) remove(join(tmpdir(), name));
  }
}

export function createTemporaryFolder(): TemporaryFolder {
  try {
    if (prefix === undefined) sweep((prefix = `mutagate-${thisMachine()}-`));
    // Only the native call spells out Windows's short names, such as `RUNNER~1`.
    const path = realpathSync.native(mkdtempSync(join(tmpdir(), `${prefix}${process.pid}-`)));
    return { path, remove: ensure(() => remove(path), `rm -rf ${quoteForShell(path)}`) };
  } catch (error) {
    throw new BaselineError({
      cause: `Cannot make a temporary folder: ${messageOf(error)}`,
      remedy: 'Free some disk space, or point `TMPDIR` at a folder that you can write to.',
    });
  }
}

/** For after a run of tests that failed. */
export function requireDiskSpace(folder = tmpdir()): void {
  const { bavail, bsize, blocks, ffree, files } = statfsSync(folder);
  if ((blocks > 0 && bavail * bsize < LEAST_FREE_BYTES) || (files > 0 && ffree === 0))
    throw new BaselineError({
      cause: 'The disk is full, so failing tests prove nothing.',
      remedy: FULL_DISK,
    });
}
