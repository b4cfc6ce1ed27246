import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect } from 'node:net';
import { dirname, join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Channel } from '../channel.js';
import { ADDRESS, HOST_ROLE } from '../protocol.js';
import { ImportGraph } from './import-graph.js';
import { Overlay } from './overlay.js';
import { VITEST_FOLDER } from './protocol.js';
const NODE_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];
const DOM_ENVIRONMENTS = ['jsdom', 'happy-dom'];
const UNLIMITED_WORKERS = 256;
const overlay = new Overlay();
const threads = new Map();
let vitest;
let specifications = [];
let globalSetup;
async function open({ args }) {
    const folder = dirname(createRequire(join(process.cwd(), 'package.json')).resolve('vitest/package.json'));
    Object.assign(process.env, { TEST: 'true', VITEST: 'true', [VITEST_FOLDER]: folder });
    process.env.NODE_ENV ??= 'test';
    const node = (await import(pathToFileURL(join(folder, 'dist', 'node.js')).href));
    const { filter, options } = node.parseCLI(['vitest', ...args]);
    const { exclude, ...flags } = options;
    vitest = (await node.createVitest('test', {
        ...flags,
        ...(exclude && { cliExclude: [exclude].flat() }),
        ...{
            run: true,
            watch: false,
            update: false,
            changed: false,
            ui: false,
            api: false,
            cache: false,
            bail: 0,
        },
        reporters: [{}],
        coverage: { enabled: false },
        experimental: { ...flags.experimental, fsModuleCache: false },
    }));
    const found = await vitest.globTestSpecifications(filter);
    specifications = found.filter((spec) => spec.pool !== 'typescript');
    const projects = [...new Set(specifications.map((spec) => spec.project))];
    const limits = projects.flatMap((project) => project.config.maxWorkers || vitest.config.maxWorkers || []);
    const unfit = projects.map(whyUnfit).find(Boolean);
    if (!unfit)
        projects.forEach(takeOver);
    return {
        specs: specifications.map(({ project, moduleId }) => ({ project: project.name, path: moduleId })),
        maxParallel: limits.length > 0 ? Math.min(...limits) : null,
        unfit,
    };
}
function whyUnfit({ config }) {
    if (config.browser?.enabled)
        return 'its tests run in a browser';
    if (!NODE_POOLS.includes(config.pool))
        return 'its tests run in a custom pool';
    if (config.experimental?.viteModuleRunner === false)
        return "its tests bypass Vite's module runner";
    if (config.experimental?.fsModuleCache)
        return 'a project sets `fsModuleCache`';
    if (config.runner)
        return 'its config names a custom `runner`';
    return undefined;
}
function takeOver(project) {
    const runner = posix.join(project.config.root, '__mutagate_runner__.js');
    const text = readFileSync(new URL('runner.js', import.meta.url), 'utf8');
    const workerUrl = JSON.stringify(new URL('worker.js', import.meta.url));
    overlay.addVirtualModule(runner, `${text}\nconst WORKER_URL = ${workerUrl};`);
    overlay.attachTo(project);
    Object.assign(project.config, { runner, isolate: true, maxWorkers: UNLIMITED_WORKERS });
}
async function related(sources) {
    const targets = new Set(sources);
    const graphs = new Map();
    const graphOf = (project) => {
        const { client, ssr } = project.vite.environments;
        const graph = graphs.get(project) ??
            new ImportGraph(DOM_ENVIRONMENTS.includes(project.config.environment) ? client : ssr);
        graphs.set(project, graph);
        return graph;
    };
    for (const project of new Set([vitest.getRootProject(), ...vitest.projects])) {
        const inConfig = project.vite.config.configFileDependencies.find((file) => targets.has(file));
        if (inConfig)
            return { distances: [], loadedByHost: 'its config' };
        const { direct } = await graphOf(project).distance([project.config.globalSetup ?? []].flat(), targets);
        if (direct !== undefined)
            return { distances: [], loadedByHost: 'its global set-up' };
    }
    const measured = await Promise.all(specifications.map(async ({ project, moduleId }) => {
        const { possible } = await graphOf(project).distance([moduleId, ...project.config.setupFiles], targets);
        return possible === undefined ? [] : [{ project: project.name, path: moduleId, distance: possible }];
    }));
    return { distances: measured.flat() };
}
async function startWorker({ project, path }) {
    try {
        await (globalSetup ??= vitest
            .runTestSpecifications([])
            .then(() => vitest.initializeGlobalSetup(specifications)));
        await vitest.pool.runTests([vitest.getProjectByName(project).createSpecification(path)]);
        return [...vitest.state.getUnhandledErrors()].map(explain).pop();
    }
    catch (error) {
        return explain(error);
    }
}
function explain(error) {
    const { message, cause, errors = [] } = error;
    const inner = errors[0] ?? cause;
    return inner === undefined ? (message ?? String(error)) : explain(inner);
}
const calls = {
    open,
    related,
    startWorker,
    overlay: (files) => overlay.replace(files),
    stopThread: async (threadId) => void (await threads.get(threadId)?.terminate()),
    close: () => vitest.close(),
};
process.on('worker', (worker) => {
    const { threadId } = worker;
    threads.set(threadId, worker);
    worker.once('exit', () => threads.delete(threadId));
});
process.on('unhandledRejection', () => undefined);
const channel = new Channel(connect(process.env[ADDRESS] ?? ''), { ...calls });
await channel.call('greet', { role: HOST_ROLE, pid: process.pid, threadId: 0 });
await channel.closed;
if (process.platform !== 'win32')
    process.kill(-process.pid, 'SIGKILL');
process.exit();
