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

/** Starts the framework, and returns the test that all others belong to. */
export function rootTest(): Test {
  let root: Test | undefined;
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'Test') root ??= resource as Test;
    },
  }).enable();
  beforeEach(() => undefined);
  hook.disable();
  if (!root?.hooks.beforeEach || !root.subtests)
    throw new Error('This version of `node:test` is not laid out as Mutagate expects.');
  root.hooks.beforeEach.length = 0;
  return root;
}
