import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Copy } from '../../src/model/harness.js';
import { emptyResult, type RunRequest, type RunResult, type TestSession } from '../../src/model/runner.js';
import type { DraftTest } from '../../src/model/test-writer.js';
import { GRACE_MS, Hand } from '../../src/suggest/verify/hand.js';
import { proveDrafts } from '../../src/suggest/verify/prove-drafts.js';
import { verifyDrafts } from '../../src/suggest/verify/verify-drafts.js';
import { draft, OLD_TESTS, ToyProject } from './toy-project.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

type Way = 'worker' | 'copy' | 'proof';

/** `proven` has each offered test as `name mutants`. */
async function verify(way: Way, drafts: DraftTest[], { timeMs = 30_000, copies = 1, session = {} } = {}) {
  const project = new ToyProject();
  Object.assign(project.session, session);
  if (way !== 'worker') project.home.session = undefined;
  const bench = project.bench(timeMs);
  const tests = await (way === 'proof'
    ? proveDrafts(drafts, project.writer, Array<Copy>(copies).fill({} as Copy), bench)
    : verifyDrafts(drafts, bench));
  expect(project.open).toBe(0);
  const { runs, started, limits } = project;
  return { tests, runs, started, limits, proven: tests.map(({ code, kills }) => [code, ...kills].join(' ')) };
}

describe.each<Way>(['worker', 'copy', 'proof'])('in a %s', (way) => {
  const good = () => draft('good m2', 'm2');

  it('a test is offered with its patch, and with only the mutants that it fails on', async () => {
    const { tests } = await verify(way, [{ ...draft('a m2 m3', 'm1 m2 m3'), shows: 'weak-assertion' }]);
    expect(tests).toEqual([
      {
        ...{ file: 'a.test', code: 'a', kills: ['m2', 'm3'], finding: 'fm1', shows: 'weak-assertion' },
        patch: expect.stringContaining(' old\n+a m2 m3\n'),
      },
    ]);
  });

  it.each(['bad', 'bad fails', 'bad m1 breaks', 'bad m1 flaky', 'bad hangs:m1'])(
    'the test %j is not offered, and does not sink the others',
    async (line) => {
      const drafts = [draft(line, 'm1'), good(), draft('other m3', 'm3', OLD_TESTS, 'b.test')];
      expect((await verify(way, drafts)).proven).toEqual(['good m2', 'other m3']);
    },
  );

  it('a file that is not UTF-8 gets no test', async () => {
    const { file, ...rest } = good();
    expect((await verify(way, [{ ...rest, file: { ...file, encoding: 'latin1' } }])).proven).toEqual([]);
  });

  it('each test has its first kill before any has its second, and none after the deadline', async () => {
    const drafts = [draft('a m1 waits:m3', 'm1 m3 m2'), draft('b m2 m3', 'm2 m3')];
    expect((await verify(way, drafts)).proven).toEqual(['a m1', 'b m2']);
  });

  it('nothing runs when no time is left', async () => {
    expect((await verify(way, [good()], { timeMs: 0 })).runs).toEqual([]);
  });

  it('no further file is begun after the deadline', async () => {
    const drafts = [draft('a m1 waits:original', 'm1'), draft('b m2', 'm2', OLD_TESTS, 'b.test')];
    expect((await verify(way, drafts)).runs).toEqual([`${way} original: old a`]);
  });
});

it.each<[Way, number[]]>([
  ['worker', [30_400, 2_800, 2_800]],
  ['proof', [30_400, 2_000, 2_000]],
  ['copy', [30_400, 30_400, 30_400]],
])('in a %s, the first run has all the time that is left, and the runs have %j ms', async (way, limits) => {
  expect((await verify(way, [draft('a m1', 'm1')])).limits).toEqual(limits);
});

describe('workers', () => {
  it("run a file's new tests together, then each on its mutants and again on the original", async () => {
    const { runs, started } = await verify('worker', [draft('a m1 m3', 'm1 m3'), draft('b', 'm2')]);
    expect(runs).toEqual([
      'worker original: old a b',
      ...['worker m1: old a', 'worker original: old a', 'worker m2: old b'],
      ...['worker m3: old a', 'worker original: old a'],
    ]);
    expect(started).toBe(1);
  });

  it('take several files at once', async () => {
    const drafts = [draft('a m1 m3', 'm1 m3'), draft('b m2', 'm2', OLD_TESTS, 'b.test')];
    const { runs, started } = await verify('worker', drafts, { session: { maxParallel: 8 } });
    expect([runs.slice(0, 2), started]).toEqual([['worker original: old a', 'worker original: old b'], 2]);
  });

  it('leave slow old tests out of the runs on mutants', async () => {
    const { runs } = await verify('worker', [draft('a m1', 'm1', 'old slow\n')]);
    expect(runs).toEqual(['worker original: old a', 'worker m1: a', 'worker original: a']);
  });

  it('drop failing tests one by one, and try the rest again', async () => {
    const drafts = [draft('a fails', 'm1'), draft('b fails', 'm2'), draft('c', 'm3')];
    expect((await verify('worker', drafts)).runs).toEqual([
      ...['worker original: old a b c', 'worker original: old b c', 'worker original: old c'],
      'worker m3: old c',
    ]);
    expect((await verify('worker', drafts.slice(0, 1))).runs).toEqual(['worker original: old a']);
  });

  it('find the new test that makes an old one fail', async () => {
    const first = (line: string, claims: string) => ({
      ...draft(line, claims),
      patchedText: `${line}\n${OLD_TESTS}`,
    });
    const { proven, runs } = await verify('worker', [
      first('a m1', 'm1'),
      first('b m2 spoils', 'm2'),
      draft('c m3', 'm3'),
    ]);
    expect(proven).toEqual(['a m1', 'c m3']);
    expect(runs.slice(0, 3)).toEqual(
      ['a b old c', 'b old', 'a old c'].map((tests) => `worker original: ${tests}`),
    );
  });

  it.each([
    ['an old test fails on the mutant', draft('a', 'm1', 'old m1\n')],
    ['an old test fails anyway', draft('a m1', 'm1', 'old fails\n')],
    ['the mutant was kept from writing', draft('a m1 writes:m1', 'm1')],
    ['the test was kept from writing', draft('a m1 writes:original', 'm1')],
    ['no test of that name has run', { ...draft('a m1', 'm1'), title: 'other' }],
  ])('prove nothing where %s', async (_, only) => {
    expect((await verify('worker', [only])).proven).toEqual([]);
  });

  it('are replaced for each run where a file passes only once in each', async () => {
    expect((await verify('worker', [draft('a m2 once', 'm1 m2')])).proven).toEqual(['a m2']);
    expect((await verify('worker', [draft('a m1 once', 'm1')])).proven).toEqual(['a m1']);
  });

  it('try a test with no known name apart from the others', async () => {
    const drafts = [{ ...draft('a m1', 'm1 m2'), title: undefined }, draft('b m2', 'm2')];
    const { proven, runs } = await verify('worker', drafts);
    expect(proven).toEqual(['a m1', 'b m2']);
    expect(runs.filter((run) => run.includes('a b'))).toEqual([]);
  });

  it('leave a mutant with no switch to a copy', async () => {
    const { proven, runs } = await verify('worker', [draft('a m1 u4', 'u4 m1 u5')]);
    expect(proven).toEqual(['a m1 u4']);
    expect(runs.slice(3)).toEqual(['copy u4: old a', 'copy u5: old a']);
  });

  it.each([
    [true, 'worker'],
    [undefined, 'copy'],
  ])('that serve new files (%s) leave one to the %s', async (servesNewFiles, where) => {
    const { proven, runs } = await verify('worker', [draft('a m1', 'm1', '')], {
      session: { servesNewFiles },
    });
    expect(proven).toEqual(['a m1']);
    expect(runs).toEqual([`${where} original: a`, `${where} m1: a`, `${where} original: a`]);
  });
});

describe('proofs', () => {
  const drafts = () => [draft('a m1', 'm1'), draft('b m2', 'm2')];

  it('build a file once, and run each new test alone', async () => {
    expect((await verify('proof', drafts())).runs).toEqual([
      'proof original: old a b',
      ...['proof original: a', 'proof m1: a', 'proof original: b', 'proof m2: b'],
    ]);
  });

  it.each([
    [drafts(), ['old a', 'old b']],
    [drafts().slice(0, 1), ['old a']],
    [
      [...drafts(), draft('c m3', 'm3', OLD_TESTS, 'b.test')],
      ['old a b', 'old c'],
    ],
  ])('split a file between two copies if it is the only one: %#', async (all, builds) => {
    const { runs } = await verify('proof', all, { copies: 2 });
    expect(runs.map((run) => run.split(': ')[1]).filter((tests) => tests.includes('old'))).toEqual(builds);
  });
});

describe('a worker', () => {
  function handWith(result: Partial<RunResult>) {
    const [events, requests]: [string[], RunRequest[]] = [[], []];
    const start = async (file: string) => {
      events.push(`start ${file}`);
      const run = async (request: RunRequest) => {
        requests.push(request);
        return { ...emptyResult('passed', 0), leaky: false, ...result };
      };
      return { file, run, turnTo: () => true, close: async () => void events.push('close') };
    };
    return { hand: new Hand({ start } as unknown as TestSession, Date.now() + 1000), events, requests };
  }

  it.each<[Partial<RunResult>, string, boolean]>([
    [{}, 'b', true],
    [{ status: 'failed', leaky: true }, 'a', true],
    [{ leaky: true }, 'b', false],
    [{ worn: true }, 'a', false],
    [{ status: 'crashed' }, 'a', false],
    [{ status: 'timed-out' }, 'a', false],
  ])('after %j on the file a, is kept for %s: %s', async (result, next, isKept) => {
    const { hand, events } = handWith(result);
    await hand.run('a', {});
    await hand.run(next, {});
    expect(events.slice(0, 3)).toEqual(isKept ? ['start a'] : ['start a', 'close', `start ${next}`]);
  });

  it('gets no more time than is left, and stops at the first failure unless told otherwise', async () => {
    const { hand, requests } = handWith({});
    await hand.run('a', {});
    await hand.run('a', { timeLimitMs: 50, bail: false });
    vi.setSystemTime(Date.now() + 60_000);
    await hand.run('a', {});
    expect(requests).toMatchObject([
      { on: [], bail: true, record: false, timeLimitMs: 1000 + GRACE_MS },
      { bail: false, timeLimitMs: 50 },
      { timeLimitMs: 1 },
    ]);
  });
});
