import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { run } from '../execute/support.js';
import {
  type Files,
  PROJECT_ROOT,
  projectOn,
  type Repository,
  temporaryFolder,
  type Toolchain,
} from '../support/repository.js';

const PREVIOUS = join(PROJECT_ROOT, 'test/toolchains/previous/node_modules');
const SOURCE = `exports.half = (n) => n / 2;\nexports.next = (n) => n + 1;`;
const HEADER = `const assert = require('assert'); const a = require('../a.js');\n`;

const project = (toolchain: Toolchain, script: string, test: string, base: Files = {}) =>
  projectOn(
    toolchain,
    { scripts: { test: script } },
    { 'a.js': SOURCE },
    { 'test/a.js': HEADER + test, ...base },
  );

/** Those of `half` and `next`, from the runner that the script calls for. */
async function verdicts(repository: Repository, expected: string) {
  const { runner, notices, status, stdout, stderr } = await run(repository, [
    '--operators',
    'arithmetic',
    '--workers',
    '1',
  ]);
  expect({ runner, notices }, stdout + stderr).toEqual({ runner: expected, notices: [] });
  return ['n * 2', 'n - 1'].map(status);
}

describe('Mocha', () => {
  it('is served in version 6, with its `mocha.opts`', async () => {
    const repository = project(
      'previous',
      'node node_modules/mocha/bin/mocha',
      `it('halves', () => assert.equal(a.half(8), four)); it('counts', () => void a.next(1));`,
      { 'test/mocha.opts': '--require ./four', 'four.js': 'global.four = 4;', '.gitignore': 'node_modules' },
    );
    repository.link('node_modules/mocha', join(PREVIOUS, 'mocha6'));
    expect(await verdicts(repository, 'mocha')).toEqual(['Killed', 'Survived']);
  });

  it("keeps Node's options, and decides itself what an uncaught error means", async () => {
    const repository = project(
      'current',
      'node --expose-gc ../node_modules/mocha/bin/mocha.js --retries 1',
      `let tries = 0;
it('skips later', function (done) { gc(); setTimeout(() => this.skip()); });
it('is retried', (done) => void setTimeout(() => { if (tries++ === 0) assert.equal(a.half(8), 4); done(); }));
it('rejects late', () => { const next = a.next(1); setTimeout(() => next === 2 || Promise.reject(new Error()), 20); });`,
    );
    expect(await verdicts(repository, 'mocha')).toEqual(['Survived', 'Survived']);
  });

  it('keeps its worker though Babel loads itself late, and takes the hook from Node too', async () => {
    const pids = join(temporaryFolder(), 'pids');
    const repository = project(
      'current',
      `node -r @babel/register '${PREVIOUS}/mocha/bin/mocha.js'`,
      `import fs from 'fs';
fs.appendFileSync(${JSON.stringify(pids)}, process.pid + ' ');
it('counts', () => assert.deepEqual([a.half(8), a.next(1)], [4, 2]));`,
      { '.babelrc': JSON.stringify({ presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }) },
    );
    expect(await verdicts(repository, 'mocha')).toEqual(['Killed', 'Killed']);
    expect(new Set(readFileSync(pids, 'utf8').trim().split(' ')).size).toBe(1);
  });

  it.each(['mocha', 'node'])(
    'sees a test that runs the text of a source in another context, under %s',
    async (runner) => {
      const repository = project(
        'current',
        'mocha',
        `it('halves', () => {
  const exports = {};
  require('vm').runInNewContext(require('fs').readFileSync('a.js', 'utf8'), { exports });
  assert.equal(exports.half(8), 4);
  a.next(1);
});`,
      );
      repository.write({ '.mutagate.yml': `runner: ${runner}` });
      expect(await verdicts(repository, runner)).toEqual(['Killed', 'Survived']);
    },
  );

  it('has its switches in the context where a test runs built output', async () => {
    const repository = project('current', 'cp a.js bundle.js && mocha', '', {
      'test/a.js': `it('halves', () => {
  const exports = {};
  require('vm').runInNewContext(require('fs').readFileSync('bundle.js', 'utf8'), { exports });
  require('assert').equal(exports.half(8), 4);
});`,
    });
    expect(await verdicts(repository, 'mocha')).toEqual(['Killed', 'NoCoverage']);
  });
});

it('runs a file as `node --test` does: with its set-up, variables and snapshots, and deaf to `only`', async () => {
  const repository = project(
    'next',
    'node -r ./eight --test',
    `const { test } = require('node:test');
test.only('counts', () => void a.next(1));
test('halves', { skip: !process.env.NODE_TEST_CONTEXT }, (t) => t.assert.snapshot(a.half(eight)));`,
    { 'eight.js': 'global.eight = 8;', 'test/a.js.snapshot': 'exports[`halves 1`] = `\n4\n`;\n' },
  );
  expect(await verdicts(repository, 'node-test')).toEqual(['Killed', 'Survived']);
});

it("gives tape's tests a turn of the event loop between them, and ends its set-up after them", async () => {
  const repository = project(
    'current',
    'tape -r ./open test/a.js',
    `const test = require('tape'); let busy = true;
test('ends', (t) => void setTimeout(() => { setImmediate(() => (busy = false)); t.end(); }));
test('halves', (t) => { t.ok(!busy && global.isOpen); t.equal(a.half(8), 4); a.next(1); t.end(); });`,
    { 'open.js': `global.isOpen = true; require('tape').onFinish(() => (global.isOpen = false));` },
  );
  expect(await verdicts(repository, 'tape')).toEqual(['Killed', 'Survived']);
});
