import type { Comment } from '../../model/language.js';
import type { LineIndex } from '../../model/source.js';
import type { Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';

export const MUTER_MARKER = /\bmuter:(?:skip|disable)\b/;

/** `muter:skip` holds for its line, or alone on one for the next. `muter:disable` holds up to `muter:enable`. */
export function readMuterMarkers(
  { root: { source } }: Tree,
  comments: readonly Comment[],
  lines: LineIndex,
): Marked[] {
  return comments.flatMap(({ span, text }, at): Marked[] => {
    if (/\bmuter:disable\b/.test(text)) {
      const end =
        comments.slice(at).find((each) => /\bmuter:enable\b/.test(each.text))?.span.start ?? source.length;
      return [{ span: { start: span.end, end }, reason: 'It follows a `muter:disable` comment.' }];
    }
    if (!/\bmuter:skip\b/.test(text)) return [];
    const { line } = lines.position(span.start);
    const marked = source.slice(lines.lineStart(line), span.start).trim() === '' ? line + 1 : line;
    return [
      {
        span: { start: lines.lineStart(marked), end: lines.lineStart(marked + 1) },
        reason: 'Its line is marked `muter:skip`.',
      },
    ];
  });
}
