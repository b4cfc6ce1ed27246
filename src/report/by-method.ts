import type { ReportFile } from '../model/report.js';
import { killedIn, survivedIn, tally, type Tally } from '../model/score.js';
import { groupBy } from '../system/group-by.js';

/** Languages whose own mutation tester gives its results by method, so that their users look for that. */
const BY_METHOD = ['ruby'];

/** The counts of each method that has a verdict. */
export function countsByMethod({ language, mutants }: ReportFile): [string, Tally][] {
  if (!BY_METHOD.includes(language)) return [];
  return [...groupBy(mutants, ({ definition = '' }) => definition)]
    .map(([name, own]): [string, Tally] => [name, tally(own)])
    .filter(([name, counts]) => name !== '' && killedIn(counts) + survivedIn(counts) > 0);
}
