"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Explorer = void 0;
const examples_js_1 = require("./capture/examples.js");
const frontier_js_1 = require("./frontier.js");
const judge_js_1 = require("./judge.js");
const localise_js_1 = require("./localise.js");
const scenario_js_1 = require("./scenario.js");
const seeds_js_1 = require("./seeds.js");
const tracer_js_1 = require("./tracer.js");
const neighbours_js_1 = require("./vary/neighbours.js");
const steps_js_1 = require("./vary/steps.js");
const HIGHEST_COST = 6.5;
const LISTING_COST = 0.04;
const NEAR_LINES = 6;
const LAST_TRIES = 25;
const WIDE_SEARCH = 1_200;
const MOST_SHARED = 12;
const MOST_REMEMBERED = 5_000;
class Explorer {
    bench;
    task;
    hits = [];
    judge;
    examples;
    reached = false;
    isExhausted = false;
    frontier = new frontier_js_1.Frontier();
    sources = [];
    listed = 0;
    recalled = 0;
    tried = new Set();
    features = new Set();
    fallen = new Map();
    distances = new Map();
    lastTry = Infinity;
    isRelevant;
    constructor(bench, task) {
        this.bench = bench;
        this.task = task;
        const seeds = (0, seeds_js_1.seedsFor)(task, bench);
        this.judge = new judge_js_1.Judge(bench.program, task);
        this.isRelevant = (0, seeds_js_1.relevanceFor)(task);
        this.examples = new examples_js_1.Examples(seeds.flatMap(({ scenario }) => scenario), bench.signatures, bench.examples);
        this.startFrom(seeds);
    }
    get isHarmless() {
        return this.judge.isHarmless && (this.isExhausted || this.tried.size >= WIDE_SEARCH);
    }
    async explore(tries, hasTime) {
        const { frontier, sources, task } = this;
        this.startFrom(task.targets.flatMap((target) => this.bench.findsOfOthers.get(target)?.splice(0) ?? []));
        while (this.tried.size - this.recalled < tries && hasTime()) {
            this.isExhausted = this.judge.isStuck || this.tried.size >= this.lastTry;
            if (this.isExhausted)
                return;
            const next = frontier.take((sources.at(-1)?.rank ?? Infinity) + 1 + this.listed * LISTING_COST);
            const source = next ? undefined : sources.pop();
            if (next)
                frontier.note(await this.visit(this.atHome(next.build())));
            else if (source)
                frontier.add(await this.neighboursOf(source.input), source.rank);
            else
                return void (this.isExhausted = true);
        }
    }
    atHome(input) {
        return { ...input, scenario: (0, localise_js_1.localised)(input, this.bench) };
    }
    startFrom(inputs) {
        this.frontier.add(inputs.map((input) => ({ kind: '', cost: 0, build: () => input })), 0);
    }
    async visit(input) {
        const key = (0, scenario_js_1.keyOfScenario)(input.scenario);
        if (this.tried.size === this.tried.add(key).size)
            return 'repeat';
        const { judge, task, fallen, features, sources } = this;
        const seen = await this.observe(input, key);
        if (seen.outcome.kind === 'unusable')
            return 'astray';
        const isOpen = (mutant) => (fallen.get(mutant) ?? Infinity) >= input.cost;
        const { targets } = task;
        const [known, { detours }] = [features.size, judge];
        const hits = await judge.hitsOf(input, seen, targets.filter(isOpen), targets.filter((each) => !isOpen(each)));
        this.hits.push(...hits);
        for (const { kills, check } of hits) {
            const cost = input.cost + check.weakness;
            for (const mutant of kills)
                fallen.set(mutant, Math.min(cost, fallen.get(mutant) ?? Infinity));
        }
        if (targets.every((target) => (fallen.get(target) ?? Infinity) < HIGHEST_COST - 1))
            this.lastTry = Math.min(this.lastTry, this.tried.size + LAST_TRIES);
        const distance = this.learnFrom(input, seen, judge.detours > detours);
        const isNew = features.size > known;
        const isAccident = seen.outcome.kind === 'threw' && seen.outcome.accidental;
        const rank = input.cost / 2 + distance + (isNew ? 0 : 1.5) + (isAccident ? 2 : 0);
        sources.splice(sources.findLastIndex((source) => source.rank > rank) + 1, 0, { input, rank });
        if (isNew && !isAccident)
            this.share(input, seen);
        return isAccident ? 'astray' : isNew ? 'new' : distance > 0.5 ? 'astray' : 'dull';
    }
    async observe({ scenario }, key) {
        const { observed } = this.bench;
        const known = observed.get(key);
        if (known && this.judge.affected(this.task.targets, known).length === 0)
            return (this.recalled++, known);
        const seen = await this.judge.observe(scenario);
        if (observed.size < MOST_REMEMBERED)
            observed.set(key, { ...seen, values: new Map() });
        return seen;
    }
    learnFrom({ scenario }, seen, tookDetour) {
        const { task, features } = this;
        const { outcome, hits, effects, trace } = seen;
        const standing = task.targets.filter((target) => !this.fallen.has(target));
        let [distance, way] = [2.5, 0];
        for (const branch of trace.branches) {
            const line = (0, tracer_js_1.lineOfBranch)(branch);
            if (Math.abs(line - task.line) <= NEAR_LINES)
                way ^= Math.imul(branch, 0x9e3779b1);
            if (this.distances.get(line) === undefined)
                this.distances.set(line, (0, seeds_js_1.distanceOf)(line, task));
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
        if (tookDetour)
            return -0.25;
        if (standing.some((target) => target in effects))
            return 0;
        return isReached ? 0.25 : isStatic ? Math.min(0.5, distance / 2) : 0.75 + distance / 2;
    }
    share(input, { effects }) {
        const { findsOfOthers } = this.bench;
        for (const mutant of input.isKnown ? [] : this.task.bystanders.filter((each) => each in effects)) {
            const finds = findsOfOthers.get(mutant) ?? [];
            if (finds.length < MOST_SHARED)
                findsOfOthers.set(mutant, [...finds, input]);
        }
    }
    async neighboursOf(input) {
        const { bench, task } = this;
        this.listed++;
        const reads = new Map();
        const onRead = (owner, name) => void reads.set(owner, (reads.get(owner) ?? new Set()).add(name));
        const { trace, values } = await bench.program.run(input.scenario, [], { onRead, compares: true });
        const surroundings = {
            clues: task.clues,
            examplesOf: this.examples.of,
            comparisons: (0, tracer_js_1.comparisonsNear)(trace, task.line),
            reads,
        };
        const rearranged = [...new steps_js_1.StepVariations(input.scenario, values, this.isRelevant, bench).all()].map(({ kind, build, cost, inserted = [], onlyLooks = false }) => ({
            kind: `${kind} ${cost}`,
            cost,
            build: () => ({
                ...input,
                scenario: build(),
                cost: input.cost + cost,
                isKnown: input.isKnown && onlyLooks,
                inserted: input.inserted.concat(inserted),
            }),
        }));
        return [...rearranged, ...(0, neighbours_js_1.withOtherArguments)(input, surroundings, bench)].filter(({ cost }) => input.cost + cost <= HIGHEST_COST);
    }
}
exports.Explorer = Explorer;
