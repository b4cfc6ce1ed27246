"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Examples = exports.Signatures = void 0;
const stand_ins_js_1 = require("../values/stand-ins.js");
const values_js_1 = require("../values/values.js");
const shapes_js_1 = require("../vary/shapes.js");
const MOST_VALUES_PER_NAME = 12;
const LONGEST_EXAMPLE = 200;
class Signatures {
    setup;
    program;
    corpus;
    declared = new Map();
    inferred = new Map();
    constructor(setup, program, corpus) {
        this.setup = setup;
        this.program = program;
        this.corpus = corpus;
        for (const { module, path, parameters } of setup.entries) {
            const value = program.valueOf(new stand_ins_js_1.Ref(module, true, path));
            if (parameters && (0, values_js_1.isObject)(value))
                this.declared.set(value, parameters);
        }
    }
    isDeclared(name) {
        return Object.hasOwn(this.setup.methods, name);
    }
    parametersOf({ callee, name, args = [] }) {
        const method = !callee.isModule && this.isDeclared(name) ? this.setup.methods[name] : undefined;
        const declared = callee.isModule ? this.declared.get(this.program.valueOf(callee)) : method;
        const inferred = this.infer(name, args.length);
        if (!declared)
            return inferred;
        const eased = declared.map((field, index) => field.guessed && inferred[index]?.optional ? { ...field, optional: true } : field);
        return [...eased, ...inferred.slice(declared.length)];
    }
    infer(name, given) {
        const key = `${name} ${given}`;
        let fields = this.inferred.get(key);
        if (!fields) {
            const real = (this.corpus.byName.get(name) ?? []).map(({ step }) => step.args?.length ?? 0);
            const fewest = real.length > 0 ? Math.min(...real) : given;
            fields = Array.from({ length: Math.max(given, ...real) }, (_, index) => ({
                name: `#${name}.${index}`,
                shape: shapes_js_1.UNKNOWN,
                optional: index >= fewest,
                guessed: true,
            }));
            this.inferred.set(key, fields);
        }
        return fields;
    }
}
exports.Signatures = Signatures;
class Examples {
    others;
    values = new Map();
    lists = new Map();
    constructor(steps, signatures, others) {
        this.others = others;
        for (const step of steps)
            signatures.parametersOf(step).forEach(({ name }, index) => this.remember(name, step.args?.[index]));
    }
    of = (name) => {
        if (!this.lists.has(name)) {
            const all = new Map([...(this.values.get(name) ?? []), ...(this.others?.values.get(name) ?? [])]);
            this.lists.set(name, [...all.values()]);
        }
        return this.lists.get(name) ?? [];
    };
    remember(name, value) {
        if (value === undefined)
            return;
        const values = this.values.get(name) ?? new Map();
        this.values.set(name, values);
        const kindOf = (each) => (each === null ? null : Object.getPrototypeOf(each));
        const isWanted = values.size < MOST_VALUES_PER_NAME || ![...values.values()].map(kindOf).includes(kindOf(value));
        const key = isWanted ? (0, values_js_1.keyOf)(value) : undefined;
        if (key !== undefined && key.length <= LONGEST_EXAMPLE)
            values.set(key, value);
        if ((0, values_js_1.isRecord)(value))
            for (const [field, part] of Object.entries(value))
                this.remember(field, part);
        if (!(0, values_js_1.isList)(value))
            return;
        for (const [index, item] of value.slice(0, MOST_VALUES_PER_NAME).entries()) {
            this.remember((0, shapes_js_1.itemName)(name), item);
            if (value.length <= 4 && !(0, values_js_1.isObject)(item))
                this.remember(`${name}[${index}]`, item);
        }
    }
}
exports.Examples = Examples;
