"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.watchOutsideWorld = watchOutsideWorld;
const node_child_process_1 = __importDefault(require("node:child_process"));
const node_dgram_1 = __importDefault(require("node:dgram"));
const node_net_1 = __importDefault(require("node:net"));
const node_worker_threads_1 = __importDefault(require("node:worker_threads"));
const callers_js_1 = require("../callers.js");
const intercept_js_1 = require("../intercept.js");
function addressIn(first) {
    if (Array.isArray(first))
        return addressIn(first[0]);
    if (typeof first === 'object' && first !== null)
        return first;
    if (typeof first === 'string' && Number.isNaN(Number(first)))
        return { path: first };
    return { port: typeof first === 'function' ? 0 : Number(first ?? 0) };
}
const pairsOf = (options) => {
    const { env, envPairs } = (options ?? {});
    return (envPairs ??
        (typeof env === 'object' && env ? Object.entries(env).map((pair) => pair.join('=')) : undefined));
};
function watchOutsideWorld(contacts) {
    const watchStart = (owner, name, kind) => (0, intercept_js_1.intercept)(owner, name, (args) => {
        const caller = (0, callers_js_1.callerFile)();
        if (caller.startsWith('node:') || !(0, callers_js_1.isTool)(caller))
            contacts.started(kind, args.map(pairsOf).find(Boolean), args);
    });
    watchStart(node_child_process_1.default.ChildProcess.prototype, 'spawn', 'process');
    for (const name of ['spawnSync', 'execSync', 'execFileSync'])
        watchStart(node_child_process_1.default, name, 'process');
    watchStart(node_worker_threads_1.default, 'Worker', 'thread');
    const ownPorts = new Set();
    (0, intercept_js_1.intercept)(node_net_1.default.Server.prototype, 'listen', ([first], receiver) => {
        const { port, path } = addressIn(first);
        if (path || Number(port ?? 0) !== 0)
            contacts.shared();
        const server = receiver;
        const noteOwn = () => void ownPorts.add(server.address()?.port ?? 0);
        server.prependOnceListener('listening', noteOwn);
        pending.add(noteOwn);
    });
    const pending = new Set();
    (0, intercept_js_1.intercept)(node_net_1.default.Socket.prototype, 'connect', ([first]) => {
        for (const noteOwn of pending)
            noteOwn();
        pending.clear();
        const { port, path } = addressIn(first);
        if (path ? !(0, callers_js_1.isTool)((0, callers_js_1.callerFile)()) : !ownPorts.has(Number(port)))
            contacts.shared();
    });
    (0, intercept_js_1.intercept)(node_dgram_1.default.Socket.prototype, 'bind', () => contacts.shared());
}
