import { posix } from 'node:path';
import type { SourceFile } from '../model/source.js';
import type { SourceKind } from './source-kind.js';

// A language says only whether a file is source. Asking it again under another path shows what it objects to.

const isSourcePath = (path: string, language: SourceKind): boolean =>
  language.isSource({ path, text: '', encoding: 'utf8' });

/** Whoever works in `examples/shop` means that project, although its folder holds no source for the repository. */
export function isSourceIn(folder: string, file: SourceFile, language: SourceKind): boolean {
  const folderIsLeftOut = !isSourcePath(posix.join(folder, `x${posix.extname(file.path)}`), language);
  return language.isSource(folderIsLeftOut ? { ...file, path: posix.relative(folder, file.path) } : file);
}

/**
 * Whether a matching pattern spells out what keeps the file from being source: `vendor/**` does for
 * `vendor/a.js`, but not for `vendor/a.test.js`.
 */
export function pointsAt(pattern: string, { path }: SourceFile, language: SourceKind): boolean {
  const { dir, name, ext } = posix.parse(path);
  const blankOut = (text: string, spelled: string): string => {
    const words = new Set(spelled.match(/\w+/g));
    return text.replace(/(?:(?<=^|\/)\.)?(\w+)/g, (whole, word: string) => (words.has(word) ? 'x' : whole));
  };
  const namePattern = /[^/]*[.*][^/]*$/.exec(pattern)?.[0] ?? '';
  const plain = posix.join(blankOut(dir, pattern), blankOut(name, namePattern) + ext);
  return !isSourcePath(path, language) && isSourcePath(plain, language);
}
