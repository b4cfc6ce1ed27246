import { basename, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { messageOf } from '../../../../model/errors.js';
import {
  pathOfTestFile,
  type Project,
  RunnerUnfit,
  type TestCommand,
  type TestSession,
  type TestWorker,
} from '../../../../model/runner.js';
import { assetPath } from '../../../../system/assets.js';
import { shareOut } from '../../../../system/concurrency.js';
import { fromRoot, withSlashes } from '../../../../system/paths.js';
import { killTree } from '../../../../system/process-tree.js';
import { quoteForShell } from '../../../../system/shell.js';
import { startTestProcess, testEnvironment, type TestProcess } from '../../../../system/test-process.js';
import { toolFolders } from '../../project/packages.js';
import type { Channel } from '../../runtime/channel.js';
import { ADDRESS, HOST_ROLE, type WorkerCalls } from '../../runtime/protocol.js';
import { type HostCalls, type Opened, type Spec, workerRole } from '../../runtime/vitest/protocol.js';
import { AgentServer } from '../agent-server.js';
import { RemoteWorker } from '../remote-worker.js';

/** The arguments and variables with which the project starts Vitest. */
export interface Invocation {
  args: string[];
  env: Record<string, string>;
}

/** Time for the project's global teardown. */
const CLOSING_MS = 15_000;

const stemOf = (path: string): string => basename(path).split('.')[0] ?? '';

const unfit = (error: unknown): never => {
  throw error instanceof RunnerUnfit
    ? error
    : new RunnerUnfit(`Vitest failed: ${messageOf(error).split('\n')[0]}`);
};

export class VitestSession implements TestSession {
  readonly maxParallel: number;
  private readonly specs = new Map<string, Spec>();

  private constructor(
    private readonly project: Project,
    private readonly invocation: Invocation,
    private readonly server: AgentServer,
    private readonly host: { process: TestProcess; channel: Channel<HostCalls> },
    opened: Opened,
  ) {
    this.maxParallel = opened.maxParallel ?? Infinity;
    for (const spec of opened.specs) {
      const path = fromRoot(project.root, spec.path);
      this.specs.set(this.specs.has(path) ? `${path}?project=${spec.project}` : path, spec);
    }
  }

  static async open(project: Project, invocation: Invocation): Promise<VitestSession> {
    const server = new AgentServer(project.root);
    let process: TestProcess | undefined;
    try {
      await server.listen();
      process = startTestProcess('node', {
        args: [assetPath('runtime', 'javascript', 'vitest', 'host.js')],
        cwd: project.directory,
        env: testEnvironment(toolFolders(project), { ...invocation.env, [ADDRESS]: server.address }),
      });
      const ended = process.exitCode.then(() => process?.output().trim() ?? '');
      const { channel } = await server.expect<HostCalls>(HOST_ROLE, ended);
      const opened = await channel.call('open', { args: invocation.args });
      if (opened.unfit) throw new RunnerUnfit(opened.unfit);
      return new VitestSession(project, invocation, server, { process, channel }, opened);
    } catch (error) {
      process?.kill();
      server.close();
      return unfit(error);
    }
  }

  testFiles(): Promise<string[]> {
    return Promise.resolve([...this.specs.keys()]);
  }

  async relatedTo(sources: readonly string[]): Promise<string[]> {
    const absolute = sources.map((path) => this.absolute(path));
    const { distances, loadedByHost } = await this.host.channel.call('related', absolute).catch(unfit);
    if (loadedByHost) throw new RunnerUnfit(`${loadedByHost} imports a changed file`);
    const distanceOf = new Map(distances.map((each) => [workerRole(each.project, each.path), each.distance]));
    const stems = new Set(sources.map(stemOf));
    return [...this.specs]
      .flatMap(([file, spec]) => {
        const distance = distanceOf.get(workerRole(spec.project, spec.path));
        return distance === undefined ? [] : [{ file, rank: stems.has(stemOf(file)) ? -1 : distance }];
      })
      .sort((a, b) => a.rank - b.rank || (a.file < b.file ? -1 : 1))
      .map(({ file }) => file);
  }

  async overlay(texts: ReadonlyMap<string, string>): Promise<void> {
    const holders = Object.entries(this.server.setOverlay(texts)).map(([path, holder]) => [
      withSlashes(path),
      holder,
    ]);
    await this.host.channel
      .call('overlay', Object.fromEntries(holders) as Record<string, string>)
      .catch(unfit);
  }

  visit(
    files: readonly string[],
    parallel: number,
    serve: (worker: TestWorker) => Promise<void>,
  ): Promise<void> {
    return shareOut(files, Array.from({ length: parallel }), async (file) => {
      const spec = this.specOf(file);
      const ended = this.host.channel
        .call('startWorker', spec)
        .then((reason) => reason ?? 'a worker ended early', messageOf);
      const connection = await this.server
        .expect<WorkerCalls>(workerRole(spec.project, spec.path), ended)
        .catch(unfit);
      const { pid, threadId, channel } = connection;
      const kill = (): void => {
        if (threadId === 0) killTree(pid);
        else this.host.channel.call('stopThread', threadId).catch(() => undefined);
      };
      try {
        await serve(new RemoteWorker(file, connection, kill));
      } finally {
        channel.close();
      }
    });
  }

  command(files: readonly string[]): TestCommand {
    const { root, directory } = this.project;
    const paths = new Set(files.map((file) => fromRoot(directory, join(root, pathOfTestFile(file)))));
    const words = [
      'vitest',
      'run',
      ...paths,
      ...this.invocation.args,
      '--coverage.enabled=false',
      '--bail=1',
    ];
    return { command: words.map(quoteForShell).join(' '), directory, env: this.invocation.env };
  }

  async close(): Promise<void> {
    const { process, channel } = this.host;
    await Promise.race([
      channel.call('close', null).catch(() => undefined),
      delay(CLOSING_MS, null, { ref: false }),
    ]);
    process.kill();
    await process.exitCode;
    this.server.close();
  }

  /** A test file that exists only in the overlay belongs to the project of its nearest neighbour. */
  private specOf(file: string): Spec {
    const known = this.specs.get(file);
    if (known) return known;
    const path = this.absolute(file);
    const shared = (spec: Spec): number =>
      [...spec.path].findIndex((character, at) => character !== path[at]);
    const [nearest] = [...this.specs.values()].sort((a, b) => shared(b) - shared(a));
    return { project: nearest?.project ?? '', path };
  }

  private absolute(path: string): string {
    return withSlashes(join(this.project.root, path));
  }
}
