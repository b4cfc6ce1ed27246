import { join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import { enforce, startTestProcess } from '../../../system/test-process.js';
import type { GoPackage } from '../project/packages.js';

const MOST_MEMORY = 2 ** 30;

export interface Binary {
  path: string;
  copy: Copy;
  tested: GoPackage;
}

/** Runs a test binary where `go test` would. The exit code is null if it passed a limit. */
export async function runBinary(
  { path, copy, tested }: Binary,
  args: string[],
  variables: Record<string, string>,
  timeMs: number,
): Promise<{ exitCode: number | null; output: string }> {
  const cwd = join(copy.project.root, tested.folder);
  const child = startTestProcess(path, { args, cwd, env: copy.environment({ PWD: cwd, ...variables }) });
  const release = enforce(child.pid, { timeMs: Math.max(1, timeMs), memoryBytes: MOST_MEMORY }, () =>
    child.kill(),
  );
  return { exitCode: await child.exitCode.finally(release), output: child.output() };
}

export const onlyTests = (names: readonly string[]): string => `-test.run=^(?:${names.join('|')})$`;
