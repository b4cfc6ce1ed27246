import { debuglog } from 'node:util';
import type { RunRequest, RunResult, TestSession } from '../../model/runner.js';
import { requireDiskSpace } from '../../system/temporary-folder.js';
import { type Job, timeLeft } from '../job.js';
import type { Ledger } from './ledger.js';
import type { Entry, TestFile } from './test-file.js';
import { TreeGuard } from './tree-guard.js';
import { type Hand, Workers } from './workers.js';

const PROGRESS_MS = 100;

const debug = debuglog('mutagate');

/** Ends a visit whose last run the time limit may have cut short. */
export class TimeIsUp extends Error {}

/** What the kinds of visit to a test file share. */
export class Trials {
  readonly workers: Workers;
  /** The longest that a new worker has spent outside tests in its first run, as in loading modules. */
  coldMs = 0;
  private guard?: Promise<TreeGuard>;
  private lastProgress = 0;

  constructor(
    readonly job: Job,
    readonly ledger: Ledger,
    session: TestSession,
  ) {
    this.workers = new Workers(session);
  }

  async visit<Result>(
    file: TestFile,
    mustBeNew: boolean,
    use: (hand: Hand) => Promise<Result>,
  ): Promise<Result> {
    const hand = await this.workers.take(file.name, mustBeNew || file.needsNewWorker);
    try {
      return await use(hand);
    } finally {
      await this.workers.giveBack(hand);
    }
  }

  runFresh(file: TestFile, request: RunRequest): Promise<RunResult> {
    return this.visit(file, true, async (hand) => {
      const result = await this.run(hand, file, request);
      hand.isFit &&= result.status === 'passed';
      return result;
    });
  }

  async run(hand: Hand, file: TestFile, wanted: RunRequest): Promise<RunResult> {
    const { isNew } = hand;
    const timeLimitMs = Math.min(wanted.timeLimitMs + (isNew ? 3 * this.coldMs : 0), timeLeft(this.job));
    const request = { ...wanted, timeLimitMs };
    const isGuarded = file.baseline?.spawned === true && request.on.length > 0;
    const result = await (isGuarded ? this.runGuarded(hand, request) : hand.run(request));
    if (timeLeft(this.job) <= 0) throw new TimeIsUp();
    const { status, durationMs, testsRun, tests, failure } = result;
    debug(
      'at %d ms: %s: on %j, %d tests, %s in %d ms %s',
      Math.round(performance.now()),
      file.paths[0],
      request.on,
      testsRun,
      status,
      Math.round(durationMs),
      failure?.message ?? '',
    );
    file.addInputs(result.inputs);
    result.inputs = undefined;
    file.escaped ||= result.escaped || result.spawned;
    if (isNew && request.record)
      this.coldMs = Math.max(this.coldMs, durationMs - tests.reduce((sum, test) => sum + test.durationMs, 0));
    return result;
  }

  kill(entry: Entry, file: TestFile, { status, failure }: RunResult, isolated = false): void {
    const index = failure?.test?.index;
    // Another worker may just have found the file or the test to be flaky.
    if (!file.baseline || (index !== undefined && file.trusted?.includes(index) === false)) return;
    requireDiskSpace();
    entry.kill ??= { file, status, failure, isolated };
    if (index === undefined) return;
    if (file.killers.includes(index)) file.killers.splice(file.killers.indexOf(index), 1);
    file.killers.push(index);
  }

  reportProgress(isFinal = false): void {
    if (!isFinal && performance.now() < this.lastProgress + PROGRESS_MS) return;
    this.lastProgress = performance.now();
    this.job.progress.advance(this.ledger.progress(), this.ledger.entries.length);
  }

  async close(): Promise<void> {
    await this.workers.close();
    (await this.guard)?.remove();
  }

  private async runGuarded(hand: Hand, request: RunRequest): Promise<RunResult> {
    const guard = await (this.guard ??= TreeGuard.create(this.job));
    const { result, restored } = await guard.around(() => hand.run(request));
    return restored.length > 0 ? { ...result, refused: `change ${restored.join(', ')}` } : result;
  }
}
