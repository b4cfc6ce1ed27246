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
    [{ test: 'tsc && cd app && mocha' }, 'tsc && cd app && mocha'],
    [{ test: 'mocha&&tsc &&  ava && rm -r tmp ' }, 'mocha && tsc && ava'],
    [{ test: String.raw`A='b c' B="d \"e\"" LONG=f\ g ava` }, `A='b c' B='d "e"' LONG='f g' ava`],
    [{ test: 'ava a=b' }, 'ava a=b'],
    [{ test: 'ava "$A"' }, '(ava "$A")'],
    [{ test: 'npm run unit -- a b', unit: 'ava; tap' }, '(ava; tap a b)'],
    [{ test: 'yarn unit a', unit: 'ava && tap' }, 'ava && tap a'],
    [{ test: 'A=b npm run-script unit', unit: 'ava' }, 'A=b ava'],
    [{ test: 'ava && npm test' }, 'ava'],
    [{ test: 'npm run unit -s', unit: 'ava' }, 'ava'],
    [{ test: 'npm run unit --workspaces', unit: 'ava' }, 'npm run unit --workspaces'],
    [{ test: 'npx mocha -s 100' }, 'mocha -s 100'],
    [{ test: 'npm -s run unit -- -s 100', unit: 'mocha' }, 'mocha -s 100'],
    [{ test: 'yarn --silent mocha -s 100' }, 'mocha -s 100'],
    [{ test: 'npm audit && yarn npm audit && npx mocha audit' }, 'mocha audit'],
    [{ test: 'npx jest && pnpm exec jest', jest: 'exit 1' }, 'jest && jest'],
    [{ test: 'npx jest-lite && npx my-jest && yarn' }, 'npx jest-lite && npx my-jest && yarn'],
    [{ test: 'pnpm run /^unit/ -b', unit1: 'ava', unit2: 'tap', other: 'exit 1' }, 'ava -b && tap -b'],
    [{ test: 'yarn run /unit/ && pnpm /unit/', unit: 'ava' }, 'yarn run /unit/ && pnpm /unit/'],
    [{ test: 'run-p -cl --print-label unit-a', 'unit-a': 'ava' }, 'ava'],
    [{ test: 'run-s unit missing', unit: 'ava' }, 'run-s unit missing'],
    [{ test: 'run-s unit:*', 'unit:a': 'ava', 'unit:a:watch': 'exit 1' }, 'ava'],
    [
      { test: 'run-s prototype typed lint-all', prototype: 'ava', typed: 'tap', 'lint-all': 'exit 1' },
      'ava && tap',
    ],
    [{ test: 'run-s rebuild builder', rebuild: 'ava', builder: 'tap' }, 'ava && tap'],
    [{ test: 'c8 -a --reporter=lcov -r text --no-clean -- ava && nyc check-coverage' }, 'ava'],
    [{ test: 'c8 --all-files x reporter' }, 'reporter'],
    [{ test: 'vue-tsc --noEmit && flowtest && overflow' }, 'flowtest && overflow'],
    [{ test: 'rmtest && mytsc && ava --noEmit' }, 'rmtest && mytsc && ava --noEmit'],
    [{ test: 'jest --watchAll --updateSnapshot --coverage=true --unit src-u' }, 'jest --unit src-u'],
    [
      { test: 'vitest --coverage.provider v8 --coverage.thresholds.lines 90 --coverage.enabled src' },
      'vitest src',
    ],
    [{ test: 'ava -u --update-snapshots --unit a-u' }, 'ava --unit a-u'],
    [{ test: 'tsx --test-coverage-lines=90 --test --test-update-snapshots a' }, 'tsx --test a'],
    [{ test: 'bnt --coverage=90 a --coverage-exclude b' }, 'bnt a'],
    [{ test: 'borp -C --check-coverage a' }, 'borp a'],
    [{ test: 'vitest --update --watch' }, 'vitest'],
    [{ test: 'vitest --coverage false --update new --isolate false' }, 'vitest --isolate false'],
    [{ test: 'lab --coverage --threshold 90 --leaks a-c b-t c' }, 'lab --leaks a-c b-t c'],
    [
      { test: 'java -u && avail -u && gitlab -c && label -c' },
      'java -u && avail -u && gitlab -c && label -c',
    ],
    [{ test: 'ts-jest -u && jest-lite -u' }, 'ts-jest -u && jest-lite -u'],
    [{ test: 'mocha -u tdd -c -t 100' }, 'mocha -u tdd -c -t 100'],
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

  it('runs the hook of its build, and no check in either', () => {
    const scripts = { test: 'npm run build && ava', prebuild: 'node a.js', build: 'eslint . && node b.js' };
    expect(javascript.findTestCommand(withScripts(scripts))?.build).toBe('node a.js && node b.js');
  });

  it('is told what npm would tell it', () => {
    const manifest = { name: 'shop', version: '1.2.3', scripts: { test: 'ava' } };
    expect(
      javascript.findTestCommand(projectWith({ 'package.json': JSON.stringify(manifest) }))?.env,
    ).toEqual({
      npm_lifecycle_event: 'test',
      npm_package_name: 'shop',
      npm_package_version: '1.2.3',
    });
  });

  it('can be run one framework at a time', () => {
    const project = { ...withScripts({ test: 'tsc && jest && mocha' }), part: 1 };
    expect(javascript.findTestCommand(project)).toMatchObject({ build: 'tsc', command: 'mocha' });
  });

  it("gives way to the user's own command", () => {
    const project = { ...withScripts({ test: 'tsc && ava' }), command: 'nyc mocha' };
    expect(javascript.findTestCommand(project)).toEqual({
      command: 'nyc mocha',
      directory: project.directory,
    });
  });

  it.each<[Files, string | undefined]>([
    [{}, undefined],
    [{ 'package.json': '{ "scripts": { "test": "echo no test specified && exit 1" } }' }, undefined],
    [{ 'package.json': '{ "scripts": { "test": "xo" }, "dependencies": { "mocha": "*" } }' }, 'mocha'],
    [{ 'package.json': '{ "devDependencies": { "jest": "*" } }' }, 'jest'],
    ...['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((ending): [Files, string] => [
      { [`vitest.config.${ending}`]: '' },
      'vitest run',
    ]),
    [{ 'package.json': '{ "scripts": { "test": "ava" } }', '.pnp.cjs': '' }, 'yarn run test'],
  ])('of %j is replaced by: %s', (files, command) => {
    expect(javascript.findTestCommand(projectWith(files))?.command).toBe(command);
  });

  it.each([
    ['# tests 0', 'no-tests'],
    ['TAP\n1..0\n', 'no-tests'],
    ['  0 passing (1ms)', 'no-tests'],
    ['No test files found', 'no-tests'],
    ['No tests found', 'no-tests'],
    ['  0 passing (1ms)\n  2 failing', undefined],
    ['  10 passing', undefined],
    ['11..0\n# tests 05', undefined],
    ['a.ts(1,1): error  TS2322: No tests found', 'build-error'],
    ['✖ 12 problems (12 errors)', 'build-error'],
    ['✖ 1 problem (1 error)', 'build-error'],
    ['prints ✖ 1 problem (', undefined],
  ])('that prints %j has the outcome %s', (output, outcome) => {
    expect(javascript.readOutput(output)).toBe(outcome);
  });

  it.each([
    ['node scripts/install.mjs current', true],
    ['./scripts/setup-db.sh', true],
    ['prisma generate', true],
    ['vite build --mode test', true],
    ['node scripts/build-test.js', false],
    ['node test/setup.js', false],
    ['node scripts/smoke.js', false],
    ['tsx tools/setup-test_db.ts', false],
    ['bash script/set-up_local-db.sh --fast', true],
    ['node build.json', false],
    ['vite builder', false],
    ['invite build', false],
    ['svelte-kit sync', true],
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

  it("is served by the runner of the user's own command", () => {
    const project = { ...withScripts({ test: 'jest', unit: 'vitest' }), command: 'npm run unit' };
    expect(javascript.switches.runners.find((runner) => runner.detect(project))?.name).toBe('vitest');
  });

  it('is looked for around the changed file when the root has none', async () => {
    const start = projectWith({ 'web/package.json': JSON.stringify({ scripts: { test: 'mocha' } }) });
    expect(await javascript.findProjects(['web/src/a.js'], start)).toEqual([
      [{ ...start, directory: expect.stringMatching(/web$/) }],
    ]);
  });
});
