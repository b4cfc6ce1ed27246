"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.Channel = void 0;
const { parse, stringify } = JSON;
class ChannelClosed extends Error {
}
class Channel {
    socket;
    handlers;
    closed;
    waiting = new Map();
    lastId = 0;
    constructor(socket, handlers) {
        this.socket = socket;
        this.handlers = handlers;
        let partial = '';
        socket.setEncoding('utf8').on('data', (text) => {
            const lines = text.split('\n');
            lines[0] = partial + lines[0];
            partial = lines.pop() ?? '';
            for (const line of lines)
                void this.receive(parse(line));
        });
        socket.on('error', () => socket.destroy());
        this.closed = new Promise((resolve) => socket.on('close', () => {
            for (const call of this.waiting.values())
                call.reject(new ChannelClosed('The process ended.'));
            resolve();
        }));
    }
    call(method, input) {
        return new Promise((resolve, reject) => {
            if (this.socket.destroyed)
                throw new ChannelClosed('The process ended.');
            this.waiting.set(++this.lastId, { resolve, reject });
            this.send({ id: this.lastId, method, input });
        });
    }
    close() {
        this.socket.destroy();
    }
    send(message) {
        this.socket.write(`${stringify(message)}\n`);
    }
    async receive(message) {
        const { id } = message;
        if ('method' in message) {
            try {
                this.send({ id, output: (await this.handlers[message.method]?.(message.input)) ?? null });
            }
            catch (error) {
                this.send({ id, error: error instanceof Error ? error.message : String(error) });
            }
            return;
        }
        const call = this.waiting.get(id);
        this.waiting.delete(id);
        if ('error' in message)
            call?.reject(new Error(message.error));
        else
            call?.resolve(message.output);
    }
}
exports.Channel = Channel;
