import { lstatSync } from 'node:fs';
import { join, posix } from 'node:path';
import { messageOf, UserError } from '../model/errors.js';
import type { Mutator } from '../model/language.js';
import type { Settings } from '../model/settings.js';
import type { SourceFile } from '../model/source.js';
import { code } from '../model/words.js';
import { fromRoot } from '../system/paths.js';
import { readSourceFile } from '../system/text-file.js';
import { pathMatcher, PatternList, within } from './patterns.js';

interface Selection {
  root: string;
  settings: Settings;
  languages: readonly Mutator[];
  /** Every path that the user may mean: changed or not, deleted too. */
  known: readonly string[];
}

/** Reads those of the candidates that may be mutated. */
export function selectFiles(candidates: readonly string[], selection: Selection): SourceFile[] {
  const { root, settings, languages, known } = selection;
  const place = { root, workingDirectory: settings.workingDirectory };
  const inFolder = within(fromRoot(root, settings.workingDirectory));
  const named = settings.paths.map((path) => pathMatcher(path, place, known));
  const include = new PatternList(settings.include, place);
  const exclude = new PatternList(settings.exclude, place);
  const isIncluded = (path: string): boolean =>
    include.namesFiles ? include.matching(path).length > 0 : !include.takesBack(path);
  if (include.namesFiles && !known.some(isIncluded)) throw includesNothing(settings);

  const isWanted = (path: string): boolean =>
    inFolder(path) &&
    (named.length === 0 || named.some((matches) => matches(path))) &&
    isIncluded(path) &&
    exclude.matching(path).length === 0;

  return [...new Set(candidates)].sort().flatMap((path) => {
    const language = languages.find((one) => one.dialectOf(path) !== undefined);
    const file = language && isWanted(path) ? readText(root, path) : undefined;
    if (!language || !file) return [];
    const broughtBack = (): boolean =>
      include.matching(path).some((pattern) => pointsAt(pattern, file, language));
    return language.isSource(file) || broughtBack() ? [file] : [];
  });
}

const includesNothing = ({ include }: Settings): UserError =>
  new UserError({
    cause: `\`include\` matches no file in the repository: ${include.map(code).join(', ')}.`,
    remedy: "Check its spelling. Patterns start at the working directory or the repository's root.",
  });

/**
 * Whether a matching pattern spells out what keeps the file from being source: `vendor/**` does for
 * `vendor/a.js`, but not for `vendor/a.test.js`.
 */
function pointsAt(pattern: string, { path, encoding }: SourceFile, language: Mutator): boolean {
  const { dir, base, name, ext } = posix.parse(path);
  const lastPart = posix.basename(pattern);
  if (lastPart === base) return true;
  const blankOut = (text: string, spelled: string): string => {
    const words = new Set(spelled.match(/\w+/g));
    return text.replace(/\w+/g, (word) => (words.has(word) ? 'x' : word));
  };
  const plain = posix.join(
    blankOut(dir, pattern),
    blankOut(name, /[.*]/.test(lastPart) ? lastPart : '') + ext,
  );
  const byPath = (tried: string): boolean => language.isSource({ path: tried, text: '', encoding });
  return !byPath(path) && byPath(plain);
}

/** Passes over links, submodules, binaries, and files that a sparse checkout leaves out. */
function readText(root: string, path: string): SourceFile | undefined {
  try {
    if (!lstatSync(join(root, path)).isFile()) return undefined;
    const file = readSourceFile(root, path);
    return isBinary(file) ? undefined : file;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw new UserError({
      cause: `Cannot read ${code(path)}: ${messageOf(error)}`,
      remedy: 'Make it readable, or add it to `exclude`.',
    });
  }
}

/** `.ts` is also a kind of video. One NUL in a string does not make source binary, as it does for git. */
function isBinary({ text, encoding }: SourceFile): boolean {
  const start = text.slice(0, 8000);
  if (!start.includes('\0')) return false;
  return encoding === 'latin1' || start.replace(/[^\p{Cc}]|\s/gu, '').length > start.length / 10;
}
