"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.MochaFramework = void 0;
const agent_js_1 = require("../agent.js");
const native_framework_js_1 = require("../loading/native-framework.js");
const recorder_js_1 = require("../recorder.js");
const internals_js_1 = require("./internals.js");
const TESTS_PER_FILE = 1_000_000;
const COMPILER = /^(tsx|ts-node|@babel\/register|babel-register|babel-core|@swc-node|esbuild-register|source-map-support)\b/;
const PATIENCE = 20;
class Silence {
}
const testsIn = (suite) => [...suite.tests, ...suite.suites.flatMap(testsIn)];
const countRootHooks = (root) => [root._beforeAll, root._beforeEach, root._afterEach, root._afterAll].flat().length;
function keepOnly(suite, isWanted) {
    suite.tests = suite.tests.filter(isWanted);
    for (const child of suite.suites)
        keepOnly(child, isWanted);
}
class MochaFramework extends native_framework_js_1.NativeFramework {
    start;
    habits = {};
    original;
    fixtures;
    constructor(services, start) {
        super(services);
        this.start = start;
    }
    async setUp() {
        this.original = await this.start();
        this.fixtures = this.original.hasGlobalSetupFixtures?.() ? await this.original.runGlobalSetup?.() : {};
        this.loader.startCompiler(this.original.files);
        this.services.watch.required.keepLoaded();
        this.hasSetUp = (0, internals_js_1.preloadsOf)(this.original).some((name) => !COMPILER.test(name));
    }
    async tearDown() {
        if (this.fixtures)
            await this.original.runGlobalTeardown?.(this.fixtures);
    }
    async runTests(files, recorder) {
        const { original } = this;
        const mocha = new original.constructor({
            ...original.options,
            ...{ reporter: Silence, bail: false, enableGlobalSetup: false, enableGlobalTeardown: false },
        });
        mocha.files = original.files;
        mocha.loadFiles = () => undefined;
        const onStrayError = (error) => recorder.fail(`Uncaught ${(0, recorder_js_1.describeError)(error)}`);
        process.on('uncaughtException', onStrayError);
        let runner;
        try {
            const indexes = await this.loadFiles(mocha, recorder);
            if (mocha.suite.hasOnly())
                mocha.suite.filterOnly();
            keepOnly(mocha.suite, (test) => {
                const index = indexes.get(test) ?? -1;
                return (files.includes(original.files[Math.floor(index / TESTS_PER_FILE)] ?? '') &&
                    recorder.shouldRun(index));
            });
            process.off('uncaughtException', onStrayError);
            runner = await this.runSuite(mocha, indexes, recorder);
            process.off('uncaughtException', runner.uncaught).on('uncaughtException', onStrayError);
            await (0, agent_js_1.settle)();
            const waits = !original.options.exit && !original.hasGlobalTeardownFixtures?.();
            if (waits && recorder.request.fromScratch && !recorder.failure)
                await this.services.untilIdle();
        }
        catch (error) {
            recorder.fail((0, recorder_js_1.describeError)(error));
        }
        finally {
            process.off('uncaughtException', onStrayError);
            runner?.dispose?.();
        }
    }
    async loadFiles(mocha, { request }) {
        const { suite } = mocha;
        const places = request.tests && new Set(request.tests.map((index) => Math.floor(index / TESTS_PER_FILE)));
        const known = request.habits?.support;
        const support = [];
        const indexes = new Map();
        for (const [place, file] of mocha.files.entries()) {
            if (places && known && !places.has(place) && !known.includes(file))
                continue;
            const before = { tests: suite.tests.length, suites: suite.suites.length, hooks: countRootHooks(suite) };
            suite.emit('pre-require', globalThis, file, mocha);
            const loaded = await this.loader.load(file);
            suite.emit('require', loaded?.default ?? loaded, file, mocha);
            suite.emit('post-require', globalThis, file, mocha);
            const added = [
                ...suite.tests.slice(before.tests),
                ...suite.suites.slice(before.suites).flatMap(testsIn),
            ];
            added.forEach((test, at) => indexes.set(test, place * TESTS_PER_FILE + at));
            if (added.length === 0 || countRootHooks(suite) > before.hooks || mocha.options.delay)
                support.push(file);
        }
        this.habits = { support, slow: [] };
        return indexes;
    }
    runSuite(mocha, indexes, recorder) {
        const { record, habits } = recorder.request;
        let [current, limitMs] = [-1, 0];
        const begin = (test) => {
            current = indexes.get(test) ?? current;
            limitMs = test.timeout();
            if (indexes.has(test) && (record || habits?.slow?.includes(`${current}`)))
                test.timeout(PATIENCE * limitMs);
            recorder.testStarted(current, test.titlePath().join(' > '), mocha.files[Math.floor(current / TESTS_PER_FILE)]);
        };
        return new Promise((resolve) => {
            const runner = mocha.run((failures) => {
                if (failures > 0)
                    recorder.fail('Mocha counted a failure.');
                void Promise.resolve().then(() => resolve(runner));
            });
            runner
                .on('test', begin)
                .on('pass', ({ duration = 0 }) => {
                if (duration > limitMs / 4)
                    this.habits.slow?.push(`${current}`);
                recorder.testEnded(current);
            })
                .on('pending', () => recorder.testEnded(current))
                .on('fail', (_, error) => {
                recorder.testEnded(current, (0, recorder_js_1.describeError)(error));
                recorder.fail((0, recorder_js_1.describeError)(error));
                if (recorder.stopped)
                    runner.abort();
            });
        });
    }
}
exports.MochaFramework = MochaFramework;
