import { expect, it } from 'vitest';
import { describeDecision } from '../../src/execute/metric/wording.js';

const SEEN = { original: [1, 3], mutant: [4, 6], p: 0.001234, level: 0.01, effect: -2.126, isKilled: true };

it.each([
  [{}, '2 on the original and 5 with this change: p = 0.0012, below 0.01; effect size d = 2.13.'],
  [
    { mutant: [2], p: 0.01, isKilled: false },
    '2 on the original and 2 with this change (settled after 1 of 2 runs): p = 0.01, not below 0.01; effect size d = 2.13.',
  ],
  [
    { original: [1 / 3], mutant: [0.33334], effect: 0.1, isKilled: false },
    '0.33333 on the original and 0.33334 with this change: p = 0.0012, significant; effect size d = 0.10, which is too small.',
  ],
  [
    { original: [1 / 3], mutant: [2 / 3], effect: null },
    '0.3333 on the original and 0.6667 with this change: p = 0.0012, below 0.01; effect size d infinite, as no run varies.',
  ],
])('gives the figures behind a decision: %j', (own, sentence) => {
  expect(describeDecision({ ...SEEN, ...own })).toBe(`The mean is ${sentence}`);
});
