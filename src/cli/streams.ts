import { UserError } from '../model/errors.js';
import type { TerminalOptions } from '../report/terminal/style.js';

/** Resolves once the text has left the process, which through a pipe takes as long as the reader does. */
export function print(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) => {
      const readerLeft = ['EPIPE', 'EOF', 'ECONNRESET', 'ERR_STREAM_DESTROYED'].includes(error?.code ?? '');
      if (!error || readerLeft || stream === process.stderr) return resolve();
      const cause = `Cannot write the output: ${error.message}`;
      reject(new UserError({ cause, remedy: 'Send it to a place that you can write to.' }));
    });
  });
}

const isOn = (value: string | undefined): boolean => !['', '0', 'false'].includes(value ?? '');

const isTerminal = (stream: NodeJS.WriteStream): boolean => stream.isTTY && process.env.TERM !== 'dumb';

export const canRedraw = (stream: NodeJS.WriteStream): boolean => isTerminal(stream) && !isOn(process.env.CI);

export function optionsFor(stream: NodeJS.WriteStream): TerminalOptions {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const colour = !NO_COLOR && (FORCE_COLOR ? isOn(FORCE_COLOR) : isTerminal(stream));
  return { colour: Boolean(colour), columns: stream.columns || undefined };
}
