"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.refLiteral = exports.isPlain = exports.toKey = exports.isView = exports.nameOfView = exports.isObject = exports.isList = exports.isDate = exports.tagOf = void 0;
exports.isRecord = isRecord;
exports.follow = follow;
exports.partsOf = partsOf;
exports.leavesOf = leavesOf;
exports.mapLeaves = mapLeaves;
exports.keyOf = keyOf;
exports.toLiteral = toLiteral;
const stand_ins_js_1 = require("./stand-ins.js");
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
exports.tagOf = tagOf;
const isDate = (value) => (0, exports.tagOf)(value) === 'Date';
exports.isDate = isDate;
const isList = (value) => Array.isArray(value);
exports.isList = isList;
const isObject = (value) => typeof value === 'function' || (typeof value === 'object' && value !== null);
exports.isObject = isObject;
function isRecord(value) {
    if (typeof value !== 'object' || (0, exports.tagOf)(value) !== 'Object')
        return false;
    const prototype = Object.getPrototypeOf(value);
    return prototype === null || Object.getPrototypeOf(prototype) === null;
}
function follow(root, path) {
    try {
        return path.reduce((owner, key) => owner?.[key], root);
    }
    catch {
        return undefined;
    }
}
const nameOfView = (view) => `\0${JSON.stringify(view)}`;
exports.nameOfView = nameOfView;
const isView = (name) => name.startsWith('\0{');
exports.isView = isView;
const toKey = (name) => ((0, exports.isView)(name) ? JSON.parse(name.slice(1)) : name);
exports.toKey = toKey;
function partsOf(value) {
    if (value instanceof stand_ins_js_1.Opaque)
        return value.properties;
    if ((0, exports.isList)(value))
        return { length: value.length, ...Object.fromEntries(value.entries()) };
    return isRecord(value) ? value : undefined;
}
function leavesOf(value) {
    if (typeof value !== 'object')
        return [value];
    if ((0, exports.isList)(value) || value instanceof Set || value instanceof Map)
        return [...value].flatMap(leavesOf);
    return isRecord(value) ? Object.values(value).flatMap(leavesOf) : [value];
}
function mapLeaves(value, change) {
    if ((0, exports.isList)(value))
        return value.map((item) => mapLeaves(item, change));
    if (!isRecord(value))
        return change(value);
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapLeaves(part, change)]));
}
const isPlain = (value) => !leavesOf(value).some((leaf) => leaf instanceof stand_ins_js_1.Opaque);
exports.isPlain = isPlain;
function keyOf(value) {
    if (typeof value === 'string')
        return JSON.stringify(value);
    if (typeof value !== 'object' || value === null)
        return typeof value === 'bigint' ? `${value}n` : String(value);
    if (value instanceof stand_ins_js_1.StandIn)
        return value.key;
    if ((0, exports.isList)(value))
        return `[${value.map(keyOf).join(', ')}]`;
    if (value instanceof Date)
        return `new Date(${value.getTime()})`;
    if (value instanceof Set || value instanceof Map)
        return `new ${(0, exports.tagOf)(value)}(${[...value].map(keyOf).sort().join()})`;
    const entries = Object.entries(partsOf(value) ?? {}).filter(([, part]) => part !== undefined);
    const inside = entries.map(([key, part]) => `${key}: ${keyOf(part)}`).sort();
    return `${value instanceof stand_ins_js_1.Opaque ? 'instance' : ''}{ ${inside.join(', ')} }`;
}
const refLiteral = ({ from, isModule, path }) => ({
    kind: 'ref',
    from,
    isModule,
    path: [...path],
});
exports.refLiteral = refLiteral;
function toLiteral(value) {
    if (typeof value === 'string')
        return { kind: 'string', value };
    if (value instanceof stand_ins_js_1.Ref)
        return (0, exports.refLiteral)(value);
    if (value instanceof stand_ins_js_1.Verbatim)
        return value.literal;
    if (value instanceof stand_ins_js_1.Spy) {
        const { id, name, behaviour } = value;
        const given = value.value === undefined ? undefined : toLiteral(value.value);
        return { kind: 'spy', id, name, behaviour, value: given };
    }
    if ((0, exports.isList)(value))
        return { kind: 'array', items: value.map(toLiteral) };
    if ((0, exports.isDate)(value))
        return { kind: 'built', by: 'new Date', args: [toLiteral(value.toJSON() ?? NaN)] };
    if (value instanceof Set || value instanceof Map) {
        return { kind: 'built', by: `new ${(0, exports.tagOf)(value)}`, args: value.size > 0 ? [toLiteral([...value])] : [] };
    }
    if (!isRecord(value))
        return { kind: 'atom', text: Object.is(value, -0) ? '-0' : keyOf(value) };
    return { kind: 'object', entries: Object.entries(value).map(([key, part]) => [key, toLiteral(part)]) };
}
