import { lostTests } from './change/lost-tests.js';
import { readChange } from './change/read-change.js';
import { changedSettings } from './config/changed-settings.js';
import { TestBench } from './execute/test-bench.js';
import { explainSurvivors } from './explain/explain-survivors.js';
import { LANGUAGES } from './languages/index.js';
import type { Change, PullRequestRefs } from './model/change.js';
import type { Mutation } from './model/execution.js';
import type { Mutant } from './model/mutant.js';
import type { Progress } from './model/progress.js';
import type { Report, ShardDetails } from './model/report.js';
import type { Settings } from './model/settings.js';
import type { Weakening } from './model/weakening.js';
import { addedIgnores } from './mutate/added-ignores.js';
import { markIgnoredFindings, withoutIgnoredFindings } from './mutate/ignore-setting.js';
import { mutateChange } from './mutate/mutate-change.js';
import { takeShard } from './mutate/shards/take-shard.js';
import { buildReport } from './report/build-report.js';
import { suggestTests } from './suggest/suggest-tests.js';

export interface RunContext {
  progress: Progress;
  /** Given in a workflow that runs on a pull request. */
  pullRequest?: PullRequestRefs;
}

/** Mutates the change, runs the tests, and explains what they missed. */
export async function testChange(settings: Settings, context: RunContext): Promise<Report> {
  const bench = new TestBench(settings, LANGUAGES, context.progress);
  const { change, mutation, weakenings, shard, all } = await findMutants(settings, context);
  try {
    const execution = await bench.test(mutation.mutants, change, all);
    const gaps = explainSurvivors(execution.mutants, change, LANGUAGES);
    const { findings, notices } = await suggestTests(gaps, {
      change,
      execution,
      settings,
      progress: context.progress,
    });
    execution.notices.push(...notices);
    const result = withoutIgnoredFindings({ execution, findings }, settings.ignore);
    return buildReport({ change, settings, languages: LANGUAGES, mutation, weakenings, shard, ...result });
  } finally {
    await bench.close();
  }
}

/** The mutants that `testChange` would run, as a report in which they are `Pending`. */
export async function listMutants(settings: Settings, context: RunContext): Promise<Report> {
  const { change, mutation, weakenings, shard } = await findMutants(settings, context);
  const mutants = markIgnoredFindings(mutation.mutants, settings.ignore);
  return buildReport({
    change,
    settings,
    languages: LANGUAGES,
    mutation: { ...mutation, mutants },
    weakenings,
    shard,
  });
}

async function findMutants(
  settings: Settings,
  context: RunContext,
): Promise<{
  change: Change;
  mutation: Mutation;
  all: Mutant[];
  weakenings: Weakening[];
  shard?: ShardDetails;
}> {
  const change = await readChange(settings, LANGUAGES, context.pullRequest);
  const mutation = await mutateChange(change, settings, LANGUAGES);
  const part =
    settings.shard &&
    (await takeShard(mutation.mutants, settings.shard, { change, settings, languages: LANGUAGES }));
  const { revisions = [] } = change;
  const ignores = await addedIgnores(change, LANGUAGES);
  return {
    change,
    mutation: { ...mutation, mutants: part?.mutants ?? mutation.mutants },
    all: mutation.mutants,
    shard: part?.shard,
    weakenings: [...changedSettings(revisions), ...ignores, ...lostTests(revisions, LANGUAGES)],
  };
}
