import type { Bench } from '../bench.js';
import {
  actsOf,
  assemble,
  isCommand,
  needsOf,
  newStep,
  refTo,
  repeatOf,
  rewired,
  type Scenario,
  type Step,
} from '../scenario.js';
import { looksPrivate, surface } from '../values/snapshot.js';
import type { Ref } from '../values/stand-ins.js';
import { follow, isObject, keyOf, tagOf } from '../values/values.js';
import { inventArguments } from './invent.js';

/** Another list of steps, and how far it strays. */
export interface Rearrangement {
  kind: string;
  cost: number;
  build: () => Scenario;
  inserted?: number;
  /** Whether it does nothing new, but to look at the state that was reached. */
  onlyLooks?: boolean;
}

interface Method {
  name: string;
  cost: number;
  arity: number;
}

const MOST_STEPS = 9;
const MOST_METHODS = 16;
const MOST_ARGUMENT_LISTS = 3;
/** Their methods are the engine's. */
const BUILT_IN = /^(Array|Promise|Map|Set|Date|RegExp|Response|Error|Uint8Array)$/;

/** Changes which calls a scenario makes: another method, one more before the last or after it, one fewer. */
export class StepVariations {
  private readonly last: Step;

  /** `values` are what the steps gave. */
  constructor(
    private readonly scenario: Scenario,
    private readonly values: ReadonlyMap<number, unknown>,
    private readonly isRelevant: (name: string) => boolean,
    private readonly bench: Bench,
  ) {
    this.last = scenario.at(-1) as Step;
  }

  *all(): Generator<Rearrangement> {
    yield* this.swapped();
    for (const scenario of withFewerSteps(this.scenario))
      yield { kind: 'fewer', build: () => scenario, cost: 1 };
    if (this.scenario.length >= MOST_STEPS) return;
    yield* this.appended();
    yield* this.inserted();
  }

  private *appended(): Generator<Rearrangement> {
    const acts = actsOf(this.scenario);
    const objects = this.scenario.filter(({ id }) => this.values.has(id)).slice(-3);
    for (const maker of objects.toReversed()) {
      const aside = maker === this.last || maker.id === this.last.callee.from ? 0 : 0.75;
      for (const [step, cost] of this.callsOn(maker)) {
        const kept = maker === this.last ? acts.slice(0, -1) : acts;
        const onlyLooks = step.args?.length === 0 && this.scenario.every(({ name }) => name !== step.name);
        yield {
          kind: 'append',
          build: () => this.build([...kept, step]),
          cost: cost + aside - (onlyLooks ? 0.5 : 0),
          onlyLooks,
          inserted: step.name === this.last.name ? this.last.id : undefined,
        };
      }
    }
    if (!this.last.args) return;
    yield {
      kind: 'again',
      build: () => this.build([...acts, repeatOf(this.last)]),
      cost: 1.5,
      inserted: this.last.id,
    };
  }

  private *inserted(): Generator<Rearrangement> {
    const acts = actsOf(this.scenario).slice(0, -1);
    for (const act of acts.filter((each) => !isCommand(each))) {
      const again = repeatOf(act);
      yield {
        kind: 'repeat',
        build: () => this.build([...acts, again, this.last]),
        cost: 1.25,
        inserted: again.id,
      };
    }
    for (const maker of this.scenario.slice(0, -1).slice(-3)) {
      for (const [step, cost] of this.callsOn(maker)) {
        yield {
          kind: 'insert',
          build: () => this.build([...acts, step, this.last]),
          cost: cost + 0.5,
          inserted: step.id,
        };
        if (step.callee.path.length === 0) continue;
        // A builder's method gives the object that the rest should use.
        const build = (): Scenario => {
          const chained = this.scenario.flatMap((each) =>
            each === maker ? [each, step] : rewired(each, maker.id, refTo(step)),
          );
          return this.build(actsOf(chained), chained);
        };
        yield { kind: 'chain', build, cost: cost + 0.75 };
      }
    }
  }

  private *swapped(): Generator<Rearrangement> {
    for (const [index, step] of this.scenario.entries()) {
      if (step.callee.path.length === 0 || !step.args || isCommand(step)) continue;
      const { owner } = step.callee;
      for (const { name, arity } of this.methodsOf(this.valueOf(owner))) {
        if (name === step.name || !this.isRelevant(name)) continue;
        const other = {
          ...step,
          callee: owner.to(name),
          name,
          site: undefined,
          isNew: step.isNew && /^[A-Z]/.test(name),
        };
        if (/^[A-Z]/.test(name) !== /^[A-Z]/.test(step.name)) continue;
        for (const args of this.argumentsFor(other, arity)) {
          const steps = this.scenario.with(index, { ...other, args });
          const acts = actsOf(this.scenario).map((act) => steps[this.scenario.indexOf(act)] as Step);
          yield { kind: `swap ${step.name}`, build: () => this.build(acts, steps), cost: 1.25 };
        }
      }
    }
  }

  /** Calls of what the step gave, or of its methods. */
  private *callsOn(maker: Step): Generator<[Step, number]> {
    const value = this.values.get(maker.id);
    const self = refTo(maker);
    const callees = this.methodsOf(value)
      .slice(0, MOST_METHODS)
      .map(({ name, ...rest }): [Ref, Omit<Method, 'name'>] => [self.to(name), rest]);
    if (typeof value === 'function') callees.unshift([self, { cost: 1, arity: value.length }]);
    for (const [callee, { cost, arity }] of callees) {
      const step = newStep(callee, [], false, maker);
      for (const args of this.argumentsFor(step, arity)) yield [{ ...repeatOf(step), args }, cost];
    }
  }

  /** The public ones: those that tests call, and those that the changed files declare. The most promising first. */
  private methodsOf(value: unknown): Method[] {
    if (!isObject(value) || BUILT_IN.test(tagOf(value))) return [];
    const { corpus, signatures } = this.bench;
    const names = new Set<string>();
    for (let owner: unknown = value; isObject(owner); owner = Object.getPrototypeOf(owner)) {
      if (owner !== value && 'hasOwnProperty' in owner && Object.hasOwn(owner, 'toLocaleString')) break;
      if (owner !== value && Object.hasOwn(owner, 'bind')) break;
      for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
    }
    return [...names]
      .filter((name) => name !== 'constructor' && !looksPrivate(name) && !surface.privateNames.has(name))
      .flatMap((name): Method[] => {
        const isTested = corpus.byName.has(name);
        const isRelevant = this.isRelevant(name);
        const method =
          isTested || isRelevant || signatures.isDeclared(name) ? follow(value, [name]) : undefined;
        if (typeof method !== 'function') return [];
        return [
          { name, arity: method.length, cost: isRelevant ? 1 : isTested && method.length === 0 ? 1.5 : 2 },
        ];
      })
      .sort((a, b) => a.cost - b.cost);
  }

  /** As in `get(key)` after `set(key, value)`; then as the tests call it; then by its signature. */
  private argumentsFor(step: Step, arity: number): unknown[][] {
    const { corpus, signatures } = this.bench;
    const real = (corpus.byName.get(step.name) ?? []).map((call) => call.step.args ?? []);
    const nearest = this.scenario.findLast(
      ({ callee, args = [] }) => !callee.isModule && args.length >= arity,
    );
    const echoed = arity > 0 && nearest?.args ? [nearest.args.slice(0, arity)] : [];
    const kinds = (args: unknown[]): string => args.map((each) => typeof each).join();
    const isLikely = (args: unknown[]): boolean =>
      real.length === 0 || real.some((each) => kinds(each).startsWith(kinds(args)));
    const invented =
      signatures.parametersOf(step).length > 0 || arity === 0 ? inventArguments(step, this.bench) : [];
    // Such as a method that sets what it is given, and otherwise gets it.
    const mayGoWithout = this.isRelevant(step.name) && signatures.parametersOf(step)[0]?.optional;
    const lists = [
      ...(mayGoWithout ? [[]] : []),
      ...echoed.filter(isLikely),
      ...(real.length > 0 ? [real[0], real[real.length >> 1]] : invented),
    ];
    return [...new Map(lists.map((args) => [keyOf(args), args ?? []])).values()].slice(
      0,
      MOST_ARGUMENT_LISTS,
    );
  }

  private valueOf(ref: Ref): unknown {
    return ref.isModule ? this.bench.program.valueOf(ref) : follow(this.values.get(ref.from), ref.path);
  }

  private build(acts: readonly Step[], known = this.scenario): Scenario {
    return assemble(acts, known, this.bench.corpus.find);
  }
}

/** With a method's object in place of its result, which reads better where the object has a name anyway. */
export function* unchained(scenario: Scenario): Generator<Scenario> {
  const usesOf = (id: number): number => scenario.flatMap(needsOf).filter((each) => each === id).length;
  for (const { id, callee } of scenario) {
    if (!callee.isModule && callee.path.length === 1 && usesOf(id) > 0 && usesOf(callee.from) > 1)
      yield scenario.map((step) => rewired(step, id, callee.owner));
  }
}

/** Without all acts before the last, without each, and without each link of a chain. */
export function* withFewerSteps(scenario: Scenario): Generator<Scenario> {
  const acts = actsOf(scenario);
  const build = (kept: readonly Step[], known = scenario): Scenario => assemble(kept, known, () => undefined);
  if (acts.length > 2) yield build(acts.slice(-1));
  for (const act of acts.slice(0, -1)) yield build(acts.filter((each) => each !== act));
  for (const link of scenario) {
    if (acts.includes(link) || link.callee.isModule || link.callee.path.length !== 1) continue;
    const steps = scenario.map((step) => rewired(step, link.id, link.callee.owner));
    yield build(
      steps.filter(({ id }) => acts.some((act) => act.id === id)),
      steps,
    );
  }
}
