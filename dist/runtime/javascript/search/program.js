"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Program = void 0;
const values_js_1 = require("./values.js");
class Program {
    context;
    caller;
    importers;
    entries;
    instances = new Map();
    constructor(context, caller, importers, entries) {
        this.context = context;
        this.caller = caller;
        this.importers = importers;
        this.entries = entries;
    }
    async loadOriginal() {
        const modules = new Set([...this.importers.keys(), ...this.entries.map(({ module }) => module)]);
        this.context.forgetModules();
        const loadHits = new Set();
        for (const module of modules)
            this.instances.set(`${module}`, await this.load(module, [], loadHits));
    }
    valueOf(entry, module = this.entries[entry]?.module) {
        return follow(this.instances.get(`${module}`)?.exports, this.entries[entry]?.path ?? []);
    }
    importOf(entry) {
        return [...this.importers.keys()].find((module) => this.valueOf(entry, module) === this.valueOf(entry));
    }
    actsWhileLoading({ entry }, mutant) {
        return this.instances.get(`${this.entries[entry]?.module}`)?.loadHits.has(mutant) ?? false;
    }
    async run(use, mutant, fresh = false) {
        const { module = '', path = [] } = this.entries[use.entry] ?? {};
        const on = mutant === undefined ? [] : [mutant];
        const key = mutant !== undefined && this.actsWhileLoading(use, mutant) ? `${mutant} ${module}` : `${module}`;
        let instance = this.instances.get(key);
        if (fresh || !this.instances.has(key)) {
            this.context.forgetModules();
            instance = await this.load(module, on, new Set());
            if (!fresh)
                this.instances.set(key, instance);
        }
        const args = (0, values_js_1.snapshot)(use.args);
        const observation = await this.caller.observe(() => {
            const target = follow(instance?.exports, path);
            const self = path.length > 1 ? follow(instance?.exports, path.slice(0, -1)) : undefined;
            return args ? Reflect.apply(target, self, args) : target;
        }, on);
        return instance ? observation : { ...observation, outcome: { kind: 'unusable', slow: false } };
    }
    async load(module, on, loadHits) {
        const { switchboard } = this.context;
        switchboard.arm(on);
        try {
            const exports = await (typeof module === 'string'
                ? this.context.importModule(module)
                : this.importers[module]?.());
            for (const number of Object.keys(switchboard.takeHits()))
                loadHits.add(Number(number));
            return exports && { exports, loadHits };
        }
        catch {
            return undefined;
        }
        finally {
            switchboard.arm([]);
        }
    }
}
exports.Program = Program;
function follow(root, path) {
    try {
        return path.reduce((owner, key) => owner?.[key], root);
    }
    catch {
        return undefined;
    }
}
