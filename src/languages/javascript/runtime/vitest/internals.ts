// The parts of Vitest's worker that the adapter relies on, most of which Vitest does not publish types for.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunnerTask, RunnerTestFile, vi } from 'vitest';
import { VITEST_FOLDER } from './protocol.js';

interface ModuleNode {
  meta?: object;
  promise?: unknown;
  exports?: unknown;
  evaluated: boolean;
  importers: Set<string>;
}

export interface WorkerState {
  ctx: { files: { filepath: string }[] };
  config: {
    name?: string;
    dangerouslyIgnoreUnhandledErrors?: boolean;
    snapshotOptions: { updateSnapshot: string; snapshotEnvironment: object };
  };
  environment: { name: string };
  evaluatedModules: { idToModuleMap: Map<string, ModuleNode> };
  rpc: Record<string, (...args: unknown[]) => unknown>;
}

export interface ModuleRunner {
  import(path: string): Promise<Record<string, unknown>>;
  mocker: { reset(): void };
  evaluator: { runExternalModule(id: string): Promise<unknown> };
}

export interface TestRunner {
  moduleRunner: ModuleRunner;
  __setTraces?(traces: unknown): void;
  onCollected?(files: RunnerTestFile[]): unknown;
  onBeforeRunSuite(suite: RunnerTask): unknown;
  onBeforeRunTask(test: RunnerTask): unknown;
  onAfterRunTask(test: RunnerTask): unknown;
}

export interface VitestApi {
  vi: typeof vi;
  TestRunner: new (config: object) => TestRunner;
  startTests: (files: object[], runner: TestRunner) => Promise<RunnerTestFile[]>;
}

export const workerState = (): WorkerState => Reflect.get(globalThis, '__vitest_worker__') as WorkerState;

/** The worker has loaded these modules already; importing them by path gives the same instances. */
export async function loadVitestApi(): Promise<VitestApi> {
  const folder = process.env[VITEST_FOLDER] ?? '';
  const load = (path: string): Promise<VitestApi & { VitestTestRunner: VitestApi['TestRunner'] }> =>
    import(pathToFileURL(path).href) as never;
  const index = await load(join(folder, 'dist', 'index.js'));
  const { startTests } = await load(createRequire(join(folder, 'package.json')).resolve('@vitest/runner'));
  // Before 4.1 the runner had an entry of its own.
  const TestRunner = index.TestRunner ?? (await load(join(folder, 'dist', 'runners.js'))).VitestTestRunner;
  return { vi: index.vi, TestRunner, startTests };
}
