"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.keepForUndo = keepForUndo;
exports.undoWrites = undoWrites;
const node_crypto_1 = require("node:crypto");
const node_fs_1 = __importDefault(require("node:fs"));
const node_path_1 = require("node:path");
const { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } = node_fs_1.default;
const logIn = (scratch) => (0, node_path_1.join)(scratch, 'undo-log');
const copyOf = (path, scratch) => (0, node_path_1.join)(scratch, `undo-${(0, node_crypto_1.createHash)('sha256').update(path).digest('hex')}`);
const COPY = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true };
const outermostMissing = (path) => existsSync((0, node_path_1.dirname)(path)) ? path : outermostMissing((0, node_path_1.dirname)(path));
function keepForUndo(target, scratch) {
    const path = existsSync(target) ? target : outermostMissing(target);
    const copy = copyOf(path, scratch);
    if (existsSync(`${copy}.kept`))
        return;
    if (existsSync(path))
        cpSync(path, copy, { ...COPY, force: false });
    writeFileSync(`${copy}.kept`, '');
    appendFileSync(logIn(scratch), `${JSON.stringify(path)}\n`);
}
function undoWrites(scratch) {
    if (!existsSync(logIn(scratch)))
        return;
    for (const line of readFileSync(logIn(scratch), 'utf8').split('\n').slice(0, -1).reverse()) {
        const path = JSON.parse(line);
        const copy = copyOf(path, scratch);
        if (existsSync(copy))
            cpSync(copy, path, COPY);
        else
            rmSync(path, { recursive: true, force: true });
    }
}
