import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../model/errors.js';
import { languageOf } from '../model/language-of.js';
import { LARGEST_SOURCE, megabytes } from '../model/limits.js';
import type { Settings } from '../model/settings.js';
import type { SourceFile } from '../model/source.js';
import { code } from '../model/words.js';
import { fromRoot } from '../system/paths.js';
import { readSourceFile, readStart } from '../system/text-file.js';
import { isSourceIn, pointsAt } from './is-source.js';
import { pathMatcher, PatternList, within } from './patterns.js';
import type { SourceKind } from './source-kind.js';

interface Selection {
  root: string;
  settings: Settings;
  languages: readonly SourceKind[];
  /** Every path that the user may mean: changed or not, deleted too. */
  known: readonly string[];
  /** The files that the repository itself marks as generated. */
  generated: ReadonlySet<string>;
}

export const languageByPath = (path: string, languages: readonly SourceKind[]): SourceKind | undefined =>
  languages.find((language) => language.dialectOf(path) !== undefined);

/** Reads those of the candidates that may be mutated. */
export function selectFiles(candidates: readonly string[], selection: Selection): SourceFile[] {
  const { root, settings, languages, known, generated } = selection;
  const place = { root, workingDirectory: settings.workingDirectory };
  const folder = fromRoot(root, settings.workingDirectory);
  const named = settings.paths.map((path) => pathMatcher(path, place, known));
  const include = new PatternList(settings.include, place);
  const exclude = new PatternList(settings.exclude, place);
  const isIncluded = (path: string): boolean =>
    include.narrows ? include.matching(path).length > 0 : !include.takesBack(path);
  if (include.narrows && !known.some(isIncluded)) throw includesNothing(settings);

  const isWanted = (path: string): boolean =>
    within(folder)(path) &&
    (named.length === 0 || named.some((matches) => matches(path))) &&
    isIncluded(path) &&
    exclude.matching(path).length === 0;

  const paths = new Set(known);
  return [...new Set(candidates)].sort().flatMap((path) => {
    const file = languageByPath(path, languages) && isWanted(path) ? readText(root, path) : undefined;
    const language = file && languageOf(file, languages);
    if (!language || !file) return [];
    const patterns = include.matching(path);
    const isMade = generated.has(path) || language.isCompiled?.(file, (other) => paths.has(other));
    const isSource = !isMade && isSourceIn(folder, file, language) && !language.servesTests?.(file, root);
    const broughtBack = (): boolean =>
      include.namesExactly(path) || patterns.some((pattern) => pointsAt(pattern, file, language));
    if (!isSource && !broughtBack()) return [];
    if (file.isCut) throw tooLarge(path);
    return [file];
  });
}

const includesNothing = ({ include }: Settings): UserError =>
  new UserError({
    cause: `\`include\` matches no file in the repository: ${include.map(code).join(', ')}.`,
    remedy: "Check its spelling. Patterns start at the working directory or the repository's root.",
  });

const tooLarge = (path: string): UserError =>
  new UserError({
    cause: `${code(path)} is larger than ${megabytes(LARGEST_SOURCE)}.`,
    remedy: 'Add it to `exclude`, or mark it `linguist-generated` in .gitattributes.',
  });

/** Passes over links, submodules, binaries, and files that a sparse checkout leaves out. */
export function readText(root: string, path: string): (SourceFile & { isCut?: true }) | undefined {
  try {
    const stats = lstatSync(join(root, path));
    if (!stats.isFile()) return undefined;
    const file =
      stats.size > LARGEST_SOURCE
        ? { ...readStart(root, path), isCut: true as const }
        : readSourceFile(root, path);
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
