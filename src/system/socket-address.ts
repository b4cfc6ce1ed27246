import { basename, join } from 'node:path';

/** macOS has room for no more, and Linux for four more. Node cuts a longer path short, or refuses it. */
const LONGEST_PATH_BYTES = 103;

/** Where the server that owns this temporary folder listens. */
export function socketAddress(folder: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\${basename(folder)}`;
  const inside = join(folder, 'agents');
  return Buffer.byteLength(inside) <= LONGEST_PATH_BYTES ? inside : `/tmp/${basename(folder)}.socket`;
}
