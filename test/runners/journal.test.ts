import { expect, it } from 'vitest';
import { readJournal } from '../../src/languages/javascript/runners/node/read-journal.js';
import type { News } from '../../src/languages/javascript/runtime/node/protocol.js';

const read = (...news: News[]) => readJournal(news.map((each) => `${JSON.stringify(each)}\n`).join(''), 5);

it('adds up what several processes saw', () => {
  const ofProcess = (count: number, file: string): News[] => [
    { loaded: 'a.js' },
    { hit: 1 },
    { input: ['files', file] },
    { totals: { hits: { 1: count }, effects: { 1: 1 } }, habits: { exits: ['a.js', file] } },
  ];
  expect(read(...ofProcess(2, 'x'), ...ofProcess(3, 'y'))).toMatchObject({
    status: 'passed',
    durationMs: 5,
    hits: { 1: 5 },
    effectsOutsideTests: { 1: 2 },
    loaded: ['a.js'],
    inputs: { files: ['x', 'y'], folders: [], variables: [] },
    habits: { exits: ['a.js', 'x', 'y'] },
    selfContained: true,
  });
});

it('trusts no count of a switch that a thread passed and never added up', () => {
  const totals = { hits: { 1: 2, 2: 2 }, effects: {} };
  const result = read({ hit: 1 }, { hit: 1 }, { hit: 2 }, { totals, habits: { turns: ['3'] } });
  expect(result.hits).toEqual({ 1: 1e9, 2: 2 });
  expect(result.effectsOutsideTests).toEqual({ 1: 1e9 });
  expect(result.habits).toEqual({});
});

it('skips the half line of a process that was killed', () => {
  expect(readJournal('{"loaded":"a.js"}\n{"loaded":"b', 0).loaded).toEqual(['a.js']);
});

it.each<[News[], object]>([
  [[{ quit: true }], { status: 'crashed' }],
  [[{ quit: true }, { looped: true }], { status: 'looped' }],
  [[{ refused: 'write a' }, { refused: 'write b' }], { refused: 'write a' }],
  [[{ conduct: 'escaped' }], { escaped: true, spawned: false, selfContained: false }],
  [[{ conduct: 'spawned' }], { escaped: false, spawned: true, selfContained: true }],
  [[{ conduct: 'shared' }], { escaped: false, spawned: false, selfContained: false }],
])('reads %j as %j', (news, result) => expect(read(...news)).toMatchObject(result));
