import type { Socket } from 'node:net';

// Taken before a test can replace them.
const { parse, stringify } = JSON;

type Handlers = Record<string, (input: never) => unknown>;
type Message = { id: number } & (
  { method: string; input: unknown } | { output: unknown } | { error: string }
);

class ChannelClosed extends Error {}

/** Calls across a socket, in both directions, as lines of JSON. `Remote` is what the other end offers. */
export class Channel<Remote extends Record<keyof Remote, (input: never) => unknown>> {
  readonly closed: Promise<void>;
  private readonly waiting = new Map<
    number,
    { resolve(output: unknown): void; reject(error: Error): void }
  >();
  private lastId = 0;

  constructor(
    private readonly socket: Socket,
    private readonly handlers: Handlers,
  ) {
    let partial = '';
    socket.setEncoding('utf8').on('data', (text: string) => {
      const lines = text.split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      for (const line of lines) void this.receive(parse(line) as Message);
    });
    socket.on('error', () => socket.destroy());
    this.closed = new Promise((resolve) =>
      socket.on('close', () => {
        for (const call of this.waiting.values()) call.reject(new ChannelClosed('The process ended.'));
        resolve();
      }),
    );
  }

  call<Method extends keyof Remote & string>(
    method: Method,
    input: Parameters<Remote[Method]>[0],
  ): Promise<Awaited<ReturnType<Remote[Method]>>> {
    return new Promise((resolve, reject) => {
      if (this.socket.destroyed) throw new ChannelClosed('The process ended.');
      this.waiting.set(++this.lastId, { resolve, reject });
      this.send({ id: this.lastId, method, input });
    });
  }

  close(): void {
    this.socket.destroy();
  }

  private send(message: Message): void {
    this.socket.write(`${stringify(message)}\n`);
  }

  private async receive(message: Message): Promise<void> {
    const { id } = message;
    if ('method' in message) {
      try {
        this.send({ id, output: (await this.handlers[message.method]?.(message.input as never)) ?? null });
      } catch (error) {
        this.send({ id, error: error instanceof Error ? error.message : String(error) });
      }
      return;
    }
    const call = this.waiting.get(id);
    this.waiting.delete(id);
    if ('error' in message) call?.reject(new Error(message.error));
    else call?.resolve(message.output);
  }
}
