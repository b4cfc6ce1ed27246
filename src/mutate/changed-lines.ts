import type { ChangedFile } from '../model/change.js';
import type { Mutant } from '../model/mutant.js';
import type { LineIndex } from '../model/source.js';
import type { Identified } from './ids.js';

/** Keeps what alters a changed line. A token of several lines is put on the first of them that changed. */
export function onChangedLines(candidates: Identified[], file: ChangedFile, lines: LineIndex): Mutant[] {
  return candidates.flatMap((candidate) => {
    const { anchor, anchorEnd = anchor } = candidate;
    const last = lines.position(Math.max(anchor, anchorEnd - 1)).line;
    for (let line = lines.position(anchor).line; line <= last; line++) {
      if (file.lines.has(line)) return [{ ...candidate, file: file.path, line }];
    }
    return [];
  });
}
