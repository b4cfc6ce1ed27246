"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.namesText = exports.fitsField = exports.itemName = exports.UNKNOWN = void 0;
exports.fits = fits;
exports.invent = invent;
const stand_ins_js_1 = require("../values/stand-ins.js");
const values_js_1 = require("../values/values.js");
exports.UNKNOWN = { kind: 'unknown' };
const itemName = (name) => `${name}[]`;
exports.itemName = itemName;
function fits(value, shape) {
    if (value instanceof stand_ins_js_1.Ref)
        return !/^(string|number|boolean|bigint|literal)$/.test(shape.kind);
    switch (shape.kind) {
        case 'any':
        case 'unknown':
        case 'opaque':
            return true;
        case 'literal':
            return value === shape.value;
        case 'function':
            return value instanceof stand_ins_js_1.StandIn;
        case 'date':
            return (0, values_js_1.isDate)(value);
        case 'union':
            return shape.options.some((option) => fits(value, option));
        case 'array':
            return (0, values_js_1.isList)(value) && value.every((item) => fits(item, shape.item));
        case 'tuple':
            return (0, values_js_1.isList)(value) && shape.items.every((item, index) => fits(value[index], item));
        case 'object':
            return (0, values_js_1.isRecord)(value) && shape.fields.every((field) => (0, exports.fitsField)(value[field.name], field));
        default:
            return typeof value === shape.kind;
    }
}
const fitsField = (value, { shape, optional }) => (optional && value === undefined) || fits(value, shape);
exports.fitsField = fitsField;
const TEXTS_BY_NAME = [
    [/url|uri|href|link/i, ['https://example.com/docs', 'https://example.org']],
    [/proto|scheme/i, ['https://', 'http://']],
    [/host|domain/i, ['example.com', 'example.org']],
    [/sep|delim|join/i, ['-', ',']],
    [/mail/i, ['user@example.com', 'admin@example.org']],
    [/path|file|dir/i, ['docs/guide.md', 'src/index.js']],
    [/date|day/i, ['2024-01-15', '2024-03-02']],
    [/version/i, ['1.2.3', '2.0.0']],
    [/text|title|message|sentence|^(str|string|input)$/i, ['hello world', 'good morning']],
];
const namesText = (name) => TEXTS_BY_NAME.some(([pattern]) => pattern.test(name));
exports.namesText = namesText;
const WORDS = ['apple', 'pear', 'cherry'];
const NUMBERS = [10, 3, 25, 7];
const FRACTIONS = [0.5, 0.25];
const IMPOSSIBLE = Symbol('impossible');
function invent(shape, name, turn = 0) {
    const value = build(shape, name, turn);
    return value === IMPOSSIBLE ? [] : [value];
}
function build(shape, name, turn) {
    const pick = (values) => values[turn % values.length];
    const all = (parts) => (parts.includes(IMPOSSIBLE) ? IMPOSSIBLE : parts);
    switch (shape.kind) {
        case 'opaque':
            return IMPOSSIBLE;
        case 'function': {
            const value = shape.returns.kind === 'unknown' ? undefined : build(shape.returns, name, turn);
            return value === IMPOSSIBLE ? value : new stand_ins_js_1.Spy(name, shape.isAsync ? 'resolves' : 'returns', value);
        }
        case 'literal':
            return shape.value;
        case 'number':
            return pick(/rate|ratio|fraction|probability|opacity/i.test(name) ? FRACTIONS : NUMBERS);
        case 'bigint':
            return BigInt(pick(NUMBERS) ?? 0);
        case 'boolean':
            return turn % 2 === 1;
        case 'date':
            return new Date(Date.UTC(2024, turn, 15, 12));
        case 'union': {
            const values = shape.options.flatMap((option) => invent(option, name, turn));
            return values.length === 0 ? IMPOSSIBLE : (pick(values.filter((value) => value != null)) ?? values[0]);
        }
        case 'array':
            return [turn, turn + 1].flatMap((each) => invent(shape.item, (0, exports.itemName)(name), each));
        case 'tuple':
            return all(shape.items.map((item, index) => build(item, name, turn + index)));
        case 'object': {
            const required = shape.fields.filter(({ optional }) => !optional);
            const values = required.map((field, index) => build(field.shape, field.name, turn + index));
            if (values.includes(IMPOSSIBLE))
                return IMPOSSIBLE;
            return Object.fromEntries(required.map((field, index) => [field.name, values[index]]));
        }
        default:
            return pick(TEXTS_BY_NAME.find(([pattern]) => pattern.test(name))?.[1] ?? WORDS);
    }
}
