import { expect, it } from 'vitest';
import { describeLeftOver, inTurns } from '../../src/execute/turns.js';

const mutantsIn = (...places: string[]): any[] =>
  places.map((place) => ({ file: place.split(' ')[0], definition: place.split(' ')[1] ?? '' }));

it('puts the first mutant of every function before the second of any', () => {
  const all = mutantsIn('a f', 'a f', 'a f', 'a g', 'b f', 'b f');
  expect(inTurns(all).map((mutant) => all.indexOf(mutant))).toEqual([0, 3, 4, 1, 5, 2]);
});

it('says where the time limit left most untested', () => {
  const all = mutantsIn('a done', 'a', 'b f', 'b f', 'b f');
  expect(describeLeftOver([all[1], all[3], all[4]], all)).toBe(
    'The `time-limit` left 3 mutants untested: 2 of 3 in `f` of `b`, 1 of 1 at the top level of `a`.',
  );
});

it('names five such places, and counts the others', () => {
  const all = mutantsIn(...'abcdefg');
  expect(describeLeftOver(all.slice(0, 5), all)).toMatch(/ of `e`\.$/);
  expect(describeLeftOver(all, all)).toMatch(/ of `e`, and more in 2 other places\.$/);
});
