"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.JestProject = void 0;
const node_fs_1 = require("node:fs");
const node_os_1 = require("node:os");
const node_path_1 = require("node:path");
const project_paths_js_1 = require("../project-paths.js");
const packages_js_1 = require("./packages.js");
function whyUnfit({ runner, testRunner, runtime }) {
    if (!/[\\/]jest-runner[\\/]/.test(runner) || runtime)
        return 'its config names a custom `runner`';
    return /[\\/]jest-circus[\\/]/.test(testRunner) ? undefined : 'its `testRunner` is not jest-circus';
}
class JestProject {
    argv;
    globalConfig;
    contexts;
    setUp;
    tested = [];
    constructor(argv, globalConfig, contexts) {
        this.argv = argv;
        this.globalConfig = globalConfig;
        this.contexts = contexts;
    }
    static async read(args) {
        const cli = (0, packages_js_1.jestPackage)('jest-cli');
        const { buildArgv } = cli.buildArgv ? cli : (0, packages_js_1.jestPackage)('jest-cli', 'build/run.js');
        const argv = (await buildArgv?.(['--all', '--coverage=false', ...args])) ?? {};
        const { globalConfig, configs } = await (0, packages_js_1.jestPackage)('jest-config').readConfigs(argv, argv.projects ?? [process.cwd()]);
        const runtime = (0, packages_js_1.jestPackage)('jest-runtime').default;
        const isChosen = ({ displayName }) => {
            const named = (list) => list?.includes(displayName?.name);
            return named(argv.selectProjects) !== false && named(argv.ignoreProjects) !== true;
        };
        const contexts = configs.filter(isChosen).map((config) => {
            (0, node_fs_1.mkdirSync)(config.cacheDirectory, { recursive: true });
            return runtime.createContext(config, { maxWorkers: 1, watchman: false });
        });
        return new JestProject(argv, globalConfig, await Promise.all(contexts));
    }
    async describe(root) {
        const { globalConfig, argv } = this;
        const configs = this.contexts.map(({ config }) => config);
        const specs = await this.find((source, config) => this.allTests(source, config));
        this.tested = configs.filter((_, index) => specs.some(({ project }) => project === index));
        const named = configs.flatMap((config) => [
            ...config.transform.map(([, transformer]) => transformer),
            ...[config.testEnvironment, config.resolver, config.dependencyExtractor],
        ]);
        const globalFiles = [...this.hooks('globalSetup').keys(), ...this.hooks('globalTeardown').keys()];
        const isOurs = (path) => typeof path === 'string' && (0, node_path_1.isAbsolute)(path) && (0, project_paths_js_1.isProjectFile)(root, path);
        const wasLimited = (0, node_os_1.availableParallelism)() > 2 ||
            [argv.maxWorkers, ...Object.values(require.cache).map(maxWorkersIn)].some(Boolean);
        const isNarrowed = Boolean(globalConfig.shard ?? (globalConfig.filter && !globalConfig.skipFilter));
        return {
            specs,
            patterns: argv._.map(String),
            inBand: argv.runInBand === true ||
                globalConfig.detectOpenHandles === true ||
                (wasLimited && globalConfig.maxWorkers === 1),
            globalFiles,
            setUpFiles: configs.map((config) => [...config.setupFiles, ...config.setupFilesAfterEnv].filter(isOurs)),
            configFiles: [...Object.keys(require.cache), ...named, ...globalFiles].filter(isOurs),
            unfit: isNarrowed
                ? 'it runs only a shard, or what a `filter` leaves'
                : this.tested.map(whyUnfit).find(Boolean),
        };
    }
    async related(sources) {
        const specs = await this.find(async (source, config) => {
            const setUp = [...config.setupFiles, ...config.setupFilesAfterEnv];
            const widened = Object.assign(Object.create(source), { isTestFilePath: () => true });
            const { tests } = await widened.findRelatedTests(new Set(sources), false);
            return tests.some(({ path }) => setUp.includes(path)) ? this.allTests(source, config) : { tests };
        });
        const blindProjects = this.contexts.flatMap(({ hasteFS }, project) => sources.every((path) => hasteFS.exists(path)) ? [] : [project]);
        return { specs, blindProjects };
    }
    async share() {
        await (this.setUp ??= this.runHooks('globalSetup'));
        return {
            globalConfig: {
                ...this.globalConfig,
                silent: true,
                verbose: false,
                randomize: false,
                testPathPatterns: undefined,
            },
            projects: this.contexts.map(({ config, moduleMap }) => ({
                config,
                serializableModuleMap: moduleMap.toJSON(),
            })),
            env: process.env,
        };
    }
    async close() {
        if (this.setUp)
            await this.runHooks('globalTeardown');
    }
    allTests(source, config) {
        return source.getTestPaths(this.globalConfig, ...(source.getTestPaths.length > 3 ? [config] : []));
    }
    async find(search) {
        const { SearchSource } = (0, packages_js_1.jestPackage)('@jest/core');
        const found = this.contexts.map(async (context, project) => (await search(new SearchSource(context), context.config)).tests.map(({ path }) => ({ project, path })));
        return (await Promise.all(found)).flat();
    }
    hooks(name) {
        const hooks = new Map([[this.globalConfig[name], this.tested[0]]]);
        for (const config of this.tested)
            hooks.set(config[name], config);
        return new Map([...hooks].flatMap(([path, config]) => (typeof path === 'string' ? [[path, config]] : [])));
    }
    async runHooks(name) {
        for (const [path, config] of this.hooks(name)) {
            const transformer = await (0, packages_js_1.jestPackage)('@jest/transform').createScriptTransformer(config);
            await transformer.requireAndTranspileModule(path, (hook) => hook(this.globalConfig, config));
        }
    }
}
exports.JestProject = JestProject;
const maxWorkersIn = (module) => module && /jest\.config\./.test(module.filename) && module.exports.maxWorkers;
