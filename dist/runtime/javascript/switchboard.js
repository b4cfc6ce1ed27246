"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Switchboard = exports.LOOP = exports.LOADED = exports.SWITCH = void 0;
const loop_watch_js_1 = require("./loop-watch.js");
const operand_log_js_1 = require("./operand-log.js");
const sightings_js_1 = require("./sightings.js");
exports.SWITCH = '__mutagate';
exports.LOADED = '__mutagateLoaded';
exports.LOOP = '__mutagateLoop';
const LOOP_CALL = new RegExp(`${exports.LOOP}\\(-?\\d+\\)`, 'g');
const SWITCH_CALL = new RegExp(`${exports.SWITCH}\\((\\d+)\\)`, 'g');
const GRACE_HITS = 20_000_000;
const GRACE_MS = 1_000;
const GRACE_BYTES = 400 * 2 ** 20;
const now = performance.now.bind(performance);
const residentBytes = process.memoryUsage.rss.bind(process.memoryUsage);
class EndlessLoop extends Error {
}
class Switchboard {
    looped = false;
    watching = false;
    loaded = new Set();
    onNews;
    loops = new loop_watch_js_1.LoopWatch(() => this.stopLoop());
    operands = new operand_log_js_1.OperandLog();
    idle = [];
    leftOperands = [];
    on = [];
    counts = [];
    hitsWhileOn = 0;
    nextCheck = Infinity;
    suspected;
    arm(on, hitLimit = Infinity, baseline) {
        this.loops.reset(on.length > 0 ? baseline : undefined);
        this.turnOn(on, hitLimit);
    }
    turnOn(on, hitLimit = Infinity) {
        this.on = [];
        for (const number of on)
            this.on[number] = true;
        this.counts = [];
        this.idle = [];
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
    takeEffects(hits) {
        const effects = {};
        for (const key of Object.keys(hits)) {
            const count = Math.abs((hits[+key] ?? 0) - (this.idle[+key] ?? 0));
            if (count > 0)
                effects[+key] = count;
        }
        this.idle = [];
        return effects;
    }
    sees = (number, sighting, value) => {
        if (!this.watching)
            return value;
        if (sighting === sightings_js_1.Sighting.LeftOperand)
            return (this.leftOperands[number] = value);
        const left = this.leftOperands[number];
        if (sighting > sightings_js_1.Sighting.LeftOperand)
            this.operands.note(number, left, value);
        else
            this.operands.noteWatched(number);
        if ((0, sightings_js_1.makesNoDifference)(sighting, value, left))
            this.idle[number] = (this.idle[number] ?? 0) + 1;
        return value;
    };
    pass = (number) => {
        const count = this.counts[number] ?? 0;
        this.counts[number] = count + 1;
        if (count === 0)
            this.onNews?.({ hit: number });
        if (this.on[number] !== true)
            return false;
        if (++this.hitsWhileOn > this.nextCheck)
            this.checkLoop();
        return true;
    };
    install(realm = globalThis) {
        const announce = (path) => {
            this.loaded.add(path);
            this.onNews?.({ loaded: path });
        };
        for (const [name, value] of Object.entries({
            [exports.SWITCH]: this.pass,
            [sightings_js_1.SEES]: this.sees,
            [exports.LOOP]: this.loops.count,
            [exports.LOADED]: announce,
        }))
            Object.defineProperty(realm, name, { value, configurable: true });
        this.settleSwitchesInFunctionText(realm.Function.prototype);
    }
    checkLoop() {
        const current = { hits: this.hitsWhileOn, time: now(), bytes: residentBytes() };
        const since = (this.suspected ??= current);
        const extraHits = current.hits - since.hits;
        const isEndless = this.looped ||
            extraHits > GRACE_HITS ||
            current.time - since.time > GRACE_MS ||
            current.bytes - since.bytes > GRACE_BYTES;
        if (isEndless)
            this.stopLoop();
        this.nextCheck = current.hits + Math.ceil(extraHits / 8);
    }
    stopLoop() {
        this.looped = true;
        this.onNews?.({ looped: true });
        throw new EndlessLoop('Mutagate stopped an endless loop.');
    }
    settleSwitchesInFunctionText(functions) {
        const { pass } = this;
        functions.toString = new Proxy(functions.toString, {
            apply(toString, target) {
                const text = Reflect.apply(toString, target, []);
                if (!text.includes(exports.SWITCH))
                    return text;
                return text
                    .replace(SWITCH_CALL, (_, number) => String(pass(Number(number))))
                    .replace(LOOP_CALL, '0')
                    .replaceAll(sightings_js_1.SEES, '((_number, _sighting, value) => value)');
            },
        });
    }
}
exports.Switchboard = Switchboard;
