import { syncBuiltinESMExports } from 'node:module';
import { connect } from 'node:net';
import { relative, sep } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import type { RunRequest, RunResult } from '../../../model/runner.js';
import { Channel } from './channel.js';
import { GlobalState } from './global-state.js';
import { NativeLoads } from './native-loads.js';
import type { ProbeContext } from './probe-context.js';
import { ADDRESS, type Assignment, type MainCalls, type WorkerCalls } from './protocol.js';
import { Recorder } from './recorder.js';
import { Switchboard } from './switchboard.js';
import { WriteGuard } from './write-guard.js';

const now = performance.now.bind(performance);
const realTimers = { setImmediate, setTimeout };

/** What a test framework does for the agent. */
export interface Framework {
  /** Objects of the framework's that tests can add to, and that outlive a run. */
  sharedState: object[];
  /** Whether a run has left state that `forgetModules` does not clear. */
  leaky: boolean;
  /** Whether project code was loaded around the overlay. */
  escaped: boolean;
  /** Loads and runs the test file, and tells the recorder what happens. */
  runTests(recorder: Recorder): Promise<void>;
  /** Undoes the mocks, stubs and fake timers that the tests left. */
  tidy(): void;
  forgetModules(): void;
  hasLoaded(absolutePath: string): boolean;
  importModule(absolutePath: string): Promise<Record<string, unknown>>;
}

export type Adapter = (assignment: Assignment, globals: () => GlobalState) => Promise<Framework>;

/** Runs one test file for Mutagate, as often as it asks. */
class Agent implements ProbeContext {
  readonly switchboard = new Switchboard();
  readonly globals: GlobalState;
  private readonly guard: WriteGuard;
  private readonly native: NativeLoads;
  private mutantIsOn = false;
  private used = false;

  constructor(
    private readonly assignment: Assignment,
    private readonly framework: Framework,
  ) {
    this.guard = new WriteGuard(assignment.root, () => this.mutantIsOn);
    this.native = new NativeLoads(assignment);
    this.switchboard.install();
    this.guard.install();
    this.native.install();
    syncBuiltinESMExports();
    this.globals = new GlobalState(framework.sharedState);
  }

  importModule = (absolutePath: string): Promise<Record<string, unknown>> =>
    this.framework.importModule(absolutePath);

  forgetModules = (): void => {
    this.globals.restore();
    this.framework.forgetModules();
    this.native.forgetModules();
  };

  run = async (request: RunRequest): Promise<RunResult> => {
    const { switchboard, framework, native } = this;
    if (this.used) this.forgetModules();
    this.used = true;
    const recorder = new Recorder(request, switchboard);
    const start = now();
    this.guard.begin();
    this.mutantIsOn = request.on.length > 0;
    switchboard.arm(request.on, request.hitLimit);
    await framework.runTests(recorder);
    recorder.collectHits();
    const { looped } = switchboard;
    switchboard.arm([]);
    framework.tidy();
    return {
      status: looped ? 'looped' : recorder.failure ? 'failed' : 'passed',
      failure: recorder.failure,
      testsRun: recorder.tests.length,
      durationMs: now() - start,
      hits: recorder.hits,
      tests: request.record ? recorder.tests : [],
      hitsOutsideTests: recorder.hitsOutsideTests,
      loaded: request.record ? this.loadedSources() : [],
      escaped: native.escaped || framework.escaped,
      leaky: native.required || framework.leaky || this.globals.isLeaky(),
      refused: this.guard.refused,
    };
  };

  private loadedSources(): string[] {
    return Object.keys(this.assignment.overlay)
      .filter((path) => this.native.served.has(path) || this.framework.hasLoaded(path))
      .map((path) => relative(this.assignment.root, path).split(sep).join('/'));
  }
}

/** Lets callbacks that are already due run, so that an error in one is laid to the run that caused it. */
export const settle = (): Promise<void> =>
  new Promise((resolve) => realTimers.setTimeout(() => realTimers.setImmediate(resolve), 0));

/** Serves Mutagate until it hangs up. */
export async function serve(role: string, adapt: Adapter): Promise<void> {
  const socket = connect(process.env[ADDRESS] ?? '');
  delete process.env[ADDRESS];
  const calls: WorkerCalls = {
    run: async (request) => (await ready).run(request),
    async probe({ script, input }) {
      const agent = await ready;
      const loaded = (await import(pathToFileURL(script).href)) as {
        probe(input: unknown, context: ProbeContext): unknown;
      };
      return loaded.probe(input, agent);
    },
  };
  const channel = new Channel<MainCalls>(socket, { ...calls });
  const ready = channel.call('greet', { role, pid: process.pid, threadId }).then(async (assignment) => {
    const agent: Agent = new Agent(assignment, await adapt(assignment, () => agent.globals));
    return agent;
  });
  await ready;
  await channel.closed;
}
