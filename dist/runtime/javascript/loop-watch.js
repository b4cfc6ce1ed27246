"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.LoopWatch = void 0;
const TURN_FACTOR = 100;
const FEWEST_TURNS = 1_000;
const GRACE_MS = 150;
const SLOW = { firstTurn: 16, factor: 3, marginMs: 500 };
const TICK_MS = 5;
const now = performance.now.bind(performance);
const cpuUsage = process.cpuUsage.bind(process);
function cpuMs() {
    const { user, system } = cpuUsage();
    return (user + system) / 1_000;
}
class LoopWatch {
    stop;
    loops = new Map();
    known;
    allowedMs = Infinity;
    startMs = 0;
    clock = { asked: -Infinity, time: 0 };
    constructor(stop) {
        this.stop = stop;
    }
    reset(baseline) {
        this.loops.clear();
        if (!baseline)
            this.startMs = cpuMs();
        this.known = baseline?.turns && new Map();
        for (const pair of baseline?.turns ?? []) {
            const [number = 0, turns = 0] = pair.split(':').map(Number);
            this.known?.set(number, Math.max(turns, this.known.get(number) ?? 0));
        }
        this.allowedMs = SLOW.factor * Math.max(0, ...(baseline?.cpuMs ?? []).map(Number)) + SLOW.marginMs;
    }
    get habits() {
        const turns = [...this.loops].map(([number, { longest }]) => `${number}:${longest}`);
        return { turns, cpuMs: [String(Math.ceil(cpuMs() - this.startMs))] };
    }
    count = (call) => {
        const loop = this.loops.get(Math.abs(call)) ?? this.add(Math.abs(call));
        if (call > 0) {
            loop.turns = 0;
            loop.nextCheck = this.known ? SLOW.firstTurn : Infinity;
        }
        else if (++loop.turns > loop.longest)
            loop.longest = loop.turns;
        if (loop.turns >= loop.nextCheck)
            this.check(loop);
    };
    add(number) {
        const limit = Math.max(FEWEST_TURNS, TURN_FACTOR * (this.known?.get(number) ?? 0));
        const loop = { turns: 0, longest: 0, limit, nextCheck: Infinity, clockedSince: 0 };
        this.loops.set(number, loop);
        return loop;
    }
    check(loop) {
        if (now() > this.clock.asked + TICK_MS)
            this.clock = { asked: now(), time: cpuMs() };
        const { time } = this.clock;
        if (loop.turns === SLOW.firstTurn)
            Object.assign(loop, { clockedSince: time, suspectedSince: undefined });
        if (loop.turns > loop.limit)
            loop.suspectedSince ??= time;
        if (time - (loop.suspectedSince ?? time) > GRACE_MS || time - loop.clockedSince > this.allowedMs)
            this.stop();
        loop.nextCheck = loop.turns + Math.ceil(loop.turns / 64);
    }
}
exports.LoopWatch = LoopWatch;
