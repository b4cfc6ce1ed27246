import type { Comment } from '../../model/language.js';
import type { LineIndex } from '../../model/source.js';
import type { Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';

/** covr's `nocov`, and `mutator:ignore`, which may be spelt with `muttest` too. */
export const MARKER = /(?:^|#)\s*(nocov|(?:mutator|muttest):\s*ignore)(?:[- ]\s*(start|end|file))?\b/;

export function readMarkers({ root }: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] {
  const marked: Marked[] = [];
  const open = new Map<string, Marked>();
  for (const { span, text } of comments) {
    const [, marker, kind] = MARKER.exec(text) ?? [];
    if (marker === undefined) continue;
    const { line } = lines.position(span.start);
    const [start, end] = [lines.lineStart(line), lines.lineStart(line + 1)];
    const reason = `Marked \`${marker}\`.`;
    const region = open.get(marker);
    if (kind === 'end') {
      if (region) region.span.end = end;
      open.delete(marker);
    } else if (kind === 'start') {
      // A region that is never closed runs to the end of the file.
      const opened = region ?? { span: { start, end: root.end }, reason };
      open.set(marker, opened);
      marked.push(opened);
    } else marked.push({ span: kind === 'file' ? root.span : { start, end }, reason });
  }
  return marked;
}
