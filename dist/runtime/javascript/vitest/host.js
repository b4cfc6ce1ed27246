"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
const node_fs_1 = require("node:fs");
const node_module_1 = require("node:module");
const node_net_1 = require("node:net");
const node_path_1 = require("node:path");
const node_url_1 = require("node:url");
const channel_js_1 = require("../channel.js");
const protocol_js_1 = require("../protocol.js");
const arguments_js_1 = require("./arguments.js");
const import_graph_js_1 = require("./import-graph.js");
const overlay_js_1 = require("./overlay.js");
const pool_limits_js_1 = require("./pool-limits.js");
const protocol_js_2 = require("./protocol.js");
const unhandled_errors_js_1 = require("./unhandled-errors.js");
const NODE_POOLS = ['forks', 'threads', 'vmForks', 'vmThreads'];
const DOM_ENVIRONMENTS = ['jsdom', 'happy-dom'];
const overlay = new overlay_js_1.Overlay();
const threads = new Map();
let vitest;
let specifications = [];
let globalSetup;
async function open({ args }) {
    const folder = (0, node_path_1.dirname)((0, node_module_1.createRequire)((0, node_path_1.join)(process.cwd(), 'package.json')).resolve('vitest/package.json'));
    Object.assign(process.env, { TEST: 'true', VITEST: 'true', [protocol_js_2.VITEST_FOLDER]: folder });
    process.env.NODE_ENV ??= 'test';
    const node = (await import((0, node_url_1.pathToFileURL)((0, node_path_1.join)(folder, 'dist', 'node.js')).href));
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
        ...{ reporter: [] },
        coverage: { enabled: false },
        experimental: { ...flags.experimental, fsModuleCache: false },
        ...{ fsModuleCache: false },
    }));
    (0, unhandled_errors_js_1.judgeUnhandledErrors)(vitest);
    const found = await vitest.globTestSpecifications(filter);
    specifications = found.filter((spec) => spec.pool !== 'typescript');
    const projects = [...new Set(specifications.map((spec) => spec.project))];
    const limits = [vitest, ...projects].flatMap(({ config }) => (0, pool_limits_js_1.workerLimits)(config));
    const isolates = projects.every(({ config }) => (0, pool_limits_js_1.startsWorkerPerFile)(config));
    const isNarrowed = Boolean(vitest.config.shard ?? options.related);
    const unfit = isNarrowed ? 'it runs only a shard, or related tests' : projects.map(whyUnfit).find(Boolean);
    if (!unfit)
        projects.forEach(takeOver);
    if (!unfit)
        (0, pool_limits_js_1.liftLimits)(vitest.config);
    return {
        specs: specifications.map(({ project, moduleId }) => ({ project: project.name, path: moduleId })),
        filter,
        options: (0, arguments_js_1.optionsAmong)(args, node.parseCLI),
        pathsMatter: projects.some(setsUpEachFile),
        maxParallel: limits.length > 0 ? Math.min(...limits) : null,
        isolates,
        hasGlobalSetup: allProjects().some((project) => globalSetupOf(project).length > 0),
        unfit,
    };
}
function whyUnfit({ config, vite }) {
    if (config.browser?.enabled)
        return 'its tests run in a browser';
    if (!NODE_POOLS.includes(config.pool))
        return 'its tests run in a custom pool';
    if (config.experimental?.viteModuleRunner === false)
        return "its tests bypass Vite's module runner";
    if (config.experimental?.fsModuleCache)
        return 'a project sets `fsModuleCache`';
    if (!vite.environments)
        return 'it needs Vite 6 or later';
    if (config.runner)
        return 'its config names a custom `runner`';
    return undefined;
}
function takeOver(project) {
    const runner = node_path_1.posix.join(project.config.root, '__mutagate_runner__.js');
    const text = (0, node_fs_1.readFileSync)((0, node_path_1.join)(__dirname, 'runner.js'), 'utf8');
    const workerUrl = JSON.stringify((0, node_url_1.pathToFileURL)((0, node_path_1.join)(__dirname, 'worker.js')));
    overlay.addVirtualModule(runner, `${text}\nconst WORKER_URL = ${workerUrl};`);
    overlay.attachTo(project);
    Object.assign(project.config, { runner });
    (0, pool_limits_js_1.liftLimits)(project.config);
}
const setsUpEachFile = ({ config }) => /":\[[^\]]/.test(JSON.stringify(config, ['environmentMatchGlobs', 'poolMatchGlobs', 'tags', 'tagsFilter']));
const allProjects = () => [...new Set([vitest.getRootProject(), ...vitest.projects])];
const globalSetupOf = (project) => [project.config.globalSetup ?? []].flat();
const graphs = new Map();
function graphOf(project) {
    const { client, ssr } = project.vite.environments;
    const graph = graphs.get(project) ??
        new import_graph_js_1.ImportGraph(DOM_ENVIRONMENTS.includes(project.config.environment) ? client : ssr);
    graphs.set(project, graph);
    return graph;
}
async function configFiles() {
    const lists = allProjects().map(async (project) => [
        ...project.vite.config.configFileDependencies,
        ...(await graphOf(project).reachableFrom(globalSetupOf(project))),
    ]);
    return (await Promise.all(lists)).flat();
}
async function related(sources) {
    const targets = new Set(sources);
    for (const project of allProjects()) {
        const inConfig = project.vite.config.configFileDependencies.find((file) => targets.has(file));
        if (inConfig)
            return { distances: [], loadedByHost: 'its config' };
        const { direct } = await graphOf(project).distance(globalSetupOf(project), targets);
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
    configFiles,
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
const channel = new channel_js_1.Channel((0, node_net_1.connect)(process.env[protocol_js_1.ADDRESS] ?? ''), { ...calls });
void channel.call('greet', { role: protocol_js_1.HOST_ROLE, pid: process.pid, threadId: 0 });
void channel.closed.then(() => {
    if (process.platform !== 'win32')
        process.kill(-process.pid, 'SIGKILL');
    process.exit();
});
