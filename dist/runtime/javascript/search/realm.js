"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.now = exports.tested = void 0;
exports.defineHook = defineHook;
exports.orLate = orLate;
exports.tested = { realm: globalThis };
function defineHook(name, hook) {
    Object.defineProperty(exports.tested.realm, name, { value: hook });
}
exports.now = performance.now.bind(performance);
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;
async function orLate(work, timeMs) {
    let timer;
    const late = new Promise((resolve) => (timer = startTimer(() => resolve(true), timeMs)));
    try {
        return await Promise.race([work.then(() => false), late]);
    }
    finally {
        stopTimer(timer);
    }
}
