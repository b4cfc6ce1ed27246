"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.chooseTests = chooseTests;
const assertion_js_1 = require("./assertion.js");
const other_worlds_js_1 = require("./other-worlds.js");
const values_js_1 = require("./values.js");
const vary_js_1 = require("./vary.js");
const MOST_TESTS = 3;
const MOST_REJECTIONS = 4;
const SHORT_INPUT = 80;
const LONGEST_INPUT = 400;
const MOST_SHRINK_TRIES = 60;
async function chooseTests(hits, search) {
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
const sizeOf = ({ input }) => (0, values_js_1.keyOf)(input.args).length;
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
        const leaves = (0, values_js_1.leavesOf)(args).map(values_js_1.keyOf);
        const smaller = [...(0, vary_js_1.varyArguments)(args, seeds.parametersOf(entry), pool)].filter(({ value }) => {
            const kept = (0, values_js_1.leavesOf)(value).map(values_js_1.keyOf);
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
    for (const world of other_worlds_js_1.OTHER_WORLDS) {
        if (!(0, assertion_js_1.holds)(check, (await (0, other_worlds_js_1.inWorld)(world, () => program.run(input))).outcome))
            return false;
    }
    if (!(0, assertion_js_1.holds)(check, (await program.run(input, undefined, true)).outcome))
        return false;
    return (0, assertion_js_1.isBrokenBy)(check, (await program.run(input, kills[0], true)).outcome);
}
