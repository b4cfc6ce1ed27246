"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.captureCalls = captureCalls;
const protocol_js_1 = require("./protocol.js");
const realm_js_1 = require("./realm.js");
const values_js_1 = require("./values.js");
const MOST_CALLS_PER_ENTRY = 200;
const LONGEST_CALL = 2_000;
async function captureCalls(context, timeLimitMs) {
    const byEntry = new Map();
    const record = (entry, site, given) => {
        const calls = byEntry.get(entry) ?? new Map();
        byEntry.set(entry, calls);
        if (calls.size >= MOST_CALLS_PER_ENTRY)
            return;
        const args = (0, values_js_1.snapshot)(given);
        if (!(0, values_js_1.isPlain)(args))
            return;
        while (args.length > 0 && args.at(-1) === undefined)
            args.pop();
        const key = (0, values_js_1.keyOf)(args);
        if (key.length <= LONGEST_CALL && !calls.has(key))
            calls.set(key, { entry, site, args });
    };
    (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.call, (entry, site, callee, self) => {
        return (...args) => {
            record(entry, site, args);
            return Reflect.apply(callee, self, args);
        };
    });
    const importers = [];
    (0, realm_js_1.defineHook)(protocol_js_1.HOOKS.imports, (given) => importers.push(...given));
    await context.run({ on: [], bail: false, record: false, timeLimitMs });
    return {
        calls: [...byEntry.values()].flatMap((calls) => [...calls.values()]),
        importers,
    };
}
