"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.PackageHooks = void 0;
const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'];
class PackageHooks {
    added = new Map();
    async around(id, load) {
        const known = this.added.get(id);
        if (known)
            return (known.forEach((addAgain) => addAgain()), load());
        const calls = [];
        this.added.set(id, calls);
        const globals = globalThis;
        const originals = HOOKS.flatMap((name) => (globals[name] ? [[name, globals[name]]] : []));
        for (const [name, register] of originals)
            globals[name] = (...args) => (calls.push(() => register(...args)), register(...args));
        try {
            return await load();
        }
        finally {
            Object.assign(globals, Object.fromEntries(originals));
        }
    }
}
exports.PackageHooks = PackageHooks;
