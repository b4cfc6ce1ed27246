"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.keyOfOutcome = exports.isBrokenBy = void 0;
exports.tellApart = tellApart;
exports.holds = holds;
exports.toAssertion = toAssertion;
const node_os_1 = require("node:os");
const snapshot_js_1 = require("./values/snapshot.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
const SHORT_VALUE = 70;
const LONGEST_VALUE = 160;
const TOLERANCE = 0.005;
const MISSING = Symbol('missing');
function tellApart(original, mutant) {
    if (original.kind === 'unusable' || mutant.kind === 'unusable')
        return undefined;
    const checks = original.kind === 'threw' ? checkError(original, mutant) : checkSubjects(original.subjects, mutant);
    let best;
    for (const check of checks) {
        if (check.weakness < (best?.weakness ?? Infinity) && (0, exports.isBrokenBy)(check, mutant))
            best = check;
        if (best?.weakness === 0)
            break;
    }
    return best;
}
function* checkError({ message = '', accidental }, mutant) {
    if (accidental || isOdd(message))
        return;
    const about = { kind: 'throws', subject: 'result' };
    if (message.length <= LONGEST_VALUE && !message.includes('\n'))
        yield { ...about, message, weakness: 0 };
    else if (mutant.kind !== 'threw')
        yield { ...about, message: '', weakness: 1 };
    else {
        const part = tellingPart(message, mutant.message ?? '');
        if (part)
            yield { ...about, message: part, isPart: true, weakness: /^[[{]/.test(message) ? 3 : 1.5 };
    }
}
function* checkSubjects(subjects, mutant) {
    const others = mutant.kind === 'returned' ? mutant.subjects : {};
    for (const [subject, value] of Object.entries(subjects)) {
        if (mutant.kind === 'threw' && (subject !== 'result' || value === undefined))
            continue;
        if ((0, values_js_1.leavesOf)(value).some(isOdd))
            continue;
        const found = checkPart(value, subject in others ? others[subject] : MISSING, []);
        const isArbitrary = mutant.kind === 'threw' && value instanceof stand_ins_js_1.Opaque;
        const aside = isArbitrary ? 1.25 : /^(step|console)/.test(subject) ? 0.5 : 0;
        if (found)
            yield { ...found, subject, weakness: found.weakness + aside };
    }
    if (mutant.kind === 'threw')
        yield { kind: 'does-not-throw', subject: 'result', weakness: 1 };
}
function checkPart(value, other, path) {
    const key = (0, values_js_1.keyOf)(value);
    if (key === (0, values_js_1.keyOf)(other) || isOdd(value))
        return undefined;
    if (typeof value === 'number' && isInexact(value))
        return { kind: 'close-to', path, expected: Number(value.toFixed(3)), weakness: 0.25 };
    const canSpell = key.length <= LONGEST_VALUE &&
        (0, values_js_1.isPlain)(value) &&
        !(0, values_js_1.leavesOf)(value).some((leaf) => isInexact(leaf) || isOdd(leaf)) &&
        !/[{,] [_$~]\w*: /.test(key);
    const weakness = Math.max(0, key.length - SHORT_VALUE) / 100 + Math.max(0, path.length - 4) / 2;
    const whole = canSpell ? { kind: 'equals', path, expected: value, weakness } : undefined;
    if (typeof value === 'string' && !whole) {
        const text = tellingPart(value, typeof other === 'string' ? other : '');
        return text === undefined ? undefined : { kind: 'contains', path, text, weakness: 1.5 };
    }
    const [parts, otherParts = {}] = [(0, values_js_1.partsOf)(value), (0, values_js_1.partsOf)(other)];
    const isCalls = /"calls"/.test(path.at(-1) ?? '') &&
        !(whole && parts?.length === 1 && Number(otherParts.length ?? 0) <= 1);
    if (!parts || (whole && key.length <= SHORT_VALUE && !isCalls))
        return whole;
    const absent = (0, values_js_1.partsOf)(other) && !(0, values_js_1.isList)(value) ? Object.keys(otherParts).filter((name) => !(name in parts)) : [];
    let best = isCalls
        ? undefined
        : whole && { ...whole, weakness: weakness + 0.25 };
    for (const name of inOrder([...Object.keys(parts), ...absent], (0, values_js_1.isList)(value))) {
        const found = checkPart(parts[name], name in otherParts || (0, values_js_1.partsOf)(other) ? otherParts[name] : MISSING, [
            ...path,
            name,
        ]);
        if (!found)
            continue;
        const isAbsent = !(name in parts);
        found.weakness += (value instanceof stand_ins_js_1.Opaque && value.doubtful.has(name) ? 2 : 0) + (isAbsent ? 0.25 : 0);
        if (found.weakness < (best?.weakness ?? Infinity))
            best = isAbsent && found.kind === 'equals' ? { ...found, isAbsent } : found;
        if (best?.weakness === 0)
            break;
    }
    return best;
}
function inOrder(names, isList) {
    const rank = (name) => isList ? Number(name !== 'length') : Number(!(0, values_js_1.isView)(name) && !snapshot_js_1.surface.publicNames.has(name));
    return names.filter((name) => !(0, snapshot_js_1.looksPrivate)(name)).sort((a, b) => rank(a) - rank(b));
}
function tellingPart(text, other) {
    let at = 0;
    while (at < text.length && text[at] === other[at])
        at++;
    const start = text.lastIndexOf('\n', at - 1) + 1;
    const [line = ''] = text.slice(start).split('\n', 1);
    const before = /(\S*\s?){0,3}$/.exec(text.slice(Math.max(start, at - 30), at))?.[0] ?? '';
    const after = /^(\S*\s?){0,5}/.exec(line.slice(at - start, at - start + 50))?.[0] ?? '';
    const part = (line.trim().length <= SHORT_VALUE ? line : before + after).trim();
    return /[\p{L}\p{N}]/u.test(part) && !other.includes(part) ? part : undefined;
}
const isInexact = (value) => typeof value === 'number' &&
    Number.isFinite(value) &&
    !Number.isInteger(value) &&
    String(value).length > 10;
const FOLDERS = [process.cwd(), (0, node_os_1.homedir)(), (0, node_os_1.tmpdir)()].filter((folder) => folder.length > 4);
function isOdd(value) {
    if (typeof value === 'number')
        return Number.isNaN(value) || Object.is(value, -0);
    if (typeof value !== 'string')
        return false;
    return (/undefined|NaN|\[object |Invalid Date|__mutagate|\bfunction\b.*\{|=> /.test(value) ||
        FOLDERS.some((folder) => value.includes(folder)));
}
const isBrokenBy = (check, outcome) => outcome.kind !== 'unusable' && !holds(check, outcome);
exports.isBrokenBy = isBrokenBy;
function holds(check, outcome) {
    if (check.kind === 'throws')
        return outcome.kind === 'threw' && (outcome.message ?? '').includes(check.message);
    if (outcome.kind !== 'returned' || !(check.subject in outcome.subjects))
        return false;
    if (check.kind === 'does-not-throw')
        return true;
    const value = check.path.reduce((whole, key) => (0, values_js_1.partsOf)(whole)?.[key], outcome.subjects[check.subject]);
    if (check.kind === 'close-to')
        return typeof value === 'number' && Math.abs(value - check.expected) < TOLERANCE;
    if (check.kind === 'contains')
        return typeof value === 'string' && value.includes(check.text);
    return (0, values_js_1.keyOf)(value) === (0, values_js_1.keyOf)(check.expected);
}
const keyOfOutcome = (outcome) => outcome.kind === 'returned' ? (0, values_js_1.keyOf)(outcome.subjects) : JSON.stringify(outcome);
exports.keyOfOutcome = keyOfOutcome;
function toAssertion(check) {
    if (check.kind === 'throws' || check.kind === 'does-not-throw')
        return check;
    const path = check.path.map(values_js_1.toKey);
    return check.kind === 'equals'
        ? { ...check, path, expected: (0, values_js_1.toLiteral)(check.expected) }
        : { ...check, path };
}
