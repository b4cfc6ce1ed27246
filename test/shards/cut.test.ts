import { describe, expect, it } from 'vitest';
import type { Change } from '../../src/model/change.js';
import type { Language } from '../../src/model/language.js';
import type { Mutant } from '../../src/model/mutant.js';
import type { Settings } from '../../src/model/settings.js';
import { balance, likeWithLike } from '../../src/mutate/shards/balance.js';
import { piecesOf } from '../../src/mutate/shards/pieces.js';
import { takeShard } from '../../src/mutate/shards/take-shard.js';
import { Repository } from '../support/repository.js';

/** A mutant at that offset, where each line has ten. */
const at = (anchor: number, more: Partial<Mutant> = {}) =>
  ({
    id: `m${anchor}`,
    file: 'a.js',
    anchor,
    span: { start: anchor, end: anchor + 1 },
    line: Math.floor(anchor / 10),
    definition: '',
    ...more,
  }) as Mutant;
const idsOf = (mutants: Mutant[]) => mutants.map(({ id }) => id).join();
const IN_F = { definition: 'f' };

it.each<[string, Mutant[], number, string[]]>([
  ['a line', [at(10), at(9), at(1)], 1, ['m9,m1', 'm10']],
  [
    'a function, with what is nested in it',
    [at(0, IN_F), at(10), at(20, IN_F), at(30)],
    3,
    ['m0,m20,m10', 'm30'],
  ],
  ['a function whose work fits', [at(0, IN_F), at(10, { ...IN_F, ignored: 'why' })], 1, ['m0,m10']],
  [
    'bypassed code',
    [at(0, { bypasses: [{ start: 5, end: 30 }] }), at(10), at(20), at(30)],
    3,
    ['m0,m10,m20', 'm30'],
  ],
  [
    'only the conditions of a function that is too large',
    [at(0, IN_F), at(10, IN_F), at(20, { ...IN_F, cluster: { start: 5, end: 21 } })],
    2,
    ['m0', 'm20,m10'],
  ],
])('the cut keeps together %s', (_, mutants, largest, pieces) => {
  expect(piecesOf(mutants, largest).map(idsOf)).toEqual(pieces);
});

describe('the balance', () => {
  /** `4ab` is four mutants, which need the test files a and b. */
  const loads = (text: string) =>
    text.split(' ').map((each) => ({ mutants: parseInt(each), tests: new Set(each.match(/[a-z]/g)) }));

  it.each([
    ['1 1 1 1', 2, '0011'],
    ['3 1 1 1', 2, '0111'],
    ['1 1 1 3', 2, '0001'],
    ['9 1 1 1 1', 3, '01122'],
    ['1 1 9', 3, '012'],
    ['1 1', 4, '01'],
    ['2 2 2', 1, '000'],
    ['1a 1 1 1 1', 2, '01111'],
    ['1a 1a 1a 1b', 2, '0001'],
    ['1 1 1 1 1ab', 2, '00001'],
    ['1 0abc 1 1 1', 2, '00011'],
    ['0 9 0 1 1', 2, '00011'],
  ])('cuts %s into %i runs as %s', (text, count, runs) => {
    expect(balance(loads(text), count).join('')).toBe(runs);
  });

  it('starts with the most tests, and goes on to the most alike', () => {
    const chain = likeWithLike(loads('1xy 2ab 3abcd 4 5abx 6abc'));
    expect(chain.map(({ mutants }) => mutants)).toEqual([3, 6, 2, 5, 1, 4]);
  });
});

describe('a shard', () => {
  async function cut(
    mutants: Mutant[],
    given: Partial<Settings>,
    root = '/shop',
    languages: Language[] = [],
  ) {
    const settings = { workingDirectory: root, paths: [], include: [], ...given } as Settings;
    const whole = { change: { root } as Change, settings, languages };
    return Promise.all([1, 2].map((index) => takeShard(mutants, { index, count: 2 }, whole)));
  }
  const COMMAND = { testCommand: 'make test' };

  it('has its share of a long function, and names the mutants elsewhere that its own bypass', async () => {
    const mutants = [
      at(0, {
        ...IN_F,
        bypasses: [
          { start: 5, end: 25 },
          { start: 90, end: 99 },
        ],
      }),
      at(10, { ...IN_F, bypasses: [{ start: 11, end: 12 }] }),
      at(20, IN_F),
      at(30, IN_F),
    ];
    const [first, second] = await cut(mutants, COMMAND);
    const plan = expect.stringMatching(/^[\da-f]{16}$/);
    expect(first).toEqual({
      mutants: mutants.slice(0, 2),
      shard: { index: 1, count: 2, plan, absorbs: { m0: ['m20'] } },
    });
    expect(second).toEqual({
      mutants: mutants.slice(2),
      shard: { index: 2, count: 2, plan: first.shard.plan },
    });
  });

  it('has another plan for other mutants, or another part of the repository', async () => {
    const cuts = await Promise.all([
      cut([at(0)], COMMAND),
      cut([at(1)], COMMAND),
      ...[{}, { paths: ['a'] }, { include: ['a'] }, { workingDirectory: '/shop/a' }].map((each) =>
        cut([], each),
      ),
    ]);
    expect(new Set(cuts.map(([{ shard }]) => shard.plan)).size).toBe(6);
  });

  it('has the files that share their tests, unless each mutant costs a run of all', async () => {
    const { root } = Repository.create({ 'ac.test.js': '', 'bd.test.js': '', 'a.test.py': '', 'a.js': '' });
    const language = {
      dialectOf: (path: string) => (path.endsWith('.js') ? 'js' : undefined),
      isTest: (path: string) => path.includes('.test.'),
      guessRelatedTests: (_: string, sources: string[], tests: string[]) =>
        sources.map(([name]) => tests.filter((test) => test.includes(name))),
    } as unknown as Language;
    const mutants = [...'abcd'].map((id) => at(0, { id, file: `${id}.js` }));
    const shares = async (settings: Partial<Settings>, own = mutants) =>
      (await cut(own, settings, root, [language])).map((each) => idsOf(each.mutants));

    expect(await shares({ ...COMMAND, runner: 'vitest' })).toEqual(['a,c', 'b,d']);
    expect(await shares(COMMAND)).toEqual(['a,b', 'c,d']);
    // The function costs less than its one test file.
    expect(await shares({}, [at(0, IN_F), at(10, IN_F), at(20, IN_F)])).toEqual(['m0,m10,m20', '']);
  });
});
