"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Strengthener = void 0;
const assertion_js_1 = require("./assertion.js");
const other_worlds_js_1 = require("./other-worlds.js");
const protocol_js_1 = require("./protocol.js");
const realm_js_1 = require("./realm.js");
const tracer_js_1 = require("./tracer.js");
const snapshot_js_1 = require("./values/snapshot.js");
const values_js_1 = require("./values/values.js");
const views_js_1 = require("./values/views.js");
const arguments_js_1 = require("./vary/arguments.js");
const volatile_parts_js_1 = require("./volatile-parts.js");
const COPY_LIMIT_MS = 600;
const MOST_SLOW_RUNS = 2;
const MOST_CHANGES = 60;
const LAST_CHANGES = 12;
const MOST_TESTS = 3;
const HIGHEST_COST = 2.75;
const MOST_MUTANTS = 4;
class Strengthener {
    context;
    tracer;
    sandbox;
    tests = new Map();
    running;
    slowRuns = 0;
    constructor(context, tracer, sandbox) {
        this.context = context;
        this.tracer = tracer;
        this.sandbox = sandbox;
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.copy, async (number, body) => {
            const { running } = this;
            if (running?.copy.number !== number)
                return;
            const act = () => body().catch(() => undefined);
            running.isLate = await (0, realm_js_1.orLate)(running.world ? (0, other_worlds_js_1.inWorld)(running.world, act) : act(), COPY_LIMIT_MS);
        });
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.knob, (knob, value) => this.running?.change?.knob === knob ? this.running.change.value : value);
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.observe, (subject, value) => {
            const subjects = this.running?.subjects ?? {};
            const take = () => void (subjects[subject] = (0, snapshot_js_1.snapshot)(value));
            return (0, values_js_1.tagOf)(value) === 'Response' ? (0, views_js_1.readBody)(value).then(take) : take();
        });
    }
    async search({ task, copy, timeMs }) {
        const end = (0, realm_js_1.now)() + timeMs;
        this.slowRuns = 0;
        const first = await this.run({ copy });
        const volatile = new volatile_parts_js_1.VolatileParts();
        volatile.learn(first.outcome, (await this.run({ copy, world: other_worlds_js_1.OTHER_WORLDS[0] })).outcome);
        const siblings = copy.knobs.map(({ value }) => value);
        const pool = {
            clues: task.clues,
            examplesOf: () => [],
            comparisons: (0, tracer_js_1.comparisonsNear)(first.trace, task.line),
            siblings,
        };
        const changes = copy.knobs
            .flatMap(({ value: given, isRepeat }, knob) => {
            const others = isRepeat
                ? [
                    [2, 1.25],
                    [3, 2],
                    [0, 1.5],
                ]
                : (0, arguments_js_1.varyLeaf)(given, pool);
            return [...others].flatMap(([value, cost]) => value !== given && cost <= HIGHEST_COST ? { knob, value, cost } : []);
        })
            .sort((a, b) => a.cost - b.cost)
            .map(({ knob, value }) => ({ knob, value }));
        const distinct = [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
        const alive = new Set(task.targets);
        const witnesses = [];
        let triesLeft = MOST_CHANGES;
        for (const change of [undefined, ...distinct]) {
            if (triesLeft-- < 0 || alive.size === 0 || (0, realm_js_1.now)() > end || this.slowRuns >= MOST_SLOW_RUNS)
                break;
            const trial = { copy, change };
            const seen = change ? await this.run(trial) : first;
            const mutants = [...alive].filter((target) => seen.affected.has(target)).slice(0, MOST_MUTANTS);
            const found = await this.judge(trial, volatile.hide(seen.outcome), mutants, volatile);
            if (!found)
                continue;
            if (witnesses.push(found) === MOST_TESTS)
                break;
            for (const mutant of found.kills)
                alive.delete(mutant);
            triesLeft = Math.min(triesLeft, LAST_CHANGES);
        }
        return witnesses;
    }
    async judge(trial, original, mutants, volatile) {
        if (original.kind === 'unusable')
            return undefined;
        const results = [];
        for (const mutant of mutants)
            results.push([mutant, volatile.hide((await this.run(trial, mutant)).outcome)]);
        const killsOf = (check) => results.flatMap(([mutant, other]) => ((0, assertion_js_1.isBrokenBy)(check, other) ? mutant : []));
        const [check] = results
            .flatMap(([, other]) => (0, assertion_js_1.tellApart)(original, other) ?? [])
            .sort((a, b) => killsOf(b).length - killsOf(a).length || a.weakness - b.weakness);
        if (!check || !(0, assertion_js_1.holds)(check, (await this.run({ ...trial, world: other_worlds_js_1.OTHER_WORLDS[1] })).outcome))
            return undefined;
        const { copy, change } = trial;
        return {
            copy: copy.number,
            change,
            subject: check.subject,
            assertion: (0, assertion_js_1.toAssertion)(check),
            kills: killsOf(check),
            knownInput: !change,
            needsSequence: Boolean(change && copy.knobs[change.knob]?.isRepeat && Number(change.value) > 1),
        };
    }
    async run(trial, mutant) {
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
        if (running.isLate)
            this.slowRuns++;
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
exports.Strengthener = Strengthener;
