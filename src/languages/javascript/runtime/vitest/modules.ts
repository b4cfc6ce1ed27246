// Vitest 3 evaluates modules with vite-node, and later versions with Vite's module runner.
import { intercept } from '../intercept.js';

type Exports = Record<string, unknown>;
type LoadExternal = (id: string) => Promise<unknown>;

interface Node {
  promise?: unknown;
  exports?: unknown;
  evaluated?: boolean;
  importers?: Set<string>;
  imports?: Set<string>;
}

interface ModuleRunner {
  import(path: string): Promise<Exports>;
  mocker: { reset(): void };
  evaluatedModules: { idToModuleMap: Map<string, Node> };
  evaluator: { runExternalModule: LoadExternal };
}

interface Executor {
  executeId(path: string): Promise<Exports>;
  mocker: { reset(): void };
  moduleCache: Map<string, Node>;
  importExternalModule: LoadExternal;
}

/** What Vitest sets on a runner. */
export interface Loaders {
  moduleRunner?: ModuleRunner;
  __vitest_executor?: Executor;
}

export interface Modules {
  /** The calls to the host whose answers never change. */
  steadyCalls: string[];
  import(path: string): Promise<Exports>;
  forget(): void;
  onEvaluate(listener: (file: string) => void): void;
  aroundExternal(wrap: (id: string, load: () => Promise<unknown>) => Promise<unknown>): void;
}

export const VITEST_ITSELF =
  /^@?vitest(\/|$)|\/(vitest|vite-node)\/dist\/|\/@vitest\/|vitest-virtual-\w+\/dist/;

function forgetAll(nodes: Map<string, Node>): void {
  for (const [id, node] of nodes) {
    if (!node.promise || VITEST_ITSELF.test(id)) continue;
    Object.assign(node, { promise: undefined, exports: undefined, evaluated: false });
    node.importers?.clear();
    node.imports?.clear();
  }
}

const withModuleRunner = (runner: ModuleRunner): Modules => ({
  steadyCalls: ['resolve', 'fetch', 'resolveSnapshotPath'],
  import: (path) => runner.import(path),
  forget: () => (runner.mocker.reset(), forgetAll(runner.evaluatedModules.idToModuleMap)),
  onEvaluate: (listener) =>
    intercept(runner.evaluator, 'runInlinedModule', ([, , node]) => listener((node as { id: string }).id)),
  aroundExternal(wrap) {
    const load = runner.evaluator.runExternalModule.bind(runner.evaluator);
    runner.evaluator.runExternalModule = (id) => wrap(id, () => load(id));
  },
});

const withViteNode = (executor: Executor): Modules => ({
  steadyCalls: ['resolveId', 'fetch', 'resolveSnapshotPath'],
  import: (path) => executor.executeId(path),
  forget: () => (executor.mocker.reset(), forgetAll(executor.moduleCache)),
  onEvaluate: (listener) =>
    intercept(executor, 'runModule', ([context]) => listener((context as { __filename: string }).__filename)),
  aroundExternal(wrap) {
    const load = executor.importExternalModule.bind(executor);
    executor.importExternalModule = (id) => wrap(id, () => load(id));
  },
});

export const modulesOf = ({ moduleRunner, __vitest_executor }: Loaders): Modules =>
  moduleRunner ? withModuleRunner(moduleRunner) : withViteNode(__vitest_executor as Executor);
