// Notes when a running process writes a line to its log, which has no times of its own.
import { existsSync, readFileSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { clearInterval, setInterval } from 'node:timers';

const intervalMs = 20;

/**
 * @param {string} log @param {RegExp} line
 * @returns {() => number | undefined} Stops watching, and gives the seconds since the line, if it came.
 */
export function watchLog(log, line) {
  /** @type {number | undefined} */
  let seenAt;
  const look = () => {
    if (seenAt === undefined && existsSync(log) && line.test(readFileSync(log, 'utf8')))
      seenAt = performance.now();
  };
  const timer = setInterval(look, intervalMs).unref();
  return () => {
    clearInterval(timer);
    look();
    return seenAt === undefined ? undefined : (performance.now() - seenAt) / 1000;
  };
}
