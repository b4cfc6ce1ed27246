// The `testRunner` that Jest is given. It hands the sandbox that Jest has made to the agent.
import { runInContext } from 'node:vm';
import { type Framework, serve, type Services, settle } from '../agent.js';
import { describeError, type Recorder } from '../recorder.js';
import { type EventHandler, loadCircus, recordEvents } from './circus.js';
import { createTransformer, type Transformer } from './overlay-transformer.js';
import type { ProjectConfig } from './protocol.js';

interface Timers {
  useRealTimers(): void;
}

interface Environment {
  global: typeof globalThis;
  getVmContext(): object;
  fakeTimers?: Timers | null;
  fakeTimersModern?: Timers | null;
  handleTestEvent?: EventHandler;
}

interface Runtime {
  constructor: new (...args: unknown[]) => Runtime;
  _resolver?: unknown;
  _resolution?: { resolver: unknown };
  requireInternalModule(from: string, to?: string): unknown;
  requireModule(path: string): unknown;
  unstable_shouldLoadAsEsm(path: string): boolean;
  unstable_importModule(path: string): Promise<unknown>;
  restoreAllMocks(): void;
  resetModules(): void;
  enterTestCode?(): void;
}

interface TestResult {
  numFailingTests: number;
  failureMessage?: string | null;
  testExecError?: { message: string; stack?: string };
  testResults: unknown[];
  snapshot: { uncheckedKeys: string[] };
}

type HandOver = [
  globalConfig: object,
  config: ProjectConfig,
  environment: Environment,
  runtime: Runtime,
  path: string,
];

interface Matchers {
  matchers: object;
  customEqualityTesters?: object;
  state: { snapshotState?: object };
}

const NO_COVERAGE = { collectCoverage: false, collectCoverageFrom: [], coverageProvider: 'babel' };

/** Keeps the sandbox and Jest's own modules in it, and gives each run a new registry of all other modules and mocks. */
class JestFramework implements Framework {
  readonly realm: typeof globalThis;
  readonly sharedState: object[];
  readonly leaky: boolean;
  private readonly resetCircus: () => void;
  private readonly matchers: Matchers;
  private readonly files = new Map<string, string>();
  private runtime?: Runtime;
  private recorder?: Recorder;
  private onEvent?: EventHandler;

  constructor(
    private readonly handOver: HandOver,
    private readonly config: ProjectConfig,
    private readonly transformer: Transformer,
    private readonly transformed: ReadonlySet<string>,
    { watch }: Services,
  ) {
    const [, , environment, first] = handOver;
    this.realm = environment.global;
    this.realm.process.env.JEST_WORKER_ID = String(watch.assignment.slot);
    // A DOM, or whatever else a custom environment holds, lives as long as the sandbox.
    this.leaky =
      'document' in this.realm || !/[\\/]jest-environment-node[\\/]/.test(String(config.testEnvironment));
    // Seen from outside, a context may lack the symbols that were set inside it.
    const inside = runInContext('globalThis', environment.getVmContext()) as typeof globalThis;
    this.resetCircus = loadCircus(config.testRunner, inside, (path) => first.requireInternalModule(path));
    this.matchers = Reflect.get(inside, Symbol.for('$$jest-matchers-object')) as Matchers;
    this.sharedState = [this.matchers.matchers, this.matchers.customEqualityTesters ?? []];
    const own = environment.handleTestEvent?.bind(environment);
    environment.handleTestEvent = (event, state) => {
      // Snapshots are compared with what is stored, and never written.
      if (event.name === 'run_start')
        Object.assign(this.matchers.state.snapshotState ?? {}, { save: () => ({}) });
      this.onEvent?.(event, state);
      return own?.(event, state);
    };
  }

  readonly onStrayError = (error: unknown): void => this.recorder?.fail(`Uncaught ${describeError(error)}`);

  async runTests([path = '']: string[], recorder: Recorder): Promise<void> {
    const [globalConfig, , environment] = this.handOver;
    this.recorder = recorder;
    this.onEvent = recordEvents(recorder, this.realm);
    this.resetCircus();
    const runtime = (this.runtime = this.createRuntime(path));
    try {
      for (const file of this.config.setupFiles) {
        const exported = await this.importModule(file);
        if (typeof exported === 'function') await (exported as () => unknown)();
      }
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- The project's config names it.
      const circus = require(this.config.testRunner) as { default?: unknown };
      const run = (circus.default ?? circus) as (...args: HandOver) => Promise<TestResult>;
      const result = await run(globalConfig, this.config, environment, runtime, path);
      const { numFailingTests, testExecError, failureMessage, testResults, snapshot } = result;
      if (numFailingTests > 0 || testExecError)
        recorder.fail(testExecError?.stack ?? failureMessage ?? 'It failed.');
      if (testResults.length === 0) recorder.fail('The file has no tests.');
      // Jest fails a run for this. With tests left out, their snapshots might pass for obsolete.
      const [obsolete] = recorder.request.tests ? [] : snapshot.uncheckedKeys;
      if (obsolete !== undefined) recorder.fail(`The snapshot "${obsolete}" is obsolete.`);
    } catch (error) {
      recorder.fail(describeError(error));
    }
    await settle();
  }

  tidy(): void {
    const [, , environment] = this.handOver;
    environment.fakeTimersModern?.useRealTimers();
    environment.fakeTimers?.useRealTimers();
    this.runtime?.restoreAllMocks();
    // Else Jest 30 would refuse a probe's imports.
    this.runtime?.enterTestCode?.();
  }

  forgetModules(packagesToo: boolean): void {
    // A run gets a new registry anyway. This is for a probe, which imports through the last one's test file.
    if (!packagesToo) this.runtime?.resetModules();
  }

  hasLoaded(path: string): boolean {
    return this.transformed.has(path);
  }

  async importModule(path: string): Promise<Record<string, unknown>> {
    const runtime = (this.runtime ??= this.createRuntime(this.handOver[4]));
    if (!runtime.unstable_shouldLoadAsEsm(path))
      return runtime.requireModule(path) as Record<string, unknown>;
    const module = (await runtime.unstable_importModule(path)) as
      { namespace?: Record<string, unknown> } | undefined;
    return module?.namespace ?? {};
  }

  private createRuntime(path: string): Runtime {
    const [globalConfig, , environment, first] = this.handOver;
    const resolver = first._resolver ?? first._resolution?.resolver;
    const args = [
      this.config,
      environment,
      resolver,
      this.transformer,
      this.files,
      NO_COVERAGE,
      path,
      globalConfig,
    ];
    const runtime = new first.constructor(...args);
    runtime.requireInternalModule = (from, to) => first.requireInternalModule(from, to);
    return runtime;
  }
}

let expected: { role: string; config: ProjectConfig };

export function expectSandbox(role: string, config: ProjectConfig): void {
  expected = { role, config };
}

export default async function serveJest(...handOver: HandOver): Promise<object> {
  const { role, config } = expected;
  let framework: JestFramework | undefined;
  const onStrayError = (error: unknown): void => framework?.onStrayError(error);
  // jest-circus takes its own handlers away between runs.
  for (const event of ['uncaughtException', 'unhandledRejection'])
    process.removeAllListeners(event).on(event, onStrayError);
  await serve(role, async (services) => {
    const { watch } = services;
    const { overlay } = watch.assignment;
    watch.conduct.clear();
    watch.switchboard.loaded.clear();
    watch.inputs.reset();
    // A transformer or an environment has loaded it, once and for all.
    if (Object.keys(overlay).some((path) => path in require.cache)) watch.note('escaped');
    const transformed = new Set<string>();
    const transformer = await createTransformer(config, overlay, (path) => {
      transformed.add(path);
      watch.inputs.notePath(path);
    });
    return (framework = new JestFramework(handOver, config, transformer, transformed, services));
  });
  return { numPassingTests: 0, numFailingTests: 0, numPendingTests: 0, numTodoTests: 0, perfStats: {} };
}
