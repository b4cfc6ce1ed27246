import { constants } from 'node:os';
import { leaveWill } from './executor.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const duties = new Set<() => void>();

function doDuties(): void {
  // Last in, first out: a process ends before the folder that it works in is removed.
  for (const duty of [...duties].reverse()) {
    try {
      duty();
    } catch {
      // One failed duty must not keep the others from being done.
    }
  }
}

function exitOn(signal: NodeJS.Signals): void {
  // A program that embeds the library, and handles the signal itself, decides whether to exit.
  if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', doDuties);
  for (const signal of SIGNALS) process[method](signal, exitOn);
}

/**
 * Has `duty` done once: when the returned function is called, or else when this process exits or is signalled.
 * `will` is a shell command that does the same, for when this process is killed.
 */
export function ensure(duty: () => void, will?: string): () => void {
  const revoke = will === undefined ? undefined : leaveWill(will);
  const once = (): void => {
    if (!duties.delete(once)) return;
    if (duties.size === 0) listen('off');
    try {
      duty();
    } finally {
      revoke?.();
    }
  };
  if (duties.size === 0) listen('on');
  duties.add(once);
  return once;
}
