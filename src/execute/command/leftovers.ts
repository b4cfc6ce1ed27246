import { existsSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles } from '../../system/git-files.js';

/** Removes the files and folders that tests have made in a copy, but for what git ignores and what `stays`. */
export async function removeLeftovers(
  copy: string,
  home: string,
  stays: (path: string) => boolean,
): Promise<void> {
  const list = (...options: '--directory'[]): Promise<string[]> =>
    listFiles(copy, '--others', ...options).catch(() => []);
  const found = (await list('--directory')).filter((path) => !stays(path));
  const folders = found.filter((path) => path.endsWith('/'));
  for (const file of folders.length > 0 ? await list() : found)
    if (!stays(file)) rmSync(join(copy, file), { recursive: true, force: true, maxRetries: 3 });

  const removeIfEmpty = (folder: string): void => {
    try {
      for (const entry of readdirSync(join(copy, folder), { withFileTypes: true }))
        if (entry.isDirectory() && entry.name !== 'node_modules' && !stays(`${folder}${entry.name}/`))
          removeIfEmpty(`${folder}${entry.name}/`);
      if (!existsSync(join(home, folder))) rmdirSync(join(copy, folder));
    } catch {
      // It holds an ignored file, such as a cache.
    }
  };
  folders.forEach(removeIfEmpty);
}
