import { syncBuiltinESMExports } from 'node:module';
import { connect } from 'node:net';
import { relative, sep } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers';
import { pathToFileURL } from 'node:url';
import { threadId } from 'node:worker_threads';
import { Channel } from './channel.js';
import { GlobalState } from './global-state.js';
import { NativeLoads } from './native-loads.js';
import { ADDRESS } from './protocol.js';
import { Recorder } from './recorder.js';
import { Switchboard } from './switchboard.js';
import { WriteGuard } from './write-guard.js';
const now = performance.now.bind(performance);
const realTimers = { setImmediate, setTimeout };
class Agent {
    assignment;
    framework;
    switchboard = new Switchboard();
    globals;
    guard;
    native;
    mutantIsOn = false;
    used = false;
    constructor(assignment, framework) {
        this.assignment = assignment;
        this.framework = framework;
        this.guard = new WriteGuard(assignment.root, () => this.mutantIsOn);
        this.native = new NativeLoads(assignment);
        this.switchboard.install();
        this.guard.install();
        this.native.install();
        syncBuiltinESMExports();
        this.globals = new GlobalState(framework.sharedState);
    }
    importModule = (absolutePath) => this.framework.importModule(absolutePath);
    forgetModules = () => {
        this.globals.restore();
        this.framework.forgetModules();
        this.native.forgetModules();
    };
    run = async (request) => {
        const { switchboard, framework, native } = this;
        if (this.used)
            this.forgetModules();
        this.used = true;
        const recorder = new Recorder(request, switchboard);
        const start = now();
        this.guard.begin();
        this.mutantIsOn = request.on.length > 0;
        switchboard.arm(request.on, request.hitLimit);
        await framework.runTests(recorder);
        recorder.collectHits();
        const { looped } = switchboard;
        switchboard.arm([]);
        framework.tidy();
        return {
            status: looped ? 'looped' : recorder.failure ? 'failed' : 'passed',
            failure: recorder.failure,
            testsRun: recorder.tests.length,
            durationMs: now() - start,
            hits: recorder.hits,
            tests: request.record ? recorder.tests : [],
            hitsOutsideTests: recorder.hitsOutsideTests,
            loaded: request.record ? this.loadedSources() : [],
            escaped: native.escaped || framework.escaped,
            leaky: native.required || framework.leaky || this.globals.isLeaky(),
            refused: this.guard.refused,
        };
    };
    loadedSources() {
        return Object.keys(this.assignment.overlay)
            .filter((path) => this.native.served.has(path) || this.framework.hasLoaded(path))
            .map((path) => relative(this.assignment.root, path).split(sep).join('/'));
    }
}
export const settle = () => new Promise((resolve) => realTimers.setTimeout(() => realTimers.setImmediate(resolve), 0));
export async function serve(role, adapt) {
    const socket = connect(process.env[ADDRESS] ?? '');
    delete process.env[ADDRESS];
    const calls = {
        run: async (request) => (await ready).run(request),
        async probe({ script, input }) {
            const agent = await ready;
            const loaded = (await import(pathToFileURL(script).href));
            return loaded.probe(input, agent);
        },
    };
    const channel = new Channel(socket, { ...calls });
    const ready = channel.call('greet', { role, pid: process.pid, threadId }).then(async (assignment) => {
        const agent = new Agent(assignment, await adapt(assignment, () => agent.globals));
        return agent;
    });
    await ready;
    await channel.closed;
}
