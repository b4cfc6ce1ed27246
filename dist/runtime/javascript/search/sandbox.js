import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import workerThreads from 'node:worker_threads';
const READS = /^(access|close|exists|[fl]?stat|read|realpath|internalModule|getFormat|legacyMain)/;
const WRITE_FLAGS = fs.constants.O_WRONLY | fs.constants.O_RDWR | fs.constants.O_CREAT | fs.constants.O_TRUNC;
class Refused extends Error {
}
export class Sandbox {
    contacts = 0;
    inCall = false;
    seal() {
        this.sealFiles();
        this.guard(childProcess.ChildProcess.prototype, ['spawn']);
        this.guard(binding('spawn_sync'), ['spawn']);
        this.guard(workerThreads, ['Worker']);
        this.guard(net.Socket.prototype, ['connect']);
        this.guard(net.Socket.prototype, ['write'], (socket) => !this.inCall && isPipe(socket));
        this.guard(net.Server.prototype, ['listen']);
        this.guard(dgram.Socket.prototype, ['bind', 'connect', 'send']);
        for (const resolver of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
            const lookups = Object.getOwnPropertyNames(resolver).filter((name) => /^(lookup|resolve|reverse)/.test(name));
            this.guard(resolver, lookups);
        }
        this.guard(process, ['kill', 'abort', 'execve']);
        this.guard(process, ['exit', 'chdir'], () => !this.inCall);
        syncBuiltinESMExports();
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
            fs.mkdirSync('.');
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
const isPipe = (socket) => socket.remoteAddress === undefined;
const binding = (name) => process.binding(name);
