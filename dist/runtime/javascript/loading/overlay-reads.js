"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.serveOverlay = serveOverlay;
const node_fs_1 = __importDefault(require("node:fs"));
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const project_paths_js_1 = require("../project-paths.js");
const TYPE_CHECKER = /node_modules[\\/]typescript[\\/]/;
function serveOverlay(overlay, onEscape) {
    const redirect = (args) => {
        const holder = overlay()[(0, project_paths_js_1.absolutePath)(args[0]) ?? ''];
        if (holder === undefined)
            return;
        const caller = (0, callers_js_1.callerFile)();
        if ((0, callers_js_1.isLoader)(caller))
            args[0] = holder;
        else if (caller.includes('node_modules') && !(0, callers_js_1.isTool)(caller) && !TYPE_CHECKER.test(caller))
            onEscape();
    };
    for (const name of ['readFileSync', 'openSync', 'readFile'])
        (0, intercept_js_1.intercept)(node_fs_1.default, name, redirect);
    (0, intercept_js_1.intercept)(node_fs_1.default.promises, 'readFile', redirect);
}
