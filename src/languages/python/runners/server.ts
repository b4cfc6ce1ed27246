import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Copy, Limits } from '../../../model/harness.js';
import { enforce, startTestProcess, type TestProcess } from '../../../system/test-process.js';
import { pythonFor } from '../project/interpreter.js';
import { testArguments } from '../project/test-command.js';
import type { Reply, Request } from './protocol.js';

const GREETING = '{"loaded":';

/** The Python process that runs one copy's tests in forks. It reads requests from a named pipe, and prints replies. */
export class Server {
  /** The files of the project that the framework itself has loaded, and that even a cold fork therefore has. */
  loaded: readonly string[] = [];
  hasEnded = false;
  private readonly process: TestProcess;
  private readonly pipe: string;
  private readonly lines: string[] = [];
  private unfinished = '';
  private wake?: () => void;
  private inbox?: number;

  constructor(copy: Copy, name = 'server') {
    const folder = join(copy.scratch, `python-${name}`);
    this.pipe = join(folder, 'inbox');
    mkdirSync(folder, { recursive: true });
    rmSync(this.pipe, { force: true });
    this.process = startTestProcess(pythonFor(copy.home), {
      args: ['-m', 'mutagate_server', folder, ...testArguments(copy.home)],
      cwd: copy.project.directory,
      // macOS would otherwise end a fork that first uses a system framework.
      env: copy.environment({ OBJC_DISABLE_INITIALIZE_FORK_SAFETY: 'YES' }),
      onOutput: (text) => {
        const lines = (this.unfinished + text).split('\n');
        this.unfinished = lines.pop() ?? '';
        this.lines.push(...lines);
        this.wake?.();
      },
    });
    void this.process.exitCode.then(() => {
      this.hasEnded = true;
      this.wake?.();
    });
  }

  /** Passing a limit ends the server. */
  async ask(request: Request, limits: Limits): Promise<Reply> {
    let overran = false;
    const release = enforce(this.process.pid, limits, () => {
      overran = true;
      this.process.kill();
    });
    const inbox = this.inbox ?? (await this.connect());
    if (inbox !== undefined) writeFileSync(inbox, `${JSON.stringify(request)}\n`);
    const line = await this.nextLine();
    const peakBytes = release();
    if (line !== undefined && !overran) return { ...(JSON.parse(line) as Reply), peakBytes };
    await this.close();
    return {
      status: overran ? 'overran' : 'failed',
      output: overran ? '' : this.process.output(),
      spawned: true,
    };
  }

  async close(): Promise<void> {
    if (this.inbox !== undefined) closeSync(this.inbox);
    this.inbox = undefined;
    this.process.kill();
    await this.process.exitCode;
  }

  private async connect(): Promise<number | undefined> {
    for (let line = await this.nextLine(); line !== undefined; line = await this.nextLine()) {
      if (!line.startsWith(GREETING)) continue;
      this.loaded = (JSON.parse(line) as { loaded: string[] }).loaded;
      // Opening it for reading too never blocks.
      return (this.inbox = openSync(this.pipe, 'r+'));
    }
    return undefined;
  }

  private async nextLine(): Promise<string | undefined> {
    while (this.lines.length === 0 && !this.hasEnded)
      await new Promise<void>((resolve) => (this.wake = resolve));
    return this.lines.shift();
  }
}
