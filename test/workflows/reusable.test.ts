import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { temporaryFolder } from '../support/repository.js';
import { readOwn } from './parser.js';

const shards = parse(readOwn('.github/workflows/shards.yml'));
const forks = parse(readOwn('.github/workflows/forks.yml'));

/** Runs a step's script with the options that `shell: bash` gets on GitHub. */
function runStep({ run }: { run: string }, env: Record<string, string>) {
  const cwd = temporaryFolder();
  const output = join(cwd, 'output');
  const { status, stdout } = spawnSync('bash', ['--noprofile', '--norc', '-eo', 'pipefail', '-c', run], {
    cwd,
    env: { PATH: process.env.PATH, GITHUB_OUTPUT: output, ...env },
    encoding: 'utf8',
  });
  return { status, stdout, output: existsSync(output) ? readFileSync(output, 'utf8') : '' };
}

describe.each([shards, forks])('$name', ({ on, jobs }) => {
  const steps = Object.values<any>(jobs).flatMap((job) => job.steps);

  test('puts no expression in a script', () => {
    expect(steps.filter(({ run }) => run?.includes('${{'))).toEqual([]);
  });

  test('reads each input that it declares, and no other', () => {
    const read = [...JSON.stringify(jobs).matchAll(/\binputs\.([\w-]+)/g)].map(([, name]) => name);
    expect(new Set(read)).toEqual(new Set(Object.keys(on.workflow_call.inputs)));
  });

  test("runs none of the project's code beside a write token", () => {
    const writers = Object.values<any>(jobs).filter((job) =>
      Object.values(job.permissions).includes('write'),
    );
    expect(writers).toEqual([jobs.publish]);
    expect(jobs.publish.steps.filter((step: any) => step.run || step.with.ref)).toEqual([]);
    expect(jobs.publish.steps.find(({ uses }: any) => uses === '$/.').with.mode).toBe('publish');
  });
});

describe.skipIf(process.platform === 'win32')('the scripts of shards.yml', () => {
  const [list] = shards.jobs.plan.steps;
  const install = shards.jobs.shard.steps.find(({ name }: any) => name === 'Install');

  test.each([
    ['1', 'shards=[1]\n'],
    ['3', 'shards=[1,2,3]\n'],
  ])('list %s shards', (SHARDS, output) =>
    expect(runStep(list, { SHARDS })).toMatchObject({ status: 0, output }),
  );

  test.each(['0', '257', '2.5', '-1', ''])('refuse %j shards', (SHARDS) => {
    expect(runStep(list, { SHARDS })).toEqual({
      status: 2,
      output: '',
      stdout: expect.stringContaining('1 to 256'),
    });
  });

  test('run an install command of several lines, up to the first that fails', () => {
    const INSTALL_COMMAND = 'echo "a  b" && echo c\nfalse\necho d';
    expect(runStep(install, { INSTALL_COMMAND })).toMatchObject({ status: 1, stdout: 'a  b\nc\n' });
  });
});
