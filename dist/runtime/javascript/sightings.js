"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Sighting = exports.SEES = void 0;
exports.rightOperand = rightOperand;
exports.makesNoDifference = makesNoDifference;
exports.SEES = '__mutagateSees';
exports.Sighting = {
    IfTruthy: 0,
    IfFalsy: 1,
    IfTrue: 2,
    IfFalse: 3,
    IfPresent: 4,
    LeftOperand: 5,
};
const COMPARISONS = [
    ['<', (a, b) => a < b],
    ['<=', (a, b) => a <= b],
    ['>', (a, b) => a > b],
    ['>=', (a, b) => a >= b],
    ['==', (a, b) => a == b],
    ['!=', (a, b) => a != b],
    ['===', (a, b) => a === b],
    ['!==', (a, b) => a !== b],
];
const BASE = COMPARISONS.length;
function rightOperand(original, mutated) {
    const [a = -1, b = -1] = [original, mutated].map((wanted) => COMPARISONS.findIndex(([operator]) => operator === wanted));
    return a === -1 || b === -1 ? undefined : BASE * (a + 1) + b;
}
const isPlain = (value) => value === null || !['object', 'function', 'symbol'].includes(typeof value);
function makesNoDifference(sighting, value, left) {
    if (sighting === exports.Sighting.IfTruthy)
        return Boolean(value);
    if (sighting === exports.Sighting.IfFalsy)
        return !value;
    if (sighting === exports.Sighting.IfTrue)
        return value === true;
    if (sighting === exports.Sighting.IfFalse)
        return value === false;
    if (sighting === exports.Sighting.IfPresent)
        return value !== null && value !== undefined;
    if (!isPlain(left) || !isPlain(value))
        return false;
    const original = COMPARISONS[Math.floor(sighting / BASE) - 1];
    return original?.[1](left, value) === COMPARISONS[sighting % BASE]?.[1](left, value);
}
