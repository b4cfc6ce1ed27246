// Takes the place of `node:child_process` under `in-process.config.ts`: a test that starts any program but git is skipped.
import real from 'child_process';
import { promisify } from 'node:util';
import { TestRunner } from 'vitest';

const onlyGit =
  (start: (...args: any[]) => unknown) =>
  (program: string, ...rest: unknown[]) => {
    if (/^git\b/.test(program)) return start(program, ...rest);
    TestRunner.getCurrentTest()?.context.skip();
    // Outside a test, it is a suite that asks for its toolchain.
    return { status: 1 };
  };

export const spawn = onlyGit(real.spawn);
export const spawnSync = onlyGit(real.spawnSync);
export const execSync = onlyGit(real.execSync);
export const execFileSync = onlyGit(real.execFileSync);
export const execFile = Object.assign(onlyGit(real.execFile), {
  [promisify.custom]: onlyGit(promisify(real.execFile)),
});
