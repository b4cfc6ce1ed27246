import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { CLI, mutagate, startNode } from '../support/cli.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { contentsOf, isRunning, run as runAny, scriptProject } from './support.js';

const run: typeof runAny = (project, args = [], env) =>
  runAny(project, ['--runner', 'command', ...args], env);

const BIG = `exports.big = (n) => n > 10;`;
const CHECK_BIG = `require('node:assert').equal(require('./big.js').big(50), true);`;
const BOUNDARY = ['--operators', 'boundary'];
const ARITHMETIC = ['--operators', 'arithmetic'];

describe('the command runner', () => {
  it('gives mutants the environment of the baseline, without tokens', async () => {
    const project = scriptProject('exit 1', {
      'lib/big.js': BIG,
      'test.js': `const assert = require('node:assert');
assert.equal(require('big').big(50), true);
assert.doesNotMatch(JSON.stringify(process.env), /secret-token/);`,
    });
    const command = 'node --disallow-code-generation-from-strings test.js';
    const env = { NODE_PATH: 'lib', GITHUB_TOKEN: 'secret-token', RENAMED: 'Bearer secret-token' };
    const { status, runner } = await run(
      project,
      ['--operators', 'boundary,comparison', '--test-command', command],
      env,
    );
    expect([runner, status('n >= 10'), status('n <= 10')]).toEqual(['command', 'Survived', 'Killed']);
  });

  it('credits no kill to what the last run left behind', async () => {
    const leaving = (statement: string) =>
      scriptProject(
        'node test.js',
        { 'big.js': BIG },
        { '.gitignore': '*.lock', 'test.js': `${CHECK_BIG}\n${statement}` },
      );
    const folder = await run(leaving(`require('node:fs').mkdirSync('made');`), BOUNDARY);
    expect(folder.status('n >= 10')).toBe('Survived');
    const ignored = leaving(`require('node:fs').openSync('db.lock', 'wx');`);
    expect(await mutagate(ignored.root, ['--runner', 'command', ...BOUNDARY])).toMatchObject({
      exitCode: 3,
      stderr: expect.stringContaining('pass only the first time'),
    });
  });

  it('runs in a copy that has the workspace links, the ignored files and git', async () => {
    const project = scriptProject(
      'exit 1',
      { 'packages/calc/index.js': `exports.half = (n) => n / 2;`, 'generated.json': '1' },
      {
        '.gitignore': 'node_modules\ngenerated.json\n',
        'shared/rates.json': '8',
        'packages/app/test.js': `const assert = require('node:assert');
assert.equal(require('@demo/calc').half(require('../../shared/rates.json')), 4);
assert.equal(require('../../generated.json'), 1);
assert.match(String(require('node:child_process').execSync('git ls-files && git log --oneline')), /test.js\\n.* Change/);`,
      },
    );
    project.link('node_modules/@demo/calc', '../../packages/calc');
    const { status } = await run(project, [
      ...ARITHMETIC,
      '--test-command',
      'cd packages/app && node test.js',
    ]);
    expect(status('n * 2')).toBe('Killed');
  });

  it('gives the tests of a linked work tree its own branch and history', async () => {
    const main = scriptProject('git branch --show-current | grep side && git log -1 && node test.js', {});
    const side = new Repository(join(temporaryFolder(), 'side'));
    main.git('worktree', 'add', '-b', 'side', side.root);
    side.write({
      'calc.js': `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;`,
      'test.js': `require('node:assert').equal(require('./calc.js').half(8), 4);`,
    });
    const { status } = await run(side, [...ARITHMETIC, '--runner', 'command']);
    expect([status('n * 2'), status('n - 1')]).toEqual(['Killed', 'Survived']);
  });

  it('builds each mutant, and counts neither a build error nor a linter as a kill', async () => {
    const scripts = {
      pretest: 'npm run lint && npm run build',
      lint: 'exit 1',
      build: 'node scripts/build.js',
      test: 'node test.js',
    };
    const project = scriptProject(
      '',
      { 'src/calc.js': `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;` },
      {
        'package.json': JSON.stringify({ scripts }),
        '.gitignore': 'out.js\n',
        'scripts/build.js': `const fs = require('node:fs');
const text = fs.readFileSync('src/calc.js', 'utf8');
if (text.includes('n - 1')) { console.log('error: no subtraction'); process.exit(1); }
fs.writeFileSync('out.js', text);`,
        'test.js': `require('node:assert').equal(require('./out.js').half(8), 4);`,
      },
    );
    const { status, mutant, score } = await run(project, ARITHMETIC);
    expect([status('n * 2'), score]).toEqual(['Killed', 100]);
    expect(mutant('n - 1')).toMatchObject({ status: 'CompileError', statusReason: 'error: no subtraction' });
    expect(existsSync(join(project.root, 'out.js'))).toBe(false);
  });

  it("does not count the type checker's refusal as a kill", async () => {
    const project = scriptProject('', {
      'greet.ts': `export const greet = (name?: string) => name?.length;`,
    }).install('typescript');
    const check = 'tsc greet.ts --strict --module commonjs --lib es5 --skipLibCheck && node greet.js';
    const { statuses, exitCode } = await run(project, [
      '--operators',
      'optional-chain',
      '--test-command',
      check,
    ]);
    expect({ statuses, exitCode }).toEqual({ statuses: ['CompileError'], exitCode: 3 });
  });

  it('says once that the tests never load a file', async () => {
    const project = scriptProject('node test.js', { 'big.js': BIG, 'lonely.js': BIG, 'test.js': CHECK_BIG });
    const { statuses, notices } = await run(project, BOUNDARY);
    expect({ statuses, notices }).toEqual({
      statuses: ['Survived', 'NoCoverage'],
      notices: ['No test loads `lonely.js`.'],
    });
  });

  it('keeps the bytes of a file with a byte-order mark and CRLF', async () => {
    const project = scriptProject('node test.js', {
      'tag.js': `\uFEFF// größe 🙂\r\nexports.tag = (n) => '🙂'.length + n;\r\n`,
      'test.js': `const text = require('node:fs').readFileSync('tag.js', 'utf8');
require('./tag.js');
require('node:assert').equal(text.replace('- n', '+ n'), "\\uFEFF// größe 🙂\\r\\nexports.tag = (n) => '🙂'.length + n;\\r\\n");`,
    });
    expect((await run(project, ARITHMETIC)).status('length - n')).toBe('Survived');
  });

  it("lets no mutant's writes spoil a later verdict", async () => {
    const project = scriptProject('node test.js', {
      'a.js': `exports.out = (name) => 'copy-of-' + name;`,
      'big.js': `${BIG}\nexports.label = 'big';`,
      'data.json': '1',
      'test.js': `${CHECK_BIG}
require('node:assert').equal(require('./data.json'), 1);
require('node:fs').writeFileSync(require('./a.js').out('data.json'), '2', { flag: 'w' });`,
    });
    const before = contentsOf(project);
    const { statuses } = await run(project, ['--operators', 'string', '--workers', '1']);
    expect(statuses).toEqual(['Survived', 'Survived']);
    expect(contentsOf(project)).toEqual(before);
  });

  it('ends the whole process tree of a mutant that hangs', async () => {
    const pids = join(temporaryFolder(), 'pids');
    const project = scriptProject('node test.js', {
      'pool.js': `exports.closes = () => true;`,
      'test.js': `if (!require('./pool.js').closes()) {
  const options = { stdio: 'inherit', detached: true };
  const { pid } = require('node:child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1e3)'], options);
  require('node:fs').appendFileSync(process.env.PIDS, process.pid + ' ' + pid + ' ');
}`,
    });
    const { statuses } = await run(project, ['--operators', 'boolean'], { PIDS: pids });
    expect(statuses).toEqual(['Timeout']);
    expect(readFileSync(pids, 'utf8').trim().split(' ').map(Number).filter(isRunning)).toEqual([]);
  });

  it('falls back to one worker when runs collide', async () => {
    const project = scriptProject('node test.js', {
      'big.js': `${BIG}\nexports.small = (n) => n < 2;`,
      'test.js': `const fs = require('node:fs'), { LOCK } = process.env;
try { fs.writeFileSync(LOCK, '', { flag: 'wx' }); } catch { fs.writeFileSync(LOCK + '.met', ''); process.exit(1); }
while (!fs.existsSync(LOCK + '.met'));
fs.rmSync(LOCK);
${CHECK_BIG}`,
    });
    const { statuses, notices } = await run(project, BOUNDARY, { LOCK: join(temporaryFolder(), 'lock') });
    expect({ statuses, notices }).toEqual({
      statuses: ['Survived', 'Survived'],
      notices: [expect.stringContaining('one worker')],
    });
  });

  it('credits no kill to tests that fail now and then', async () => {
    const project = scriptProject('node test.js', {
      'big.js': `${BIG}\nexports.small = (n) => n < 2;`,
      'test.js': `const fs = require('node:fs');
fs.appendFileSync(process.env.RUNS, '.');
${CHECK_BIG}
process.exitCode = Number(fs.statSync(process.env.RUNS).size % 3 === 0);
if (process.exitCode) console.log('not ok 2 - waits for the clock');`,
    });
    const { statuses, notices } = await run(project, [...BOUNDARY, '--workers', '1'], {
      RUNS: join(temporaryFolder(), 'runs'),
    });
    expect({ statuses, notices }).toEqual({
      statuses: ['Survived', 'Survived'],
      notices: ['The test `waits for the clock` is flaky.', expect.stringContaining('passed and failed')],
    });
  });

  it.each([
    ['SIGINT', 'command'],
    ['SIGTERM', 'command'],
    ['SIGTERM', 'node'],
  ] as const)('leaves no mutant, process or folder after %s, like `%s`', async (signal, runner) => {
    const [scratch, temporary] = [temporaryFolder(), temporaryFolder()];
    const pid = join(scratch, 'pid');
    const project = scriptProject('node test.js', {
      'big.js': BIG,
      'test.js': `if (require('./big.js').big(10)) { require('node:fs').writeFileSync(process.env.PID, String(process.pid)); setInterval(() => {}, 1e3); }`,
    });
    const before = contentsOf(project);
    const { child, finished } = startNode(CLI, [...BOUNDARY, '--runner', runner], project.root, {
      PID: pid,
      TMPDIR: temporary,
    });
    await vi.waitUntil(() => existsSync(pid) && readFileSync(pid, 'utf8'), { timeout: 60_000 });
    child.kill(signal);

    expect((await finished).exitCode).toBeGreaterThan(128);
    await vi.waitUntil(() => !isRunning(Number(readFileSync(pid, 'utf8'))), { timeout: 10_000 });
    expect(readdirSync(temporary)).toEqual([]);
    expect(contentsOf(project)).toEqual(before);
  });
});

describe('a run in which no mutant gets a verdict', () => {
  it.each([
    ['red tests', 'node -e "process.exit(1)"', /The tests fail before any mutation/],
    ['a command that finds no tests and exits 0', 'node --test', /found no tests/],
    ['no test script', 'echo "Error: no test specified" && exit 1', /No test command was found/],
    ['a tool that is not installed', 'no-such-runner', /Install the project's dependencies/],
  ])('is incomplete with %s', async (_, script, message) => {
    const { exitCode, outcome, reason, stderr } = await run(
      scriptProject(script, { 'big.js': BIG }),
      BOUNDARY,
    );
    expect({ exitCode, outcome }).toEqual({ exitCode: 3, outcome: 'incomplete' });
    expect(reason).toContain('0 of 1 mutant tested');
    expect(stderr).toMatch(message);
  });

  it('is incomplete when the time limit ends during the baseline', async () => {
    const project = scriptProject('node -e "setInterval(() => {}, 1e3)"', { 'big.js': BIG });
    const { exitCode, statuses, notices } = await run(project, [...BOUNDARY, '--time-limit', '1s']);
    expect({ exitCode, statuses }).toEqual({ exitCode: 3, statuses: ['Pending'] });
    expect(notices).toEqual([expect.stringContaining('`time-limit`')]);
  });

  it('is refused when the runner is unknown', async () => {
    const { exitCode, stderr } = await mutagate(scriptProject('', { 'big.js': BIG }).root, [
      '--runner',
      'vitess',
    ]);
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/no runner called `vitess`[^]*`vitest`, .*`command`/);
  });
});
