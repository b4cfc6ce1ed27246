import childProcess from 'node:child_process';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import workerThreads from 'node:worker_threads';
import { intercept } from './intercept.js';
import { absolutePath, isProjectFile } from './project-paths.js';
import type { Assignment } from './protocol.js';

const { readFileSync } = fs;
const { cache } = createRequire(import.meta.url);

/** Callers that read a source in order to run it. A test that reads it as text is not among them. */
const LOADER = /node:internal\/modules\/esm|node_modules[\\/](?!.*vitest)/;

interface Loader {
  registerHooks?(hooks: { load(url: string, context: object, next: Load): ReturnType<Load> }): void;
}
type Load = (url: string, context: object) => { format?: string };

/** Watches the ways into the project's code that bypass the test framework's own loader. */
export class NativeLoads {
  /** Whether the source may have run without its switches. */
  escaped = false;
  /** Whether Node itself loaded a module, whose state lasts as long as the process. */
  required = false;
  /** The overlay's files that were served to `require`. */
  readonly served = new Set<string>();

  constructor(private readonly assignment: Assignment) {}

  install(): void {
    const start = (): void => void (this.escaped = true);
    intercept(childProcess.ChildProcess.prototype, 'spawn', start);
    for (const name of ['spawnSync', 'execSync', 'execFileSync']) intercept(childProcess, name, start);
    intercept(workerThreads, 'Worker', start);
    intercept(Module.prototype, '_compile', (args) => this.serveOverlay(args));
    intercept(fs, 'readFileSync', ([target]) => this.noteRead(target));
    intercept(fs.promises, 'readFile', ([target]) => this.noteRead(target));
    this.watchModuleHooks();
  }

  forgetModules(): void {
    for (const path of Object.keys(cache)) {
      if (isProjectFile(this.assignment.root, path) && !path.endsWith('.node')) delete cache[path];
    }
  }

  /** Newer versions of Node read ES modules without going through `fs`. */
  private watchModuleHooks(): void {
    try {
      (Module as Loader).registerHooks?.({
        load: (url, context, next) => {
          const loaded = next(url, context);
          if (loaded.format?.startsWith('module') && this.isOverlaid(url)) this.escaped = true;
          return loaded;
        },
      });
    } catch {
      // In a VM context the framework loads every module, and refuses hooks.
    }
  }

  private serveOverlay(args: unknown[]): void {
    const [source, path, format] = args as [string, string, string | undefined];
    const isOurs = isProjectFile(this.assignment.root, path);
    this.required ||= !isOurs;
    if (isOurs && format?.startsWith('module')) this.escaped = true;
    const overlaid = this.assignment.overlay[path];
    if (overlaid === undefined) return;
    // A require hook has transformed the text, and the overlay would undo that.
    if (!readFileSync(path, 'utf8').endsWith(source)) {
      this.escaped = true;
      return;
    }
    args[0] = readFileSync(overlaid, 'utf8');
    this.served.add(path);
  }

  private isOverlaid(target: unknown): boolean {
    return (absolutePath(target) ?? '') in this.assignment.overlay;
  }

  private noteRead(target: unknown): void {
    if (!this.isOverlaid(target)) return;
    const frames = new Error().stack?.split('\n') ?? [];
    const caller = frames.slice(1).find((frame) => !/native-loads\.js|intercept\.js/.test(frame));
    if (LOADER.test(caller ?? '')) this.escaped = true;
  }
}
