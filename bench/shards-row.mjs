// Measures a subject in shards, one after the other, and holds their merge against one whole run.
import { join } from 'node:path';
import { runMerge, runMutagate, runPlain } from './contestants.mjs';
import { mutantsOf } from './mutants.mjs';
import { prepareSite } from './prepare.mjs';

/**
 * @typedef {object} ShardsRow
 * @property {string} name
 * @property {number} [wholeSeconds]
 * @property {{ mutants: number, seconds: number }[]} shards
 * @property {number} [mergeSeconds]
 * @property {string} [agreement]
 * @property {string[]} failures
 */

/** @param {import('./mutants.mjs').Report} report */
const verdictsIn = (report) => new Set(mutantsOf(report).map(({ id, status }) => `${id} ${status}`));

/** @param {import('./mutants.mjs').Report} whole @param {import('./mutants.mjs').Report} merged */
function differences(whole, merged) {
  const [expected, found] = [verdictsIn(whole), verdictsIn(merged)];
  const [score, mergedScore] = [whole.mutagate?.score, merged.mutagate?.score];
  return [
    ...[...expected].filter((verdict) => !found.has(verdict)).map((verdict) => `only one run has ${verdict}`),
    ...[...found]
      .filter((verdict) => !expected.has(verdict))
      .map((verdict) => `only the shards have ${verdict}`),
    ...(score === mergedScore ? [] : [`the score is ${score} in one run, and ${mergedScore} in shards`]),
  ];
}

/**
 * @param {import('./subjects.mjs').Subject} subject
 * @param {{ work: string, node: string, count: number }} options
 * @returns {Promise<ShardsRow>}
 */
export async function measureShardsRow(subject, { work, node, count }) {
  /** @type {ShardsRow} */
  const row = { name: subject.name, shards: [], failures: [] };
  try {
    const site = prepareSite(subject, { work, node, out: 'out-shards' });
    // The untimed run warms the framework's caches.
    await runPlain(site);
    const whole = await runMutagate(site, { cache: false });
    row.wholeSeconds = whole.seconds;
    const reports = [];
    for (let index = 1; index <= count; index++) {
      const shard = await runMutagate(site, {
        cache: false,
        name: `shard-${index}`,
        shard: `${index}/${count}`,
      });
      row.shards.push({ mutants: mutantsOf(shard.report).length, seconds: shard.seconds });
      reports.push(join(shard.out, 'report.json'));
    }
    const merged = await runMerge(site, reports);
    row.mergeSeconds = merged.seconds;
    row.failures.push(...differences(whole.report, merged.report));
    const findings = [merged, whole].map(({ report }) => report.mutagate?.findings.length);
    row.agreement = `${row.failures.length === 0 ? 'same' : 'differ'}; ${findings[0]} findings (${findings[1]})`;
  } catch (error) {
    row.failures.push(error instanceof Error ? error.message.trim() : String(error));
  }
  for (const failure of row.failures) console.error(`${subject.name}: ${failure}`);
  return row;
}

/** @param {ShardsRow[]} rows */
export function shardsMarkdown(rows) {
  const lines = rows.map(({ name, wholeSeconds = NaN, shards, mergeSeconds = NaN, agreement = 'failed' }) => [
    name,
    wholeSeconds.toFixed(1),
    shards.map(({ mutants, seconds }) => `${seconds.toFixed(1)} (${mutants})`).join(', '),
    `${Math.round((100 * Math.max(...shards.map(({ seconds }) => seconds))) / wholeSeconds)}%`,
    mergeSeconds.toFixed(1),
    agreement,
  ]);
  const header = [
    'Subject',
    'One run',
    'Shards (mutants)',
    "Slowest shard's share",
    'Merge',
    "Verdicts and score; findings (one run's)",
  ];
  return [header, header.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
