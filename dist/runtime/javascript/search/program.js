"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Program = void 0;
const realm_js_1 = require("./realm.js");
const scenario_js_1 = require("./scenario.js");
const stand_ins_js_1 = require("./values/stand-ins.js");
const values_js_1 = require("./values/values.js");
const MOST_INSTANCES = 40;
class Program {
    context;
    caller;
    importers;
    modules;
    loadMs = 0;
    original = { exports: new Map(), loadHits: new Set() };
    others = new Map();
    constructor(context, caller, importers, modules) {
        this.context = context;
        this.caller = caller;
        this.importers = importers;
        this.modules = modules;
    }
    async loadOriginal(modules) {
        this.original = await this.load(modules, []);
    }
    valueOf(ref) {
        return partOf(this.original, ref);
    }
    get imported() {
        return [...this.importers.keys()].flatMap((module) => {
            const exports = this.original.exports.get(module);
            return (0, values_js_1.isObject)(exports) ? [[exports, new stand_ins_js_1.Ref(module, true, [])]] : [];
        });
    }
    actsWhileLoading(mutant) {
        return this.original.loadHits.has(mutant);
    }
    async run(scenario, on = [], options = {}) {
        const early = on.filter((mutant) => this.actsWhileLoading(mutant));
        const lasting = scenario
            .filter(scenario_js_1.isCommand)
            .map(({ name, args = [] }) => `${name} ${args.map(gistOf).join()}`);
        let instance = this.original;
        if (options.fresh || early.length > 0 || lasting.length > 0) {
            const used = scenario.flatMap(scenario_js_1.refsOf).flatMap((ref) => (ref.isModule ? ref.from : []));
            const modules = new Set(options.fresh || early.length > 0 ? used : this.original.exports.keys());
            const key = [early, [...new Set(lasting)], [...modules].sort()].join('\n');
            instance = (!options.fresh && this.others.get(key)) || (await this.load(modules, early));
            if (!options.fresh)
                this.others.set(key, instance);
            if (this.others.size > MOST_INSTANCES)
                this.others.delete(this.others.keys().next().value ?? '');
        }
        return this.caller.observe(scenario, (ref) => partOf(instance, ref), on, options);
    }
    async load(modules, on) {
        const { context } = this;
        const start = (0, realm_js_1.now)();
        const exports = new Map();
        context.forgetModules();
        context.switchboard.arm(on);
        for (const module of modules) {
            const { path = '', isDirect } = this.modules[module] ?? {};
            try {
                exports.set(module, await (isDirect ? context.importModule(path) : this.importers.get(module)?.()));
            }
            catch {
            }
        }
        const loadHits = new Set(Object.keys(context.switchboard.takeHits()).map(Number));
        context.switchboard.arm([]);
        this.loadMs = (0, realm_js_1.now)() - start;
        return { exports, loadHits };
    }
}
exports.Program = Program;
function partOf({ exports }, { from, path }) {
    const module = exports.get(from);
    const isOwnDefault = path[0] === 'default' && (0, values_js_1.follow)(module, ['default']) === undefined;
    return (0, values_js_1.follow)(module, isOwnDefault ? path.slice(1) : path);
}
function gistOf(argument) {
    if (argument instanceof stand_ins_js_1.Ref)
        return argument.isModule ? argument.key : '';
    return (0, values_js_1.isRecord)(argument) ? Object.keys(argument).join() : '';
}
