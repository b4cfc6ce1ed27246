import type { Finding } from './finding.js';
import { applyEdit, LineIndex, type TextEdit } from './source.js';

const CONTEXT_LINES = 8;

export const REMINDER =
  'Each mutant is a small change to the source that no test notices. Do not change the source, and do not apply the diff: write a test that passes on the code as it is and would fail with the diff. Mutants with the same `finding` need the same test.';

interface Survivor extends TextEdit {
  id: string;
  operator: string;
  description: string;
  /** The tests that reach it. */
  reachedBy: { file: string; name: string }[];
}

/** A survivor as a coding agent reads it. The fields up to `kill_hint` are go-mutesting's. */
export function briefOn(mutant: Survivor, finding: Finding, source: string): Record<string, unknown> {
  const { id, span, reachedBy } = mutant;
  const lines = new LineIndex(source);
  const { start, end } = lines.location(span);
  const textOf = (first: number, last: number): string[] =>
    Array.from({ length: last - first + 1 }, (_, at) => lines.lineText(first + at));
  const before = textOf(start.line, end.line);
  const offset = lines.lineStart(start.line);
  const whole = source.slice(offset, lines.lineStart(end.line) + (before.at(-1) ?? '').length);
  const after = applyEdit(whole, {
    ...mutant,
    span: { start: span.start - offset, end: span.end - offset },
  }).split(/\r?\n/);
  const first = Math.max(1, start.line - CONTEXT_LINES);
  const test = finding.tests.find(({ kills }) => kills.includes(id));
  return {
    id,
    file: finding.file,
    line: start.line,
    mutator: mutant.operator,
    diff: [
      `--- a/${finding.file}`,
      `+++ b/${finding.file}`,
      `@@ -${start.line},${before.length} +${start.line},${after.length} @@`,
      ...before.map((line) => `-${line}`),
      ...after.map((line) => `+${line}`),
      '',
    ].join('\n'),
    context_start_line: first,
    context_lines: textOf(first, Math.min(lines.lineCount, start.line + CONTEXT_LINES)),
    test_files: [...new Set([...(test ? [test.file] : []), ...reachedBy.map(({ file }) => file)])],
    description: mutant.description,
    kill_hint: finding.hint,
    finding: finding.id,
    cause: finding.cause,
    reached_by: reachedBy.slice(0, 20),
    verified_test: test ? { file: test.file, code: test.code, patch: test.patch } : null,
  };
}
