"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.tested = void 0;
exports.defineHook = defineHook;
exports.tested = { realm: globalThis };
function defineHook(name, hook) {
    Object.defineProperty(exports.tested.realm, name, { value: hook });
}
