import { isBrokenBy, keyOfOutcome, tellApart, type Check } from './assertion.js';
import type { Input } from './bench.js';
import type { Observation } from './caller.js';
import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import type { Outcome } from './outcome.js';
import type { Program } from './program.js';
import type { Task } from './protocol.js';
import type { Scenario } from './scenario.js';
import { otherBranch } from './tracer.js';
import { keyOf } from './values/values.js';
import { VolatileParts } from './volatile-parts.js';

/** An input, and an assertion on it that fails for some mutants. */
export interface Hit {
  input: Input;
  check: Check;
  /** The steps that give a promise. */
  awaited: ReadonlySet<number>;
  kills: number[];
}

const MOST_SLOW_CALLS = 3;
const MOST_FRESH_RUNS = 20;
const FRESH_RUNS_MS = 150;
/** More mutants than this are first tried all at once. */
const FEW_MUTANTS = 3;
/** So many inputs must have sent a mutant another way, to no effect, before it is called harmless. */
const ENOUGH_DETOURS = 25;

/** Runs a scenario on the original and on one finding's mutants, and says what tells them apart. */
export class Judge {
  /** How many inputs have sent the shown mutant another way, to no effect. */
  detours = 0;
  private readonly volatile = new VolatileParts();
  private readonly looked = new Set<string>();
  /** By mutant; the original's are under `undefined`. */
  private readonly slowCalls = new Map<number | undefined, number>();
  private freshRuns = 0;
  private sawDifference = false;
  /** How the conditions came out in the code that the shown mutant skipped. */
  private readonly skipped = new Set<number>();

  private readonly shown: number | undefined;

  constructor(
    private readonly program: Program,
    private readonly task: Task,
  ) {
    this.shown = task.targets[0];
  }

  get isStuck(): boolean {
    return this.isSlow(undefined);
  }

  get isHarmless(): boolean {
    return this.detours >= ENOUGH_DETOURS && !this.sawDifference && this.hasSeenAllThatIsSkipped;
  }

  /** Code that did nothing, because a condition in it never held, is not shown to be needless. */
  private get hasSeenAllThatIsSkipped(): boolean {
    return [...this.skipped].every((branch) => this.skipped.has(otherBranch(branch)));
  }

  /** The original's run, if anything can be asserted on it. */
  async observe(scenario: Scenario): Promise<Observation> {
    const seen = await this.run(scenario, []);
    if (seen.endedEarly && seen.outcome.kind === 'threw') seen.outcome = { kind: 'unusable', slow: false };
    return seen;
  }

  /** Those that may act in the run. */
  affected(mutants: readonly number[], { effects }: Observation): number[] {
    return mutants.filter(
      (mutant) => !this.isSlow(mutant) && (mutant in effects || this.program.actsWhileLoading(mutant)),
    );
  }

  /** The assertions on this input that kill any of the mutants. If one does, `others` are tried too. */
  async hitsOf(
    input: Input,
    seen: Observation,
    mutants: readonly number[],
    others: readonly number[] = [],
  ): Promise<Hit[]> {
    const { outcome, awaited } = seen;
    if (outcome.kind === 'unusable' || (outcome.kind === 'threw' && outcome.accidental)) return [];
    const results = await this.differences(input.scenario, seen, mutants);
    if (results.size === 0) return [];
    await this.learnVolatileParts(input.scenario, outcome);
    const original = this.volatile.hide(outcome);
    const checksFor = (): Check[] =>
      [...results.values()].flatMap((other) => tellApart(original, this.volatile.hide(other)) ?? []);
    const checks = checksFor();
    const key = keyOfOutcome(original);
    this.sawDifference ||= [...results.values()].some(
      (other) => keyOfOutcome(this.volatile.hide(other)) !== key,
    );
    if (checks.length > 0)
      for (const pair of await this.differences(input.scenario, seen, others)) results.set(...pair);
    return [...new Map(checks.map((check) => [keyOf(check), check])).values()].map((check) => ({
      input,
      check,
      awaited,
      kills: [...results].flatMap(([mutant, other]) => (isBrokenBy(check, other) ? mutant : [])),
    }));
  }

  /** What the mutants give that give something else. */
  async differences(
    scenario: Scenario,
    seen: Observation,
    all: readonly number[],
  ): Promise<Map<number, Outcome>> {
    const key = keyOfOutcome(seen.outcome);
    const found = new Map<number, Outcome>();
    const sift = async (mutants: readonly number[]): Promise<void> => {
      if (mutants.length > FEW_MUTANTS) {
        if (keyOfOutcome((await this.run(scenario, mutants)).outcome) === key) return;
        await sift(mutants.slice(0, mutants.length >> 1));
        return sift(mutants.slice(mutants.length >> 1));
      }
      for (const mutant of mutants) {
        const other = await this.runMutant(scenario, mutant);
        if (keyOfOutcome(other.outcome) !== key) found.set(mutant, other.outcome);
        else if (mutant === this.shown && other.trace.route !== seen.trace.route)
          await this.noteDetour(scenario, mutant);
      }
    };
    const affected = this.affected(all, seen);
    // It may keep the others from running, so it is never among them.
    await sift(affected.filter((mutant) => mutant === this.shown));
    await sift(affected.filter((mutant) => mutant !== this.shown));
    return found;
  }

  private async runMutant(scenario: Scenario, mutant: number): Promise<Observation> {
    const seen = await this.run(scenario, [mutant]);
    // The original's run may have filled a cache, which the mutant then reads.
    const isHidden = !(mutant in seen.hits) && !this.program.actsWhileLoading(mutant);
    const isAffordable =
      this.freshRuns < MOST_FRESH_RUNS && this.freshRuns * this.program.loadMs < FRESH_RUNS_MS;
    if (isHidden) this.freshRuns++;
    return isHidden && isAffordable ? this.program.run(scenario, [mutant], { fresh: true }) : seen;
  }

  private async noteDetour(scenario: Scenario, mutant: number): Promise<void> {
    const enough = this.hasSeenAllThatIsSkipped ? ENOUGH_DETOURS : 3 * ENOUGH_DETOURS;
    if (++this.detours > enough || this.sawDifference) return;
    const original = await this.program.run(scenario, [], { deep: true });
    const other = await this.program.run(scenario, [mutant], { deep: true });
    // If its own function answers otherwise, it is only that no caller has shown it yet.
    const [first = 0, last = 0] = this.task.surroundings[0] ?? [];
    const answersOf = ({ trace }: Observation): string =>
      trace.returned.flatMap(([line, value]) => (first <= line && line <= last ? value : [])).join();
    this.sawDifference = original.internals !== other.internals || answersOf(original) !== answersOf(other);
    const visits = ({ trace: { turns } }: Observation, branch: number): number =>
      (turns?.get(branch) ?? 0) + (turns?.get(otherBranch(branch)) ?? 0);
    for (const [branch, turns] of original.trace.turns ?? []) {
      const isSkipped = visits(original, branch) > visits(other, branch);
      if (isSkipped && turns > (other.trace.turns?.get(branch) ?? 0)) this.skipped.add(branch);
    }
  }

  private async learnVolatileParts(scenario: Scenario, outcome: Outcome): Promise<void> {
    const names = scenario.map(({ name }) => name).join();
    if (outcome.kind !== 'returned' || this.looked.size === this.looked.add(names).size) return;
    this.volatile.learn(outcome, (await inWorld(OTHER_WORLDS[0], () => this.program.run(scenario))).outcome);
  }

  private async run(scenario: Scenario, on: readonly number[]): Promise<Observation> {
    const seen = await this.program.run(scenario, on);
    if (seen.outcome.kind === 'unusable' && seen.outcome.slow && (on.length === 1 || !seen.trace.stopped))
      this.slowCalls.set(on[0], (this.slowCalls.get(on[0]) ?? 0) + (seen.trace.stopped ? 0.1 : 1));
    return seen;
  }

  private isSlow(mutant: number | undefined): boolean {
    return (this.slowCalls.get(mutant) ?? 0) >= MOST_SLOW_CALLS;
  }
}
