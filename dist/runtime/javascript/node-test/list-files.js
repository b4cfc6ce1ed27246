"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_child_process_1 = require("node:child_process");
const node_fs_1 = require("node:fs");
const node_path_1 = require("node:path");
const node_test_1 = require("node:test");
const intercept_js_1 = require("../intercept.js");
const protocol_js_1 = require("../protocol.js");
const files = [];
(0, intercept_js_1.intercept)(node_child_process_1.ChildProcess.prototype, 'spawn', ([options]) => {
    files.push((0, node_path_1.resolve)(options.args.at(-1) ?? ''));
    throw new Error('The file is only being listed.');
});
process.on('exit', () => (0, node_fs_1.writeFileSync)(process.env[protocol_js_1.LISTING] ?? '', JSON.stringify({ files, required: [] })));
const patterns = process.argv.slice(2);
process.argv.splice(1, 1);
(0, node_test_1.run)({ concurrency: true, globPatterns: patterns }).resume();
