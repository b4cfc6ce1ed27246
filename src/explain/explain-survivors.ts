import type { Change, ChangedFile } from '../model/change.js';
import { shownBy, type Finding } from '../model/finding.js';
import type { Mutator } from '../model/language.js';
import type { TestedMutant } from '../model/mutant.js';
import { LineIndex } from '../model/source.js';
import { describeGap, type Gap } from './describe-gap.js';
import { groupSurvivors } from './group-survivors.js';

/** Turns survivors into findings, one for each missing test, the most useful first. */
export function explainSurvivors(
  mutants: readonly TestedMutant[],
  change: Change,
  languages: readonly Mutator[],
): Finding[] {
  const byFile = new Map(change.files.map(({ path }): [string, TestedMutant[]] => [path, []]));
  for (const mutant of mutants) byFile.get(mutant.file)?.push(mutant);
  return change.files
    .flatMap((file) =>
      gapsIn(file, byFile.get(file.path) ?? []).map((gap) => ({ gap, file, use: useOf(gap) })),
    )
    .sort((a, b) => b.use - a.use)
    .map(({ gap: { members, cause, hint }, file }) => ({
      ...shownBy(members[0], file, languages),
      cause,
      mutants: members.map(({ id }) => id),
      hint,
      tests: [],
    }));
}

function gapsIn(file: ChangedFile, mutants: readonly TestedMutant[]): Gap[] {
  const surroundings = { file, mutants, lines: new LineIndex(file.text) };
  const gaps = groupSurvivors(mutants).map((group) => describeGap(group, surroundings));
  // A line takes one comment, so the most useful of its gaps speaks for the others.
  const byLine = new Map<number, Gap>();
  for (const gap of gaps.sort((a, b) => useOf(b) - useOf(a))) {
    const { line } = gap.members[0];
    const speaker = byLine.get(line);
    if (speaker) speaker.members = [...speaker.members, ...gap.members];
    else byLine.set(line, gap);
  }
  return [...byLine].sort(([a], [b]) => a - b).map(([, gap]) => gap);
}

/** Logic comes before literals, and much untested code before little. Many mutants of one pattern count once. */
function useOf({ members }: Gap): number {
  const isLogic = members.some(({ gap, bypasses = [] }) => gap === 'input' || bypasses.length > 0);
  const lines = new Set(members.map(({ line }) => line)).size;
  return (isLogic ? 2 : 0) + Math.log2(lines);
}
