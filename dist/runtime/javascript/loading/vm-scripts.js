"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.watchVmScripts = watchVmScripts;
const node_fs_1 = __importDefault(require("node:fs"));
const node_module_1 = require("node:module");
const node_vm_1 = __importDefault(require("node:vm"));
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const project_paths_js_1 = require("../project-paths.js");
const switchboard_js_1 = require("../switchboard.js");
function watchVmScripts(watch) {
    const { readFileSync } = node_fs_1.default;
    const originals = new Set();
    const noteRead = ([target]) => {
        const { overlay, root } = watch.assignment;
        const path = (0, project_paths_js_1.absolutePath)(target) ?? '';
        if (path in overlay && (0, callers_js_1.isCalledByProject)(root) && node_fs_1.default.existsSync(path))
            originals.add(readFileSync(path, 'utf8').trim());
    };
    for (const name of ['readFileSync', 'readFile'])
        (0, intercept_js_1.intercept)(node_fs_1.default, name, noteRead);
    (0, intercept_js_1.intercept)(node_fs_1.default.promises, 'readFile', noteRead);
    let hasSwitches = false;
    for (const name of ['Script', 'compileFunction', 'runInContext', 'runInNewContext', 'runInThisContext'])
        (0, intercept_js_1.intercept)(node_vm_1.default, name, ([code]) => {
            if (typeof code !== 'string')
                return;
            if (code.includes(switchboard_js_1.SWITCH))
                hasSwitches = true;
            else if ([...originals].some((text) => code.includes(text)))
                watch.note('escaped');
        });
    const served = new WeakSet();
    (0, intercept_js_1.intercept)(node_vm_1.default.Script.prototype, 'runInContext', ([context]) => {
        if (!hasSwitches || !node_vm_1.default.isContext(context) || served.has(context))
            return;
        served.add(context);
        watch.switchboard.install(node_vm_1.default.runInContext('this', context));
    });
    (0, node_module_1.syncBuiltinESMExports)();
}
