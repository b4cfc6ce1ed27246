import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { reportFailure } from '../../src/cli/failure.js';
import { runProgram } from '../../src/cli/program.js';
import type { Report } from '../../src/model/report.js';

/** What the work writes to this process's two streams, with its result. Lines are not wrapped or coloured. */
export async function captured<Result>(work: () => Promise<Result>) {
  const texts = { stdout: '', stderr: '' };
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text: any, done?: any) => {
      texts[name] += text;
      done?.();
      return true;
    }),
  );
  vi.stubEnv('NO_COLOR', '1');
  vi.stubEnv('TERM', 'dumb');
  try {
    const result = await work();
    return { result, ...texts };
  } finally {
    for (const spy of spies) spy.mockRestore();
    vi.unstubAllEnvs();
  }
}

/** Runs the command line from the source, in this process. */
export async function mutagateHere(cwd: string, ...args: string[]) {
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const { result, ...texts } = await captured(() => runProgram(args).catch(reportFailure));
    const report = (out = '.mutagate'): Report =>
      JSON.parse(readFileSync(join(cwd, out, 'report.json'), 'utf8'));
    return { exitCode: result, ...texts, report };
  } finally {
    process.chdir(before);
  }
}
