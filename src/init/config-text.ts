import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, parseDocument } from 'yaml';
import type { Project } from '../model/runner.js';
import { CONFIG_FILE } from '../model/settings.js';
import { foldersUpFrom } from '../system/paths.js';
import { decodeText } from '../system/text-file.js';
import type { PlannedFile } from './files.js';

/** The config file with these values in it, if there are any. Its other settings and its comments stay. */
export function planConfig({ root, directory }: Project, values: Record<string, string>): PlannedFile[] {
  if (Object.keys(values).length === 0) return [];
  // Only the nearest file is read, so a new one would hide the settings of one further up.
  const existing = [...foldersUpFrom(directory, root)]
    .map((folder) => join(folder, CONFIG_FILE))
    .find((path) => existsSync(path));
  const before = existing === undefined ? '' : decodeText(readFileSync(existing)).text;
  const document = parseDocument(before, { schema: 'failsafe' });
  // A file with no settings may still hold one empty value, such as `~`.
  if (!isMap(document.contents)) document.contents = null;
  for (const [name, value] of Object.entries(values)) document.set(name, value);
  return [{ path: existing ?? join(directory, CONFIG_FILE), text: document.toString({ lineWidth: 0 }) }];
}
