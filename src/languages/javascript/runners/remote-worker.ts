import { messageOf } from '../../../model/errors.js';
import type { RunRequest, RunResult, TestWorker } from '../../../model/runner.js';
import { enforce } from '../../../system/test-process.js';
import type { WorkerCalls } from '../runtime/protocol.js';
import type { Connection } from './agent-server.js';

/** Above the heap that Node allows itself, so only memory outside the heap can get here. */
const MEMORY_LIMIT_BYTES = 6 * 2 ** 30;

/** The main process's end of an agent. Its limits run on this process's clock, which no test can fake. */
export class RemoteWorker implements TestWorker {
  private overran = false;

  constructor(
    readonly file: string,
    private readonly connection: Connection<WorkerCalls>,
    private readonly kill: () => void,
  ) {}

  async run(request: RunRequest): Promise<RunResult> {
    const start = performance.now();
    try {
      return await this.limited(request.timeLimitMs, this.connection.channel.call('run', request));
    } catch (error) {
      return {
        status: this.overran ? 'timed-out' : 'crashed',
        failure: { message: messageOf(error) },
        durationMs: performance.now() - start,
        ...{
          testsRun: 0,
          hits: {},
          tests: [],
          hitsOutsideTests: {},
          loaded: [],
          escaped: false,
          leaky: true,
        },
      };
    }
  }

  probe(script: string, input: unknown, timeLimitMs: number): Promise<unknown> {
    return this.limited(timeLimitMs, this.connection.channel.call('probe', { script, input }));
  }

  private async limited<Result>(timeMs: number, call: Promise<Result>): Promise<Result> {
    const { pid, channel } = this.connection;
    const release = enforce(pid, { timeMs, memoryBytes: MEMORY_LIMIT_BYTES }, () => {
      this.overran = true;
      this.kill();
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
