import { describe, expect, it } from 'vitest';
import type { GoPackage } from '../../../src/languages/go/project/packages.js';
import type { Outcome, Start, TestBinary } from '../../../src/languages/go/runner/binary.js';
import { Suite } from '../../../src/languages/go/runner/suite.js';
import { Trials } from '../../../src/languages/go/runner/trials.js';
import { TRACING } from '../../../src/languages/go/schemata/switched-file.js';
import type { Copy, Limits, Task } from '../../../src/model/harness.js';
import type { Mutant } from '../../../src/model/mutant.js';

const COPY = {} as Copy;
const LIMITS = { timeMs: 60_000, memoryBytes: 1 };

type Answer = (flags: string, start: Start) => Partial<Outcome> | undefined | false;
const failing = (...names: string[]): Partial<Outcome> => ({
  status: 'failed',
  exitCode: 1,
  output: names.map((name) => `--- FAIL: ${name} (0.00s)\n    --- FAIL: ${name}/sub (0.00s)\n`).join(''),
});

/** A suite whose binary passes in 100 ms and reaches the probe 0, unless `answer` says otherwise. */
function suiteWith(answer: Answer, { sharesState = false, isUnfit = false } = {}) {
  const starts: (Start & Limits & { line: string })[] = [];
  const run = async (_: Copy, start: Start, limits: Limits) => {
    const line = (start.flags ?? []).join(' ');
    starts.push({ ...start, ...limits, line });
    const usual = {
      status: 'passed',
      output: '',
      durationMs: 100,
      probes: new Set([0]),
      ticks: new Map([[0, 10]]),
    };
    return { ...usual, ...answer(line, start) };
  };
  const suite = new Suite(
    { importPath: 'shop' } as GoPackage,
    { run } as unknown as TestBinary,
    sharesState,
    isUnfit,
  );
  return { suite, starts };
}

describe('tracing a suite', () => {
  const listing =
    (names: string[], durationMs: number): Answer =>
    (flags) =>
      flags === '-test.list=.' && {
        output: `${names.join('\n')}\nok TestNot\nTestNot ok\nBenchmarkA\n`,
        durationMs,
      };
  const NAMES = ['TestA', 'Example', 'FuzzGröße_2'];

  it.each([
    [10, NAMES.map((name) => [name]), []],
    [1_000, [NAMES.slice(0, 2), NAMES.slice(2)], []],
    [2_000, [], [{ tests: NAMES, standsAlone: true }]],
    [30_000, [], []],
  ])('whose process starts in %i ms goes by the groups %j', async (startMs, toTrace, known) => {
    const { suite } = suiteWith(listing(NAMES, startMs));
    expect(await suite.traceAll(COPY, [], LIMITS)).toEqual(toTrace);
    expect(suite).toMatchObject({ groups: known, startMs, needsText: false, isShaky: false });
  });

  it('takes more time where it will save more', async () => {
    const { suite } = suiteWith(
      (...args) => listing(NAMES, 1_000)(...args) || { probes: new Set([0, 1, 2]), durationMs: 1_000 },
    );
    expect(await suite.traceAll(COPY, [], LIMITS)).toHaveLength(3);
  });

  it.each<[string, Answer]>([
    ['reaches no mutant', (...args) => listing(NAMES, 10)(...args) || { probes: new Set() }],
    ['lists no test', listing([], 10)],
    ['lists more than is kept', listing(['TestA', ' '.repeat(60_000)], 10)],
  ])('that %s makes no groups', async (_, answer) => {
    const { suite } = suiteWith(answer);
    expect([await suite.traceAll(COPY, [], LIMITS), suite.groups]).toEqual([[], []]);
  });

  it('skips the tests that keep failing on switches, and leaves them to text edits', async () => {
    const { suite, starts } = suiteWith(
      (flags, start) =>
        listing(NAMES, 10)(flags, start) || (!flags.includes('skip') && failing('TestA', 'TestGone')),
    );
    expect(await suite.traceAll(COPY, [], LIMITS)).toEqual([['Example'], ['FuzzGröße_2']]);
    expect(starts.map(({ line }) => line)).toEqual(['', '', '-test.skip=^(TestA|TestGone)$', '-test.list=.']);
    expect(starts.every(({ number }) => number === TRACING)).toBe(true);
    expect(suite).toMatchObject({ needsText: true, isShaky: false });
  });

  it('notes a test that fails only once', async () => {
    let runs = 0;
    const { suite } = suiteWith(() => runs++ === 0 && failing('TestA'));
    await suite.traceAll(COPY, [], LIMITS);
    expect(suite).toMatchObject({ needsText: false, isShaky: true, whole: { status: 'passed' } });
  });

  it.each<[string, Answer, boolean, number]>([
    ['is known to be unfit', () => undefined, true, 0],
    ['fails outside any test', () => failing(), false, 2],
    ['fails in a test that is skipped', () => failing('TestA'), false, 4],
    ['always fails in another test', (flags) => failing(`Test${flags.length}`), false, 12],
  ])('that %s gives switches up', async (_, answer, isUnfit, runs) => {
    const { suite, starts } = suiteWith(answer, { isUnfit });
    await suite.traceAll(COPY, [], LIMITS);
    expect([suite.whole, suite.needsText, starts.length]).toEqual([undefined, true, runs]);
  });

  it('counts what a test reaches alone, until one turns out to need the others', async () => {
    const { suite } = suiteWith(
      (flags) =>
        (flags === '-test.run=^(TestA)$' && { probes: new Set([1]) }) ||
        (flags.includes('TestB') && failing('TestB')),
    );
    const reached = () => [0, 1, 2].filter((probe) => suite.reaches(probe));
    await suite.traceAll(COPY, [], LIMITS);
    await suite.traceGroup(COPY, ['TestA'], 0, LIMITS);
    expect(reached()).toEqual([0, 1]);
    await suite.traceGroup(COPY, ['TestB'], 1, LIMITS);
    expect([reached(), suite.groups.map(({ standsAlone }) => standsAlone)]).toEqual([[0], [true, false]]);
  });
});

describe('trying a mutant', () => {
  const MUTANT = { id: 'm1', file: 'shop/cart.go', definition: 'Cart.Total' } as Mutant;
  const FILES: Record<string, string> = { TestTouched: 'shop/new_test.go', TestBeside: 'shop/cart_test.go' };

  /** Each of the groups is a stage of its own. One more group does not reach the mutant. */
  function trying(groups: string[][], answer: Answer, sharesState = false) {
    const { suite, starts } = suiteWith(answer, { sharesState });
    const traced = { probes: new Set([0]), ticks: new Map([[0, 10]]), durationMs: 100, standsAlone: true };
    suite.groups = [
      ...groups.map((tests) => ({ ...traced, tests })),
      { ...traced, tests: [], probes: new Set() },
    ];
    suite.whole = { ...traced, durationMs: 1_000 } as unknown as Outcome;
    const task = { touched: new Set(['shop/new_test.go']) } as unknown as Task;
    const trials = new Trials(task, (_, name) => ({ file: FILES[name] ?? 'shop/all_test.go', name }));
    const attempt = (mutant = MUTANT, isFirst = true) => {
      starts.length = 0;
      return trials.attempt(
        mutant,
        { number: 7, probe: 0, counter: 0, batch: 1 },
        suite,
        COPY,
        LIMITS,
        isFirst,
      );
    };
    const order = () => starts.flatMap(({ line }) => /\((.*)\)/.exec(line)?.[1].split('|') ?? 'all');
    return { suite, starts, attempt, order };
  }

  it('holds it to a leash, and a first try to a short time', async () => {
    const { attempt, starts } = trying([['TestA']], () => undefined);
    expect(await attempt()).toBeUndefined();
    const leash = { ticks: 50_500, graceMs: 1_000 };
    expect(starts).toMatchObject([
      { number: 7, batch: 1, line: '-test.run=^(TestA)$ -test.failfast', leash, timeMs: 1_900 },
    ]);
    await attempt(MUTANT, false);
    expect(starts).toMatchObject([LIMITS]);
  });

  it.each<[Partial<Outcome>, object]>([
    [
      failing('TestB', 'TestC'),
      {
        status: 'failed',
        output: '',
        isCertain: false,
        isCheap: true,
        evidence: { killedBy: { name: 'TestB' } },
      },
    ],
    [
      { ...failing(), durationMs: 1_000 },
      { isCheap: false, evidence: { killedBy: { name: 'TestA' } } },
    ],
    [{ endless: 'loop' }, { status: 'overran', isCertain: true, evidence: { reason: 'A loop never ends.' } }],
    [
      { endless: 'recursion' },
      {
        status: 'failed',
        isCertain: true,
        evidence: { reason: 'The calls nest until the stack overflows.' },
      },
    ],
    [
      { status: 'failed', exitCode: 2, output: 'a\nfatal error: all goroutines are asleep - deadlock!' },
      { status: 'overran', evidence: { reason: 'The tests wait for ever.' } },
    ],
    [
      { status: 'failed', exitCode: 1, output: 'fatal error: all goroutines are asleep' },
      { status: 'failed' },
    ],
    [
      { status: 'failed', exitCode: 2, output: 'panic: fatal error: all goroutines are asleep' },
      { status: 'failed' },
    ],
  ])('takes %j for %j', async (outcome, expected) => {
    expect(await trying([['TestA']], () => outcome).attempt()).toMatchObject(expected);
  });

  it('names no killer among several that may have crashed', async () => {
    expect((await trying([['TestA', 'TestB']], () => failing()).attempt())?.evidence).toEqual({});
  });

  it('runs all tests in their order after an overrun', async () => {
    const { attempt, order } = trying([['TestA']], () => ({ status: 'overran' }));
    expect(await attempt()).toMatchObject({ status: 'overran' });
    await attempt();
    expect(order()).toEqual(['all']);
  });

  it('starts with the last killer, then a test named after the function, a changed one, and one beside the source', async () => {
    const names = ['ExampleTotal', 'TestOther', 'TestBeside', 'TestTouched', 'TestCartTotal'];
    let killer = '';
    const { attempt, order } = trying(
      names.map((name) => [name]),
      (flags) => killer !== '' && flags.includes(killer) && failing(killer),
    );
    await attempt();
    expect(order()).toEqual(names.toReversed());
    killer = 'TestOther';
    await attempt();
    killer = 'TestBeside';
    await attempt({ ...MUTANT, id: 'm2' });
    killer = '';
    await attempt();
    expect(order().slice(0, 3)).toEqual(['TestOther', 'TestBeside', 'TestCartTotal']);
    await attempt({ ...MUTANT, id: 'm3', definition: '' });
    expect(order()[0]).toBe('TestTouched');
  });

  it('counts no failure of tests that share state and fail together anyway', async () => {
    const { attempt, starts } = trying(
      [['TestA', 'TestB']],
      (flags) => flags.includes('TestA') && failing('TestB'),
      true,
    );
    expect(await attempt()).toBeUndefined();
    expect(starts.map(({ number }) => number)).toEqual([7, 0, 7]);
    await attempt();
    expect(starts.map(({ number }) => number)).toEqual([7, 7]);
  });

  it.each([[['TestA', 'TestB']], [['TestA']]])(
    'counts a failure of %j, which pass on the original',
    async (tests) => {
      const { attempt, starts } = trying([tests], (_, { number }) => number === 7 && failing('TestA'), true);
      expect(await attempt()).toMatchObject({ status: 'failed' });
      expect(starts).toHaveLength(tests.length);
    },
  );
});
