import { allMutants, type Report } from '../model/report.js';
import { killedIn, scoreOf, survivedIn, tally } from '../model/score.js';
import { GENERATOR } from './generator.js';

/** `summary.json`: the run in numbers. The fields up to `coveredCodeMsi` are go-mutesting's. */
export function renderSummaryJson(report: Report): string {
  const { outcome, score, threshold, findings } = report.mutagate;
  const mutants = allMutants(report);
  const counts = tally(mutants);
  const judged = killedIn(counts) + survivedIn(counts);
  const summary = {
    totalMutantsCount: mutants.length,
    killedCount: counts.Killed,
    escapedCount: counts.Survived,
    errorCount: counts.RuntimeError,
    skippedCount: counts.CompileError,
    notCoveredCount: counts.NoCoverage,
    timeOutCount: counts.Timeout,
    msi: (score ?? 0) / 100,
    // A whole number, since Go programs decode it as one.
    mutationCodeCoverage: judged === 0 ? 0 : Math.floor((100 * (judged - counts.NoCoverage)) / judged),
    coveredCodeMsi: (scoreOf(counts, true) ?? 0) / 100,
    ignoredCount: counts.Ignored,
    pendingCount: counts.Pending,
    findingsCount: findings.length,
    outcome,
    score,
    threshold,
    ...GENERATOR,
  };
  return `${JSON.stringify(summary, null, 2)}\n`;
}
