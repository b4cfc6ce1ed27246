import { TestRunner } from 'vitest';

/** Skips the test under `in-process.config.ts`. */
export function needsBundle() {
  if (process.env.IN_PROCESS_ONLY) TestRunner.getCurrentTest()?.context.skip();
}
