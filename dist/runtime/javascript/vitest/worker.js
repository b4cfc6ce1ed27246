import { isBuiltin } from 'node:module';
import { sep } from 'node:path';
import { serve, settle } from '../agent.js';
import { absolutePath, isProjectFile } from '../project-paths.js';
import { loadVitestApi, workerState, } from './internals.js';
import { workerRole } from './protocol.js';
const VITEST_ITSELF = /^@?vitest(\/|$)|\/vitest\/dist\/|\/@vitest\/|vitest-virtual-\w+\/dist/;
const STATELESS_BUILT_IN = /^(node:)?(assert|buffer|crypto|os|path|querystring|string_decoder|url|util)(\/|$)/;
const UNSENT = ['onUserConsoleLog', 'snapshotSaved'];
function describeError(error) {
    const { name, message } = (error ?? {});
    return message === undefined ? String(error) : `${name ?? 'Error'}: ${message}`;
}
const tasksIn = (task) => [
    task,
    ...('tasks' in task ? task.tasks.flatMap(tasksIn) : []),
];
const nameOf = (task) => task.suite ? `${nameOf(task.suite)} > ${task.name}` : task.name;
const errorOf = ({ result }) => result?.state === 'fail' ? describeError(result.errors?.[0] ?? 'It failed.') : undefined;
class VitestFramework {
    api;
    sharedState;
    leaky;
    escaped = false;
    state = workerState();
    moduleRunner;
    runner;
    recorder;
    constructor(api, handOver, assignment, globals) {
        this.api = api;
        process.env.VITEST_POOL_ID = String(assignment.slot);
        const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object'));
        this.sharedState = matchers ? [matchers.matchers] : [];
        this.leaky = this.state.environment.name !== 'node';
        this.moduleRunner = handOver.moduleRunner;
        this.runner = this.createRunner(handOver);
        this.catchReports();
        this.freezeSnapshots();
        this.watchExternals(assignment.root, globals);
    }
    async runTests(recorder) {
        this.recorder = recorder;
        const files = await this.api.startTests(this.state.ctx.files, this.runner);
        await settle();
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
        this.moduleRunner.mocker.reset();
        for (const [id, node] of this.state.evaluatedModules.idToModuleMap) {
            if (VITEST_ITSELF.test(id))
                continue;
            Object.assign(node, { promise: undefined, exports: undefined, evaluated: false });
            node.importers.clear();
        }
    }
    hasLoaded(path) {
        const node = this.state.evaluatedModules.idToModuleMap.get(path.split(sep).join('/'));
        return node?.meta !== undefined && !('externalize' in node.meta);
    }
    importModule(path) {
        return this.moduleRunner.import(path);
    }
    createRunner({ projectConfig, traces }) {
        const indexes = new Map();
        const recorder = () => this.recorder;
        const wanted = (task) => 'tasks' in task ? task.tasks.some(wanted) : recorder()?.shouldRun(indexes.get(task) ?? -1) === true;
        class RecordingRunner extends this.api.TestRunner {
            onCollected(files) {
                indexes.clear();
                for (const task of files.flatMap(tasksIn))
                    if (task.type === 'test')
                        indexes.set(task, indexes.size);
            }
            onBeforeRunSuite(suite) {
                const tests = tasksIn(suite).filter((task) => task.type === 'test');
                if (suite !== suite.file && tests.length > 0 && !wanted(suite))
                    for (const task of tasksIn(suite))
                        task.mode = 'skip';
                return super.onBeforeRunSuite(suite);
            }
            onBeforeRunTask(test) {
                if (!wanted(test))
                    test.mode = 'skip';
                if (test.mode === 'run' || test.mode === 'queued')
                    recorder()?.testStarted(indexes.get(test) ?? -1, nameOf(test));
                return super.onBeforeRunTask(test);
            }
            onAfterRunTask(test) {
                recorder()?.testEnded(indexes.get(test) ?? -1, errorOf(test));
                return super.onAfterRunTask(test);
            }
        }
        const runner = new RecordingRunner(projectConfig);
        runner.moduleRunner = this.moduleRunner;
        runner.__setTraces?.(traces);
        return runner;
    }
    catchReports() {
        const { rpc, config } = this.state;
        const onUnhandledError = (error) => {
            if (!config.dangerouslyIgnoreUnhandledErrors)
                this.recorder?.fail(`Unhandled ${describeError(error)}`);
        };
        const resolved = new Map();
        const resolve = (...args) => {
            const key = args.join('\n');
            if (!resolved.has(key))
                resolved.set(key, rpc.resolve?.(...args));
            return resolved.get(key);
        };
        const own = { onUnhandledError, resolve };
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
    watchExternals(root, globals) {
        const { evaluator } = this.moduleRunner;
        const load = evaluator.runExternalModule.bind(evaluator);
        const seen = new Set();
        evaluator.runExternalModule = (id) => {
            const harmless = VITEST_ITSELF.test(id) || STATELESS_BUILT_IN.test(id) || id.includes('@vite/');
            if (harmless || seen.has(id))
                return load(id);
            seen.add(id);
            this.leaky = true;
            if (!isBuiltin(id) && /^(file:|\/|[A-Za-z]:)/.test(id))
                this.escaped ||= isProjectFile(root, absolutePath(id) ?? '');
            return globals().keepEffectsOf(() => load(id));
        };
    }
}
export function serveVitest(handOver) {
    const { config, ctx } = workerState();
    return serve(workerRole(config.name, ctx.files[0]?.filepath ?? ''), async (assignment, globals) => new VitestFramework(await loadVitestApi(), handOver, assignment, globals));
}
