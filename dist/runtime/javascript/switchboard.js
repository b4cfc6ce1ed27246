export const SWITCH = '__mutagate';
const SWITCH_CALL = new RegExp(`${SWITCH}\\((\\d+)\\)`, 'g');
const GRACE_HITS = 20_000_000;
const GRACE_MS = 1_000;
const GRACE_BYTES = 400 * 2 ** 20;
const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);
export class EndlessLoop extends Error {
}
export class Switchboard {
    looped = false;
    on = [];
    counts = [];
    hitsWhileOn = 0;
    nextCheck = Infinity;
    suspected;
    arm(on, hitLimit = Infinity) {
        this.on = [];
        for (const number of on)
            this.on[number] = true;
        this.counts = [];
        this.hitsWhileOn = 0;
        this.nextCheck = hitLimit;
        this.suspected = undefined;
        this.looped = false;
    }
    takeHits() {
        const hits = {};
        this.counts.forEach((count, number) => (hits[number] = count));
        this.counts = [];
        return hits;
    }
    pass = (number) => {
        this.counts[number] = (this.counts[number] ?? 0) + 1;
        if (this.on[number] !== true)
            return false;
        if (++this.hitsWhileOn > this.nextCheck)
            this.checkLoop();
        return true;
    };
    install() {
        Object.defineProperty(globalThis, SWITCH, { value: this.pass, configurable: true });
        this.settleSwitchesInFunctionText();
    }
    checkLoop() {
        const current = { hits: this.hitsWhileOn, time: now(), bytes: residentBytes() };
        const since = (this.suspected ??= current);
        const extraHits = current.hits - since.hits;
        this.looped ||=
            extraHits > GRACE_HITS ||
                current.time - since.time > GRACE_MS ||
                current.bytes - since.bytes > GRACE_BYTES;
        if (this.looped)
            throw new EndlessLoop('Mutagate stopped an endless loop.');
        this.nextCheck = current.hits + Math.ceil(extraHits / 8);
    }
    settleSwitchesInFunctionText() {
        const { pass } = this;
        Function.prototype.toString = new Proxy(Function.prototype.toString, {
            apply(toString, target) {
                const text = Reflect.apply(toString, target, []);
                return text.replace(SWITCH_CALL, (_, number) => String(pass(Number(number))));
            },
        });
    }
}
