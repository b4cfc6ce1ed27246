import { posix } from 'node:path';
import type { Mutator } from '../model/language.js';

/** The part of a language that tells which changed files to read. */
export type SourceKind = Pick<
  Mutator,
  'dialectOf' | 'claims' | 'isSource' | 'isCompiled' | 'servesTests' | 'testReader'
>;

/** All files with the extensions of these, in whatever language. What is source among them is the caller's to say. */
export function filesLike(paths: readonly string[]): SourceKind {
  const extensions = new Set(paths.map((path) => posix.extname(path)));
  return {
    dialectOf: (path) => (extensions.has(posix.extname(path)) ? 'text' : undefined),
    isSource: () => true,
  };
}
