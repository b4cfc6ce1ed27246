"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.settle = void 0;
exports.serve = serve;
const node_net_1 = require("node:net");
const node_path_1 = require("node:path");
const node_timers_1 = require("node:timers");
const node_worker_threads_1 = require("node:worker_threads");
const channel_js_1 = require("./channel.js");
const global_state_js_1 = require("./global-state.js");
const protocol_js_1 = require("./protocol.js");
const recorder_js_1 = require("./recorder.js");
const process_watch_js_1 = require("./watch/process-watch.js");
const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);
const realTimers = { setImmediate: node_timers_1.setImmediate, setTimeout: node_timers_1.setTimeout };
const GROWTH_LIMIT_BYTES = 300 * 2 ** 20;
let firstBytes;
class Agent {
    watch;
    framework;
    globals;
    recorder;
    files = [];
    leaky = false;
    constructor(watch, framework) {
        this.watch = watch;
        this.framework = framework;
        if (framework.realm !== globalThis)
            watch.switchboard.install(framework.realm);
        watch.inputs.watchVariables(framework.realm.process);
    }
    get switchboard() {
        return this.watch.switchboard;
    }
    get realm() {
        return this.framework.realm;
    }
    turnTo(files) {
        if (this.files.length > 0 && this.files.join() !== files.join()) {
            this.watch.inputs.reset();
            this.watch.conduct.clear();
            this.switchboard.loaded.clear();
        }
        this.files = files;
        return this;
    }
    importModule = (absolutePath) => this.framework.importModule(absolutePath);
    forgetModules = (packagesToo = false) => {
        this.globals?.restore(packagesToo && this.framework.holdsPackages === true);
        this.framework.forgetModules(packagesToo);
    };
    run = async (request) => {
        const { switchboard, framework, watch } = this;
        const start = now();
        const wasFresh = !this.leaky && (request.fromScratch === true || !framework.holdsPackages);
        if (this.globals)
            this.forgetModules(wasFresh);
        const recorder = (this.recorder = new recorder_js_1.Recorder(request, switchboard));
        watch.guard.begin(request.on.length > 0, request.habits);
        switchboard.arm(request.on, request.hitLimit, request.habits);
        switchboard.watching = request.record;
        if (!this.globals) {
            await framework.setUp?.();
            watch.inputs.keep();
            watch.builtIns.isWatching = true;
            this.globals = new global_state_js_1.GlobalState(framework.realm, framework.sharedState);
        }
        await framework.runTests(this.files, recorder);
        recorder.collectHits();
        const { looped } = switchboard;
        const habits = request.record
            ? { ...watch.guard.habits, ...framework.habits, ...switchboard.loops.habits }
            : undefined;
        switchboard.arm([]);
        switchboard.watching = false;
        framework.tidy();
        watch.endRun();
        const isSpoilt = watch.builtIns.haveChanged;
        const isInTouch = watch.conduct.has('escaped') || watch.conduct.has('spawned');
        this.leaky = isSpoilt || framework.leaky || isInTouch || this.globals.isLeaky();
        firstBytes ??= residentBytes();
        return {
            status: looped ? 'looped' : recorder.failure ? 'failed' : 'passed',
            failure: recorder.failure,
            testsRun: recorder.tests.length,
            durationMs: now() - start,
            hits: recorder.hits,
            tests: request.record ? recorder.tests : [],
            effectsOutsideTests: recorder.effectsOutsideTests,
            watched: request.record ? switchboard.operands.take() : undefined,
            loaded: request.record ? this.loadedSources() : [],
            habits,
            inputs: watch.inputs.take(),
            escaped: watch.conduct.has('escaped'),
            spawned: watch.conduct.has('spawned'),
            selfContained: watch.conduct.size === 0,
            wasFresh,
            leaky: this.leaky,
            worn: isSpoilt || residentBytes() > firstBytes + GROWTH_LIMIT_BYTES,
            refused: watch.guard.refused,
        };
    };
    loadedSources() {
        const { root, overlay } = this.watch.assignment;
        const seen = Object.keys(overlay)
            .filter((path) => this.framework.hasLoaded?.(path))
            .map((path) => (0, node_path_1.relative)(root, path).split(node_path_1.sep).join('/'));
        return [...new Set([...this.switchboard.loaded, ...seen])];
    }
}
const settle = () => new Promise((resolve) => realTimers.setTimeout(() => realTimers.setImmediate(resolve), 0));
exports.settle = settle;
let idle;
const untilIdle = (socket) => (idle ??= new Promise((resolve) => {
    socket.unref();
    process.once('beforeExit', () => {
        idle = undefined;
        socket.ref();
        resolve();
    });
}));
const address = process.env[protocol_js_1.ADDRESS] ?? '';
async function serve(role, adapt) {
    const socket = (0, node_net_1.connect)(address);
    delete process.env[protocol_js_1.ADDRESS];
    const calls = {
        run: async ({ request, files }) => (await ready).turnTo(files).run(request),
        async probe({ script, input, files }) {
            const agent = (await ready).turnTo(files);
            const loaded = require(script);
            return loaded.probe(input, agent);
        },
    };
    const channel = new channel_js_1.Channel(socket, { ...calls });
    const ready = channel.call('greet', { role, pid: process.pid, threadId: node_worker_threads_1.threadId }).then(async (assignment) => {
        const watch = (0, process_watch_js_1.watchProcess)(assignment);
        const framework = await adapt({
            watch,
            expectLastingEffects: () => agent.globals?.expectLastingEffects() ?? (() => undefined),
            untilIdle: () => untilIdle(socket),
        });
        const agent = new Agent(watch, framework);
        return agent;
    });
    await ready;
    await channel.closed;
}
