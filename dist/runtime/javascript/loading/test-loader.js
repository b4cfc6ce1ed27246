"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.TestLoader = void 0;
const node_fs_1 = require("node:fs");
const node_module_1 = __importDefault(require("node:module"));
const node_path_1 = require("node:path");
const node_url_1 = require("node:url");
const import_hooks_js_1 = require("./import-hooks.js");
const required_modules_js_1 = require("./required-modules.js");
const internals = node_module_1.default;
function packageType(folder) {
    const manifest = (0, node_path_1.join)(folder, 'package.json');
    if ((0, node_fs_1.existsSync)(manifest))
        return /"type"\s*:\s*"(module|commonjs)"/.exec((0, node_fs_1.readFileSync)(manifest, 'utf8'))?.[1];
    return (0, node_path_1.dirname)(folder) === folder ? undefined : packageType((0, node_path_1.dirname)(folder));
}
function needsImport(path) {
    const ending = (0, node_path_1.extname)(path);
    if (/^\.[cm]/.test(ending))
        return ending.startsWith('.m');
    if (packageType((0, node_path_1.dirname)(path)) === 'module')
        return true;
    const handler = internals._extensions[ending];
    if (handler !== undefined && handler !== required_modules_js_1.plainHandler)
        return false;
    return handler === undefined || required_modules_js_1.MODULE_SYNTAX.test((0, node_fs_1.readFileSync)(path, 'utf8'));
}
class TestLoader {
    root;
    required;
    hasImported = false;
    edition = 0;
    hooked = false;
    imports = new Map();
    constructor(root, required) {
        this.root = root;
        this.required = required;
    }
    forgetModules(packagesToo) {
        this.edition += 1;
        this.required.forget(packagesToo);
    }
    startCompiler(files) {
        try {
            const [path] = [...files].sort((a, b) => (0, node_fs_1.statSync)(a).size - (0, node_fs_1.statSync)(b).size);
            if (path === undefined || needsImport(path))
                return;
            const handler = internals._extensions[(0, node_path_1.extname)(path)];
            if (handler !== required_modules_js_1.plainHandler)
                handler?.(Object.assign(new node_module_1.default(path), { _compile: () => undefined }), path);
        }
        catch {
        }
    }
    async load(path, isMain = false) {
        if (!this.imports.has(path))
            this.imports.set(path, needsImport(path));
        if (this.imports.get(path)) {
            try {
                return await this.import(path);
            }
            catch (error) {
                if (error?.code !== 'ERR_UNKNOWN_FILE_EXTENSION')
                    throw error;
                this.imports.set(path, false);
            }
        }
        return internals._load(path, null, isMain);
    }
    import(path) {
        const { href } = (0, node_url_1.pathToFileURL)(path);
        this.hasImported = true;
        if (this.edition === 0)
            return import(href);
        if (!this.hooked)
            this.hook();
        return import(`${href}?${import_hooks_js_1.EDITION}=${this.edition}`);
    }
    hook() {
        this.hooked = true;
        const data = { root: this.root };
        (0, import_hooks_js_1.initialize)(data);
        if (internals.registerHooks)
            internals.registerHooks({ resolve: import_hooks_js_1.resolve });
        else
            node_module_1.default.register((0, node_url_1.pathToFileURL)((0, node_path_1.join)(__dirname, 'import-hooks.js')), { data });
    }
}
exports.TestLoader = TestLoader;
