import type { Decision } from './decision.js';
import { mean } from './statistics.js';

const rounded = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));

/** Both means, the p-value and the effect size. */
export function describeDecision({ original, mutant, p, level, effect, isKilled }: Decision): string {
  const [before, after] = [mean(original), mean(mutant)];
  let digits = 4;
  while (digits < 10 && before !== after && rounded(before, digits) === rounded(after, digits)) digits++;
  const runs =
    mutant.length < original.length ? ` (settled after ${mutant.length} of ${original.length} runs)` : '';
  const size = effect === null ? 'infinite, as no run varies' : `= ${Math.abs(effect).toFixed(2)}`;
  const bar =
    isKilled || p >= level ? `${isKilled ? 'below' : 'not below'} ${rounded(level, 2)}` : 'significant';
  const remark = !isKilled && p < level ? ', which is too small' : '';
  return `The mean is ${rounded(before, digits)} on the original and ${rounded(after, digits)} with this change${runs}: p = ${rounded(p, 2)}, ${bar}; effect size d ${size}${remark}.`;
}
