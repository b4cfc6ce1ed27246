/**
 * The runner that Vitest is given. It runs nothing itself: before Vitest collects the test file,
 * it hands the worker to the agent. It is CommonJS so that a module which Vite serves can `require` it.
 */
class HandOverRunner {
  readonly config: object;
  /** Vitest sets this. */
  moduleRunner: unknown;
  traces: unknown;

  constructor(readonly projectConfig: object) {
    this.config = { ...projectConfig, setupFiles: [], passWithNoTests: true };
  }

  __setTraces(traces: unknown): void {
    this.traces = traces;
  }

  async onBeforeCollect(): Promise<void> {
    const { serveVitest } = await import('./worker.js');
    await serveVitest(this);
  }

  importFile(): void {}
}

module.exports = HandOverRunner;
