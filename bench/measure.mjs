// Times one whole process, from its start to its exit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';
import { watchMemory } from './memory.mjs';

/**
 * @typedef {object} Measurement
 * @property {number} seconds
 * @property {number} treeMegabytes The peak of the process and all its descendants.
 * @property {number} mainMegabytes The peak of the process alone.
 * @property {number} workerMegabytes The peak of its largest descendant.
 * @property {number | null} exitCode Null if a signal ended it.
 * @property {boolean} timedOut
 */

/** @param {number} group @param {NodeJS.Signals} signal */
function signalGroup(group, signal) {
  try {
    process.kill(-group, signal);
  } catch {
    // Nothing is left of it.
  }
}

/**
 * Output goes straight to the log, so that reading it takes no time from the process.
 * @param {string[]} command
 * @param {{ cwd: string, env: NodeJS.ProcessEnv, log: string, limitSeconds: number }} options
 * @returns {Promise<Measurement>}
 */
export async function measure([file, ...args], { cwd, env, log, limitSeconds }) {
  const output = openSync(log, 'w');
  const started = performance.now();
  const child = spawn(file, args, { cwd, env, stdio: ['ignore', output, output], detached: true });
  closeSync(output);
  await once(child, 'spawn');
  const group = /** @type {number} */ (child.pid);
  const stopWatching = watchMemory(group);

  let timedOut = false;
  let interrupted = false;
  /** @type {NodeJS.Timeout[]} */
  const timers = [];
  // SIGTERM comes first, so that a tool can end the workers that it keeps in groups of their own.
  const end = () => {
    signalGroup(group, 'SIGTERM');
    timers.push(setTimeout(() => signalGroup(group, 'SIGKILL'), 3000));
  };
  const interrupt = () => {
    interrupted = true;
    end();
  };
  const overrun = () => {
    timedOut = true;
    end();
  };
  timers.push(setTimeout(overrun, limitSeconds * 1000));
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);

  const [exitCode] = await once(child, 'exit');
  const seconds = (performance.now() - started) / 1000;
  process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  timers.forEach(clearTimeout);
  signalGroup(group, 'SIGKILL');
  if (interrupted) process.exit(130);
  return { seconds, ...stopWatching(), exitCode, timedOut };
}

/**
 * The run of median time: of three if the first takes under 10 s, else that one.
 * @template {{ seconds: number }} Run
 * @param {() => Promise<Run>} run @returns {Promise<Run & { allSeconds: number[] }>}
 */
export async function typical(run) {
  const runs = [await run()];
  if (runs[0].seconds < 10) runs.push(await run(), await run());
  const median = runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
  return { ...median, allSeconds: runs.map(({ seconds }) => seconds) };
}
