import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import net from 'node:net';
import workerThreads from 'node:worker_threads';
import { callerFile, isTool } from '../callers.js';
import { intercept } from '../intercept.js';

export interface Contacts {
  /** `env` is what the process or thread is given, if not this one's. `args` are those of the call. */
  started(kind: 'process' | 'thread', env: string[] | undefined, args: unknown[]): void;
  /** The tests use something that another run of them would use too. */
  shared(): void;
}

interface Address {
  port?: string | number;
  path?: string;
}

/** `listen` and `connect` take options, a port or a path; Node passes them on to itself in an array. */
function addressIn(first: unknown): Address {
  if (Array.isArray(first)) return addressIn(first[0]);
  if (typeof first === 'object' && first !== null) return first;
  if (typeof first === 'string' && Number.isNaN(Number(first))) return { path: first };
  return { port: typeof first === 'function' ? 0 : Number(first ?? 0) };
}

const pairsOf = (options: unknown): string[] | undefined => {
  const { env, envPairs } = (options ?? {}) as { env?: unknown; envPairs?: string[] };
  return (
    envPairs ??
    (typeof env === 'object' && env ? Object.entries(env).map((pair) => pair.join('=')) : undefined)
  );
};

/** Tells when the tests start other programs, or use the network. */
export function watchOutsideWorld(contacts: Contacts): void {
  const watchStart = (owner: object, name: string, kind: 'process' | 'thread'): void =>
    intercept(owner, name, (args) => {
      const caller = callerFile();
      // `promisify` and the like leave only Node's own frames.
      if (caller.startsWith('node:') || !isTool(caller))
        contacts.started(kind, args.map(pairsOf).find(Boolean), args);
    });
  watchStart(childProcess.ChildProcess.prototype, 'spawn', 'process');
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) watchStart(childProcess, name, 'process');
  watchStart(workerThreads, 'Worker', 'thread');

  const ownPorts = new Set<number>();
  intercept(net.Server.prototype, 'listen', ([first], receiver) => {
    const { port, path } = addressIn(first);
    if (path || Number(port ?? 0) !== 0) contacts.shared();
    const server = receiver as net.Server;
    const noteOwn = (): void => void ownPorts.add((server.address() as net.AddressInfo | null)?.port ?? 0);
    server.prependOnceListener('listening', noteOwn);
    // With no host to look up, the port is known, and may be used, before that event.
    pending.add(noteOwn);
  });
  const pending = new Set<() => void>();
  intercept(net.Socket.prototype, 'connect', ([first]) => {
    for (const noteOwn of pending) noteOwn();
    pending.clear();
    const { port, path } = addressIn(first);
    if (path ? !isTool(callerFile()) : !ownPorts.has(Number(port))) contacts.shared();
  });
  intercept(dgram.Socket.prototype, 'bind', () => contacts.shared());
}
