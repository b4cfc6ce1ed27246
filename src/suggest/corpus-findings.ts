import type { Change } from '../model/change.js';
import { shownBy, type Finding, type KillingTest } from '../model/finding.js';
import type { TestedMutant } from '../model/mutant.js';
import { groupBy } from '../system/group-by.js';
import { newFilePatch } from '../system/patching/new-file.js';

/** One finding for each input that fuzzing had to find: with it in the corpus, a replay kills those mutants. */
export function corpusFindings(mutants: readonly TestedMutant[], change: Change): Finding[] {
  const found = mutants.filter(({ verdict }) => verdict.newInput);
  const groups = groupBy(found, ({ file, verdict }) => `${file}\0${verdict.newInput?.file}`);
  return [...groups.values()].flatMap((members) => {
    const [{ file: path, verdict }] = members;
    const file = change.files.find((each) => each.path === path);
    if (!file || !verdict.newInput) return [];
    const { file: inputFile, bytes, shown } = verdict.newInput;
    const test: KillingTest = {
      file: inputFile,
      code: shown,
      patch: newFilePatch(inputFile, bytes),
      kills: members.map(({ id }) => id),
      input: Buffer.from(bytes).toString('base64'),
    };
    // They are killed, so there is nothing to ignore.
    return { ...shownBy(members, 'missed-edge-case', file, []), hint: verdict.advice ?? '', tests: [test] };
  });
}
