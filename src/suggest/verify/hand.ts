import { debuglog } from 'node:util';
import type { RunRequest, RunResult, TestSession, TestWorker } from '../../model/runner.js';

/** Past the deadline, a run that has started gets this long to finish. */
export const GRACE_MS = 400;

/** One worker after another, each kept for as long as it is as good as new. */
export class Hand {
  private worker?: TestWorker;
  private isLeaky = false;

  constructor(
    private readonly session: TestSession,
    private readonly deadline: number,
  ) {}

  /** With `fresh`, in a new worker. */
  async run(file: string, request: Partial<RunRequest>, fresh = false): Promise<RunResult> {
    const canStay = !fresh && (this.worker?.file === file || (!this.isLeaky && this.worker?.turnTo(file)));
    if (!canStay) await this.close();
    this.worker ??= await this.session.start(file);
    const timeLimitMs = Math.max(
      1,
      Math.min(request.timeLimitMs ?? Infinity, this.deadline + GRACE_MS - Date.now()),
    );
    const result = await this.worker.run({ on: [], bail: true, record: false, ...request, timeLimitMs });
    debuglog('mutagate')(
      '%s: on %j, %s with %d ms left',
      file,
      request.on,
      result.status,
      this.deadline - Date.now(),
    );
    this.isLeaky = result.leaky;
    if (result.worn || result.status === 'crashed' || result.status === 'timed-out') await this.close();
    return result;
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.close();
  }
}
