import { holds, isBrokenBy } from './assertion.js';
import type { Explorer, Hit } from './explore.js';
import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import type { Program } from './program.js';
import type { Task } from './protocol.js';
import type { Seeds } from './seeds.js';
import { keyOf, leavesOf } from './values.js';
import { varyArguments } from './vary.js';

const MOST_TESTS = 3;
const MOST_REJECTIONS = 4;
/** In characters of source. */
const SHORT_INPUT = 80;
const LONGEST_INPUT = 400;
const MOST_SHRINK_TRIES = 60;

interface Search {
  program: Program;
  seeds: Seeds;
  explorer: Explorer;
  task: Task;
}

/** Picks a few tests that kill as much of the finding as can be, and that would be worth keeping. */
export async function chooseTests(hits: readonly Hit[], search: Search): Promise<Hit[]> {
  const alive = new Set(search.task.targets);
  const candidates = new Set(hits);
  const chosen: Hit[] = [];
  for (let rejections = 0; chosen.length < MOST_TESTS && rejections < MOST_REJECTIONS;) {
    const best = mostUseful(candidates, alive, search.task.targets[0]);
    if (!best) break;
    candidates.delete(best);
    const hit = await shrink({ ...best, kills: best.kills.filter((mutant) => alive.has(mutant)) }, search);
    if (sizeOf(hit) <= LONGEST_INPUT && (await isDependable(hit, search.program))) {
      chosen.push(hit);
      for (const mutant of hit.kills) alive.delete(mutant);
    } else rejections++;
  }
  return chosen;
}

const sizeOf = ({ input }: Hit): number => keyOf(input.args).length;

function mostUseful(hits: Iterable<Hit>, alive: ReadonlySet<number>, shown?: number): Hit | undefined {
  let best: { hit: Hit; worth: number } | undefined;
  for (const hit of hits) {
    const gain = hit.kills.reduce(
      (sum, mutant) => sum + (!alive.has(mutant) ? 0 : mutant === shown ? 2 : 1),
      0,
    );
    const weakness = hit.check.kind === 'does-not-throw' ? 1 : 0;
    const worth = gain / (3 + hit.input.cost + weakness + sizeOf(hit) / 100);
    if (worth > (best?.worth ?? 0)) best = { hit, worth };
  }
  return best?.hit;
}

/** Leaves out the elements, properties and arguments that play no part in the kills. */
async function shrink(start: Hit, { seeds, explorer, task }: Search): Promise<Hit> {
  if (start.input.cost === 0 && sizeOf(start) <= SHORT_INPUT) return start;
  const pool = { clues: task.clues, real: seeds.real, comparisons: [] };
  let [hit, tries] = [start, 0];
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    const { entry, args = [] } = hit.input;
    const leaves = leavesOf(args).map(keyOf);
    const smaller = [...varyArguments(args, seeds.parametersOf(entry), pool)].filter(({ value }) => {
      const kept = leavesOf(value).map(keyOf);
      return kept.length < leaves.length && kept.every((leaf) => leaves.includes(leaf));
    });
    for (const { value } of smaller) {
      if (++tries > MOST_SHRINK_TRIES) return hit;
      const results = await explorer.judge({ ...hit.input, args: value }, hit.kills);
      const same = results.find(
        ({ kills, check }) => kills.length === start.kills.length && check.kind === start.check.kind,
      );
      if (!same) continue;
      [hit, shrunk] = [same, true];
      break;
    }
  }
  return hit;
}

/** Whether the result is the same with no earlier calls, on any day, and on any machine. */
async function isDependable({ input, check, kills }: Hit, program: Program): Promise<boolean> {
  for (const world of OTHER_WORLDS) {
    if (!holds(check, (await inWorld(world, () => program.run(input))).outcome)) return false;
  }
  if (!holds(check, (await program.run(input, undefined, true)).outcome)) return false;
  return isBrokenBy(check, (await program.run(input, kills[0], true)).outcome);
}
