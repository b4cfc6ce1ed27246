"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.workerState = void 0;
exports.loadVitestApi = loadVitestApi;
const node_fs_1 = require("node:fs");
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
const node_url_1 = require("node:url");
const protocol_js_1 = require("./protocol.js");
const workerState = () => Reflect.get(globalThis, '__vitest_worker__');
exports.workerState = workerState;
async function loadVitestApi() {
    const folder = process.env[protocol_js_1.VITEST_FOLDER] ?? '';
    const load = (path) => import((0, node_url_1.pathToFileURL)(path).href);
    const index = await load((0, node_path_1.join)(folder, 'dist', 'index.js'));
    const packages = (0, node_module_1.createRequire)((0, node_path_1.join)(folder, 'package.json'));
    const { dependencies } = JSON.parse((0, node_fs_1.readFileSync)((0, node_path_1.join)(folder, 'package.json'), 'utf8'));
    const { startTests } = await load('@vitest/runner' in dependencies
        ? packages.resolve('@vitest/runner')
        : (0, node_path_1.join)(folder, 'dist', 'browser.js'));
    const TestRunner = index.TestRunner ?? (await load((0, node_path_1.join)(folder, 'dist', 'runners.js'))).VitestTestRunner;
    return { vi: index.vi, TestRunner, startTests };
}
