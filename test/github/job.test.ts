import { join, resolve } from 'node:path';
import { context } from '@actions/github';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { Payload } from '../../src/github/event.js';
import { Job, type Publishing } from '../../src/github/job.js';
import { withPlainLog } from '../../src/github/log.js';
import type { Result } from '../../src/github/result.js';
import { FILE, numberedSource, onLine, reportOf, survivors, type Planted } from './reports.js';

async function printedBy<Value>(work: () => Promise<Value>) {
  let printed = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text)));
  const value = await work().finally(() => write.mockRestore());
  return { value, lines: printed.split(/\r?\n/).filter(Boolean) };
}

/** A job with no API to call, and no files for its outputs and summary. */
async function jobOn(eventName: string, payload: Payload = {}) {
  const before = { ...context };
  onTestFinished(() => {
    Object.assign(context, before);
    vi.unstubAllEnvs();
  });
  Object.assign(context, { eventName, payload, sha: 's', serverUrl: 'SERVER' });
  for (const name of ['GITHUB_API_URL', 'GITHUB_OUTPUT', 'GITHUB_STEP_SUMMARY']) vi.stubEnv(name, '');
  vi.stubEnv('GITHUB_WORKSPACE', resolve('/workspace'));
  vi.stubEnv('INPUT_WORKING-DIRECTORY', 'shop');
  vi.stubEnv('INPUT_GITHUB-TOKEN', 'token');
  const job = new Job();
  await job.identify();
  return job;
}

const repository = { id: 1, default_branch: 'main' };
const pull_request = { number: 7, head: { sha: 'h', repo: { id: 2 } }, base: { sha: 'b', ref: 'main' } };

it.each([
  ['pull_request', { pull_request }, 'h', undefined, false],
  ['pull_request_target', { pull_request }, 'h', 's', false],
  ['workflow_run', { workflow_run: { head_sha: 'r' } }, 'r', 's', false],
  ['schedule', {}, undefined, undefined, true],
  ['workflow_dispatch', {}, undefined, undefined, true],
])(
  'knows which commits to test and to trust on %s',
  async (name, payload, head, trustedCommit, isUnprompted) => {
    const job = await jobOn(name, { repository, ...payload });
    expect([job.head, job.trustedCommit, job.isUnprompted, job.defaultBranch]).toEqual([
      head,
      trustedCommit,
      isUnprompted,
      'main',
    ]);
    const admission = expect(() => job.admitCode());
    if (trustedCommit) admission.toThrow("a fork's code");
    else admission.not.toThrow();
  },
);

it('hands on its inputs, and its token for git', async () => {
  const job = await jobOn('pull_request', { pull_request });
  expect(job.workingDirectory).toBe(resolve('/workspace/shop'));
  expect(job.inputs(['working-directory'])).toEqual({ 'working-directory': 'shop' });
  expect(job.refs).toMatchObject({ headSha: 'h', credentials: { serverUrl: 'SERVER', token: 'token' } });
  expect((await jobOn('schedule')).refs).toBeUndefined();
});

describe('the end of the step', () => {
  const resultOf = (planted: Planted[], details = {}): Result => ({
    report: reportOf({ [FILE]: numberedSource(12) }, planted, details),
    reportPath: join('out', 'report.json'),
  });
  const problem = { cause: 'It broke.', remedy: 'Mend it.' };
  const shard = { index: 1, count: 2 };

  async function finish(result: Result, settings: Partial<Publishing> = {}) {
    const job = await jobOn('schedule');
    const all = {
      checkName: 'Gate',
      maxComments: 10,
      failStep: true,
      mode: 'full',
      ...settings,
    } as Publishing;
    const { value, lines } = await printedBy(() => job.finish(result, all));
    return {
      exitCode: value,
      commands: (name: string) => lines.filter((line) => line.startsWith(`::${name}`)),
    };
  }

  it('sets the outputs, and annotates the log if it cannot post', async () => {
    const { commands } = await finish(
      resultOf([...survivors(11), onLine(12, { status: 'Killed' })], { score: 8 }),
    );
    expect(commands('set-output').map((line) => line.split('=')[1])).toEqual([
      'outcome::fail',
      'score::8',
      'killed::1',
      'survived::11',
      `report::${join('out', 'report.json')}`,
      'out::out',
    ]);
    expect(commands('warning')).toHaveLength(10);
    expect(commands('warning')[1]).toMatch(/title=.*file=src\/a.js,line=2::Test m2\./);
    expect(commands('notice')).toEqual([
      expect.stringMatching(/the job summary or to GitHub.*`github-token` input is empty/),
    ]);
  });

  it.each<[string, Result, Partial<Publishing>, number, boolean, string?]>([
    ['a pass', resultOf([onLine(1, { status: 'Killed' })]), {}, 0, true],
    ['a failed gate', resultOf(survivors(1), { reason: 'Too low.' }), {}, 1, true, 'Too low.'],
    ['a failed gate that may not fail it', resultOf(survivors(1)), { failStep: false }, 0, true],
    ['a problem', { problem, exitCode: 2 }, { failStep: false }, 2, true, 'It broke.%0ATo fix: Mend it.'],
    ['the test mode', resultOf(survivors(1)), { mode: 'test' }, 0, false],
    ['a problem in the test mode', { problem, exitCode: 2 }, { mode: 'test' }, 2, false, 'It broke.'],
    ['a shard', resultOf(survivors(1), { shard }), {}, 0, false],
    ['a shard with a problem', resultOf([], { shard, problem }), {}, 3, true, 'It broke.'],
  ])('after %s', async (_, result, settings, expected, triesToPost, error) => {
    const { exitCode, commands } = await finish(result, settings);
    expect([exitCode, commands('notice')[0].includes('to GitHub')]).toEqual([expected, triesToPost]);
    expect(commands('error')).toEqual(error ? [expect.stringContaining(error)] : []);
  });
});

it("stops the runner's commands while tests print, and prints nothing once they count again", async () => {
  const { lines } = await printedBy(async () => {
    const print = await withPlainLog(async (print) => {
      print('::error::a');
      print('b\n');
      return print;
    });
    print('late');
  });
  const [, token] = /^::stop-commands::(.{36})$/.exec(lines[0])!;
  expect(lines.slice(1)).toEqual(['::error::a', 'b', `::${token}::`]);
});
