"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HOOKS = void 0;
exports.defineHook = defineHook;
exports.HOOKS = {
    call: '__mutagateCall',
    imports: '__mutagateImports',
    left: '__mutagateLeft',
    right: '__mutagateRight',
};
function defineHook(name, hook) {
    Object.defineProperty(globalThis, name, { value: hook });
}
