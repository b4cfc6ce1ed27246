import type { ProbeContext } from '../probe-context.js';
import { holds, isBrokenBy, tellApart, toAssertion, type Check } from './assertion.js';
import { inWorld, OTHER_WORLDS, type World } from './other-worlds.js';
import type { Outcome } from './outcome.js';
import { HOOKS, type Copy, type CopyWitness, type Strengthen } from './protocol.js';
import { defineHook, now, orLate } from './realm.js';
import type { Sandbox } from './sandbox.js';
import { comparisonsNear, type Trace, type Tracer } from './tracer.js';
import { snapshot } from './values/snapshot.js';
import { tagOf } from './values/values.js';
import { readBody } from './values/views.js';
import { varyLeaf } from './vary/arguments.js';
import { VolatileParts } from './volatile-parts.js';

type Change = CopyWitness['change'];

interface Trial {
  copy: Copy;
  change?: Change;
  world?: World;
}

interface Seen {
  outcome: Outcome;
  trace: Trace;
  /** The switches that would have given another value, or that acted as the modules loaded. */
  affected: Set<number>;
}

const COPY_LIMIT_MS = 600;
const MOST_SLOW_RUNS = 2;
const MOST_CHANGES = 60;
/** For the mutants that a first test leaves. */
const LAST_CHANGES = 12;
const MOST_TESTS = 3;
const HIGHEST_COST = 2.75;
/** Each costs a run of the test for every input. */
const MOST_MUTANTS = 4;

/** Runs a copy of a test through its framework, for code that only the test's own set-up can reach. */
export class Strengthener {
  /** By title. */
  readonly tests = new Map<string, number>();
  private running?: Trial & { subjects: Record<string, unknown>; isLate: boolean };
  private slowRuns = 0;

  constructor(
    private readonly context: ProbeContext,
    private readonly tracer: Tracer,
    private readonly sandbox: Sandbox,
  ) {
    defineHook(HOOKS.copy, async (number: number, body: () => Promise<void>) => {
      const { running } = this;
      if (running?.copy.number !== number) return;
      // What was seen before it failed still counts.
      const act = (): Promise<void> => body().catch(() => undefined);
      running.isLate = await orLate(running.world ? inWorld(running.world, act) : act(), COPY_LIMIT_MS);
    });
    defineHook(HOOKS.knob, (knob: number, value: unknown) =>
      this.running?.change?.knob === knob ? this.running.change.value : value,
    );
    defineHook(HOOKS.observe, (subject: string, value: unknown) => {
      const subjects = this.running?.subjects ?? {};
      const take = (): void => void (subjects[subject] = snapshot(value));
      return tagOf(value) === 'Response' ? readBody(value).then(take) : take();
    });
  }

  /** Looks for an assertion that the copy lacks: as it is, then with one literal changed or one statement repeated. */
  async search({ task, copy, timeMs }: Strengthen): Promise<CopyWitness[]> {
    const end = now() + timeMs;
    this.slowRuns = 0;
    const first = await this.run({ copy });
    const volatile = new VolatileParts();
    volatile.learn(first.outcome, (await this.run({ copy, world: OTHER_WORLDS[0] })).outcome);
    const siblings = copy.knobs.map(({ value }) => value);
    const pool = {
      clues: task.clues,
      examplesOf: () => [],
      comparisons: comparisonsNear(first.trace, task.line),
      siblings,
    };
    const changes = copy.knobs
      .flatMap(({ value: given, isRepeat }, knob) => {
        const others: Iterable<[unknown, number]> = isRepeat
          ? [
              [2, 1.25],
              [3, 2],
              [0, 1.5],
            ]
          : varyLeaf(given, pool);
        return [...others].flatMap(([value, cost]) =>
          value !== given && cost <= HIGHEST_COST ? { knob, value, cost } : [],
        );
      })
      .sort((a, b) => a.cost - b.cost)
      .map(({ knob, value }) => ({ knob, value }) as Change);
    const distinct = [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
    const alive = new Set(task.targets);
    const witnesses: CopyWitness[] = [];
    let triesLeft = MOST_CHANGES;
    for (const change of [undefined, ...distinct]) {
      if (triesLeft-- < 0 || alive.size === 0 || now() > end || this.slowRuns >= MOST_SLOW_RUNS) break;
      const trial = { copy, change };
      const seen = change ? await this.run(trial) : first;
      const mutants = [...alive].filter((target) => seen.affected.has(target)).slice(0, MOST_MUTANTS);
      const found = await this.judge(trial, volatile.hide(seen.outcome), mutants, volatile);
      if (!found) continue;
      if (witnesses.push(found) === MOST_TESTS) break;
      for (const mutant of found.kills) alive.delete(mutant);
      triesLeft = Math.min(triesLeft, LAST_CHANGES);
    }
    return witnesses;
  }

  private async judge(
    trial: Trial,
    original: Outcome,
    mutants: number[],
    volatile: VolatileParts,
  ): Promise<CopyWitness | undefined> {
    if (original.kind === 'unusable') return undefined;
    const results: [number, Outcome][] = [];
    for (const mutant of mutants)
      results.push([mutant, volatile.hide((await this.run(trial, mutant)).outcome)]);
    const killsOf = (check: Check): number[] =>
      results.flatMap(([mutant, other]) => (isBrokenBy(check, other) ? mutant : []));
    const [check] = results
      .flatMap(([, other]) => tellApart(original, other) ?? [])
      .sort((a, b) => killsOf(b).length - killsOf(a).length || a.weakness - b.weakness);
    if (!check || !holds(check, (await this.run({ ...trial, world: OTHER_WORLDS[1] })).outcome))
      return undefined;
    const { copy, change } = trial;
    return {
      copy: copy.number,
      change,
      subject: check.subject,
      assertion: toAssertion(check),
      kills: killsOf(check),
      knownInput: !change,
      needsSequence: Boolean(change && copy.knobs[change.knob]?.isRepeat && Number(change.value) > 1),
    };
  }

  private async run(trial: Trial, mutant?: number): Promise<Seen> {
    const { sandbox } = this;
    const { refusals } = sandbox;
    const running = (this.running = { ...trial, subjects: {}, isLate: false });
    const trace = this.tracer.start({ compares: true });
    sandbox.allowsOwnServer = true;
    const result = await this.context.run({
      on: mutant === undefined ? [] : [mutant],
      tests: [this.tests.get(trial.copy.title) ?? -1],
      bail: true,
      record: mutant === undefined,
      hitLimit: 100_000,
      timeLimitMs: COPY_LIMIT_MS,
    });
    sandbox.allowsOwnServer = false;
    this.tracer.stop();
    this.running = undefined;
    if (running.isLate) this.slowRuns++;
    const isUsable = !running.isLate && sandbox.refusals === refusals && result.status !== 'looped';
    const effects = [result.effectsOutsideTests, ...result.tests.map((test) => test.effects)];
    return {
      outcome: isUsable
        ? { kind: 'returned', subjects: running.subjects }
        : { kind: 'unusable', slow: running.isLate },
      trace,
      affected: new Set(effects.flatMap(Object.keys).map(Number)),
    };
  }
}
