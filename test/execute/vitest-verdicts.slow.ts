import { describe, expect, it } from 'vitest';
import { allMutants } from '../../src/model/report.js';
import { temporaryFolder, vitestProject } from '../support/repository.js';
import { contentsOf, run, spec } from './support.js';

describe('the vitest runner', () => {
  it('agrees with the command runner, mutant for mutant, and writes nothing', async () => {
    const project = vitestProject({
      'fee.ts': `export const DAY = 24 * 60;
export const fee = (total: number) => (total >= 50 ? 0 : total + 5);`,
      'fee.test.ts': spec(
        `import { DAY, fee } from './fee';`,
        `it('is free', () => expect(fee(80)).toBe(0));`,
        `it('costs 5', () => expect([fee(10), DAY]).toEqual([15, 1440]));`,
      ),
    });
    const before = contentsOf(project);
    const only = ['--operators', 'arithmetic,boundary'];
    const fast = await run(project, only);
    const reference = await run(project, [...only, '--runner', 'command']);

    expect([fast.runner, reference.runner]).toEqual(['vitest', 'command']);
    expect(fast.statuses).toEqual(['Killed', 'Survived', 'Killed']);
    expect(reference.statuses).toEqual(fast.statuses);
    expect(fast.notices).toEqual([]);
    expect(contentsOf(project)).toEqual(before);
  });

  it('names the tests that reach and kill a mutant, and runs only related files', async () => {
    const { report, mutant, status } = await run(
      vitestProject({
        'neg.js': `export const neg = (n) => -n;\nexport const unused = (n) => n + 1;`,
        'neg.test.js': spec(
          `import { neg } from './neg.js';`,
          `describe('outer', () => describe('inner', () => {`,
          `  test('takes its time', () => new Promise((done) => setTimeout(done, 80)));`,
          `  test.each([1, 2])('same (a+b) [x]', (n) => expect(neg(n)).toBe(0 - n));`,
          `  test('at ' + Date.now(), () => expect(neg(3)).toBe(-3));`,
          `}));`,
        ),
        'unrelated.test.js': spec('', `it('would fail', () => expect(1).toBe(2));`),
      }),
      ['--operators', 'unary,arithmetic'],
    );
    const { tests } = report.testFiles!['neg.test.js'];
    const killed = mutant('=> n;');
    expect(killed.status).toBe('Killed');
    expect(tests.find(({ id }) => id === killed.killedBy?.[0])?.name).toBe('outer > inner > same (a+b) [x]');
    expect(killed.coveredBy).toHaveLength(2);
    expect(status('n - 1')).toBe('NoCoverage');
  });

  it('kills a mutant in cached code, though the killing test never runs it', async () => {
    const slow = 'await new Promise((done) => setTimeout(done, 60));';
    const { status } = await run(
      vitestProject({
        'rates.js': `let a, b;
export const rate = () => (a ??= 3 + 4);
export const other = () => (b ??= 5 + 6);
export const shared = () => (globalThis.cached ??= 7 + 8);`,
        'rates.test.js': spec(
          `import { rate, other, shared } from './rates.js';`,
          `it('warms up', () => void [rate(), shared()]);`,
          `it('checks', async () => { ${slow} expect([rate(), shared()]).toEqual([7, 15]); });`,
          `it.concurrent('warms up too', async () => { await null; other(); });`,
          `it.concurrent('checks too', async () => { ${slow} expect(other()).toBe(11); });`,
        ),
      }),
      ['--operators', 'arithmetic'],
    );
    expect(['3 - 4', '5 - 6', '7 - 8'].map(status)).toEqual(['Killed', 'Killed', 'Killed']);
  });

  it('lets no state in a dependency save or kill a mutant', async () => {
    const project = vitestProject({
      'node_modules/registry/index.js': `exports.helpers = {};
const taken = new Set();
exports.claim = (name) => { if (taken.has(name)) throw new Error('taken'); taken.add(name); };`,
      'helpers.js': `import { helpers } from 'registry';\nhelpers.shout = String;`,
      'helpers.test.js': spec(
        `import { helpers } from 'registry'; import './helpers.js';`,
        `it('registers', () => expect(helpers.shout).toBeDefined());`,
      ),
      'size.js': `export const big = (n) => n > 10;\nexport const twice = (n) => n * 2;`,
      'size.test.js': spec(
        `import { claim } from 'registry'; import { big, twice } from './size.js';`,
        `it('fails on any second run', () => { claim('x'); expect([big(50), twice(3)]).toEqual([true, 6]); });`,
      ),
    });
    const { report, status } = await run(project, ['--operators', 'statement-removal,boundary,arithmetic']);
    expect(report.files['helpers.js'].mutants.map((mutant) => mutant.status)).toEqual(['Killed']);
    expect([status('n >= 10'), status('n / 2')]).toEqual(['Survived', 'Killed']);
  });

  it('credits no kill to a test that fails only because the tests before it were left out', async () => {
    const { status } = await run(
      vitestProject({
        'size.js': `export const big = (n) => n > 10;`,
        'size.test.js': spec(
          `import { big } from './size.js'; let ready = false;`,
          `it('prepares', async () => { await new Promise((done) => setTimeout(done, 80)); ready = true; });`,
          `it('needs it', () => expect(big(50) && ready).toBe(true));`,
        ),
      }),
      ['--operators', 'boundary'],
    );
    expect(status('n >= 10')).toBe('Survived');
  });

  it('names a flaky test, and credits it with no kill', async () => {
    const { status, notices } = await run(
      vitestProject({
        'size.js': `export const big = (n) => n > 10;`,
        'size.test.js': spec(
          `import { appendFileSync, statSync } from 'node:fs'; import { big } from './size.js';`,
          `it('is steady', () => expect(big(50)).toBe(true));`,
          `it('is moody', () => { appendFileSync(process.env.RUNS, '.'); big(1); expect(statSync(process.env.RUNS).size % 2).toBe(0); });`,
        ),
      }),
      ['--operators', 'boundary'],
      { RUNS: `${temporaryFolder()}/runs` },
    );
    expect(status('n >= 10')).toBe('Survived');
    expect(notices).toEqual([expect.stringMatching(/`is moody` in `size.test.js` is flaky/)]);
  });

  it('falls back to one worker when test files collide', async () => {
    const colliding = spec(
      `import { existsSync, rmSync, writeFileSync } from 'node:fs'; import { big } from './size.js';`,
      `it('holds a lock', async () => {`,
      `  const { LOCK } = process.env;`,
      `  try { writeFileSync(LOCK, '', { flag: 'wx' }); } catch (error) { writeFileSync(LOCK + '.met', ''); throw error; }`,
      `  await vi.waitUntil(() => existsSync(LOCK + '.met'), { timeout: 50_000 }).finally(() => rmSync(LOCK));`,
      `  expect(big(50)).toBe(true);`,
      `}, 60_000);`,
    );
    const { status, notices } = await run(
      vitestProject({
        'size.js': `export const big = (n) => n > 10;`,
        'a.test.js': colliding,
        'b.test.js': colliding,
      }),
      ['--operators', 'boundary'],
      { LOCK: `${temporaryFolder()}/lock` },
    );
    expect(status('n >= 10')).toBe('Survived');
    expect(notices).toEqual([expect.stringContaining('one worker')]);
  });

  it('is not disturbed by fake timers and stubs that a test never restores', async () => {
    const { status } = await run(
      vitestProject({
        'late.js': `export const late = (t) => Date.now() > t;`,
        'late.test.js': spec(
          `import fs from 'node:fs'; import { late } from './late.js';`,
          `it('is late', () => {`,
          `  vi.useFakeTimers({ now: 100, toFake: ['Date', 'setTimeout', 'setImmediate', 'performance', 'hrtime'] });`,
          `  fs.writeFileSync = () => { throw new Error('stubbed'); };`,
          `  expect(late(99)).toBe(true);`,
          `});`,
        ),
      }),
      ['--operators', 'boundary,comparison'],
    );
    expect([status('now() <= t'), status('now() >= t')]).toEqual(['Killed', 'Survived']);
  });

  it('shows the exact edit for mutants that start at one place', async () => {
    const { report, status } = await run(
      vitestProject({
        'ok.js': `export const ok = (a, b) => { if (a != null && a === b) return 1; return 0; };`,
        'ok.test.js': spec(
          `import { ok } from './ok.js';`,
          `it('compares', () => expect([ok(1, 1), ok(1, 2)]).toEqual([1, 0]));`,
        ),
      }),
    );
    expect(status('if (true && a === b)')).toBe('Survived');
    expect(allMutants(report).filter((mutant) => mutant.status !== 'Killed')).toHaveLength(1);
  });
});
