import { NOT_BUILT } from '../../model/harness.js';
import { type Mutant, NEVER_LOADED, type Verdict } from '../../model/mutant.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import { shareOut } from '../../system/concurrency.js';
import { groupBy } from '../../system/group-by.js';
import type { Job } from '../job.js';

export function unloadedVerdict({ language, sources, project }: Job, path: string): Verdict {
  const isForOthers = language.isForOtherBuilds?.(sources.get(path) as SourceFile, project);
  return isForOthers ? NOT_BUILT : { status: 'NoCoverage', reason: NEVER_LOADED };
}

export const brokenFile = ({ language, sources }: Job, path: string): SourceFile => {
  const file = sources.get(path) as SourceFile;
  return { ...file, text: language.breakFile(file) };
};

/** Breaks each file, and each part that only some builds have, on purpose. Tests that still pass never run that code. */
export async function findOutOfReach<Hand>(
  job: Job,
  mutants: readonly Mutant[],
  hands: readonly Hand[],
  passesWith: (file: SourceFile, hand: Hand) => Promise<boolean>,
): Promise<Map<Mutant, Verdict>> {
  const verdicts = new Map<Mutant, Verdict>();
  await shareOut([...groupBy(mutants, ({ file }) => file)], hands, async ([path, own], hand) => {
    if (!(await passesWith(brokenFile(job, path), hand))) return;
    const verdict = unloadedVerdict(job, path);
    for (const mutant of own) verdicts.set(mutant, verdict);
  });
  const guarded = mutants.filter((mutant) => mutant.buildProbe && !verdicts.has(mutant));
  const parts = groupBy(guarded, ({ file, buildProbe }) => JSON.stringify([file, buildProbe]));
  await shareOut([...parts.values()], hands, async (own, hand) => {
    const { file: path = '', buildProbe } = own[0] ?? {};
    const file = job.sources.get(path);
    if (!file || !buildProbe || !(await passesWith(withEdit(file, buildProbe), hand))) return;
    for (const mutant of own) verdicts.set(mutant, NOT_BUILT);
  });
  return verdicts;
}
