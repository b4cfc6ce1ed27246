import { ExitCode } from './errors.js';
import type { Status } from './mutant.js';
import { allMutants, type Judgement, type Report, type RunDetails } from './report.js';
import type { Gate } from './settings.js';
import { count } from './words.js';

export type Tally = Record<Status, number>;

export function tally(mutants: Iterable<{ status: Status }>): Tally {
  const counts: Tally = {
    Killed: 0,
    Survived: 0,
    NoCoverage: 0,
    Timeout: 0,
    CompileError: 0,
    RuntimeError: 0,
    Ignored: 0,
    Pending: 0,
  };
  for (const { status } of mutants) counts[status] += 1;
  return counts;
}

export const killedIn = (counts: Tally): number => counts.Killed + counts.Timeout;

export const survivedIn = (counts: Tally): number => counts.Survived + counts.NoCoverage;

/** The undetected mutants that count against the gate. */
const heldAgainst = (counts: Tally, coveredOnly: boolean): number =>
  coveredOnly ? counts.Survived : survivedIn(counts);

export function scoreOf(counts: Tally, coveredOnly: boolean): number | null {
  const total = killedIn(counts) + heldAgainst(counts, coveredOnly);
  return total === 0 ? null : (100 * killedIn(counts)) / total;
}

/** Rounds down, so that a score that misses the threshold never reads as meeting it. */
export const formatScore = (score: number): string => `${Math.floor(score * 10 + 1e-9) / 10}%`;

export function judge(counts: Tally, gate: Gate, skippedFiles: number): Judgement {
  const score = scoreOf(counts, gate.coveredOnly);
  const judged = killedIn(counts) + survivedIn(counts);
  const open = counts.Pending + counts.RuntimeError;
  if (judged + open === 0) return { score, ...judgeEmpty(counts, skippedFiles) };

  const atBest = breach({ ...counts, Killed: counts.Killed + open }, gate);
  const atWorst = breach({ ...counts, Survived: counts.Survived + open }, gate);
  if (judged === 0 || (atWorst && !atBest)) {
    const reason = `${judged} of ${count(judged + open, 'mutant')} tested: too few to judge the change.`;
    return { outcome: 'incomplete', score, reason };
  }
  if (atBest) return { outcome: 'fail', score, reason: breach(counts, gate) ?? atBest };
  const reason =
    score === null
      ? 'No test reaches the changed code, and uncovered mutants are left out of the score.'
      : `The score of ${formatScore(score)} meets the threshold of ${gate.threshold}%.`;
  return { outcome: 'pass', score, reason };
}

function judgeEmpty(counts: Tally, skippedFiles: number): Omit<Judgement, 'score'> {
  if (counts.CompileError > 0) return { outcome: 'incomplete', reason: 'No mutant could be built.' };
  if (skippedFiles > 0) {
    return {
      outcome: 'incomplete',
      reason: `No mutant could be built: ${count(skippedFiles, 'changed file')} could not be parsed.`,
    };
  }
  const why =
    counts.Ignored > 0 ? 'every mutant is ignored' : 'the change adds or edits no logic in source files';
  return { outcome: 'nothing-to-mutate', reason: `Nothing to mutate: ${why}.` };
}

/** Says how the counts break the gate, if they do. */
function breach(counts: Tally, gate: Gate): string | undefined {
  const score = scoreOf(counts, gate.coveredOnly);
  if (score !== null && score < gate.threshold) {
    return `The score of ${formatScore(score)} is below the threshold of ${gate.threshold}%.`;
  }
  const survivors = heldAgainst(counts, gate.coveredOnly);
  if (gate.maxSurvivors !== undefined && survivors > gate.maxSurvivors) {
    return `${count(survivors, 'mutant')} survived, and the limit is ${gate.maxSurvivors}.`;
  }
  return undefined;
}

export function exitCodeOf({
  outcome,
  failWhenEmpty,
}: Pick<RunDetails, 'outcome' | 'failWhenEmpty'>): ExitCode {
  if (outcome === 'incomplete') return ExitCode.Incomplete;
  const failed = outcome === 'fail' || (outcome === 'nothing-to-mutate' && failWhenEmpty);
  return failed ? ExitCode.GateFailed : ExitCode.Pass;
}

/** A part of a run leaves the gate to the merge. It fails only if it had mutants to judge, and judged none. */
export function exitCodeOfPart(report: Report): ExitCode {
  const counts = tally(allMutants(report));
  const judged = killedIn(counts) + survivedIn(counts) + counts.CompileError;
  const isBlind = judged === 0 && counts.Pending + counts.RuntimeError > 0;
  return report.mutagate.problem || isBlind ? ExitCode.Incomplete : ExitCode.Pass;
}
