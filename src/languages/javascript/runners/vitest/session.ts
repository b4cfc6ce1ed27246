import { join } from 'node:path';
import { messageOf } from '../../../../model/errors.js';
import {
  pathsOfTestFile,
  type Project,
  RunnerUnfit,
  type TestCommand,
  type TestSession,
  type TestWorker,
} from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { within } from '../../../../system/concurrency.js';
import { fromRoot, withSlashes } from '../../../../system/paths.js';
import { killTree } from '../../../../system/process-tree.js';
import { quoteForShell } from '../../../../system/shell.js';
import { startTestProcess, type TestProcess } from '../../../../system/test-process.js';
import type { Channel } from '../../runtime/channel.js';
import { ADDRESS, HOST_ROLE, type WorkerCalls } from '../../runtime/protocol.js';
import { type HostCalls, type Opened, type Spec, workerRole } from '../../runtime/vitest/protocol.js';
import { AgentServer, TEARDOWN_MS } from '../agent-server.js';
import { environmentFor, type Invocation, unfitBecause, valuesOf } from '../invocation.js';
import { RemoteWorker } from '../remote-worker.js';
import { SpareWorker } from '../spare-worker.js';
import { nearestFirst, Specs } from '../specs.js';
import { plainWords } from './command.js';

const unfit = unfitBecause('Vitest');
/** For Node and Vitest's own runtime, before a test file is read. */
const WORKER_START_MS = 200;

export class VitestSession implements TestSession {
  readonly maxParallel: number;
  readonly hasBlindSpot: boolean;
  readonly servesNewFiles = true;
  readonly fileStartMs: number;
  private readonly specs: Specs<Spec>;
  private readonly spare = new SpareWorker();

  private constructor(
    private readonly project: Project,
    private readonly invocation: Invocation,
    private readonly server: AgentServer,
    private readonly host: { process: TestProcess; channel: Channel<HostCalls> },
    private readonly opened: Opened,
  ) {
    this.maxParallel = opened.maxParallel ?? Infinity;
    this.fileStartMs = opened.isolates ? WORKER_START_MS : 0;
    this.hasBlindSpot = opened.hasGlobalSetup;
    this.specs = new Specs(project.root, opened.specs);
  }

  static async open(project: Project, invocation: Invocation): Promise<VitestSession> {
    const server = new AgentServer(project.root);
    let process: TestProcess | undefined;
    try {
      await server.listen();
      process = startTestProcess('node', {
        args: [...valuesOf(invocation.nodeOptions), assetPath('runtime', 'javascript', 'vitest', 'host.js')],
        cwd: project.directory,
        env: environmentFor(project, invocation.env, { [ADDRESS]: server.address }),
      });
      const { channel } = await server.expectProcess<HostCalls>(HOST_ROLE, process);
      const opened = await channel.call('open', { args: valuesOf(invocation.args) });
      if (opened.unfit) throw new RunnerUnfit(opened.unfit);
      return new VitestSession(project, invocation, server, { process, channel }, opened);
    } catch (error) {
      process?.kill();
      server.close();
      return unfit(error);
    }
  }

  testFiles(): Promise<string[]> {
    return Promise.resolve([...this.specs.byName.keys()]);
  }

  async relatedTo(sources: readonly string[]): Promise<string[]> {
    const absolute = sources.map((path) => withSlashes(join(this.project.root, path)));
    const { distances, loadedByHost } = await this.host.channel.call('related', absolute).catch(unfit);
    if (loadedByHost) throw new RunnerUnfit(`${loadedByHost} imports a changed file`);
    const distanceOf = new Map(distances.map((each) => [workerRole(each.project, each.path), each.distance]));
    const related = [...this.specs.byName].flatMap(([file, spec]): [string, number][] => {
      const distance = distanceOf.get(workerRole(spec.project, spec.path));
      return distance === undefined ? [] : [[file, distance]];
    });
    return nearestFirst(related, sources);
  }

  configFiles(): Promise<string[]> {
    return this.host.channel.call('configFiles', null).catch(unfit);
  }

  async overlay(texts: ReadonlyMap<string, string>): Promise<void> {
    const holders = Object.entries(this.server.setOverlay(texts)).map(([path, holder]) => [
      withSlashes(path),
      holder,
    ]);
    await this.host.channel
      .call('overlay', Object.fromEntries(holders) as Record<string, string>)
      .catch(unfit);
    const [first] = this.specs.byName.keys();
    if (first !== undefined && !this.opened.hasGlobalSetup)
      await this.spare.renew(() => this.startWorker(first));
  }

  async start(file: string): Promise<TestWorker> {
    return (await this.spare.takeFor(file)) ?? this.startWorker(file);
  }

  private async startWorker(file: string): Promise<TestWorker> {
    const spec = this.specs.get(file);
    const ended = this.host.channel
      .call('startWorker', spec)
      .then((reason) => reason ?? 'a worker ended early', messageOf);
    const connection = await this.server
      .expect<WorkerCalls>(workerRole(spec.project, spec.path), ended)
      .catch(unfit);
    const { pid, threadId } = connection;
    return new RemoteWorker(file, this.project.root, connection, {
      suits: (other) => !this.opened.pathsMatter && this.specs.areSetUpAlike(file, other),
      kill: () => {
        if (threadId === 0) killTree(pid);
        else this.host.channel.call('stopThread', threadId).catch(() => undefined);
      },
    });
  }

  command(files: readonly string[]): TestCommand {
    const { root, directory } = this.project;
    const paths = new Set(
      files.flatMap(pathsOfTestFile).map((path) => fromRoot(directory, join(root, path))),
    );
    const words = plainWords(this.opened, [...paths]);
    return { command: words.map(quoteForShell).join(' '), directory, env: this.invocation.env };
  }

  async close(): Promise<void> {
    const { process, channel } = this.host;
    // With no global set-up there is nothing to tear down, and Vitest would wait for its workers.
    if (this.opened.hasGlobalSetup) await within(TEARDOWN_MS, channel.call('close', null));
    process.kill();
    await process.exitCode;
    this.server.close();
  }
}
