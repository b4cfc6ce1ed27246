import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  environmentFor,
  findInvocation,
  lineOf,
  requireVersion,
  unfitBecause,
} from '../../src/languages/javascript/runners/invocation.js';
import { mochaOf } from '../../src/languages/javascript/runners/native/mocha.js';
import { nodeTestOf, nodeTestRunner } from '../../src/languages/javascript/runners/native/node-test.js';
import { tapeOf, tapeRunner } from '../../src/languages/javascript/runners/native/tape.js';
import { nodeRunner } from '../../src/languages/javascript/runners/node/index.js';
import { preloadVariables } from '../../src/languages/javascript/runners/preload.js';
import { ASSIGNMENT } from '../../src/languages/javascript/runtime/protocol.js';
import { RunnerUnfit } from '../../src/model/runner.js';
import { projectWith, temporaryFolder } from '../support/repository.js';

const project = (test: string, versions: Record<string, string> = { mocha: '10.0.0', tape: '5.0.0' }) =>
  projectWith({
    'package.json': JSON.stringify({ name: 'shop', scripts: { test } }),
    'node_modules/.bin/mocha': '',
    ...Object.fromEntries(
      Object.entries(versions).map(([name, version]) => [
        `node_modules/${name}/package.json`,
        JSON.stringify({ version }),
      ]),
    ),
  });

/** With our own scripts by their names alone. */
const brief = (command: string) =>
  command
    .replace(
      /'[^']*runtime[\\/]javascript[^']*[\\/]([\w.-]+)'|\S*runtime[\\/]javascript\S*[\\/]([\w.-]+)/,
      '$1$2',
    )
    .replace(/ +/g, ' ')
    .trim();

describe('the invocation of a framework', () => {
  it.each([
    [`mocha 'test/**' -b`, '', `'test/**' -b`],
    ['./node_modules/.bin/_mocha a', '', 'a'],
    ['node --expose-gc node_modules/mocha/bin/mocha.js a', '--expose-gc', 'a'],
    ['eslint . && nyc mocha', '', ''],
  ])('is read from %s', (script, nodeOptions, args) => {
    const found = findInvocation(project(script), 'mocha')!;
    expect([lineOf(found.nodeOptions), lineOf(found.args)]).toEqual([nodeOptions, args]);
  });

  it.each(['ts-mocha', 'xvfb-run mocha', 'mocha a && mocha b', 'mocha | tee log', 'node test/mocha.js'])(
    'is not found in %s',
    (script) => expect(findInvocation(project(script), 'mocha')).toBeUndefined(),
  );

  it('has no arguments where there is a dependency and no script', () => {
    const bare = projectWith({ 'package.json': JSON.stringify({ devDependencies: { mocha: '*' } }) });
    expect(findInvocation(bare, 'mocha')).toEqual({ nodeOptions: [], args: [], env: {} });
    expect(findInvocation(bare, 'tape')).toBeUndefined();
  });

  it('needs an installed version within the range', () => {
    const check = (versions: Record<string, string>) => () =>
      requireVersion(project('some', versions), 'some', 'Some', 6, 12);
    expect(check({ some: '6.0.0' })).not.toThrow();
    expect(check({ some: '12.9.0-beta.1' })).not.toThrow();
    expect(check({ some: '5.2.0' })).toThrow('it supports Some 6 to 12, and the project has 5.2.0');
    expect(check({ some: '13.0.0' })).toThrow(RunnerUnfit);
    expect(check({})).toThrow('Some is not in `node_modules`');
  });

  it("gets the project's programs and npm's variables, and later variables win", () => {
    const shop = project('mocha');
    const env = environmentFor(shop, { A: '1', B: '1' }, { B: '2' });
    expect(env).toMatchObject({ A: '1', B: '2', npm_package_name: 'shop', npm_lifecycle_event: 'test' });
    expect(env.PATH?.split(delimiter)).toContain(join(shop.root, 'node_modules', '.bin'));
  });

  it.each([
    ['\nat start\n  TypeError: no config  \nError: later', 'Mocha failed: TypeError: no config'],
    ['\nbad option\nusage', 'Mocha failed: bad option'],
    [' \n', 'Mocha failed: it ended early'],
  ])('that fails with %j is unfit', (output, reason) => {
    expect(() => unfitBecause('Mocha')(new Error(output))).toThrow(new RunnerUnfit(reason));
  });

  it('keeps the reason that it was found unfit for', () => {
    expect(() => unfitBecause('Mocha')(new RunnerUnfit('too old'))).toThrow(/^too old$/);
  });
});

describe('Mocha', () => {
  it('requires the plugin first, and neither watches nor runs in parallel', () => {
    const mocha = mochaOf(project(`TZ=UTC mocha -w -r ./setup --parallel 'test/**'`));
    expect(brief(mocha.workerCommand)).toBe(`mocha --require plugin.js -r ./setup 'test/**' --no-parallel`);
    expect(mocha.plainCommand(['test/a.js'])).toBe(`mocha -r ./setup 'test/**' --bail`);
    expect(mocha.env).toEqual({ TZ: 'UTC' });
  });

  it('is started as the script starts it', () => {
    const launch = 'node --import tsx node_modules/mocha/bin/mocha.js';
    expect(brief(mochaOf(project(launch)).workerCommand)).toBe(`${launch} --require plugin.js --no-parallel`);
  });

  it('is refused before version 6', () => {
    expect(() => mochaOf(project('mocha', { mocha: '5.2.0' }))).toThrow('Mocha 6 to 12');
  });
});

describe('node:test', () => {
  it.each([
    ['node --test', true],
    ['tsx --test a.ts', true],
    ['node -r ./setup --test', true],
    ['node build.js --test', false],
    ['node test.js', false],
    ['bun --test', false],
  ])('in %s is detected: %s', (script, isDetected) => {
    expect(nodeTestRunner.detect(project(script))).toBe(isDetected);
  });

  it("gives Node the loaders, and the worker the project's own set-up", () => {
    const tests = nodeTestOf(
      project(
        `node --import tsx -r ./a --import=./b.js --test --test-reporter spec --test-concurrency 2 'x/*'`,
      ),
    );
    expect(brief(tests.workerCommand)).toBe(
      'node --import=tsx --test-reporter=dot worker.js -r ./a --import=./b.js',
    );
    expect(brief(tests.listCommand)).toBe(`node list-files.js 'x/*'`);
    expect(tests).toMatchObject({ required: ['./a', './b.js'], maxParallel: 2 });
    expect([[], ['x/y.js']].map((paths) => brief(tests.plainCommand(paths)))).toEqual(
      [`'x/*'`, 'x/y.js'].map((files) => `node --import=tsx -r ./a --import=./b.js --test ${files}`),
    );
  });

  it("turns tsx into Node's options and variables", () => {
    const tests = nodeTestOf(project('tsx --tsconfig test.json --test -- a.ts'));
    expect(brief(tests.plainCommand([]))).toBe('node --import=tsx --test a.ts');
    expect(tests).toMatchObject({ env: { TSX_TSCONFIG_PATH: 'test.json' }, maxParallel: Infinity });
  });

  it.each(['--test-only', '--test-name-pattern', '--experimental-test-isolation', '--test-global-setup'])(
    'refuses %s',
    (option) =>
      expect(() => nodeTestOf(project(`node --test ${option} a`))).toThrow(
        `the test script has \`${option}\``,
      ),
  );
});

describe('tape', () => {
  it.each([
    ['tape -r ./a --require=b test/*.js', '5.0.0', true],
    ['tape test/*.js', '4.17.0', false],
    ['tape --strict test/*.js', '5.0.0', false],
    ['tape', '5.0.0', false],
  ])('in %s and version %s is served: %s', (script, tape, isServed) => {
    expect(tapeRunner.detect(project(script, { tape }))).toBe(isServed);
  });

  it("has its worker take the place of tape's command line", () => {
    const script = 'node --expose-gc node_modules/tape/bin/tape -r ./a test/*.js';
    const tape = tapeOf(project(script));
    expect(brief(tape.workerCommand)).toBe('node --expose-gc worker.js -r ./a test/*.js');
    expect(tape.plainCommand([])).toBe(script);
  });
});

it.each([
  ['ava', true],
  ['node test.js | faucet', true],
  ['karma start', false],
  ['make test', false],
  ['echo "Error: no test specified"', false],
])('`node` takes %s: %s', (script, isTaken) => expect(nodeRunner.detect(project(script))).toBe(isTaken));

it("preloads before the script's own options, with a file for each assignment", () => {
  const assignment = { root: 'shop', overlay: {}, scratch: temporaryFolder(), slot: 0 };
  const variables = preloadVariables(assignment, { NODE_OPTIONS: '--import tsx', TZ: 'UTC' });
  expect(variables.NODE_OPTIONS).toMatch(/^--require ".*preload\.js" --import tsx$/);
  expect(variables).toMatchObject({ TZ: 'UTC', TS_NODE_TRANSPILE_ONLY: 'true', BABEL_DISABLE_CACHE: '1' });
  expect(preloadVariables({ ...assignment, slot: 1 })[ASSIGNMENT]).not.toBe(variables[ASSIGNMENT]);
  expect(JSON.parse(readFileSync(variables[ASSIGNMENT]!, 'utf8'))).toEqual(assignment);
});
