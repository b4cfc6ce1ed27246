"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.RequiredModules = exports.MODULE_SYNTAX = exports.plainHandler = void 0;
const node_module_1 = __importDefault(require("node:module"));
const node_path_1 = require("node:path");
const node_vm_1 = require("node:vm");
const intercept_js_1 = require("../intercept.js");
const project_paths_js_1 = require("../project-paths.js");
const internals = node_module_1.default;
exports.plainHandler = internals._extensions['.js'];
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];
const OWN_FOLDER = (0, node_path_1.dirname)(__dirname);
const IMPORTS = /^(?!\s*(?:\/\/|\/?\*)).*\bimport\s*\(/m;
const STUB = 'return [this, arguments]';
exports.MODULE_SYNTAX = /^(?:import\s+[\w{*'"]|export\s+[\w{*])/m;
const handlerOf = (path) => internals._extensions[(0, node_path_1.extname)(path)] ?? internals._extensions['.js'];
function evict(paths) {
    for (const path of paths) {
        const module = require.cache[path];
        const siblings = module?.parent?.children;
        if (module && siblings?.includes(module))
            siblings.splice(siblings.indexOf(module), 1);
        delete require.cache[path];
    }
    paths.clear();
}
class RequiredModules {
    root;
    onLoad;
    lasting = false;
    aroundPackage = (load) => load();
    memos = new Map();
    own = new Set();
    installed = new Set();
    inPackage = false;
    constructor(root, onLoad) {
        this.root = root;
        this.onLoad = onLoad;
    }
    get holdsPackages() {
        return this.installed.size > 0;
    }
    install() {
        const { prototype } = internals;
        const { load } = prototype;
        const loadModule = (module, path) => path.startsWith(OWN_FOLDER)
            ? load.call(module, path)
            : this.load(module, path, () => load.call(module, path));
        prototype.load = function (path) {
            loadModule(this, path);
        };
        (0, intercept_js_1.intercept)(prototype, '_compile', (args) => this.remember(...args));
    }
    keepLoaded() {
        this.own.clear();
        this.installed.clear();
        this.lasting = false;
    }
    forget(packagesToo) {
        evict(this.own);
        if (packagesToo)
            evict(this.installed);
    }
    load(module, path, loadAsUsual) {
        const evaluate = () => (this.evaluateAgain(module, path) ? undefined : loadAsUsual());
        if (path.endsWith('.node')) {
            this.lasting = true;
            return loadAsUsual();
        }
        if ((0, project_paths_js_1.isProjectFile)(this.root, path)) {
            this.onLoad(path);
            this.own.add(path);
            return evaluate();
        }
        this.installed.add(path);
        if (this.inPackage)
            return evaluate();
        this.inPackage = true;
        try {
            this.aroundPackage(evaluate);
        }
        finally {
            this.inPackage = false;
        }
    }
    evaluateAgain(module, path) {
        const memo = this.memos.get(path);
        if (!memo || memo.handler !== handlerOf(path))
            return false;
        try {
            memo.wrapper ??= (0, node_vm_1.compileFunction)(memo.source, PARAMETERS, { filename: path });
        }
        catch {
            this.lasting = true;
            return false;
        }
        module.filename = path;
        module.paths = internals._nodeModulePaths((0, node_path_1.dirname)(path));
        const [self, args] = internals.prototype._compile.call(module, STUB, path);
        Reflect.apply(memo.wrapper, self, args);
        module.loaded = true;
        return true;
    }
    remember(source, path, format) {
        if (source === STUB || !(this.own.has(path) || this.installed.has(path)))
            return;
        const isModule = format?.startsWith('module') === true || (!format && exports.MODULE_SYNTAX.test(source));
        const imports = source.includes('import') && IMPORTS.test(source);
        this.lasting ||= isModule || imports;
        if (isModule || imports || format?.includes('typescript'))
            this.memos.delete(path);
        else
            this.memos.set(path, { source, handler: handlerOf(path) });
    }
}
exports.RequiredModules = RequiredModules;
