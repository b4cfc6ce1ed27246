import { expect, it } from 'vitest';
import { run } from '../execute/support.js';
import { projectOn } from '../support/repository.js';

const project = (source: string, test: string) =>
  projectOn(
    'current',
    { scripts: { test: 'tape a.test.js' } },
    { 'a.js': source, 'a.test.js': `const test = require('tape'); const a = require('./a.js');\n${test}` },
  );

it('follows subtests, plans, todos, and a test that never ends', async () => {
  const { runner, notices, status, mutant, report } = await run(
    project(
      `exports.half = (n) => n / 2;
exports.start = (n) => n + 1;
exports.less = (n) => n - 3;
exports.when = (ready, call) => { if (ready) call(); };`,
      `test('outer', (t) => {
  const started = a.start(1);
  t.plan(3);
  t.test('slow', (st) => setTimeout(st.end, 40));
  t.test('halves', (st) => st.test('deep', (dt) => { dt.equal(a.half(8), 4); dt.end(); }));
  t.test('starts', (st) => { st.equal(started, 2); st.end(); });
});
test('some day', { todo: true }, (t) => { t.equal(a.less(4), 1); t.end(); });
test('calls back', (t) => a.when(true, t.end));`,
    ),
    ['--operators', 'arithmetic,condition'],
  );
  expect({ runner, notices }).toEqual({ runner: 'tape', notices: [] });
  expect(['n * 2', 'n - 1', 'n + 3', '(false) call'].map(status)).toEqual([
    'Killed',
    'Killed',
    'Survived',
    'Killed',
  ]);
  const killer = report.testFiles!['a.test.js'].tests.find(({ id }) => id === mutant('n * 2').killedBy![0]);
  expect(killer?.name).toBe('outer > halves');
});

it('leaves the tests of another harness to a plain run', async () => {
  const { status } = await run(
    project(
      `exports.half = (n) => n / 2;`,
      `require('node:test')('halves', () => require('assert').equal(a.half(8), 4));`,
    ),
    ['--operators', 'arithmetic'],
  );
  expect(status('n * 2')).toBe('Killed');
});
