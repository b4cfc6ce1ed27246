import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder, vitestProject } from '../support/repository.js';
import { contentsOf, isRunning, run, spec } from './support.js';

describe('a harmful mutant under the vitest runner', () => {
  it('is stopped by the hit counter when it loops, or eats memory outside the heap', async () => {
    const { mutant, status } = await run(
      vitestProject({
        'pages.js': `export function pages(n) { const out = []; for (let i = 0; i < n; i++) out.push(Buffer.alloc(1e6, 1)); return out; }
export function sum(n) { let total = 0; for (let k = 0; k < n; k++) total += 1; return total; }
export const big = (n) => n > 10;`,
        'pages.test.js': spec(
          `import { big, pages, sum } from './pages.js';`,
          `it('counts', () => expect([pages(2).length, sum(3), big(50)]).toEqual([2, 3, true]));`,
        ),
      }),
      ['--operators', 'update,boundary'],
    );
    for (const loop of ['i--', 'k--']) {
      expect(mutant(loop)).toMatchObject({ status: 'Timeout', statusReason: 'It loops without end.' });
    }
    expect(status('n >= 10')).toBe('Survived');
  });

  it('is detected when it throws outside any test, exits or crashes, and leaves no process', async () => {
    const pids = join(temporaryFolder(), 'pids');
    const { status } = await run(
      vitestProject({
        'jobs.js': `export function later(job) { setImmediate(() => { if (job) job.run(); }); }
export function need(ok) { if (!ok) process.exit(0); return 1; }
export function must(fine) { if (!fine) process.kill(process.pid, 'SIGKILL'); return 1; }`,
        'jobs.test.js': spec(
          `import { appendFileSync } from 'node:fs'; import { later, must, need } from './jobs.js';`,
          `appendFileSync(process.env.PIDS, process.pid + ' ' + process.ppid + ' ');`,
          `it('waits', async () => { later(null); await new Promise(setImmediate); });`,
          `it('goes on', () => expect(need(true) + must(true)).toBe(2));`,
        ),
      }),
      ['--operators', 'condition'],
      { PIDS: pids },
    );
    expect(['(true) job.run', '(true) process.exit', '(true) process.kill'].map(status)).toEqual([
      'Killed',
      'Killed',
      'Killed',
    ]);
    expect(readFileSync(pids, 'utf8').trim().split(' ').map(Number).filter(isRunning)).toEqual([]);
  });

  it('times out in a thread, where a loop hides from the hit counter', async () => {
    const { status } = await run(
      vitestProject(
        {
          'spin.js': `export const ready = () => true;`,
          'spin.test.js': spec(
            `import { ready } from './spin.js';`,
            `it('spins', () => { const done = ready(); while (!done); });`,
          ),
        },
        { 'vitest.config.js': `export default { test: { pool: 'threads' } };` },
      ),
      ['--operators', 'boolean'],
    );
    expect(status('=> false')).toBe('Timeout');
  });

  it("can't overwrite a project file, itself or through a child process", async () => {
    const project = vitestProject({
      'scratch/.keep': '',
      'notes.txt': 'mine',
      'out.js': `import { join } from 'node:path';
export const out = (name) => join('scratch', name);
export const log = (name) => 'scratch/' + name;`,
      'out.test.js': spec(
        `import { readFileSync, rmSync, writeFileSync } from 'node:fs'; import { out } from './out.js';`,
        `it('saves', () => { writeFileSync(out('notes.txt'), '{}'); expect(readFileSync(out('notes.txt'), 'utf8')).toBe('{}'); rmSync(out('notes.txt')); });`,
      ),
      'log.test.js': spec(
        `import { execSync } from 'node:child_process'; import { log } from './out.js';`,
        `it('logs', () => { execSync('echo theirs > ' + log('notes.txt')); execSync('rm scratch/notes.txt'); });`,
      ),
    });
    const before = contentsOf(project);
    const { status, notices } = await run(project, ['--operators', 'string', '--workers', '1']);

    expect(contentsOf(project)).toEqual(before);
    expect([status("join('', name)"), status("'' + name")]).toEqual(['Survived', 'Killed']);
    expect(notices).toEqual([expect.stringContaining('`notes.txt` was changed while a mutant was on')]);
    expect(project.read('.mutagate/displaced/notes.txt')).toBe('theirs\n');
  });

  it('never writes a snapshot, even with -u in the test script', async () => {
    const project = vitestProject(
      {
        'sum.js': `export const total = (a, b) => a + b;\nexport const area = (a, b) => a * b;`,
        'sum.test.js': spec(
          `import { area, total } from './sum.js';`,
          `it('stored', () => expect(total(2, 3)).toMatchSnapshot());`,
          `it('not stored', () => { expect(area(2, 3)).toMatchSnapshot(); expect(area(2, 3)).toMatchInlineSnapshot(); });`,
        ),
        '__snapshots__/sum.test.js.snap': '// Vitest Snapshot v1\n\nexports[`stored 1`] = `5`;\n',
      },
      { 'package.json': JSON.stringify({ type: 'module', scripts: { test: 'vitest run -u' } }) },
    );
    const before = contentsOf(project);
    const { status, runner } = await run(project, ['--operators', 'arithmetic']);

    expect([runner, status('a - b'), status('a / b')]).toEqual(['vitest', 'Killed', 'Survived']);
    expect(contentsOf(project)).toEqual(before);
  });
});
