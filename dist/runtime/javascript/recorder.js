"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Recorder = void 0;
exports.addHits = addHits;
exports.describeError = describeError;
const now = performance.now.bind(performance);
const LONGEST_MESSAGE = 2_000;
function addHits(total, hits) {
    for (const [number, count] of Object.entries(hits))
        total[+number] = (total[+number] ?? 0) + count;
}
class Recorder {
    request;
    switchboard;
    hits = {};
    effectsOutsideTests = {};
    tests = [];
    failure;
    aborted = false;
    selected;
    running = new Map();
    constructor(request, switchboard) {
        this.request = request;
        this.switchboard = switchboard;
        this.selected = request.tests && new Set(request.tests);
    }
    get stopped() {
        return this.aborted || this.switchboard.looped || (this.request.bail && this.failure !== undefined);
    }
    get runningTest() {
        return [...this.running.keys()].at(-1);
    }
    shouldRun(index) {
        return !this.stopped && (this.selected?.has(index) ?? true);
    }
    testStarted(index, name, file) {
        if (this.request.record)
            this.collectHits();
        const record = { index, name, file, durationMs: 0, hits: {}, effects: {} };
        this.running.set(index, { record, start: now() });
    }
    testEnded(index, error) {
        if (this.request.record)
            this.collectHits();
        const test = this.running.get(index);
        if (!test)
            return;
        this.running.delete(index);
        this.tests.push({ ...test.record, durationMs: now() - test.start });
        if (error !== undefined)
            this.fail(error, { index, name: test.record.name, file: test.record.file });
    }
    abort(message) {
        for (const index of this.running.keys())
            this.testEnded(index, message);
        this.fail(message);
        this.aborted = true;
    }
    fail(message, test) {
        this.failure ??= { test, message: message.slice(0, LONGEST_MESSAGE) };
    }
    collectHits() {
        const hits = this.switchboard.takeHits();
        addHits(this.hits, hits);
        if (!this.request.record)
            return;
        const effects = this.switchboard.takeEffects(hits);
        if (this.running.size === 0)
            addHits(this.effectsOutsideTests, effects);
        for (const { record } of this.running.values()) {
            addHits(record.hits, hits);
            addHits(record.effects, effects);
        }
    }
}
exports.Recorder = Recorder;
function describeError(error) {
    const { name, message } = (error ?? {});
    return message === undefined ? String(error) : `${name ?? 'Error'}: ${message}`;
}
