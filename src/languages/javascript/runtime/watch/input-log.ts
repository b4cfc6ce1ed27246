import fs from 'node:fs';
import type { Inputs } from '../../../../model/runner.js';
import { callerFile, isCalledByProject, isTool } from '../callers.js';
import { intercept } from '../intercept.js';
import { absolutePath, isWithin } from '../project-paths.js';
import { opensForWriting } from './write-guard.js';

export type Input = [kind: keyof Inputs, name: string];

const FILE_READERS = [
  'access',
  'copyFile',
  'createReadStream',
  'exists',
  'lstat',
  'open',
  'readFile',
  'stat',
];
const FOLDER_READERS = ['opendir', 'readdir'];

/** Notes the files and variables that decide what the tests do, for the cache. */
export class InputLog {
  onNews?: (input: Input) => void;
  private readonly seen = new Set<string>();
  private lasting?: Input[];
  private unreported: Input[] = [];

  constructor(private readonly root: string) {}

  watchFiles(): void {
    for (const name of [...FILE_READERS, ...FOLDER_READERS]) {
      const kind = FOLDER_READERS.includes(name) ? 'folders' : 'files';
      const note = ([target, flags]: unknown[]): void => {
        if (name !== 'open' || !opensForWriting(flags)) this.notePath(target, kind);
      };
      intercept(fs, name, note);
      intercept(fs, `${name}Sync`, note);
      intercept(fs.promises, name, note);
    }
  }

  watchVariables(owner: { env: NodeJS.ProcessEnv }): void {
    // A copy lists the names, then reads each in turn. A tool's copy is no sign that any of them matters.
    let listed = { names: [] as (string | symbol)[], read: 0, byTool: true };
    const note = (name: string | symbol): void => {
      const isCopy = listed.names[listed.read] === name;
      listed.read = isCopy ? listed.read + 1 : -1;
      if (typeof name !== 'string' || (isCopy && listed.byTool)) return;
      this.add(['variables', listed.read > 1 ? '*' : name]);
    };
    owner.env = new Proxy(owner.env, {
      get: (env, name): unknown => (note(name), Reflect.get(env, name)),
      has: (env, name) => (note(name), Reflect.has(env, name)),
      set: (env, name, value) => Reflect.set(env, name, value),
      ownKeys: (env) => {
        listed = { names: Reflect.ownKeys(env), read: 0, byTool: isTool(callerFile()) };
        if (!listed.byTool && isCalledByProject(this.root)) this.add(['variables', '*']);
        return listed.names;
      },
    });
  }

  notePath(target: unknown, kind: Input[0] = 'files'): void {
    if (typeof target === 'string' && target.includes('node_modules')) return;
    const path = absolutePath(target);
    if (path === undefined || path.includes('node_modules') || this.seen.has(kind + path)) return;
    // Outside the repository, tools read their own caches.
    if (isWithin(this.root, path) || isCalledByProject(this.root)) this.add([kind, path]);
    else this.seen.add(kind + path);
  }

  /** What has been read so far was read once for the process, and goes for every test file. */
  keep(): void {
    this.lasting ??= [...this.unreported];
  }

  add(input: Input): void {
    const key = input[0] + input[1];
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.unreported.push(input);
    this.onNews?.(input);
  }

  /** Starts again, for another test file. */
  reset(): void {
    this.seen.clear();
    this.unreported = [];
    for (const input of this.lasting ?? []) this.add(input);
  }

  take(): Inputs {
    const inputs: Inputs = { files: [], folders: [], variables: [] };
    for (const [kind, name] of this.unreported.splice(0)) inputs[kind].push(name);
    return inputs;
  }
}
