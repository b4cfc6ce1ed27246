"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.TapeFramework = void 0;
const node_timers_1 = require("node:timers");
const agent_js_1 = require("../agent.js");
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const native_framework_js_1 = require("../loading/native-framework.js");
const recorder_js_1 = require("../recorder.js");
const internals_js_1 = require("./internals.js");
const BASE = 100_000;
const OTHER_HARNESS = /node_modules[\\/](tape|tap|libtap|@tapjs)[\\/]|^node:internal\/test_runner/;
const nextTurn = node_timers_1.setImmediate;
class TapeFramework extends native_framework_js_1.NativeFramework {
    files;
    required;
    habits = {};
    harness;
    queue = [];
    finishers = [];
    next = { index: 0, file: '' };
    constructor(services, files, required) {
        super(services);
        this.files = files;
        this.required = required;
    }
    async setUp() {
        const { watch } = this.services;
        this.harness = (0, internals_js_1.defaultHarness)();
        this.harness._results.push = (test) => {
            this.queue.push({ test, ...this.next });
            this.next.index += BASE;
        };
        (0, intercept_js_1.intercept)(process, 'on', ([event]) => {
            if (/^(exit|beforeExit)$/.test(String(event)) && OTHER_HARNESS.test((0, callers_js_1.callerFile)()))
                watch.note('escaped');
        });
        await (0, agent_js_1.settle)();
        for (const name of this.required)
            (0, internals_js_1.requireHere)(name);
        this.finishers = this.harness._results.listeners('done');
        this.loader.startCompiler(this.files);
        watch.required.keepLoaded();
        this.hasSetUp = this.required.some((name) => name.startsWith('.'));
    }
    async runTests(files, recorder) {
        const { harness } = this;
        this.queue.length = harness._tests.length = 0;
        harness._results._only = null;
        harness._results.removeAllListeners('done');
        for (const finisher of this.finishers)
            harness._results.on('done', finisher);
        let onStrayError;
        const crash = new Promise((_, reject) => (onStrayError = reject));
        process.on('uncaughtException', onStrayError);
        try {
            await Promise.race([this.loadAndRun(files, recorder), crash]);
        }
        catch (error) {
            recorder.abort((0, recorder_js_1.describeError)(error));
        }
        finally {
            process.off('uncaughtException', onStrayError);
        }
    }
    async loadAndRun(files, recorder) {
        const { queue, harness, services } = this;
        const { tests, habits, fromScratch } = recorder.request;
        const [places, parents] = [BASE ** 2, BASE].map((digit) => tests && new Set(tests.map((index) => Math.floor(index / digit))));
        const support = [];
        for (const [place, file] of this.files.entries()) {
            if (places?.has(place) === false && habits?.support?.includes(file) === false)
                continue;
            const before = queue.length;
            this.next = { index: place * BASE ** 2, file };
            await this.loader.load(file);
            if (queue.length === before)
                support.push(file);
        }
        this.habits = { support };
        do {
            for (let queued = queue.shift(); queued; queued = queue.shift()) {
                const isChosen = files.includes(queued.file) && parents?.has(queued.index / BASE) !== false;
                if (isChosen && !recorder.stopped && (harness._results._only ?? queued.test) === queued.test)
                    await this.runTest(queued, recorder);
            }
            harness._results.emit('done');
            await (fromScratch && !recorder.failure ? services.untilIdle() : (0, agent_js_1.settle)());
        } while (queue.length > 0);
        if (process.exitCode)
            recorder.fail('The tests set an exit code.');
    }
    async runTest({ test, index, file }, recorder) {
        const watch = (each, owner) => {
            each.on('result', (result) => {
                if (typeof result === 'string' || result.ok || result.todo)
                    return;
                recorder.testEnded(owner, `not ok: ${result.name}`);
                recorder.fail(`not ok: ${result.name}`);
            });
            if (each !== test)
                each.on('test', (inner) => watch(inner, owner));
        };
        watch(test, index);
        let last = index;
        test.on('test', (subtest) => {
            const own = ++last;
            watch(subtest, own);
            subtest.once('end', () => recorder.testEnded(own));
            subtest.once('prerun', () => {
                recorder.testEnded(index);
                subtest._skip ||= !recorder.shouldRun(own);
                if (!subtest._skip)
                    recorder.testStarted(own, `${test.name} > ${subtest.name}`, file);
            });
        });
        if (recorder.shouldRun(index) && !test._skip)
            recorder.testStarted(index, test.name, file);
        const ended = new Promise((resolve) => test.once('end', () => nextTurn(resolve, true)));
        test.run();
        if (!test.ended && !(await Promise.race([ended, this.services.untilIdle()])))
            throw new Error(`The test never ended: ${test.name}`);
        recorder.testEnded(index);
    }
}
exports.TapeFramework = TapeFramework;
