import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Project, TestCommand, TestSession, TestWorker } from '../../../../model/runner.js';
import { within } from '../../../../system/concurrency.js';
import { fromRoot } from '../../../../system/paths.js';
import { startTestProcess, type TestProcess } from '../../../../system/test-process.js';
import { ImportGraph } from '../../project/import-graph.js';
import { ADDRESS, LISTING, ROLE, type WorkerCalls } from '../../runtime/protocol.js';
import { AgentServer, TEARDOWN_MS } from '../agent-server.js';
import { environmentFor, unfitBecause } from '../invocation.js';
import { preloadVariables } from '../preload.js';
import { RemoteWorker } from '../remote-worker.js';
import { SpareWorker } from '../spare-worker.js';
import { nearestFirst } from '../specs.js';

const NODE_START_MS = 50;

/** How to drive a framework whose tests Node's own loaders load. Commands are for the shell, which expands their globs. */
export interface NativeFramework {
  title: string;
  env: Record<string, string>;
  runsFilesTogether: boolean;
  maxParallel: number;
  /** Modules that the command line has loaded before any test. */
  required: string[];
  listCommand: string;
  workerCommand: string;
  plainCommand(paths: string[]): string;
}

interface Listing {
  /** Absolute. */
  files: string[];
  required: string[];
  hasGlobalTeardown?: boolean;
}

const SETS_GLOBAL = /\b(?:global|globalThis)\s*(?:\.\w+|\[[^\]]+\])\s*=[^=]|Object\.assign\(\s*global/;

/** Starts a process for each worker, with the overlay served below the project's loaders. */
export class NativeSession implements TestSession {
  readonly hasBlindSpot = false;
  readonly maxParallel: number;
  readonly runsFilesTogether: boolean;
  readonly fileStartMs: number;
  private readonly graph: ImportGraph;
  private readonly processes = new Set<TestProcess>();
  private started = 0;
  private readonly server: AgentServer;
  private readonly spare = new SpareWorker();
  private listing!: Promise<Listing>;

  private constructor(
    private readonly project: Project,
    private readonly framework: NativeFramework,
  ) {
    this.maxParallel = framework.maxParallel;
    this.runsFilesTogether = framework.runsFilesTogether;
    this.fileStartMs = framework.runsFilesTogether ? 0 : NODE_START_MS;
    this.graph = new ImportGraph(project.root, { aliasesAreOpaque: true });
    this.server = new AgentServer(project.root);
  }

  static async open(project: Project, framework: NativeFramework): Promise<NativeSession> {
    const session = new NativeSession(project, framework);
    session.listing = session.list().catch(unfitBecause(framework.title));
    // The first worker starts meanwhile. Whoever needs the list learns of a failure.
    session.listing.catch(() => undefined);
    await session.server.listen();
    return session;
  }

  async testFiles(): Promise<string[]> {
    return (await this.listing).files.map((path) => fromRoot(this.project.root, path));
  }

  async relatedTo(sources: readonly string[]): Promise<string[]> {
    const { root } = this.project;
    const { files } = await this.listing;
    const targets = new Set(sources.map((path) => join(root, path)));
    // What one file puts on the global object, the others can use with no import.
    const sharing = this.runsFilesTogether
      ? files.filter((path) => this.graph.reachesText(path, SETS_GLOBAL))
      : [];
    const setUp = this.graph.distance([...(await this.setUpFiles()), ...sharing], targets).possible;
    const related = files.flatMap((path): [string, number][] => {
      const distance = this.graph.distance([path], targets).possible ?? setUp;
      return distance === undefined ? [] : [[fromRoot(root, path), distance]];
    });
    return nearestFirst(related, sources);
  }

  async configFiles(): Promise<string[]> {
    return this.graph.reachableFrom(await this.setUpFiles());
  }

  overlay(texts: ReadonlyMap<string, string>): Promise<void> {
    this.server.setOverlay(texts);
    return this.spare.renew(() => this.startWorker(''));
  }

  async start(file: string): Promise<TestWorker> {
    return (await this.spare.takeFor(file)) ?? this.startWorker(file);
  }

  private async startWorker(file: string): Promise<TestWorker> {
    const { project, framework, server } = this;
    const role = `worker ${++this.started}`;
    const process = this.startProcess(framework.workerCommand, { [ADDRESS]: server.address, [ROLE]: role });
    const connection = await server
      .expectProcess<WorkerCalls>(role, process)
      .catch(unfitBecause(framework.title));
    return new RemoteWorker(file, project.root, connection, {
      suits: () => true,
      kill: () => process.kill(),
      release: async () => {
        if ((await this.listing).hasGlobalTeardown) await within(TEARDOWN_MS, process.exitCode);
        process.kill();
      },
    });
  }

  command(files: readonly string[]): TestCommand {
    const { root, directory } = this.project;
    const paths = files.map((file) => fromRoot(directory, join(root, file)));
    return { command: this.framework.plainCommand(paths), directory, env: this.framework.env };
  }

  async close(): Promise<void> {
    const running = [...this.processes];
    for (const process of running) process.kill();
    await Promise.all(running.map(({ exitCode }) => exitCode));
    this.server.close();
  }

  private startProcess(command: string, variables: NodeJS.ProcessEnv): TestProcess {
    const { project, framework, server } = this;
    const env = environmentFor(project, preloadVariables(server.assignment, framework.env), variables);
    const process = startTestProcess(command, { cwd: project.directory, env });
    this.processes.add(process);
    void process.exitCode.then(() => this.processes.delete(process));
    return process;
  }

  private async list(): Promise<Listing> {
    const path = join(this.server.scratch, 'listing.json');
    const lister = this.startProcess(this.framework.listCommand, { [LISTING]: path });
    await lister.exitCode;
    if (!existsSync(path)) throw new Error(lister.output());
    return JSON.parse(readFileSync(path, 'utf8')) as Listing;
  }

  private async setUpFiles(): Promise<string[]> {
    const names = [...this.framework.required, ...(await this.listing).required];
    return names.flatMap((name) => this.graph.findFile(resolve(this.project.directory, name)) ?? []);
  }
}
