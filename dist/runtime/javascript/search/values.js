"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isPlain = exports.isList = exports.isDate = exports.Opaque = void 0;
exports.isRecord = isRecord;
exports.snapshot = snapshot;
exports.partsOf = partsOf;
exports.leavesOf = leavesOf;
exports.keyOf = keyOf;
exports.toLiteral = toLiteral;
const DEEPEST = 8;
const MOST_PARTS = 2_000;
class Opaque {
    properties;
    constructor(properties = {}) {
        this.properties = properties;
    }
}
exports.Opaque = Opaque;
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
const isDate = (value) => tagOf(value) === 'Date';
exports.isDate = isDate;
const isList = (value) => Array.isArray(value);
exports.isList = isList;
function isRecord(value) {
    if (tagOf(value) !== 'Object')
        return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === null || Object.getPrototypeOf(prototype) === null;
}
function snapshot(root) {
    let parts = 0;
    const copy = (value, depth) => {
        if (typeof value === 'function' || typeof value === 'symbol')
            return new Opaque();
        if (typeof value !== 'object' || value === null)
            return value;
        const size = (0, exports.isList)(value) ? value.length : 1;
        if (depth > DEEPEST || (parts += size) > MOST_PARTS)
            return new Opaque();
        const inner = (part) => copy(part, depth + 1);
        if ((0, exports.isList)(value))
            return Array.from(value, inner);
        if ((0, exports.isDate)(value))
            return new Date(value.getTime());
        if (tagOf(value) === 'Set')
            return new Set([...value].map(inner));
        if (tagOf(value) === 'Map') {
            return new Map([...value].map(([key, part]) => [inner(key), inner(part)]));
        }
        if (ArrayBuffer.isView(value))
            return new Opaque();
        const properties = Object.entries(Object.getOwnPropertyDescriptors(value))
            .filter(([, { enumerable }]) => enumerable)
            .map(([key, part]) => [key, 'value' in part ? inner(part.value) : new Opaque()]);
        if (isRecord(value))
            return Object.fromEntries(properties);
        return new Opaque(Object.fromEntries(properties.filter(([key]) => /^[a-z]/i.test(key))));
    };
    return copy(root, 0);
}
function partsOf(value) {
    if (value instanceof Opaque)
        return value.properties;
    if ((0, exports.isList)(value))
        return { length: value.length, ...Object.fromEntries(value.entries()) };
    return isRecord(value) ? value : undefined;
}
function leavesOf(value) {
    if ((0, exports.isList)(value) || value instanceof Set || value instanceof Map)
        return [...value].flatMap(leavesOf);
    return isRecord(value) ? Object.values(value).flatMap(leavesOf) : [value];
}
const isPlain = (value) => !leavesOf(value).some((leaf) => leaf instanceof Opaque);
exports.isPlain = isPlain;
function keyOf(value) {
    if (typeof value === 'string')
        return JSON.stringify(value);
    if ((0, exports.isList)(value))
        return `[${value.map(keyOf).join(', ')}]`;
    if ((0, exports.isDate)(value))
        return `new Date(${value.getTime()})`;
    if (value instanceof Set || value instanceof Map)
        return `new ${tagOf(value)}(${[...value].map(keyOf).sort().join()})`;
    const parts = partsOf(value);
    if (!parts)
        return typeof value === 'bigint' ? `${value}n` : String(value);
    const entries = Object.entries(parts).filter(([, part]) => part !== undefined);
    const inside = entries.map(([key, part]) => `${key}: ${keyOf(part)}`).sort();
    return `${value instanceof Opaque ? 'instance' : ''}{ ${inside.join(', ')} }`;
}
function toLiteral(value) {
    if (typeof value === 'string')
        return { kind: 'string', value };
    if ((0, exports.isList)(value))
        return { kind: 'array', items: value.map(toLiteral) };
    if ((0, exports.isDate)(value))
        return { kind: 'new', name: 'Date', args: [toLiteral(value.toJSON() ?? NaN)] };
    if (value instanceof Set || value instanceof Map) {
        return { kind: 'new', name: tagOf(value), args: value.size > 0 ? [toLiteral([...value])] : [] };
    }
    if (!isRecord(value))
        return { kind: 'atom', text: Object.is(value, -0) ? '-0' : keyOf(value) };
    return { kind: 'object', entries: Object.entries(value).map(([key, part]) => [key, toLiteral(part)]) };
}
