import { join } from 'node:path';
import { expect, it } from 'vitest';
import { python } from '../../../src/languages/python/index.js';
import type { Copy } from '../../../src/model/harness.js';
import type { TestCommand } from '../../../src/model/runner.js';
import { projectWith } from '../../support/repository.js';
import { probesFor } from './support.js';

const runners = python.copyRunners ?? [];

/** What `python-steps` hands to pytest for a mutant in `fee.py`, and what it makes of a failure with this output. */
async function stepsWith(tests: string[], output = '') {
  const paths = ['pytest.ini', '.venv/bin/python', ...tests];
  const { root } = projectWith(Object.fromEntries(paths.map((path) => [`api/${path}`, ''])));
  const { source, mutants } = await probesFor('fee = 1', '1');
  const harness = await runners.at(-1)?.open({
    project: { root, directory: join(root, 'api') },
    mutants,
    sources: new Map([[source.path, source]]),
    touched: new Set(['api/test_new.py']),
    notices: new Set(),
  });
  const steps: TestCommand[] = [];
  const run: Copy['run'] = async (commands) => {
    steps.push(...[commands].flat());
    return { status: 'failed', output, durationMs: 1, peakBytes: 1 };
  };
  const result = await harness?.test(mutants[0], { run } as Copy, { timeMs: 1, memoryBytes: 1 }, 'first');
  return { steps, killedBy: result?.evidence?.killedBy };
}

it.each([
  ['pytest.ini', 'pytest'],
  ['manage.py', 'unittest'],
])('serves a project with %s by the runner %s, and else in steps', (path, name) => {
  const project = projectWith({ [path]: '' });
  expect(runners.filter((each) => each.detect(project)).map((each) => each.name)).toEqual([
    name,
    'python-steps',
  ]);
});

it.each([
  [
    ['test_a.py', 'test_fee.py', 'test_new.py'],
    [' test_fee.py test_new.py', ''],
  ],
  [['test_fee.py'], ['']],
  [['test_a.py'], ['']],
])('of %j, runs the likeliest files first only where that saves time', async (tests, expected) => {
  const { steps } = await stepsWith(tests);
  expect(steps.map(({ command, isShortcut }) => [command.split('-x -q')[1], isShortcut === true])).toEqual(
    expected.map((files) => [files, files !== '']),
  );
});

it.each([
  [
    'F\nFAILED a/test_b.py::TestB::test_c - assert 1 == 2\n',
    { file: 'api/a/test_b.py', name: 'TestB > test_c' },
  ],
  ['ERROR test_b.py::test_c[1]', { file: 'api/test_b.py', name: 'test_c[1]' }],
  ['ERROR test_b.py\nnot FAILED test_b.py::test_c', undefined],
])('names the test that failed in %j', async (output, expected) => {
  expect((await stepsWith(['test_a.py'], output)).killedBy).toEqual(expected);
});
