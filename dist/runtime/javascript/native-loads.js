import childProcess from 'node:child_process';
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import workerThreads from 'node:worker_threads';
import { intercept } from './intercept.js';
import { absolutePath, isProjectFile } from './project-paths.js';
const { readFileSync } = fs;
const { cache } = createRequire(import.meta.url);
const LOADER = /node:internal\/modules\/esm|node_modules[\\/](?!.*vitest)/;
export class NativeLoads {
    assignment;
    escaped = false;
    required = false;
    served = new Set();
    constructor(assignment) {
        this.assignment = assignment;
    }
    install() {
        const start = () => void (this.escaped = true);
        intercept(childProcess.ChildProcess.prototype, 'spawn', start);
        for (const name of ['spawnSync', 'execSync', 'execFileSync'])
            intercept(childProcess, name, start);
        intercept(workerThreads, 'Worker', start);
        intercept(Module.prototype, '_compile', (args) => this.serveOverlay(args));
        intercept(fs, 'readFileSync', ([target]) => this.noteRead(target));
        intercept(fs.promises, 'readFile', ([target]) => this.noteRead(target));
        this.watchModuleHooks();
    }
    forgetModules() {
        for (const path of Object.keys(cache)) {
            if (isProjectFile(this.assignment.root, path) && !path.endsWith('.node'))
                delete cache[path];
        }
    }
    watchModuleHooks() {
        try {
            Module.registerHooks?.({
                load: (url, context, next) => {
                    const loaded = next(url, context);
                    if (loaded.format?.startsWith('module') && this.isOverlaid(url))
                        this.escaped = true;
                    return loaded;
                },
            });
        }
        catch {
        }
    }
    serveOverlay(args) {
        const [source, path, format] = args;
        const isOurs = isProjectFile(this.assignment.root, path);
        this.required ||= !isOurs;
        if (isOurs && format?.startsWith('module'))
            this.escaped = true;
        const overlaid = this.assignment.overlay[path];
        if (overlaid === undefined)
            return;
        if (!readFileSync(path, 'utf8').endsWith(source)) {
            this.escaped = true;
            return;
        }
        args[0] = readFileSync(overlaid, 'utf8');
        this.served.add(path);
    }
    isOverlaid(target) {
        return (absolutePath(target) ?? '') in this.assignment.overlay;
    }
    noteRead(target) {
        if (!this.isOverlaid(target))
            return;
        const frames = new Error().stack?.split('\n') ?? [];
        const caller = frames.slice(1).find((frame) => !/native-loads\.js|intercept\.js/.test(frame));
        if (LOADER.test(caller ?? ''))
            this.escaped = true;
    }
}
