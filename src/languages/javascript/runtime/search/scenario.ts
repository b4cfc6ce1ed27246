import { Ref } from './values/stand-ins.js';
import { keyOf, leavesOf, mapLeaves } from './values/values.js';

/** A call, or with no `args` a look at a value. */
export interface Step {
  id: number;
  callee: Ref;
  isNew: boolean;
  args?: unknown[];
  /** What is called, whichever object it is called on. */
  name: string;
  /** The call in a test file that it comes from. */
  site?: number;
}

/** What a test does before it asserts. The last step is the one that is looked at. */
export type Scenario = readonly Step[];

let lastId = 0;

/** `maker` is the step that gave the function, if it is called by itself. */
export function newStep(callee: Ref, args: unknown[] | undefined, isNew = false, maker?: Step): Step {
  const last = callee.path.at(-1) ?? 'default';
  const name = last !== 'default' ? last : callee.isModule ? `module${callee.from}` : `${maker?.name}()`;
  return { id: ++lastId, callee, isNew, args, name };
}

export const repeatOf = (step: Step): Step => ({ ...step, id: ++lastId });

export const refTo = ({ id }: Step): Ref => new Ref(id, false, []);

const refs = new WeakMap<Step, Ref[]>();

export function refsOf(step: Step): Ref[] {
  let found = refs.get(step);
  if (!found)
    refs.set(step, (found = [step.callee, ...leavesOf(step.args).filter((leaf) => leaf instanceof Ref)]));
  return found;
}

/** The ids of the steps whose values it uses. */
export const needsOf = (step: Step): number[] =>
  refsOf(step).flatMap((ref) => (ref.isModule ? [] : ref.from));

/** The steps that are there for what they do, as no other uses their value. The last is one. */
export function actsOf(scenario: Scenario): Step[] {
  const used = new Set(scenario.flatMap(needsOf));
  return scenario.filter(({ id }) => !used.has(id));
}

/** These acts, each after the steps that it needs. Those come from `known` or else `find`, and keep their order. */
export function assemble(
  acts: readonly Step[],
  known: Scenario,
  find: (id: number) => Step | undefined,
): Scenario {
  const steps = new Map<number, Step>();
  // An example that is put into a step may refer to that very step.
  const open = new Set<number>();
  const add = (step: Step | undefined): void => {
    if (!step || steps.has(step.id) || open.has(step.id)) return;
    open.add(step.id);
    for (const id of needsOf(step)) add(known.find((each) => each.id === id) ?? find(id));
    open.delete(step.id);
    steps.set(step.id, step);
  };
  acts.forEach(add);
  const needed = new Set(steps.keys());
  steps.clear();
  for (const step of [...known.filter(({ id }) => needed.has(id) && id !== acts.at(-1)?.id), ...acts])
    add(step);
  return [...steps.values()];
}

/** The step, with `to` wherever it used the value of step `from`. */
export function rewired(step: Step, from: number, to: Ref): Step {
  if (!needsOf(step).includes(from)) return step;
  const swap = <Leaf>(leaf: Leaf): Leaf | Ref =>
    leaf instanceof Ref && !leaf.isModule && leaf.from === from ? to.to(...leaf.path) : leaf;
  return { ...step, callee: swap(step.callee), args: mapLeaves(step.args, swap) as Step['args'] };
}

/** The same for scenarios that do the same, and about as long as their source. */
export function keyOfScenario(scenario: Scenario): string {
  const text = scenario.map(({ callee, args }) => callee.key + (args ? keyOf(args) : '')).join(';');
  return text.replace(/step(\d+)/g, (_, id: string) => `${scenario.findIndex((step) => step.id === +id)}`);
}

const COMMAND = /^(config|set|use$|register|init|extend|locale$|install|enable|disable|reset|clear|add)/;

/** Whether it looks like a call that changes a module for all later calls. */
export const isCommand = ({ callee, name, isNew }: Step): boolean =>
  callee.isModule && !isNew && COMMAND.test(name);
