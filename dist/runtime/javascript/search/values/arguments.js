"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Reviver = void 0;
exports.writeDown = writeDown;
const realm_js_1 = require("../realm.js");
const stand_ins_js_1 = require("./stand-ins.js");
const values_js_1 = require("./values.js");
const DEEPEST = 10;
const MOST_PARTS = 300;
const BUILT_IN_ERROR = /^(Type|Range|Syntax)?Error$/;
function writeDown(args, recognise) {
    let parts = 0;
    const copy = (value, name, depth) => {
        if (++parts > MOST_PARTS || depth > DEEPEST)
            return new stand_ins_js_1.Opaque();
        if (!(0, values_js_1.isObject)(value))
            return typeof value === 'symbol' ? symbolStandIn(value) : value;
        const known = recognise(value, name);
        if (known !== undefined)
            return known;
        const inner = (part) => copy(part, name, depth + 1);
        if ((0, values_js_1.isList)(value))
            return value.length > MOST_PARTS ? new stand_ins_js_1.Opaque() : Array.from(value, inner);
        if (!(0, values_js_1.isRecord)(value))
            return builtIn(value, inner);
        return Object.fromEntries(Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, part]) => [
            key,
            'value' in part && part.enumerable ? copy(part.value, key, depth + 1) : new stand_ins_js_1.Opaque(),
        ]));
    };
    return args.map((value) => copy(value, '', 0));
}
const built = (by, ...args) => ({ kind: 'built', by, args: args.map(values_js_1.toLiteral) });
function symbolStandIn(symbol) {
    const { description } = symbol;
    return new stand_ins_js_1.Verbatim(built('Symbol', ...(description ? [description] : [])), () => symbol);
}
function builtIn(value, inner) {
    const tag = (0, values_js_1.tagOf)(value);
    if ((0, values_js_1.isDate)(value))
        return new Date(value.getTime());
    if (tag === 'Set')
        return new Set([...value].map(inner));
    if (tag === 'Map')
        return new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
    if (tag === 'RegExp') {
        const { source, flags } = value;
        return new stand_ins_js_1.Verbatim({ kind: 'atom', text: `/${source}/${flags}` }, () => realm_js_1.tested.realm.RegExp(source, flags));
    }
    if (Buffer.isBuffer(value) && /^[ -~]{0,80}$/.test(value.toString('latin1'))) {
        const text = value.toString();
        return new stand_ins_js_1.Verbatim(built('Buffer.from', text), () => Buffer.from(text));
    }
    const name = value.constructor?.name;
    const isSimple = tag === 'URL' || (tag === 'Error' && BUILT_IN_ERROR.test(name) && !Object.keys(value).length);
    if (!isSimple)
        return new stand_ins_js_1.Opaque();
    const text = tag === 'URL' ? value.href : value.message;
    const maker = value.constructor;
    return new stand_ins_js_1.Verbatim(built(`new ${name}`, text), () => new maker(text));
}
class Reviver {
    resolve;
    wrap;
    spies = new Map();
    constructor(resolve, wrap) {
        this.resolve = resolve;
        this.wrap = wrap;
    }
    revive = (value) => {
        if (typeof value !== 'object' || value === null)
            return value;
        const { realm } = realm_js_1.tested;
        if ((0, values_js_1.isList)(value))
            return realm.Array.from(value, this.revive);
        if (value instanceof stand_ins_js_1.Ref)
            return this.resolve(value);
        if (value instanceof stand_ins_js_1.Verbatim)
            return value.make();
        if (value instanceof stand_ins_js_1.Spy)
            return this.spyFor(value);
        if (value instanceof Date)
            return new realm.Date(value.getTime());
        if (value instanceof Set)
            return new realm.Set([...value].map(this.revive));
        if (value instanceof Map)
            return new realm.Map([...value].map(this.revive));
        const made = realm.Object.fromEntries(Object.entries(value).map(([key, part]) => [key, this.revive(part)]));
        return this.wrap?.(made, value) ?? made;
    };
    spyFor({ id, behaviour, value }) {
        if (this.spies.has(id))
            return this.spies.get(id);
        const { Error, Promise } = realm_js_1.tested.realm;
        const calls = [];
        const spy = (...args) => {
            calls.push(args);
            if (behaviour === 'throws')
                throw new Error(String(value));
            if (behaviour === 'rejects')
                return Promise.reject(new Error(String(value)));
            return behaviour === 'resolves' ? Promise.resolve(this.revive(value)) : this.revive(value);
        };
        this.spies.set(id, Object.defineProperty(spy, 'mock', { value: { calls } }));
        return spy;
    }
}
exports.Reviver = Reviver;
