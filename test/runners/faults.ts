import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, isRunning, run } from '../execute/support.js';
import { temporaryFolder } from '../support/repository.js';
import { projectFor, type SetUp } from './set-ups.js';

/** The ways in which a warm runner can come to a false verdict, or be brought down. */
export function withstandsFaults(setUp: SetUp) {
  it('stops mutants that loop or eat memory, and lets one finish that only does more work', async () => {
    const { status } = await run(
      projectFor(setUp, {
        'pages.js': `export function pages(n) { const out = []; for (let i = 0; i < n; i++) out.push(Buffer.alloc(1e6, 1)); return out; }
export function sum(n) { let total = 0; for (let k = 0; k < n; k++) total += 1; return total; }
const known = new Map();
export function fib(n) { if (known.has(n)) return known.get(n); const value = n < 2 ? n : fib(n - 1) + fib(n - 2); known.set(n, value); return value; }`,
        'pages.test.js': `import { fib, pages, sum } from './pages.js';
it('counts', () => assert.equal([pages(2).length, sum(3), fib(22)].join(), '2,3,17711'));`,
      }),
      ['--operators', 'update,condition'],
    );
    expect(['i--', 'k--', 'if (false) return known'].map(status)).toEqual(['Timeout', 'Timeout', 'Survived']);
  });

  it('detects an error outside any test and an early exit, and leaves no process', async () => {
    const pids = join(temporaryFolder(), 'pids');
    const { status } = await run(
      projectFor(setUp, {
        'jobs.js': `export function later(job) { setImmediate(() => { if (job) job.run(); }); }
export function need(ok) { if (!ok) process.exit(0); return 1; }`,
        'jobs.test.js': `import { appendFileSync } from 'node:fs'; import { later, need } from './jobs.js';
appendFileSync(process.env.PIDS, process.pid + ' ');
it('waits', async () => { later(null); await new Promise((done) => setImmediate(done)); });
it('goes on', () => assert.equal(need(true), 1));`,
      }),
      ['--operators', 'condition'],
      { PIDS: pids },
    );
    expect(['(true) job.run', '(true) process.exit'].map(status)).toEqual(['Killed', 'Killed']);
    expect(readFileSync(pids, 'utf8').trim().split(' ').map(Number).filter(isRunning)).toEqual([]);
  });

  it('is not disturbed by fake timers and stubs that a test never restores', async () => {
    const { status } = await run(
      projectFor(setUp, {
        'late.js': `export const late = (t) => Date.now() > t;`,
        'late.test.js': `import fs from 'node:fs'; import sinon from 'sinon'; import { late } from './late.js';
it('is late', () => {
  sinon.useFakeTimers({ now: 100, toFake: ['Date', 'setTimeout', 'setImmediate', 'hrtime'] });
  sinon.stub(fs, 'appendFileSync');
  assert.equal(late(99), true);
});`,
      }),
      ['--operators', 'boundary,comparison'],
    );
    expect([status('now() <= t'), status('now() >= t')]).toEqual(['Killed', 'Survived']);
  });

  it('lets no state in a dependency, or from an earlier test, save or kill a mutant', async () => {
    const pause = 'await new Promise((done) => setTimeout(done, 40));';
    const { report, status } = await run(
      projectFor(setUp, {
        'node_modules/registry/package.json': '{}',
        'node_modules/registry/index.js': `exports.helpers = {};
const taken = new Set();
exports.claim = (name) => { if (taken.has(name)) throw new Error('taken'); taken.add(name); };`,
        'helpers.js': `import { helpers } from 'registry';\nhelpers.shout = String;\nexport const loaded = true;`,
        'helpers.test.js': `import { helpers } from 'registry'; import { loaded } from './helpers.js';
it('registers', () => assert.ok(loaded && helpers.shout));`,
        'size.js': `export const big = (n) => n > 10;\nexport const twice = (n) => n * 2;`,
        'size.test.js': `import { claim } from 'registry'; import { big, twice } from './size.js';
it('fails on any second run', () => { claim('x'); assert.equal([big(50), twice(3)].join(), 'true,6'); });`,
        'lazy.js': `let table;
export function init() { table = { a: 1 }; }
export function look(key) { if (!table) init(); return table[key]; }`,
        'lazy.test.js': `import { init, look } from './lazy.js';
it('starts', async () => { init(); ${pause} });
it('looks', () => assert.equal(look('a'), 1));`,
      }),
      ['--operators', 'statement-removal,boundary,arithmetic,condition'],
    );
    expect(report.files['helpers.js'].mutants.map((mutant) => mutant.status)).toEqual(['Killed']);
    expect(['n >= 10', 'n / 2', 'if (false) init()'].map(status)).toEqual(['Survived', 'Killed', 'Survived']);
  });

  it('sees a getter that a condition calls, though the condition never changes', async () => {
    const { status } = await run(
      projectFor(setUp, {
        'queue.js': `export const peek = (queue) => (queue.ready ? 1 : 0);`,
        'queue.test.js': `import { peek } from './queue.js';
it('asks', () => { let asked = 0; peek({ get ready() { return ++asked; } }); assert.equal(asked, 1); });`,
      }),
      ['--operators', 'condition'],
    );
    expect(status('(true ?')).toBe('Killed');
  });

  it("keeps the project's environment, reads sources as text unchanged, and leaves no write behind", async () => {
    const project = projectFor(setUp, {
      'notes.txt': 'mine',
      'scratch/notes.txt': 'kept',
      'out.js': `export const out = (name) => 'scratch/' + name;\nexport const big = (n) => n > 10;`,
      'out.test.js': `import fs from 'node:fs'; import { big, out } from './out.js';
it('saves', () => { fs.writeFileSync(out('notes.txt'), '{}'); fs.mkdirSync('scratch/new/deep', { recursive: true }); assert.equal(fs.readFileSync('notes.txt', 'utf8'), 'mine'); });
it('reads', () => assert.ok(big(Number(process.env.SIZE)) && fs.readFileSync('out.js', 'utf8').includes('(n) => n >')));`,
    });
    const before = contentsOf(project);
    const { status } = await run(project, ['--operators', 'string,boundary'], { SIZE: '50' });
    expect([status("'' + name"), status('n >= 10')]).toEqual(['Killed', 'Survived']);
    expect(contentsOf(project)).toEqual(before);
  });

  it('is incomplete with red tests', async () => {
    const { exitCode, problem } = await run(
      projectFor(setUp, {
        'half.js': `export const half = (n) => n / 2;`,
        'half.test.js': `import { half } from './half.js';\nit('is wrong', () => assert.equal(half(8), 5));`,
      }),
      ['--operators', 'arithmetic'],
    );
    expect([exitCode, problem?.cause]).toEqual([
      3,
      expect.stringContaining('The tests fail before any mutation'),
    ]);
  });
}
