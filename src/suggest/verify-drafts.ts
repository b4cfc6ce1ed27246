import type { KillingTest } from '../model/finding.js';
import type { Mutant } from '../model/mutant.js';
import type { Progress } from '../model/progress.js';
import { applyEdit, type SourceFile } from '../model/source.js';
import type { DraftTest } from '../model/test-writer.js';
import { inFreshWorker, type Workers } from './fresh-worker.js';
import { OriginalTrials, type Passed } from './try-on-original.js';

export interface VerifiedTest extends KillingTest {
  finding: string;
  knownInput: boolean;
}

interface Bench extends Workers {
  files: readonly SourceFile[];
  mutants: readonly Mutant[];
  progress: Progress;
}

/** A draft that passes on the original, with the claims that are still to be tried. */
interface Trial extends Passed {
  draft: DraftTest;
  test: VerifiedTest;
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

  const originals = new OriginalTrials(drafts, bench);
  const proven: Trial[] = [];
  for (const draft of drafts) {
    const passed = await originals.try(draft);
    if (!passed) continue;
    const { file, code, finding, knownInput } = draft;
    const test: VerifiedTest = { file: file.path, code, patch: passed.patch, kills: [], finding, knownInput };
    const trial = { ...passed, draft, test, claims: [...draft.kills] };
    while (test.kills.length === 0 && canGoOn(trial)) await tryNextClaim(trial);
    if (test.kills.length === 0) continue;
    proven.push(trial);
    yield trial.test;
  }
  while (proven.some(canGoOn)) {
    for (const trial of proven) if (canGoOn(trial)) await tryNextClaim(trial);
  }
}

async function failsOn(id: string, { draft, index, fileDurationMs }: Trial, bench: Bench): Promise<boolean> {
  const mutant = bench.mutants.find((candidate) => candidate.id === id);
  const source = bench.files.find(({ path }) => path === mutant?.file);
  if (!mutant || !source) return false;
  const texts: [string, string][] = [
    [draft.file.path, draft.patchedText],
    [source.path, applyEdit(source.text, mutant)],
  ];
  const request = fileDurationMs > QUICK_FILE_MS ? { tests: [index] } : {};
  const result = await inFreshWorker(draft.file.path, texts, bench, (run) => run(request));
  return result?.status === 'failed' && result.failure?.test?.index === index && !result.refused;
}
