"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.VolatileParts = void 0;
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
class VolatileParts {
    names = new Set();
    learn(outcome, other) {
        if (outcome.kind !== 'returned' || other.kind !== 'returned')
            return;
        for (const [subject, value] of Object.entries(outcome.subjects))
            for (const name of differing(value, other.subjects[subject]))
                this.names.add(name);
    }
    hide(outcome) {
        if (this.names.size === 0 || outcome.kind !== 'returned')
            return outcome;
        const entries = Object.entries(outcome.subjects).map(([name, value]) => [
            name,
            without(value, this.names),
        ]);
        return { ...outcome, subjects: Object.fromEntries(entries) };
    }
}
exports.VolatileParts = VolatileParts;
function differing(value, other) {
    const otherParts = (0, values_js_1.partsOf)(other);
    if (!otherParts)
        return [];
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
    const kept = Object.fromEntries(parts.map(([name, part]) => [name, names.has(name) ? new stand_ins_js_1.Opaque() : without(part, names)]));
    if (value instanceof stand_ins_js_1.Opaque)
        return new stand_ins_js_1.Opaque(kept, value.doubtful);
    return (0, values_js_1.isRecord)(value) ? kept : value;
}
