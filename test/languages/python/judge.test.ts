import { describe, expect, it } from 'vitest';
import { Judge } from '../../../src/languages/python/runners/judge.js';
import type { Reply, Request } from '../../../src/languages/python/runners/protocol.js';
import { Ranking } from '../../../src/languages/python/runners/ranking.js';
import type { Station } from '../../../src/languages/python/runners/station.js';
import { Survey } from '../../../src/languages/python/runners/survey.js';
import { Trials } from '../../../src/languages/python/runners/trials.js';
import type { Task } from '../../../src/model/harness.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { projectWith } from '../../support/repository.js';
import { probesFor } from './support.js';

/** The replies to each run, in turn; the last is repeated. Any other run passes. */
type Script = Record<string, Partial<Reply> | Partial<Reply>[]>;

const TESTS = Array.from({ length: 10 }, (_, at) => ({ file: 'test_a.py', name: `test_${at}` }));
const REACHED = { 1: [0, 1, 2, 3] };
const fails = (test: number): Partial<Reply> => ({ status: 'failed', failed: [test], count: TESTS.length });

/** Ten tests of 10 ms, of which the first four reach the mutant. A run is named as `cold control 01`. */
async function judgeBy(script: Script, seen: Partial<Reply> = {}, text = 'def fee(): return 1') {
  const { probes, mutants } = await probesFor(text, '1');
  const survey = new Survey(
    { status: 'passed', tests: TESTS, reached: REACHED, ...seen },
    [],
    [],
    TESTS.map(() => 10),
  );
  const requests = new Map<string, Request>();
  const counts = new Map<string, number>();
  const runs: string[] = [];
  const run: Station['run'] = async (request, edited) => {
    const kind = request.hitsFile ? 'probed' : edited.length > 0 ? 'mutant' : 'control';
    const name = `${request.fork === 'warm' ? '' : `${request.fork} `}${kind} ${request.tests?.join('') ?? 'all'}`;
    const [replies, count] = [[script[name]].flat(), counts.get(name) ?? 0];
    runs.push(name);
    requests.set(name, request);
    counts.set(name, count + 1);
    return {
      status: 'passed',
      ...(request.wantsState && { state: 'same', reached: REACHED }),
      ...(replies[count] ?? replies.at(-1)),
    };
  };
  const station = { fork: 'warm', hitsFile: 'hits', run, clearHits: (_: number) => {} } as Station;
  const notices = new Set<string>();
  const project = projectWith({ 'test_a.py': 'import test_shared' });
  const judge = new Judge({ project, touched: new Set(), notices } as unknown as Task, survey);
  const ground = { survey, probeCount: 2, cpuMs: 500, controls: new Map() };
  const trials = () => new Trials(ground, mutants[0], probes, station, { timeMs: 1, memoryBytes: 1 });
  const next = async () => {
    const { status } = await judge.judge(trials());
    return `${runs.splice(0).join(', ')}: ${status}`;
  };
  return { next, notices, requests };
}

describe('a mutant that only tests reach', () => {
  const REACHING = 'mutant 0, mutant 0123';

  it.each<[string, Script, string]>([
    ['fails the likeliest test', { 'mutant 0': fails(0) }, 'mutant 0, control 0, mutant 0: failed'],
    [
      'fails a later test',
      { 'mutant 0123': fails(2), 'mutant 2': fails(2) },
      `${REACHING}, control 2, mutant 2, mutant 2: failed`,
    ],
    [
      'fails a test only after others',
      { 'mutant 0123': fails(2) },
      `${REACHING}, control 2, mutant 2, mutant all: passed`,
    ],
    [
      'fails a test that needs others',
      { 'mutant 0123': fails(2), 'control 2': fails(2) },
      `${REACHING}, control 2, mutant all: passed`,
    ],
    [
      'hangs a test',
      { 'mutant 0123': { status: 'overran', lastTest: 1 } },
      `${REACHING}, control 01: overran`,
    ],
    ['fails before any test', { 'mutant 0123': { status: 'failed' } }, `${REACHING}, control 0123: failed`],
    [
      'changes which tests there are',
      { 'mutant 0123': { ...fails(2), count: 9 } },
      `${REACHING}, control 0123: failed`,
    ],
    [
      'removes the tests asked for',
      { 'mutant 0123': { status: 'failed', exitCode: 5 } },
      `${REACHING}, mutant all: passed`,
    ],
    ['leaves no trace', {}, `${REACHING}, probed 0123: passed`],
    [
      'leaves another state',
      { 'mutant 0123': { state: 'other' } },
      `${REACHING}, probed 0123, mutant all: passed`,
    ],
    ['leaves an unknown state', { 'mutant 0123': { state: null } }, `${REACHING}, mutant all: passed`],
    ['writes a file', { 'mutant 0123': { wrote: true } }, `${REACHING}, mutant all: passed`],
    [
      'has tests that take other ways alone',
      { 'probed 0123': { reached: { 1: [0] } } },
      `${REACHING}, probed 0123, mutant all: passed`,
    ],
    [
      'has tests that fail alone',
      { 'probed 0123': fails(0) },
      `${REACHING}, probed 0123, mutant all: passed`,
    ],
    [
      "can't be swapped in",
      { 'mutant 0': { status: 'unfit' } },
      'mutant 0, cold mutant 0, cold mutant 0123, cold probed 0123: passed',
    ],
  ])('and that %s', async (_, script, expected) => {
    expect(await (await judgeBy(script)).next()).toBe(expected);
  });

  it.each<[string, Script, string]>([
    ['passes', {}, ': passed'],
    ['hangs', { 'mutant all': { status: 'overran', lastTest: 2 } }, ': overran'],
    ['fails', { 'mutant all': fails(2) }, ', control 012, mutant all: failed'],
    ['fails once', { 'mutant all': [fails(2), {}] }, ', control 012, mutant all: passed'],
    [
      'fails as it does with no mutant',
      { 'mutant all': fails(2), 'control 012': fails(2) },
      ', control 012, cold mutant all: passed',
    ],
  ])('gets one run of all where most reach it, which %s', async (_, script, expected) => {
    const { next } = await judgeBy(script, { reached: { 1: [0, 1, 2, 3, 4, 5] } });
    expect(await next()).toBe(`mutant 0, mutant all${expected}`);
  });

  it('gets a run of all once comparing states has proved slow', async () => {
    const { next } = await judgeBy({ 'mutant 0123': { stateMs: 15 } });
    await next();
    expect(await next()).toBe('mutant 0, mutant all: passed');
  });

  it("meets its neighbour's killer first, whose third kill is trusted", async () => {
    const { next } = await judgeBy({ 'mutant 0123': fails(2), 'mutant 2': fails(2) });
    await next();
    expect([await next(), await next()]).toEqual(['mutant 2, mutant 2: failed', 'mutant 2: failed']);
  });

  it('meets first the killer that a run of all has found', async () => {
    const { next } = await judgeBy({ 'mutant all': fails(2) }, { reached: { 1: [0, 1, 2, 3, 4, 5] } });
    await next();
    expect(await next()).toMatch(/^mutant 2, /);
  });

  it('meets the tests that reach it in their own order', async () => {
    const { next } = await judgeBy({}, { reached: { 1: [3, 0, 2, 1] } });
    expect(await next()).toBe('mutant 0, mutant 0123, probed 0123: passed');
  });

  it('is killed by a flaky test only after seven failures in a row', async () => {
    const { next, notices } = await judgeBy({ 'mutant 0': [fails(0), {}, fails(0)] });
    expect(await next()).toMatch(/passed$/);
    expect([...notices]).toEqual([expect.stringMatching(/`test_0` is flaky.* 7 times/)]);
    expect(await next()).toBe(`${Array(7).fill('mutant 0').join(', ')}: failed`);
  });

  it('is swapped exactly, with limits that follow from its tests', async () => {
    const { next, requests } = await judgeBy({});
    await next();
    const terms = { count: 10, cpuMs: 500, patienceMs: 180 };
    expect(requests.get('mutant 0123')).toMatchObject({
      ...terms,
      swap: { after: 'def fee(): return X\n', isExact: true },
    });
    expect(requests.get('probed 0123')).toMatchObject({
      ...terms,
      swap: { before: 'def fee(): return 1', isExact: false },
    });
  });
});

describe('a mutant that runs as modules load', () => {
  const KILLS = { 'mutant 01': fails(1), 'mutant 1': fails(1), 'cold mutant 1': fails(1) };
  const COLD = 'mutant 01, cold mutant 1, cold control 1, cold mutant 1: failed';

  it.each<[string[], Script, string]>([
    [[''], {}, 'mutant 01, cold mutant all: passed'],
    [[''], KILLS, COLD],
    [[''], { 'mutant 01': fails(1) }, 'mutant 01, cold mutant 1, cold mutant all: passed'],
    [
      [''],
      { 'mutant 01': { status: 'unfit', lastTest: 1 } },
      'mutant 01, cold mutant 01, cold mutant all: passed',
    ],
    [['test_b.py'], KILLS, 'mutant 01, control 1, mutant 1, mutant 1: failed'],
    [['test_b.py'], { ...KILLS, 'control 1': fails(1) }, COLD.replace('01, ', '01, control 1, ')],
    [['test_b.py', 'test_a.py'], KILLS, COLD],
    [['test_shared.py'], KILLS, COLD],
    [['conftest.py'], KILLS, COLD],
  ])('for %j, with %j', async (loaders, script, expected) => {
    expect(await (await judgeBy(script, { atLoad: { 1: loaders } })).next()).toBe(expected);
  });

  it('outside any function is there from the start, and only the files of its first tests are collected', async () => {
    const { next, requests } = await judgeBy({}, {}, 'RATE = 1');
    expect(await next()).toBe('cold mutant 01, cold mutant all: passed');
    expect(requests.get('cold mutant 01')?.names).toEqual(TESTS.slice(0, 2));
  });

  it('and that no test reaches gets all tests', async () => {
    const { next } = await judgeBy({}, { reached: {}, atLoad: { 1: [''] } });
    expect(await next()).toBe('cold mutant all: passed');
  });
});

it.each<[string, string[], number[], number[]]>([
  ['the quicker', ['a.py test_a', 'a.py test_b'], [9, 5], [1, 0]],
  ['one named after the function', ['a.py test_a', 'a.py test_NetFee'], [5, 9], [1, 0]],
  ['one that the change touches', ['a.py test_a', 'new.py test_b'], [5, 9], [1, 0]],
  [
    'another test, and then another case',
    ['a.py test_a[1]', 'a.py test_a[2]', 'a.py test_b'],
    [5, 5, 9],
    [0, 2, 1],
  ],
  ['only what fits a quarter of the time', ['a.py test_a', 'a.py test_b'], [20, 20], [0]],
])('tries first %s', (_, names, times, expected) => {
  const tests = names.map((each) => ({ file: each.split(' ')[0], name: each.split(' ')[1] }));
  const survey = new Survey({ status: 'passed', tests }, [], [], [...times, 100]);
  const mutant = { file: 'fee.py', definition: 'Cart.net_fee' } as Mutant;
  expect(new Ranking(survey, new Set(['new.py'])).likeliest(mutant, survey.all, [tests.length])).toEqual(
    expected,
  );
});
