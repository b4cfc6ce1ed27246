import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { c } from '../../../src/languages/c/index.js';
import type { CommandResult, Copy, CopyRunner, Task } from '../../../src/model/harness.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { RunnerUnfit, type TestCommand } from '../../../src/model/runner.js';
import { projectWith, Repository, temporaryFolder, type Files } from '../../support/repository.js';
import { fileWith } from './support.js';

const LIMITS = { timeMs: 1, memoryBytes: 1 };
const runner = (name: string) => c.copyRunners?.find((each) => each.name === name) as CopyRunner;

/** A change of one source, and a copy that notes each run and gives it the `outcome` of the moment. */
function benchFor(files: Files, source: string, touched: string[] = []) {
  const project = projectWith(files);
  const mutant = {
    file: source,
    definition: 'Shop.total',
    span: { start: 0, end: 0 },
    replacement: '!',
  } as Mutant;
  const task: Task = {
    project,
    mutants: [mutant],
    sources: new Map([[source, fileWith(source)]]),
    touched: new Set(touched),
    notices: new Set(),
  };
  const [runs, outcome]: [TestCommand[][], Partial<CommandResult>] = [[], {}];
  const run: Copy['run'] = (commands) => {
    runs.push([commands].flat());
    return Promise.resolve({ status: 'passed', output: '', durationMs: 1, peakBytes: 0, ...outcome });
  };
  return {
    task,
    mutant,
    runs,
    outcome,
    copy: { project, home: project, scratch: temporaryFolder(), run } as Copy,
  };
}

test.each([
  ['ctest', { 'CMakeLists.txt': 'enable_testing()' }, 'enables testing'],
  ['make', { Makefile: 'test: a' }, 'no Makefile'],
])('%s serves only a project with tests', (name, files, complaint) => {
  const { task } = benchFor({ 'CMakeLists.txt': '', Makefile: '' }, 'a.c');
  expect([projectWith(files), task.project].map((project) => runner(name).detect(project))).toEqual([
    true,
    false,
  ]);
  expect(() => runner(name).open(task)).toThrow(RunnerUnfit);
  expect(() => runner(name).open(task)).toThrow(complaint);
});

describe('make', () => {
  test("runs a copy's first control twice, so that the first build is not timed", async () => {
    const { task, copy, runs, outcome } = benchFor({ Makefile: 'test: a' }, 'a.c');
    const harness = await runner('make').open(task);
    const counts = [];
    for (outcome.status of ['failed', 'passed', 'passed'] as const) {
      await harness.control(copy, LIMITS);
      counts.push(
        runs
          .splice(0)
          .flat()
          .map(({ command }) => command),
      );
    }
    expect(counts).toEqual([['make test'], ['make test', 'make test'], ['make test']]);
  });

  const LINK_ERROR = 'collect2: error: ld returned 1 exit status';
  test.each([
    ['edited', 'failed', LINK_ERROR, 'not-built'],
    ['edited', 'failed', 'expected 2', 'failed'],
    ['edited', 'overran', LINK_ERROR, 'overran'],
    ['', 'failed', LINK_ERROR, 'failed'],
  ] as const)('a run of the text %j that %s with %j is %s', async (text, status, output, expected) => {
    const { task, copy, outcome } = benchFor({ Makefile: 'test: a' }, 'a.c');
    Object.assign(outcome, { status, output });
    const harness = await runner('make').open(task);
    expect((await harness.runWith?.([fileWith('a.c', text)], copy, LIMITS))?.status).toBe(expected);
  });
});

describe('CTest', () => {
  type Targets = Record<string, [type: string, sources: string[], dependencies?: string[]]>;
  interface Variation {
    targets?: Targets;
    /** Of the test `Cart.Adds`. */
    property?: string;
    files?: Files;
    touched?: string[];
  }

  const TARGETS: Targets = {
    shop: ['STATIC_LIBRARY', ['cart.c', 'tax.c']],
    order: ['EXECUTABLE', ['order_test.c'], ['shop']],
    cart: ['EXECUTABLE', ['main.c', 'setup_test.c', 'cart_test.c'], ['shop']],
    text: ['EXECUTABLE', ['text.c', 'words_test.c']],
  };

  /** What CMake's file API leaves in a build folder. */
  function repliesFor(root: string, targets: Targets) {
    const replies = {
      'index-1': { objects: [] },
      'index-2': { objects: [{ kind: 'cache' }, { kind: 'codemodel', jsonFile: 'model.json' }] },
      model: {
        paths: { source: root, build: join(root, 'mutagate-build') },
        configurations: [{ targets: Object.keys(targets).map((name) => ({ jsonFile: `${name}.json` })) }],
      },
      ...Object.fromEntries(
        Object.entries(targets).map(([name, [type, sources, uses]]) => [
          name,
          {
            id: `${name}::@`,
            name,
            type,
            sources: sources.map((path) => ({ path })),
            artifacts: [{ path: name }],
            dependencies: uses?.map((id) => ({ id: `${id}::@` })),
          },
        ]),
      ),
    };
    return Object.fromEntries(
      Object.entries(replies).map(([name, reply]) => [
        `mutagate-build/.cmake/api/v1/reply/${name}.json`,
        JSON.stringify(reply),
      ]),
    );
  }

  async function configured(source: string, { targets, property, files, touched }: Variation = {}) {
    const bench = benchFor(
      {
        'CMakeLists.txt': 'enable_testing()',
        'setup_test.c': 'Cart',
        'cart_test.c': 'TEST(Cart, Adds)',
        ...files,
      },
      source,
      touched,
    );
    const { root } = bench.task.project;
    const folder = new Repository(root).write(repliesFor(root, { ...TARGETS, ...targets }));
    const program = (name: string) => [join(root, 'mutagate-build', name)];
    const tests = [
      { name: 'order', command: program('order') },
      { name: 'Cart.Adds', command: program('cart'), properties: [{ name: 'TIMEOUT' }, { name: property }] },
      { name: 'text', command: program('text') },
      { name: 'script' },
    ];
    writeFileSync(
      join(bench.copy.scratch, 'tests.json'),
      `Internal ctest changing into directory\n${JSON.stringify({ tests })}\n`,
    );
    const harness = await runner('ctest').open(bench.task);
    return { ...bench, harness, folder };
  }

  test.each<[string, string, Variation, string[]]>([
    [
      'the test named after the source first, and none built from other code',
      'cart.c',
      {},
      ['2 of cart', '1,4'],
    ],
    ['a test of the change first', 'tax.c', { touched: ['order_test.c'] }, ['1 of order', '2,4']],
    [
      'the test that names the function first',
      'tax.c',
      { files: { 'order_test.c': 'total()' } },
      ['1 of order', '2,4'],
    ],
    ['the affected tests together, if none is likelier', 'tax.c', {}, ['1,2,4']],
    [
      'all tests for a header',
      'cart.h',
      { files: { 'cart.c': '#include "cart.h"' } },
      ['2 of cart', '1,3,4'],
    ],
    ['all tests and a whole build for a file of no target', 'other/cart.c', {}, ['2', '1,3,4']],
    [
      'the same, if a tool has the code',
      'cart.c',
      { targets: { tool: ['EXECUTABLE', ['tool_test.c'], ['shop']] } },
      ['2', '1,3,4'],
    ],
    [
      'the same, if a test starts such a tool',
      'cart.c',
      { targets: { order: ['EXECUTABLE', ['order.c'], ['shop']] } },
      ['2', '1,3,4'],
    ],
    [
      'all tests for a shared library, which its test builds',
      'cart.c',
      { targets: { shop: ['SHARED_LIBRARY', ['cart.c']] } },
      ['2 of cart', '1,3,4'],
    ],
    ['a whole build for a test with a fixture', 'cart.c', { property: 'FIXTURES_REQUIRED' }, ['2', '1,4']],
    [
      'a whole build for a test that is no target',
      'script.c',
      { targets: { shop: ['OBJECT_LIBRARY', ['script.c']] } },
      ['4', '1,2'],
    ],
    ['all at once where tests depend on others', 'cart.c', { property: 'DEPENDS' }, ['all']],
    ['all at once where nothing tells them apart', 'unknown.c', {}, ['all']],
    [
      'only the tests whose programs use the library',
      'cart.c',
      { targets: { order: ['EXECUTABLE', ['order_test.c']] } },
      ['2 of cart', '4'],
    ],
  ])('runs %s', async (_, source, variation, expected) => {
    const { harness, copy, mutant, runs } = await configured(source, variation);
    await harness.control(copy, LIMITS);
    await harness.test(mutant, copy, LIMITS, 'first');
    const steps = runs
      .at(-1)
      ?.map(({ command, build = '' }) =>
        [
          /--no-tests=error -I 0,0,0,(.*)/.exec(command)?.[1] ?? 'all',
          ...(/--config Debug --target (.*)/.exec(build)?.slice(1) ?? []),
        ].join(' of '),
      );
    expect(steps).toEqual(expected);
  });

  test('the control runs the tests after it has listed them', async () => {
    const { harness, copy, runs } = await configured('cart.c');
    await harness.control(copy, LIMITS);
    expect(runs.flat().map(({ command }) => /show-only|-I .*/.exec(command)?.[0])).toEqual([
      'show-only',
      '-I 0,0,0,2',
      '-I 0,0,0,1,4',
    ]);
  });

  test('asks for the targets and tests first, and goes no further if that build fails', async () => {
    const { harness, copy, mutant, runs, outcome, folder, task } = await configured('cart.c');
    outcome.status = 'not-built';
    expect((await harness.control(copy, LIMITS)).status).toBe('not-built');
    expect(runs).toMatchObject([[{ command: expect.stringMatching(/--show-only=json-v1 > .*tests\.json/) }]]);
    expect(folder.read('mutagate-build/.cmake/api/v1/query/codemodel-v2')).toBe('');
    await harness.test(mutant, copy, LIMITS, 'first');
    expect(runs.at(-1)).toEqual([c.findTestCommand(task.project)]);
  });

  test.each([
    ['Cart.Adds', { file: 'cart_test.c', name: 'Cart.Adds' }],
    ['text', { file: 'words_test.c', name: 'text' }],
    ['script', { file: 'CMakeLists.txt', name: 'script' }],
    ['unlisted', undefined],
  ])('a failure of %s is blamed on %j', async (name, killedBy) => {
    const { harness, copy, mutant, outcome } = await configured('cart.c');
    await harness.control(copy, LIMITS);
    Object.assign(outcome, {
      status: 'failed',
      output: `The following tests FAILED:\n\t  2 - ${name} (Failed)\n`,
    });
    expect((await harness.test(mutant, copy, LIMITS, 'first')).evidence).toEqual({ killedBy });
  });
});
