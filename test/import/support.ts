import { join } from 'node:path';
import { readFormat } from '../../src/import/formats/index.js';
import { readResults, toCandidates } from '../../src/import/index.js';
import type { Match } from '../../src/import/match-files.js';
import type { Placed, Reading } from '../../src/import/result.js';
import { Source } from '../../src/import/source/source.js';
import { projectWith, type Files } from '../support/repository.js';

const NOWHERE = join(import.meta.dirname, 'nowhere');

/** A result with no files beside it. */
export function read(result: unknown) {
  const text = typeof result === 'string' ? result : JSON.stringify(result);
  return readFormat({ path: join(NOWHERE, 'result'), name: 'It', text }, NOWHERE);
}

export function readIn(files: Files, ...paths: string[]) {
  const { root } = projectWith(files);
  const settings = { workingDirectory: root, out: join(root, 'out') };
  return readResults(
    paths.map((path) => join(root, path)),
    settings,
  );
}

/** The mutants of the first file in this text, each with the code that it replaces. */
export function place(reading: Reading | undefined, text: string) {
  const [file] = reading!.files;
  const source = new Source(file.paths[0], text);
  return file.place(source).map((mutant) => ({ ...mutant, original: source.slice(mutant.span) }));
}

/** Reads `a «<→<=» b` as an edit, and `a «<» b` as a place. */
export function marked(text: string, extension = 'js') {
  const [, before, old, replacement, after] = /^([^]*)«([^→]*)(?:→([^]*))?»([^]*)$/.exec(text)!;
  const span = { start: before.length, end: before.length + old.length };
  return { source: new Source(`a.${extension}`, before + old + after), span, replacement };
}

export const matchOf = (mutants: Partial<Placed>[], tool = 'Tool') =>
  ({
    result: { tool },
    mutants: mutants.map((mutant) => ({ verdict: { status: 'Survived' }, ...mutant })),
  }) as Match;

export function candidateFor(text: string, extension?: string, more: Partial<Placed> = {}) {
  const { source, span, replacement } = marked(text, extension);
  const [candidate] = toCandidates(source, [matchOf([{ span, replacement, ...more }])], (path) => path);
  return { ...candidate, source };
}
