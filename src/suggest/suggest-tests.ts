import { availableParallelism } from 'node:os';
import { debuglog } from 'node:util';
import type { Change } from '../model/change.js';
import type { Execution, TestedProject } from '../model/execution.js';
import type { Finding } from '../model/finding.js';
import type { Progress } from '../model/progress.js';
import type { Settings } from '../model/settings.js';
import { count } from '../model/words.js';
import { askCommand } from './ask-command.js';
import { attachTests, type Results } from './attach-tests.js';
import { corpusFindings } from './corpus-findings.js';
import { planClaims } from './plan-claims.js';
import { GRACE_MS } from './verify/hand.js';
import { proveDrafts } from './verify/prove-drafts.js';
import { verifyDrafts } from './verify/verify-drafts.js';

export interface SuggestContext {
  change: Change;
  execution: Execution;
  settings: Settings;
  progress: Progress;
}

export interface Suggestions {
  findings: Finding[];
  notices: string[];
}

const SHORTEST_BUDGET_MS = 10_000;

/** Looks for tests that kill the findings' mutants, and adds those that are seen to do so. */
export async function suggestTests(gaps: Finding[], context: SuggestContext): Promise<Suggestions> {
  const { change, execution, settings } = context;
  if (!settings.suggest) return { findings: gaps, notices: [] };
  if (settings.fuzz)
    return { findings: [...corpusFindings(execution.mutants, change), ...gaps], notices: [] };
  const languages = execution.projects.map(({ language }) => language);
  const attach = (findings: Finding[], results: Results): Finding[] =>
    attachTests(findings, results, { change, mutants: execution.mutants, languages });
  const findings = attach(gaps, await searchAll(gaps, context));
  if (settings.suggestCommand === undefined) return { findings, notices: [] };
  const { tests, notices } = await askForTheRest(settings.suggestCommand, findings, context);
  return { findings: attach(findings, { tests, harmless: [] }), notices };
}

/** Where several projects test a file, its tests belong in the first. */
const homeOf = ({ file }: Finding, { projects }: Execution): TestedProject | undefined =>
  projects.find(({ files }) => files.includes(file));

/** No less than this would a plain run take, which spreads its files over all cores but one. */
async function plainRunMs({ projects, baselineMs }: Execution): Promise<number> {
  let workMs = baselineMs;
  for (const { session } of projects)
    if (session?.fileStartMs) workMs += session.fileStartMs * (await session.testFiles()).length;
  const isSerial = projects.every(({ session }) => session?.runsFilesTogether || session?.maxParallel === 1);
  return workMs / (isSerial ? 1 : Math.max(1, availableParallelism() - 1));
}

async function searchAll(findings: readonly Finding[], context: SuggestContext): Promise<Results> {
  const { execution, settings } = context;
  const budgetMs = settings.suggestTime ?? Math.max(SHORTEST_BUDGET_MS, await plainRunMs(execution));
  const end = Math.min(Date.now() + budgetMs, execution.deadline) - 1.5 * GRACE_MS;
  const findingsOf = (home: TestedProject): Finding[] =>
    findings.filter((each) => homeOf(each, execution) === home);
  const homes = execution.projects.filter(
    (home) => (home.session || home.language.copyTestWriter) && findingsOf(home).length > 0,
  );
  const results: Results = { tests: [], harmless: [] };
  for (const [index, home] of homes.entries()) {
    const shareMs = (end - Date.now()) / (homes.length - index);
    try {
      if (shareMs > 0) await search(findingsOf(home), home, shareMs, context, results);
    } catch (error) {
      // The verdicts stand without tests.
      debuglog('mutagate')('the search for killing tests failed: %O', error);
    }
  }
  return results;
}

async function search(
  findings: readonly Finding[],
  home: TestedProject,
  budgetMs: number,
  { change: { files, touched = [] }, execution: { mutants }, progress }: SuggestContext,
  results: Results,
): Promise<void> {
  const { language, project, runner, session, workers } = home;
  const [writer, copyWriter] = [language.switches?.testWriter, language.copyTestWriter];
  const start = Date.now();
  progress.step('Searching for killing tests');
  const deadline = start + budgetMs;
  const request = { project, runner, files, touched, mutants, findings, deadline };
  const copies = copyWriter && (await home.copy.take(workers));
  const found = copies
    ? copyWriter.draft({ ...request, copies })
    : session && writer?.draft({ ...request, session, workers });
  const { tests = [], harmless = [] } = (await found) ?? {};
  results.harmless.push(...harmless);
  if (tests.length > 0) progress.step('Verifying the killing tests');
  const drafts = planClaims(tests, findings);
  const bench = { home, files, mutants, deadline };
  results.tests.push(
    ...(await (copies ? proveDrafts(drafts, copyWriter, copies, bench) : verifyDrafts(drafts, bench))),
  );
  debuglog('mutagate')(
    '%d of %d drafts are verified after %d ms',
    results.tests.length,
    drafts.length,
    Date.now() - start,
  );
}

async function askForTheRest(
  command: string,
  findings: readonly Finding[],
  { change: { files }, execution, progress }: SuggestContext,
): Promise<Pick<Results, 'tests'> & { notices: string[] }> {
  const { mutants, deadline } = execution;
  const open = findings.filter(({ tests }) => tests.length === 0);
  const tests: Results['tests'] = [];
  const failures = new Map<string, number>();
  if (open.length > 0) progress.step(`Asking suggest-command about ${count(open.length, 'finding')}`);
  for (const [index, finding] of open.entries()) {
    const home = homeOf(finding, execution);
    if (!home || Date.now() >= deadline) continue;
    const answer = await askCommand(command, finding, { home, files, mutants, deadline });
    if (typeof answer === 'string') failures.set(answer, (failures.get(answer) ?? 0) + 1);
    else tests.push(...answer);
    progress.advance(index + 1, open.length);
  }
  const notices = [...failures].map(
    ([why, times]) => `\`suggest-command\` gave no test for ${count(times, 'finding')}: ${why}.`,
  );
  return { tests, notices };
}
