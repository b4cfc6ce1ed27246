"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.intercept = intercept;
function intercept(owner, name, before) {
    const methods = owner;
    const original = methods[name];
    if (typeof original !== 'function')
        return;
    methods[name] = new Proxy(original, {
        apply(target, receiver, args) {
            before(args, receiver);
            return Reflect.apply(target, receiver, args);
        },
        construct(target, args, newTarget) {
            before(args);
            return Reflect.construct(target, args, newTarget);
        },
    });
}
