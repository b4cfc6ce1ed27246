const BUILT_INS = [Array, Date, Error, Function, Map, Number, Object, Promise, RegExp, Set, String, Symbol];
const describe = (owner) => new Map(Reflect.ownKeys(owner).map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)]));
const isSame = (a, b) => a === undefined || b === undefined ? a === b : Object.is(a.value, b.value) && a.get === b.get;
function changedKeys(before, after) {
    return [...new Set([...before.keys(), ...after.keys()])].filter((key) => !isSame(before.get(key), after.get(key)));
}
export class GlobalState {
    leaked = false;
    globals = describe(globalThis);
    env = { ...process.env };
    directory = process.cwd();
    shared;
    listeners = new Map(process.eventNames().map((name) => [name, process.listenerCount(name)]));
    constructor(frameworkState) {
        const owners = [
            ...BUILT_INS.flatMap((type) => [type, type.prototype]),
            JSON,
            Math,
            ...frameworkState,
        ];
        this.shared = new Map(owners.map((owner) => [owner, describe(owner)]));
    }
    async keepEffectsOf(load) {
        const globalsBefore = describe(globalThis);
        const envBefore = { ...process.env };
        try {
            return await load();
        }
        finally {
            const after = describe(globalThis);
            for (const key of changedKeys(globalsBefore, after))
                this.globals.set(key, after.get(key));
            const changed = Object.entries(process.env).filter(([name, value]) => envBefore[name] !== value);
            this.env = { ...this.env, ...Object.fromEntries(changed) };
        }
    }
    isLeaky() {
        return (this.leaked ||=
            [...this.shared].some(([owner, before]) => changedKeys(before, describe(owner)).length > 0) ||
                process.eventNames().some((name) => process.listenerCount(name) > (this.listeners.get(name) ?? 0)));
    }
    restore() {
        for (const key of changedKeys(this.globals, describe(globalThis))) {
            const original = this.globals.get(key);
            if (original === undefined && Reflect.deleteProperty(globalThis, key))
                continue;
            if (original === undefined || !Reflect.defineProperty(globalThis, key, original))
                this.leaked = true;
        }
        for (const name of Object.keys(process.env))
            if (!(name in this.env))
                delete process.env[name];
        for (const [name, value] of Object.entries(this.env))
            if (process.env[name] !== value)
                process.env[name] = value;
        if (process.cwd() !== this.directory)
            process.chdir(this.directory);
        process.exitCode = undefined;
    }
}
