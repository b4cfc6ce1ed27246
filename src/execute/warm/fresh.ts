import type { RunResult } from '../../model/runner.js';
import { overlaps } from '../../model/source.js';
import type { Entry, TestFile } from './test-file.js';
import { baselineRequest, freshRequest, isClearlyStuck } from './requests.js';
import type { Trials } from './trials.js';

/** A control run this much slower than the baseline shows that the machine has slowed down. */
const SLOWDOWN = 2;

/** Judges one mutant with a new worker for every run. Returns the control run, if it needed one. */
export const testAlone = (trials: Trials, file: TestFile, entry: Entry): Promise<RunResult | undefined> =>
  file.whileClaiming([entry], () => judgeInNewWorkers(trials, file, entry));

async function judgeInNewWorkers(
  trials: Trials,
  file: TestFile,
  entry: Entry,
): Promise<RunResult | undefined> {
  const request = freshRequest(file, [entry], trials.job);
  const first = await trials.runFresh(file, request);
  const isSettled = first.status === 'passed' || first.refused !== undefined || isClearlyStuck(first, file);
  const result = isSettled ? first : await trials.runFresh(file, request);
  if (result.refused || result.status === 'passed')
    file.tasks.set(entry, result.refused ? 'hand-over' : 'done');
  if (first.status === 'passed' || result.refused) return undefined;

  const control = await trials.runFresh(file, baselineRequest(file, trials.job));
  if (control.status !== 'passed' || result.status === 'passed' || !file.baseline) return control;
  const hasSlowed = control.durationMs > SLOWDOWN * file.baseline.durationMs;
  if (hasSlowed && isClearlyStuck(result, file)) file.baseline.durationMs = control.durationMs;
  else trials.kill(entry, file, result);
  return control;
}

function hides({ mutant: a }: Entry, { mutant: b }: Entry): boolean {
  return a.file === b.file && [a.span, ...(a.bypasses ?? [])].some((span) => overlaps(span, b.span));
}

function nextGroup(file: TestFile): Entry[] {
  const owed = file.owed('confirm');
  const group: Entry[] = [];
  for (const entry of file.parts.pop()?.filter((each) => owed.includes(each)) ?? owed) {
    if (!group.some((other) => hides(entry, other) || hides(other, entry))) group.push(entry);
  }
  return group;
}

/**
 * Confirms survivors with the whole file from fresh state. Each has passed on its own already, or had no
 * effect, so many are turned on at once, and a group is split only if it fails.
 */
export async function confirmSurvivors(trials: Trials, file: TestFile): Promise<void> {
  const group = nextGroup(file);
  if (group.length === 0) return;
  await file.whileClaiming(group, () =>
    trials.visit(file, false, async (hand) => {
      const result = await trials.run(hand, file, freshRequest(file, group, trials.job));
      const passed = result.status === 'passed' && !result.refused;
      const proven = passed ? group.filter((entry) => result.hits[entry.number]) : [];
      for (const entry of proven) file.tasks.set(entry, 'done');
      if (proven.length === 0) splitUp(file, group);
      hand.isFit &&= result.status !== 'looped' && !result.refused;
    }),
  );
}

function splitUp(file: TestFile, group: Entry[]): void {
  const half = Math.ceil(group.length / 2);
  if (group.length > 1) file.parts.push(group.slice(half), group.slice(0, half));
  else for (const entry of group) file.tasks.set(entry, 'fresh');
}
