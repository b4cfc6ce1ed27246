import type { Project } from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { startTestProcess, type TestProcess } from '../../../../system/test-process.js';
import type { Channel } from '../../runtime/channel.js';
import type { JestCalls } from '../../runtime/jest/protocol.js';
import { ADDRESS, HOST_ROLE, ROLE } from '../../runtime/protocol.js';
import type { AgentServer } from '../agent-server.js';
import { environmentFor, type Invocation, valuesOf } from '../invocation.js';

export interface JestProcess {
  process: TestProcess;
  channel: Channel<JestCalls>;
  hasAdopted?: boolean;
}

/** Processes that hold Jest. Loading it takes longer than most test files do, so each is used again and again. */
export class JestProcesses {
  private readonly all = new Set<TestProcess>();
  private readonly idle: Promise<JestProcess>[] = [];
  private started = 0;

  constructor(
    private readonly project: Project,
    private readonly invocation: Invocation,
    private readonly server: AgentServer,
  ) {}

  async start(...flags: string[]): Promise<JestProcess> {
    const { project, invocation, server } = this;
    const role = `${HOST_ROLE} ${++this.started}`;
    const process = startTestProcess('node', {
      args: [
        ...valuesOf(invocation.nodeOptions),
        assetPath('runtime', 'javascript', 'jest', 'process.js'),
        ...flags,
      ],
      cwd: project.directory,
      env: environmentFor(project, invocation.env, { [ADDRESS]: server.address, [ROLE]: role }),
    });
    this.all.add(process);
    const { channel } = await server.expectProcess<JestCalls>(role, process);
    return { process, channel };
  }

  /** Has one ready for later. */
  prepare(): void {
    const starting = this.start('--preload');
    starting.catch(() => undefined);
    this.idle.push(starting);
  }

  take(): Promise<JestProcess> {
    return this.idle.pop() ?? this.start();
  }

  giveBack(process: JestProcess): void {
    this.idle.push(Promise.resolve(process));
  }

  async close(): Promise<void> {
    for (const process of this.all) process.kill();
    await Promise.all([...this.all].map(({ exitCode }) => exitCode));
  }
}
