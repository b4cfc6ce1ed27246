"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.outcomeOfError = outcomeOfError;
const ACCIDENT = /^Cannot (read|set|destructure|convert|use|mix|create|assign|add|define|access)|is not (a function|iterable|defined|a constructor|valid JSON|an integer)|^Invalid (array|string|count|time|regular|code)|^Maximum (call stack|BigInt)|^Reduce of empty|^Unexpected (token|end|identifier)|in JSON at|^URI malformed|argument must be|called on (non-object|null|incompatible)|^Class constructor|^Do not know how|^Converting circular|^Division by zero$/;
function outcomeOfError(error) {
    const { message, name, code } = Object(error);
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return { kind: 'unusable', slow: true };
    if (typeof message !== 'string')
        return { kind: 'threw', accidental: false };
    return { kind: 'threw', message, accidental: name !== 'Error' && ACCIDENT.test(message) };
}
