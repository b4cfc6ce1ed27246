"use strict";
var __importDefault = (this && this.__importDefault) || function (mod) {
    return (mod && mod.__esModule) ? mod : { "default": mod };
};
Object.defineProperty(exports, "__esModule", { value: true });
exports.Sandbox = void 0;
const node_child_process_1 = __importDefault(require("node:child_process"));
const node_dgram_1 = __importDefault(require("node:dgram"));
const node_dns_1 = __importDefault(require("node:dns"));
const node_fs_1 = __importDefault(require("node:fs"));
const node_module_1 = require("node:module");
const node_net_1 = __importDefault(require("node:net"));
const node_worker_threads_1 = __importDefault(require("node:worker_threads"));
const READS = /^(access|close|exists|[fl]?stat|read|realpath|internalModule|getFormat|legacyMain)/;
const WRITE_FLAGS = node_fs_1.default.constants.O_WRONLY | node_fs_1.default.constants.O_RDWR | node_fs_1.default.constants.O_CREAT | node_fs_1.default.constants.O_TRUNC;
class Refused extends Error {
}
class Sandbox {
    contacts = 0;
    inCall = false;
    seal() {
        this.sealFiles();
        this.guard(node_child_process_1.default.ChildProcess.prototype, ['spawn']);
        this.guard(binding('spawn_sync'), ['spawn']);
        this.guard(node_worker_threads_1.default, ['Worker']);
        this.guard(node_net_1.default.Socket.prototype, ['connect']);
        this.guard(node_net_1.default.Socket.prototype, ['write'], (socket) => !this.inCall && isPipe(socket));
        this.guard(node_net_1.default.Server.prototype, ['listen']);
        this.guard(node_dgram_1.default.Socket.prototype, ['bind', 'connect', 'send']);
        for (const resolver of [node_dns_1.default, node_dns_1.default.promises, node_dns_1.default.Resolver.prototype, node_dns_1.default.promises.Resolver.prototype]) {
            const lookups = Object.getOwnPropertyNames(resolver).filter((name) => /^(lookup|resolve|reverse)/.test(name));
            this.guard(resolver, lookups);
        }
        this.guard(process, ['kill', 'abort', 'execve']);
        this.guard(process, ['exit', 'chdir'], () => !this.inCall);
        (0, node_module_1.syncBuiltinESMExports)();
    }
    sealFiles() {
        const files = binding('fs');
        for (const name of Object.keys(files).filter((key) => /^[a-z]/.test(key))) {
            this.guard(files, [name], (_, [target, flags]) => {
                if (name.startsWith('open'))
                    return typeof flags === 'number' && (flags & WRITE_FLAGS) === 0;
                return READS.test(name) || (name.startsWith('write') && (target === 1 || target === 2));
            });
        }
        try {
            node_fs_1.default.mkdirSync('.');
        }
        catch (error) {
            if (error instanceof Refused)
                return;
        }
        throw new Error('Writes to files cannot be blocked in this version of Node.');
    }
    guard(owner, names, allows) {
        for (const name of names) {
            const original = Reflect.get(owner, name);
            if (typeof original !== 'function')
                continue;
            const check = (self, args) => {
                this.contacts++;
                if (!allows?.(self, args))
                    throw new Refused(`Mutagate blocks ${name} while it searches for tests.`);
            };
            const guarded = new Proxy(original, {
                apply: (target, self, args) => (check(self, args), Reflect.apply(target, self, args)),
                construct: (target, args) => (check(undefined, args),
                    Reflect.construct(target, args)),
            });
            Reflect.set(owner, name, guarded);
        }
    }
}
exports.Sandbox = Sandbox;
const isPipe = (socket) => socket.remoteAddress === undefined;
const binding = (name) => process.binding(name);
