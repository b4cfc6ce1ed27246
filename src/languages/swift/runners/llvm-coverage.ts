import type { LineCoverage } from '../../../model/harness.js';

/** Each holds from its place up to the next. */
type Segment = [line: number, column: number, count: number, hasCount: boolean, ...more: unknown[]];

interface Export {
  data: { files: { filename: string; segments: Segment[] }[] }[];
}

/** Reads the JSON that SwiftPM exports, for the files at `paths`. Undefined if the text is something else. */
export function readLlvmCoverage(text: string, paths: readonly string[]): LineCoverage | undefined {
  const coverage: LineCoverage = new Map();
  try {
    for (const { filename, segments } of (JSON.parse(text) as Export).data.flatMap(({ files }) => files)) {
      const name = filename.replaceAll('\\', '/');
      const [path] = paths.filter((each) => name.endsWith(`/${each}`)).sort((a, b) => b.length - a.length);
      if (path !== undefined && !name.includes('/.build/')) coverage.set(path, linesOf(segments));
    }
  } catch {
    return undefined;
  }
  return coverage;
}

function linesOf(segments: readonly Segment[]): Map<number, boolean> {
  const lines = new Map<number, boolean>();
  for (const [at, [first, , count, hasCount]] of segments.entries()) {
    const last = segments[at + 1]?.[0] ?? first;
    for (let line = first; hasCount && line <= last; line++)
      lines.set(line, count > 0 || lines.get(line) === true);
  }
  return lines;
}
