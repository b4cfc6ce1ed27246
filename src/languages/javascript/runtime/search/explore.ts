import type { Bench, Input } from './bench.js';
import type { Observation } from './caller.js';
import { Examples } from './capture/examples.js';
import { Frontier, type Yield } from './frontier.js';
import { Judge, type Hit } from './judge.js';
import { localised } from './localise.js';
import type { Task } from './protocol.js';
import { keyOfScenario } from './scenario.js';
import { distanceOf, relevanceFor, seedsFor } from './seeds.js';
import { comparisonsNear, lineOfBranch } from './tracer.js';
import { withOtherArguments, type Neighbour } from './vary/neighbours.js';
import { StepVariations } from './vary/steps.js';

/** An input that has been tried, as a start for others. */
interface Source {
  input: Input;
  rank: number;
}

/** Further from real inputs than this, a test would be one that nobody wants. */
const HIGHEST_COST = 6.5;
/** Listing an input's neighbours takes as long as trying a dozen. */
const LISTING_COST = 0.04;
/** In lines. Which way the code goes this near to the finding counts as a whole, and not branch by branch. */
const NEAR_LINES = 6;
/** After every mutant has fallen, in case a nearer input does as well. */
const LAST_TRIES = 25;
const WIDE_SEARCH = 1_200;
const MOST_SHARED = 12;
const MOST_REMEMBERED = 5_000;

/** Searches outwards from what the tests do, the nearest first, and follows the inputs that reach something new. */
export class Explorer {
  readonly hits: Hit[] = [];
  readonly judge: Judge;
  readonly examples: Examples;
  reached = false;
  isExhausted = false;
  private readonly frontier = new Frontier();
  /** Those whose neighbours are not yet listed, the most promising last. */
  private readonly sources: Source[] = [];
  private listed = 0;
  /** How many tries needed no run at all. */
  private recalled = 0;
  private readonly tried = new Set<string>();
  private readonly features = new Set<number | string>();
  /** The cost of the nearest input that kills each mutant. */
  private readonly fallen = new Map<number, number>();
  private readonly distances = new Map<number, number>();
  private lastTry = Infinity;
  private readonly isRelevant: (name: string) => boolean;

  constructor(
    private readonly bench: Bench,
    readonly task: Task,
  ) {
    const seeds = seedsFor(task, bench);
    this.judge = new Judge(bench.program, task);
    this.isRelevant = relevanceFor(task);
    this.examples = new Examples(
      seeds.flatMap(({ scenario }) => scenario),
      bench.signatures,
      bench.examples,
    );
    this.startFrom(seeds);
  }

  get isHarmless(): boolean {
    return this.judge.isHarmless && (this.isExhausted || this.tried.size >= WIDE_SEARCH);
  }

  async explore(tries: number, hasTime: () => boolean): Promise<void> {
    const { frontier, sources, task } = this;
    this.startFrom(task.targets.flatMap((target) => this.bench.findsOfOthers.get(target)?.splice(0) ?? []));
    while (this.tried.size - this.recalled < tries && hasTime()) {
      this.isExhausted = this.judge.isStuck || this.tried.size >= this.lastTry;
      if (this.isExhausted) return;
      const next = frontier.take((sources.at(-1)?.rank ?? Infinity) + 1 + this.listed * LISTING_COST);
      const source = next ? undefined : sources.pop();
      if (next) frontier.note(await this.visit(this.atHome(next.build())));
      else if (source) frontier.add(await this.neighboursOf(source.input), source.rank);
      else return void (this.isExhausted = true);
    }
  }

  private atHome(input: Input): Input {
    return { ...input, scenario: localised(input, this.bench) };
  }

  private startFrom(inputs: readonly Input[]): void {
    this.frontier.add(
      inputs.map((input) => ({ kind: '', cost: 0, build: () => input })),
      0,
    );
  }

  private async visit(input: Input): Promise<Yield> {
    const key = keyOfScenario(input.scenario);
    if (this.tried.size === this.tried.add(key).size) return 'repeat';
    const { judge, task, fallen, features, sources } = this;
    const seen = await this.observe(input, key);
    if (seen.outcome.kind === 'unusable') return 'astray';
    const isOpen = (mutant: number): boolean => (fallen.get(mutant) ?? Infinity) >= input.cost;
    const { targets } = task;
    const [known, { detours }] = [features.size, judge];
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

    const distance = this.learnFrom(input, seen, judge.detours > detours);
    const isNew = features.size > known;
    const isAccident = seen.outcome.kind === 'threw' && seen.outcome.accidental;
    const rank = input.cost / 2 + distance + (isNew ? 0 : 1.5) + (isAccident ? 2 : 0);
    sources.splice(sources.findLastIndex((source) => source.rank > rank) + 1, 0, { input, rank });
    if (isNew && !isAccident) this.share(input, seen);
    return isAccident ? 'astray' : isNew ? 'new' : distance > 0.5 ? 'astray' : 'dull';
  }

  private async observe({ scenario }: Input, key: string): Promise<Observation> {
    const { observed } = this.bench;
    const known = observed.get(key);
    if (known && this.judge.affected(this.task.targets, known).length === 0) return (this.recalled++, known);
    const seen = await this.judge.observe(scenario);
    if (observed.size < MOST_REMEMBERED) observed.set(key, { ...seen, values: new Map() });
    return seen;
  }

  /** Notes what is new in the run. Returns how far it is from showing a mutant that still stands. */
  private learnFrom({ scenario }: Input, seen: Observation, tookDetour: boolean): number {
    const { task, features } = this;
    const { outcome, hits, effects, trace } = seen;
    const standing = task.targets.filter((target) => !this.fallen.has(target));
    let [distance, way] = [2.5, 0];
    for (const branch of trace.branches) {
      const line = lineOfBranch(branch);
      if (Math.abs(line - task.line) <= NEAR_LINES) way ^= Math.imul(branch, 0x9e3779b1);
      if (this.distances.get(line) === undefined) this.distances.set(line, distanceOf(line, task));
      distance = Math.min(distance, this.distances.get(line) ?? Infinity);
      features.add(branch);
    }
    for (const target of task.targets)
      features.add(`${target} ${Math.min(hits[target] ?? 0, 3)} ${target in effects}`);
    const isReached = standing.some((target) => target in hits);
    features
      .add(`${scenario.at(-1)?.name} ${outcome.kind} ${isReached}`)
      .add(`${way} ${outcome.kind} ${tookDetour}`);
    const isStatic = task.targets.some((target) => this.bench.program.actsWhileLoading(target));
    this.reached ||= isReached || isStatic;
    if (tookDetour) return -0.25;
    if (standing.some((target) => target in effects)) return 0;
    return isReached ? 0.25 : isStatic ? Math.min(0.5, distance / 2) : 0.75 + distance / 2;
  }

  /** A way into one finding's code is often the only one into its neighbours'. */
  private share(input: Input, { effects }: Observation): void {
    const { findsOfOthers } = this.bench;
    for (const mutant of input.isKnown ? [] : this.task.bystanders.filter((each) => each in effects)) {
      const finds = findsOfOthers.get(mutant) ?? [];
      if (finds.length < MOST_SHARED) findsOfOthers.set(mutant, [...finds, input]);
    }
  }

  private async neighboursOf(input: Input): Promise<Neighbour[]> {
    const { bench, task } = this;
    this.listed++;
    const reads = new Map<object, Set<string>>();
    const onRead = (owner: object, name: string): void =>
      void reads.set(owner, (reads.get(owner) ?? new Set<string>()).add(name));
    const { trace, values } = await bench.program.run(input.scenario, [], { onRead, compares: true });
    const surroundings = {
      clues: task.clues,
      examplesOf: this.examples.of,
      comparisons: comparisonsNear(trace, task.line),
      reads,
    };
    const rearranged = [...new StepVariations(input.scenario, values, this.isRelevant, bench).all()].map(
      ({ kind, build, cost, inserted = [], onlyLooks = false }): Neighbour => ({
        kind: `${kind} ${cost}`,
        cost,
        build: () => ({
          ...input,
          scenario: build(),
          cost: input.cost + cost,
          isKnown: input.isKnown && onlyLooks,
          inserted: input.inserted.concat(inserted),
        }),
      }),
    );
    return [...rearranged, ...withOtherArguments(input, surroundings, bench)].filter(
      ({ cost }) => input.cost + cost <= HIGHEST_COST,
    );
  }
}
