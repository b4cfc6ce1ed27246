import type { Bench, Input } from './bench.js';
import type { Observation } from './caller.js';
import { Examples } from './capture/examples.js';
import { Judge, type Hit } from './judge.js';
import type { Task } from './protocol.js';
import { keyOfScenario } from './scenario.js';
import { distanceOf, relevanceFor, seedsFor } from './seeds.js';
import { comparisonsNear, lineOfBranch } from './tracer.js';
import { withOtherArguments, type Neighbour } from './vary/neighbours.js';
import { StepVariations } from './vary/steps.js';

/** An input that has been tried, as a start for others. */
interface Source {
  input?: Input;
  rank: number;
  /** The nearest first. Absent until its turn comes. */
  neighbours?: Neighbour[];
  taken: number;
}

const MOST_NEIGHBOURS = 400;
/** Further from real inputs than this, a test would be one that nobody wants. */
const HIGHEST_COST = 6.5;
/** So that one input's many neighbours don't use up the tries. */
const TURN_COST = 0.02;
/** After every mutant has fallen, in case a nearer input does as well. */
const LAST_TRIES = 25;
const WIDE_SEARCH = 500;

/** Searches outwards from what the tests do, the nearest first, and follows the inputs that reach something new. */
export class Explorer {
  readonly hits: Hit[] = [];
  readonly judge: Judge;
  readonly examples: Examples;
  reached = false;
  isExhausted = false;
  private readonly sources: Source[];
  private readonly tried = new Set<string>();
  private readonly features = new Set<number | string>();
  /** The cost of the nearest input that kills each mutant. */
  private readonly fallen = new Map<number, number>();
  private lastTry = Infinity;
  private readonly isRelevant: (name: string) => boolean;

  constructor(
    private readonly bench: Bench,
    readonly task: Task,
  ) {
    const seeds = seedsFor(task, bench);
    this.judge = new Judge(bench.program, task.targets[0]);
    this.isRelevant = relevanceFor(task);
    this.examples = new Examples(
      seeds.flatMap(({ scenario }) => scenario),
      bench.signatures,
      bench.examples,
    );
    this.sources = [{ rank: 0, taken: 0, neighbours: seeds.map((seed) => ({ cost: 0, build: () => seed })) }];
  }

  get isHarmless(): boolean {
    return this.judge.isHarmless && (this.isExhausted || this.tried.size >= WIDE_SEARCH);
  }

  async explore(tries: number, hasTime: () => boolean): Promise<void> {
    while (this.tried.size < tries && hasTime()) {
      const source = this.nextSource();
      this.isExhausted = !source || this.judge.isStuck || this.tried.size >= this.lastTry;
      if (!source || this.isExhausted) return;
      if (!source.neighbours) source.neighbours = source.input ? await this.neighboursOf(source.input) : [];
      else await this.visit((source.neighbours[source.taken++] as Neighbour).build(), source);
    }
  }

  private nextSource(): Source | undefined {
    let [best, lowest]: [Source | undefined, number] = [undefined, Infinity];
    for (const source of this.sources) {
      const { rank, neighbours, taken } = source;
      const priority = rank + (neighbours ? (neighbours[taken]?.cost ?? Infinity) : 1) + taken * TURN_COST;
      if (priority < lowest) [best, lowest] = [source, priority];
    }
    return best;
  }

  private async visit(input: Input, source: Source): Promise<void> {
    if (this.tried.size === this.tried.add(keyOfScenario(input.scenario)).size) {
      source.rank -= TURN_COST;
      return;
    }
    const { judge, task, fallen } = this;
    const seen = await judge.observe(input.scenario);
    if (seen.outcome.kind === 'unusable') return;
    const isOpen = (mutant: number): boolean => (fallen.get(mutant) ?? Infinity) >= input.cost;
    const { targets } = task;
    const hits = await judge.hitsOf(
      input,
      seen,
      targets.filter(isOpen),
      targets.filter((each) => !isOpen(each)),
    );
    this.hits.push(...hits);
    for (const { kills, check } of hits) {
      const cost = input.cost + check.weakness;
      for (const mutant of kills) fallen.set(mutant, Math.min(cost, fallen.get(mutant) ?? Infinity));
    }
    if (targets.every((target) => (fallen.get(target) ?? Infinity) < HIGHEST_COST - 1))
      this.lastTry = Math.min(this.lastTry, this.tried.size + LAST_TRIES);
    this.sources.push({ input, rank: input.cost / 2 + this.dullnessOf(input, seen), taken: 0 });
  }

  /** How little is to be hoped from its neighbours. */
  private dullnessOf({ scenario }: Input, seen: Observation): number {
    const { task, features } = this;
    const { outcome, hits, effects, trace } = seen;
    const standing = task.targets.filter((target) => !this.fallen.has(target));
    const known = features.size;
    let distance = 2.5;
    for (const branch of trace.branches) {
      features.add(branch);
      distance = Math.min(distance, distanceOf(lineOfBranch(branch), task));
    }
    for (const [number, count] of Object.entries(hits))
      features.add(`${number} ${Math.min(count, 3)} ${number in effects}`);
    const isReached = standing.some((target) => target in hits);
    features.add(`${scenario.at(-1)?.name} ${outcome.kind} ${isReached}`);
    this.reached ||= isReached || task.targets.some((target) => this.bench.program.actsWhileLoading(target));
    const nearness = standing.some((target) => target in effects)
      ? 0
      : isReached
        ? 0.25
        : 0.75 + distance / 2;
    return (
      nearness + (features.size > known ? 0 : 1.5) + (outcome.kind === 'threw' && outcome.accidental ? 2 : 0)
    );
  }

  private async neighboursOf(input: Input): Promise<Neighbour[]> {
    const { bench, task } = this;
    const reads = new Map<object, Set<string>>();
    const onRead = (owner: object, name: string): void =>
      void reads.set(owner, (reads.get(owner) ?? new Set<string>()).add(name));
    const { trace, values } = await bench.program.run(input.scenario, [], { onRead });
    const surroundings = {
      clues: task.clues,
      examplesOf: this.examples.of,
      comparisons: comparisonsNear(trace, task.line),
      reads,
    };
    const rearranged = [...new StepVariations(input.scenario, values, this.isRelevant, bench).all()].map(
      ({ scenario, cost, inserted = [], onlyLooks = false }): Neighbour => ({
        cost,
        build: () => ({
          ...input,
          scenario,
          cost: input.cost + cost,
          isKnown: input.isKnown && onlyLooks,
          inserted: input.inserted.concat(inserted),
        }),
      }),
    );
    return [...rearranged, ...withOtherArguments(input, surroundings, bench)]
      .filter(({ cost }) => input.cost + cost <= HIGHEST_COST)
      .sort((a, b) => a.cost - b.cost)
      .slice(0, MOST_NEIGHBOURS);
  }
}
