import { spawn, type ChildProcess, type ChildProcessByStdio } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { delimiter } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import type { Limits } from '../model/harness.js';
import { ensure } from './clean-up.js';
import { isInside } from './paths.js';
import { killMarked, killTree, watchMemory } from './process-tree.js';

/** Credentials, and the files through which a step talks to the workflow. */
const WITHHELD =
  /^(INPUT_|ACTIONS_|STATE_|(GITHUB|GH|GH_ENTERPRISE|GITHUB_ENTERPRISE)_TOKEN$|GITHUB_(OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
const SHORTEST_TOKEN = 8;
const KEPT_OUTPUT = 64_000;
const DRAIN_MS = 200;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** This process's environment without any token, whatever name the workflow gave it. */
export function testEnvironment(
  toolFolders: readonly string[],
  added: NodeJS.ProcessEnv = {},
): NodeJS.ProcessEnv {
  const variables = Object.entries(process.env).map(([name, value = '']) => ({ name, value }));
  const tokens = variables
    .filter(
      ({ name, value }) => WITHHELD.test(name) && /TOKEN$/i.test(name) && value.length >= SHORTEST_TOKEN,
    )
    .map(({ value }) => value);
  const env: NodeJS.ProcessEnv = {};
  for (const { name, value } of variables) {
    if (!WITHHELD.test(name) && !tokens.some((token) => value.includes(token))) env[name] = value;
  }
  const pathName = Object.keys(env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  env[pathName] = [...toolFolders, env[pathName]].filter(Boolean).join(delimiter);
  return { ...env, ...added };
}

const RUN = randomUUID();
const folders = new Set<string>();

/** A daemon has left its parent and its group, but has kept their variables. A build tool's, which others share, has moved to its own folder. */
function killDaemons(): void {
  killMarked(
    `MUTAGATE_RUN=${RUN}`,
    (cwd) => cwd === '/' || [...folders].some((folder) => isInside(folder, cwd)),
  );
}

/** Returns what ends the process and all that it has started. That is done anyway when this process ends. */
export function ensureEnd(child: ChildProcess): () => void {
  const { pid } = child;
  if (pid === undefined) return () => undefined;
  // Windows has no group to end once the process has, and soon gives its id to another.
  const isGone = (): boolean => process.platform === 'win32' && (child.exitCode ?? child.signalCode) !== null;
  return ensure(() => isGone() || killTree(pid), `kill -s KILL -- -${pid}`);
}

export interface TestProcess {
  pid: number | undefined;
  /** Resolves once it and all that it started have ended. Null if it was killed or could not start. */
  exitCode: Promise<number | null>;
  /** The end of what it has printed. */
  output(): string;
  kill(): void;
}

/** Starts a process that runs the user's code. With no `args`, `command` is for the shell. */
export function startTestProcess(
  command: string,
  options: {
    args?: string[];
    cwd: string;
    env: NodeJS.ProcessEnv;
    input?: string;
    onOutput?: (text: string) => void;
  },
): TestProcess {
  const { args, cwd, env, input } = options;
  if (folders.size === 0) process.on('exit', killDaemons);
  folders.add(cwd);
  const child = spawn(command, args ?? [], {
    cwd,
    env: { ...env, MUTAGATE_RUN: RUN },
    shell: args === undefined,
    detached: process.platform !== 'win32',
    windowsHide: true,
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
  }) as ChildProcessByStdio<Writable | null, Readable, Readable>;
  // It need not read its input.
  child.stdin?.on('error', () => undefined).end(input);
  const kill = ensureEnd(child);
  // On Windows a process that is killed exits with 1, like one that fails.
  let isKilled = false;
  const interrupt = (): void => {
    isKilled ||= child.exitCode === null;
    kill();
  };
  let output = '';
  const keep = (text: string): string => (output = (output + text).slice(-KEPT_OUTPUT));
  child.stdout.setEncoding('utf8').on('data', keep);
  child.stderr.setEncoding('utf8').on('data', keep);
  if (options.onOutput) child.stdout.on('data', options.onOutput);

  const exitCode = new Promise<number | null>((resolve) => {
    child.on('error', (error) => {
      keep(error.message);
      kill();
      resolve(null);
    });
    child.on('exit', () => {
      kill();
      // A daemon that is out of reach may hold the pipes open for ever.
      const timer = setTimeout(
        () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()),
        DRAIN_MS,
      );
      child.on('close', () => clearTimeout(timer));
    });
    child.on('close', (code) => resolve(isKilled ? null : code));
  });
  return { pid: child.pid, exitCode, output: () => stripVTControlCharacters(output), kill: interrupt };
}

/** Calls `stop` when the process passes a limit. The returned function ends the watch, and gives the peak memory. */
export function enforce(pid: number | undefined, limits: Limits, stop: () => void): () => number {
  let peakBytes = 0;
  const timer = setTimeout(stop, Math.min(limits.timeMs, LONGEST_TIMER_MS));
  const endWatch =
    pid === undefined
      ? undefined
      : watchMemory(pid, (bytes) => {
          peakBytes = Math.max(peakBytes, bytes);
          if (bytes > limits.memoryBytes) stop();
        });
  return () => {
    clearTimeout(timer);
    endWatch?.();
    return peakBytes;
  };
}
