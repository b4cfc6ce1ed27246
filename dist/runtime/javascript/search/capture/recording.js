"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Recording = void 0;
const protocol_js_1 = require("../protocol.js");
const realm_js_1 = require("../realm.js");
const scenario_js_1 = require("../scenario.js");
const arguments_js_1 = require("../values/arguments.js");
const stand_ins_js_1 = require("../values/stand-ins.js");
const values_js_1 = require("../values/values.js");
const provenance_js_1 = require("./provenance.js");
const MOST_CALLS = 4_000;
const MOST_CALLS_PER_SITE = 600;
const LONGEST_ARGUMENTS = 2_000;
const BUILT_IN = /^(Array|Promise|Map|Set|Date|RegExp|String)$/;
class Recording {
    context;
    tracer;
    importers = new Map();
    imports = new Map();
    callbacks = new WeakMap();
    spies = new WeakMap();
    provenance = new provenance_js_1.Provenance();
    calls = new Map();
    callsAt = new Map();
    home;
    isInCall = false;
    deadline = 0;
    last;
    constructor(context, tracer) {
        this.context = context;
        this.tracer = tracer;
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.imports, (importers, bindings) => {
            if (this.home === undefined)
                return;
            for (const [module, importer] of Object.entries(importers))
                this.importers.set(+module, importer);
            this.provenance.bind(bindings);
            const names = bindings.map(([module, path]) => new stand_ins_js_1.Ref(module, true, path));
            this.imports.set(this.home, [...(this.imports.get(this.home) ?? []), ...names]);
        });
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.callback, (number, callback) => {
            this.callbacks.set(callback, new stand_ins_js_1.Verbatim({ kind: 'callback', number }, () => callback));
            return callback;
        });
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.call, (site, mode, base, ...path) => {
            const owner = path.slice(0, -1).reduce((part, key) => part[key], base);
            const [key] = path.slice(-1);
            const callee = (key === undefined ? base : owner[key]);
            const self = key === undefined ? undefined : owner;
            return (...args) => {
                const make = () => mode & protocol_js_1.CallMode.New ? Reflect.construct(callee, args) : Reflect.apply(callee, self, args);
                const isOurs = this.home !== undefined && !this.isInCall && !BUILT_IN.test((0, values_js_1.tagOf)(self));
                const call = isOurs ? this.begin({ site, mode, base, path, args }) : undefined;
                return call ? this.follow(call, make) : make();
            };
        });
    }
    async capture(home, timeMs) {
        [this.home, this.deadline] = [home, (0, realm_js_1.now)() + timeMs];
        this.provenance = new provenance_js_1.Provenance();
        this.calls = new Map();
        const { tests } = await this.context.run({ on: [], bail: false, record: true, timeLimitMs: timeMs });
        this.finishLast();
        this.home = undefined;
        return {
            calls: [...this.calls.values()],
            tests: new Map(tests.map(({ name, index }) => [name.split(' > ').at(-1) ?? '', index])),
        };
    }
    begin(use) {
        const { site, mode, base, path } = use;
        const count = this.callsAt.get(site) ?? 0;
        if ((0, realm_js_1.now)() > this.deadline)
            this.context.recorder?.abort('Mutagate has seen enough.');
        if (count >= MOST_CALLS_PER_SITE || this.calls.size >= MOST_CALLS)
            return void this.finishLast();
        const from = this.provenance.of(base);
        if (!from || path.some((key) => typeof key === 'symbol' || /^_/.test(key)))
            return undefined;
        this.finishLast();
        const args = (0, arguments_js_1.writeDown)(use.args, this.recognise);
        if (!(0, values_js_1.isPlain)(args) || (0, values_js_1.keyOf)(args).length > LONGEST_ARGUMENTS)
            return undefined;
        while (args.length > 1 && args.at(-1) === undefined)
            args.pop();
        const maker = from.isModule ? undefined : this.calls.get(from.from)?.step;
        const step = (0, scenario_js_1.newStep)(from.to(...path.map(String)), args, Boolean(mode & protocol_js_1.CallMode.New), maker);
        const call = {
            step: { ...step, site },
            home: this.home ?? 0,
            test: this.context.recorder?.runningTest,
            isAct: Boolean(mode & protocol_js_1.CallMode.Discarded),
            threw: true,
            hits: [],
            branches: new Set(),
        };
        this.callsAt.set(site, count + 1);
        this.calls.set(step.id, call);
        this.context.switchboard.takeHits();
        this.last = { call, trace: this.tracer.start() };
        return call;
    }
    follow(call, make) {
        this.isInCall = true;
        try {
            const result = make();
            const ref = (0, scenario_js_1.refTo)(call.step);
            call.threw = false;
            if (!this.provenance.note(result, ref) || result === undefined)
                call.isAct = true;
            if ((0, values_js_1.tagOf)(result) === 'Promise')
                result.then((value) => this.provenance.note(value, ref), () => (call.threw = true));
            return result;
        }
        finally {
            this.isInCall = false;
            call.hits = Object.keys(this.context.switchboard.takeHits()).map(Number);
        }
    }
    finishLast() {
        if (!this.last)
            return;
        const { call, trace } = this.last;
        if (call.test === this.context.recorder?.runningTest)
            call.hits.push(...Object.keys(this.context.switchboard.takeHits()).map(Number));
        call.branches = trace.branches;
        this.tracer.stop();
        this.last = undefined;
    }
    recognise = (value, name) => {
        const known = this.callbacks.get(value) ?? this.provenance.of(value);
        if (known || typeof value !== 'function')
            return known;
        const ownName = String((0, values_js_1.follow)(value, ['name']));
        if ((0, values_js_1.follow)(this.context.realm, [ownName]) === value)
            return new stand_ins_js_1.Verbatim({ kind: 'atom', text: ownName }, () => value);
        if (/^class\b/.test(Function.prototype.toString.call(value)))
            return undefined;
        if (!this.spies.has(value))
            this.spies.set(value, spyLike(value, name));
        return this.spies.get(value);
    };
}
exports.Recording = Recording;
function spyLike(callback, name) {
    const implementation = callback.getMockImplementation?.();
    const text = (0, values_js_1.isObject)(implementation) ? Function.prototype.toString.call(implementation) : '';
    const isConstant = /^(\(\)\s*=>|function\s*\(\)\s*\{\s*return)[^;]*\bvalue\b/.test(text);
    const isAsync = /^async\b|Promise\b/.test(text) || (0, values_js_1.tagOf)(callback) === 'AsyncFunction';
    const answer = isConstant && !isAsync ? implementation() : undefined;
    const [value] = (0, arguments_js_1.writeDown)([answer], () => undefined);
    const ownName = String((0, values_js_1.follow)(callback, ['name']));
    const label = name || (/^(|spy|Mock|mockConstructor|proxy)$/.test(ownName) ? '' : ownName);
    return new stand_ins_js_1.Spy(label, isAsync ? 'resolves' : 'returns', (0, values_js_1.isPlain)(value) ? value : undefined);
}
