"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.InputLog = void 0;
const node_fs_1 = __importDefault(require("node:fs"));
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const project_paths_js_1 = require("../project-paths.js");
const write_guard_js_1 = require("./write-guard.js");
const FILE_READERS = [
    'access',
    'copyFile',
    'createReadStream',
    'exists',
    'lstat',
    'open',
    'readFile',
    'stat',
];
const FOLDER_READERS = ['opendir', 'readdir'];
class InputLog {
    root;
    onNews;
    seen = new Set();
    lasting;
    unreported = [];
    constructor(root) {
        this.root = root;
    }
    watchFiles() {
        for (const name of [...FILE_READERS, ...FOLDER_READERS]) {
            const kind = FOLDER_READERS.includes(name) ? 'folders' : 'files';
            const note = ([target, flags]) => {
                if (name !== 'open' || !(0, write_guard_js_1.opensForWriting)(flags))
                    this.notePath(target, kind);
            };
            (0, intercept_js_1.intercept)(node_fs_1.default, name, note);
            (0, intercept_js_1.intercept)(node_fs_1.default, `${name}Sync`, note);
            (0, intercept_js_1.intercept)(node_fs_1.default.promises, name, note);
        }
    }
    watchVariables(owner) {
        let listed = { names: [], read: 0, byTool: true };
        const note = (name) => {
            const isCopy = listed.names[listed.read] === name;
            listed.read = isCopy ? listed.read + 1 : -1;
            if (typeof name !== 'string' || (isCopy && listed.byTool))
                return;
            this.add(['variables', listed.read > 1 ? '*' : name]);
        };
        owner.env = new Proxy(owner.env, {
            get: (env, name) => (note(name), Reflect.get(env, name)),
            has: (env, name) => (note(name), Reflect.has(env, name)),
            set: (env, name, value) => Reflect.set(env, name, value),
            ownKeys: (env) => {
                listed = { names: Reflect.ownKeys(env), read: 0, byTool: (0, callers_js_1.isTool)((0, callers_js_1.callerFile)()) };
                if (!listed.byTool && (0, callers_js_1.isCalledByProject)(this.root))
                    this.add(['variables', '*']);
                return listed.names;
            },
        });
    }
    notePath(target, kind = 'files') {
        if (typeof target === 'string' && target.includes('node_modules'))
            return;
        const path = (0, project_paths_js_1.absolutePath)(target);
        if (path === undefined || path.includes('node_modules') || this.seen.has(kind + path))
            return;
        if ((0, project_paths_js_1.isWithin)(this.root, path) || (0, callers_js_1.isCalledByProject)(this.root))
            this.add([kind, path]);
        else
            this.seen.add(kind + path);
    }
    keep() {
        this.lasting ??= [...this.unreported];
    }
    add(input) {
        const key = input[0] + input[1];
        if (this.seen.has(key))
            return;
        this.seen.add(key);
        this.unreported.push(input);
        this.onNews?.(input);
    }
    reset() {
        this.seen.clear();
        this.unreported = [];
        for (const input of this.lasting ?? [])
            this.add(input);
    }
    take() {
        const inputs = { files: [], folders: [], variables: [] };
        for (const [kind, name] of this.unreported.splice(0))
            inputs[kind].push(name);
        return inputs;
    }
}
exports.InputLog = InputLog;
