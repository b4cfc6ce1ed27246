"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Tracer = exports.otherBranch = exports.lineOfBranch = void 0;
exports.comparisonsNear = comparisonsNear;
const protocol_js_1 = require("./protocol.js");
const realm_js_1 = require("./realm.js");
const values_js_1 = require("./values/values.js");
const NOTED_STEPS = 3_000;
const MOST_STEPS = 200_000;
const SAMPLES_PER_SITE = 3;
const OUTCOMES = 64;
const asNumber = (value) => (typeof value === 'bigint' ? Number(value) : value);
const lineOfBranch = (branch) => Math.floor(branch / OUTCOMES / protocol_js_1.SITES_PER_LINE);
exports.lineOfBranch = lineOfBranch;
const otherBranch = (branch) => branch + (branch % 2 === 0 ? 1 : -1);
exports.otherBranch = otherBranch;
class Tracer {
    trace;
    steps = 0;
    limit = 0;
    compares = false;
    lefts = new Map();
    visits = new Map();
    install() {
        const hook = (name, see) => (0, realm_js_1.defineHook)(name, (site, value, more) => {
            if (this.trace && ++this.steps <= NOTED_STEPS)
                see(this.trace, site, value, more);
            else if (this.trace && this.steps > this.limit)
                this.stopCall(this.trace);
            return value;
        });
        hook(protocol_js_1.HOOKS.enter, (trace, site) => this.note(trace, site, 0));
        hook(protocol_js_1.HOOKS.branch, (trace, site, value) => {
            const branch = site * OUTCOMES + (value ? 1 : 0);
            trace.turns?.set(branch, (trace.turns.get(branch) ?? 0) + 1);
            this.decide(trace, site, value ? 1 : 0);
        });
        hook(protocol_js_1.HOOKS.returns, (trace, site, value) => {
            if (trace.turns && !(0, values_js_1.isObject)(value))
                trace.returned.push([Math.floor(site / protocol_js_1.SITES_PER_LINE), String(value)]);
        });
        hook(protocol_js_1.HOOKS.left, (_, site, value) => this.lefts.set(site, value));
        hook(protocol_js_1.HOOKS.right, (trace, site, value) => {
            const [left, right] = [asNumber(this.lefts.get(site)), asNumber(value)];
            const areNumbers = typeof left === 'number' && typeof right === 'number';
            this.note(trace, site, areNumbers ? Math.sign(left - right || 0) + 1 : Number(left === right));
            if (this.compares)
                this.sample(trace, site, left, [right]);
        });
        hook(protocol_js_1.HOOKS.cases, (trace, site, value, labels) => {
            this.decide(trace, site, (labels.indexOf(value) + 1) % OUTCOMES);
            if (this.compares)
                this.sample(trace, site, value, labels);
        });
    }
    start({ isLimited = false, compares = false, counts = false } = {}) {
        this.compares = compares;
        this.steps = 0;
        this.limit = isLimited ? MOST_STEPS : Infinity;
        this.visits.clear();
        const turns = counts ? new Map() : undefined;
        return (this.trace = {
            branches: new Set(),
            route: 0,
            comparisons: [],
            turns,
            returned: [],
            stopped: false,
        });
    }
    stop() {
        this.trace = undefined;
    }
    decide(trace, site, outcome) {
        trace.route = (Math.imul(trace.route, 31) + Math.floor(site / protocol_js_1.SITES_PER_LINE) * 7 + outcome) | 0;
        this.note(trace, site, outcome);
    }
    note(trace, site, outcome) {
        trace.branches.add(site * OUTCOMES + outcome);
    }
    stopCall(trace) {
        trace.stopped = true;
        throw new Error('Mutagate stopped a call that ran too long.');
    }
    sample(trace, site, left, rights) {
        if (typeof left !== 'number' && typeof left !== 'string')
            return;
        const visits = this.visits.get(site) ?? 0;
        if (visits >= SAMPLES_PER_SITE)
            return;
        this.visits.set(site, visits + 1);
        const line = Math.floor(site / protocol_js_1.SITES_PER_LINE);
        for (const right of rights) {
            if (typeof right !== typeof left)
                continue;
            const pair = [left, right];
            trace.comparisons.push(pair);
            lines.set(pair, line);
        }
    }
}
exports.Tracer = Tracer;
const lines = new WeakMap();
const MOST_COMPARISONS = 16;
function comparisonsNear({ comparisons }, line) {
    const distance = (pair) => Math.abs((lines.get(pair) ?? 0) - line);
    const nearestFirst = comparisons.toSorted((a, b) => distance(a) - distance(b));
    return [...new Map(nearestFirst.map((pair) => [pair.join('\0'), pair])).values()].slice(0, MOST_COMPARISONS);
}
