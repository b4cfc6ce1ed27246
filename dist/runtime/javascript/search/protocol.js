"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.lineNumber = exports.SITES_PER_LINE = exports.CallMode = exports.HOOKS = void 0;
exports.HOOKS = {
    imports: '__mutagateImports',
    call: '__mutagateCall',
    callback: '__mutagateCallback',
    copy: '__mutagateCopy',
    knob: '__mutagateKnob',
    observe: '__mutagateObserve',
    left: '__mutagateLeft',
    right: '__mutagateRight',
    branch: '__mutagateBranch',
    returns: '__mutagateReturns',
    cases: '__mutagateCases',
    enter: '__mutagateEnter',
};
exports.CallMode = { New: 1, Discarded: 2 };
exports.SITES_PER_LINE = 32;
const lineNumber = (source, line) => source * 1_000_000 + line;
exports.lineNumber = lineNumber;
