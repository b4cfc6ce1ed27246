"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.varyArguments = varyArguments;
const shapes_js_1 = require("./shapes.js");
const values_js_1 = require("./values.js");
const vary_number_js_1 = require("./vary-number.js");
const vary_text_js_1 = require("./vary-text.js");
const DAY_MS = 86_400_000;
const MOST_ITEMS = 12;
const ANYTHING = [null, undefined, 'text', '', 1, 0, true, [], {}];
function* varyArguments(args, parameters, pool) {
    const context = { ...pool, siblings: (0, values_js_1.leavesOf)(args) };
    for (const [index, parameter] of parameters.slice(0, args.length + 2).entries()) {
        for (const variant of varyField(args[index], parameter, context)) {
            const value = Array.from({ ...args, [index]: variant.value, length: Math.max(args.length, index + 1) });
            while (value.length > 0 && value.at(-1) === undefined && parameters[value.length - 1]?.optional)
                value.pop();
            yield { ...variant, value, cost: variant.cost + (index > args.length ? 1 : 0) };
        }
    }
}
function* varyField(value, { name, shape, optional }, context) {
    if (value !== undefined) {
        if (optional)
            yield { value: undefined, cost: 1, novelty: { name, value: undefined } };
        yield* vary(value, shape, name, context);
        return;
    }
    const real = (context.real.get(name) ?? []).filter((each) => (0, shapes_js_1.fits)(each, shape));
    for (const start of [...real.slice(0, 1), ...(shape.kind === 'unknown' ? [] : (0, shapes_js_1.invent)(shape, name))].slice(0, 1)) {
        yield { value: start, cost: 1, novelty: { name, value: start } };
        for (const variant of vary(start, shape, name, context))
            yield { ...variant, cost: variant.cost + 0.5 };
    }
}
function* vary(value, declared, name, context) {
    const become = (other, cost) => ({
        value: other,
        cost,
        novelty: { name, value: other },
    });
    const options = declared.kind === 'union' ? declared.options : [declared];
    const shape = options.find((option) => (0, shapes_js_1.fits)(value, option)) ?? shapes_js_1.UNKNOWN;
    for (const other of context.real.get(name) ?? [])
        if ((0, shapes_js_1.fits)(other, declared))
            yield become(other, 1);
    for (const option of options.filter((each) => each !== shape)) {
        for (const other of (0, shapes_js_1.invent)(option, name))
            yield become(other, 1);
    }
    if (shape.kind === 'any')
        for (const other of ANYTHING)
            yield become(other, 2);
    if (shape.kind === 'literal')
        return;
    if ((0, values_js_1.isList)(value))
        yield* varyList(value, shape, name, context);
    else if ((0, values_js_1.isRecord)(value))
        yield* varyRecord(value, shape, name, context);
    else if (shape.kind !== 'opaque')
        for (const [other, cost] of varyLeaf(value, context))
            yield become(other, cost);
}
function* varyLeaf(value, { clues, comparisons, siblings }) {
    if (typeof value === 'boolean')
        yield [!value, 1];
    else if (typeof value === 'string') {
        for (const sibling of siblings)
            if (typeof sibling === 'string')
                yield [sibling, 2];
        yield* (0, vary_text_js_1.varyText)(value, clues, comparisons);
    }
    else if (typeof value === 'number') {
        const numbers = siblings.filter((sibling) => typeof sibling === 'number');
        yield* (0, vary_number_js_1.varyNumber)(value, { constants: clues.numbers, siblings: numbers, comparisons });
    }
    else if (typeof value === 'bigint') {
        for (const other of [0n, 1n, value + 1n, value - 1n])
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
function* varyList(list, shape, name, context) {
    const become = (value, cost) => ({ value, cost, novelty: { name, value } });
    const item = shape.kind === 'array' ? shape.item : shapes_js_1.UNKNOWN;
    if (shape.kind !== 'tuple') {
        const real = (context.real.get((0, shapes_js_1.itemName)(name)) ?? []).filter((each) => (0, shapes_js_1.fits)(each, item));
        const extras = [
            ...real.slice(0, 4),
            ...(item.kind === 'unknown' ? [] : (0, shapes_js_1.invent)(item, (0, shapes_js_1.itemName)(name), list.length)),
        ];
        yield become([], 1);
        yield become(list.toReversed(), 1);
        for (const index of list.slice(0, MOST_ITEMS).keys())
            yield become(list.toSpliced(index, 1), 1);
        for (const extra of [...extras, ...list.slice(0, 1)])
            yield become([...list, extra], 1.25);
        for (const extra of extras)
            yield become([extra, ...list], 1.5);
        const stock = [...list, ...extras];
        for (const limit of context.comparisons
            .filter((pair) => pair.some((side) => side === list.length))
            .flat()) {
            if (typeof limit !== 'number' || limit < 1 || limit > MOST_ITEMS || stock.length === 0)
                continue;
            for (const length of [limit, limit + 1]) {
                yield become(Array.from({ length }, (_, index) => stock[index % stock.length]), 1.5);
            }
        }
    }
    for (const [index, part] of list.slice(0, MOST_ITEMS).entries()) {
        const partShape = shape.kind === 'tuple' ? (shape.items[index] ?? shapes_js_1.UNKNOWN) : item;
        for (const variant of vary(part, partShape, (0, shapes_js_1.itemName)(name), context)) {
            yield { ...variant, value: list.with(index, variant.value) };
        }
    }
}
function* varyRecord(record, shape, name, context) {
    const { fields = [], values = undefined } = shape.kind === 'object' ? shape : {};
    const peers = (context.real.get(name) ?? []).filter(values_js_1.isRecord);
    const keys = new Set([record, ...peers].flatMap(Object.keys));
    if (values)
        for (const key of ['key', ...context.clues.strings.slice(0, 3)])
            keys.add(key);
    const undeclared = [...keys]
        .filter((key) => !fields.some((field) => field.name === key))
        .map((key) => ({
        name: key,
        shape: values ?? shapes_js_1.UNKNOWN,
        optional: !!values || peers.some((peer) => !(key in peer)),
    }));
    for (const field of [...fields, ...undeclared]) {
        for (const variant of varyField(record[field.name], field, context)) {
            const value = { ...record, [field.name]: variant.value };
            if (variant.value === undefined)
                delete value[field.name];
            yield { ...variant, value };
        }
    }
}
