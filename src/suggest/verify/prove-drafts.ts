import type { Copy } from '../../model/harness.js';
import type { CopyTestWriter, DraftTest, Proof, ProofResult } from '../../model/test-writer.js';
import { shareOut } from '../../system/concurrency.js';
import { groupBy } from '../../system/group-by.js';
import { GRACE_MS } from './hand.js';
import { halves, reject, textWithAll, toVerified, trialOf, type Trial, type VerifiedTest } from './trial.js';
import type { Bench } from './verify-drafts.js';

/** A mutant may never end, and must not take the others' time. */
const TIME_FACTOR = 3;
const TIME_MARGIN_MS = 2_000;

/** Like `verifyDrafts`, for a writer that runs its tests in copies. */
export async function proveDrafts(
  drafts: readonly DraftTest[],
  writer: CopyTestWriter,
  copies: readonly Copy[],
  bench: Bench,
): Promise<VerifiedTest[]> {
  const trials = drafts.flatMap((draft) => trialOf(draft) ?? []);
  let groups: Trial[][] = [...groupBy(trials, ({ draft }) => draft.file.path).values()];
  if (groups.length === 1 && copies.length > 1) groups = halves(trials).filter((half) => half.length > 0);
  while (groups.length > 0 && Date.now() < bench.deadline) {
    const round = groups.splice(0);
    await shareOut(round, copies, async (group, copy) => {
      if (Date.now() >= bench.deadline || (await proveTogether(group, writer, copy, bench))) return;
      // One bad draft must not sink the others.
      if (group.length > 1) groups.push(...halves(group));
      else group.forEach(reject);
    });
  }
  return trials.filter(({ kills }) => kills.length > 0).map(toVerified);
}

/** The drafts share a file. False if that fails on the original. */
async function proveTogether(
  trials: readonly Trial[],
  writer: CopyTestWriter,
  copy: Copy,
  { home, files, mutants, deadline }: Bench,
): Promise<boolean> {
  const timeLeft = (): number => deadline + GRACE_MS - Date.now();
  const ids = new Set(trials.flatMap(({ claims }) => claims));
  const claimed = mutants.filter(({ id }) => ids.has(id));
  const file = { ...(trials[0] as Trial).draft.file, text: textWithAll(trials) };
  const claims = { mutants: claimed, sources: files, runner: home.runner, timeMs: timeLeft() };
  const proof: Proof = await writer.openProof(copy, file, claims);
  try {
    const start = Date.now();
    if ((await proof.run(undefined, undefined, timeLeft())) !== 'passed') return false;
    const limitMs = TIME_FACTOR * (Date.now() - start) + TIME_MARGIN_MS;
    const run = ({ draft }: Trial, id?: string): Promise<ProofResult> | 'broken' =>
      Date.now() < deadline
        ? proof.run(
            draft.title,
            claimed.find((each) => each.id === id),
            Math.min(limitMs, timeLeft()),
          )
        : 'broken';
    const tryClaims = async (trial: Trial, wanted: number): Promise<void> => {
      while (trial.kills.length < wanted && trial.claims.length > 0) {
        const id = trial.claims.shift() ?? '';
        if ((await run(trial, id)) === 'failed') trial.kills.push(id);
      }
    };
    // Every draft gets its first kill before any gets its second.
    for (const trial of trials) {
      if ((await run(trial)) === 'passed') await tryClaims(trial, 1);
      else reject(trial);
    }
    for (const trial of trials) await tryClaims(trial, Infinity);
    return true;
  } finally {
    await proof.close();
  }
}
