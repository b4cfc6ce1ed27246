"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_module_1 = require("node:module");
const node_path_1 = require("node:path");
const node_test_1 = require("node:test");
const node_url_1 = require("node:url");
const node_util_1 = require("node:util");
const agent_js_1 = require("../agent.js");
const intercept_js_1 = require("../intercept.js");
const native_framework_js_1 = require("../loading/native-framework.js");
const protocol_js_1 = require("../protocol.js");
const recorder_js_1 = require("../recorder.js");
const internals_js_1 = require("./internals.js");
const { require: required = [], import: imported = [] } = (0, node_util_1.parseArgs)({
    args: process.argv.splice(2),
    options: {
        require: { type: 'string', short: 'r', multiple: true },
        import: { type: 'string', multiple: true },
    },
}).values;
const FINISHED = { finished: true, passed: true };
const copyOf = (hooks) => ({
    ...hooks,
    ...{ before: [...hooks.before], beforeEach: [...hooks.beforeEach] },
    ...{ after: [...hooks.after], afterEach: [...hooks.afterEach] },
});
const isSuite = (test) => test.reportedType === 'suite';
const standsAlone = (test) => !isSuite(test) && !test.hookType && !!test.parent && (!test.parent.parent || isSuite(test.parent));
const nameOf = (test) => test.parent?.parent ? `${nameOf(test.parent)} > ${test.name}` : test.name;
class NodeTestFramework extends native_framework_js_1.NativeFramework {
    root;
    recorder;
    indexes = new Map();
    ended = new WeakSet();
    onTestEnd;
    setUpHooks;
    constructor(services) {
        super(services);
        const others = process.listeners('beforeExit');
        this.root = (0, internals_js_1.rootTest)();
        process.env.NODE_TEST_CONTEXT = 'child-v8';
        process.env.NODE_TEST_WORKER_ID = `${services.watch.assignment.slot}`;
        for (const listener of process.listeners('beforeExit'))
            if (!others.includes(listener))
                process.off('beforeExit', listener);
        const prototype = Object.getPrototypeOf(this.root);
        this.root.run = () => Promise.resolve();
        (0, intercept_js_1.intercept)(prototype, 'run', (_, test) => this.start(test));
        (0, intercept_js_1.intercept)(prototype, 'postRun', (_, test) => this.end(test));
    }
    async setUp() {
        for (const name of required)
            (0, node_module_1.createRequire)((0, node_path_1.resolve)('package.json'))(name);
        for (const file of imported)
            await import((0, node_url_1.pathToFileURL)((0, node_path_1.resolve)(file)).href);
        this.services.watch.required.keepLoaded();
        this.hasSetUp = required.length + imported.length > 0;
        this.setUpHooks = copyOf(this.root.hooks);
    }
    async runTests([file = ''], recorder) {
        const { root } = this;
        this.recorder = recorder;
        this.indexes.clear();
        const first = root.subtests.length;
        Object.assign(root.hooks, copyOf(this.setUpHooks));
        (0, internals_js_1.beginFile)(root, file);
        const idle = this.services.untilIdle();
        let done = false;
        const finished = this.loader
            .load(file, true)
            .catch((error) => recorder.fail((0, recorder_js_1.describeError)(error)))
            .then(() => this.untilTestsEnd(first, recorder))
            .then(() => (done = true));
        await Promise.race([finished, idle]);
        if (!done)
            process.exit(1);
        const waits = !process.execArgv.includes('--test-force-exit');
        if (waits && recorder.request.fromScratch && !recorder.failure)
            await idle;
        if (process.exitCode)
            recorder.fail('An error was thrown after its test had ended.');
    }
    tidy() {
        node_test_1.mock.reset();
        super.tidy();
    }
    async untilTestsEnd(first, recorder) {
        const { root } = this;
        const running = () => root.subtests.slice(first).findLast((test) => !this.ended.has(test));
        do {
            for (let test = running(); test; test = running())
                await new Promise((wake) => (this.onTestEnd = (ended) => ended === test && wake()));
            await (0, agent_js_1.settle)();
        } while (running());
        for (const hook of root.hooks.after) {
            await hook.run(root.getRunArgs());
            if (hook.error)
                recorder.fail((0, recorder_js_1.describeError)(hook.error.cause));
        }
        root.subtests.fill(FINISHED, first);
    }
    start(test) {
        if (!standsAlone(test) || !this.recorder)
            return;
        const index = this.indexes.size;
        this.indexes.set(test, index);
        if (!this.recorder.shouldRun(index))
            Object.assign(test, { skipped: true, fn: () => undefined });
        if (!test.skipped)
            this.recorder.testStarted(index, nameOf(test));
    }
    end(test) {
        this.ended.add(test);
        const failed = test.error && !test.passed && !test.isTodo && test.parent?.isTodo !== true;
        const message = failed ? (0, recorder_js_1.describeError)(test.error?.cause ?? test.error) : undefined;
        const index = this.indexes.get(test);
        if (index !== undefined)
            this.recorder?.testEnded(index, message);
        else if (message !== undefined && isSuite(test))
            this.recorder?.fail(message);
        this.onTestEnd?.(test);
    }
}
void (0, agent_js_1.serve)(process.env[protocol_js_1.ROLE] ?? '', (services) => new NodeTestFramework(services)).finally(() => process.exit());
