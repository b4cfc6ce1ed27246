// The process that holds Vitest's server, with the project's own config. It starts a worker when Mutagate asks.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { dirname, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Worker } from 'node:worker_threads';
import type * as VitestNode from 'vitest/node';
import { Channel } from '../channel.js';
import { ADDRESS, HOST_ROLE, type MainCalls } from '../protocol.js';
import { optionsAmong } from './arguments.js';
import { ImportGraph } from './import-graph.js';
import { Overlay } from './overlay.js';
import { liftLimits, startsWorkerPerFile, workerLimits } from './pool-limits.js';
import { type HostCalls, type Opened, type Related, type Spec, VITEST_FOLDER } from './protocol.js';
import { judgeUnhandledErrors } from './unhandled-errors.js';

type TestProject = VitestNode.TestProject;
type Specification = VitestNode.TestSpecification;

/** Vitest's public call waits for the last run to end, so workers are started through its pool. */
type Vitest = Omit<VitestNode.Vitest, 'pool' | 'initializeGlobalSetup'> & {
  pool: { runTests(specs: Specification[]): Promise<void> };
  initializeGlobalSetup(specs: Specification[]): Promise<void>;
};

const NODE_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];
const DOM_ENVIRONMENTS = ['jsdom', 'happy-dom'];

const overlay = new Overlay();
const threads = new Map<number, Worker>();
let vitest: Vitest;
let specifications: Specification[] = [];
let globalSetup: Promise<void> | undefined;

async function open({ args }: { args: string[] }): Promise<Opened> {
  const folder = dirname(createRequire(join(process.cwd(), 'package.json')).resolve('vitest/package.json'));
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', [VITEST_FOLDER]: folder });
  process.env.NODE_ENV ??= 'test';
  const node = (await import(pathToFileURL(join(folder, 'dist', 'node.js')).href)) as typeof VitestNode;
  const { filter, options } = node.parseCLI(['vitest', ...args]);
  const { exclude, ...flags } = options;
  vitest = (await node.createVitest('test', {
    ...flags,
    ...(exclude && { cliExclude: [exclude].flat() }),
    ...{
      run: true,
      watch: false,
      update: false,
      changed: false,
      ui: false,
      api: false,
      cache: false,
      bail: 0,
    },
    reporters: [{}],
    // The command line's, which would replace those.
    ...{ reporter: [] },
    coverage: { enabled: false },
    // That cache is keyed on the text on disk, and would keep the overlay's text in its place.
    experimental: { ...flags.experimental, fsModuleCache: false },
    // Its name since Vitest 5.
    ...{ fsModuleCache: false },
  })) as unknown as Vitest;
  judgeUnhandledErrors(vitest);
  const found = await vitest.globTestSpecifications(filter);
  specifications = found.filter((spec) => spec.pool !== 'typescript');
  const projects = [...new Set(specifications.map((spec) => spec.project))];
  const limits = [vitest, ...projects].flatMap(({ config }) => workerLimits(config));
  const isolates = projects.every(({ config }) => startsWorkerPerFile(config));
  const isNarrowed = Boolean(vitest.config.shard ?? options.related);
  const unfit = isNarrowed ? 'it runs only a shard, or related tests' : projects.map(whyUnfit).find(Boolean);
  if (!unfit) projects.forEach(takeOver);
  if (!unfit) liftLimits(vitest.config);
  return {
    specs: specifications.map(({ project, moduleId }) => ({ project: project.name, path: moduleId })),
    filter,
    options: optionsAmong(args, node.parseCLI),
    pathsMatter: projects.some(setsUpEachFile),
    maxParallel: limits.length > 0 ? Math.min(...limits) : null,
    isolates,
    hasGlobalSetup: allProjects().some((project) => globalSetupOf(project).length > 0),
    unfit,
  };
}

function whyUnfit({ config, vite }: TestProject): string | undefined {
  if (config.browser?.enabled) return 'its tests run in a browser';
  if (!NODE_POOLS.includes(config.pool)) return 'its tests run in a custom pool';
  if (config.experimental?.viteModuleRunner === false) return "its tests bypass Vite's module runner";
  if (config.experimental?.fsModuleCache) return 'a project sets `fsModuleCache`';
  if (!vite.environments) return 'it needs Vite 6 or later';
  if (config.runner) return 'its config names a custom `runner`';
  return undefined;
}

function takeOver(project: TestProject): void {
  const runner = posix.join(project.config.root, '__mutagate_runner__.js');
  const text = readFileSync(join(__dirname, 'runner.js'), 'utf8');
  const workerUrl = JSON.stringify(pathToFileURL(join(__dirname, 'worker.js')));
  overlay.addVirtualModule(runner, `${text}\nconst WORKER_URL = ${workerUrl};`);
  overlay.attachTo(project);
  Object.assign(project.config, { runner });
  liftLimits(project.config);
}

/** Vitest 3 could choose a pool or an environment by a file's path. Later ones hand a worker its file's tags. */
const setsUpEachFile = ({ config }: TestProject): boolean =>
  /":\[[^\]]/.test(JSON.stringify(config, ['environmentMatchGlobs', 'poolMatchGlobs', 'tags', 'tagsFilter']));

const allProjects = (): TestProject[] => [...new Set([vitest.getRootProject(), ...vitest.projects])];

const globalSetupOf = (project: TestProject): string[] => [project.config.globalSetup ?? []].flat();

const graphs = new Map<TestProject, ImportGraph>();

function graphOf(project: TestProject): ImportGraph {
  const { client, ssr } = project.vite.environments;
  const graph =
    graphs.get(project) ??
    new ImportGraph(DOM_ENVIRONMENTS.includes(project.config.environment) ? client : ssr);
  graphs.set(project, graph);
  return graph;
}

async function configFiles(): Promise<string[]> {
  const lists = allProjects().map(async (project) => [
    ...project.vite.config.configFileDependencies,
    ...(await graphOf(project).reachableFrom(globalSetupOf(project))),
  ]);
  return (await Promise.all(lists)).flat();
}

async function related(sources: string[]): Promise<Related> {
  const targets = new Set(sources);
  for (const project of allProjects()) {
    const inConfig = project.vite.config.configFileDependencies.find((file) => targets.has(file));
    if (inConfig) return { distances: [], loadedByHost: 'its config' };
    const { direct } = await graphOf(project).distance(globalSetupOf(project), targets);
    if (direct !== undefined) return { distances: [], loadedByHost: 'its global set-up' };
  }
  const measured = await Promise.all(
    specifications.map(async ({ project, moduleId }) => {
      const { possible } = await graphOf(project).distance([moduleId, ...project.config.setupFiles], targets);
      return possible === undefined ? [] : [{ project: project.name, path: moduleId, distance: possible }];
    }),
  );
  return { distances: measured.flat() };
}

async function startWorker({ project, path }: Spec): Promise<string | undefined> {
  try {
    // A run of nothing makes Vitest create its pool.
    await (globalSetup ??= vitest
      .runTestSpecifications([])
      .then(() => vitest.initializeGlobalSetup(specifications)));
    await vitest.pool.runTests([vitest.getProjectByName(project).createSpecification(path)]);
    return [...vitest.state.getUnhandledErrors()].map(explain).pop();
  } catch (error) {
    return explain(error);
  }
}

function explain(error: unknown): string {
  const { message, cause, errors = [] } = error as { message?: string; cause?: unknown; errors?: unknown[] };
  const inner = errors[0] ?? cause;
  return inner === undefined ? (message ?? String(error)) : explain(inner);
}

const calls: HostCalls = {
  open,
  related,
  configFiles,
  startWorker,
  overlay: (files) => overlay.replace(files),
  stopThread: async (threadId) => void (await threads.get(threadId)?.terminate()),
  close: () => vitest.close(),
};

process.on('worker', (worker) => {
  const { threadId } = worker;
  threads.set(threadId, worker);
  worker.once('exit', () => threads.delete(threadId));
});
// Workers are killed on purpose, and Vitest's pool does not expect that.
process.on('unhandledRejection', () => undefined);

const channel = new Channel<MainCalls>(connect(process.env[ADDRESS] ?? ''), { ...calls });
void channel.call('greet', { role: HOST_ROLE, pid: process.pid, threadId: 0 });
void channel.closed.then(() => {
  // If Mutagate itself was killed, nobody else will end the workers: they are in this process's group.
  if (process.platform !== 'win32') process.kill(-process.pid, 'SIGKILL');
  process.exit();
});
