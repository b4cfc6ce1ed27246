import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FuzzInput } from '../../model/fuzzer.js';

/** The files in a folder and below it, the smallest first. */
export function readCorpus(root: string, folder: string): FuzzInput[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) => {
      const name = `${folder}/${entry.name}`;
      if (entry.isDirectory()) return readCorpus(root, name);
      return entry.isFile() ? { name, bytes: readFileSync(join(root, name)) } : [];
    })
    .sort((a, b) => (a.bytes?.length ?? 0) - (b.bytes?.length ?? 0) || (a.name < b.name ? -1 : 1));
}
