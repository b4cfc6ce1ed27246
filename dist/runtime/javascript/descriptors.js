"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.describe = void 0;
exports.changedKeys = changedKeys;
const describe = (owner) => new Map(Reflect.ownKeys(owner).map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)]));
exports.describe = describe;
const isSame = (a, b) => a === undefined || b === undefined ? a === b : Object.is(a.value, b.value) && a.get === b.get;
function changedKeys(before, after) {
    return [...new Set([...before.keys(), ...after.keys()])].filter((key) => !isSame(before.get(key), after.get(key)));
}
