import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { debuglog } from 'node:util';
import type { Copy } from '../../../model/harness.js';
import { assetPath } from '../../../system/assets.js';
import { within } from '../../../system/concurrency.js';
import { enforce, ensureEnd } from '../../../system/test-process.js';
import { frameworkOf, pythonFor } from '../project/interpreter.js';
import { isDjango } from '../project/test-command.js';

const MEMORY_BYTES = 4 * 2 ** 30;
const KEPT_OUTPUT = 8_000;

/** A part of runtime/search that runs in a copy, and talks in lines of JSON. */
export interface SearchProcess<Answer> {
  send(message: object): void;
  /** Undefined if it has ended, or takes longer. */
  receive(timeMs: number): Promise<Answer | undefined>;
  close(): Promise<void>;
}

/** Its first message is the `setting`, with what every part must know of the copy. */
export function startSearchProcess<Answer>(
  part: 'draft' | 'proof',
  copy: Copy,
  setting: object,
  added: Record<string, string> = {},
): SearchProcess<Answer> {
  const { home, project, scratch } = copy;
  const child = spawn(pythonFor(home), [assetPath('runtime', 'python', 'search', 'start.py'), part], {
    cwd: project.directory,
    env: copy.environment(added),
    detached: process.platform !== 'win32',
    windowsHide: true,
  });
  const kill = ensureEnd(child);
  const release = enforce(child.pid, { timeMs: Infinity, memoryBytes: MEMORY_BYTES }, kill);
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve)).then(kill);
  let output = '';
  child.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (output = (output + text).slice(-KEPT_OUTPUT)));
  // It may have ended already.
  child.stdin.on('error', () => undefined);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const send = (message: object): void => void child.stdin.write(`${JSON.stringify(message)}\n`);
  const nextAnswer = async (): Promise<Answer | undefined> => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      // The project's own start-up code may print before the channel is set aside.
      if (/^[{"]/.test(line.value)) return JSON.parse(line.value) as Answer;
    }
    return undefined;
  };
  send({ ...setting, root: project.root, scratch, framework: isDjango(home) ? 'django' : frameworkOf(home) });
  return {
    send,
    receive: (timeMs) => within(timeMs, nextAnswer()),
    async close() {
      kill();
      release();
      await ended;
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
      debuglog('mutagate')('the Python %s printed:\n%s', part, output);
    },
  };
}
