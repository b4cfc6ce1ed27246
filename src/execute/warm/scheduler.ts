import { type Failure, RunnerUnfit, type RunResult } from '../../model/runner.js';
import { code } from '../../model/words.js';
import { within } from '../../system/concurrency.js';
import { fallBackToOneWorker } from '../job.js';
import { confirmSurvivors, testAlone } from './fresh.js';
import type { Rounds } from './rounds.js';
import type { TestFile } from './test-file.js';
import { replayFile } from './replay.js';
import { TimeIsUp, type Trials } from './trials.js';

interface Visit {
  file: TestFile;
  /** Returns its run with no mutant from fresh state, if it made one. */
  make: () => Promise<RunResult | void>;
}

/** How often a worker with nothing to do looks for a file to help with. */
const LOOK_AGAIN_MS = 25;

/** Keeps the workers busy until nothing is owed. A test file runs twice at once only if it can't collide with itself. */
export class Scheduler {
  /** For each visit under way, whether another ran beside it. */
  private readonly running = new Map<Promise<void>, { shared: boolean }>();
  private error?: Error;

  /** `handOver` is asked about a file that fails with no mutant on. It throws unless another runner can serve it. */
  constructor(
    private readonly trials: Trials,
    private readonly rounds: Rounds,
    private readonly handOver: (file: TestFile, failed: RunResult) => Promise<void>,
  ) {}

  async run(): Promise<void> {
    for (;;) {
      for (let visit = this.next(); visit; visit = this.next()) this.start(visit);
      if (this.running.size === 0) {
        if (!this.error && this.rounds.advance()) continue;
        break;
      }
      const hasRoom = this.running.size < this.trials.job.workers && !this.error;
      if (hasRoom) this.prepareWorker();
      await within(hasRoom ? LOOK_AGAIN_MS : 1_000, Promise.race(this.running.keys()));
      this.trials.reportProgress();
    }
    this.trials.reportProgress(true);
    if (this.error && !(this.error instanceof TimeIsUp)) throw this.error;
  }

  private next(): Visit | undefined {
    const { trials } = this;
    const { files } = trials.ledger;
    if (this.error || this.running.size >= trials.job.workers) return undefined;
    // A file that has failed gets its second chance with the machine to itself.
    const retried = files.find((file) => file.firstFailure);
    if (retried)
      return this.running.size > 0 ? undefined : { file: retried, make: () => replayFile(trials, retried) };

    const idle = files.filter((file) => file.visitors === 0);
    const shared = files.filter(
      (file) => file.visitors > 0 && file.state !== 'shaky' && file.baseline?.selfContained,
    );
    const warm =
      idle.find((file) => trials.ledger.needsBaseline(file) || file.owed('replay').length > 0) ??
      shared.find(
        (file) => file.owed('replay').length * file.replayMs > trials.workers.waitMs + trials.coldMs,
      );
    if (warm) return { file: warm, make: () => replayFile(trials, warm) };
    for (const file of [...idle, ...shared]) {
      const [entry] = file.owed('fresh');
      if (entry) return { file, make: () => testAlone(trials, file, entry) };
    }
    // More of a file's survivors are yet to be found while it is replayed, and they can be confirmed together.
    const unconfirmed = [...idle, ...shared].find(
      (file) => file.owed('confirm').length > 0 && file.owed('replay').length === 0,
    );
    return unconfirmed && { file: unconfirmed, make: () => confirmSurvivors(trials, unconfirmed) };
  }

  private prepareWorker(): void {
    const busy = this.trials.ledger.files.find((file) => file.visitors > 0 && !file.firstFailure);
    if (busy) this.trials.workers.prepare(busy.name);
  }

  private start({ file, make }: Visit): void {
    const company = { shared: this.running.size > 0 };
    for (const other of this.running.values()) other.shared = true;
    file.visitors += 1;
    const done: Promise<void> = make()
      .then((unmutated) => unmutated && this.judgeUnmutated(file, unmutated, company.shared))
      .catch((error: Error) => void (this.error ??= error))
      .finally(() => {
        file.visitors -= 1;
        this.running.delete(done);
      });
    this.running.set(done, company);
  }

  private async judgeUnmutated(file: TestFile, result: RunResult, shared: boolean): Promise<void> {
    const { firstFailure } = file;
    file.firstFailure = undefined;
    if (result.status === 'passed') {
      if (firstFailure) this.distrust(file, result, firstFailure.failure, firstFailure.shared);
    } else if (file.baseline) {
      this.distrust(file, file.baseline, result.failure, shared);
    } else if (firstFailure) {
      await this.handOver(file, result);
      file.state = 'handed-over';
    } else {
      file.firstFailure = { failure: result.failure, shared };
    }
  }

  /** The file has both passed and failed with no mutant. */
  private distrust(file: TestFile, passed: RunResult, failure: Failure | undefined, shared: boolean): void {
    const { job, ledger } = this.trials;
    const test = failure?.test;
    ledger.forget(file);
    if (shared) return fallBackToOneWorker(job);
    if (test) file.trusted = passed.tests.map(({ index }) => index).filter((index) => index !== test.index);
    // With no test to blame, leaving it out would leave out all the tests that run with it.
    if (!test && file.paths.length !== 1)
      throw new RunnerUnfit('the tests passed and failed on the same code');
    file.state = test ? 'sound' : 'set-aside';
    const culprit = test
      ? `The test ${code(test.name)} in ${code(test.file ?? file.paths[0] ?? '')}`
      : file.title;
    job.notices.add(`${culprit} is flaky: it passed and failed on the same code, so it was left out.`);
  }
}
