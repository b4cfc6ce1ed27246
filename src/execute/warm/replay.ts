import type { RunResult, TestWorker } from '../../model/runner.js';
import type { Entry, TestFile } from './ledger.js';
import { baselineRequest, controlRequest, isClearlyStuck, replayRequest } from './requests.js';
import type { Trials } from './trials.js';

const isGone = ({ status }: RunResult): boolean => status === 'crashed' || status === 'timed-out';

/**
 * Runs the file with no mutant, then again in the same worker for each mutant that it reaches.
 * Returns that first run, for the caller to judge if it failed.
 */
export function replayFile(trials: Trials, file: TestFile): Promise<RunResult> {
  return trials.visit(file, async (worker) => {
    const first = await trials.run(worker, file, baselineRequest(file, trials.job));
    if (first.status !== 'passed' || file.firstFailure) return first;
    if (!file.baseline) {
      trials.ledger.recordBaseline(file, first);
      trials.job.baselineMs += first.durationMs;
    }
    if (file.state === 'shaky' && !(await canReplay(trials, worker, file))) return first;
    for (const entry of file.owed('replay')) {
      // Another worker may have killed it meanwhile.
      if (!entry.kill && !(await replayMutant(trials, worker, file, entry))) break;
      trials.reportProgress();
    }
    return first;
  });
}

/** Some tests fail on any second run in one process. */
async function canReplay(trials: Trials, worker: TestWorker, file: TestFile): Promise<boolean> {
  const again = await trials.run(worker, file, baselineRequest(file, trials.job));
  if (again.status === 'passed') return true;
  file.state = 'fresh-only';
  trials.ledger.revokeKills(file, again.failure?.test);
  for (const [entry, task] of file.tasks) if (task === 'replay') file.tasks.set(entry, 'fresh');
  return false;
}

/** Returns whether the worker is fit for the next mutant. */
async function replayMutant(
  trials: Trials,
  worker: TestWorker,
  file: TestFile,
  entry: Entry,
): Promise<boolean> {
  const request = replayRequest(file, entry, trials.job);
  const result = await trials.run(worker, file, request);
  // Whatever the replay can't prove is left to a fresh worker.
  file.tasks.set(entry, result.refused ? 'hand-over' : 'fresh');
  if (result.refused || isGone(result)) return false;
  if (result.status === 'passed') {
    const isProof = request.tests === file.trusted && !result.leaky;
    if (result.hits[entry.number]) file.tasks.set(entry, isProof ? 'done' : 'confirm');
    return true;
  }

  // A kill needs a failure that comes again, and that goes away with the mutant.
  const again = isClearlyStuck(result, file) ? result : await trials.run(worker, file, request);
  if (isGone(again)) return false;
  const control = await trials.run(worker, file, controlRequest(request, result, file));
  if (control.status === 'passed' && again.status !== 'passed') {
    trials.kill(entry, file, result);
    return true;
  }
  if (file.state === 'sound') file.state = 'shaky';
  // A test that needs the tests before it fails its control whenever they are left out.
  if (request.tests !== file.trusted) {
    file.runsWhole = true;
    file.tasks.set(entry, 'replay');
  }
  return false;
}
