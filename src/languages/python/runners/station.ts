import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Copy, Limits, Task } from '../../../model/harness.js';
import type { SourceFile } from '../../../model/source.js';
import type { Reply, Request } from './protocol.js';
import { Server } from './server.js';

/** A new server has no bytecode yet, and must collect the tests. */
const START_FACTOR = 5;

/** One copy with its server, which is started anew whenever a mutant has brought it down. */
export class Station {
  readonly hitsFile: string;
  /** The quickest kind that works for these tests. */
  fork: Request['fork'] = 'warm';
  private server?: Server;

  constructor(
    readonly copy: Copy,
    private readonly task: Task,
  ) {
    this.hitsFile = join(copy.scratch, 'python-hits');
  }

  /** Runs tests with these files on the disk, where child processes and late imports find them. */
  async run(request: Request, edited: readonly SourceFile[], limits: Limits): Promise<Reply> {
    const { copy } = this;
    const startLimits = { ...limits, timeMs: START_FACTOR * limits.timeMs };
    const isNew = !this.server || this.server.hasEnded;
    const kept = (this.server = isNew || !this.server ? new Server(copy) : this.server);
    // It must load the originals.
    if (isNew) await kept.ask({ fork: this.fork, tests: [] }, startLimits);
    const isStale = request.fork === 'cold' && edited.some(({ path }) => kept.loaded.includes(path));

    for (const file of edited) copy.write(file);
    const server = isStale ? new Server(copy, 'once') : kept;
    const reply = await server.ask(request, limits);
    if (isStale) await server.close();
    if (reply.wrote === true || reply.spawned === true) await copy.restore(edited);
    else for (const { path } of edited) copy.write(this.task.sources.get(path) as SourceFile);
    return reply;
  }

  clearHits(probes: number): void {
    writeFileSync(this.hitsFile, Buffer.alloc(probes));
  }

  /** The probes that were passed after the last test. */
  lateHits(): number[] {
    return [...readFileSync(this.hitsFile)].flatMap((hit, probe) => (hit ? [probe] : []));
  }

  async close(): Promise<void> {
    await this.server?.close();
  }
}
