"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.rootTest = rootTest;
exports.beginFile = beginFile;
const node_async_hooks_1 = require("node:async_hooks");
const node_test_1 = require("node:test");
function rootTest() {
    let root;
    const hook = (0, node_async_hooks_1.createHook)({
        init(_id, type, _trigger, resource) {
            if (type === 'Test')
                root ??= resource;
        },
    }).enable();
    (0, node_test_1.beforeEach)(() => undefined);
    hook.disable();
    if (!root?.hooks.beforeEach || !root.subtests)
        throw new Error('This version of `node:test` is not laid out as Mutagate expects.');
    root.hooks.beforeEach.length = 0;
    root.harness.isFilteringByOnly = false;
    return root;
}
function beginFile(root, file) {
    process.argv[1] = root.entryFile = file;
    root.harness.snapshotManager?.cache?.clear();
}
