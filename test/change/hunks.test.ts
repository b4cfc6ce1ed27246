import { expect, it } from 'vitest';
import { addedLines, lineBefore } from '../../src/change/hunks.js';

/** From headers such as `2,1 2,3`: the old start and count, then the new. */
const hunksOf = (headers: string[]) =>
  headers.map((header) => {
    const [oldStart, oldLines, newStart, newLines] = header.split(/\D/).map(Number);
    return { oldStart, oldLines, newStart, newLines };
  });

it.each([
  [[], [], [1, 2, 3]],
  [['1,0 2,2'], [2, 3], [1, undefined, undefined, 2]],
  [['2,2 1,0'], [], [1, 4, 5]],
  [['1,2 0,0'], [], [3, 4]],
  [['2,2 2,4'], [2, 3, 4, 5], [1, 2, 2, 3, 3, 4]],
  [['2,4 2,2'], [2, 3], [1, 2, 4, 6]],
  [['0,0 1,1', '3,2 3,0'], [1], [undefined, 1, 2, 5]],
])('after the edits %j, the lines %j are new, and the first lines were %j', (headers, added, before) => {
  const hunks = hunksOf(headers);
  expect(addedLines(hunks)).toEqual(added);
  expect(before.map((_, at) => lineBefore(hunks, at + 1))).toEqual(before);
});
