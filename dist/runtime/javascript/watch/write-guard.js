"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.WriteGuard = exports.opensForWriting = void 0;
const node_fs_1 = __importDefault(require("node:fs"));
const node_os_1 = require("node:os");
const node_path_1 = require("node:path");
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
const project_paths_js_1 = require("../project-paths.js");
const undo_log_js_1 = require("./undo-log.js");
const WRITERS = {
    appendFile: [0],
    chmod: [0],
    chown: [0],
    copyFile: [1],
    cp: [1],
    link: [1],
    mkdir: [0],
    mkdtemp: [0],
    open: [0],
    rename: [0, 1],
    rm: [0],
    rmdir: [0],
    symlink: [1],
    truncate: [0],
    unlink: [0],
    writeFile: [0],
};
const TOOL_CACHE = /node_modules[\\/]\.(cache|vite)/;
const { existsSync, realpathSync } = node_fs_1.default;
const WRITING_FLAGS = node_fs_1.default.constants.O_WRONLY | node_fs_1.default.constants.O_RDWR;
const opensForWriting = (flags) => typeof flags === 'number'
    ? (flags & WRITING_FLAGS) !== 0
    : typeof flags === 'string' && /[wa+]/.test(flags);
exports.opensForWriting = opensForWriting;
function withLinksResolved(path) {
    try {
        return realpathSync(path);
    }
    catch {
        return (0, node_path_1.dirname)(path) === path ? path : (0, node_path_1.join)(withLinksResolved((0, node_path_1.dirname)(path)), (0, node_path_1.basename)(path));
    }
}
class WriteGuard {
    root;
    scratch;
    onSharedWrite;
    refused;
    onNews;
    mutantIsOn = false;
    isKeeping = false;
    privateFolders = new Set();
    written = new Set();
    nurseries = new Set();
    temporary = withLinksResolved((0, node_os_1.tmpdir)());
    constructor(root, scratch, onSharedWrite) {
        this.root = root;
        this.scratch = scratch;
        this.onSharedWrite = onSharedWrite;
    }
    install() {
        for (const [name, positions] of Object.entries(WRITERS)) {
            const check = (args) => {
                if (name === 'open' && !(0, exports.opensForWriting)(args[1]))
                    return;
                for (const position of positions)
                    this.check(name, (0, project_paths_js_1.absolutePath)(args[position]));
            };
            (0, intercept_js_1.intercept)(node_fs_1.default, name, check);
            (0, intercept_js_1.intercept)(node_fs_1.default, `${name}Sync`, check);
            (0, intercept_js_1.intercept)(node_fs_1.default.promises, name, check);
        }
    }
    begin(mutantIsOn, habits = {}) {
        this.mutantIsOn = mutantIsOn;
        this.refused = undefined;
        for (const path of habits.written ?? [])
            this.written.add(path);
        for (const path of habits.nurseries ?? [])
            this.nurseries.add(path);
    }
    get habits() {
        return { written: [...this.written], nurseries: [...this.nurseries] };
    }
    check(operation, target) {
        if (target === undefined || this.isKeeping || TOOL_CACHE.test(target))
            return;
        const path = withLinksResolved(target);
        const exists = existsSync(path);
        if (operation === 'mkdir' && exists)
            return;
        const made = operation === 'mkdtemp' ? `${path}*` : path;
        if (operation === 'mkdtemp')
            this.privateFolders.add(path);
        const isPrivate = [...this.privateFolders].some((start) => path.startsWith(start));
        if (!isPrivate && !path.startsWith('/dev/') && !(0, callers_js_1.isTool)((0, callers_js_1.callerFile)()))
            this.onSharedWrite();
        if (!this.touchesProject(path))
            return;
        if (this.wasWritten(path))
            return this.keep(operation, path);
        if (!this.mutantIsOn) {
            if (!exists)
                this.nurseries.add((0, node_path_1.dirname)(path));
        }
        else if (exists || !this.nurseries.has((0, node_path_1.dirname)(path))) {
            this.refused ??= `write to ${(0, node_path_1.relative)(this.root, path) || '.'}`;
            this.onNews?.({ refused: this.refused });
            throw Object.assign(new Error(`Mutagate refused a mutant's write to ${path}`), { code: 'EACCES' });
        }
        this.keep(operation, path);
        this.written.add(made);
        this.onNews?.({ habits: { written: [made], nurseries: [...this.nurseries] } });
    }
    keep(operation, path) {
        if (operation === 'mkdtemp' || (0, project_paths_js_1.isWithin)(path, this.root))
            return;
        this.isKeeping = true;
        try {
            (0, undo_log_js_1.keepForUndo)(path, this.scratch);
        }
        finally {
            this.isKeeping = false;
        }
    }
    touchesProject(path) {
        const isScratch = (0, project_paths_js_1.isWithin)(this.root, this.temporary) && (0, project_paths_js_1.isWithin)(this.temporary, path);
        return ((0, project_paths_js_1.isWithin)(this.root, path) && !isScratch) || (0, project_paths_js_1.isWithin)(path, this.root);
    }
    wasWritten(path) {
        for (let at = path; at !== this.root && at !== (0, node_path_1.dirname)(at); at = (0, node_path_1.dirname)(at)) {
            if (this.written.has(at) || this.written.has(`${at.slice(0, -6)}*`))
                return true;
        }
        return false;
    }
}
exports.WriteGuard = WriteGuard;
