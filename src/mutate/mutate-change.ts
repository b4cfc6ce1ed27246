import type { Change, ChangedFile, SkippedFile } from '../model/change.js';
import { UserError } from '../model/errors.js';
import type { Mutation } from '../model/execution.js';
import { languageOf } from '../model/language-of.js';
import type { Mutator, ParsedSource } from '../model/language.js';
import { MOST_MUTANTS, TOO_DEEP } from '../model/limits.js';
import type { Candidate, Mutant } from '../model/mutant.js';
import type { IgnoreEntry, Settings } from '../model/settings.js';
import { LineIndex } from '../model/source.js';
import { onChangedLines } from './changed-lines.js';
import { checkCustomOperators } from './custom/check-operators.js';
import { customCandidates, withoutUnparsable } from './custom/custom-candidates.js';
import { readIgnoreComments } from './ignore-comments.js';
import { identify } from './ids.js';
import { readIgnoreSetting } from './ignore-setting.js';
import { readNoise, selectNoiseRules } from './noise.js';
import { keepOnly } from './only.js';
import { withoutRedundant } from './redundancy.js';
import { atLevelsOf, selectOperators, type Selection } from './selection.js';

interface Plan {
  selection: Selection;
  noiseRules: ReadonlySet<string>;
  ignore: readonly IgnoreEntry[];
}

/** Makes the mutants of the changed lines. */
export async function mutateChange(
  change: Change,
  settings: Settings,
  languages: readonly Mutator[],
): Promise<Mutation> {
  await checkCustomOperators(settings.customOperators, languages);
  const selection = selectOperators(settings, languages);
  const plan = { noiseRules: selectNoiseRules(settings, languages), ignore: settings.ignore };
  const mutation: Mutation = { mutants: [], skippedFiles: [], notices: [] };
  const idsTaken = new Set<string>();
  for (const file of change.files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    const language = languageOf(file, languages);
    if (!language || file.lines.size === 0) continue;
    try {
      const parsed = await language.parse(file);
      const own = { ...plan, selection: atLevelsOf(language, selection, settings) };
      const custom = settings.customOperators.filter(({ name }) => own.selection.operators.has(name));
      const added = await customCandidates(custom, file, language, parsed);
      const made = mutateFile(file, parsed, added, own, idsTaken);
      const { mutants, notices } = await withoutUnparsable(made.mutants, custom, { file, language, parsed });
      mutation.skippedFiles.push(...unreadParts(file, parsed));
      for (const mutant of mutants) mutation.mutants.push(mutant);
      mutation.notices.push(...made.notices, ...notices);
    } catch (error) {
      const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
      if (!isTooDeep && !(error instanceof SyntaxError)) throw error;
      mutation.skippedFiles.push({ file: file.path, reason: isTooDeep ? TOO_DEEP : error.message });
    }
    if (mutation.mutants.length > MOST_MUTANTS)
      throw new UserError({
        cause: `There are more than ${MOST_MUTANTS.toLocaleString('en')} mutants.`,
        remedy: 'Test a part at a time, with `include` or `exclude`.',
      });
  }
  if (settings.only === undefined) return mutation;
  return { ...mutation, mutants: keepOnly(mutation.mutants, settings.only, settings.out) };
}

/** The changed lines that the parser could not read. The rest of the file is mutated. */
function unreadParts(file: ChangedFile, { faults = [] }: ParsedSource): SkippedFile[] {
  if (faults.length === 0) return [];
  const lines = new LineIndex(file.text);
  const ranges = faults.map((fault) => lines.location(fault));
  const unread = [...file.lines.keys()].filter((line) =>
    ranges.some(({ start, end }) => start.line <= line && line <= end.line),
  );
  if (unread.length === 0) return [];
  const where = unread.length === 1 ? 'line' : `${unread.length} changed lines, from line`;
  const first = unread.reduce((a, b) => Math.min(a, b));
  return [{ file: file.path, reason: `in part, since the parser can't read all of ${where} ${first}.` }];
}

function mutateFile(
  file: ChangedFile,
  parsed: ParsedSource,
  custom: Candidate[],
  { selection, noiseRules, ignore }: Plan,
  idsTaken: Set<string>,
): Pick<Mutation, 'mutants' | 'notices'> {
  const lines = new LineIndex(file.text);
  // Ids come first, so that they depend neither on the changed lines nor on the level.
  const all = identify([...custom, ...parsed.candidates(selection.operators)], file, idsTaken);
  const ignores = readIgnoreComments(parsed, file, lines, selection.known);
  const bySetting = readIgnoreSetting(ignore, parsed, lines);
  const asNoise = readNoise(parsed, noiseRules);
  const marked = onChangedLines(all, file, lines).map((mutant): Mutant => {
    const ignored =
      ignores.reasonFor(mutant) ?? parsed.markedReason?.(mutant) ?? bySetting(mutant) ?? asNoise(mutant);
    return ignored === undefined ? mutant : { ...mutant, ignored };
  });
  const mutants = withoutRedundant(marked, file.text, selection).toSorted(
    (a, b) => a.span.start - b.span.start || b.span.end - a.span.end,
  );
  return { mutants, notices: ignores.notices };
}
