import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { contentsOf, run, spec } from '../execute/support.js';
import { type Files, projectOn, temporaryFolder } from '../support/repository.js';

const ARITHMETIC = ['--operators', 'arithmetic'];
const json = JSON.stringify;
const nodeTest = (body: string) =>
  `const assert = require('assert'); const { test } = require('node:test');\n${body}`;

describe('a workspace', () => {
  const CHANGE = {
    'packages/calc/index.js': `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;\nexports.less = (n) => n - 3;`,
    'packages/app/app.js': `exports.twice = (n) => n * 2;`,
  };
  const packages = (version: string): Files => ({
    'packages/calc/package.json': json({
      name: '@demo/calc',
      version: '1.0.0',
      scripts: { test: 'node --test' },
    }),
    'packages/calc/calc.test.js': nodeTest(`const { half, less, next } = require('./index.js');
test('calc', () => { half(8); less(1); assert.equal(next(1), 2); });`),
    'packages/app/package.json': json({
      name: 'app',
      version: '1.0.0',
      scripts: { test: 'jest' },
      dependencies: { '@demo/calc': version },
    }),
    'packages/app/app.test.js': `test('app', () => expect(require('@demo/calc').half(require('./app.js').twice(4))).toBe(4));`,
    'packages/unrelated/package.json': json({
      name: 'unrelated',
      version: '1.0.0',
      scripts: { test: 'exit 1' },
    }),
  });

  async function expectOneReport(project: ReturnType<typeof projectOn>) {
    const { runner, status, mutant, report, notices } = await run(project, ARITHMETIC);
    expect({ runner, notices }).toEqual({ runner: 'node-test,jest', notices: [] });
    expect(['half = (n) => n * 2', 'n - 1', 'n + 3', 'twice = (n) => n / 2'].map(status)).toEqual([
      'Killed',
      'Killed',
      'Survived',
      'Killed',
    ]);
    expect(report.testFiles!['packages/app/app.test.js'].tests[0].id).toBe(
      mutant('half = (n) => n * 2').killedBy![0],
    );
  }

  it("of npm runs each package on its own runner, and another package's tests can kill", async () => {
    const manifest = { workspaces: ['packages/*'], scripts: { test: 'npm test --workspaces' } };
    const project = projectOn('current', manifest, CHANGE, packages('*'));
    project.link('node_modules/@demo/calc', join(project.root, 'packages/calc'));
    await expectOneReport(project);
  });

  it('that pnpm has installed does too', async () => {
    const base = { ...packages('workspace:*'), 'pnpm-workspace.yaml': `packages:\n  - 'packages/*'\n` };
    const project = projectOn('current', { scripts: { test: 'pnpm -r test' } }, CHANGE, base);
    const pnpm = join(project.root, '../node_modules/pnpm/bin/pnpm.cjs');
    execFileSync(process.execPath, [pnpm, 'install', '--offline', '--store-dir', '../store'], {
      cwd: project.root,
    });
    await expectOneReport(project);
  });

  it.each([
    ['1', 'yarn', '*', 'yarn workspaces run test', ['--offline']],
    ['4', '@yarnpkg/cli-dist', 'workspace:*', 'yarn workspaces foreach -A run test', []],
  ])('that Yarn %s has installed does too', async (_, name, version, test, flags) => {
    const manifest = { private: true, workspaces: ['packages/*'], scripts: { test } };
    const project = projectOn('current', manifest, CHANGE, {
      ...packages(version),
      '.yarnrc.yml': 'nodeLinker: node-modules\nenableNetwork: false\nenableTelemetry: false\n',
      'yarn.lock': '',
    });
    const yarn = join(project.root, '../node_modules', name, 'bin/yarn.js');
    execFileSync(process.execPath, [yarn, 'install', ...flags], {
      cwd: project.root,
      env: { PATH: process.env.PATH, HOME: temporaryFolder() },
    });
    await expectOneReport(project);
  });

  it("builds a package whose output another's tests import, in a copy", async () => {
    const project = projectOn(
      'current',
      { workspaces: ['packages/*'] },
      {
        'packages/calc/src/index.js': `exports.half = (n) => n / 2;`,
        'packages/calc/dist/index.js': `exports.half = (n) => n / 2;`,
      },
      {
        '.gitignore': 'node_modules\ndist\n',
        'packages/calc/package.json': json({
          name: 'calc',
          main: 'dist/index.js',
          scripts: { build: 'node build.cjs' },
        }),
        'packages/calc/build.cjs': `require('fs').cpSync('src', 'dist', { recursive: true });`,
        'packages/app/package.json': json({
          name: 'app',
          scripts: { test: 'node --test' },
          dependencies: { calc: '*' },
        }),
        'packages/app/app.test.js': nodeTest(
          `test('halves', () => assert.equal(require('calc').half(8), 4));`,
        ),
      },
    );
    project.link('node_modules/calc', join(project.root, 'packages/calc'));
    const before = contentsOf(project);
    const { runner, statuses } = await run(project, ARITHMETIC);
    expect({ runner, statuses }).toEqual({ runner: 'node-test', statuses: ['Killed'] });
    expect(contentsOf(project)).toEqual(before);
  });
});

describe('a project', () => {
  it('whose tests are compiled with its sources is built once with all mutants', async () => {
    const compilerOptions = { outDir: 'dist', module: 'commonjs', strict: true, types: [], lib: ['es2022'] };
    const project = projectOn(
      'current',
      { scripts: { test: 'tsc && mocha dist/*.test.js' } },
      {
        'src/fee.ts': `export const fee = (total: number): number => (total >= 50 ? 0 : total + 5);`,
        'src/fee.test.ts': `import { fee } from './fee'; declare const it: any;\nit('costs 5', () => { if (fee(10) !== 15) throw new Error('wrong'); });`,
      },
      { 'tsconfig.json': json({ compilerOptions }) },
    );
    const before = contentsOf(project);
    const { runner, statuses, stderr } = await run(project, ['--operators', 'arithmetic,boundary']);
    expect({ runner, statuses }).toEqual({ runner: 'mocha', statuses: ['Survived', 'Killed'] });
    expect(stderr).not.toContain('Running the tests with no mutant');
    expect(contentsOf(project)).toEqual(before);
  });

  it("with Jest's projects, aliases, set-up files, mocks and snapshots needs no settings", async () => {
    const shared = {
      moduleNameMapper: { '^@/(.*)': '<rootDir>/src/$1' },
      setupFiles: ['<rootDir>/setup.js'],
    };
    const projects = ['a', 'b'].map((side) => ({ ...shared, displayName: side, globals: { SIDE: side } }));
    const project = projectOn(
      'current',
      { scripts: { test: 'jest --coverage -u' }, jest: { projects, globalSetup: './global.js' } },
      {
        'src/price.js': `const { tax } = require('./tax');\nexports.price = (n) => n * 2;\nexports.gross = (n) => n + tax();\nexports.net = (n) => n - 1;`,
        'mocked.test.js': `jest.mock('@/tax', () => ({ tax: () => global.TAX }));
const { gross, net, price } = require('@/price');
test('prices', () => SIDE === 'a' ? expect(price(Number(process.env.N))).toBe(8) : expect(gross(1)).toBe(4));
test('not stored', () => expect(net(5)).toMatchSnapshot());`,
        'plain.test.js': `test('is not mocked', () => expect(require('@/price').gross(0) ** 2).toBe(10000));`,
      },
      {
        'src/tax.js': 'exports.tax = () => 100;',
        'setup.js': 'global.TAX = 3;',
        'global.js': `module.exports = () => { process.env.N = '4'; };`,
      },
    );
    const before = contentsOf(project);
    const { runner, statuses, notices } = await run(project, ARITHMETIC);
    expect({ runner, statuses, notices }).toEqual({
      runner: 'jest',
      statuses: ['Killed', 'Killed', 'Survived'],
      notices: [],
    });
    expect(contentsOf(project)).toEqual(before);
  });

  it('whose Jest environment hands out the outside of its context is served in warm workers', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'jest --env @edge-runtime/jest-environment' } },
      {
        'calc.js': `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;`,
        'calc.test.js': `const { half, next } = require('./calc.js');\nit('halves', () => { next(1); expect(half(8)).toBe(4); });`,
      },
    );
    const { status, notices } = await run(project, ['--operators', 'arithmetic']);
    expect([status('n * 2'), status('n - 1'), notices]).toEqual(['Killed', 'Survived', []]);
  });

  it("with Mocha's config, root hooks, and a set-up that loads the source needs no settings", async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'mocha' } },
      {
        'lib/day.js': `exports.DAY = 24 * 60;\nexports.next = (n) => n + 1;\nexports.last = (n) => n - 1;`,
        'test/hooks.js': `beforeEach(() => { global.start = 1; });`,
        'test/day.js': `it('is long', () => require('assert').equal(day.DAY, 1440));`,
        'test/next.js': `it('counts', () => require('assert').equal(day.next(start) + 0 * day.last(start), 2));`,
      },
      {
        '.mocharc.json': json({ require: './setup.js', parallel: true }),
        'setup.js': `global.day = require('./lib/day.js');`,
      },
    );
    const { runner, statuses, notices, report } = await run(project, ARITHMETIC);
    expect({ runner, statuses, notices }).toEqual({
      runner: 'mocha',
      statuses: ['Killed', 'Killed', 'Survived'],
      notices: [],
    });
    expect(report.testFiles!['test/next.js'].tests.map(({ name }) => name)).toEqual(['counts']);
  });

  it('whose script runs two frameworks in a row uses both', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'mocha a.test.js && node --test b.test.js' } },
      {
        'calc.js': `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;`,
        'a.test.js': `it('halves', () => require('assert').equal(require('./calc.js').half(8), 4));`,
        'b.test.js': nodeTest(`test('counts', () => assert.equal(require('./calc.js').next(1), 2));`),
      },
    );
    expect(await run(project, ARITHMETIC)).toMatchObject({
      runner: 'mocha,node-test',
      statuses: ['Killed', 'Killed'],
    });
  });

  it('whose tests start it as a program runs only the mutants that the program reaches', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'mocha cli.test.js' } },
      {
        'cli.js': `const n = Number(process.argv[2]);\nconst unused = () => n - 3;\nconsole.log(String(n > 10 ? n + 1 : n * 2));`,
        'cli.test.js': `it('doubles', () => require('assert').equal(require('child_process').execFileSync('node', ['cli.js', '4']), '8\\n'));`,
      },
    );
    const { status } = await run(project, ['--operators', 'arithmetic,boundary']);
    expect(['n + 3', 'n >= 10', 'n - 1', 'n / 2'].map(status)).toEqual([
      'NoCoverage',
      'Survived',
      'NoCoverage',
      'Killed',
    ]);
  });

  it('that a fast runner cannot serve gets the next one, and the reason', async () => {
    const project = projectOn(
      'current',
      { scripts: { test: 'node --disallow-code-generation-from-strings --test --test-name-pattern=halves' } },
      {
        'calc.js': `exports.half = (n) => n / 2;`,
        'calc.test.js': nodeTest(`test('halves', () => assert.equal(require('./calc.js').half(8), 4));`),
      },
    );
    expect(await run(project, ARITHMETIC)).toMatchObject({
      runner: 'node',
      statuses: ['Killed'],
      notices: [
        expect.stringMatching(/`node-test` runner can't serve.*slower `node` did.*--test-name-pattern/),
      ],
    });
  });

  it('with Vue and Svelte components has their scripts tested', async () => {
    const project = projectOn(
      'current',
      { type: 'module', scripts: { test: 'vitest run' } },
      {
        'Cart.vue': `<template>{{ full() ? 'full' : qty }}</template>
<script setup lang="ts">
const qty = defineModel<number>('qty', { default: 1 });
const props = defineProps({ cap: { default: 9 } });
const full = () => qty.value >= props.cap;
</script>
<style scoped>b { color: red; }</style>`,
        'Total.svelte': `<script>\n  let { price } = $props();\n  const dear = $derived(price > 10);\n</script>\n{dear}`,
        'parts.test.js': spec(
          `import { mount } from '@vue/test-utils'; import * as svelte from 'svelte'; import Cart from './Cart.vue'; import Total from './Total.svelte';`,
          `it('is full', () => expect(mount(Cart, { props: { qty: 9 } }).text()).toBe('full'));`,
          `it('is cheap', () => { svelte.mount(Total, { target: document.body, props: { price: 3 } }); expect(document.body.textContent).toBe('false'); });`,
        ),
      },
      {
        'vitest.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'; import vue from '@vitejs/plugin-vue';
export default { plugins: [vue(), svelte()], resolve: { conditions: ['browser'] }, test: { environment: 'happy-dom' } };`,
      },
    );
    const { runner, mutant, status, notices } = await run(project, ['--operators', 'boundary']);
    expect({ runner, notices }).toEqual({ runner: 'vitest', notices: [] });
    expect(mutant('value > props')).toMatchObject({ status: 'Killed', location: { start: { line: 5 } } });
    expect(status('price >= 10')).toBe('Survived');
  });

  it('in TypeScript has no comment on a survivor that its compiler rejects', async () => {
    const project = projectOn(
      'current',
      { type: 'module', scripts: { test: 'vitest run' } },
      {
        'name.ts': `export const first = (user?: { name: string }) => user?.name;
export const last = (user: { name: string }) => user?.name.at(-1);
export const broken: number = 'already';`,
        'name.test.ts': spec(
          `import { first, last } from './name';`,
          `it('names', () => expect([first, last].map((f) => f({ name: 'a' }))).toEqual(['a', 'a']));`,
        ),
      },
      { 'tsconfig.json': json({ compilerOptions: { strict: true, types: [], lib: ['es2022'] } }) },
    );
    const { mutant, status, findings } = await run(project, ['--operators', 'optional-chain']);
    expect(mutant('=> user.name;')).toMatchObject({
      status: 'CompileError',
      statusReason: expect.stringContaining('TS18048'),
    });
    expect(status('=> user.name.at')).toBe('Survived');
    expect(findings).toHaveLength(1);
  });
});

it('gives a Mocha test that the switches slow down more time', async () => {
  const project = projectOn(
    'current',
    { scripts: { test: 'mocha --timeout 200 a.test.js' } },
    {
      'a.js': `exports.half = (n) => n / 2;`,
      'a.test.js': `it('halves', () => {
  for (const end = Date.now() + ('__mutagate' in globalThis ? 300 : 0); Date.now() < end; );
  require('assert').equal(require('./a.js').half(8), 4);
});`,
    },
  );
  const { runner, notices, status } = await run(project, ARITHMETIC);
  expect([runner, notices, status('n * 2')]).toEqual(['mocha', [], 'Killed']);
});
