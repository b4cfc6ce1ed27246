import { randomUUID } from 'node:crypto';

/**
 * Prints text that the runner does not read for commands while `work` lasts: it may come from the user's tests.
 * All goes to stdout, as the runner reads the two streams in no fixed order.
 */
export async function withPlainLog<T>(work: (print: (text: string) => void) => Promise<T>): Promise<T> {
  const token = randomUUID();
  let open = true;
  // Work that a crash cut short may still try to print, when commands count again.
  const print = (text: string): void => {
    if (open) process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
  };
  print(`::stop-commands::${token}`);
  try {
    return await work(print);
  } finally {
    print(`::${token}::`);
    open = false;
  }
}
