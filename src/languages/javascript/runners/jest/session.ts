import { join, relative } from 'node:path';
import { messageOf } from '../../../../model/errors.js';
import {
  pathsOfTestFile,
  type Project,
  RunnerUnfit,
  type TestCommand,
  type TestSession,
  type TestWorker,
} from '../../../../model/runner.js';
import { within } from '../../../../system/concurrency.js';
import { quoteForShell } from '../../../../system/shell.js';
import { ImportGraph } from '../../project/import-graph.js';
import type { Opened, Setting, Spec } from '../../runtime/jest/protocol.js';
import type { WorkerCalls } from '../../runtime/protocol.js';
import { AgentServer, TEARDOWN_MS } from '../agent-server.js';
import { type Invocation, unfitBecause, valuesOf } from '../invocation.js';
import { RemoteWorker } from '../remote-worker.js';
import { nearestFirst, Specs } from '../specs.js';
import { plainWords } from './command.js';
import { type JestProcess, JestProcesses } from './processes.js';

/** A sandbox that takes longer to end has something still running in it. */
const RELEASE_MS = 2_000;
/** For a file that Jest's map says is related, through an alias that only Jest can follow. */
const ALIASED_DISTANCE = 2;

const unfit = unfitBecause('Jest');

export class JestSession implements TestSession {
  readonly maxParallel: number;
  readonly hasBlindSpot: boolean;
  private readonly specs: Specs<Spec>;
  private readonly graph: ImportGraph;
  /** For a project in which Jest's map can't say where an alias leads. */
  private readonly waryGraph: ImportGraph;
  private setting?: Promise<Setting>;
  private sandboxes = 0;

  private constructor(
    private readonly project: Project,
    private readonly invocation: Invocation,
    private readonly server: AgentServer,
    private readonly processes: JestProcesses,
    private readonly host: JestProcess,
    private readonly opened: Opened,
  ) {
    this.maxParallel = opened.inBand ? 1 : Infinity;
    this.hasBlindSpot = opened.globalFiles.length > 0;
    this.specs = new Specs(project.root, opened.specs);
    this.graph = new ImportGraph(project.root, { aliasesAreOpaque: false });
    this.waryGraph = new ImportGraph(project.root, { aliasesAreOpaque: true });
    // Unless it must live to tear down what it set up, the process that read the config is the first worker.
    if (!this.hasBlindSpot) processes.giveBack(host);
  }

  static async open(project: Project, invocation: Invocation, workers: number): Promise<JestSession> {
    const server = new AgentServer(project.root);
    const processes = new JestProcesses(project, invocation, server);
    try {
      await server.listen();
      const starting = processes.start();
      if (workers > 1) processes.prepare();
      const host = await starting;
      const opened = await host.channel.call('open', { args: valuesOf(invocation.args) });
      if (opened.unfit) throw new RunnerUnfit(opened.unfit);
      return new JestSession(project, invocation, server, processes, host, opened);
    } catch (error) {
      await processes.close();
      server.close();
      return unfit(error);
    }
  }

  testFiles(): Promise<string[]> {
    return Promise.resolve([...this.specs.byName.keys()]);
  }

  async relatedTo(sources: readonly string[]): Promise<string[]> {
    const targets = new Set(sources.map((path) => join(this.project.root, path)));
    const { opened } = this;
    if (this.graph.distance(opened.configFiles, targets).direct !== undefined)
      throw new RunnerUnfit('its config or its global set-up imports a changed file');
    // A mutant may since have brought down the process that holds Jest's map.
    const mapped = await this.host.channel.call('related', [...targets]).catch(() => undefined);
    const named = mapped && new Set(mapped.specs.map(({ project, path }) => `${project} ${path}`));
    const related = [...this.specs.byName].flatMap(([file, { project, path }]): [string, number][] => {
      const graph = mapped?.blindProjects.includes(project) ? this.waryGraph : this.graph;
      const { direct, possible } = graph.distance([path, ...(opened.setUpFiles[project] ?? [])], targets);
      const distance = direct ?? (named?.has(`${project} ${path}`) === false ? possible : ALIASED_DISTANCE);
      return distance === undefined ? [] : [[file, distance]];
    });
    return nearestFirst(related, sources);
  }

  configFiles(): Promise<string[]> {
    return Promise.resolve(this.graph.reachableFrom(this.opened.configFiles));
  }

  overlay(texts: ReadonlyMap<string, string>): Promise<void> {
    this.server.setOverlay(texts);
    return Promise.resolve();
  }

  async start(file: string): Promise<TestWorker> {
    const setting = await (this.setting ??= this.host.channel.call('share', null)).catch(unfit);
    const holder = await this.processes.take().catch(unfit);
    const { channel, process } = holder;
    if (!holder.hasAdopted) await channel.call('adopt', setting).catch(unfit);
    holder.hasAdopted = true;
    const role = `sandbox ${++this.sandboxes}`;
    const outcome = channel.call('startSandbox', { spec: this.specs.get(file), role });
    const ended = outcome.then((reason) => reason ?? 'a sandbox ended early', messageOf);
    const connection = await this.server.expect<WorkerCalls>(role, ended).catch(unfit);
    return new RemoteWorker(file, this.project.root, connection, {
      suits: (other) => this.specs.areSetUpAlike(file, other),
      kill: () => process.kill(),
      release: async (isWorn) => {
        if (!isWorn && (await within(RELEASE_MS, outcome)) === null) this.processes.giveBack(holder);
        else process.kill();
      },
    });
  }

  command(files: readonly string[]): TestCommand {
    const { root, directory } = this.project;
    const { nodeOptions, args, env } = this.invocation;
    const paths = [...new Set(files.flatMap(pathsOfTestFile))].map((path) =>
      relative(directory, join(root, path)),
    );
    const words = plainWords(valuesOf(args), this.opened.patterns, paths);
    const options = [env.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? '', ...valuesOf(nodeOptions)]
      .join(' ')
      .trim();
    return { command: words.map(quoteForShell).join(' '), directory, env: { ...env, NODE_OPTIONS: options } };
  }

  async close(): Promise<void> {
    if (this.hasBlindSpot) await within(TEARDOWN_MS, this.host.channel.call('close', null));
    await this.processes.close();
    this.server.close();
  }
}
