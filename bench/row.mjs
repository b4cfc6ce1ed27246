// Measures one subject.
import { runMutagate, runPlain, runStryker } from './contestants.mjs';
import { typical } from './measure.mjs';
import { mutantsOf } from './mutants.mjs';
import { prepareSite } from './prepare.mjs';
import { check, compare, refereeFor } from './referee.mjs';
import { changedRanges, strykerVersion } from './stryker.mjs';

/**
 * @typedef {import('./mutants.mjs').Report} Report
 * @typedef {{ compared: number, unjudged?: number, disputes: import('./referee.mjs').Dispute[] }} Comparison
 * @typedef {'set-up' | 'plain' | 'mutagate' | 'rerun' | 'stryker'} Step
 *
 * @typedef {object} Figures
 * @property {number} seconds
 * @property {number[]} allSeconds
 * @property {number} treeMegabytes
 * @property {number} mainMegabytes
 * @property {number} workerMegabytes
 * @property {number} [mutants]
 * @property {Record<string, number>} [statuses]
 * @property {string} [runner]
 *
 * @typedef {object} Row
 * @property {string} name
 * @property {string} change
 * @property {boolean} extra
 * @property {string} strykerVersion
 * @property {Partial<Record<Step, Figures>>} figures
 * @property {Partial<Record<Step, string>>} failures
 * @property {Comparison} [peer] Mutagate's verdicts against StrykerJS's.
 * @property {Comparison} [check] Mutagate's verdicts against plain runs.
 */

/** @param {Report} report */
function tally(report) {
  const mutants = mutantsOf(report);
  /** @type {Record<string, number>} */
  const statuses = {};
  for (const { status } of mutants) statuses[status] = (statuses[status] ?? 0) + 1;
  return { mutants: mutants.length, statuses, runner: report.mutagate?.runner };
}

/**
 * @param {import('./subjects.mjs').Subject} subject
 * @param {{ work: string, node: string, peer: boolean, rerun: boolean, sample: number }} options
 * @returns {Promise<Row>}
 */
export async function measureRow(subject, { work, node, peer, rerun, sample }) {
  /** @type {Row} */
  const row = {
    name: subject.name,
    change: `${subject.base} to ${subject.head}`,
    extra: subject.extra ?? false,
    strykerVersion: strykerVersion(subject),
    figures: {},
    failures: {},
  };

  /** @template T @param {Step} step @param {() => T | Promise<T>} action */
  async function attempt(step, action) {
    try {
      return await action();
    } catch (error) {
      row.failures[step] = error instanceof Error ? error.message.trim() : String(error);
      console.error(`${row.name}: ${step} failed: ${row.failures[step]}`);
      return undefined;
    }
  }

  /**
   * @param {Step} step @param {() => Promise<import('./measure.mjs').Measurement & { report?: Report }>} run
   * @param {{ warmUp?: boolean }} options
   */
  const time = (step, run, { warmUp = false } = {}) =>
    attempt(step, async () => {
      if (warmUp) await run();
      const { seconds, allSeconds, treeMegabytes, mainMegabytes, workerMegabytes, report } =
        await typical(run);
      row.figures[step] = {
        seconds,
        allSeconds,
        treeMegabytes,
        mainMegabytes,
        workerMegabytes,
        ...(report && tally(report)),
      };
      const rounded = JSON.stringify(row.figures[step], (_, value) =>
        typeof value === 'number' ? Number(value.toFixed(2)) : value,
      );
      console.error(`${row.name}: ${step} ${rounded}`);
      return { seconds, mutants: report ? mutantsOf(report) : [] };
    });

  const site = await attempt('set-up', () => prepareSite(subject, { work, node, out: 'out' }));
  if (!site) return row;

  // The untimed run warms the framework's caches for all three.
  const plain = await time('plain', () => runPlain(site), { warmUp: true });
  if (!plain) return row;
  const ours = await time('mutagate', () => runMutagate(site, { cache: false }));
  if (rerun) await time('rerun', () => runMutagate(site, { cache: true }), { warmUp: true });
  const theirs =
    peer &&
    !subject.extra &&
    (await time('stryker', () => runStryker(site, changedRanges(subject, site.folder))));

  const referee = refereeFor(site, plain.seconds);
  if (ours && theirs) row.peer = await compare(ours.mutants, theirs.mutants, referee);
  if (ours && sample > 0) row.check = await check(ours.mutants, sample, referee);
  return row;
}
