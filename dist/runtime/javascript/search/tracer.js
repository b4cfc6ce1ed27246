"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Tracer = void 0;
const protocol_js_1 = require("./protocol.js");
const realm_js_1 = require("./realm.js");
const MOST_STEPS = 200_000;
const SAMPLES_PER_SITE = 3;
const emptyTrace = () => ({
    sources: new Set(),
    branches: new Set(),
    comparisons: [],
    stopped: false,
});
class Tracer {
    trace;
    steps = 0;
    lefts = new Map();
    visits = new Map();
    install() {
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.left, (site, value) => {
            if (this.trace)
                this.lefts.set(site, value);
            return value;
        });
        (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.right, (source, site, value) => {
            if (this.trace)
                this.record(this.trace, source, site, value);
            return value;
        });
    }
    start() {
        this.steps = 0;
        this.visits.clear();
        return (this.trace = emptyTrace());
    }
    stop() {
        this.trace = undefined;
    }
    record(trace, source, site, right) {
        if (++this.steps > MOST_STEPS) {
            trace.stopped = true;
            throw new Error('Mutagate stopped a call that ran too long.');
        }
        const visits = (this.visits.get(site) ?? 0) + 1;
        this.visits.set(site, visits);
        if (visits > 10 * SAMPLES_PER_SITE)
            return;
        const left = this.lefts.get(site);
        const areNumbers = typeof left === 'number' && typeof right === 'number';
        trace.sources.add(source);
        trace.branches.add(`${site}:${areNumbers ? Math.sign(left - right) : left === right}`);
        if (visits > SAMPLES_PER_SITE)
            return;
        if (areNumbers)
            trace.comparisons.push([left, right]);
        else if (typeof left === 'string' && typeof right === 'string')
            trace.comparisons.push([left, right]);
    }
}
exports.Tracer = Tracer;
