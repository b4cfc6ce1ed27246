import { join } from 'node:path';
import { messageOf } from '../../../model/errors.js';
import {
  emptyResult,
  pathsOfTestFile,
  type RunRequest,
  type RunResult,
  type TestWorker,
} from '../../../model/runner.js';
import { fromRoot } from '../../../system/paths.js';
import { enforce } from '../../../system/test-process.js';
import type { WorkerCalls } from '../runtime/protocol.js';
import type { Connection } from './agent-server.js';

/** Above the heap that Node allows itself, so only memory outside the heap can get here. */
export const MEMORY_LIMIT_BYTES = 6 * 2 ** 30;

/** How a session looks after one of its workers. */
export interface Keeper {
  kill(): void;
  /** Whether a worker for this file would be set up in the same way. */
  suits?(file: string): boolean;
  /** Called once the worker has been told to finish. */
  release?(isWorn: boolean): Promise<void>;
}

/** The main process's end of an agent. Its limits run on this process's clock, which no test can fake. */
export class RemoteWorker implements TestWorker {
  private overran = false;
  private isWorn = false;

  constructor(
    public file: string,
    private readonly root: string,
    private readonly connection: Connection<WorkerCalls>,
    private readonly keeper: Keeper,
  ) {}

  async run(request: RunRequest): Promise<RunResult> {
    const start = performance.now();
    try {
      const call = this.connection.channel.call('run', { request, files: this.paths() });
      const result = await this.limited(request.timeLimitMs, call);
      this.isWorn ||= result.worn === true;
      for (const test of [...result.tests, result.failure?.test])
        if (test?.file) test.file = fromRoot(this.root, test.file);
      return result;
    } catch (error) {
      const result = emptyResult(this.overran ? 'timed-out' : 'crashed', performance.now() - start);
      return { ...result, failure: { message: messageOf(error) } };
    }
  }

  turnTo(file: string): boolean {
    if (file !== this.file && !this.keeper.suits?.(file)) return false;
    this.file = file;
    return true;
  }

  probe(script: string, input: unknown, timeLimitMs: number): Promise<unknown> {
    // A probe may leave its process in any state.
    this.isWorn = true;
    return this.limited(
      timeLimitMs,
      this.connection.channel.call('probe', { script, input, files: this.paths() }),
    );
  }

  async close(): Promise<void> {
    this.connection.channel.close();
    await this.keeper.release?.(this.isWorn);
  }

  private paths(): string[] {
    return pathsOfTestFile(this.file).map((path) => join(this.root, path));
  }

  private async limited<Result>(timeMs: number, call: Promise<Result>): Promise<Result> {
    const { pid, channel } = this.connection;
    const release = enforce(pid, { timeMs, memoryBytes: MEMORY_LIMIT_BYTES }, () => {
      this.overran = true;
      this.keeper.kill();
      channel.close();
    });
    try {
      return await call;
    } catch (error) {
      throw this.overran ? new Error('It overran its time or memory, and was stopped.') : error;
    } finally {
      release();
    }
  }
}
