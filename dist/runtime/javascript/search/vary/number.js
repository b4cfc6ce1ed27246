"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.varyNumber = varyNumber;
function* varyNumber(value, clues) {
    for (const [raw, cost] of candidates(value, clues)) {
        const candidate = Number(raw.toPrecision(12)) + 0;
        if (!Number.isFinite(candidate) || Math.abs(candidate * 1000 - Math.round(candidate * 1000)) > 1e-6)
            continue;
        const turnsNegative = candidate < 0 && value >= 0;
        const turnsFractional = !Number.isInteger(candidate) && Number.isInteger(value);
        yield [candidate, cost + (turnsNegative ? 1.5 : 0) + (turnsFractional ? 2 : 0)];
    }
}
function* candidates(value, { constants, siblings, comparisons }) {
    const withNeighbours = function* (number, cost) {
        yield [number, cost];
        yield [number + 1, cost + 0.25];
        yield [number - 1, cost + 0.25];
    };
    for (const [left, right] of comparisons) {
        if (typeof left !== 'number' || typeof right !== 'number')
            continue;
        const gap = right - left;
        const meetings = [value + gap, value - gap, (value * right) / left, (value * left) / right];
        for (const factor of [...siblings, ...constants].slice(0, 8))
            meetings.push(value + gap / factor);
        for (const [index, meeting] of meetings.entries()) {
            if (index < 4)
                yield* withNeighbours(meeting, 1);
            else
                yield [meeting, 1.5];
        }
    }
    for (const number of [...siblings, ...constants])
        yield* withNeighbours(number, 1.25);
    for (const number of [0, 1, 2, value + 1, value - 1, value * 2, value * 10, 100, -1, -value])
        yield [number, 1.5];
    for (const number of [3, 5, 7, 10, 25, 49, 1000])
        yield [number, 1.75];
    yield [value + 0.5, 1];
    yield [value + 0.25, 1.25];
}
