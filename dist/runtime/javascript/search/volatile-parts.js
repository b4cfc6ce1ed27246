"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.VolatileParts = void 0;
const other_worlds_js_1 = require("./other-worlds.js");
const values_js_1 = require("./values.js");
const LOOKS_PER_ENTRY = 3;
class VolatileParts {
    program;
    entries = new Map();
    constructor(program) {
        this.program = program;
    }
    async learn(use, outcome) {
        const known = this.entries.get(use.entry) ?? { looks: 0, names: new Set() };
        this.entries.set(use.entry, known);
        if (outcome.kind !== 'returned' || !(0, values_js_1.partsOf)(outcome.value) || known.looks++ >= LOOKS_PER_ENTRY)
            return;
        const { outcome: other } = await (0, other_worlds_js_1.inWorld)(other_worlds_js_1.OTHER_WORLDS[0], () => this.program.run(use));
        if (other.kind === 'returned')
            for (const name of differing(outcome.value, other.value))
                known.names.add(name);
    }
    hide({ entry }, outcome) {
        const names = this.entries.get(entry)?.names;
        return names?.size && outcome.kind === 'returned'
            ? { ...outcome, value: without(outcome.value, names) }
            : outcome;
    }
}
exports.VolatileParts = VolatileParts;
function differing(value, other) {
    const otherParts = (0, values_js_1.partsOf)(other) ?? {};
    return Object.entries((0, values_js_1.partsOf)(value) ?? {}).flatMap(([name, part]) => {
        if ((0, values_js_1.partsOf)(part))
            return differing(part, otherParts[name]);
        return (0, values_js_1.keyOf)(part) === (0, values_js_1.keyOf)(otherParts[name]) ? [] : name;
    });
}
function without(value, names) {
    if (Array.isArray(value))
        return value.map((item) => without(item, names));
    const parts = Object.entries((0, values_js_1.partsOf)(value) ?? {});
    const kept = Object.fromEntries(parts.map(([name, part]) => [name, names.has(name) ? new values_js_1.Opaque() : without(part, names)]));
    if (value instanceof values_js_1.Opaque)
        return new values_js_1.Opaque(kept);
    return (0, values_js_1.isRecord)(value) ? kept : value;
}
