import type { TestWorker } from '../../../model/runner.js';

/** The first worker, started while the related test files are still being looked for. */
export class SpareWorker {
  private spare?: Promise<TestWorker | undefined>;
  private hasBeenUsed = false;

  /** For each new overlay. A worker that has started keeps the overlay that it was given. */
  async renew(start: () => Promise<TestWorker>): Promise<void> {
    await (await this.take())?.close();
    if (!this.hasBeenUsed) this.spare = start().catch(() => undefined);
    this.hasBeenUsed = true;
  }

  async takeFor(file: string): Promise<TestWorker | undefined> {
    const worker = await this.take();
    if (worker?.turnTo(file)) return worker;
    await worker?.close();
    return undefined;
  }

  private take(): Promise<TestWorker | undefined> | undefined {
    const { spare } = this;
    this.spare = undefined;
    return spare;
  }
}
