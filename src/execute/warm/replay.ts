import { isDeepStrictEqual } from 'node:util';
import type { RunRequest, RunResult } from '../../model/runner.js';
import {
  baselineRequest,
  controlRequest,
  isClearlyStuck,
  isWorthIsolating,
  replayRequests,
  upToFailure,
  wholeRequest,
} from './requests.js';
import type { Entry, TestFile } from './test-file.js';
import type { Trials } from './trials.js';
import { type Hand, isGone } from './workers.js';

/**
 * Runs the file with no mutant if that is still to do, then again in the same worker for each mutant that it reaches.
 * Returns that first run, for the caller to judge if it failed.
 */
export function replayFile(trials: Trials, file: TestFile): Promise<RunResult | undefined> {
  const isInDoubt = file.firstFailure !== undefined || file.state === 'shaky';
  return trials.visit(file, isInDoubt, async (hand) => {
    const wasNew = hand.isNew;
    const first =
      isInDoubt || !file.baseline
        ? await trials.run(hand, file, baselineRequest(file, trials.job))
        : undefined;
    if (first && (first.status !== 'passed' || file.firstFailure)) {
      hand.isFit = false;
      file.needsNewWorker = true;
      return wasNew ? first : undefined;
    }
    if (first && !file.baseline) {
      trials.ledger.recordBaseline(file, first);
      trials.job.baselineMs += first.durationMs;
    }
    if (file.state === 'shaky' && !(await canReplay(trials, hand, file))) return first;
    for (const entry of file.tasks.keys()) {
      if (!hand.isFit) break;
      if (!file.isOwed(entry, 'replay')) continue;
      const start = performance.now();
      await file.whileClaiming([entry], () => new Replay(trials, hand, file, entry).judge());
      file.replayMs = (file.replayMs + performance.now() - start) / 2;
      trials.reportProgress();
      if (hand.isWorn) break;
    }
    return first;
  });
}

/** Some tests fail on any second run in one process. */
async function canReplay(trials: Trials, hand: Hand, file: TestFile): Promise<boolean> {
  const again = await trials.run(hand, file, baselineRequest(file, trials.job));
  if (again.status === 'passed') return true;
  hand.isFit = false;
  file.state = 'fresh-only';
  trials.ledger.revokeKills(file, again.failure?.test);
  for (const [entry, task] of file.tasks) if (task === 'replay') file.tasks.set(entry, 'fresh');
  return false;
}

/** With nothing left over in the worker or outside it, a second control run would only repeat the first. */
const leavesNothing = ({ wasFresh, selfContained }: RunResult): boolean => wasFresh && selfContained;

/** One mutant in one warm worker. Whatever that can't prove is left to a fresh one. */
class Replay {
  constructor(
    private readonly trials: Trials,
    private readonly hand: Hand,
    private readonly file: TestFile,
    private readonly entry: Entry,
  ) {}

  async judge(requests = replayRequests(this.file, this.entry, this.trials.job)): Promise<void> {
    const { file, entry } = this;
    file.tasks.set(entry, 'fresh');
    for (const request of requests) {
      const result = await this.run(request);
      if (result.refused || isGone(result)) return;
      if (result.status !== 'passed') return this.proveKill(request, result);
      if (request !== requests.at(-1) || !result.hits[entry.number]) continue;
      file.tasks.set(entry, request.tests === file.trusted && result.wasFresh ? 'done' : 'confirm');
    }
  }

  private async run(request: RunRequest): Promise<RunResult> {
    const result = await this.trials.run(this.hand, this.file, request);
    if (result.refused) this.file.tasks.set(this.entry, 'hand-over');
    this.hand.isFit &&= !result.refused;
    return result;
  }

  /** A kill needs a failure that comes again, and that goes away with the mutant. */
  private async proveKill(request: RunRequest, result: RunResult): Promise<void> {
    const { trials, file, entry, hand } = this;
    const isWhole = request.tests === file.trusted;
    const ran = upToFailure(request, result, file);
    const test = ran.at(-1);
    if (
      test &&
      !file.runsWhole &&
      (!isWhole || isWorthIsolating(ran)) &&
      file.standsAlone.get(test.index) !== false
    ) {
      if (await this.failsAlone({ ...request, tests: [test.index] }, result))
        return trials.kill(entry, file, result, true);
      if (!hand.isFit) return;
    }
    // The tests that were left out may have made the mutant harmless, or the failed test may need them.
    if (!isWhole) return this.judge([wholeRequest(file, entry, trials.job)]);

    const again = isClearlyStuck(result, file) ? result : await this.run(request);
    if (isGone(again) || again.refused) return;
    const isControlled = leavesNothing(again) && (test ? ran.length : Infinity) <= hand.controlledFromStart;
    const control = isControlled ? undefined : await this.run(controlRequest(request, result, file));
    if ((control?.status ?? 'passed') === 'passed' && again.status !== 'passed') {
      hand.controlledFromStart = Math.max(hand.controlledFromStart, test ? ran.length : Infinity);
      return trials.kill(entry, file, result);
    }
    hand.isFit = false;
    if (file.state === 'sound') file.state = 'shaky';
  }

  /** On its own the test must pass the switches just as it did among the others, or it says nothing of a whole run. */
  private async failsAlone(request: RunRequest, first: RunResult): Promise<boolean> {
    const { file, hand } = this;
    const [index = -1] = request.tests ?? [];
    const again = isClearlyStuck(first, file) ? first : await this.run(request);
    if (again.status === 'passed' || !hand.isFit) return false;
    if (leavesNothing(again) && hand.controlled.has(index)) return true;
    const control = await this.run({ ...request, on: [], hitLimit: undefined, record: true });
    const [alone, among] = [control, file.baseline].map((run) =>
      run?.tests.find((test) => test.index === index),
    );
    const isAlike = isDeepStrictEqual([alone?.hits, alone?.effects], [among?.hits, among?.effects]);
    file.standsAlone.set(index, control.status === 'passed' && isAlike);
    if (file.standsAlone.get(index)) hand.controlled.add(index);
    return hand.controlled.has(index) && control.status === 'passed';
  }
}
