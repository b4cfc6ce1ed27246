import { debuglog } from 'node:util';
import type { Change } from '../model/change.js';
import type { Execution, WarmSession } from '../model/execution.js';
import type { Finding } from '../model/finding.js';
import type { Progress } from '../model/progress.js';
import type { Settings } from '../model/settings.js';
import { attachTests } from './attach-tests.js';
import { planClaims } from './plan-claims.js';
import { GRACE_MS } from './fresh-worker.js';
import { verifyDrafts, type VerifiedTest } from './verify-drafts.js';

export interface SuggestContext {
  change: Change;
  execution: Execution;
  settings: Settings;
  progress: Progress;
}

const SHORTEST_BUDGET_MS = 10_000;
/** The rest is kept for verifying, without which no test is offered. */
const SEARCH_SHARE = 0.4;

/** Looks for tests that kill the findings' mutants, and adds those that are seen to do so. */
export async function suggestTests(findings: Finding[], context: SuggestContext): Promise<Finding[]> {
  const { change, execution, settings } = context;
  if (!settings.suggest) return findings;
  const budgetMs = Math.max(SHORTEST_BUDGET_MS, execution.baselineMs);
  const end = Math.min(Date.now() + budgetMs, execution.deadline - GRACE_MS);
  // Where several projects test a file, its tests belong in the first.
  const homeOf = ({ file }: Finding): WarmSession | undefined =>
    execution.sessions.find(({ files }) => files.includes(file));
  const findingsOf = (warm: WarmSession): Finding[] => findings.filter((finding) => homeOf(finding) === warm);
  const sessions = execution.sessions.filter(
    (warm) => warm.language.testWriter?.runners.includes(warm.runner) && findingsOf(warm).length > 0,
  );

  const tests: VerifiedTest[] = [];
  for (const [index, warm] of sessions.entries()) {
    const shareMs = (end - Date.now()) / (sessions.length - index);
    if (shareMs > 0) tests.push(...(await findTests(findingsOf(warm), warm, shareMs, context)));
  }
  const languages = sessions.map(({ language }) => language);
  return attachTests(findings, tests, { change, mutants: execution.mutants, languages });
}

async function findTests(
  findings: readonly Finding[],
  { language, project, runner, session, workers }: WarmSession,
  budgetMs: number,
  { change, execution: { mutants }, progress }: SuggestContext,
): Promise<VerifiedTest[]> {
  const start = Date.now();
  const { files } = change;
  const verified: VerifiedTest[] = [];
  try {
    progress.step('Searching for killing tests');
    const deadline = start + budgetMs * SEARCH_SHARE;
    const request = { project, runner, session, workers, files, mutants, findings, deadline };
    const drafts = (await language.testWriter?.draft(request)) ?? [];
    const bench = { session, files, mutants, progress, deadline: start + budgetMs };
    for await (const test of verifyDrafts(planClaims(drafts, findings), bench)) verified.push(test);
  } catch (error) {
    // The verdicts stand without tests, so a fault here costs only the tests that were not yet verified.
    debuglog('mutagate')('the search for killing tests failed: %O', error);
  }
  return verified;
}
