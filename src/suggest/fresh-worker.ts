import type { RunRequest, RunResult, TestSession } from '../model/runner.js';

/** Nothing is started after the deadline, but what has started gets this long to finish. */
export const GRACE_MS = 2_000;

export interface Workers {
  session: TestSession;
  /** In epoch milliseconds. */
  deadline: number;
}

export type Run = (request: Partial<RunRequest>) => Promise<RunResult>;

/** Runs a test file with these texts in place of the real ones. Gives nothing once the time is up. */
export async function inFreshWorker<T>(
  testFile: string,
  texts: readonly [path: string, text: string][],
  { session, deadline }: Workers,
  use: (run: Run) => Promise<T>,
): Promise<T | undefined> {
  if (Date.now() >= deadline) return undefined;
  await session.overlay(new Map(texts));
  const worker = await session.start(testFile);
  try {
    return await use((request) => {
      const timeLimitMs = Math.max(1, deadline + GRACE_MS - Date.now());
      return worker.run({ on: [], bail: true, record: false, timeLimitMs, ...request });
    });
  } finally {
    await worker.close();
  }
}
