import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import workerThreads from 'node:worker_threads';

const READS = /^(access|close|exists|[fl]?stat|read|realpath|internalModule|getFormat|legacyMain)/;
const WRITE_FLAGS = fs.constants.O_WRONLY | fs.constants.O_RDWR | fs.constants.O_CREAT | fs.constants.O_TRUNC;

const LOOPBACK = /^(localhost|127\.0\.0\.1|::1)$/;

class Refused extends Error {}

/**
 * Keeps invented arguments from doing harm. It is never lifted, because a call can leave timers and
 * exit handlers behind. It guards against accidents, not against hostile code.
 */
export class Sandbox {
  /** Counts every try to use the world outside the process, reads of files too. */
  contacts = 0;
  /** Whether the user's code is running, as opposed to the test framework's. */
  inCall = false;
  /** Counts the tries that were refused. */
  refusals = 0;
  /** Whether the process may start a server on a free port, and talk to it, as the test of an HTTP handler does. */
  allowsOwnServer = false;
  private readonly servers = new Set<net.Server>();

  seal(): void {
    this.sealFiles();
    this.guard(childProcess.ChildProcess.prototype, ['spawn']);
    this.guard(binding('spawn_sync'), ['spawn']);
    this.guard(workerThreads, ['Worker']);
    this.sealSockets();
    this.guard(dgram.Socket.prototype, ['bind', 'connect', 'send']);
    for (const resolver of [dns, dns.promises, dns.Resolver.prototype, dns.promises.Resolver.prototype]) {
      const lookups = Object.getOwnPropertyNames(resolver).filter((name) =>
        /^(lookup|resolve|reverse)/.test(name),
      );
      this.guard(resolver, lookups, (_, [host]) => this.allowsOwnServer && LOOPBACK.test(String(host)));
    }
    this.guard(process, ['kill', 'abort', 'execve']);
    this.guard(process, ['exit', 'chdir'], () => !this.inCall);
    syncBuiltinESMExports();
  }

  private sealSockets(): void {
    const isOwn = (port: unknown): boolean =>
      this.allowsOwnServer &&
      [...this.servers].some((server) => (server.address() as net.AddressInfo | null)?.port === Number(port));
    const joined = new WeakSet<net.Socket>();
    this.guard(net.Server.prototype, ['listen'], (self, [first]) => {
      const { port = 0, path } = typeof first === 'object' ? ((first ?? {}) as net.ListenOptions) : {};
      const isFree = typeof first === 'object' ? port === 0 && !path : !first || typeof first === 'function';
      if (!this.allowsOwnServer || !isFree) return false;
      const server = self as net.Server;
      this.servers.add(server);
      server.prependListener('connection', (socket) => joined.add(socket));
      server.once('close', () => this.servers.delete(server));
      return true;
    });
    this.guard(net.Socket.prototype, ['connect'], (socket, args) => {
      const [first, second] = args.flat();
      const named = { port: first, host: typeof second === 'string' ? second : undefined };
      const { port, host } = typeof first === 'object' ? (first as typeof named) : named;
      return isOwn(port) && LOOPBACK.test(host ?? 'localhost') && Boolean(joined.add(socket as net.Socket));
    });
    this.guard(
      net.Socket.prototype,
      ['write'],
      (socket) => joined.has(socket as net.Socket) || (!this.inCall && isPipe(socket)),
    );
  }

  /** Below `node:fs`, so that it holds for functions that a library has already taken from there. */
  private sealFiles(): void {
    const files = binding('fs');
    for (const name of Object.keys(files).filter((key) => /^[a-z]/.test(key))) {
      this.guard(files, [name], (_, [target, flags]) => {
        if (name.startsWith('open')) return typeof flags === 'number' && (flags & WRITE_FLAGS) === 0;
        return READS.test(name) || (name.startsWith('write') && (target === 1 || target === 2));
      });
    }
    try {
      // The folder exists, so this changes nothing even if it gets through.
      fs.mkdirSync('.');
    } catch (error) {
      if (error instanceof Refused) return;
    }
    throw new Error('Writes to files cannot be blocked in this version of Node.');
  }

  private guard(owner: object, names: string[], allows?: (self: unknown, args: unknown[]) => boolean): void {
    for (const name of names) {
      const original: unknown = Reflect.get(owner, name);
      if (typeof original !== 'function') continue;
      const check = (self: unknown, args: unknown[]): void => {
        this.contacts++;
        if (allows?.(self, args)) return;
        this.refusals++;
        throw new Refused(`Mutagate blocks ${name} while it searches for tests.`);
      };
      const guarded = new Proxy(original, {
        apply: (target, self, args): unknown => (check(self, args), Reflect.apply(target, self, args)),
        construct: (target, args): object => (
          check(undefined, args),
          Reflect.construct(target, args) as object
        ),
      });
      Reflect.set(owner, name, guarded);
    }
  }
}

/** As the worker's own output is, and its line to Mutagate. */
const isPipe = (socket: unknown): boolean => (socket as net.Socket).remoteAddress === undefined;

const binding = (name: string): object =>
  (process as unknown as { binding(name: string): object }).binding(name);
