import { connect, type Socket } from 'node:net';
import { relative, sep } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers';
import { threadId } from 'node:worker_threads';
import type { Habits, RunRequest, RunResult } from '../../../model/runner.js';
import { Channel } from './channel.js';
import { GlobalState } from './global-state.js';
import type { ProbeContext } from './probe-context.js';
import { ADDRESS, type MainCalls, type WorkerCalls } from './protocol.js';
import { Recorder } from './recorder.js';
import { type ProcessWatch, watchProcess } from './watch/process-watch.js';

const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);
const realTimers = { setImmediate, setTimeout };

/** Node never frees an ES module, and a test can leak too. A worker that has grown by this much is replaced. */
const GROWTH_LIMIT_BYTES = 300 * 2 ** 20;

/** The process's size after its first run. */
let firstBytes: number | undefined;

/** What a test framework does for the agent. */
export interface Framework {
  /** The tests' global object. */
  realm: typeof globalThis;
  /** Objects of the framework's that tests can add to, and that outlive a run. */
  sharedState: object[];
  /** Whether a run has left state that `forgetModules` does not clear. */
  leaky: boolean;
  /** Whether installed packages are loaded that only `forgetModules(true)` forgets. */
  holdsPackages?: boolean;
  habits?: Habits;
  /** What a process does once before its tests, with the first run's switches on. */
  setUp?(): Promise<void>;
  /** Loads and runs the test files, and tells the recorder what happens. */
  runTests(files: string[], recorder: Recorder): Promise<void>;
  /** Undoes the mocks, stubs and fake timers that the tests left. */
  tidy(): void;
  forgetModules(packagesToo: boolean): void;
  hasLoaded?(absolutePath: string): boolean;
  importModule(absolutePath: string): Promise<Record<string, unknown>>;
}

/** What the agent does for a framework. */
export interface Services {
  watch: ProcessWatch;
  /** Call before a dependency loads, and the returned function after. */
  expectLastingEffects: () => () => void;
  /** Resolves when the process would have ended by itself, had Mutagate not been holding it. */
  untilIdle: () => Promise<void>;
}

export type Adapter = (services: Services) => Framework | Promise<Framework>;

/** Runs test files for Mutagate, as often as it asks. */
class Agent implements ProbeContext {
  globals?: GlobalState;
  recorder?: Recorder;
  private files: string[] = [];
  private leaky = false;

  constructor(
    private readonly watch: ProcessWatch,
    private readonly framework: Framework,
  ) {
    if (framework.realm !== globalThis) watch.switchboard.install(framework.realm);
    watch.inputs.watchVariables(framework.realm.process);
  }

  get switchboard(): ProcessWatch['switchboard'] {
    return this.watch.switchboard;
  }

  get realm(): typeof globalThis {
    return this.framework.realm;
  }

  turnTo(files: string[]): this {
    if (this.files.length > 0 && this.files.join() !== files.join()) {
      this.watch.inputs.reset();
      this.watch.conduct.clear();
      this.switchboard.loaded.clear();
    }
    this.files = files;
    return this;
  }

  importModule = (absolutePath: string): Promise<Record<string, unknown>> =>
    this.framework.importModule(absolutePath);

  forgetModules = (packagesToo = false): void => {
    this.globals?.restore(packagesToo && this.framework.holdsPackages === true);
    this.framework.forgetModules(packagesToo);
  };

  run = async (request: RunRequest): Promise<RunResult> => {
    const { switchboard, framework, watch } = this;
    const start = now();
    const wasFresh = !this.leaky && (request.fromScratch === true || !framework.holdsPackages);
    if (this.globals) this.forgetModules(wasFresh);
    const recorder = (this.recorder = new Recorder(request, switchboard));
    watch.guard.begin(request.on.length > 0, request.habits);
    switchboard.arm(request.on, request.hitLimit, request.habits);
    switchboard.watching = request.record;
    if (!this.globals) {
      await framework.setUp?.();
      watch.inputs.keep();
      watch.builtIns.isWatching = true;
      this.globals = new GlobalState(framework.realm, framework.sharedState);
    }
    await framework.runTests(this.files, recorder);
    recorder.collectHits();
    const { looped } = switchboard;
    const habits = request.record
      ? { ...watch.guard.habits, ...framework.habits, ...switchboard.loops.habits }
      : undefined;
    switchboard.arm([]);
    switchboard.watching = false;
    framework.tidy();
    watch.endRun();
    const isSpoilt = watch.builtIns.haveChanged;
    const isInTouch = watch.conduct.has('escaped') || watch.conduct.has('spawned');
    this.leaky = isSpoilt || framework.leaky || isInTouch || this.globals.isLeaky();
    firstBytes ??= residentBytes();
    return {
      status: looped ? 'looped' : recorder.failure ? 'failed' : 'passed',
      failure: recorder.failure,
      testsRun: recorder.tests.length,
      durationMs: now() - start,
      hits: recorder.hits,
      tests: request.record ? recorder.tests : [],
      effectsOutsideTests: recorder.effectsOutsideTests,
      watched: request.record ? switchboard.operands.take() : undefined,
      loaded: request.record ? this.loadedSources() : [],
      habits,
      inputs: watch.inputs.take(),
      escaped: watch.conduct.has('escaped'),
      spawned: watch.conduct.has('spawned'),
      selfContained: watch.conduct.size === 0,
      wasFresh,
      leaky: this.leaky,
      worn: isSpoilt || residentBytes() > firstBytes + GROWTH_LIMIT_BYTES,
      refused: watch.guard.refused,
    };
  };

  private loadedSources(): string[] {
    const { root, overlay } = this.watch.assignment;
    const seen = Object.keys(overlay)
      .filter((path) => this.framework.hasLoaded?.(path))
      .map((path) => relative(root, path).split(sep).join('/'));
    return [...new Set([...this.switchboard.loaded, ...seen])];
  }
}

/** Lets callbacks that are already due run, so that an error in one is laid to the run that caused it. */
export const settle = (): Promise<void> =>
  new Promise((resolve) => realTimers.setTimeout(() => realTimers.setImmediate(resolve), 0));

let idle: Promise<void> | undefined;

const untilIdle = (socket: Socket): Promise<void> =>
  (idle ??= new Promise((resolve) => {
    socket.unref();
    process.once('beforeExit', () => {
      idle = undefined;
      socket.ref();
      resolve();
    });
  }));

const address = process.env[ADDRESS] ?? '';

/** Serves Mutagate until it hangs up. */
export async function serve(role: string, adapt: Adapter): Promise<void> {
  const socket = connect(address);
  delete process.env[ADDRESS];
  const calls: WorkerCalls = {
    run: async ({ request, files }) => (await ready).turnTo(files).run(request),
    async probe({ script, input, files }) {
      const agent = (await ready).turnTo(files);
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- The path is known only now.
      const loaded = require(script) as { probe(input: unknown, context: ProbeContext): unknown };
      return loaded.probe(input, agent);
    },
  };
  const channel = new Channel<MainCalls>(socket, { ...calls });
  const ready = channel.call('greet', { role, pid: process.pid, threadId }).then(async (assignment) => {
    const watch = watchProcess(assignment);
    const framework = await adapt({
      watch,
      expectLastingEffects: () => agent.globals?.expectLastingEffects() ?? (() => undefined),
      untilIdle: () => untilIdle(socket),
    });
    const agent: Agent = new Agent(watch, framework);
    return agent;
  });
  await ready;
  await channel.closed;
}
