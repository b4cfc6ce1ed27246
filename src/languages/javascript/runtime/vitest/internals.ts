// The parts of Vitest's worker that the adapter relies on, most of which Vitest does not publish types for.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { RunnerTask, RunnerTestFile, vi } from 'vitest';
import { VITEST_FOLDER } from './protocol.js';

export interface WorkerState {
  ctx: { files: { filepath: string }[] };
  config: {
    name?: string;
    snapshotOptions: { updateSnapshot: string; snapshotEnvironment: object };
  };
  environment: { name: string };
  filepath?: string;
  rpc: Record<string, (...args: unknown[]) => unknown>;
}

export interface TestRunner {
  __setTraces?(traces: unknown): void;
  onCollected?(files: RunnerTestFile[]): unknown;
  onBeforeRunSuite(suite: RunnerTask): unknown;
  onBeforeRunTask(test: RunnerTask): unknown;
  onAfterRunTask(test: RunnerTask): unknown;
  onAfterRunFiles(): unknown;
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
  const packages = createRequire(join(folder, 'package.json'));
  const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    dependencies: object;
  };
  // Vitest 5 took the runner's package into itself.
  const { startTests } = await load(
    '@vitest/runner' in dependencies
      ? packages.resolve('@vitest/runner')
      : join(folder, 'dist', 'browser.js'),
  );
  // Before 4.1 the runner had an entry of its own.
  const TestRunner = index.TestRunner ?? (await load(join(folder, 'dist', 'runners.js'))).VitestTestRunner;
  return { vi: index.vi, TestRunner, startTests };
}
