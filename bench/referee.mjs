// Settles verdicts: writes a mutant into the subject, and runs the project's own test command.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runScript } from './contestants.mjs';
import { pair, verdicts } from './mutants.mjs';

/**
 * @typedef {import('./mutants.mjs').Mutant} Mutant
 * @typedef {'passes' | 'fails' | 'times out' | 'does not compile'} Outcome
 * @typedef {(mutant: Mutant) => Promise<Outcome>} Referee
 *
 * @typedef {object} Dispute
 * @property {string} id Mutagate's id of the mutant.
 * @property {string} file
 * @property {number} line
 * @property {string} original
 * @property {string} replacement
 * @property {string} mutagate Its status.
 * @property {string} [stryker] Its status.
 * @property {Outcome} plain
 * @property {'Mutagate' | 'StrykerJS' | 'the plain run' | 'neither'} right
 */

/** The tests never judge a mutant that does not compile. @type {Record<Outcome, string | undefined>} */
export const verdictOf = {
  passes: 'undetected',
  fails: 'detected',
  'times out': 'detected',
  'does not compile': undefined,
};

/**
 * Runs the tests on the subject as it stands, and restores it.
 * @param {import('./contestants.mjs').Site} site @param {string} name Names the log. @param {number} plainSeconds
 * @param {string} [only] A test file. @returns {Promise<{ outcome: Outcome, log: string }>}
 */
export async function plainOutcome(site, name, plainSeconds, only) {
  const { exitCode, timedOut, log } = await runScript(site, name, 3 * plainSeconds + 10, only);
  if (timedOut) return { outcome: 'times out', log };
  if (exitCode === 0) return { outcome: 'passes', log };
  const isIllTyped = /error\S* \S* ?TS\d{4,}:/.test(readFileSync(log, 'utf8'));
  return { outcome: isIllTyped ? 'does not compile' : 'fails', log };
}

/**
 * The sample depends only on the ids.
 * @template {{ id: string }} Item @param {Item[]} items @param {number} size
 */
export function sampleOf(items, size) {
  /** @param {Item} item */
  const rank = ({ id }) => createHash('sha256').update(`bench ${id}`).digest().readUInt32BE();
  return items.toSorted((a, b) => rank(a) - rank(b)).slice(0, size);
}

/** @param {import('./contestants.mjs').Site} site @param {number} plainSeconds @returns {Referee} */
export function refereeFor(site, plainSeconds) {
  /** @type {Map<string, Outcome>} */
  const settled = new Map();
  /** @param {Mutant} mutant @returns {Promise<Outcome>} */
  async function tryOut({ id, file, replacement, fileWith }) {
    writeFileSync(join(site.folder, file), fileWith(replacement));
    return (await plainOutcome(site, `mutant-${id}`, plainSeconds)).outcome;
  }
  return async (mutant) => {
    const outcome = settled.get(mutant.id) ?? (await tryOut(mutant));
    settled.set(mutant.id, outcome);
    return outcome;
  };
}

/** @param {Mutant} mutant */
const describe = ({ id, file, line, original, replacement, status }) => ({
  id,
  file,
  line,
  original,
  replacement,
  mutagate: status,
});

/**
 * Settles each mutant that one tool detected and the other did not. Those that a tool left with no verdict, such as
 * a `RuntimeError`, are only counted.
 * @param {Mutant[]} ours @param {Mutant[]} theirs @param {Referee} referee
 */
export async function compare(ours, theirs, referee) {
  /** @param {Mutant} mutant */
  const judged = (mutant) => verdicts[mutant.status] !== undefined;
  const shared = pair(ours, theirs);
  const pairs = shared.filter((both) => judged(both.ours) && judged(both.theirs));
  /** @type {Dispute[]} */
  const disputes = [];
  for (const both of pairs) {
    if (verdicts[both.ours.status] === verdicts[both.theirs.status]) continue;
    const plain = await referee(both.ours);
    const winner = verdictOf[plain] === verdicts[both.ours.status] ? 'Mutagate' : 'StrykerJS';
    const right = verdictOf[plain] ? winner : 'neither';
    disputes.push({ ...describe(both.ours), stryker: both.theirs.status, plain, right });
  }
  return { compared: pairs.length, unjudged: shared.length - pairs.length, disputes };
}

/**
 * Holds a sample of Mutagate's verdicts against plain runs.
 * @param {Mutant[]} ours @param {number} size @param {Referee} referee
 */
export async function check(ours, size, referee) {
  const judged = ours.filter(({ status }) => verdicts[status] || status === 'CompileError');
  const sample = sampleOf(judged, size);
  /** @type {Dispute[]} */
  const disputes = [];
  for (const mutant of sample) {
    const plain = await referee(mutant);
    if (verdictOf[plain] === verdicts[mutant.status]) continue;
    disputes.push({ ...describe(mutant), plain, right: verdictOf[plain] ? 'the plain run' : 'neither' });
  }
  return { compared: sample.length, disputes };
}
