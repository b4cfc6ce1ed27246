"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isBrokenBy = void 0;
exports.tellApart = tellApart;
exports.holds = holds;
const node_os_1 = require("node:os");
const values_js_1 = require("./values.js");
const SHORT_VALUE = 70;
const LONGEST_VALUE = 200;
const TOLERANCE = 0.005;
function tellApart(original, mutant) {
    if (original.kind === 'unusable' || mutant.kind === 'unusable')
        return undefined;
    const check = original.kind === 'threw' ? checkError(original) : checkValue(original.value, mutant);
    return check && (0, exports.isBrokenBy)(check, mutant) ? check : undefined;
}
function checkError({ message = '', accidental }) {
    if (accidental || isOdd(message))
        return undefined;
    const isReadable = message.length <= LONGEST_VALUE && !message.includes('\n');
    return { kind: 'throws', message: isReadable ? message : '' };
}
function checkValue(value, mutant) {
    if (mutant.kind === 'threw' && value === undefined)
        return { kind: 'does-not-throw' };
    if (typeof value === 'number' && isInexact(value))
        return { kind: 'close-to', expected: Number(value.toFixed(3)) };
    if (mutant.kind === 'returned')
        return checkPart(value, mutant.value, []);
    return checkPart(value, undefined, []) ?? { kind: 'does-not-throw' };
}
function checkPart(value, other, path) {
    const key = (0, values_js_1.keyOf)(value);
    if (key === (0, values_js_1.keyOf)(other) || (0, values_js_1.leavesOf)(value).some(isOdd))
        return undefined;
    const canSpell = (0, values_js_1.isPlain)(value) && key.length <= LONGEST_VALUE && !(0, values_js_1.leavesOf)(value).some(isInexact);
    const whole = canSpell ? { kind: 'equals', path, expected: value } : undefined;
    const [parts, otherParts = {}] = [(0, values_js_1.partsOf)(value), (0, values_js_1.partsOf)(other)];
    if (!parts || (whole && key.length <= SHORT_VALUE))
        return whole;
    const names = new Set([
        ...(Array.isArray(value) ? ['length'] : []),
        ...Object.keys({ ...parts, ...otherParts }),
    ]);
    for (const name of names) {
        const check = checkPart(parts[name], otherParts[name], [...path, name]);
        if (check)
            return check;
    }
    return whole;
}
const isInexact = (value) => typeof value === 'number' &&
    Number.isFinite(value) &&
    !Number.isInteger(value) &&
    String(value).length > 10;
function isOdd(value) {
    if (typeof value === 'number')
        return Number.isNaN(value) || Object.is(value, -0);
    if (typeof value !== 'string')
        return false;
    const folders = [process.cwd(), (0, node_os_1.homedir)(), (0, node_os_1.tmpdir)()].filter((folder) => folder.length > 4);
    return (/undefined|NaN|\[object |Invalid Date/.test(value) || folders.some((folder) => value.includes(folder)));
}
const isBrokenBy = (check, outcome) => outcome.kind !== 'unusable' && !holds(check, outcome);
exports.isBrokenBy = isBrokenBy;
function holds(check, outcome) {
    if (check.kind === 'throws')
        return outcome.kind === 'threw' && (outcome.message ?? '').includes(check.message);
    if (outcome.kind !== 'returned')
        return false;
    if (check.kind === 'does-not-throw')
        return true;
    const { value } = outcome;
    if (check.kind === 'close-to')
        return typeof value === 'number' && Math.abs(value - check.expected) < TOLERANCE;
    return (0, values_js_1.keyOf)(check.path.reduce((whole, key) => (0, values_js_1.partsOf)(whole)?.[key], value)) === (0, values_js_1.keyOf)(check.expected);
}
