import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { inspect } from 'node:util';
import { isMap, isScalar, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { messageOf, UserError } from '../model/errors.js';
import { LARGEST_CONFIG, megabytes } from '../model/limits.js';
import { CONFIG_FILE } from '../model/settings.js';
import { foldersUpFrom } from '../system/paths.js';
import { findRepositoryRoot } from '../system/repository-root.js';
import { decodeText } from '../system/text-file.js';

const NEAR_MISSES = ['.mutagate.yaml', 'mutagate.yml', 'mutagate.yaml'];
const QUOTE_ADVICE = "Put quotes around a value that starts with `*`, `!` or `{`, as in `'**/*.js'`.";

export interface ConfigEntry {
  name: string;
  value: unknown;
  /** Such as ".mutagate.yml, line 3". */
  place: string;
}

/** The entries of the nearest config file, from the folder up to the repository's root. */
export function readConfigFile(folder: string): ConfigEntry[] {
  const root = findRepositoryRoot(folder);
  for (const ancestor of foldersUpFrom(folder, root ?? folder)) {
    const path = join(ancestor, CONFIG_FILE);
    if (existsSync(path)) return readEntries(path, relative(folder, path));
    refuseNearMiss(ancestor);
  }
  return [];
}

/** To pass over such a file would drop the team's gate without a word. */
function refuseNearMiss(folder: string): void {
  // A workflow is often called mutagate.yml.
  if (/[\\/]\.github([\\/]|$)/.test(folder)) return;
  const name = NEAR_MISSES.find((candidate) => existsSync(join(folder, candidate)));
  if (name === undefined) return;
  throw new UserError({
    cause: `${join(folder, name)} looks like a config file, but is not read under that name.`,
    remedy: `Rename it to ${CONFIG_FILE}.`,
  });
}

function readEntries(path: string, file: string): ConfigEntry[] {
  const { text, encoding } = decodeText(readBytes(path));
  // Windows PowerShell's `>>` appends UTF-16, whatever the file is in.
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length;
    throw notUtf8(`${file}, line ${line}`);
  }
  // Text copied from a web page has no-break spaces, which YAML takes for letters.
  const entries = parseConfig(text.replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' '), file);
  // Which code page is meant can't be told. That does no harm in a comment, but a misread path matches nothing.
  const unsure = entries.find(({ value }) => encoding === 'latin1' && /\P{ASCII}/u.test(inspect(value)));
  if (unsure) throw notUtf8(unsure.place);
  return entries;
}

const notUtf8 = (place: string): UserError =>
  new UserError({ cause: `${place} is not valid UTF-8.`, remedy: 'Save the file as UTF-8.' });

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is no file.');
    if (stats.size > LARGEST_CONFIG) throw new Error(`it is larger than ${megabytes(LARGEST_CONFIG)}.`);
    return readFileSync(path);
  } catch (error) {
    throw new UserError({
      cause: `Cannot read ${path}: ${messageOf(error)}`,
      remedy: 'Make it a readable file of settings, or remove it.',
    });
  }
}

function parseConfig(text: string, file: string): ConfigEntry[] {
  const lineCounter = new LineCounter();
  // With the failsafe schema, the branch `1.10` and the commit `1234e56` stay text.
  const options = { schema: 'failsafe', customTags: ['null' as const], lineCounter, prettyErrors: false };
  const document = parseDocument(text, options);
  const placeOf = (offset = 0): string => `${file}, line ${lineCounter.linePos(offset).line}`;

  const fault = firstFault(document);
  if (fault) {
    throw new UserError({
      cause: `${placeOf(fault.offset)} is not valid YAML: ${fault.message}.`,
      remedy: `Correct that line. ${/[\s,[][*!{]/.test(text) ? QUOTE_ADVICE : ''}`.trim(),
    });
  }
  const { contents } = document;
  if (contents === null || (isScalar(contents) && !contents.value)) return [];
  if (!isMap(contents)) {
    throw new UserError({
      cause: `${placeOf(contents.range[0])} is not a setting.`,
      remedy: 'Write one `name: value` on each line, such as `threshold: 80`.',
    });
  }
  return contents.items.map(({ key, value }) => {
    const place = placeOf(key.range[0]);
    try {
      return { name: String(key), value: value?.toJS(document) as unknown, place };
    } catch (error) {
      throw new UserError({ cause: `${place}: ${messageOf(error)}.`, remedy: 'Write the value out.' });
    }
  });
}

function firstFault(document: Document): { offset?: number; message: string } | undefined {
  // An unknown tag is only a warning to YAML, but here it is an unquoted `!glob` that would be lost.
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === 'MULTIPLE_DOCS') return { offset: error.pos[0], message: 'a second document starts' };
  if (error) return { offset: error.pos[0], message: error.message };
  let fault: ReturnType<typeof firstFault>;
  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document)) fault ??= { offset: alias.range?.[0], message: '`*` starts an alias' };
    },
  });
  return fault;
}
