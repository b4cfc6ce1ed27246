"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.surface = exports.looksPrivate = void 0;
exports.snapshot = snapshot;
exports.fingerprintOf = fingerprintOf;
const stand_ins_js_1 = require("./stand-ins.js");
const values_js_1 = require("./values.js");
const views_js_1 = require("./views.js");
const DEEPEST = 8;
const DEEPEST_INSTANCE = 3;
const MOST_PARTS = 1_500;
const READERS = ['text', 'emitted', 'getState'];
const isHuge = (value) => typeof value === 'string'
    ? value.length > 20_000
    : typeof value === 'bigint' && BigInt.asIntN(256, value) !== value;
const looksPrivate = (name) => /^[_$#~]/.test(name);
exports.looksPrivate = looksPrivate;
exports.surface = { publicNames: new Set(), privateNames: new Set() };
function snapshot(root) {
    let parts = 0;
    const copy = (value, depth, instances) => {
        if (!(0, values_js_1.isObject)(value))
            return typeof value === 'symbol' || isHuge(value) ? new stand_ins_js_1.Opaque() : value;
        if (depth > DEEPEST || (parts += (0, values_js_1.isList)(value) ? value.length : 1) > MOST_PARTS)
            return new stand_ins_js_1.Opaque();
        const inner = (part) => copy(part, depth + 1, instances);
        const all = (entries, each = inner) => Object.fromEntries(entries.map(([key, part]) => [key, each(part)]));
        if ((0, values_js_1.isList)(value)) {
            const items = Array.from(value, inner);
            const isSimple = Object.keys(value).length === value.length;
            return isSimple ? items : new stand_ins_js_1.Opaque({ length: items.length, ...Object.fromEntries(items.entries()) });
        }
        if ((0, values_js_1.isRecord)(value)) {
            const properties = all(Object.keys(value).map((key) => [key, (0, values_js_1.follow)(value, [key])]));
            return Object.getPrototypeOf(value) === null ? new stand_ins_js_1.Opaque(properties) : properties;
        }
        if ((0, values_js_1.isDate)(value))
            return new Date(Number(value));
        if ((0, values_js_1.tagOf)(value) === 'Set')
            return new Set([...value].map(inner));
        if ((0, values_js_1.tagOf)(value) === 'Map')
            return new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
        const views = value instanceof views_js_1.Partly ? value.parts : (0, views_js_1.viewsOf)(value);
        if (views)
            return new stand_ins_js_1.Opaque(all(Object.entries(views)));
        if (instances >= DEEPEST_INSTANCE)
            return new stand_ins_js_1.Opaque();
        const { known, doubtful } = partsOfInstance(value);
        const properties = all([...known, ...doubtful], (part) => copy(part, depth + 1, instances + 1));
        return new stand_ins_js_1.Opaque(properties, new Set(doubtful.map(([name]) => name)));
    };
    return copy(root, 0, 0);
}
function partsOfInstance(value) {
    const read = (name) => [name, (0, values_js_1.follow)(value, [name])];
    const { publicNames, privateNames } = exports.surface;
    const own = Object.keys(value).filter((name) => !(0, exports.looksPrivate)(name) && !privateNames.has(name));
    const isError = 'stack' in value && 'message' in value;
    const isData = isError || Object.getOwnPropertyNames(Object.getPrototypeOf(value)).length === 1;
    const named = [...publicNames].filter((name) => name in value && name !== 'stack').map(read);
    const readers = READERS.filter((name) => publicNames.has(name) && typeof read(name)[1] === 'function');
    const isValue = ([, part]) => typeof part !== 'function';
    const others = own.filter((name) => !publicNames.has(name) && name !== 'stack').map(read);
    const isOpen = isData && (isError || others.every(isValue));
    return {
        known: [
            ...named.filter(isValue),
            ...(isOpen ? others.filter(isValue) : []),
            ...(isError ? [read('message'), read('name')] : []),
            ...readers.map((name) => [
                (0, values_js_1.nameOfView)({ view: 'method', name, args: [] }),
                attempt(() => value[name]?.()),
            ]),
        ],
        doubtful: isOpen ? [] : others.filter(([, part]) => !(0, values_js_1.isObject)(part)),
    };
}
function attempt(act) {
    try {
        return act();
    }
    catch {
        return undefined;
    }
}
function fingerprintOf(roots) {
    const seen = new Set(roots);
    let text = '';
    for (const value of seen) {
        if (!(0, values_js_1.isObject)(value))
            continue;
        const isCollection = /^(Map|Set)$/.test((0, values_js_1.tagOf)(value));
        const descriptors = Object.getOwnPropertyDescriptors(isCollection ? [...value] : value);
        for (const [key, descriptor] of Object.entries(descriptors)) {
            const part = descriptor.value;
            if (key === 'stack' || (typeof value === 'function' && key === 'prototype'))
                continue;
            text += `${key}:${(0, values_js_1.isObject)(part) || isHuge(part) ? '' : String(part)},`;
            if ((0, values_js_1.isObject)(part) && seen.size < MOST_PARTS)
                seen.add(part);
        }
    }
    return text;
}
