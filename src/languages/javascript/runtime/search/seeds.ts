import { dirname } from 'node:path';
import type { Bench, Input } from './bench.js';
import { findIn } from './capture/provenance.js';
import type { RealCall } from './capture/recording.js';
import type { Entry, Task } from './protocol.js';
import { actsOf, assemble, isCommand, keyOfScenario, newStep, type Scenario } from './scenario.js';
import { Ref } from './values/stand-ins.js';
import { isObject, keyOf, leavesOf } from './values/values.js';
import { inventArguments } from './vary/invent.js';
import { isMatchedBy } from './vary/matches.js';
import { fitsField } from './vary/shapes.js';

const MOST_CALLS = 120;
const MOST_SEEDS = 200;
const MOST_BORROWED = 60;
const MOST_STEPS = 12;
/** Asserting on a constant only repeats the source, so any sensible call is better. */
const CONSTANT_COST = 6;
const INVENTED_COST = 1;
const HIDDEN_COST = 3;
const BORROWED_COST = 1;
/** A test goes into the file that it grew from, which should be the one that is about this code. */
const AWAY_RANK = 0.3;

const simplified = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** Whether the code around the finding speaks of the name, in whatever case. */
export function relevanceFor({ clues }: Task): (name: string) => boolean {
  const words = new Set([...clues.names, ...clues.strings].map(simplified));
  words.delete('');
  return (name) => words.has(simplified(name));
}

/** How far a line is from the finding: under 1 in its own function, more on the way there, infinite elsewhere. */
export function distanceOf(line: number, task: Task): number {
  const at = task.surroundings.findIndex(([first, last]) => first <= line && line <= last);
  if (at === -1) return Infinity;
  return at === 0 ? Math.min(0.99, Math.abs(line - task.line) / 30) : 1 + Math.min(at, 4) / 4;
}

/** Where the search for a finding starts: what the tests do near it, and calls of the exports that lead there. */
export function seedsFor(task: Task, bench: Bench): Input[] {
  const { corpus, setup } = bench;
  const leads = task.leads.flatMap((lead) => setup.entries[lead] ?? []);
  const real = nearestCalls(task, bench)
    .flatMap((call) => corpus.endingsOf(call).map((ending, index) => ({ ending, index })))
    .sort((a, b) => Math.min(a.index, 2) - Math.min(b.index, 2))
    .slice(0, MOST_SEEDS)
    .flatMap(({ ending }) =>
      [false, true].map((isFull) => start(corpus.scenarioOf(ending, isFull), 0, ending.home)),
    )
    .filter(({ scenario }) => scenario.length <= MOST_STEPS && isWellTyped(scenario, bench));
  const isCalled = (lead: Entry): boolean => {
    const value = bench.program.valueOf(refOf(lead));
    const steps = real.flatMap(({ scenario }) => scenario);
    return steps.some(({ callee }) => callee.isModule && bench.program.valueOf(callee) === value);
  };
  const isInternal = real.length > 0 && task.isRun;
  const invented = leads.flatMap((lead) =>
    seedsOfLead(lead, { isInternal, isCalled: isCalled(lead), home: task.home }, bench),
  );
  const seeds = [...real.slice(0, 20), ...invented, ...real.slice(20)];
  const keys = new Set<string>();
  return [...seeds, ...underSameCommands(seeds, task, bench)].filter(
    ({ scenario }) => keys.size < keys.add(keyOfScenario(scenario)).size,
  );
}

const start = (scenario: Scenario, cost: number, home?: number): Input => ({
  scenario,
  cost,
  home,
  isKnown: cost === 0,
  novelties: [],
  inserted: [],
});

const refOf = ({ module, path }: Entry): Ref => new Ref(module, true, path);

/** The nearest first; and of those that went the same way, one of each before a second of any. */
function nearestCalls(task: Task, { corpus }: Bench): RealCall[] {
  const distances = new Map<RealCall, number>();
  const offer = (calls: readonly RealCall[] | undefined, distance: number): void => {
    for (const call of calls ?? []) distances.set(call, Math.min(distance, distances.get(call) ?? Infinity));
  };
  for (const target of task.targets) offer(corpus.bySwitch.get(target), -1);
  for (const [line, calls] of corpus.byLine) {
    const distance = distanceOf(line, task);
    if (distance < Infinity) offer(calls, distance);
  }
  // Code that runs as its module loads shows in the calls that name what it made.
  const patterns = task.clues.patterns.filter(({ mutants }) => mutants.length > 0);
  const isRelevant = relevanceFor(task);
  const isNamed = (leaf: unknown): boolean =>
    typeof leaf === 'string' && (isRelevant(leaf) || patterns.some((pattern) => isMatchedBy(leaf, pattern)));
  const isUnreached = ![...distances.values()].some((distance) => distance < 1);
  for (const call of isUnreached || patterns.length > 0 ? corpus.calls.values() : []) {
    if (isRelevant(call.step.name)) offer([call], 1.1);
    if (leavesOf(call.step.args).some(isNamed)) offer([call], (distances.get(call) ?? 2.5) - 1);
  }
  const turns = new Map<string, number>();
  return [...distances]
    .map(([call, distance]) => ({ call, distance, size: keyOf(call.step.args).length }))
    .sort((a, b) => a.distance - b.distance || a.size - b.size)
    .map(({ call, distance, size }) => {
      const way = `${call.step.name} ${[...call.branches].reduce((sum, each) => sum + each, 0)} ${call.hits.join()}`;
      const turn = turns.get(way) ?? 0;
      turns.set(way, turn + 1);
      const away = call.home === task.home ? 0 : AWAY_RANK;
      return { call, rank: distance + away + Math.min(turn, 30) / 15 + size / 500 };
    })
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_CALLS)
    .map(({ call }) => call);
}

/** A test may cheat the compiler to see an error. A new one can't. */
const isWellTyped = (scenario: Scenario, { signatures }: Bench): boolean =>
  scenario.every(
    (step) =>
      !step.callee.isModule ||
      signatures
        .parametersOf(step)
        .every((field, index) => field.guessed || fitsField(step.args?.[index], field)),
  );

/** `isInternal` says that the tests get to the code through other exports, and so this may not be meant for callers. */
function seedsOfLead(
  lead: Entry,
  { isInternal, isCalled, home }: { isInternal: boolean; isCalled: boolean; home?: number },
  bench: Bench,
): Input[] {
  const { program } = bench;
  const value = program.valueOf(refOf(lead));
  // A test takes it from what its file already imports, if it is there.
  const imported = isObject(value) ? findIn(program.imported, value, 2) : undefined;
  const callee = imported ?? refOf(lead);
  if (typeof value !== 'function') return [start([newStep(callee, undefined)], CONSTANT_COST)];
  const borrowed = inPlaceOfSiblings([callee, refOf(lead)], value.length, home, bench);
  if (isCalled) return borrowed;
  const step = newStep(callee, [], lead.isClass);
  const isHidden = isInternal && !imported;
  // What its callers pass is not known, and an object made up from its uses would be like none of theirs.
  if (
    isHidden &&
    !lead.parameters?.every(({ guessed, shape }) => !guessed || /^(string|number|boolean)$/.test(shape.kind))
  )
    return [];
  return [
    ...borrowed,
    ...inventArguments(step, bench).map((args) =>
      start([{ ...step, args }], isHidden ? HIDDEN_COST : INVENTED_COST),
    ),
  ];
}

/** One of a family, such as a locale or a plugin, is used as the tests use the others. */
function inPlaceOfSiblings(
  [callee, own]: [Ref, Ref],
  arity: number,
  home: number | undefined,
  { corpus, program }: Bench,
): Input[] {
  const folderOf = ({ from }: Ref): string => dirname(program.modules[from]?.path ?? `${from}/module`);
  const isSibling = (ref: Ref): boolean =>
    ref.isModule &&
    ((folderOf(ref) === folderOf(own) && ref.from !== own.from && ref.path.join() === own.path.join()) ||
      (ref.path.length > 1 && ref.owner.key === callee.owner.key));
  const siblings = [...corpus.calls.values()].filter(
    ({ step }) =>
      isSibling(step.callee) &&
      step.callee.key !== callee.key &&
      corpus.isUsed(step) &&
      (step.args?.length ?? 0) === arity,
  );
  const { name } = newStep(callee, []);
  // Each member's first use comes before any member's second.
  const firsts = new Map(siblings.toReversed().map((call) => [call.step.callee.key, call]));
  return [...new Set([...firsts.values(), ...siblings])].slice(0, 12).flatMap((call) =>
    corpus.endingsOf(call).map((ending) => {
      const steps = corpus.scenarioOf(ending);
      const swapped = steps.map((step) =>
        step === call.step ? { ...step, callee, name, site: undefined } : step,
      );
      return start(swapped, BORROWED_COST, home);
    }),
  );
}

/** What a command sets up, such as a locale, may show in anything that other tests do. */
function underSameCommands(seeds: readonly Input[], task: Task, { corpus }: Bench): Input[] {
  const [first] = seeds;
  const commands = first?.scenario.filter(isCommand) ?? [];
  if (!first || commands.length === 0) return [];
  const isRelevant = relevanceFor(task);
  const namesakes = [...corpus.byName].sort(([a], [b]) => Number(isRelevant(b)) - Number(isRelevant(a)));
  const scenarios = namesakes.slice(0, MOST_BORROWED).flatMap(([, calls]) =>
    calls
      .slice(0, 2)
      .flatMap((call) => corpus.endingsOf(call).slice(0, 2))
      .map((ending) => corpus.scenarioOf(ending)),
  );
  return scenarios.map((steps) => {
    const acts = [...commands, ...actsOf(steps).filter((step) => !isCommand(step))];
    return start(
      assemble(acts, [...first.scenario, ...steps], corpus.find),
      first.cost + BORROWED_COST,
      first.home,
    );
  });
}
