import type { Change, ChangedFile } from '../model/change.js';
import { tryOn, type Match } from './match-files.js';
import { Source } from './source/source.js';

/** Every one of the tools mutates these. */
const COMPARISON = / (?:[<>]=?|[=!]=) /;
const LEFT_ALONE = /assert|no mutate/i;

/**
 * Some results show only the lines of their mutants, and so fit a file that has grown since. Such a one gives itself
 * away if it fits the base as well, and has no mutant in a change that adds a comparison. Returns that line.
 */
export function lineUnseenBy(
  matches: readonly Match[],
  file: ChangedFile,
  change: Change,
): number | undefined {
  const source = matches[0]?.source;
  const before = change.revisions?.find(({ path }) => path === file.path)?.before;
  if (!source || !before || matches.some((match) => match.file.showsAllCode)) return undefined;

  const changed = [...file.lines.keys()];
  const hasMutants = matches.some(({ mutants }) =>
    mutants.some(({ span, somewhereIn: { start, end } = span }) => {
      const [first, last] = [source.lineAt(start), source.lineAt(end)];
      return changed.some((line) => first <= line && line <= last);
    }),
  );
  if (hasMutants) return undefined;
  // Rust keeps its tests at the end of the file that they test.
  const testsStart = source.code.search(/#\[cfg\(test\)\]|$/);
  const unseen = changed.find((line) => {
    const span = source.codeOn(line);
    return (
      span.start < testsStart &&
      COMPARISON.test(source.codeIn(span)) &&
      !LEFT_ALONE.test(source.lines.lineText(line))
    );
  });
  if (unseen === undefined) return undefined;
  const base = new Source(file.path, before.text);
  return matches.some((match) => tryOn(base, match.result, match.file).misfit) ? undefined : unseen;
}
