import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';

const LOCK_TRIES = 20;
const LOCK_WAIT_MS = 50;

/** Writes all of it or nothing: a full disk leaves the old content, and no reader sees a part. A link is not followed. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const old = lstatSync(path, { throwIfNoEntry: false });
  if (old?.isFile()) accessSync(path, constants.W_OK);
  const partial = join(dirname(path), `.${randomUUID()}`);
  try {
    writeFileSync(partial, content);
    if (old?.isFile()) chmodSync(partial, old.mode);
    renameOnceFree(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}

/** Windows refuses while a virus scanner, an indexer or another run has either file open. */
function renameOnceFree(from: string, to: string): void {
  for (let tries = process.platform === 'win32' ? LOCK_TRIES : 1; ; tries--) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (tries === 1 || !/^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? ''))
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LOCK_WAIT_MS);
    }
  }
}
