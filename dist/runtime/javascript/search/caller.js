"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Caller = void 0;
const node_vm_1 = require("node:vm");
const values_js_1 = require("./values.js");
const CALL_LIMIT_MS = 200;
const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'trace', 'table', 'dir'];
const ACCIDENT = /^Cannot (read|set|destructure|convert|use|mix|create)|is not (a function|iterable|defined|a constructor|valid JSON)|^Invalid (array|string|count|time|regular|code)|^Maximum call stack|^Reduce of empty|^Unexpected (token|end)|in JSON at|^URI malformed|argument must be/;
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;
class Caller {
    switchboard;
    tracer;
    sandbox;
    script = new node_vm_1.Script('act()');
    scope = (0, node_vm_1.createContext)();
    constructor(switchboard, tracer, sandbox) {
        this.switchboard = switchboard;
        this.tracer = tracer;
        this.sandbox = sandbox;
        for (const name of CONSOLE_METHODS)
            Reflect.set(console, name, () => undefined);
    }
    async observe(act, on) {
        const { contacts } = this.sandbox;
        const trace = this.tracer.start();
        this.switchboard.arm(on);
        this.sandbox.inCall = true;
        let outcome = await this.settle(act);
        this.sandbox.inCall = false;
        this.tracer.stop();
        const hits = this.switchboard.takeHits();
        this.switchboard.arm([]);
        if (trace.stopped)
            outcome = { kind: 'unusable', slow: true };
        else if (this.sandbox.contacts > contacts)
            outcome = { kind: 'unusable', slow: false };
        return { outcome, hits, trace };
    }
    async settle(act) {
        let awaited = false;
        let timer;
        try {
            this.scope.act = act;
            const result = this.script.runInContext(this.scope, {
                timeout: CALL_LIMIT_MS,
                displayErrors: false,
            });
            awaited = typeof result?.then === 'function';
            if (!awaited)
                return { kind: 'returned', value: (0, values_js_1.snapshot)(result), awaited };
            return await Promise.race([
                Promise.resolve(result).then((value) => ({
                    kind: 'returned',
                    value: (0, values_js_1.snapshot)(value),
                    awaited,
                })),
                new Promise((resolve) => {
                    timer = startTimer(() => resolve({ kind: 'unusable', slow: true }), CALL_LIMIT_MS);
                }),
            ]);
        }
        catch (error) {
            return outcomeOf(error, awaited);
        }
        finally {
            stopTimer(timer);
        }
    }
}
exports.Caller = Caller;
function outcomeOf(error, awaited) {
    const { message, name, code } = Object(error);
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return { kind: 'unusable', slow: true };
    if (typeof message !== 'string')
        return { kind: 'threw', accidental: false, awaited };
    return { kind: 'threw', message, accidental: name !== 'Error' && ACCIDENT.test(message), awaited };
}
