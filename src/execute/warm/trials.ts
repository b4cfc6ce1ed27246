import type { RunRequest, RunResult, TestSession, TestWorker } from '../../model/runner.js';
import { type Job, timeLeft } from '../job.js';
import type { Entry, Ledger, TestFile } from './ledger.js';
import { TreeGuard } from './tree-guard.js';

/** Ends a visit whose last run the time limit may have cut short. */
export class TimeIsUp extends Error {}

/** What the kinds of visit to a test file share. */
export class Trials {
  private guard?: Promise<TreeGuard>;

  constructor(
    readonly job: Job,
    readonly ledger: Ledger,
    private readonly session: TestSession,
  ) {}

  async visit<Result>(file: TestFile, use: (worker: TestWorker) => Promise<Result>): Promise<Result> {
    let result: Result | undefined;
    await this.session.visit([file.name], 1, async (worker) => void (result = await use(worker)));
    return result as Result;
  }

  runFresh(file: TestFile, request: RunRequest): Promise<RunResult> {
    return this.visit(file, (worker) => this.run(worker, file, request));
  }

  async run(worker: TestWorker, file: TestFile, request: RunRequest): Promise<RunResult> {
    const result =
      file.escapes && request.on.length > 0
        ? await this.runGuarded(worker, request)
        : await worker.run(request);
    if (timeLeft(this.job) <= 0) throw new TimeIsUp();
    return result;
  }

  kill(entry: Entry, file: TestFile, result: RunResult): void {
    entry.kill ??= { file, result };
  }

  reportProgress(): void {
    this.job.progress.advance(this.ledger.progress(), this.ledger.entries.length);
  }

  async close(): Promise<void> {
    (await this.guard)?.remove();
  }

  private async runGuarded(worker: TestWorker, request: RunRequest): Promise<RunResult> {
    const guard = await (this.guard ??= TreeGuard.create(this.job));
    const { result, restored } = await guard.around(() => worker.run(request));
    return restored.length > 0 ? { ...result, refused: `change ${restored.join(', ')}` } : result;
  }
}
