"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.NativeFramework = void 0;
const node_fs_1 = require("node:fs");
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const protocol_js_1 = require("../protocol.js");
const test_loader_js_1 = require("./test-loader.js");
const vm_scripts_js_1 = require("./vm-scripts.js");
const VITAL = ['nextTick', 'hrtime', 'exit', 'cwd', 'chdir'];
const openHandles = () => process.getActiveResourcesInfo().filter((type) => !/^(PipeWrap|Immediate|CloseReq|.*Write\w*)$/.test(type))
    .length;
class NativeFramework {
    services;
    realm = globalThis;
    sharedState = [require.extensions];
    loader;
    hasSetUp = false;
    vital = Object.fromEntries(VITAL.map((name) => [name, Reflect.get(process, name)]));
    constructor(services) {
        this.services = services;
        const { watch, expectLastingEffects } = services;
        const { root } = watch.assignment;
        this.loader = new test_loader_js_1.TestLoader(root, watch.required);
        watch.required.aroundPackage = (load) => {
            const keep = expectLastingEffects();
            load();
            keep();
        };
        (0, vm_scripts_js_1.watchVmScripts)(watch);
        if (watch.switchboard.loaded.size > 0)
            watch.note('escaped');
        (0, intercept_js_1.intercept)(process, 'on', ([event]) => event === 'exit' && (0, callers_js_1.isCalledByProject)(root) && watch.note('escaped'));
    }
    get leaky() {
        const { required } = this.services.watch;
        return this.hasSetUp || this.loader.hasImported || required.lasting || openHandles() > 0;
    }
    get holdsPackages() {
        return this.services.watch.required.holdsPackages;
    }
    tidy() {
        Object.assign(process, this.vital);
        const { watch } = this.services;
        const log = (0, protocol_js_1.readsByOtherThreads)(watch.assignment);
        if (!(0, node_fs_1.existsSync)(log))
            return;
        for (const path of (0, node_fs_1.readFileSync)(log, 'utf8').split('\n'))
            if (path)
                watch.inputs.add(['files', path]);
    }
    forgetModules(packagesToo) {
        this.loader.forgetModules(packagesToo);
    }
    importModule(path) {
        return this.loader.load(path);
    }
}
exports.NativeFramework = NativeFramework;
