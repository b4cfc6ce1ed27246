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

/** Writes all of it or nothing: a full disk leaves the old content, and no reader sees a part. A link is not followed. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const old = lstatSync(path, { throwIfNoEntry: false });
  if (old?.isFile()) accessSync(path, constants.W_OK);
  const partial = join(dirname(path), `.${randomUUID()}`);
  try {
    writeFileSync(partial, content);
    if (old?.isFile()) chmodSync(partial, old.mode);
    renameSync(partial, path);
  } finally {
    rmSync(partial, { force: true });
  }
}
