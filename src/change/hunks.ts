/** One edit, with no context. A side with no lines starts at the line before the edit. */
export interface Hunk {
  oldStart: number;
  oldLines: number;
  newStart: number;
  newLines: number;
}

export const lineRange = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + index);

export const addedLines = (hunks: readonly Hunk[] = []): number[] =>
  hunks.flatMap(({ newStart, newLines }) => lineRange(newStart, newLines));

/** The number that a line had before the edits. A rewritten line has that of a line it replaced; a new one, none. */
export function lineBefore(hunks: readonly Hunk[] = [], line: number): number | undefined {
  const hunk = hunks.findLast(({ newStart, newLines }) => newStart + (newLines === 0 ? 1 : 0) <= line);
  if (!hunk) return line;
  const { oldStart, oldLines, newStart, newLines } = hunk;
  if (line >= newStart + newLines) {
    return line - (newStart + Math.max(newLines, 1)) + (oldStart + Math.max(oldLines, 1));
  }
  return oldLines === 0 ? undefined : oldStart + Math.floor(((line - newStart) * oldLines) / newLines);
}
