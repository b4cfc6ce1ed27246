"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Explorer = void 0;
const assertion_js_1 = require("./assertion.js");
const values_js_1 = require("./values.js");
const vary_js_1 = require("./vary.js");
const volatile_parts_js_1 = require("./volatile-parts.js");
const MOST_TRIES = 2_500;
const MOST_TRIES_WITH_A_TEST = 1_000;
const MOST_VARIANTS = 250;
const HIGHEST_COST = 6.5;
const TURN_COST = 0.4;
const MOST_SLOW_CALLS = 3;
class Explorer {
    program;
    seeds;
    task;
    hasTime;
    hits = [];
    frontier = [];
    volatile;
    tried = new Set();
    features = new Set();
    slowCalls = new Map();
    constructor(program, seeds, task, hasTime) {
        this.program = program;
        this.seeds = seeds;
        this.task = task;
        this.hasTime = hasTime;
        this.volatile = new volatile_parts_js_1.VolatileParts(program);
    }
    async explore() {
        for (const seed of this.seeds.inputsFor(this.task))
            if (this.canGoOn())
                await this.visit(seed);
        while (this.canGoOn()) {
            const next = this.frontier.sort((a, b) => a.rank - b.rank).shift();
            if (!next || this.isSettledAt(next.rank + 1))
                break;
            for (const other of this.frontier)
                if (other.input.entry === next.input.entry)
                    other.rank += TURN_COST;
            for (const input of this.neighboursOf(next.input, next.comparisons)) {
                if (!this.canGoOn() || this.isSettledAt(input.cost - 0.5))
                    break;
                await this.visit(input);
            }
        }
        return this.hits;
    }
    async judge(input, mutants, seen) {
        const { outcome, hits } = seen ?? (await this.program.run(input));
        if (outcome.kind === 'unusable')
            return [];
        await this.volatile.learn(input, outcome);
        const original = this.volatile.hide(input, outcome);
        const results = [];
        for (const mutant of mutants) {
            if (this.isSlow(mutant) || !(mutant in hits || this.program.actsWhileLoading(input, mutant)))
                continue;
            results.push([mutant, this.volatile.hide(input, (await this.run(input, mutant)).outcome)]);
        }
        const checks = results.flatMap(([, other]) => (0, assertion_js_1.tellApart)(original, other) ?? []);
        return [...new Map(checks.map((check) => [(0, values_js_1.keyOf)(check), check])).values()].map((check) => ({
            input,
            check,
            awaited: outcome.awaited,
            kills: results.filter(([, other]) => (0, assertion_js_1.isBrokenBy)(check, other)).map(([mutant]) => mutant),
        }));
    }
    async visit(input) {
        const key = `${input.entry} ${(0, values_js_1.keyOf)(input.args)}`;
        if (this.tried.has(key))
            return;
        this.tried.add(key);
        const seen = await this.run(input);
        const { outcome, hits, trace } = seen;
        if (outcome.kind === 'unusable')
            return;
        this.hits.push(...(await this.judge(input, this.task.targets, seen)));
        const reached = this.task.targets.filter((target) => target in hits);
        const known = this.features.size;
        for (const branch of trace.branches)
            this.features.add(`${input.entry} ${branch}`);
        for (const [number, count] of Object.entries(hits))
            this.features.add(`${input.entry} #${number} ${Math.min(count, 3)}`);
        this.features.add(`${input.entry} ${outcome.kind} ${reached.join()}`);
        const dullness = (this.features.size > known ? 0 : 2.5) +
            (reached.length > 0 ? 0 : 1) +
            (outcome.kind === 'threw' && outcome.accidental ? 2 : 0);
        this.frontier.push({ input, comparisons: trace.comparisons, rank: input.cost + dullness });
    }
    neighboursOf(input, compared) {
        if (!input.args)
            return [];
        const comparisons = [...new Map(compared.map((pair) => [(0, values_js_1.keyOf)(pair), pair])).values()].slice(-16);
        const pool = { clues: this.task.clues, real: this.seeds.real, comparisons };
        const keys = new Set();
        return [...(0, vary_js_1.varyArguments)(input.args, this.seeds.parametersOf(input.entry), pool)]
            .filter(({ cost }) => input.cost + cost <= HIGHEST_COST)
            .sort((a, b) => a.cost - b.cost)
            .filter(({ value }) => keys.size < MOST_VARIANTS && keys.size < keys.add((0, values_js_1.keyOf)(value)).size)
            .map(({ value, cost, novelty }) => ({
            ...input,
            args: value,
            cost: input.cost + cost,
            novelties: [...input.novelties, novelty],
        }));
    }
    async run(input, mutant) {
        const seen = await this.program.run(input, mutant);
        if (seen.outcome.kind === 'unusable' && seen.outcome.slow && !seen.trace.stopped) {
            this.slowCalls.set(mutant, (this.slowCalls.get(mutant) ?? 0) + 1);
        }
        return seen;
    }
    isSlow(mutant) {
        return (this.slowCalls.get(mutant) ?? 0) >= MOST_SLOW_CALLS;
    }
    canGoOn() {
        const hasTest = this.hits.some(({ input }) => input.args);
        return (this.tried.size < (hasTest ? MOST_TRIES_WITH_A_TEST : MOST_TRIES) && !this.isSlow() && this.hasTime());
    }
    isSettledAt(cost) {
        return this.task.targets.every((target) => this.hits.some(({ input, kills }) => input.cost <= cost && kills.includes(target)));
    }
}
exports.Explorer = Explorer;
