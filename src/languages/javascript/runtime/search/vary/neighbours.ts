import type { Bench, Input } from '../bench.js';
import { actsOf, assemble, type Scenario, type Step } from '../scenario.js';
import { plainLeavesOf, varyArguments, type Pool, type Variant } from './arguments.js';

/** A way to a nearby input, which is built only if it is tried. */
export interface Neighbour {
  /** The same for changes of one sort to one thing. */
  kind: string;
  cost: number;
  build(): Input;
}

export type Surroundings = Omit<Pool, 'siblings'>;

/** The scenario with other arguments in one step. What those refer to is added, and what they no longer do is dropped. */
export function withArguments(scenario: Scenario, step: Step, args: unknown[], { corpus }: Bench): Scenario {
  const changed = { ...step, args };
  const swap = (each: Step): Step => (each === step ? changed : each);
  return assemble(actsOf(scenario).map(swap), scenario.map(swap), corpus.find);
}

export function* argumentVariants(
  scenario: Scenario,
  surroundings: Surroundings,
  { signatures }: Bench,
): Generator<[Step, Variant<unknown[]>]> {
  const pool = {
    ...surroundings,
    siblings: scenario.flatMap(({ args }) => plainLeavesOf(args)).slice(0, 12),
  };
  const setUpPool = { ...pool, isSetUp: true };
  for (const step of scenario.toReversed()) {
    for (const variant of step.args
      ? varyArguments(step.args, signatures.parametersOf(step), step === scenario.at(-1) ? pool : setUpPool)
      : [])
      yield [step, variant];
  }
}

export function* withOtherArguments(
  input: Input,
  surroundings: Surroundings,
  bench: Bench,
): Generator<Neighbour> {
  for (const [step, { value, cost, novelty }] of argumentVariants(input.scenario, surroundings, bench)) {
    yield {
      kind: `${step.name} ${novelty.name} ${Math.round(cost * 4)}`,
      cost,
      build: () => ({
        ...input,
        scenario: withArguments(input.scenario, step, value, bench),
        cost: input.cost + cost,
        isKnown: false,
        novelties: [...input.novelties, novelty],
      }),
    };
  }
}
