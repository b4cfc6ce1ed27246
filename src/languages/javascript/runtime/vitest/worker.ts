import { isBuiltin } from 'node:module';
import { sep } from 'node:path';
import type { RunnerTask } from 'vitest';
import { type Framework, serve, settle } from '../agent.js';
import type { GlobalState } from '../global-state.js';
import { absolutePath, isProjectFile } from '../project-paths.js';
import type { Assignment } from '../protocol.js';
import type { Recorder } from '../recorder.js';
import {
  loadVitestApi,
  type ModuleRunner,
  type TestRunner,
  type VitestApi,
  workerState,
} from './internals.js';
import { workerRole } from './protocol.js';

interface HandOver {
  projectConfig: object;
  moduleRunner: ModuleRunner;
  traces: unknown;
}

const VITEST_ITSELF = /^@?vitest(\/|$)|\/vitest\/dist\/|\/@vitest\/|vitest-virtual-\w+\/dist/;
const STATELESS_BUILT_IN =
  /^(node:)?(assert|buffer|crypto|os|path|querystring|string_decoder|url|util)(\/|$)/;
/** Reports that only Vitest's own reporters would read. */
const UNSENT = ['onUserConsoleLog', 'snapshotSaved'];

function describeError(error: unknown): string {
  const { name, message } = (error ?? {}) as { name?: string; message?: string };
  return message === undefined ? String(error) : `${name ?? 'Error'}: ${message}`;
}

const tasksIn = (task: RunnerTask): RunnerTask[] => [
  task,
  ...('tasks' in task ? task.tasks.flatMap(tasksIn) : []),
];

const nameOf = (task: RunnerTask): string =>
  task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name;

const errorOf = ({ result }: RunnerTask): string | undefined =>
  result?.state === 'fail' ? describeError(result.errors?.[0] ?? 'It failed.') : undefined;

class VitestFramework implements Framework {
  readonly sharedState: object[];
  leaky: boolean;
  escaped = false;
  private readonly state = workerState();
  private readonly moduleRunner: ModuleRunner;
  private readonly runner: TestRunner;
  private recorder?: Recorder;

  constructor(
    private readonly api: VitestApi,
    handOver: HandOver,
    assignment: Assignment,
    globals: () => GlobalState,
  ) {
    process.env.VITEST_POOL_ID = String(assignment.slot);
    const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object')) as
      { matchers: object } | undefined;
    this.sharedState = matchers ? [matchers.matchers] : [];
    // A DOM lives as long as the worker.
    this.leaky = this.state.environment.name !== 'node';
    this.moduleRunner = handOver.moduleRunner;
    this.runner = this.createRunner(handOver);
    this.catchReports();
    this.freezeSnapshots();
    this.watchExternals(assignment.root, globals);
  }

  async runTests(recorder: Recorder): Promise<void> {
    this.recorder = recorder;
    const files = await this.api.startTests(this.state.ctx.files, this.runner);
    await settle();
    // A suite has errors of its own when it failed to load, or a hook did.
    for (const task of files.flatMap(tasksIn)) {
      const error = task.result?.errors?.length ? errorOf(task) : undefined;
      if (error !== undefined) recorder.fail(error);
    }
  }

  tidy(): void {
    const { vi } = this.api;
    vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs().resetConfig();
  }

  forgetModules(): void {
    this.moduleRunner.mocker.reset();
    for (const [id, node] of this.state.evaluatedModules.idToModuleMap) {
      if (VITEST_ITSELF.test(id)) continue;
      Object.assign(node, { promise: undefined, exports: undefined, evaluated: false });
      node.importers.clear();
    }
  }

  hasLoaded(path: string): boolean {
    const node = this.state.evaluatedModules.idToModuleMap.get(path.split(sep).join('/'));
    return node?.meta !== undefined && !('externalize' in node.meta);
  }

  importModule(path: string): Promise<Record<string, unknown>> {
    return this.moduleRunner.import(path);
  }

  /** Vitest's own runner, which reports to the recorder in place of the host. */
  private createRunner({ projectConfig, traces }: HandOver): TestRunner {
    const indexes = new Map<RunnerTask, number>();
    const recorder = (): Recorder | undefined => this.recorder;
    const wanted = (task: RunnerTask): boolean =>
      'tasks' in task ? task.tasks.some(wanted) : recorder()?.shouldRun(indexes.get(task) ?? -1) === true;

    class RecordingRunner extends this.api.TestRunner {
      override onCollected(files: RunnerTask[]): void {
        indexes.clear();
        for (const task of files.flatMap(tasksIn)) if (task.type === 'test') indexes.set(task, indexes.size);
      }

      override onBeforeRunSuite(suite: RunnerTask): unknown {
        // A suite with no test to run is spared its hooks. One with no tests at all is left for Vitest to fail.
        const tests = tasksIn(suite).filter((task) => task.type === 'test');
        if (suite !== suite.file && tests.length > 0 && !wanted(suite))
          for (const task of tasksIn(suite)) task.mode = 'skip';
        return super.onBeforeRunSuite(suite);
      }

      override onBeforeRunTask(test: RunnerTask): unknown {
        if (!wanted(test)) test.mode = 'skip';
        if (test.mode === 'run' || test.mode === 'queued')
          recorder()?.testStarted(indexes.get(test) ?? -1, nameOf(test));
        return super.onBeforeRunTask(test);
      }

      override onAfterRunTask(test: RunnerTask): unknown {
        recorder()?.testEnded(indexes.get(test) ?? -1, errorOf(test));
        return super.onAfterRunTask(test);
      }
    }
    const runner = new RecordingRunner(projectConfig);
    runner.moduleRunner = this.moduleRunner;
    runner.__setTraces?.(traces);
    return runner;
  }

  private catchReports(): void {
    const { rpc, config } = this.state;
    const onUnhandledError = (error: unknown): void => {
      if (!config.dangerouslyIgnoreUnhandledErrors) this.recorder?.fail(`Unhandled ${describeError(error)}`);
    };
    // Asking the host again for what it has resolved would be most of the cost of a replay.
    const resolved = new Map<string, unknown>();
    const resolve = (...args: unknown[]): unknown => {
      const key = args.join('\n');
      if (!resolved.has(key)) resolved.set(key, rpc.resolve?.(...args));
      return resolved.get(key);
    };
    const own: Record<string | symbol, unknown> = { onUnhandledError, resolve };
    for (const name of UNSENT) own[name] = () => Promise.resolve();
    this.state.rpc = new Proxy(rpc, {
      get: (target, name): unknown => (Object.hasOwn(own, name) ? own[name] : Reflect.get(target, name)),
    });
  }

  /** Snapshots are compared with what is stored, and never written. */
  private freezeSnapshots(): void {
    const { snapshotOptions } = this.state.config;
    if (snapshotOptions.updateSnapshot === 'all') snapshotOptions.updateSnapshot = 'new';
    const skip = (): Promise<void> => Promise.resolve();
    Object.assign(snapshotOptions.snapshotEnvironment, { saveSnapshotFile: skip, removeSnapshotFile: skip });
  }

  private watchExternals(root: string, globals: () => GlobalState): void {
    const { evaluator } = this.moduleRunner;
    const load = evaluator.runExternalModule.bind(evaluator);
    const seen = new Set<string>();
    evaluator.runExternalModule = (id) => {
      const harmless = VITEST_ITSELF.test(id) || STATELESS_BUILT_IN.test(id) || id.includes('@vite/');
      if (harmless || seen.has(id)) return load(id);
      seen.add(id);
      this.leaky = true;
      if (!isBuiltin(id) && /^(file:|\/|[A-Za-z]:)/.test(id))
        this.escaped ||= isProjectFile(root, absolutePath(id) ?? '');
      return globals().keepEffectsOf(() => load(id));
    };
  }
}

export function serveVitest(handOver: HandOver): Promise<void> {
  const { config, ctx } = workerState();
  return serve(
    workerRole(config.name, ctx.files[0]?.filepath ?? ''),
    async (assignment, globals) => new VitestFramework(await loadVitestApi(), handOver, assignment, globals),
  );
}
