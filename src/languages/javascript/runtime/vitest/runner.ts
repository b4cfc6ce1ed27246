import type { Loaders } from './modules.js';
import type * as Worker from './worker.js';

/** The host appends this when it serves the module. */
declare const WORKER_URL: string;

/**
 * The runner that Vitest is given. It runs nothing itself: before Vitest collects the test file, it hands the
 * worker to the agent. Vite serves this module from the project's root, so it can import nothing.
 */
export default class HandOverRunner {
  readonly config: object;
  /** Vitest sets one of these. */
  declare moduleRunner: Loaders['moduleRunner'];
  declare __vitest_executor: Loaders['__vitest_executor'];
  traces: unknown;

  constructor(readonly projectConfig: object) {
    this.config = { ...projectConfig, setupFiles: [], passWithNoTests: true };
  }

  __setTraces(traces: unknown): void {
    this.traces = traces;
  }

  async onBeforeCollect(): Promise<void> {
    // Loaded as a dependency, so that none of the project's plugins transforms the agent.
    const worker = (await (this.moduleRunner?.evaluator.runExternalModule(WORKER_URL) ??
      this.__vitest_executor?.importExternalModule(WORKER_URL))) as typeof Worker;
    await worker.serveVitest(this);
  }

  importFile(): void {}
}
