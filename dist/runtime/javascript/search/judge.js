"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Judge = void 0;
const assertion_js_1 = require("./assertion.js");
const other_worlds_js_1 = require("./other-worlds.js");
const tracer_js_1 = require("./tracer.js");
const values_js_1 = require("./values/values.js");
const volatile_parts_js_1 = require("./volatile-parts.js");
const MOST_SLOW_CALLS = 3;
const MOST_FRESH_RUNS = 20;
const FRESH_RUNS_MS = 150;
const FEW_MUTANTS = 3;
const ENOUGH_DETOURS = 25;
class Judge {
    program;
    task;
    detours = 0;
    volatile = new volatile_parts_js_1.VolatileParts();
    looked = new Set();
    slowCalls = new Map();
    freshRuns = 0;
    sawDifference = false;
    skipped = new Set();
    shown;
    constructor(program, task) {
        this.program = program;
        this.task = task;
        this.shown = task.targets[0];
    }
    get isStuck() {
        return this.isSlow(undefined);
    }
    get isHarmless() {
        return this.detours >= ENOUGH_DETOURS && !this.sawDifference && this.hasSeenAllThatIsSkipped;
    }
    get hasSeenAllThatIsSkipped() {
        return [...this.skipped].every((branch) => this.skipped.has((0, tracer_js_1.otherBranch)(branch)));
    }
    async observe(scenario) {
        const seen = await this.run(scenario, []);
        if (seen.endedEarly && seen.outcome.kind === 'threw')
            seen.outcome = { kind: 'unusable', slow: false };
        return seen;
    }
    affected(mutants, { effects }) {
        return mutants.filter((mutant) => !this.isSlow(mutant) && (mutant in effects || this.program.actsWhileLoading(mutant)));
    }
    async hitsOf(input, seen, mutants, others = []) {
        const { outcome, awaited } = seen;
        if (outcome.kind === 'unusable' || (outcome.kind === 'threw' && outcome.accidental))
            return [];
        const results = await this.differences(input.scenario, seen, mutants);
        if (results.size === 0)
            return [];
        await this.learnVolatileParts(input.scenario, outcome);
        const original = this.volatile.hide(outcome);
        const checksFor = () => [...results.values()].flatMap((other) => (0, assertion_js_1.tellApart)(original, this.volatile.hide(other)) ?? []);
        const checks = checksFor();
        const key = (0, assertion_js_1.keyOfOutcome)(original);
        this.sawDifference ||= [...results.values()].some((other) => (0, assertion_js_1.keyOfOutcome)(this.volatile.hide(other)) !== key);
        if (checks.length > 0)
            for (const pair of await this.differences(input.scenario, seen, others))
                results.set(...pair);
        return [...new Map(checks.map((check) => [(0, values_js_1.keyOf)(check), check])).values()].map((check) => ({
            input,
            check,
            awaited,
            kills: [...results].flatMap(([mutant, other]) => ((0, assertion_js_1.isBrokenBy)(check, other) ? mutant : [])),
        }));
    }
    async differences(scenario, seen, all) {
        const key = (0, assertion_js_1.keyOfOutcome)(seen.outcome);
        const found = new Map();
        const sift = async (mutants) => {
            if (mutants.length > FEW_MUTANTS) {
                if ((0, assertion_js_1.keyOfOutcome)((await this.run(scenario, mutants)).outcome) === key)
                    return;
                await sift(mutants.slice(0, mutants.length >> 1));
                return sift(mutants.slice(mutants.length >> 1));
            }
            for (const mutant of mutants) {
                const other = await this.runMutant(scenario, mutant);
                if ((0, assertion_js_1.keyOfOutcome)(other.outcome) !== key)
                    found.set(mutant, other.outcome);
                else if (mutant === this.shown && other.trace.route !== seen.trace.route)
                    await this.noteDetour(scenario, mutant);
            }
        };
        const affected = this.affected(all, seen);
        await sift(affected.filter((mutant) => mutant === this.shown));
        await sift(affected.filter((mutant) => mutant !== this.shown));
        return found;
    }
    async runMutant(scenario, mutant) {
        const seen = await this.run(scenario, [mutant]);
        const isHidden = !(mutant in seen.hits) && !this.program.actsWhileLoading(mutant);
        const isAffordable = this.freshRuns < MOST_FRESH_RUNS && this.freshRuns * this.program.loadMs < FRESH_RUNS_MS;
        if (isHidden)
            this.freshRuns++;
        return isHidden && isAffordable ? this.program.run(scenario, [mutant], { fresh: true }) : seen;
    }
    async noteDetour(scenario, mutant) {
        const enough = this.hasSeenAllThatIsSkipped ? ENOUGH_DETOURS : 3 * ENOUGH_DETOURS;
        if (++this.detours > enough || this.sawDifference)
            return;
        const original = await this.program.run(scenario, [], { deep: true });
        const other = await this.program.run(scenario, [mutant], { deep: true });
        const [first = 0, last = 0] = this.task.surroundings[0] ?? [];
        const answersOf = ({ trace }) => trace.returned.flatMap(([line, value]) => (first <= line && line <= last ? value : [])).join();
        this.sawDifference = original.internals !== other.internals || answersOf(original) !== answersOf(other);
        const visits = ({ trace: { turns } }, branch) => (turns?.get(branch) ?? 0) + (turns?.get((0, tracer_js_1.otherBranch)(branch)) ?? 0);
        for (const [branch, turns] of original.trace.turns ?? []) {
            const isSkipped = visits(original, branch) > visits(other, branch);
            if (isSkipped && turns > (other.trace.turns?.get(branch) ?? 0))
                this.skipped.add(branch);
        }
    }
    async learnVolatileParts(scenario, outcome) {
        const names = scenario.map(({ name }) => name).join();
        if (outcome.kind !== 'returned' || this.looked.size === this.looked.add(names).size)
            return;
        this.volatile.learn(outcome, (await (0, other_worlds_js_1.inWorld)(other_worlds_js_1.OTHER_WORLDS[0], () => this.program.run(scenario))).outcome);
    }
    async run(scenario, on) {
        const seen = await this.program.run(scenario, on);
        if (seen.outcome.kind === 'unusable' && seen.outcome.slow && (on.length === 1 || !seen.trace.stopped))
            this.slowCalls.set(on[0], (this.slowCalls.get(on[0]) ?? 0) + (seen.trace.stopped ? 0.1 : 1));
        return seen;
    }
    isSlow(mutant) {
        return (this.slowCalls.get(mutant) ?? 0) >= MOST_SLOW_CALLS;
    }
}
exports.Judge = Judge;
