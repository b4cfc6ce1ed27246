import { holds, isBrokenBy } from './assertion.js';
import type { Bench } from './bench.js';
import type { Explorer } from './explore.js';
import type { Hit } from './judge.js';
import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import type { Program } from './program.js';
import { keyOfScenario, type Scenario } from './scenario.js';
import { keyOf, leavesOf } from './values/values.js';
import { argumentVariants, withArguments } from './vary/neighbours.js';
import { unchained, withFewerSteps } from './vary/steps.js';

const MOST_TESTS = 3;
const MOST_REJECTIONS = 4;
/** In characters of source. */
const SHORT_ARGUMENTS = 60;
const LONGEST_SCENARIO = 450;
const MOST_SHRINK_TRIES = 80;
/** Where modules take longer to load, it is left to the verifier to start afresh. */
const QUICK_LOAD_MS = 15;

/** Picks a few tests that kill as much of the finding as can be, and that would be worth keeping. */
export async function chooseTests(explorer: Explorer, bench: Bench, hasTime: () => boolean): Promise<Hit[]> {
  const { hits, task } = explorer;
  const alive = new Set(task.targets);
  const chosen: Hit[] = [];
  const candidates = new Set(hits);
  for (let rejections = 0; chosen.length < MOST_TESTS && rejections < MOST_REJECTIONS;) {
    const best = mostUseful(candidates, alive, task.targets[0]);
    if (!best || (!hasTime() && chosen.length + rejections > 0)) break;
    candidates.delete(best);
    const hit = await shrink(
      { ...best, kills: best.kills.filter((mutant) => alive.has(mutant)) },
      explorer,
      bench,
      hasTime,
    );
    if (sizeOf(hit) <= LONGEST_SCENARIO && (await isDependable(hit, bench.program))) {
      chosen.push(hit);
      for (const mutant of hit.kills) alive.delete(mutant);
    } else {
      hits.splice(hits.indexOf(best), 1);
      rejections++;
    }
  }
  return chosen;
}

const sizeOf = ({ input }: Hit): number => keyOfScenario(input.scenario).length;

function mostUseful(hits: Iterable<Hit>, alive: ReadonlySet<number>, shown?: number): Hit | undefined {
  let best: { hit: Hit; worth: number } | undefined;
  for (const hit of hits) {
    const gain = hit.kills.reduce(
      (sum, mutant) => sum + (!alive.has(mutant) ? 0 : mutant === shown ? 2 : 1),
      0,
    );
    const worth = Math.sqrt(gain) / (3 + hit.input.cost + hit.check.weakness + sizeOf(hit) / 100);
    if (worth > (best?.worth ?? 0)) best = { hit, worth };
  }
  return best?.hit;
}

/** Leaves out the calls, elements, properties and arguments that play no part in the kills. */
async function shrink(start: Hit, explorer: Explorer, bench: Bench, hasTime: () => boolean): Promise<Hit> {
  const { judge } = explorer;
  let [hit, tries] = [start, 0];
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const scenario of smallerThan(hit, explorer, bench)) {
      if (++tries > MOST_SHRINK_TRIES || !hasTime()) return hit;
      const results = await judge.hitsOf(
        { ...hit.input, scenario },
        await judge.observe(scenario),
        hit.kills,
      );
      const same = results.find(
        ({ kills, check }) =>
          kills.length === start.kills.length &&
          (check.kind === 'throws') === (start.check.kind === 'throws') &&
          check.weakness <= start.check.weakness + 0.25,
      );
      if (!same) continue;
      [hit, shrunk] = [same, true];
      break;
    }
  }
  return hit;
}

function* smallerThan({ input }: Hit, { task, examples }: Explorer, bench: Bench): Generator<Scenario> {
  const { scenario, cost } = input;
  yield* withFewerSteps(scenario);
  yield* unchained(scenario);
  const surroundings = { clues: task.clues, examplesOf: examples.of, comparisons: [] };
  for (const [step, { value, novelty }] of argumentVariants(scenario, surroundings, bench)) {
    // What a test passes is left as it is, unless it is long.
    if (cost === 0 && keyOf(step.args).length <= SHORT_ARGUMENTS) continue;
    if (novelty.value !== undefined && !Array.isArray(novelty.value)) continue;
    const [leaves, kept] = [leavesOf(step.args).map(keyOf), leavesOf(value).map(keyOf)];
    // An empty list or object reads like a mistake.
    const empties = (args: unknown): number => keyOf(args).split(/\[\]|\{ {2}\}/).length;
    if (empties(value) > empties(step.args)) continue;
    if (keyOf(value).length < keyOf(step.args).length && kept.every((leaf) => leaves.includes(leaf)))
      yield withArguments(scenario, step, value, bench);
  }
}

/** Whether the result is the same again, with no earlier calls, on any day, and on any machine. */
async function isDependable({ input: { scenario }, check, kills }: Hit, program: Program): Promise<boolean> {
  for (const world of OTHER_WORLDS) {
    if (!holds(check, (await inWorld(world, () => program.run(scenario))).outcome)) return false;
  }
  if (program.loadMs > QUICK_LOAD_MS) return true;
  if (!holds(check, (await program.run(scenario, [], { fresh: true })).outcome)) return false;
  return isBrokenBy(check, (await program.run(scenario, kills.slice(0, 1), { fresh: true })).outcome);
}
