"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Seeds = void 0;
const shapes_js_1 = require("./shapes.js");
const values_js_1 = require("./values.js");
const MOST_VALUES_PER_NAME = 10;
const MOST_USELESS_CALLS = 3;
const CONSTANT_COST = 6;
const INVENTED_COST = 1;
class Seeds {
    program;
    real = new Map();
    replays = [];
    calls;
    constructor(program, calls) {
        this.program = program;
        this.calls = calls.toSorted((a, b) => (0, values_js_1.keyOf)(a.args).length - (0, values_js_1.keyOf)(b.args).length);
        for (const call of this.calls) {
            this.parametersOf(call.entry).forEach(({ name }, index) => this.remember(name, call.args[index]));
        }
    }
    async replay() {
        const slowCalls = new Map();
        for (const call of this.calls) {
            const slow = slowCalls.get(call.entry) ?? 0;
            if (slow >= MOST_USELESS_CALLS)
                continue;
            const observation = await this.program.run(call);
            const { outcome } = observation;
            if (outcome.kind !== 'unusable')
                this.replays.push([call, observation]);
            else if (outcome.slow)
                slowCalls.set(call.entry, slow + 1);
        }
    }
    parametersOf(entry) {
        const declared = this.namesOf(entry).find((alias) => this.program.entries[alias]?.parameters);
        const parameters = this.program.entries[declared ?? entry]?.parameters;
        if (parameters)
            return parameters;
        const lengths = this.calls.filter((call) => call.entry === entry).map(({ args }) => args.length);
        return Array.from({ length: Math.max(0, ...lengths) }, (_, index) => ({
            name: `#${entry}.${index}`,
            shape: shapes_js_1.UNKNOWN,
            optional: index >= Math.min(...lengths),
        }));
    }
    inputsFor({ leads, switches, source }) {
        const leadNames = new Set(leads.flatMap((lead) => this.namesOf(lead)));
        const real = this.replays
            .filter(([{ entry }, { hits, trace }]) => {
            return leadNames.has(entry) || trace.sources.has(source) || switches.some((number) => number in hits);
        })
            .map(([origin]) => ({ entry: origin.entry, args: origin.args, cost: 0, origin, novelties: [] }));
        const typed = real.filter(({ entry, args = [] }) => this.parametersOf(entry).every((parameter, index) => parameter.guessed || (0, shapes_js_1.fitsField)(args[index], parameter)));
        const uncalled = leads.filter((lead) => !typed.some(({ entry }) => this.namesOf(lead).includes(entry)));
        return [...typed, ...uncalled.flatMap((lead) => this.inventFor(this.namesOf(lead)[0] ?? lead))];
    }
    inventFor(entry) {
        if (typeof this.program.valueOf(entry) !== 'function')
            return [{ entry, cost: CONSTANT_COST, novelties: [] }];
        const parameters = this.parametersOf(entry);
        const fewest = parameters[0]?.shape.kind === 'opaque' ? 0 : 1;
        const required = parameters.slice(0, Math.max(fewest, parameters.findLastIndex(({ optional }) => !optional) + 1));
        const choices = required.map((parameter, index) => [
            ...(this.real.get(parameter.name) ?? [])
                .filter((value) => (0, shapes_js_1.fitsField)(value, parameter) && isTelling(value))
                .slice(0, 3),
            ...(0, shapes_js_1.invent)(parameter.shape, parameter.name, index),
            ...(parameter.shape.kind === 'unknown' ? (0, shapes_js_1.invent)({ kind: 'number' }, parameter.name, index) : []),
        ]);
        if (choices.some((values) => values.length === 0))
            return [];
        return Array.from({ length: Math.max(1, ...choices.map(({ length }) => length)) }, (_, turn) => ({
            entry,
            args: choices.map((values) => values[turn] ?? values.at(-1)),
            cost: INVENTED_COST,
            novelties: [],
        }));
    }
    namesOf(entry) {
        const value = this.program.valueOf(entry);
        if (typeof value !== 'function')
            return [entry];
        return [...this.program.entries.keys()].filter((other) => this.program.valueOf(other) === value);
    }
    remember(name, value) {
        if (value === undefined)
            return;
        const values = this.real.get(name) ?? [];
        this.real.set(name, values);
        const key = (0, values_js_1.keyOf)(value);
        if (values.length < MOST_VALUES_PER_NAME && !values.some((known) => (0, values_js_1.keyOf)(known) === key))
            values.push(value);
        if ((0, values_js_1.isList)(value))
            for (const item of value)
                this.remember((0, shapes_js_1.itemName)(name), item);
        else if ((0, values_js_1.isRecord)(value))
            for (const [field, part] of Object.entries(value))
                this.remember(field, part);
    }
}
exports.Seeds = Seeds;
const isTelling = (value) => typeof value === 'number' ? value > 0 : (0, values_js_1.keyOf)(value).length > 4;
