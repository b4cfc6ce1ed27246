import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { applyPatch, parsePatch, type StructuredPatch } from 'diff';
import type { SourceFile } from '../model/source.js';
import type { DraftTest } from '../model/test-writer.js';
import { code } from '../model/words.js';
import { readSourceFile } from '../system/text-file.js';
import { pathInside } from './apply-tests.js';
import { textWithAll, trialOf } from './verify/trial.js';

/** Says why a patch is not taken, completing "its patch …". */
export class Refusal extends Error {}

type Draft = Pick<DraftTest, 'file' | 'patchedText' | 'code'>;

/** A draft for each file of a patch that does nothing but add to tests. Throws a `Refusal` for any other. */
export function readPatch(output: string, root: string, isTest: (path: string) => boolean): Draft[] {
  // A model likes to put its answer in a fence.
  const text = /^(`{3,})\w*\r?\n((?:diff|---) [^]*?\n)\1\s*$/m.exec(output)?.[2] ?? output;
  if (
    /^(rename|copy) from |^(old|deleted file) mode |^new file mode (?!100644)|^(GIT binary|Binary files)/m.test(
      text,
    )
  )
    throw new Refusal('moves, removes or changes the mode of a file');
  let parts: StructuredPatch[];
  try {
    parts = parsePatch(text).filter(({ hunks }) => hunks.length > 0);
  } catch {
    throw new Refusal('is not a unified diff');
  }
  if (parts.length === 0) throw new Refusal('is not a unified diff');
  const paths = parts.map(({ newFileName = '' }) => posix.normalize(newFileName.replace(/^b\//, '')));
  const stranger = paths.find((path) => !isInRepository(root, path) || !isTest(path));
  if (stranger !== undefined) throw new Refusal(`touches ${code(stranger)}, which is not a test file`);
  return parts.map((part, at) => draftOf(part, root, paths[at] ?? ''));
}

function isInRepository(root: string, path: string): boolean {
  try {
    return !posix.isAbsolute(path) && Boolean(pathInside(root, path));
  } catch {
    return false;
  }
}

function draftOf(part: StructuredPatch, root: string, path: string): Draft {
  const file: SourceFile = existsSync(join(root, path))
    ? readSourceFile(root, path)
    : { path, text: '', encoding: 'utf8' };
  const patchedText = applyPatch(file.text, part);
  if (patchedText === false) throw new Refusal(`does not apply to ${code(path)}`);
  const added = part.hunks.flatMap(({ lines }) =>
    lines.flatMap((line) => (line.startsWith('+') ? line.slice(1).trimEnd() : [])),
  );
  const draft = { file, patchedText, code: dedented(added).join('\n').trim() };
  if (!onlyAdds(draft))
    throw new Refusal(`changes or removes lines of ${code(path)}, where it may only add tests and imports`);
  return draft;
}

/** So that it can weaken no test, and can be joined with any other. */
function onlyAdds(draft: Draft): boolean {
  try {
    const trial = trialOf({ ...draft, finding: '', kills: [] });
    const words = (text: string): string => text.split(/\W+/).sort().join(' ').trim();
    return trial !== undefined && words(textWithAll([trial])) === words(draft.patchedText);
  } catch {
    return false;
  }
}

/** Imports stand at the margin already. */
function dedented(lines: readonly string[]): string[] {
  const last = lines.findLast((line) => line !== '') ?? '';
  const indent = /^\s*/.exec(last)?.[0] ?? '';
  return lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
}
