import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { DecisionRule } from '../../src/execute/metric/decision.js';
import { cohensD, mannWhitneyP } from '../../src/execute/metric/statistics.js';
import { describeWith } from '../support/languages.js';
import { PYTHON, seededRandom } from './support.js';

const TERMS = { runs: 10, significance: 0.05, effectSize: 0.5 };

const normalFrom = (random: () => number) => () =>
  Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

function decide(rule: DecisionRule, original: number[], next: () => number) {
  for (const values = [next()]; ; values.push(next())) {
    const decision = rule.decide(original, [...values]);
    if (decision) return decision;
  }
}

describeWith('SciPy', `${PYTHON} -c "import scipy"`, () => {
  const SCIPY = `
import json, math, sys
from scipy import stats
def answer(a, b):
    if len(a) * len(b) > 900:
        p = stats.mannwhitneyu(a, b, method="asymptotic").pvalue
    elif len(set(a + b)) == len(a + b):
        p = stats.mannwhitneyu(a, b, method="exact").pvalue
    else:
        u = lambda x, y, axis: stats.mannwhitneyu(x, y, axis=axis, method="asymptotic").statistic
        p = stats.permutation_test((a, b), u, n_resamples=math.inf, vectorized=True).pvalue
    return [p, stats.ttest_ind(b, a).statistic * math.sqrt(1 / len(a) + 1 / len(b))]
print(json.dumps([answer(a, b) for a, b in json.load(sys.stdin)]))`;

  it('gives the same p-values and effect sizes, with and without ties', () => {
    const normal = normalFrom(seededRandom(1));
    const draw = (length: number, shift: number, step: number) =>
      Array.from({ length }, () => Math.round((normal() + shift) / step) * step);
    const shapes = [
      [10, 10, 1e-9],
      [10, 4, 1e-9],
      [25, 30, 1e-9],
      [7, 7, 0.5],
      [10, 4, 1],
      [40, 50, 1e-9],
      [60, 60, 0.5],
    ];
    const pairs = shapes.flatMap(([first, second, step]) =>
      [0, 0.7, -3].map((shift) => [draw(first, 0, step), draw(second, shift, step)]),
    );
    const expected = JSON.parse(
      execFileSync(PYTHON, ['-c', SCIPY], { input: JSON.stringify(pairs), encoding: 'utf8' }),
    );
    expect(expected).toHaveLength(21);
    pairs.forEach(([original, mutant], at) => {
      expect(mannWhitneyP(original, mutant) / expected[at][0]).toBeCloseTo(1, 8);
      expect(cohensD(original, mutant)).toBeCloseTo(expected[at][1], 8);
    });
  });
});

describe('the rule that decides', () => {
  it.each([
    ['normal', 1, normalFrom],
    ['normal', 8, normalFrom],
    ['heavy-tailed', 8, (random: () => number) => () => Math.tan(Math.PI * (random() - 0.5))],
    ['coarse', 8, (random: () => number) => () => Math.floor(random() * 4) / 30],
  ])(
    'kills in at most one of 20 whole runs where nothing differs: a %s score, %i mutants',
    (_, mutants, scoreFrom) => {
      const next = scoreFrom(seededRandom(7));
      const rule = new DecisionRule(TERMS, mutants);
      const runs = Array.from({ length: 4000 / Math.sqrt(2 * mutants) }, () => {
        const original = Array.from({ length: TERMS.runs }, next);
        return Array.from({ length: mutants }).some(() => decide(rule, original, next).isKilled);
      });
      const share = runs.filter(Boolean).length / runs.length;
      expect(share).toBeGreaterThan(0);
      expect(share).toBeLessThanOrEqual(0.05);
    },
  );

  const original = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

  it('stops early on a clear kill, and once no kill is possible', () => {
    const rule = new DecisionRule(TERMS, 8);
    let far = 100;
    expect(decide(rule, original, () => far++)).toMatchObject({ isKilled: true, mutant: { length: 5 } });
    expect(decide(rule, original, () => 5.5)).toMatchObject({ isKilled: false, mutant: { length: 3 } });
  });

  it('wants the effect as well as the significance', () => {
    let far = 11;
    const decision = decide(new DecisionRule({ ...TERMS, effectSize: 10 }, 1), original, () => far++);
    expect(decision.isKilled).toBe(false);
    expect(decision.p).toBeLessThan(0.001);
  });

  it('says how many runs it takes', () => {
    expect(() => new DecisionRule({ ...TERMS, runs: 4 }, 20)).toThrow(
      expect.objectContaining({ problem: expect.objectContaining({ remedy: 'Set `runs` to 6 or more.' }) }),
    );
    expect(() => new DecisionRule({ ...TERMS, runs: 6 }, 20)).not.toThrow();
  });
});
