import type { KillingTest } from '../model/finding.js';
import type { Mutant } from '../model/mutant.js';
import type { Progress } from '../model/progress.js';
import type { RunRequest, RunResult, TestSession } from '../model/runner.js';
import { applyEdit, type SourceFile } from '../model/source.js';
import type { DraftTest } from '../model/test-writer.js';
import { makePatch } from '../system/patches.js';

export interface VerifiedTest extends KillingTest {
  finding: string;
  knownInput: boolean;
}

export interface Bench {
  session: TestSession;
  files: readonly SourceFile[];
  mutants: readonly Mutant[];
  progress: Progress;
  /** In epoch milliseconds. */
  deadline: number;
}

/** A draft that passes on the original, with the claims that are still to be tried. */
interface Trial {
  draft: DraftTest;
  test: VerifiedTest;
  request: Partial<RunRequest>;
  index: number;
  claims: string[];
}

/** A file that takes longer is run on a mutant with the new test alone. */
const QUICK_FILE_MS = 500;

/**
 * Yields each draft that passes on the original and fails on a mutant. Every draft gets its first kill
 * before any gets its second, so a yielded test's `kills` go on growing until the generator ends.
 */
export async function* verifyDrafts(
  drafts: readonly DraftTest[],
  bench: Bench,
): AsyncGenerator<VerifiedTest> {
  if (drafts.length === 0) return;
  bench.progress.step('Verifying the killing tests');
  const total = drafts.reduce((sum, { kills }) => sum + kills.length, 0);
  let done = 0;
  const tryNextClaim = async (trial: Trial): Promise<void> => {
    const id = trial.claims.shift();
    if (id !== undefined && (await failsOn(id, trial, bench))) trial.test.kills.push(id);
    bench.progress.advance(++done, total);
  };
  const canGoOn = ({ claims }: Trial): boolean => claims.length > 0 && Date.now() < bench.deadline;

  const proven: Trial[] = [];
  for (const draft of drafts) {
    const trial = await tryOnOriginal(draft, bench);
    while (trial && trial.test.kills.length === 0 && canGoOn(trial)) await tryNextClaim(trial);
    if (!trial || trial.test.kills.length === 0) continue;
    proven.push(trial);
    yield trial.test;
  }
  while (proven.some(canGoOn)) {
    for (const trial of proven) if (canGoOn(trial)) await tryNextClaim(trial);
  }
}

/** The test must pass among its neighbours, and again alone. */
async function tryOnOriginal(draft: DraftTest, bench: Bench): Promise<Trial | undefined> {
  const { file, code, finding, knownInput, title } = draft;
  const patch = makePatch(file, draft.patchedText);
  if (patch === undefined) return undefined;
  return inFreshWorker(draft, [], bench, async (run) => {
    const whole = await run({ record: true });
    const index = whole.tests.findLast(({ name }) => name === title || name.endsWith(` > ${title}`))?.index;
    if (!passed(whole) || index === undefined) return undefined;
    const alone = await run({ tests: [index] });
    if (!passed(alone)) return undefined;
    const test = { file: file.path, code, patch, kills: [], finding, knownInput };
    const request = whole.durationMs > QUICK_FILE_MS ? { tests: [index] } : {};
    return { draft, test, request, index, claims: [...draft.kills] };
  });
}

const passed = ({ status, testsRun, refused }: RunResult): boolean =>
  status === 'passed' && testsRun > 0 && refused === undefined;

async function failsOn(id: string, { draft, request, index }: Trial, bench: Bench): Promise<boolean> {
  const mutant = bench.mutants.find((candidate) => candidate.id === id);
  const source = bench.files.find(({ path }) => path === mutant?.file);
  if (!mutant || !source) return false;
  const edited: [string, string] = [source.path, applyEdit(source.text, mutant)];
  const result = await inFreshWorker(draft, [edited], bench, (run) => run(request));
  return result?.status === 'failed' && result.failure?.test?.index === index && !result.refused;
}

async function inFreshWorker<T>(
  { file, patchedText }: DraftTest,
  sources: readonly [string, string][],
  { session, deadline }: Bench,
  use: (run: (request: Partial<RunRequest>) => Promise<RunResult>) => Promise<T>,
): Promise<T | undefined> {
  if (Date.now() >= deadline) return undefined;
  await session.overlay(new Map([[file.path, patchedText], ...sources]));
  let outcome: T | undefined;
  await session.visit([file.path], 1, async (worker) => {
    outcome = await use((request) =>
      worker.run({
        on: [],
        bail: true,
        record: false,
        timeLimitMs: Math.max(1, deadline - Date.now()),
        ...request,
      }),
    );
  });
  return outcome;
}
