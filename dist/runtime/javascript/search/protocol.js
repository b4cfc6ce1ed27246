"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.HOOKS = void 0;
exports.HOOKS = {
    call: '__mutagateCall',
    imports: '__mutagateImports',
    left: '__mutagateLeft',
    right: '__mutagateRight',
};
