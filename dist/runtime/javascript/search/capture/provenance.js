"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Provenance = void 0;
exports.findIn = findIn;
const stand_ins_js_1 = require("../values/stand-ins.js");
const values_js_1 = require("../values/values.js");
const MOST_RECENT = 12;
const MOST_PROPERTIES = 400;
class Provenance {
    known = new WeakMap();
    strangers = new WeakSet();
    bindings = [];
    imported = [];
    recent = [];
    bind(bindings) {
        this.bindings.push(...bindings);
    }
    note(value, ref) {
        if (!(0, values_js_1.isObject)(value))
            return true;
        if (this.known.has(value))
            return false;
        this.known.set(value, ref);
        if (this.recent.unshift([value, ref]) > MOST_RECENT)
            this.recent.pop();
        return true;
    }
    of(value) {
        if (!(0, values_js_1.isObject)(value))
            return undefined;
        if (this.bindings.length > 0)
            this.readBindings();
        const known = this.known.get(value);
        if (known || this.strangers.has(value) || (0, values_js_1.isRecord)(value) || Array.isArray(value))
            return known;
        const found = findIn(this.recent, value, 2) ?? findIn(this.imported, value, 1);
        if (found)
            this.known.set(value, found);
        else
            this.strangers.add(value);
        return found;
    }
    readBindings() {
        this.bindings = this.bindings.filter(([module, path, read]) => {
            try {
                const value = read();
                if (!(0, values_js_1.isObject)(value))
                    return value === undefined;
                const ref = new stand_ins_js_1.Ref(module, true, path);
                if (!this.known.has(value))
                    this.known.set(value, ref);
                this.imported.push([value, ref]);
                return false;
            }
            catch {
                return true;
            }
        });
    }
}
exports.Provenance = Provenance;
function findIn(owners, value, depth) {
    const next = [];
    for (const [owner, ref] of owners) {
        if (owner === value)
            return ref;
        for (const key of Object.keys(owner).slice(0, MOST_PROPERTIES)) {
            if (key.startsWith('_'))
                continue;
            const part = ref.isModule
                ? (0, values_js_1.follow)(owner, [key])
                : Object.getOwnPropertyDescriptor(owner, key)?.value;
            if (part === value)
                return ref.to(key);
            if (depth > 1 && (0, values_js_1.isObject)(part) && next.length < MOST_PROPERTIES)
                next.push([part, ref.to(key)]);
        }
    }
    return depth > 1 ? findIn(next, value, depth - 1) : undefined;
}
