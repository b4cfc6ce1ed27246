"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.serveVitest = serveVitest;
const node_module_1 = require("node:module");
const agent_js_1 = require("../agent.js");
const compile_cache_js_1 = require("../loading/compile-cache.js");
const project_paths_js_1 = require("../project-paths.js");
const recorder_js_1 = require("../recorder.js");
const internals_js_1 = require("./internals.js");
const modules_js_1 = require("./modules.js");
const package_hooks_js_1 = require("./package-hooks.js");
const protocol_js_1 = require("./protocol.js");
const STATELESS_BUILT_IN = /^(node:)?(assert|buffer|crypto|os|path|querystring|string_decoder|url|util)(\/|$)/;
const UNSENT = ['onUserConsoleLog', 'snapshotSaved'];
const handBack = (_test, note) => Promise.resolve(note);
const FOR_REPORTERS = { onTestAnnotate: handBack, onTestArtifactRecord: handBack };
const tasksIn = (task) => [
    task,
    ...('tasks' in task ? task.tasks.flatMap(tasksIn) : []),
];
const nameOf = (task) => task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name;
const errorOf = ({ result }) => result?.state === 'fail' ? (0, recorder_js_1.describeError)(result.errors?.[0] ?? 'It failed.') : undefined;
class VitestFramework {
    api;
    services;
    realm = globalThis;
    sharedState;
    hasLastingState;
    state = (0, internals_js_1.workerState)();
    modules;
    evaluated = new Set();
    runner;
    judgements = [];
    recorder;
    constructor(api, handOver, services) {
        this.api = api;
        this.services = services;
        process.env.VITEST_POOL_ID = String(services.watch.assignment.slot);
        const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'));
        this.sharedState = matchers ? [matchers.matchers, matchers.customEqualityTesters] : [];
        this.hasLastingState = this.state.environment.name !== 'node';
        this.modules = (0, modules_js_1.modulesOf)(handOver);
        this.runner = this.createRunner(handOver);
        (0, compile_cache_js_1.cacheCompiledCode)();
        this.catchReports();
        this.freezeSnapshots();
        this.watchModules();
    }
    get leaky() {
        const { lasting, holdsPackages } = this.services.watch.required;
        return this.hasLastingState || lasting || holdsPackages;
    }
    async runTests([path = ''], recorder) {
        this.recorder = recorder;
        this.evaluated.clear();
        const filepath = (this.state.filepath = path.replaceAll('\\', '/'));
        const files = await this.api.startTests([{ ...this.state.ctx.files[0], filepath }], this.runner);
        await (0, agent_js_1.settle)();
        await Promise.all(this.judgements.splice(0));
        for (const task of files.flatMap(tasksIn)) {
            const error = task.result?.errors?.length ? errorOf(task) : undefined;
            if (error !== undefined)
                recorder.fail(error);
        }
    }
    tidy() {
        const { vi } = this.api;
        vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs().resetConfig();
    }
    forgetModules() {
        this.modules.forget();
        this.services.watch.required.forget(false);
    }
    hasLoaded(path) {
        return this.evaluated.has(path);
    }
    importModule(path) {
        return this.modules.import(path);
    }
    createRunner({ projectConfig, traces, moduleRunner, __vitest_executor }) {
        const indexes = new Map();
        const recorder = () => this.recorder;
        const wanted = (task) => 'tasks' in task ? task.tasks.some(wanted) : recorder()?.shouldRun(indexes.get(task) ?? -1) === true;
        const running = new Set();
        const end = (test) => {
            running.delete(test);
            recorder()?.testEnded(indexes.get(test) ?? -1, errorOf(test));
        };
        const endSkipped = () => [...running].filter(({ mode }) => mode === 'skip').forEach(end);
        class RecordingRunner extends this.api.TestRunner {
            onCollected(files) {
                indexes.clear();
                running.clear();
                for (const task of files.flatMap(tasksIn))
                    if (task.type === 'test')
                        indexes.set(task, indexes.size);
            }
            onBeforeRunSuite(suite) {
                endSkipped();
                const tests = tasksIn(suite).filter((task) => task.type === 'test');
                if (suite !== suite.file && tests.length > 0 && !wanted(suite))
                    for (const task of tasksIn(suite))
                        task.mode = 'skip';
                return super.onBeforeRunSuite(suite);
            }
            onBeforeRunTask(test) {
                endSkipped();
                if (!wanted(test))
                    test.mode = 'skip';
                if (test.mode === 'run' || test.mode === 'queued') {
                    running.add(test);
                    recorder()?.testStarted(indexes.get(test) ?? -1, nameOf(test));
                }
                return super.onBeforeRunTask(test);
            }
            onAfterRunTask(test) {
                end(test);
                return super.onAfterRunTask(test);
            }
            onAfterRunFiles() {
                endSkipped();
                return super.onAfterRunFiles();
            }
        }
        const runner = Object.assign(new RecordingRunner(projectConfig), { moduleRunner, __vitest_executor }, FOR_REPORTERS);
        runner.__setTraces?.(traces);
        return runner;
    }
    catchReports() {
        const { rpc } = this.state;
        const onUnhandledError = (error, type) => {
            const { recorder } = this;
            const judgement = Promise.resolve(rpc.onUnhandledError?.(error, type));
            this.judgements.push(judgement.catch(() => recorder?.fail(`Unhandled ${(0, recorder_js_1.describeError)(error)}`)));
        };
        const own = { onUnhandledError };
        const answers = new Map();
        for (const name of this.modules.steadyCalls) {
            own[name] = (...args) => {
                const key = JSON.stringify([name, ...args]);
                if (!answers.has(key))
                    answers.set(key, rpc[name]?.(...args));
                return answers.get(key);
            };
        }
        for (const name of UNSENT)
            own[name] = () => Promise.resolve();
        this.state.rpc = new Proxy(rpc, {
            get: (target, name) => (Object.hasOwn(own, name) ? own[name] : Reflect.get(target, name)),
        });
    }
    freezeSnapshots() {
        const { snapshotOptions } = this.state.config;
        if (snapshotOptions.updateSnapshot === 'all')
            snapshotOptions.updateSnapshot = 'new';
        const skip = () => Promise.resolve();
        Object.assign(snapshotOptions.snapshotEnvironment, { saveSnapshotFile: skip, removeSnapshotFile: skip });
    }
    watchModules() {
        const { watch, expectLastingEffects } = this.services;
        this.modules.onEvaluate((file) => {
            const path = (0, project_paths_js_1.absolutePath)(file.replace(/\?.*/, '')) ?? '';
            if (!/[?&](raw|url)\b/.test(file))
                this.evaluated.add(path);
            watch.inputs.notePath(path);
        });
        const seen = new Set();
        const hooks = new package_hooks_js_1.PackageHooks();
        this.modules.aroundExternal(async (id, load) => {
            const harmless = modules_js_1.VITEST_ITSELF.test(id) || STATELESS_BUILT_IN.test(id) || id.includes('@vite/');
            if (harmless)
                return load();
            if (seen.has(id))
                return hooks.around(id, load);
            seen.add(id);
            this.hasLastingState = true;
            const isFile = !(0, node_module_1.isBuiltin)(id) && /^(file:|\/|[A-Za-z]:)/.test(id);
            if (isFile && (0, project_paths_js_1.isProjectFile)(watch.assignment.root, (0, project_paths_js_1.absolutePath)(id) ?? ''))
                watch.note('escaped');
            const keepEffects = expectLastingEffects();
            return hooks.around(id, load).finally(keepEffects);
        });
    }
}
function serveVitest(handOver) {
    const { config, ctx } = (0, internals_js_1.workerState)();
    return (0, agent_js_1.serve)((0, protocol_js_1.workerRole)(config.name, ctx.files[0]?.filepath ?? ''), async (services) => new VitestFramework(await (0, internals_js_1.loadVitestApi)(), handOver, services));
}
