"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.inventArguments = inventArguments;
const values_js_1 = require("../values/values.js");
const shapes_js_1 = require("./shapes.js");
function inventArguments(step, { signatures, examples }) {
    const parameters = signatures.parametersOf(step);
    const fewest = parameters[0]?.shape.kind === 'opaque' ? 0 : 1;
    const needed = parameters.findLastIndex(({ optional }) => !optional) + 1;
    const choices = parameters.slice(0, Math.max(fewest, needed)).map((parameter, index) => [
        ...examples
            .of(parameter.name)
            .filter((value) => (0, shapes_js_1.fitsField)(value, parameter) && isTelling(value))
            .slice(0, 3),
        ...(0, shapes_js_1.invent)(parameter.shape, parameter.name, index),
        ...(parameter.shape.kind === 'unknown' && !(0, shapes_js_1.namesText)(parameter.name)
            ? (0, shapes_js_1.invent)({ kind: 'number' }, parameter.name, index)
            : []),
    ]);
    if (choices.some((values) => values.length === 0))
        return needed === 0 ? [[]] : [];
    const turns = Math.max(1, ...choices.map(({ length }) => length));
    const lists = Array.from({ length: turns }, (_, turn) => choices.map((values) => values[turn] ?? values.at(-1)));
    return needed === 0 && choices.length > 0 ? [...lists, []] : lists;
}
const isTelling = (value) => typeof value === 'number' ? value > 0 : (0, values_js_1.keyOf)(value).length > 4;
