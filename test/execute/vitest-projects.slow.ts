import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { vitestProject } from '../support/repository.js';
import { run, spec } from './support.js';

const ARITHMETIC = ['--operators', 'arithmetic'];

describe('the vitest runner, on a project with', () => {
  it('a built program that a test starts, runs only the mutants that the program reaches', async () => {
    const project = vitestProject(
      {
        'src/cli.js': `const n = Number(process.argv[2]);\nconst unused = () => n - 3 + n;\nconsole.log(String(n * 2));`,
        'cli.test.js': spec(
          `import { execFileSync } from 'node:child_process';`,
          `it('doubles', () => expect(String(execFileSync(process.execPath, ['dist/cli.js', '4']))).toBe('8\\n'));`,
        ),
      },
      {
        'package.json': JSON.stringify({ scripts: { pretest: 'node build.cjs', test: 'vitest run' } }),
        'build.cjs': `require('node:fs').cpSync('src', 'dist', { recursive: true });`,
      },
    );
    expect(await run(project, ARITHMETIC)).toMatchObject({
      runner: 'vitest',
      statuses: ['NoCoverage', 'NoCoverage', 'Killed'],
      notices: [],
    });
  });

  it('its own config, variables, aliases, set-up files, mocks and DOM', async () => {
    const script = 'eslint . && cross-env RATE=2 npm run unit';
    const project = vitestProject(
      {
        'src/[id]/(shop)/price.ts': `import { tax } from '../../tax';
export const price = (n: number) => n * Number(process.env.RATE) + tax();
export const show = (n: number) => { document.title ||= String(n - 1); };`,
        'src/[id]/(shop)/price.test.ts': `import { price, show } from '@/[id]/(shop)/price';
vi.mock('@/tax', () => ({ tax: () => globalThis.TAX }));
it('prices', () => { expect(price(4)).toBe(11); show(5); expect(document.title).toBe('4'); });`,
      },
      {
        'package.json': JSON.stringify({
          type: 'module',
          scripts: { test: script, unit: 'vitest --config unit.config.js' },
        }),
        'unit.config.js': `export default {
  resolve: { alias: { '@': new URL('src', import.meta.url).pathname } },
  test: { globals: true, environment: 'jsdom', setupFiles: 'setup.js', isolate: false },
};`,
        'setup.js': 'globalThis.TAX = 3;',
        'src/tax.ts': 'export const tax = () => 100;',
      },
    ).install('jsdom');
    const { statuses, runner, notices } = await run(project, ARITHMETIC);
    expect({ statuses, runner, notices }).toEqual({
      statuses: ['Killed', 'Killed', 'Killed'],
      runner: 'vitest',
      notices: [],
    });
  });

  it('several projects that share a test file, in different pools', async () => {
    const { status, runner, notices } = await run(
      vitestProject(
        {
          'size.js': `export const next = (n) => n + 1;\nexport const twice = (n) => n * 2;`,
          'size.test.js': spec(
            `import { next, twice } from './size.js';`,
            `it('counts', () => process.env.SIDE === 'a' ? expect(next(1)).toBe(2) : expect(twice(3)).toBe(6));`,
          ),
        },
        {
          'vitest.config.js': `export default { test: { projects: [
  { test: { name: 'a', env: { SIDE: 'a' }, pool: 'threads' } },
  { test: { name: 'b', env: { SIDE: 'b' }, pool: 'vmThreads' } },
] } };`,
        },
      ),
      ARITHMETIC,
    );
    expect([runner, notices, status('n - 1'), status('n / 2')]).toEqual(['vitest', [], 'Killed', 'Killed']);
  });

  it('a workspace link, and CommonJS that Node itself loads', async () => {
    const project = vitestProject({
      'packages/calc/package.json': JSON.stringify({ name: '@demo/calc', type: 'module', main: 'index.js' }),
      'packages/calc/index.js': `export const half = (n) => n / 2;`,
      'lib/big.cjs': `const LIMIT = 4 + 6;\nexports.big = (n) => n > LIMIT;`,
      'packages/app/app.test.js': spec(
        `import { createRequire } from 'node:module'; import { half } from '@demo/calc';`,
        `const { big } = createRequire(import.meta.url)('big.cjs');`,
        `it('halves', () => expect([half(8), big(50), big(5)]).toEqual([4, true, false]));`,
      ),
    });
    project.link('node_modules/@demo/calc', join(project.root, 'packages/calc'));
    const { status } = await run(project, ['--operators', 'arithmetic,boundary'], { NODE_PATH: 'lib' });
    expect(['n * 2', '4 - 6', 'n >= LIMIT'].map(status)).toEqual(['Killed', 'Killed', 'Survived']);
  });

  it('a function that runs as text in another realm, and a test that reads the source', async () => {
    const { status, notices } = await run(
      vitestProject({
        'remote.js': `import vm from 'node:vm';
const inc = (n) => n + 1;
export const remote = (n) => vm.runInNewContext(\`(\${inc})(\${n})\`);
export const port = (base) => base * 80;`,
        'remote.test.js': spec(
          `import { readFileSync } from 'node:fs'; import { port, remote } from './remote.js'; import raw from './remote.js?raw';`,
          `it('runs remotely', () => expect(remote(4)).toBe(5));`,
          `it('reads', () => { port(1); for (const text of [raw, readFileSync('remote.js', 'utf8')]) expect(text).toContain('=> base * 80'); });`,
        ),
      }),
      ARITHMETIC,
    );
    expect([status('n - 1'), status('base / 80'), notices]).toEqual(['Killed', 'Survived', []]);
  });

  it('code that runs only in a child process', async () => {
    const { status } = await run(
      vitestProject({
        'cli.js': `console.log(Number(process.argv[2]) * 2);`,
        'run.test.js': spec(
          `import { execFileSync } from 'node:child_process';`,
          `it('doubles', () => expect(String(execFileSync(process.execPath, ['cli.js', '4'], { env: {} }))).toBe('8\\n'));`,
        ),
      }),
      ARITHMETIC,
    );
    expect(status('/ 2')).toBe('Killed');
  });

  it('built code that a test starts as a program, though other tests import its source', async () => {
    const { status } = await run(
      vitestProject(
        {
          'calc.js': `export const half = (n) => n / 2;\nexport const twice = (n) => n * 2;\nexport const next = (n) => n + 1;\nexport const last = (n) => n - 3;`,
          'calc.test.js': spec(
            `import { half } from './calc.js';`,
            `it('halves', () => expect(half(0)).toBe(0));`,
          ),
          'cli.test.js': spec(
            `import { execSync } from 'node:child_process';`,
            `it('doubles', () => expect(String(execSync('node cli.js'))).toBe('8\\n'));`,
          ),
        },
        {
          '.gitignore': 'node_modules\nmade.js',
          'package.json': JSON.stringify({
            type: 'module',
            scripts: { test: 'cp calc.js made.js && vitest run' },
          }),
          'cli.js': `import { twice } from './made.js'; console.log(String(twice(4)));`,
        },
      ).write({ 'made.js': 'export const twice = (n) => n * 2;' }),
      ARITHMETIC,
    );
    expect(['twice = (n) => n / 2', 'half = (n) => n * 2', 'n - 1'].map(status)).toEqual([
      'Killed',
      'Survived',
      'NoCoverage',
    ]);
  });

  it.each([
    [
      'needs no second look at its survivors',
      `execSync('git status'); spawnSync('git', ['log'], {})`,
      'Survived',
    ],
    ['is followed into a program of the project', `execFileSync('git', ['check'])`, 'Killed'],
    ['is followed there when it does not wait', `await promisify(execFile)('git', ['check'])`, 'Killed'],
  ])('a test that runs git %s', async (_, call, verdict) => {
    const project = vitestProject(
      {
        'half.js': `export const half = (n) => n / 2;`,
        'half.test.js': spec(
          `import { execFile, execFileSync, execSync, spawnSync } from 'node:child_process'; import { promisify } from 'node:util'; import { half } from './half.js';`,
          `it('halves', async () => { half(1); ${call}; });`,
        ),
      },
      { 'check.js': `import { half } from './half.js'; process.exit(half(8) === 4 ? 0 : 1);` },
    );
    const alias = {
      GIT_CONFIG_COUNT: '1',
      GIT_CONFIG_KEY_0: 'alias.check',
      GIT_CONFIG_VALUE_0: '!node check.js',
    };
    const { status, stderr } = await run(project, ARITHMETIC, alias);
    expect(status('n * 2')).toBe(verdict);
    expect(stderr.includes('Running the tests with no mutant')).toBe(verdict === 'Killed');
  });

  it('a file that no test loads', async () => {
    const { statuses, notices, exitCode, findings } = await run(
      vitestProject({
        'lonely.js': `export const half = (n) => n / 2;\nexport const twice = (n) => n * 2;`,
        'other.test.js': spec('', `it('passes', () => expect(1).toBe(1));`),
      }),
      ARITHMETIC,
    );
    expect({ statuses, notices, exitCode }).toEqual({
      statuses: ['NoCoverage', 'NoCoverage'],
      notices: ['No test loads `lonely.js`.'],
      exitCode: 1,
    });
    expect(findings).toHaveLength(1);
  });

  it('a source that its global set-up loads, falls back to the command runner and says why', async () => {
    const { status, runner, notices } = await run(
      vitestProject(
        {
          'port.js': `export const port = () => 4000 + 1;`,
          'port.test.js': spec(
            `import { inject } from 'vitest';`,
            `it('listens', () => expect(inject('port')).toBe(4001));`,
          ),
        },
        {
          'vitest.config.js': `export default { test: { globalSetup: 'global.js' } };`,
          'global.js': `import { port } from './port.js';\nexport default (project) => project.provide('port', port());`,
        },
      ),
      ARITHMETIC,
    );
    expect([runner, status('4000 - 1')]).toEqual(['command', 'Killed']);
    expect(notices).toEqual([expect.stringContaining('its global set-up imports a changed file')]);
  });

  it('a package that adds a clean-up hook as it loads, still replays', async () => {
    const project = vitestProject(
      {
        'node_modules/render/index.js': `exports.mounted = []; afterEach(() => { exports.mounted.length = 0; });`,
        'half.js': `export const half = (n) => n / 2;`,
        'half.test.js': `import { mounted } from 'render'; import { half } from './half.js';
it('mounts', () => expect(mounted.push(1)).toBe(1));
it('mounts again', () => expect([mounted.push(1), half(8)]).toEqual([1, 4]));`,
      },
      { 'vitest.config.js': 'export default { test: { globals: true } };' },
    );
    const { statuses, stderr } = await run(project, ARITHMETIC, { NODE_DEBUG: 'mutagate' });
    expect(statuses).toEqual(['Killed']);
    expect(stderr).toMatch(/on \[\], 2 tests, passed/);
    expect(stderr).not.toMatch(/on \[\], \d+ tests, failed/);
  });

  it('red tests, is incomplete and shows the failure', async () => {
    const { exitCode, outcome, problem, statuses, stderr } = await run(
      vitestProject({
        'half.js': `export const half = (n) => n / 2;`,
        'half.test.js': spec(
          `import { half } from './half.js';`,
          `it('is wrong', () => expect(half(8)).toBe(5));`,
        ),
      }),
      ARITHMETIC,
    );
    expect({ exitCode, outcome, statuses }).toEqual({
      exitCode: 3,
      outcome: 'incomplete',
      statuses: ['Pending'],
    });
    expect(problem?.output).toContain('expected 4 to be 5');
    expect(stderr).toMatch(/The tests fail before any mutation[^]*To fix: Make the tests pass/);
  });

  it('no test files, is incomplete', async () => {
    const { exitCode, problem } = await run(
      vitestProject({ 'half.js': `export const half = (n) => n / 2;` }),
    );
    expect([exitCode, problem?.cause]).toEqual([3, 'The project has no test files.']);
  });
});
