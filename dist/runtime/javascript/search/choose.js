import { holds, isBrokenBy } from './assertion.js';
import { inWorld, OTHER_WORLDS } from './other-worlds.js';
import { keyOf, leavesOf } from './values.js';
import { varyArguments } from './vary.js';
const MOST_TESTS = 3;
const MOST_REJECTIONS = 4;
const SHORT_INPUT = 80;
const LONGEST_INPUT = 400;
const MOST_SHRINK_TRIES = 60;
export async function chooseTests(hits, search) {
    const alive = new Set(search.task.targets);
    const candidates = new Set(hits);
    const chosen = [];
    for (let rejections = 0; chosen.length < MOST_TESTS && rejections < MOST_REJECTIONS;) {
        const best = mostUseful(candidates, alive, search.task.targets[0]);
        if (!best)
            break;
        candidates.delete(best);
        const hit = await shrink({ ...best, kills: best.kills.filter((mutant) => alive.has(mutant)) }, search);
        if (sizeOf(hit) <= LONGEST_INPUT && (await isDependable(hit, search.program))) {
            chosen.push(hit);
            for (const mutant of hit.kills)
                alive.delete(mutant);
        }
        else
            rejections++;
    }
    return chosen;
}
const sizeOf = ({ input }) => keyOf(input.args).length;
function mostUseful(hits, alive, shown) {
    let best;
    for (const hit of hits) {
        const gain = hit.kills.reduce((sum, mutant) => sum + (!alive.has(mutant) ? 0 : mutant === shown ? 2 : 1), 0);
        const weakness = hit.check.kind === 'does-not-throw' ? 1 : 0;
        const worth = gain / (3 + hit.input.cost + weakness + sizeOf(hit) / 100);
        if (worth > (best?.worth ?? 0))
            best = { hit, worth };
    }
    return best?.hit;
}
async function shrink(start, { seeds, explorer, task }) {
    if (start.input.cost === 0 && sizeOf(start) <= SHORT_INPUT)
        return start;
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
            if (++tries > MOST_SHRINK_TRIES)
                return hit;
            const results = await explorer.judge({ ...hit.input, args: value }, hit.kills);
            const same = results.find(({ kills, check }) => kills.length === start.kills.length && check.kind === start.check.kind);
            if (!same)
                continue;
            [hit, shrunk] = [same, true];
            break;
        }
    }
    return hit;
}
async function isDependable({ input, check, kills }, program) {
    for (const world of OTHER_WORLDS) {
        if (!holds(check, (await inWorld(world, () => program.run(input))).outcome))
            return false;
    }
    if (!holds(check, (await program.run(input, undefined, true)).outcome))
        return false;
    return isBrokenBy(check, (await program.run(input, kills[0], true)).outcome);
}
