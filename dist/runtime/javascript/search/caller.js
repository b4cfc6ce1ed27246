"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Caller = void 0;
const node_vm_1 = require("node:vm");
const outcome_js_1 = require("./outcome.js");
const realm_js_1 = require("./realm.js");
const arguments_js_1 = require("./values/arguments.js");
const snapshot_js_1 = require("./values/snapshot.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
const views_js_1 = require("./values/views.js");
const CALL_LIMIT_MS = 200;
const TIMED_RUNS = 2;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'trace', 'table', 'dir'];
class Performance {
    scenario;
    exported;
    prints;
    values = new Map();
    awaited = new Set();
    next = 0;
    args = [];
    reviver;
    constructor(scenario, exported, { onRead }, prints) {
        this.scenario = scenario;
        this.exported = exported;
        this.prints = prints;
        const watched = (made, written) => new Proxy(made, {
            get: (target, key) => (typeof key === 'string' && onRead?.(written, key),
                Reflect.get(target, key)),
            has: (target, key) => (typeof key === 'string' && onRead?.(written, key), Reflect.has(target, key)),
        });
        this.reviver = new arguments_js_1.Reviver(this.resolve, onRead && watched);
    }
    proceed = () => {
        for (let step = this.scenario[this.next]; step; step = this.scenario[++this.next]) {
            const { id } = step;
            const value = this.take(step);
            this.values.set(id, value);
            if ((0, values_js_1.tagOf)(value) === 'Promise')
                this.awaited.add(id);
            else if ((0, values_js_1.tagOf)(value) !== 'Response')
                continue;
            return (async () => {
                this.values.set(id, await value);
                await (0, views_js_1.readBody)(this.values.get(id));
                this.next++;
            })();
        }
        return { kind: 'returned', subjects: this.subjects() };
    };
    take({ callee, args, isNew }) {
        const target = this.resolve(callee);
        if (!args)
            return target;
        this.args = args.map(this.reviver.revive);
        for (const calls of this.prints.values())
            calls.length = 0;
        if (isNew)
            return Reflect.construct(target, this.args);
        return Reflect.apply(target, callee.path.length > 0 ? this.resolve(callee.owner) : undefined, this.args);
    }
    resolve = (ref) => ref.isModule ? this.exported(ref) : (0, values_js_1.follow)(this.values.get(ref.from), ref.path);
    subjects() {
        const { id = 0, callee, args = [] } = this.scenario.at(-1) ?? {};
        const result = this.values.get(id);
        const subjects = { result: (0, snapshot_js_1.snapshot)(result) };
        for (const [spy, made] of this.reviver.spies)
            subjects[`spy ${spy}`] = (0, snapshot_js_1.snapshot)(made);
        for (const [index, made] of this.args.entries()) {
            if ((0, values_js_1.isObject)(made) && !(args[index] instanceof stand_ins_js_1.StandIn))
                subjects[`argument ${index}`] = (0, snapshot_js_1.snapshot)(made);
        }
        for (const [name, calls] of this.prints)
            subjects[`console ${name}`] = (0, snapshot_js_1.snapshot)((0, views_js_1.asMock)(calls));
        const receiver = callee && !callee.isModule ? this.values.get(callee.from) : undefined;
        if (receiver && !(0, values_js_1.isObject)(result))
            subjects[`step ${callee?.from}`] = (0, snapshot_js_1.snapshot)(receiver);
        return subjects;
    }
}
class Caller {
    switchboard;
    tracer;
    sandbox;
    script = new node_vm_1.Script('act()');
    scope = (0, node_vm_1.createContext)();
    printed = 0;
    prints;
    isWary;
    timedRuns = new Map();
    constructor(switchboard, tracer, sandbox, realm, { isWary, printers }) {
        this.switchboard = switchboard;
        this.tracer = tracer;
        this.sandbox = sandbox;
        this.isWary = isWary;
        this.prints = new Map(printers.map((name) => [name, []]));
        for (const name of CONSOLE_METHODS) {
            Reflect.set(realm.console, name, (...args) => {
                this.printed++;
                if (sandbox.inCall)
                    this.prints.get(name)?.push(args);
            });
        }
    }
    async observe(scenario, exported, on, options) {
        const { switchboard, sandbox } = this;
        const { contacts } = sandbox;
        const run = new Performance(scenario, exported, options, this.prints);
        const trace = this.tracer.start({ isLimited: true, compares: options.compares, counts: options.deep });
        this.printed = 0;
        switchboard.turnOn(on);
        switchboard.watching = on.length === 0;
        sandbox.inCall = true;
        let outcome = await this.settle(run, this.needsTimeLimit(scenario, on));
        this.isWary ||= outcome.kind === 'unusable';
        sandbox.inCall = switchboard.watching = false;
        this.tracer.stop();
        const hits = switchboard.takeHits();
        const effects = switchboard.takeEffects(hits);
        switchboard.turnOn([]);
        if (trace.stopped)
            outcome = { kind: 'unusable', slow: true };
        else if (sandbox.contacts > contacts)
            outcome = { kind: 'unusable', slow: false };
        const { values, awaited, next } = run;
        const internals = options.deep ? this.printed + (0, snapshot_js_1.fingerprintOf)([...values.values()]) : undefined;
        return {
            outcome,
            hits,
            effects,
            trace,
            values,
            awaited,
            endedEarly: next < scenario.length - 1,
            internals,
        };
    }
    needsTimeLimit(scenario, on) {
        const kind = [...on.slice(0, 1), scenario.at(-1)?.name].join();
        const runs = this.timedRuns.get(kind) ?? 0;
        this.timedRuns.set(kind, runs + 1);
        return this.isWary || runs < TIMED_RUNS;
    }
    async settle(run, isTimed) {
        try {
            for (;;) {
                this.scope.act = run.proceed;
                const limits = { timeout: CALL_LIMIT_MS, displayErrors: false };
                const result = isTimed
                    ? this.script.runInContext(this.scope, limits)
                    : run.proceed();
                if ('kind' in result)
                    return result;
                if (await (0, realm_js_1.orLate)(result, CALL_LIMIT_MS))
                    return { kind: 'unusable', slow: true };
            }
        }
        catch (error) {
            return (0, outcome_js_1.outcomeOfError)(error);
        }
    }
}
exports.Caller = Caller;
