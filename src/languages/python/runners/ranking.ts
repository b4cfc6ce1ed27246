import type { Mutant } from '../../../model/mutant.js';
import type { Survey } from './survey.js';

/** The share of the candidates' time that a first try may take. */
const FIRST_SHARE = 0.25;
const MOST_KILLERS = 5;

const plain = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();

/** Guesses which tests will kill a mutant, and learns from each kill. */
export class Ranking {
  /** By file and definition, the latest first. */
  private readonly killers = new Map<string, number[]>();

  constructor(
    private readonly survey: Survey,
    private readonly touched: ReadonlySet<string>,
  ) {}

  noteKill({ file, definition }: Mutant, test: number): void {
    const place = `${file} ${definition}`;
    this.killers.set(place, [...new Set([test, ...(this.killers.get(place) ?? [])])]);
  }

  /** A few of the candidates, likeliest first. */
  likeliest({ file, definition }: Mutant, candidates: readonly number[], budgetOf = candidates): number[] {
    const { survey } = this;
    const known = new Set(candidates);
    const chosen = (this.killers.get(`${file} ${definition}`) ?? [])
      .filter((test) => known.has(test))
      .slice(0, MOST_KILLERS);
    const word = plain(definition.split('.').at(-1) ?? '');
    const cases = new Map<string, number>();
    const ranked = candidates
      .filter((test) => !chosen.includes(test))
      .map((test) => {
        const { file: home = '', name = '' } = survey.tests[test] ?? {};
        // The first case of another test tells more than one more case of the same.
        const family = `${home} ${name.split('[')[0]}`;
        cases.set(family, (cases.get(family) ?? 0) + 1);
        const promise =
          (word !== '' && plain(family).includes(word) ? 8 : 1) * (this.touched.has(home) ? 4 : 1);
        return { test, cost: ((cases.get(family) ?? 1) * (1 + survey.timeOf([test]))) / promise };
      })
      .sort((a, b) => a.cost - b.cost);
    let left = FIRST_SHARE * survey.timeOf(budgetOf) - survey.timeOf(chosen);
    for (const { test } of ranked) if ((left -= survey.timeOf([test])) >= 0) chosen.push(test);
    return chosen;
  }
}
