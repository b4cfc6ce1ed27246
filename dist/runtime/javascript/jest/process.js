"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_net_1 = require("node:net");
const node_path_1 = require("node:path");
const channel_js_1 = require("../channel.js");
const compile_cache_js_1 = require("../loading/compile-cache.js");
const protocol_js_1 = require("../protocol.js");
const process_watch_js_1 = require("../watch/process-watch.js");
const overlay_transformer_js_1 = require("./overlay-transformer.js");
const packages_js_1 = require("./packages.js");
const project_js_1 = require("./project.js");
const sandbox_js_1 = require("./sandbox.js");
process.env.NODE_ENV ??= 'test';
let project;
let setting;
const testWorker = () => (0, packages_js_1.jestPackage)('jest-runner', 'build/testWorker.js');
const calls = {
    async open({ args }) {
        const { root } = await greeted;
        project = await project_js_1.JestProject.read(args);
        return project.describe(root);
    },
    related: (sources) => project.related(sources),
    share: () => project.share(),
    adopt(shared) {
        setting = shared;
        Object.assign(process.env, shared.env);
        testWorker().setup({ serializableResolvers: shared.projects });
    },
    async startSandbox({ spec, role }) {
        const config = setting.projects[spec.project]?.config;
        if (!config)
            return 'there is no such project';
        (0, sandbox_js_1.expectSandbox)(role, config);
        try {
            await testWorker().worker({
                config: {
                    ...(0, overlay_transformer_js_1.withoutTypeCheck)(config),
                    setupFiles: [],
                    testRunner: (0, node_path_1.join)(__dirname, 'sandbox.js'),
                    silent: true,
                    detectLeaks: false,
                },
                globalConfig: setting.globalConfig,
                path: spec.path,
                context: {},
            });
            return undefined;
        }
        catch (error) {
            return error.message;
        }
    },
    close: () => project.close(),
};
const channel = new channel_js_1.Channel((0, node_net_1.connect)(process.env[protocol_js_1.ADDRESS] ?? ''), { ...calls });
const greeted = channel
    .call('greet', { role: process.env[protocol_js_1.ROLE] ?? '', pid: process.pid, threadId: 0 })
    .then((assignment) => {
    const { inputs } = (0, process_watch_js_1.watchProcess)({ ...assignment, overlay: {} });
    inputs.keep();
    (0, compile_cache_js_1.cacheCompiledCode)();
    return assignment;
});
void greeted.then(() => process.argv.includes('--preload') && [testWorker(), (0, packages_js_1.jestPackage)('jest-runtime')]);
void channel.closed.then(() => process.exit());
