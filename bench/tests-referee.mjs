// Holds killing tests against git and the project's own test command, with none of Mutagate's machinery between.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runMutagate } from './contestants.mjs';
import { mutantsOf, verdicts } from './mutants.mjs';
import { plainOutcome, sampleOf, verdictOf } from './referee.mjs';
import { git } from './tools.mjs';

/**
 * @typedef {import('./contestants.mjs').Site} Site
 * @typedef {import('./mutants.mjs').KillingTest & { id: string }} Test
 * @typedef {{ site: Site, plainSeconds: number, mutants: Map<string, import('./mutants.mjs').Mutant> }} Context
 *
 * @typedef {object} Checked
 * @property {number} tests All that the report has.
 * @property {number} alone How many were tried alone.
 * @property {number} passed How many of those pass on the original.
 * @property {number} claims The kills that those claim.
 * @property {number} confirmed How many of them the plain command showed.
 * @property {number} claimedMutants Of all tests.
 * @property {number} killedAfterwards How many of them Mutagate kills once all tests are added.
 */

/** A whole test command that takes longer is narrowed to one file, as it runs once for each claim. */
const slowSeconds = 2;

/** @param {Site} site @param {string} patch A path. @returns {string | undefined} git's complaint. */
function apply({ folder }, patch) {
  try {
    git(folder, 'apply', patch);
    return undefined;
  } catch (error) {
    return `${patch} does not apply: ${/** @type {{ stderr: string }} */ (error).stderr}`;
  }
}

/** Each run restores the subject, so the patch goes in again before the next. @param {Test} test @param {Context} context */
async function checkAlone({ id, file, patch, kills }, { site, plainSeconds, mutants }) {
  const path = join(site.out, `test-${id}.patch`);
  writeFileSync(path, patch);
  const complaint = apply(site, path);
  if (complaint) return { passed: false, confirmed: 0, failures: [complaint] };

  const only = plainSeconds > slowSeconds ? file : undefined;
  const original = await plainOutcome(site, `test-${id}`, plainSeconds, only);
  if (original.outcome !== 'passes') {
    const failure = `with test ${id}, the original ${original.outcome}; see ${original.log}`;
    return { passed: false, confirmed: 0, failures: [failure] };
  }
  const failures = [];
  for (const claimed of kills) {
    const mutant = mutants.get(claimed);
    if (!mutant) {
      failures.push(`test ${id} claims ${claimed}, which is not in the report`);
      continue;
    }
    git(site.folder, 'apply', path);
    writeFileSync(join(site.folder, mutant.file), mutant.fileWith(mutant.replacement));
    const { outcome, log } = await plainOutcome(site, `test-${id}-${claimed}`, plainSeconds, only);
    if (verdictOf[outcome] !== 'detected')
      failures.push(`with test ${id}, ${claimed} at ${mutant.file}:${mutant.line} ${outcome}; see ${log}`);
  }
  return { passed: true, confirmed: kills.length - failures.length, failures };
}

/** @param {string} patch A path. @param {string[]} claimed @param {Context} context */
async function checkTogether(patch, claimed, { site, plainSeconds }) {
  const complaint = apply(site, patch);
  if (complaint) return { killed: 0, failures: [complaint] };
  const { outcome, log } = await plainOutcome(site, 'all-tests', plainSeconds);
  if (outcome !== 'passes')
    return { killed: 0, failures: [`with all tests, the original ${outcome}; see ${log}`] };

  git(site.folder, 'apply', patch);
  const { report, log: rerunLog } = await runMutagate(site, { cache: false, name: 'with-tests' });
  const statuses = new Map(mutantsOf(report).map(({ id, status }) => [id, status]));
  const failures = claimed
    .filter((id) => verdicts[statuses.get(id) ?? ''] !== 'detected')
    .map((id) => `with all tests, ${id} is ${statuses.get(id) ?? 'not in the report'}; see ${rerunLog}`);
  return { killed: claimed.length - failures.length, failures };
}

/**
 * Tries a sample of the tests alone, and then all of them as one patch.
 * @param {Site} site @param {{ report: import('./mutants.mjs').Report, out: string }} search
 * @param {number} size @param {number} plainSeconds @returns {Promise<Checked & { failures: string[] }>}
 */
export async function checkTests(site, { report, out }, size, plainSeconds) {
  const mutants = new Map(mutantsOf(report).map((mutant) => [mutant.id, mutant]));
  const context = { site, plainSeconds, mutants };
  const tests = (report.mutagate?.findings ?? []).flatMap((finding) =>
    finding.tests.map((test, at) => ({ ...test, id: `${finding.id}.${at + 1}` })),
  );
  const sample = sampleOf(tests, size);
  const results = [];
  for (const test of sample) results.push(await checkAlone(test, context));

  const claimed = [...new Set(tests.flatMap(({ kills }) => kills))];
  const together =
    tests.length > 0
      ? await checkTogether(join(out, 'killing-tests.patch'), claimed, context)
      : { killed: 0, failures: [] };
  return {
    tests: tests.length,
    alone: sample.length,
    passed: results.filter(({ passed }) => passed).length,
    claims: sample.flatMap(({ kills }) => kills).length,
    confirmed: results.reduce((sum, { confirmed }) => sum + confirmed, 0),
    claimedMutants: claimed.length,
    killedAfterwards: together.killed,
    failures: [...results, together].flatMap(({ failures }) => failures),
  };
}
