import type { Change, ChangedFile } from '../model/change.js';
import type { Mutation } from '../model/execution.js';
import type { Mutator, ParsedSource } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import type { Settings } from '../model/settings.js';
import { LineIndex } from '../model/source.js';
import { onChangedLines } from './changed-lines.js';
import { readIgnoreComments } from './ignore-comments.js';
import { identify } from './ids.js';
import { keepOnly } from './only.js';
import { withoutRedundant } from './redundancy.js';
import { selectOperators, type Selection } from './selection.js';

/** Makes the mutants of the changed lines. */
export async function mutateChange(
  change: Change,
  settings: Settings,
  languages: readonly Mutator[],
): Promise<Mutation> {
  const selection = selectOperators(settings, languages);
  const mutation: Mutation = { mutants: [], skippedFiles: [], notices: [] };
  const idsTaken = new Set<string>();
  for (const file of change.files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const language = languages.find((each) => each.dialectOf(file.path) !== undefined);
    if (!language || file.lines.size === 0) continue;
    try {
      const { mutants, notices } = mutateFile(file, await language.parse(file), selection, idsTaken);
      for (const mutant of mutants) mutation.mutants.push(mutant);
      mutation.notices.push(...notices);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      mutation.skippedFiles.push({ file: file.path, reason: error.message });
    }
  }
  if (settings.only === undefined) return mutation;
  return { ...mutation, mutants: keepOnly(mutation.mutants, settings.only, settings.out) };
}

function mutateFile(
  file: ChangedFile,
  parsed: ParsedSource,
  selection: Selection,
  idsTaken: Set<string>,
): Pick<Mutation, 'mutants' | 'notices'> {
  const lines = new LineIndex(file.text);
  // Ids come first, so that they depend neither on the changed lines nor on the level.
  const all = identify(parsed.candidates(selection.operators), file, idsTaken);
  const ignores = readIgnoreComments(parsed.comments, file, lines, selection.known);
  const marked = onChangedLines(all, file, lines).map((mutant): Mutant => {
    const ignored = ignores.reasonFor(mutant);
    return ignored === undefined ? mutant : { ...mutant, ignored };
  });
  const mutants = withoutRedundant(marked, file.text, selection).toSorted(
    (a, b) => a.span.start - b.span.start || b.span.end - a.span.end,
  );
  return { mutants, notices: ignores.notices };
}
