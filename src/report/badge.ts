import type { Report, RunDetails } from '../model/report.js';
import { formatScore } from '../model/score.js';

/** shields.io refuses a key that it does not know, so this colour is also how we know the file for ours. */
export const BADGE_MARK = { labelColor: '#3f3f47' };

interface Face {
  message: string;
  color: string;
  /** Keeps the badge's address from setting another colour. */
  isError?: true;
}

/** `badge.json`, for shields.io's endpoint badge. It is green only when the score of a whole run passed the gate. */
export function renderBadge({ mutagate }: Report): string {
  const badge = { schemaVersion: 1, label: 'mutation score', ...faceOf(mutagate), ...BADGE_MARK };
  return `${JSON.stringify(badge, null, 2)}\n`;
}

function faceOf({ outcome, score, failWhenEmpty, shard }: RunDetails): Face {
  if (shard && outcome !== 'incomplete')
    return { message: `shard ${shard.index}/${shard.count}`, color: 'lightgrey' };
  const message = score === null ? 'none' : formatScore(score);
  switch (outcome) {
    case 'incomplete':
      return { message: 'incomplete', color: 'orange', isError: true };
    case 'nothing-to-mutate':
      return { message: 'no mutants', color: failWhenEmpty ? 'red' : 'lightgrey' };
    case 'fail':
      return { message, color: 'red' };
    case 'pass':
      return { message, color: score === null ? 'lightgrey' : 'brightgreen' };
  }
}
