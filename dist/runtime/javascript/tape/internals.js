"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.requireHere = void 0;
exports.defaultHarness = defaultHarness;
exports.expand = expand;
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
exports.requireHere = (0, node_module_1.createRequire)((0, node_path_1.resolve)('package.json'));
function defaultHarness() {
    const tape = (0, exports.requireHere)('tape');
    return tape.getHarness({ exit: false });
}
function expand(patterns) {
    const glob = (0, node_module_1.createRequire)(exports.requireHere.resolve('tape'))('glob');
    return patterns
        .flatMap((pattern) => (glob.hasMagic(pattern) ? glob.sync(pattern) : pattern))
        .map((name) => exports.requireHere.resolve((0, node_path_1.resolve)(name)));
}
