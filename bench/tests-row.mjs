// Measures the search for killing tests on one subject.
import { runPlain, runSearch } from './contestants.mjs';
import { typical } from './measure.mjs';
import { mutantsOf, verdicts } from './mutants.mjs';
import { prepareSite } from './prepare.mjs';
import { checkTests } from './tests-referee.mjs';

/**
 * @typedef {object} Yield
 * @property {number} survivors
 * @property {number} findings
 * @property {number} withTest Findings with a verified test.
 * @property {number} likelyEquivalent Findings with that cause.
 * @property {number} searchSeconds
 * @property {number} budgetSeconds
 *
 * @typedef {object} TestsRow
 * @property {string} name
 * @property {string} change
 * @property {string} [partOf]
 * @property {Yield} [figures]
 * @property {import('./tests-referee.mjs').Checked} [checked]
 * @property {string[]} failures
 */

const shortestBudgetSeconds = 10;

/** @param {import('./mutants.mjs').Report} report */
function tally(report) {
  const findings = report.mutagate?.findings ?? [];
  return {
    survivors: mutantsOf(report).filter(({ status }) => verdicts[status] === 'undetected').length,
    findings: findings.length,
    withTest: findings.filter(({ tests }) => tests.length > 0).length,
    likelyEquivalent: findings.filter(({ cause }) => cause === 'likely-equivalent').length,
  };
}

/**
 * @param {import('./subjects.mjs').Subject} subject
 * @param {{ work: string, node: string, sample: number }} options
 * @returns {Promise<TestsRow>}
 */
export async function measureTestsRow(subject, { work, node, sample }) {
  const { name, base, head, partOf } = subject;
  /** @type {TestsRow} */
  const row = { name, change: `${base} to ${head}`, partOf, failures: [] };
  try {
    const site = prepareSite(subject, { work, node, out: 'out-tests' });
    // The untimed run warms the framework's caches.
    await runPlain(site);
    const plain = await typical(() => runPlain(site));
    const search = await runSearch(site);
    const budgetSeconds = Math.max(shortestBudgetSeconds, plain.seconds);
    row.figures = { ...tally(search.report), searchSeconds: search.searchSeconds, budgetSeconds };
    console.error(`${name}: ${JSON.stringify(row.figures)}`);
    if (sample > 0) {
      const { failures, ...checked } = await checkTests(site, search, sample, plain.seconds);
      row.checked = checked;
      row.failures.push(...failures);
    }
  } catch (error) {
    row.failures.push(error instanceof Error ? error.message.trim() : String(error));
  }
  for (const failure of row.failures) console.error(`${name}: ${failure}`);
  return row;
}
