"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.plainLeavesOf = void 0;
exports.varyArguments = varyArguments;
exports.varyLeaf = varyLeaf;
const stand_ins_js_1 = require("../values/stand-ins.js");
const values_js_1 = require("../values/values.js");
const number_js_1 = require("./number.js");
const shapes_js_1 = require("./shapes.js");
const text_js_1 = require("./text.js");
const DAY_MS = 86_400_000;
const MOST_ITEMS = 12;
const MOST_LEAF_VARIANTS = 70;
const MOST_FIRST_VALUES = 8;
const ANYTHING = [null, undefined, 'text', '', 1, 0, true, [], {}];
const OF_TYPE = {
    string: ['text'],
    number: [1],
    boolean: [true],
    bigint: [1n],
    object: [{}, [], null],
    undefined: [undefined],
};
const PROTOCOL = /^(then|constructor|toJSON|toString|valueOf|length|prototype|hasOwnProperty|\d+|_.*)$/;
const CONSTANT_FUNCTION = /^\(\)\s*=>\s*("[^"]*"|'[^']*'|-?[\d.]+|true|false)$/;
function* varyArguments(args, parameters, pool) {
    for (const [index, parameter] of parameters.slice(0, args.length + 2).entries()) {
        const skipsRequired = parameters.slice(args.length, index).some(({ optional }) => !optional);
        for (const variant of skipsRequired ? [] : varyField(args[index], parameter, pool)) {
            const value = [...args];
            while (value.length < index)
                value.push(undefined);
            value[index] = variant.value;
            while (value.length > 0 && value.at(-1) === undefined && parameters[value.length - 1]?.optional)
                value.pop();
            yield { novelty: variant.novelty, value, cost: variant.cost + (index > args.length ? 1 : 0) };
        }
    }
}
function* varyField(value, field, pool) {
    const { name, optional } = field;
    const isLoose = field.guessed && field.shape.kind === 'any' && pool.examplesOf(name).length > 0;
    const shape = isLoose ? shapes_js_1.UNKNOWN : field.shape;
    if (value !== undefined) {
        if (optional)
            yield { value: undefined, cost: 1, novelty: { name, value: undefined } };
        yield* vary(value, shape, name, pool);
        return;
    }
    const real = pool.examplesOf(name).filter((each) => (0, shapes_js_1.fits)(each, shape));
    const invented = shape.kind === 'unknown' ? [] : (0, shapes_js_1.invent)(shape, name);
    const guessed = pool.clues.names.includes(name) ? [true, 1, 'text'] : [];
    const starts = [real.slice(0, 1), invented, guessed].find(({ length }) => length > 0) ?? [];
    for (const [index, start] of starts.entries()) {
        const cost = starts === guessed ? 1.5 + index / 2 : 1;
        yield { value: start, cost, novelty: { name, value: start } };
        let count = 0;
        for (const variant of index === 0 ? vary(start, shape, name, pool) : []) {
            if (++count > MOST_FIRST_VALUES && !pool.clues.names.includes(name))
                break;
            yield { ...variant, cost: variant.cost + cost - 0.5 };
        }
    }
}
function* vary(value, declared, name, pool) {
    const become = (other, cost) => ({
        value: other,
        cost,
        novelty: { name, value: other },
    });
    const options = declared.kind === 'union' ? declared.options : [declared];
    const shape = options.find((option) => (0, shapes_js_1.fits)(value, option)) ?? shapes_js_1.UNKNOWN;
    const examples = pool.examplesOf(name);
    const takesInstances = value instanceof stand_ins_js_1.Ref || examples.filter(isRef).length > examples.length / 3;
    for (const [index, other] of examples.entries()) {
        if (other !== value && (0, shapes_js_1.fits)(other, declared) && (takesInstances || !isRef(other)))
            yield become(other, 1 + index / 20);
    }
    for (const option of options.filter((each) => each !== shape)) {
        for (const other of (0, shapes_js_1.invent)(option, name))
            yield become(other, 1);
    }
    if (value instanceof stand_ins_js_1.Ref)
        return;
    if (shape.kind === 'any')
        for (const other of ANYTHING)
            yield become(other, 2);
    if (shape.kind === 'any' ||
        (shape.kind === 'unknown' && new Set(pool.examplesOf(name).map((each) => typeof each)).size > 2)) {
        for (const [left, right] of pool.comparisons)
            if (left === typeof value && (0, text_js_1.isTypeName)(right))
                for (const other of OF_TYPE[right] ?? [])
                    yield become(other, 2);
    }
    if (shape.kind === 'literal')
        return;
    if (value instanceof stand_ins_js_1.StandIn)
        for (const [other, cost] of varyCallback(value, name, pool))
            yield become(other, cost);
    else if ((0, values_js_1.isList)(value))
        yield* varyList(value, shape, name, pool);
    else if ((0, values_js_1.isRecord)(value))
        yield* varyRecord(value, shape, name, pool);
    else if (shape.kind !== 'opaque')
        for (const [other, cost] of varyLeaf(value, pool))
            yield become(other, cost);
}
const isRef = (value) => value instanceof stand_ins_js_1.Ref;
function* varyCallback(value, name, pool) {
    if (value instanceof stand_ins_js_1.Verbatim && value.literal.kind === 'callback') {
        const callback = value.make();
        const isConstant = CONSTANT_FUNCTION.test(Function.prototype.toString.call(callback));
        const spy = new stand_ins_js_1.Spy(name, 'returns', isConstant ? callback() : undefined);
        yield [spy, 0.75];
        if (isConstant)
            yield* varyCallback(spy, name, pool);
    }
    if (!(value instanceof stand_ins_js_1.Spy))
        return;
    const { behaviour } = value;
    if (behaviour === 'resolves')
        yield [new stand_ins_js_1.Spy(value.name, 'rejects', 'failed'), 1.5];
    if (behaviour === 'returns')
        yield [new stand_ins_js_1.Spy(value.name, 'throws', 'failed'), 2.5];
    if (behaviour === 'throws' || behaviour === 'rejects')
        return;
    const answers = value.value === undefined
        ? [
            [true, 2.5],
            [false, 2.5],
        ]
        : varyLeaf(value.value, pool);
    for (const [answer, cost] of answers)
        yield [new stand_ins_js_1.Spy(value.name, behaviour, answer), cost + 0.25];
}
function varyLeaf(value, pool) {
    const known = leafVariants.get(pool) ?? new Map();
    leafVariants.set(pool, known);
    if (!known.has(value)) {
        const costs = new Map();
        for (const [other, cost] of leafCandidates(value, pool))
            costs.set(other, Math.min(cost, costs.get(other) ?? cost));
        costs.delete(value);
        known.set(value, [...costs].sort(([, a], [, b]) => a - b).slice(0, MOST_LEAF_VARIANTS));
    }
    return known.get(value) ?? [];
}
const leafVariants = new WeakMap();
function* leafCandidates(value, { clues, comparisons, siblings }) {
    if (typeof value === 'boolean')
        yield [!value, 1];
    else if (typeof value === 'string') {
        for (const sibling of siblings)
            if (typeof sibling === 'string')
                yield [sibling, 2];
        yield* (0, text_js_1.varyText)(value, clues, comparisons);
    }
    else if (typeof value === 'number') {
        const numbers = siblings.filter((sibling) => typeof sibling === 'number');
        yield* (0, number_js_1.varyNumber)(value, { constants: clues.numbers, siblings: numbers, comparisons });
    }
    else if (typeof value === 'bigint') {
        for (const other of [0n, 1n, value + 1n, value - 1n, -value])
            yield [other, 1.5];
    }
    else if ((0, values_js_1.isDate)(value)) {
        for (const sibling of siblings.filter(values_js_1.isDate))
            yield [sibling, 1];
        for (const days of [1, -1, ...clues.numbers.filter((number) => number < 400).flatMap((n) => [n, -n])]) {
            yield [new Date(value.getTime() + days * DAY_MS), 1.5];
        }
    }
}
function* varyList(list, shape, name, pool) {
    const become = (value, cost) => ({ value, cost, novelty: { name, value } });
    const item = shape.kind === 'array' ? shape.item : shapes_js_1.UNKNOWN;
    const isTuple = shape.kind === 'tuple' || (item.kind === 'unknown' && looksLikeTuple(name, pool));
    if (!isTuple) {
        const real = pool.examplesOf((0, shapes_js_1.itemName)(name)).filter((each) => (0, shapes_js_1.fits)(each, item));
        const extras = [
            ...real.slice(0, 4),
            ...(item.kind === 'unknown' ? [] : (0, shapes_js_1.invent)(item, (0, shapes_js_1.itemName)(name), list.length)),
        ];
        yield become([], pool.isSetUp ? 3 : 1);
        yield become(list.toReversed(), 1);
        for (const index of list.length > 1 ? list.slice(0, MOST_ITEMS).keys() : [])
            yield become(list.toSpliced(index, 1), 1);
        for (const extra of [...extras, ...list.slice(0, 1)])
            yield become([...list, extra], 1.25);
        for (const extra of extras)
            yield become([extra, ...list], 1.5);
        const stock = [...list, ...extras];
        for (const limit of pool.comparisons.filter((pair) => pair.some((side) => side === list.length)).flat()) {
            if (typeof limit !== 'number' || limit < 1 || limit > MOST_ITEMS || stock.length === 0)
                continue;
            for (const length of [limit, limit + 1]) {
                yield become(Array.from({ length }, (_, index) => stock[index % stock.length]), 1.5);
            }
        }
    }
    for (const [index, part] of list.slice(0, MOST_ITEMS).entries()) {
        const partShape = shape.kind === 'tuple' ? (shape.items[index] ?? shapes_js_1.UNKNOWN) : item;
        const partName = isTuple ? `${name}[${index}]` : (0, shapes_js_1.itemName)(name);
        for (const variant of vary(part, partShape, partName, pool))
            yield { ...variant, value: list.with(index, variant.value) };
    }
}
function looksLikeTuple(name, pool) {
    const lengths = pool.examplesOf(name).map((each) => ((0, values_js_1.isList)(each) ? each.length : 0));
    return lengths.length >= 6 && lengths.every((length) => length > 1 && length === lengths[0]);
}
function* varyRecord(record, shape, name, pool) {
    const { fields = [], values = undefined } = shape.kind === 'object' ? shape : {};
    const peers = pool.examplesOf(name).filter(values_js_1.isRecord);
    const read = [...(pool.reads?.get(record) ?? [])].filter((key) => !PROTOCOL.test(key));
    const keys = new Set([...Object.keys(record), ...read, ...peers.flatMap(Object.keys)]);
    if (values)
        for (const key of ['key', ...pool.clues.strings.slice(0, 3)])
            keys.add(key);
    const undeclared = [...keys]
        .filter((key) => !fields.some((field) => field.name === key))
        .map((key) => ({ name: key, shape: values ?? shapes_js_1.UNKNOWN, optional: true }));
    for (const field of [...fields, ...undeclared]) {
        const isAside = !(field.name in record) && !pool.clues.names.includes(field.name) && keys.size > 4;
        for (const variant of varyField(record[field.name], field, pool)) {
            const value = { ...record, [field.name]: variant.value };
            if (variant.value === undefined)
                delete value[field.name];
            yield { ...variant, value, cost: variant.cost + (isAside ? 0.75 : 0) };
        }
    }
}
const plainLeavesOf = (value) => (0, values_js_1.leavesOf)(value).filter((leaf) => !(leaf instanceof stand_ins_js_1.StandIn));
exports.plainLeavesOf = plainLeavesOf;
