"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.cacheCompiledCode = cacheCompiledCode;
const node_vm_1 = __importDefault(require("node:vm"));
const IMPORTS = /\bimport\s*\(/;
class BySource {
    entries = new Map();
    get(filename, source, compile) {
        if (typeof filename !== 'string' || typeof source !== 'string')
            return compile();
        const known = this.entries.get(filename);
        if (known?.source === source)
            return known.compiled;
        const compiled = compile();
        if (!IMPORTS.test(source))
            this.entries.set(filename, { source, compiled });
        return compiled;
    }
}
function cacheCompiledCode() {
    const { Script, compileFunction, runInThisContext } = node_vm_1.default;
    const scripts = new BySource();
    const functions = new WeakMap();
    const scriptFor = (source, options) => scripts.get(options?.cachedData ? undefined : options?.filename, source, () => new Script(source, options));
    node_vm_1.default.Script = new Proxy(Script, {
        construct: (target, args, newTarget) => newTarget === node_vm_1.default.Script ? scriptFor(...args) : Reflect.construct(target, args, newTarget),
    });
    node_vm_1.default.runInThisContext = (source, options) => typeof options === 'object'
        ? scriptFor(source, options).runInThisContext(options)
        : runInThisContext(source, options);
    node_vm_1.default.compileFunction = (source, parameters, options) => {
        const compile = () => compileFunction(source, parameters, options);
        const context = options?.parsingContext;
        if (!context || options.contextExtensions)
            return compile();
        if (!functions.has(context))
            functions.set(context, new BySource());
        return (functions.get(context)?.get(`${options.filename}(${parameters?.join()})`, source, compile) ?? compile());
    };
}
