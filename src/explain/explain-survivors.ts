import type { Change, ChangedFile } from '../model/change.js';
import { shownBy, type Finding } from '../model/finding.js';
import type { Mutator } from '../model/language.js';
import type { TestedMutant } from '../model/mutant.js';
import { describeGap, surroundingsOf, type Gap } from './describe-gap.js';
import { groupSurvivors } from './group-survivors.js';
import { mostUsefulFirst, useOf } from './rank.js';

/** Turns survivors into findings, one for each missing test, the most useful first. */
export function explainSurvivors(
  mutants: readonly TestedMutant[],
  change: Change,
  languages: readonly Mutator[],
): Finding[] {
  const byFile = new Map(change.files.map(({ path }): [string, TestedMutant[]] => [path, []]));
  for (const mutant of mutants) byFile.get(mutant.file)?.push(mutant);
  const gaps = change.files.flatMap((file) =>
    gapsIn(file, byFile.get(file.path) ?? []).map((gap) => ({ ...gap, file })),
  );
  return mostUsefulFirst(gaps).map(({ members, cause, hint, file }) => ({
    ...shownBy(members, cause, file, languages),
    hint,
    tests: [],
  }));
}

function gapsIn(file: ChangedFile, mutants: readonly TestedMutant[]): Gap[] {
  const surroundings = surroundingsOf(file, mutants);
  const gaps = groupSurvivors(mutants).map((group) => describeGap(group, surroundings));
  // Within one definition, a hint that names the same input names the same test.
  const distinct = join(gaps, ({ members: [shown], cause }) =>
    cause === 'missed-edge-case' && shown.definition !== '' ? `${shown.definition} ${shown.hint}` : shown.id,
  );
  // A line takes one comment.
  return join(distinct, ({ members: [shown] }) => shown.line).sort(
    (a, b) => a.members[0].line - b.members[0].line,
  );
}

/** Of the gaps with one key, the most useful speaks for the others. */
function join(gaps: readonly Gap[], keyOf: (gap: Gap) => unknown): Gap[] {
  const speakers = new Map<unknown, Gap>();
  for (const gap of gaps.toSorted((a, b) => useOf(b) - useOf(a))) {
    const speaker = speakers.get(keyOf(gap));
    if (speaker) speaker.members = [...speaker.members, ...gap.members];
    else speakers.set(keyOf(gap), gap);
  }
  return [...speakers.values()];
}
