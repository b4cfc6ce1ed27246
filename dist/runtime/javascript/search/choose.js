"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.chooseTests = chooseTests;
const assertion_js_1 = require("./assertion.js");
const other_worlds_js_1 = require("./other-worlds.js");
const scenario_js_1 = require("./scenario.js");
const values_js_1 = require("./values/values.js");
const neighbours_js_1 = require("./vary/neighbours.js");
const steps_js_1 = require("./vary/steps.js");
const MOST_TESTS = 3;
const MOST_REJECTIONS = 4;
const SHORT_ARGUMENTS = 60;
const LONGEST_SCENARIO = 450;
const MOST_SHRINK_TRIES = 80;
const QUICK_LOAD_MS = 15;
async function chooseTests(explorer, bench, hasTime) {
    const { hits, task } = explorer;
    const alive = new Set(task.targets);
    const chosen = [];
    const candidates = new Set(hits);
    for (let rejections = 0; chosen.length < MOST_TESTS && rejections < MOST_REJECTIONS;) {
        const best = mostUseful(candidates, alive, task.targets[0]);
        if (!best || (!hasTime() && chosen.length + rejections > 0))
            break;
        candidates.delete(best);
        const hit = await shrink({ ...best, kills: best.kills.filter((mutant) => alive.has(mutant)) }, explorer, bench, hasTime);
        if (sizeOf(hit) <= LONGEST_SCENARIO && (await isDependable(hit, bench.program))) {
            chosen.push(hit);
            for (const mutant of hit.kills)
                alive.delete(mutant);
        }
        else {
            hits.splice(hits.indexOf(best), 1);
            rejections++;
        }
    }
    return chosen;
}
const sizeOf = ({ input }) => (0, scenario_js_1.keyOfScenario)(input.scenario).length;
function mostUseful(hits, alive, shown) {
    let best;
    for (const hit of hits) {
        const gain = hit.kills.reduce((sum, mutant) => sum + (!alive.has(mutant) ? 0 : mutant === shown ? 2 : 1), 0);
        const worth = Math.sqrt(gain) / (3 + hit.input.cost + hit.check.weakness + sizeOf(hit) / 100);
        if (worth > (best?.worth ?? 0))
            best = { hit, worth };
    }
    return best?.hit;
}
async function shrink(start, explorer, bench, hasTime) {
    const { judge } = explorer;
    let [hit, tries] = [start, 0];
    for (let shrunk = true; shrunk;) {
        shrunk = false;
        for (const scenario of smallerThan(hit, explorer, bench)) {
            if (++tries > MOST_SHRINK_TRIES || !hasTime())
                return hit;
            const results = await judge.hitsOf({ ...hit.input, scenario }, await judge.observe(scenario), hit.kills);
            const same = results.find(({ kills, check }) => kills.length === start.kills.length &&
                (check.kind === 'throws') === (start.check.kind === 'throws') &&
                check.weakness <= start.check.weakness + 0.25);
            if (!same)
                continue;
            [hit, shrunk] = [same, true];
            break;
        }
    }
    return hit;
}
function* smallerThan({ input }, { task, examples }, bench) {
    const { scenario, cost } = input;
    yield* (0, steps_js_1.withFewerSteps)(scenario);
    yield* (0, steps_js_1.unchained)(scenario);
    const surroundings = { clues: task.clues, examplesOf: examples.of, comparisons: [] };
    for (const [step, { value, novelty }] of (0, neighbours_js_1.argumentVariants)(scenario, surroundings, bench)) {
        if (cost === 0 && (0, values_js_1.keyOf)(step.args).length <= SHORT_ARGUMENTS)
            continue;
        if (novelty.value !== undefined && !Array.isArray(novelty.value))
            continue;
        const [leaves, kept] = [(0, values_js_1.leavesOf)(step.args).map(values_js_1.keyOf), (0, values_js_1.leavesOf)(value).map(values_js_1.keyOf)];
        const empties = (args) => (0, values_js_1.keyOf)(args).split(/\[\]|\{ {2}\}/).length;
        if (empties(value) > empties(step.args))
            continue;
        if ((0, values_js_1.keyOf)(value).length < (0, values_js_1.keyOf)(step.args).length && kept.every((leaf) => leaves.includes(leaf)))
            yield (0, neighbours_js_1.withArguments)(scenario, step, value, bench);
    }
}
async function isDependable({ input: { scenario }, check, kills }, program) {
    for (const world of other_worlds_js_1.OTHER_WORLDS) {
        if (!(0, assertion_js_1.holds)(check, (await (0, other_worlds_js_1.inWorld)(world, () => program.run(scenario))).outcome))
            return false;
    }
    if (program.loadMs > QUICK_LOAD_MS)
        return true;
    if (!(0, assertion_js_1.holds)(check, (await program.run(scenario, [], { fresh: true })).outcome))
        return false;
    return (0, assertion_js_1.isBrokenBy)(check, (await program.run(scenario, kills.slice(0, 1), { fresh: true })).outcome);
}
