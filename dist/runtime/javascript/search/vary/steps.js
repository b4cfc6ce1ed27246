"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.StepVariations = void 0;
exports.unchained = unchained;
exports.withFewerSteps = withFewerSteps;
const scenario_js_1 = require("../scenario.js");
const snapshot_js_1 = require("../values/snapshot.js");
const values_js_1 = require("../values/values.js");
const invent_js_1 = require("./invent.js");
const MOST_STEPS = 9;
const MOST_METHODS = 16;
const MOST_ARGUMENT_LISTS = 3;
const BUILT_IN = /^(Array|Promise|Map|Set|Date|RegExp|Response|Error|Uint8Array)$/;
class StepVariations {
    scenario;
    values;
    isRelevant;
    bench;
    last;
    constructor(scenario, values, isRelevant, bench) {
        this.scenario = scenario;
        this.values = values;
        this.isRelevant = isRelevant;
        this.bench = bench;
        this.last = scenario.at(-1);
    }
    *all() {
        yield* this.swapped();
        for (const scenario of withFewerSteps(this.scenario))
            yield { kind: 'fewer', build: () => scenario, cost: 1 };
        if (this.scenario.length >= MOST_STEPS)
            return;
        yield* this.appended();
        yield* this.inserted();
    }
    *appended() {
        const acts = (0, scenario_js_1.actsOf)(this.scenario);
        const objects = this.scenario.filter(({ id }) => this.values.has(id)).slice(-3);
        for (const maker of objects.toReversed()) {
            const aside = maker === this.last || maker.id === this.last.callee.from ? 0 : 0.75;
            for (const [step, cost] of this.callsOn(maker)) {
                const kept = maker === this.last ? acts.slice(0, -1) : acts;
                const onlyLooks = step.args?.length === 0 && this.scenario.every(({ name }) => name !== step.name);
                yield {
                    kind: 'append',
                    build: () => this.build([...kept, step]),
                    cost: cost + aside - (onlyLooks ? 0.5 : 0),
                    onlyLooks,
                    inserted: step.name === this.last.name ? this.last.id : undefined,
                };
            }
        }
        if (!this.last.args)
            return;
        yield {
            kind: 'again',
            build: () => this.build([...acts, (0, scenario_js_1.repeatOf)(this.last)]),
            cost: 1.5,
            inserted: this.last.id,
        };
    }
    *inserted() {
        const acts = (0, scenario_js_1.actsOf)(this.scenario).slice(0, -1);
        for (const act of acts.filter((each) => !(0, scenario_js_1.isCommand)(each))) {
            const again = (0, scenario_js_1.repeatOf)(act);
            yield {
                kind: 'repeat',
                build: () => this.build([...acts, again, this.last]),
                cost: 1.25,
                inserted: again.id,
            };
        }
        for (const maker of this.scenario.slice(0, -1).slice(-3)) {
            for (const [step, cost] of this.callsOn(maker)) {
                yield {
                    kind: 'insert',
                    build: () => this.build([...acts, step, this.last]),
                    cost: cost + 0.5,
                    inserted: step.id,
                };
                if (step.callee.path.length === 0)
                    continue;
                const build = () => {
                    const chained = this.scenario.flatMap((each) => each === maker ? [each, step] : (0, scenario_js_1.rewired)(each, maker.id, (0, scenario_js_1.refTo)(step)));
                    return this.build((0, scenario_js_1.actsOf)(chained), chained);
                };
                yield { kind: 'chain', build, cost: cost + 0.75 };
            }
        }
    }
    *swapped() {
        for (const [index, step] of this.scenario.entries()) {
            if (step.callee.path.length === 0 || !step.args || (0, scenario_js_1.isCommand)(step))
                continue;
            const { owner } = step.callee;
            for (const { name, arity } of this.methodsOf(this.valueOf(owner))) {
                if (name === step.name || !this.isRelevant(name))
                    continue;
                const other = {
                    ...step,
                    callee: owner.to(name),
                    name,
                    site: undefined,
                    isNew: step.isNew && /^[A-Z]/.test(name),
                };
                if (/^[A-Z]/.test(name) !== /^[A-Z]/.test(step.name))
                    continue;
                for (const args of this.argumentsFor(other, arity)) {
                    const steps = this.scenario.with(index, { ...other, args });
                    const acts = (0, scenario_js_1.actsOf)(this.scenario).map((act) => steps[this.scenario.indexOf(act)]);
                    yield { kind: `swap ${step.name}`, build: () => this.build(acts, steps), cost: 1.25 };
                }
            }
        }
    }
    *callsOn(maker) {
        const value = this.values.get(maker.id);
        const self = (0, scenario_js_1.refTo)(maker);
        const callees = this.methodsOf(value)
            .slice(0, MOST_METHODS)
            .map(({ name, ...rest }) => [self.to(name), rest]);
        if (typeof value === 'function')
            callees.unshift([self, { cost: 1, arity: value.length }]);
        for (const [callee, { cost, arity }] of callees) {
            const step = (0, scenario_js_1.newStep)(callee, [], false, maker);
            for (const args of this.argumentsFor(step, arity))
                yield [{ ...(0, scenario_js_1.repeatOf)(step), args }, cost];
        }
    }
    methodsOf(value) {
        if (!(0, values_js_1.isObject)(value) || BUILT_IN.test((0, values_js_1.tagOf)(value)))
            return [];
        const { corpus, signatures } = this.bench;
        const names = new Set();
        for (let owner = value; (0, values_js_1.isObject)(owner); owner = Object.getPrototypeOf(owner)) {
            if (owner !== value && 'hasOwnProperty' in owner && Object.hasOwn(owner, 'toLocaleString'))
                break;
            if (owner !== value && Object.hasOwn(owner, 'bind'))
                break;
            for (const name of Object.getOwnPropertyNames(owner))
                names.add(name);
        }
        return [...names]
            .filter((name) => name !== 'constructor' && !(0, snapshot_js_1.looksPrivate)(name) && !snapshot_js_1.surface.privateNames.has(name))
            .flatMap((name) => {
            const isTested = corpus.byName.has(name);
            const isRelevant = this.isRelevant(name);
            const method = isTested || isRelevant || signatures.isDeclared(name) ? (0, values_js_1.follow)(value, [name]) : undefined;
            if (typeof method !== 'function')
                return [];
            return [
                { name, arity: method.length, cost: isRelevant ? 1 : isTested && method.length === 0 ? 1.5 : 2 },
            ];
        })
            .sort((a, b) => a.cost - b.cost);
    }
    argumentsFor(step, arity) {
        const { corpus, signatures } = this.bench;
        const real = (corpus.byName.get(step.name) ?? []).map((call) => call.step.args ?? []);
        const nearest = this.scenario.findLast(({ callee, args = [] }) => !callee.isModule && args.length >= arity);
        const echoed = arity > 0 && nearest?.args ? [nearest.args.slice(0, arity)] : [];
        const kinds = (args) => args.map((each) => typeof each).join();
        const isLikely = (args) => real.length === 0 || real.some((each) => kinds(each).startsWith(kinds(args)));
        const invented = signatures.parametersOf(step).length > 0 || arity === 0 ? (0, invent_js_1.inventArguments)(step, this.bench) : [];
        const mayGoWithout = this.isRelevant(step.name) && signatures.parametersOf(step)[0]?.optional;
        const lists = [
            ...(mayGoWithout ? [[]] : []),
            ...echoed.filter(isLikely),
            ...(real.length > 0 ? [real[0], real[real.length >> 1]] : invented),
        ];
        return [...new Map(lists.map((args) => [(0, values_js_1.keyOf)(args), args ?? []])).values()].slice(0, MOST_ARGUMENT_LISTS);
    }
    valueOf(ref) {
        return ref.isModule ? this.bench.program.valueOf(ref) : (0, values_js_1.follow)(this.values.get(ref.from), ref.path);
    }
    build(acts, known = this.scenario) {
        return (0, scenario_js_1.assemble)(acts, known, this.bench.corpus.find);
    }
}
exports.StepVariations = StepVariations;
function* unchained(scenario) {
    const usesOf = (id) => scenario.flatMap(scenario_js_1.needsOf).filter((each) => each === id).length;
    for (const { id, callee } of scenario) {
        if (!callee.isModule && callee.path.length === 1 && usesOf(id) > 0 && usesOf(callee.from) > 1)
            yield scenario.map((step) => (0, scenario_js_1.rewired)(step, id, callee.owner));
    }
}
function* withFewerSteps(scenario) {
    const acts = (0, scenario_js_1.actsOf)(scenario);
    const build = (kept, known = scenario) => (0, scenario_js_1.assemble)(kept, known, () => undefined);
    if (acts.length > 2)
        yield build(acts.slice(-1));
    for (const act of acts.slice(0, -1))
        yield build(acts.filter((each) => each !== act));
    for (const link of scenario) {
        if (acts.includes(link) || link.callee.isModule || link.callee.path.length !== 1)
            continue;
        const steps = scenario.map((step) => (0, scenario_js_1.rewired)(step, link.id, link.callee.owner));
        yield build(steps.filter(({ id }) => acts.some((act) => act.id === id)), steps);
    }
}
