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
const LOOPBACK = /^(localhost|127\.0\.0\.1|::1)$/;
class Refused extends Error {
}
class Sandbox {
    contacts = 0;
    inCall = false;
    refusals = 0;
    allowsOwnServer = false;
    servers = new Set();
    seal() {
        this.sealFiles();
        this.guard(node_child_process_1.default.ChildProcess.prototype, ['spawn']);
        this.guard(binding('spawn_sync'), ['spawn']);
        this.guard(node_worker_threads_1.default, ['Worker']);
        this.sealSockets();
        this.guard(node_dgram_1.default.Socket.prototype, ['bind', 'connect', 'send']);
        for (const resolver of [node_dns_1.default, node_dns_1.default.promises, node_dns_1.default.Resolver.prototype, node_dns_1.default.promises.Resolver.prototype]) {
            const lookups = Object.getOwnPropertyNames(resolver).filter((name) => /^(lookup|resolve|reverse)/.test(name));
            this.guard(resolver, lookups, (_, [host]) => this.allowsOwnServer && LOOPBACK.test(String(host)));
        }
        this.guard(process, ['kill', 'abort', 'execve']);
        this.guard(process, ['exit', 'chdir'], () => !this.inCall);
        (0, node_module_1.syncBuiltinESMExports)();
    }
    sealSockets() {
        const isOwn = (port) => this.allowsOwnServer &&
            [...this.servers].some((server) => server.address()?.port === Number(port));
        const joined = new WeakSet();
        this.guard(node_net_1.default.Server.prototype, ['listen'], (self, [first]) => {
            const { port = 0, path } = typeof first === 'object' ? (first ?? {}) : {};
            const isFree = typeof first === 'object' ? port === 0 && !path : !first || typeof first === 'function';
            if (!this.allowsOwnServer || !isFree)
                return false;
            const server = self;
            this.servers.add(server);
            server.prependListener('connection', (socket) => joined.add(socket));
            server.once('close', () => this.servers.delete(server));
            return true;
        });
        this.guard(node_net_1.default.Socket.prototype, ['connect'], (socket, args) => {
            const [first, second] = args.flat();
            const named = { port: first, host: typeof second === 'string' ? second : undefined };
            const { port, host } = typeof first === 'object' ? first : named;
            return isOwn(port) && LOOPBACK.test(host ?? 'localhost') && Boolean(joined.add(socket));
        });
        this.guard(node_net_1.default.Socket.prototype, ['write'], (socket) => joined.has(socket) || (!this.inCall && isPipe(socket)));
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
                if (allows?.(self, args))
                    return;
                this.refusals++;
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
