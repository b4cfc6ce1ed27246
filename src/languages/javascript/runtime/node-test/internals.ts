// The parts of `node:test` that the adapter relies on. Node publishes no way to run a file's tests twice.
import { createHook } from 'node:async_hooks';
import { beforeEach } from 'node:test';

export interface Test {
  name: string;
  parent: Test | null;
  /** `suite` for a `describe`. */
  reportedType?: string;
  hookType?: string;
  fn: () => unknown;
  skipped: boolean;
  isTodo: boolean;
  passed: boolean;
  error?: { cause?: unknown } | null;
  subtests: Test[];
  hooks: Record<'before' | 'beforeEach' | 'afterEach' | 'after', Test[]>;
  getRunArgs(): unknown;
  run(args?: unknown): Promise<void>;
  postRun(this: Test): void;
}

/** What is optional came with Node 22. */
export interface Root extends Test {
  /** The test file, which names the file of its snapshots. */
  entryFile?: string;
  harness: { isFilteringByOnly?: boolean; snapshotManager?: { cache?: Map<string, unknown> } | null };
}

/** Starts the framework, and returns the test that all others belong to. */
export function rootTest(): Root {
  let root: Root | undefined;
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'Test') root ??= resource as Root;
    },
  }).enable();
  beforeEach(() => undefined);
  hook.disable();
  if (!root?.hooks.beforeEach || !root.subtests)
    throw new Error('This version of `node:test` is not laid out as Mutagate expects.');
  root.hooks.beforeEach.length = 0;
  // `node --test` ignores `only`, but a process that it did not start obeys it.
  root.harness.isFilteringByOnly = false;
  return root;
}

/** Makes the root that of a process which was started for this file. */
export function beginFile(root: Root, file: string): void {
  process.argv[1] = root.entryFile = file;
  // It counts each test's snapshots.
  root.harness.snapshotManager?.cache?.clear();
}
