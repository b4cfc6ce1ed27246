// Samples the resident memory of a process and all its descendants.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { clearTimeout, setTimeout } from 'node:timers';

/** @typedef {{ parent: number, kilobytes: number, peakKilobytes: number }} Usage */

const hasProc = existsSync('/proc/self/status');

/** @param {number} pid @returns {Usage | undefined} */
function usageFromProc(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'latin1');
    /** @param {RegExp} field */
    const read = (field) => Number(field.exec(status)?.[1] ?? 0);
    return {
      parent: read(/^PPid:\s+(\d+)/m),
      kilobytes: read(/^VmRSS:\s+(\d+)/m),
      peakKilobytes: read(/^VmHWM:\s+(\d+)/m),
    };
  } catch {
    return undefined; // It has just ended.
  }
}

/** @returns {{ pids: Set<number>, usageOf: (pid: number) => Usage | undefined }} */
function processes() {
  if (hasProc)
    return { pids: new Set(readdirSync('/proc').map(Number).filter(Boolean)), usageOf: usageFromProc };
  const lines = execFileSync('ps', ['-Ao', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const table = new Map(
    lines.map((line) => {
      const [pid, parent, kilobytes] = line.trim().split(/\s+/).map(Number);
      return [pid, { parent, kilobytes, peakKilobytes: kilobytes }];
    }),
  );
  return { pids: new Set(table.keys()), usageOf: (pid) => table.get(pid) };
}

/**
 * The tree's figure is the largest sum of resident sizes, so pages that processes share count once for each.
 * A process outside the tree is read only once, and samples get rarer as the run gets longer.
 * @param {number} root @returns {() => { treeMegabytes: number, mainMegabytes: number, workerMegabytes: number }} Ends the sampling.
 */
export function watchMemory(root) {
  const started = Date.now();
  /** @type {Map<number, boolean>} */
  const inTree = new Map([[root, true]]);
  let treePeak = 0;
  let mainPeak = 0;
  let workerPeak = 0;
  /** @type {NodeJS.Timeout} */
  let timer;

  function sample() {
    const { pids, usageOf } = processes();
    for (const pid of inTree.keys()) if (!pids.has(pid)) inTree.delete(pid);
    /** @param {number} pid @returns {boolean} */
    const belongs = (pid) => {
      if (!inTree.has(pid)) {
        const parent = usageOf(pid)?.parent;
        inTree.set(pid, parent ? belongs(parent) : false);
      }
      return inTree.get(pid) === true;
    };
    let total = 0;
    for (const pid of [...pids].filter(belongs)) {
      const usage = usageOf(pid);
      total += usage?.kilobytes ?? 0;
      if (pid === root) mainPeak = Math.max(mainPeak, usage?.peakKilobytes ?? 0);
      else workerPeak = Math.max(workerPeak, usage?.peakKilobytes ?? 0);
    }
    treePeak = Math.max(treePeak, total, mainPeak);
    const shortest = hasProc ? 25 : 250;
    timer = setTimeout(sample, Math.min(250, Math.max(shortest, (Date.now() - started) / 20)));
  }

  sample();
  return () => {
    clearTimeout(timer);
    return {
      treeMegabytes: treePeak / 1024,
      mainMegabytes: mainPeak / 1024,
      workerMegabytes: workerPeak / 1024,
    };
  };
}
