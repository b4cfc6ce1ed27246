const now = performance.now.bind(performance);
const LONGEST_MESSAGE = 2_000;
function add(total, hits) {
    for (const [number, count] of Object.entries(hits))
        total[+number] = (total[+number] ?? 0) + count;
}
export class Recorder {
    request;
    switchboard;
    hits = {};
    hitsOutsideTests = {};
    tests = [];
    failure;
    selected;
    running = new Map();
    constructor(request, switchboard) {
        this.request = request;
        this.switchboard = switchboard;
        this.selected = request.tests && new Set(request.tests);
    }
    shouldRun(index) {
        const stopped = this.switchboard.looped || (this.request.bail && this.failure !== undefined);
        return !stopped && (this.selected?.has(index) ?? true);
    }
    testStarted(index, name) {
        this.collectHits();
        this.running.set(index, { record: { index, name, durationMs: 0, hits: {} }, start: now() });
    }
    testEnded(index, error) {
        this.collectHits();
        const test = this.running.get(index);
        if (!test)
            return;
        this.running.delete(index);
        this.tests.push({ ...test.record, durationMs: now() - test.start });
        if (error !== undefined)
            this.fail(error, { index, name: test.record.name });
    }
    fail(message, test) {
        this.failure ??= { test, message: message.slice(0, LONGEST_MESSAGE) };
    }
    collectHits() {
        const hits = this.switchboard.takeHits();
        add(this.hits, hits);
        if (!this.request.record)
            return;
        if (this.running.size === 0)
            add(this.hitsOutsideTests, hits);
        for (const { record } of this.running.values())
            add(record.hits, hits);
    }
}
