import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { assetPath } from '../../../system/assets.js';
import { ensure } from '../../../system/clean-up.js';
import { createTemporaryFolder } from '../../../system/temporary-folder.js';
import { quoteForShell } from '../../../system/shell.js';
import { socketAddress } from '../../../system/socket-address.js';
import type { TestProcess } from '../../../system/test-process.js';
import { Channel } from '../runtime/channel.js';
import { type Assignment, type Greeting, HOST_ROLE, type MainCalls } from '../runtime/protocol.js';
import { undoWrites } from '../runtime/watch/undo-log.js';

export interface Connection<Remote extends Record<keyof Remote, (input: never) => unknown>> extends Greeting {
  channel: Channel<Remote>;
}

/** Time for a project's global teardown. */
export const TEARDOWN_MS = 15_000;

interface Waiter {
  resolve(connection: Connection<never>): void;
  reject(error: Error): void;
}

const undoCommand = (scratch: string): string =>
  [
    process.execPath,
    '-e',
    'require(process.argv[1]).undoWrites(process.argv[2])',
    assetPath('runtime', 'javascript', 'watch', 'undo-log.js'),
    scratch,
  ]
    .map(quoteForShell)
    .join(' ');

/** Where test processes call in. It also holds the overlay, in files that they can read. */
export class AgentServer {
  readonly address: string;
  private readonly folder = createTemporaryFolder();
  private readonly undo = ensure(() => undoWrites(this.folder.path), undoCommand(this.folder.path));
  private readonly server = createServer((socket) => this.accept(socket));
  private readonly sockets = new Set<Socket>();
  private readonly slots = new Set<number>();
  private readonly roles = new Map<string, { waiters: Waiter[]; running: number }>();
  private overlay: Assignment['overlay'] = {};

  constructor(private readonly root: string) {
    this.address = socketAddress(this.folder.path);
  }

  /** A folder that is removed when the server closes. */
  get scratch(): string {
    return this.folder.path;
  }

  listen(): Promise<void> {
    return new Promise((resolve, reject) => this.server.once('error', reject).listen(this.address, resolve));
  }

  /** Returns, for each absolute path, the temporary file that holds its text. */
  setOverlay(texts: ReadonlyMap<string, string>): Assignment['overlay'] {
    const holders = [...texts].map(([path, text]): [string, string] => {
      const holder = join(this.folder.path, createHash('sha256').update(text).digest('hex'));
      writeFileSync(holder, text);
      return [join(this.root, path), holder];
    });
    return (this.overlay = Object.fromEntries(holders));
  }

  get assignment(): Assignment {
    return { root: this.root, overlay: this.overlay, scratch: this.scratch, slot: 0 };
  }

  /** Rejects with the process's output if it ends without calling in. */
  expectProcess<Remote extends Record<keyof Remote, (input: never) => unknown>>(
    role: string,
    process: TestProcess,
  ): Promise<Connection<Remote>> {
    return this.expect(
      role,
      process.exitCode.then(() => process.output().trim()),
    );
  }

  /** Waits for a process in this role. `ended` resolves, with a reason, when the one that was started has ended. */
  expect<Remote extends Record<keyof Remote, (input: never) => unknown>>(
    role: string,
    ended: Promise<string>,
  ): Promise<Connection<Remote>> {
    const queue = this.roles.get(role) ?? { waiters: [], running: 0 };
    this.roles.set(role, queue);
    queue.running += 1;
    // Processes in one role are alike, so any of them may answer any waiter.
    void ended.then((reason) => {
      queue.running -= 1;
      if (queue.waiters.length > queue.running) queue.waiters.pop()?.reject(new Error(reason));
    });
    return new Promise((resolve, reject) => queue.waiters.push({ resolve, reject }));
  }

  close(): void {
    for (const socket of this.sockets) socket.destroy();
    this.server.close();
    this.undo();
    this.folder.remove();
  }

  private accept(socket: Socket): void {
    this.sockets.add(socket);
    socket.on('close', () => this.sockets.delete(socket));
    const calls: MainCalls = {
      greet: (greeting) => {
        const waiter = this.roles.get(greeting.role)?.waiters.shift();
        if (!waiter) throw new Error('Mutagate did not start this process.');
        waiter.resolve({ ...greeting, channel });
        return { ...this.assignment, slot: greeting.role.startsWith(HOST_ROLE) ? 0 : this.takeSlot(socket) };
      },
    };
    const channel = new Channel<never>(socket, { ...calls });
  }

  private takeSlot(socket: Socket): number {
    let slot = 1;
    while (this.slots.has(slot)) slot += 1;
    this.slots.add(slot);
    socket.on('close', () => this.slots.delete(slot));
    return slot;
  }
}
