import type { GoSwitch } from '../schemata/index.js';
import type { Group, Suite } from './suite.js';

/** One start of a test binary. */
export interface Stage {
  /** All, if absent. */
  tests?: string[];
  expectedMs: number;
  /** The calls and loop rounds of the mutant's function, with no mutant. */
  expectedTicks: number;
}

/** Each stage may cost this many times all before it. */
const GROWTH = 3;
/** Windows' shell takes no line above 8,191 characters. */
const LONGEST_PATTERN = 6_000;

export const wholeStage = ({ whole }: Suite, { counter }: GoSwitch): Stage => ({
  expectedMs: whole?.durationMs ?? 0,
  expectedTicks: whole?.ticks.get(counter) ?? 0,
});

/**
 * The starts that try a mutant on a suite. A binary runs its tests in the order of their files, so only a start of
 * their own can put the likeliest killers first.
 */
export function stagesFor(suite: Suite, switched: GoSwitch, promiseOf: (test: string) => number): Stage[] {
  const { probe, counter } = switched;
  const covering = suite.groupsAt(probe).filter(({ standsAlone }) => standsAlone);
  const costOf = ({ durationMs }: Group): number => Math.max(0, durationMs - suite.startMs);
  const ranked = covering
    .map((group) => ({ group, promise: Math.max(...group.tests.map(promiseOf)) }))
    .sort((a, b) => b.promise - a.promise || costOf(a.group) - costOf(b.group));
  const stages: Required<Stage>[] = [];
  let spentMs = suite.startMs;
  for (const { group } of ranked) {
    const last = stages.at(-1);
    const fits =
      last &&
      last.expectedMs + costOf(group) <= GROWTH * spentMs &&
      [...last.tests, ...group.tests].join('|').length < LONGEST_PATTERN;
    const expectedTicks = group.ticks.get(counter) ?? 0;
    if (fits) {
      last.expectedTicks += expectedTicks;
      last.tests.push(...group.tests);
      last.expectedMs += costOf(group);
      continue;
    }
    spentMs += last?.expectedMs ?? 0;
    stages.push({ tests: [...group.tests], expectedMs: group.durationMs, expectedTicks });
  }
  const whole = wholeStage(suite, switched);
  if (stages.length === 0 || (stages.length === 1 && covering.length === suite.groups.length)) return [whole];
  if (!suite.sharesState) return stages;
  // Here only all tests, in their order, prove a survivor. What costs about as much as that is no short cut.
  return [...stages.filter(({ expectedMs }) => 2 * expectedMs < whole.expectedMs), whole];
}
