"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.expectSandbox = expectSandbox;
exports.default = serveJest;
const node_vm_1 = require("node:vm");
const agent_js_1 = require("../agent.js");
const recorder_js_1 = require("../recorder.js");
const circus_js_1 = require("./circus.js");
const overlay_transformer_js_1 = require("./overlay-transformer.js");
const NO_COVERAGE = { collectCoverage: false, collectCoverageFrom: [], coverageProvider: 'babel' };
class JestFramework {
    handOver;
    config;
    transformer;
    transformed;
    realm;
    sharedState;
    leaky;
    resetCircus;
    matchers;
    files = new Map();
    runtime;
    recorder;
    onEvent;
    constructor(handOver, config, transformer, transformed, { watch }) {
        this.handOver = handOver;
        this.config = config;
        this.transformer = transformer;
        this.transformed = transformed;
        const [, , environment, first] = handOver;
        this.realm = environment.global;
        this.realm.process.env.JEST_WORKER_ID = String(watch.assignment.slot);
        this.leaky =
            'document' in this.realm || !/[\\/]jest-environment-node[\\/]/.test(String(config.testEnvironment));
        const inside = (0, node_vm_1.runInContext)('globalThis', environment.getVmContext());
        this.resetCircus = (0, circus_js_1.loadCircus)(config.testRunner, inside, (path) => first.requireInternalModule(path));
        this.matchers = Reflect.get(inside, Symbol.for('$$jest-matchers-object'));
        this.sharedState = [this.matchers.matchers, this.matchers.customEqualityTesters ?? []];
        const own = environment.handleTestEvent?.bind(environment);
        environment.handleTestEvent = (event, state) => {
            if (event.name === 'run_start')
                Object.assign(this.matchers.state.snapshotState ?? {}, { save: () => ({}) });
            this.onEvent?.(event, state);
            return own?.(event, state);
        };
    }
    onStrayError = (error) => this.recorder?.fail(`Uncaught ${(0, recorder_js_1.describeError)(error)}`);
    async runTests([path = ''], recorder) {
        const [globalConfig, , environment] = this.handOver;
        this.recorder = recorder;
        this.onEvent = (0, circus_js_1.recordEvents)(recorder, this.realm);
        this.resetCircus();
        const runtime = (this.runtime = this.createRuntime(path));
        try {
            for (const file of this.config.setupFiles) {
                const exported = await this.importModule(file);
                if (typeof exported === 'function')
                    await exported();
            }
            const circus = require(this.config.testRunner);
            const run = (circus.default ?? circus);
            const result = await run(globalConfig, this.config, environment, runtime, path);
            const { numFailingTests, testExecError, failureMessage, testResults, snapshot } = result;
            if (numFailingTests > 0 || testExecError)
                recorder.fail(testExecError?.stack ?? failureMessage ?? 'It failed.');
            if (testResults.length === 0)
                recorder.fail('The file has no tests.');
            const [obsolete] = recorder.request.tests ? [] : snapshot.uncheckedKeys;
            if (obsolete !== undefined)
                recorder.fail(`The snapshot "${obsolete}" is obsolete.`);
        }
        catch (error) {
            recorder.fail((0, recorder_js_1.describeError)(error));
        }
        await (0, agent_js_1.settle)();
    }
    tidy() {
        const [, , environment] = this.handOver;
        environment.fakeTimersModern?.useRealTimers();
        environment.fakeTimers?.useRealTimers();
        this.runtime?.restoreAllMocks();
        this.runtime?.enterTestCode?.();
    }
    forgetModules(packagesToo) {
        if (!packagesToo)
            this.runtime?.resetModules();
    }
    hasLoaded(path) {
        return this.transformed.has(path);
    }
    async importModule(path) {
        const runtime = (this.runtime ??= this.createRuntime(this.handOver[4]));
        if (!runtime.unstable_shouldLoadAsEsm(path))
            return runtime.requireModule(path);
        const module = (await runtime.unstable_importModule(path));
        return module?.namespace ?? {};
    }
    createRuntime(path) {
        const [globalConfig, , environment, first] = this.handOver;
        const resolver = first._resolver ?? first._resolution?.resolver;
        const args = [
            this.config,
            environment,
            resolver,
            this.transformer,
            this.files,
            NO_COVERAGE,
            path,
            globalConfig,
        ];
        const runtime = new first.constructor(...args);
        runtime.requireInternalModule = (from, to) => first.requireInternalModule(from, to);
        return runtime;
    }
}
let expected;
function expectSandbox(role, config) {
    expected = { role, config };
}
async function serveJest(...handOver) {
    const { role, config } = expected;
    let framework;
    const onStrayError = (error) => framework?.onStrayError(error);
    for (const event of ['uncaughtException', 'unhandledRejection'])
        process.removeAllListeners(event).on(event, onStrayError);
    await (0, agent_js_1.serve)(role, async (services) => {
        const { watch } = services;
        const { overlay } = watch.assignment;
        watch.conduct.clear();
        watch.switchboard.loaded.clear();
        watch.inputs.reset();
        if (Object.keys(overlay).some((path) => path in require.cache))
            watch.note('escaped');
        const transformed = new Set();
        const transformer = await (0, overlay_transformer_js_1.createTransformer)(config, overlay, (path) => {
            transformed.add(path);
            watch.inputs.notePath(path);
        });
        return (framework = new JestFramework(handOver, config, transformer, transformed, services));
    });
    return { numPassingTests: 0, numFailingTests: 0, numPendingTests: 0, numTodoTests: 0, perfStats: {} };
}
