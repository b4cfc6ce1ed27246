import { spawn, type ChildProcessByStdio } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Writable } from 'node:stream';
import { quoteForShell } from './shell.js';

/** Its input ends when this process does, however that comes about. The latest will comes first. */
const SCRIPT = `n=0
while IFS= read -r line; do eval "$line"; done
while [ "$n" -gt 0 ]; do eval "will=\\$w$n"; [ -z "$will" ] || (eval "$will"); n=$((n - 1)); done`;
const IDLE_MS = 1000;

let shell: ChildProcessByStdio<Writable, null, null> | undefined;
let idle: NodeJS.Timeout | undefined;
let [last, open] = [0, 0];

function start(): NonNullable<typeof shell> {
  const child = spawn('/bin/sh', ['-c', SCRIPT], {
    cwd: '/',
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without it, the next run still removes the folders.
  child.on('error', () => undefined).unref();
  (child.stdin as Socket).on('error', () => undefined).unref();
  return child;
}

function dismiss(): void {
  shell?.stdin.end();
  shell = undefined;
}

/** Has a shell run the command if this process is killed, until the returned function is called. Not on Windows. */
export function leaveWill(command: string): () => void {
  if (process.platform === 'win32' || command.includes('\n')) return () => undefined;
  clearTimeout(idle);
  const { stdin } = (shell ??= start());
  const number = ++last;
  open++;
  stdin.write(`n=${number} w${number}=${quoteForShell(command)}\n`);
  return () => {
    if (--open === 0) [last, idle] = [0, setTimeout(dismiss, IDLE_MS).unref()];
    stdin.write(`unset w${number}; n=${last}\n`);
  };
}
