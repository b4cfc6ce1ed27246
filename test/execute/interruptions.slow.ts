import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { CLI, mutagate, startNode, userEnvironment } from '../support/cli.js';
import { temporaryFolder } from '../support/repository.js';
import { contentsOf, isRunning, run, scriptProject } from './support.js';

const BIG = 'exports.big = (n) => n > 10;';
const BOUNDARY = ['--operators', 'boundary'];
const PATIENT = { timeout: 60_000 };

/** With the mutant on, it does this, names its process and never ends. */
const stuckAfter = (harm: string) => `const fs = require('node:fs');
require('node:test').test('big', () => {
  require('node:child_process').execSync('true');
  fs.writeFileSync('written.txt', 'by the tests');
  if (!require('./big.js').big(10)) return;
  ${harm};
  fs.writeFileSync(process.env.PID, String(process.pid));
  for (;;);
});`;

async function startStuck(args: string[], harm = '') {
  const [pid, temporary] = [join(temporaryFolder(), 'pid'), temporaryFolder()];
  const files = {
    'big.js': BIG,
    'big.test.js': stuckAfter(harm),
    'notes.txt': 'mine',
    'written.txt': 'mine too',
  };
  const project = scriptProject('node --test', files);
  const before = contentsOf(project);
  const started = startNode(CLI, [...BOUNDARY, ...args], project.root, { PID: pid, TMPDIR: temporary });
  const stuck = Number(await vi.waitUntil(() => existsSync(pid) && readFileSync(pid, 'utf8'), PATIENT));
  return { ...started, project, before, temporary, stuck };
}

describe.skipIf(process.platform === 'win32')('after SIGKILL', () => {
  it.each(['node-test', 'command'])(
    'under %s, the files are put back, and no process or folder is left',
    async (runner) => {
      const harm = `require('node:child_process').execSync('echo theirs > notes.txt')`;
      const { child, project, before, temporary, stuck } = await startStuck(['--runner', runner], harm);
      expect(project.read('notes.txt')).toBe(runner === 'command' ? 'mine' : 'theirs\n');
      child.kill('SIGKILL');
      await vi.waitUntil(() => !isRunning(stuck) && readdirSync(temporary).length === 0, PATIENT);
      expect(contentsOf(project)).toEqual(before);
    },
  );

  it("the next run removes the folders of a dead run, and not those of a live one or another machine's", async () => {
    const { child, temporary } = await startStuck(['--runner', 'command']);
    const live = readdirSync(temporary);
    const dead = live[0].replace(`-${child.pid}-`, `-${spawnSync('true').pid}-`);
    const foreign = dead.replace(/^mutagate-\w+/, 'mutagate-other');
    for (const name of [dead, foreign]) mkdirSync(join(temporary, name));
    await run(scriptProject('node big.js', { 'big.js': BIG }), BOUNDARY, { TMPDIR: temporary });
    expect(readdirSync(temporary).sort()).toEqual([...live, foreign].sort());
  });
});

it.runIf(process.platform === 'linux')(
  'contains a mutant that leaves a daemon, and floods its output',
  async () => {
    const pids = join(temporaryFolder(), 'pids');
    const project = scriptProject('node test.js', {
      'big.js': BIG,
      'test.js': `if (require('./big.js').big(10)) {
  require('node:child_process').execSync('setsid sleep 300 >/dev/null 2>&1 & echo $! >> "$PIDS"; yes | head -c 600000000', { stdio: 'inherit' });
  process.exitCode = 1;
}`,
    });
    const env = { PIDS: pids, NODE_OPTIONS: '--max-old-space-size=200' };
    const { statuses } = await run(project, [...BOUNDARY, '--runner', 'command'], env);
    expect(statuses).toEqual([expect.stringMatching(/Killed|Timeout/)]);
    await vi.waitUntil(
      () => !readFileSync(pids, 'utf8').trim().split('\n').map(Number).some(isRunning),
      PATIENT,
    );
  },
);

it('gives two runs at once in one checkout the verdicts of one alone, and a whole report and cache', async () => {
  const project = scriptProject('node --test', {
    'big.js': `${BIG}\nexports.small = (n) => n < 2;`,
    'big.test.js': `const { big, small } = require('./big.js');
require('node:test').test('sizes', () => require('node:assert').deepEqual([big(10), small(0)], [false, true]));`,
  });
  const before = contentsOf(project);
  const both = await Promise.all([0, 1].map(() => mutagate(project.root, [...BOUNDARY, '--no-suggest'])));
  expect(both.map(({ exitCode, stdout }) => [exitCode, stdout.includes('50%')])).toEqual(
    Array(2).fill([1, true]),
  );
  expect(both[0].report().mutagate.score).toBe(50);
  expect(await run(project, [...BOUNDARY, '--cache'])).toMatchObject({
    statuses: ['Killed', 'Survived'],
    notices: [],
  });
  expect(contentsOf(project)).toEqual(before);
});

describe.skipIf(process.platform === 'win32')('where no file can grow, as on a full disk', () => {
  const cramped = (cwd: string, args: string) =>
    spawnSync(`ulimit -f 1; "${process.execPath}" "${CLI}" ${args}`, {
      cwd,
      shell: true,
      encoding: 'utf8',
      env: userEnvironment(),
    });
  const project = () =>
    scriptProject('node --test', {
      'big.js': BIG,
      'big.test.js': `const { test } = require('node:test');\nconst assert = require('node:assert');\nconst { big } = require('./big.js');\n// ${'-'.repeat(2000)}\ntest('big', () => {\n  assert.equal(big(50), true);\n});\n`,
    });

  it('a run has no verdict, and `apply` leaves the test file whole', async () => {
    const repository = project();
    const before = contentsOf(repository);
    expect(cramped(repository.root, '--runner command')).toMatchObject({
      status: expect.toBeOneOf([2, 3]),
      stderr: expect.stringContaining('disk space'),
    });
    expect((await mutagate(repository.root, BOUNDARY)).report().mutagate.findings[0].tests).toHaveLength(1);
    expect(cramped(repository.root, 'apply')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('disk space'),
    });
    expect(contentsOf(repository)).toEqual(before);
  });
});

/** Runs a line in a mount namespace of its own, where `folder` is a disk of 8 MB and the temporary folder. */
const onSmallDisk = (folder: string, line: string, cwd?: string) =>
  spawnSync('unshare', ['-rm', 'sh', '-c', `mount -t tmpfs -o size=8m small "$TMPDIR" && ${line}`], {
    cwd,
    encoding: 'utf8',
    env: { ...userEnvironment(), TMPDIR: folder },
  });

it.for(['node-test', 'command'])('a disk that fills up under %s kills no mutant', (runner, { skip }) => {
  const disk = temporaryFolder();
  skip(onSmallDisk(disk, 'true').status !== 0, 'It needs mount namespaces.');
  const project = scriptProject('node --test', {
    'big.js': BIG,
    'big.test.js': `require('node:test').test('big', () => {
  if (require('./big.js').big(10)) require('node:fs').writeFileSync(process.env.TMPDIR + '/log', Buffer.alloc(9e6));
});`,
  });
  const line = `"${process.execPath}" "${CLI}" ${BOUNDARY.join(' ')} --runner ${runner} --no-suggest`;
  const { status, stdout, stderr } = onSmallDisk(disk, line, project.root);
  expect([status, stdout + stderr]).toEqual([3, expect.stringContaining('The disk is full')]);
});
