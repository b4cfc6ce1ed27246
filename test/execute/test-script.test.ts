import { describe, expect, it } from 'vitest';
import { javascript } from '../../src/languages/javascript/index.js';
import { type Files, Repository, temporaryFolder } from '../support/repository.js';

function projectWith(files: Files) {
  const { root } = new Repository(temporaryFolder()).write({ 'node_modules/.bin/tape': '', ...files });
  return { root, directory: root };
}

const withScripts = (scripts: object) => projectWith({ 'package.json': JSON.stringify({ scripts }) });

describe("a project's test script", () => {
  it.each([
    [{ test: `nyc --reporter lcov --check-coverage tape 'test/**/*.js'` }, `tape 'test/**/*.js'`],
    [{ test: 'xo && c8 --100 ava && tsd && c8 report' }, 'ava'],
    [{ test: 'npm run --silent unit -- --bail', unit: 'mocha', posttest: 'npm audit' }, 'mocha --bail'],
    [{ test: 'run-s test:types test:unit', 'test:types': 'tsc', 'test:unit': 'mocha' }, 'mocha'],
    [{ test: 'npm-run-all -p test:*', 'test:lint': 'exit 1', 'test:unit': 'mocha' }, 'mocha'],
    [{ test: 'pnpm run "/^test:.*/"', 'test:format': 'exit 1', 'test:spec': 'vitest run' }, 'vitest run'],
    [{ test: 'pnpm lint && pnpm vitest run --coverage -u', lint: 'exit 1' }, 'vitest run'],
    [{ test: 'cross-env TZ="Europe/Oslo" npx tape t.js' }, 'TZ=Europe/Oslo tape t.js'],
    [{ test: 'tsc --noEmit && tape t.js | faucet' }, '(tsc --noEmit && tape t.js | faucet)'],
    [{ test: 'npm run test --workspaces' }, 'npm run test --workspaces'],
    [{ test: 'node --experimental-test-coverage --test-coverage-lines 100 --test a' }, 'node --test a'],
    [{ test: 'lab -a @hapi/code -t 100 -L' }, 'lab -a @hapi/code'],
    [{ test: 'run-s test:*', 'test:unit': 'bnt --coverage 100', 'test:prebuild': 'exit 1' }, 'bnt'],
    [{ test: 'cd app && mocha' }, 'cd app && mocha'],
  ])('%j runs as %s', (scripts, command) => {
    expect(javascript.findTestCommand(withScripts(scripts))).toMatchObject({ command, build: undefined });
  });

  it('has its build steps told from its tests', () => {
    const scripts = {
      pretest: 'node generate.js',
      test: 'npm run build && tsc && mocha',
      build: 'node make.js',
    };
    expect(javascript.findTestCommand(withScripts(scripts))).toMatchObject({
      build: 'node generate.js && node make.js && tsc',
      command: 'mocha',
    });
  });

  it.each([
    ['node scripts/install.mjs current', true],
    ['./scripts/setup-db.sh', true],
    ['prisma generate', true],
    ['vite build --mode test', true],
    ['node scripts/build-test.js', false],
    ['node test/setup.js', false],
    ['node scripts/smoke.js', false],
  ])('takes `%s` before the tests for a set-up step: %s', (step, isSetUp) => {
    expect(javascript.findTestCommand(withScripts({ test: `${step} && mocha` }))).toMatchObject(
      isSetUp ? { build: step, command: 'mocha' } : { build: undefined, command: `${step} && mocha` },
    );
  });

  it.each([
    ['vitest', 'vitest'],
    ['eslint . && NODE_ENV=ci npx vitest run src', 'vitest'],
    ['node --experimental-vm-modules node_modules/jest/bin/jest.js', 'jest'],
    ['nyc _mocha --recursive', 'mocha node'],
    ['tsx --test src/*.test.ts', 'node-test node'],
    ['tape t.js | faucet', 'node'],
    ['react-scripts test', ''],
  ])('%s is served by: %s', (test, names) => {
    const project = withScripts({ test });
    const serving = javascript.switches.runners.filter((runner) => runner.detect(project));
    expect(serving.map(({ name }) => name).join(' ')).toBe(names);
  });

  it('is looked for around the changed file when the root has none', async () => {
    const start = projectWith({ 'web/package.json': JSON.stringify({ scripts: { test: 'mocha' } }) });
    expect(await javascript.findProjects(['web/src/a.js'], start)).toEqual([
      [{ ...start, directory: expect.stringMatching(/web$/) }],
    ]);
  });
});
