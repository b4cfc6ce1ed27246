import { isBuiltin } from 'node:module';
import type { RunnerTask } from 'vitest';
import { type Framework, serve, type Services, settle } from '../agent.js';
import { cacheCompiledCode } from '../loading/compile-cache.js';
import { absolutePath, isProjectFile } from '../project-paths.js';
import { describeError, type Recorder } from '../recorder.js';
import { loadVitestApi, type TestRunner, type VitestApi, workerState } from './internals.js';
import { type Loaders, type Modules, modulesOf, VITEST_ITSELF } from './modules.js';
import { PackageHooks } from './package-hooks.js';
import { workerRole } from './protocol.js';

interface HandOver extends Loaders {
  projectConfig: object;
  traces: unknown;
}

const STATELESS_BUILT_IN =
  /^(node:)?(assert|buffer|crypto|os|path|querystring|string_decoder|url|util)(\/|$)/;
/** Reports that only Vitest's own reporters would read. */
const UNSENT = ['onUserConsoleLog', 'snapshotSaved'];
const handBack = (_test: RunnerTask, note: unknown): Promise<unknown> => Promise.resolve(note);
/** Vitest adds these to the runner that it makes, and a test that leaves a note fails without them. */
const FOR_REPORTERS = { onTestAnnotate: handBack, onTestArtifactRecord: handBack };

const tasksIn = (task: RunnerTask): RunnerTask[] => [
  task,
  ...('tasks' in task ? task.tasks.flatMap(tasksIn) : []),
];

const nameOf = (task: RunnerTask): string =>
  task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name;

const errorOf = ({ result }: RunnerTask): string | undefined =>
  result?.state === 'fail' ? describeError(result.errors?.[0] ?? 'It failed.') : undefined;

class VitestFramework implements Framework {
  readonly realm = globalThis;
  readonly sharedState: object[];
  private hasLastingState: boolean;
  private readonly state = workerState();
  private readonly modules: Modules;
  private readonly evaluated = new Set<string>();
  private readonly runner: TestRunner;
  /** Unhandled errors that the host is still judging. */
  private readonly judgements: Promise<unknown>[] = [];
  private recorder?: Recorder;

  constructor(
    private readonly api: VitestApi,
    handOver: HandOver,
    private readonly services: Services,
  ) {
    process.env.VITEST_POOL_ID = String(services.watch.assignment.slot);
    const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object')) as
      { matchers: object; customEqualityTesters: object } | undefined;
    this.sharedState = matchers ? [matchers.matchers, matchers.customEqualityTesters] : [];
    // A DOM lives as long as the worker.
    this.hasLastingState = this.state.environment.name !== 'node';
    this.modules = modulesOf(handOver);
    this.runner = this.createRunner(handOver);
    cacheCompiledCode();
    this.catchReports();
    this.freezeSnapshots();
    this.watchModules();
  }

  get leaky(): boolean {
    const { lasting, holdsPackages } = this.services.watch.required;
    return this.hasLastingState || lasting || holdsPackages;
  }

  async runTests([path = '']: string[], recorder: Recorder): Promise<void> {
    this.recorder = recorder;
    this.evaluated.clear();
    const filepath = (this.state.filepath = path.replaceAll('\\', '/'));
    const files = await this.api.startTests([{ ...this.state.ctx.files[0], filepath }], this.runner);
    await settle();
    await Promise.all(this.judgements.splice(0));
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
    this.modules.forget();
    this.services.watch.required.forget(false);
  }

  hasLoaded(path: string): boolean {
    return this.evaluated.has(path);
  }

  importModule(path: string): Promise<Record<string, unknown>> {
    return this.modules.import(path);
  }

  /** Vitest's own runner, which reports to the recorder in place of the host. */
  private createRunner({ projectConfig, traces, moduleRunner, __vitest_executor }: HandOver): TestRunner {
    const indexes = new Map<RunnerTask, number>();
    const recorder = (): Recorder | undefined => this.recorder;
    const wanted = (task: RunnerTask): boolean =>
      'tasks' in task ? task.tasks.some(wanted) : recorder()?.shouldRun(indexes.get(task) ?? -1) === true;
    const running = new Set<RunnerTask>();
    const end = (test: RunnerTask): void => {
      running.delete(test);
      recorder()?.testEnded(indexes.get(test) ?? -1, errorOf(test));
    };
    // No hook is called after a test that skips itself.
    const endSkipped = (): void => [...running].filter(({ mode }) => mode === 'skip').forEach(end);

    class RecordingRunner extends this.api.TestRunner {
      override onCollected(files: RunnerTask[]): void {
        indexes.clear();
        running.clear();
        for (const task of files.flatMap(tasksIn)) if (task.type === 'test') indexes.set(task, indexes.size);
      }

      override onBeforeRunSuite(suite: RunnerTask): unknown {
        endSkipped();
        // A suite with no test to run is spared its hooks. One with no tests at all is left for Vitest to fail.
        const tests = tasksIn(suite).filter((task) => task.type === 'test');
        if (suite !== suite.file && tests.length > 0 && !wanted(suite))
          for (const task of tasksIn(suite)) task.mode = 'skip';
        return super.onBeforeRunSuite(suite);
      }

      override onBeforeRunTask(test: RunnerTask): unknown {
        endSkipped();
        if (!wanted(test)) test.mode = 'skip';
        if (test.mode === 'run' || test.mode === 'queued') {
          running.add(test);
          recorder()?.testStarted(indexes.get(test) ?? -1, nameOf(test));
        }
        return super.onBeforeRunTask(test);
      }

      override onAfterRunTask(test: RunnerTask): unknown {
        end(test);
        return super.onAfterRunTask(test);
      }

      override onAfterRunFiles(): unknown {
        endSkipped();
        return super.onAfterRunFiles();
      }
    }
    const runner = Object.assign(
      new RecordingRunner(projectConfig),
      { moduleRunner, __vitest_executor },
      FOR_REPORTERS,
    );
    runner.__setTraces?.(traces);
    return runner;
  }

  private catchReports(): void {
    const { rpc } = this.state;
    const onUnhandledError = (error: unknown, type: unknown): void => {
      const { recorder } = this;
      const judgement = Promise.resolve(rpc.onUnhandledError?.(error, type));
      this.judgements.push(judgement.catch(() => recorder?.fail(`Unhandled ${describeError(error)}`)));
    };
    const own: Record<string | symbol, unknown> = { onUnhandledError };
    // Asking the host again for what it has said would be most of the cost of a replay.
    const answers = new Map<string, unknown>();
    for (const name of this.modules.steadyCalls) {
      own[name] = (...args: unknown[]): unknown => {
        const key = JSON.stringify([name, ...args]);
        if (!answers.has(key)) answers.set(key, rpc[name]?.(...args));
        return answers.get(key);
      };
    }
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

  private watchModules(): void {
    const { watch, expectLastingEffects } = this.services;
    this.modules.onEvaluate((file) => {
      const path = absolutePath(file.replace(/\?.*/, '')) ?? '';
      if (!/[?&](raw|url)\b/.test(file)) this.evaluated.add(path);
      watch.inputs.notePath(path);
    });
    const seen = new Set<string>();
    const hooks = new PackageHooks();
    this.modules.aroundExternal(async (id, load) => {
      const harmless = VITEST_ITSELF.test(id) || STATELESS_BUILT_IN.test(id) || id.includes('@vite/');
      if (harmless) return load();
      if (seen.has(id)) return hooks.around(id, load);
      seen.add(id);
      this.hasLastingState = true;
      const isFile = !isBuiltin(id) && /^(file:|\/|[A-Za-z]:)/.test(id);
      if (isFile && isProjectFile(watch.assignment.root, absolutePath(id) ?? '')) watch.note('escaped');
      const keepEffects = expectLastingEffects();
      return hooks.around(id, load).finally(keepEffects);
    });
  }
}

export function serveVitest(handOver: HandOver): Promise<void> {
  const { config, ctx } = workerState();
  return serve(
    workerRole(config.name, ctx.files[0]?.filepath ?? ''),
    async (services) => new VitestFramework(await loadVitestApi(), handOver, services),
  );
}
