"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.OperandLog = void 0;
const MOST_VALUES = 4;
class OperandLog {
    operands = [];
    noteWatched(number) {
        this.operands[number] ??= [null, null];
    }
    note(number, left, right) {
        const seen = (this.operands[number] ??= [
            { values: [], isRange: false },
            { values: [], isRange: false },
        ]);
        seen[0] &&= withValue(seen[0], left);
        seen[1] &&= withValue(seen[1], right);
    }
    take() {
        const taken = Object.fromEntries(Object.entries(this.operands));
        this.operands = [];
        return taken;
    }
}
exports.OperandLog = OperandLog;
function withValue(sample, value) {
    if (typeof value !== 'number' || !Number.isFinite(value))
        return null;
    const { values, isRange } = sample;
    if (isRange) {
        if (value < values[0])
            values[0] = value;
        else if (value > values[1])
            values[1] = value;
    }
    else if (!values.includes(value) && values.push(value) > MOST_VALUES) {
        return { values: [Math.min(...values), Math.max(...values)], isRange: true };
    }
    return sample;
}
