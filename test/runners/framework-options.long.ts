import { describe, expect, it } from 'vitest';
import { contentsOf, run, spec } from '../execute/support.js';
import { type Files, projectOn, type Toolchain } from '../support/repository.js';

/** The verdicts of a run in which the runner needed no help from `command`, and wrote nothing. */
async function warmVerdicts(project: ReturnType<typeof projectOn>, runner: string) {
  const before = contentsOf(project);
  const result = await run(project, ['--operators', 'arithmetic']);
  expect({ runner: result.runner, notices: result.notices }).toEqual({ runner, notices: [] });
  expect(result.stderr).not.toContain('Running the tests with no mutant');
  expect(contentsOf(project)).toEqual(before);
  return result.statuses;
}

describe.each<[string, Toolchain]>([
  ['Vitest 3', 'previous'],
  ['Vitest 4', 'current'],
  ['Vitest 5', 'next'],
])('%s', (_, toolchain) => {
  const CALC = `export const half = (n) => n / 2;\nexport const next = (n) => n + 1;`;
  const calcSpec = (...lines: string[]) => spec(`import { half, next } from './calc.js';`, ...lines);
  const project = (script: string, config: string, files: Files, calc = CALC) =>
    projectOn(
      toolchain,
      { type: 'module', scripts: { test: script } },
      { 'calc.js': calc },
      { 'vitest.config.js': `export default { test: { ${config} } };`, ...files },
    );
  const verdicts = (...args: Parameters<typeof project>) => warmVerdicts(project(...args), 'vitest');

  it('serves annotations, and writes no report and no cache of modules', async () => {
    const script = 'vitest run --reporter=verbose --reporter=json --outputFile=out.json';
    const config = `reporters: ['junit'], fsModuleCache: true, fsModuleCachePath: 'cache', projects: [{ extends: true, test: { name: 'a' } }]`;
    const test = calcSpec(
      `it('halves', async ({ annotate }) => { await annotate('note'); next(1); expect(half(8)).toBe(4); });`,
    );
    expect(await verdicts(script, config, { 'a.test.js': test })).toEqual(['Killed', 'Survived']);
  });

  it('keeps a value that is spelt like a command, and hands over a script with its own --bail', async () => {
    const files = {
      'unit.test.js': calcSpec(
        `import { execFileSync } from 'node:child_process';`,
        `it('halves', () => expect([import.meta.env.MODE, half(8)]).toEqual(['dev', 4]));`,
        `it('counts', () => expect(String(execFileSync(process.execPath, ['cli.js']))).toBe('2'));`,
      ),
      'cli.js': `import { next } from './calc.js'; process.stdout.write(String(next(1)));`,
      'other.test.js': calcSpec(`it('is not chosen', () => expect(half(8)).toBe(0));`),
    };
    const result = await run(project('vitest run --mode dev --bail 1 unit', '', files), [
      '--operators',
      'arithmetic',
    ]);
    expect(result).toMatchObject({ runner: 'vitest', notices: [], statuses: ['Killed', 'Killed'] });
  });

  it('counts what a test reaches before it skips itself', async () => {
    const test = spec(
      `import { big } from './calc.js';`,
      `it('is for later', ({ skip }) => { if (!big(5)) skip(); expect.fail(); });`,
      `it('is next', () => {});`,
    );
    const skipping = project('vitest run', '', { 'a.test.js': test }, `export const big = (n) => n > 5;`);
    expect((await run(skipping, ['--operators', 'boundary'])).statuses).toEqual(['Killed']);
  });

  const REJECTS = calcSpec(
    `const check = async (value, wanted, message) => { if (value !== wanted) Promise.reject(new Error(message)); await new Promise(setImmediate); };`,
    `it('halves', () => check(half(8), 4, 'grave'));`,
    `it('counts', () => check(next(1), 2, 'harmless'));`,
  );

  it('lets an unhandled error pass if the config says so', async () => {
    expect(
      await verdicts('vitest run', 'dangerouslyIgnoreUnhandledErrors: true', { 'a.test.js': REJECTS }),
    ).toEqual(['Survived', 'Survived']);
  });

  it("asks the config's onUnhandledError, where Vitest has that", async () => {
    const config = `onUnhandledError: ({ message }) => message !== 'harmless'`;
    expect(await verdicts('vitest run', config, { 'a.test.js': REJECTS })).toEqual([
      'Killed',
      toolchain === 'previous' ? 'Killed' : 'Survived',
    ]);
  });

  it('runs a test that reaches the source through a mock, and one inside the source', async () => {
    const files = {
      'api.js': `export const get = () => 0;`,
      '__mocks__/api.js': `import { half } from '../calc.js'; export const get = () => half(8);`,
      'a.test.js': spec(
        `import { get } from './api.js'; vi.mock('./api.js');`,
        `it('gets', () => expect(get()).toBe(4));`,
      ),
    };
    const calc = `${CALC}\nif (import.meta.vitest) import.meta.vitest.it('counts', ({ expect }) => expect(next(1)).toBe(2));`;
    expect(await verdicts('vitest run', `includeSource: ['calc.js']`, files, calc)).toEqual([
      'Killed',
      'Killed',
    ]);
  });

  it("gives no file another's tags", async () => {
    const hasTags = toolchain !== 'previous';
    const files = {
      // In two parts, or Vitest would take the tag for this file's own.
      'a.test.js': `// @module-${'tag'} slow\n${calcSpec(`it('is slow', () => void half(8));`)}`,
      'b.test.js': calcSpec(`it('halves', () => expect(half(8)).toBe(4));`),
    };
    const tagged = project(
      `vitest run --maxWorkers 1 ${hasTags ? `--tagsFilter '!slow'` : ''}`,
      `tags: [{ name: 'slow' }]`,
      files,
    );
    expect(await warmVerdicts(tagged, 'vitest')).toEqual(['Killed', 'NoCoverage']);
  });

  it("gives no file another's equality testers", async () => {
    const lenient = {
      'a.test.js': calcSpec(`expect.addEqualityTesters([() => true]); it('loads', () => {});`),
      'b.test.js': calcSpec(`it('halves', () => expect([half(8)]).toEqual([4]));`),
    };
    expect(await verdicts('vitest run --maxWorkers 1', '', lenient)).toEqual(['Killed', 'NoCoverage']);
  });
});

describe.each<[string, Toolchain]>([
  ['Jest 29', 'previous'],
  ['Jest 30', 'current'],
])('%s', (_, toolchain) => {
  const CALC = `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;`;
  const IMPORT = `const { half, next } = require('./src/calc.js');`;
  const project = (script: string, jest: object, files: Files) =>
    projectOn(toolchain, { scripts: { test: script }, jest }, { 'src/calc.js': CALC }, files);
  const verdicts = (...args: Parameters<typeof project>) => warmVerdicts(project(...args), 'jest');

  it('judges a test that is retried by its last try', async () => {
    const test = `${IMPORT} jest.retryTimes(1); let tries = 0, ready = false;
it('halves', () => { if (++tries === 1) throw new Error('not yet'); expect(half(8)).toBe(4); });
it('counts', () => { const was = ready; ready = true; if (!was) expect(next(1)).toBe(2); });`;
    expect(await verdicts('jest', {}, { 'a.test.js': test })).toEqual(['Killed', 'Survived']);
  });

  it('fails on a snapshot that is no longer compared, as Jest does', async () => {
    const files = {
      'a.test.js': `${IMPORT}\nit('lists', () => { half(8); for (let n = next(1); n > 0; n--) expect(n).toMatchSnapshot(); });`,
      '__snapshots__/a.test.js.snap': `// Jest Snapshot v1, ${toolchain === 'previous' ? 'https://goo.gl/fbAQLP' : 'https://jestjs.io/docs/snapshot-testing'}\n\nexports[\`lists 1\`] = \`2\`;\n\nexports[\`lists 2\`] = \`1\`;\n`,
    };
    const plain = await run(project('jest', {}, files), ['--operators', 'arithmetic', '--runner', 'command']);
    expect(plain.statuses).toEqual(['Survived', 'Killed']);
    expect(await verdicts('jest', {}, files)).toEqual(plain.statuses);
  });

  it('follows an alias to a source outside its roots', async () => {
    const config = { roots: ['<rootDir>/tests'], moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1' } };
    const files = {
      'tests/a.test.js': `it('counts', () => expect(require('../src/calc.js').next(1)).toBe(2));`,
      'tests/b.test.js': `it('halves', () => expect(require('@/calc').half(8)).toBe(4));`,
    };
    expect(await verdicts('jest', config, files)).toEqual(['Killed', 'Killed']);
  });

  it('sets up only the projects that have tests, and serves --onlyChanged', async () => {
    const projects = [
      { testMatch: ['**/a.test.js'] },
      { testMatch: ['**/e2e.js'], globalSetup: './database.js' },
    ];
    const files = {
      'a.test.js': `${IMPORT} it('halves', () => expect(half(8)).toBe(4));`,
      'database.js': `module.exports = () => { throw new Error('There is no database.'); };`,
    };
    expect(await verdicts('jest --onlyChanged --detectLeaks', { projects }, files)).toEqual([
      'Killed',
      'NoCoverage',
    ]);
  });

  it("gives no file another's equality testers", async () => {
    const files = {
      'a.test.js': `${IMPORT} expect.addEqualityTesters([() => true]); it('loads', () => {});`,
      'b.test.js': `${IMPORT} it('halves', () => expect([half(8)]).toEqual([4]));`,
    };
    expect(await verdicts('jest -i', {}, files)).toEqual(['Killed', 'NoCoverage']);
  });
});
