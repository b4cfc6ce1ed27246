import { defineHook, HOOKS } from './protocol.js';
import { isPlain, keyOf, snapshot } from './values.js';
const MOST_CALLS_PER_ENTRY = 200;
const LONGEST_CALL = 2_000;
export async function captureCalls(context, timeLimitMs) {
    const byEntry = new Map();
    const record = (entry, site, given) => {
        const calls = byEntry.get(entry) ?? new Map();
        byEntry.set(entry, calls);
        if (calls.size >= MOST_CALLS_PER_ENTRY)
            return;
        const args = snapshot(given);
        if (!isPlain(args))
            return;
        while (args.length > 0 && args.at(-1) === undefined)
            args.pop();
        const key = keyOf(args);
        if (key.length <= LONGEST_CALL && !calls.has(key))
            calls.set(key, { entry, site, args });
    };
    defineHook(HOOKS.call, (entry, site, callee, self) => {
        return (...args) => {
            record(entry, site, args);
            return Reflect.apply(callee, self, args);
        };
    });
    const importers = [];
    defineHook(HOOKS.imports, (given) => importers.push(...given));
    await context.run({ on: [], bail: false, record: false, timeLimitMs });
    return {
        calls: [...byEntry.values()].flatMap((calls) => [...calls.values()]),
        importers,
    };
}
