import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { isProjectFile } from '../project-paths.js';
import { jestPackage } from './packages.js';
import type { Opened, ProjectConfig, Related, Setting, Spec } from './protocol.js';

type GlobalConfig = Setting['globalConfig'];
type Found = Promise<{ tests: { path: string }[] }>;

interface Context {
  config: ProjectConfig;
  hasteFS: { exists(path: string): boolean };
  moduleMap: { toJSON(): unknown };
}

interface Source {
  getTestPaths(...args: unknown[]): Found;
  findRelatedTests(paths: Set<string>, collectCoverage: boolean): Found;
}

interface Transformer {
  requireAndTranspileModule(
    path: string,
    use: (hook: (...args: unknown[]) => unknown) => unknown,
  ): Promise<void>;
}

function whyUnfit({ runner, testRunner, runtime }: ProjectConfig): string | undefined {
  if (!/[\\/]jest-runner[\\/]/.test(runner) || runtime) return 'its config names a custom `runner`';
  return /[\\/]jest-circus[\\/]/.test(testRunner) ? undefined : 'its `testRunner` is not jest-circus';
}

/** The project's Jest config and map of files, read as Jest's own command line reads them. */
export class JestProject {
  private setUp?: Promise<void>;
  /** The projects that have a test file to run. */
  private tested: ProjectConfig[] = [];

  private constructor(
    private readonly argv: Record<string, unknown>,
    private readonly globalConfig: GlobalConfig,
    private readonly contexts: Context[],
  ) {}

  static async read(args: string[]): Promise<JestProject> {
    const cli = jestPackage<{ buildArgv?: (args: string[]) => Promise<Record<string, unknown>> }>('jest-cli');
    const { buildArgv } = cli.buildArgv ? cli : jestPackage<typeof cli>('jest-cli', 'build/run.js');
    // `--all` undoes `--onlyChanged` and its like: a mutant's file is a changed one anyway.
    const argv = (await buildArgv?.(['--all', '--coverage=false', ...args])) ?? {};
    const { globalConfig, configs } = await jestPackage<{
      readConfigs(
        argv: object,
        projects: unknown,
      ): Promise<{ globalConfig: GlobalConfig; configs: ProjectConfig[] }>;
    }>('jest-config').readConfigs(argv, argv.projects ?? [process.cwd()]);
    const runtime = jestPackage<{
      default: { createContext(config: object, options: object): Promise<Context> };
    }>('jest-runtime').default;
    const isChosen = ({ displayName }: ProjectConfig): boolean => {
      const named = (list: unknown): boolean | undefined =>
        (list as unknown[] | undefined)?.includes((displayName as { name: string } | undefined)?.name);
      return named(argv.selectProjects) !== false && named(argv.ignoreProjects) !== true;
    };
    const contexts = configs.filter(isChosen).map((config) => {
      mkdirSync(config.cacheDirectory as string, { recursive: true });
      return runtime.createContext(config, { maxWorkers: 1, watchman: false });
    });
    return new JestProject(argv, globalConfig, await Promise.all(contexts));
  }

  async describe(root: string): Promise<Opened> {
    const { globalConfig, argv } = this;
    const configs = this.contexts.map(({ config }) => config);
    const specs = await this.find((source, config) => this.allTests(source, config));
    this.tested = configs.filter((_, index) => specs.some(({ project }) => project === index));
    const named = configs.flatMap((config) => [
      ...config.transform.map(([, transformer]) => transformer),
      ...[config.testEnvironment, config.resolver, config.dependencyExtractor],
    ]);
    const globalFiles = [...this.hooks('globalSetup').keys(), ...this.hooks('globalTeardown').keys()];
    const isOurs = (path: unknown): path is string =>
      typeof path === 'string' && isAbsolute(path) && isProjectFile(root, path);
    const wasLimited =
      availableParallelism() > 2 ||
      [argv.maxWorkers, ...Object.values(require.cache).map(maxWorkersIn)].some(Boolean);
    const isNarrowed = Boolean(globalConfig.shard ?? (globalConfig.filter && !globalConfig.skipFilter));
    return {
      specs,
      patterns: (argv._ as unknown[]).map(String),
      inBand:
        argv.runInBand === true ||
        globalConfig.detectOpenHandles === true ||
        (wasLimited && globalConfig.maxWorkers === 1),
      globalFiles,
      setUpFiles: configs.map((config) =>
        [...config.setupFiles, ...config.setupFilesAfterEnv].filter(isOurs),
      ),
      configFiles: [...Object.keys(require.cache), ...named, ...globalFiles].filter(isOurs),
      unfit: isNarrowed
        ? 'it runs only a shard, or what a `filter` leaves'
        : this.tested.map(whyUnfit).find(Boolean),
    };
  }

  async related(sources: string[]): Promise<Related> {
    const specs = await this.find(async (source, config) => {
      const setUp = [...config.setupFiles, ...config.setupFilesAfterEnv];
      // Jest lists only test files, but a set-up file that imports a source makes every test related.
      const widened = Object.assign(Object.create(source) as Source, { isTestFilePath: () => true });
      const { tests } = await widened.findRelatedTests(new Set(sources), false);
      return tests.some(({ path }) => setUp.includes(path)) ? this.allTests(source, config) : { tests };
    });
    const blindProjects = this.contexts.flatMap(({ hasteFS }, project) =>
      sources.every((path) => hasteFS.exists(path)) ? [] : [project],
    );
    return { specs, blindProjects };
  }

  async share(): Promise<Setting> {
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

  async close(): Promise<void> {
    if (this.setUp) await this.runHooks('globalTeardown');
  }

  private allTests(source: Source, config: ProjectConfig): Found {
    // Jest 30 put the project's config in second place.
    return source.getTestPaths(this.globalConfig, ...(source.getTestPaths.length > 3 ? [config] : []));
  }

  private async find(search: (source: Source, config: ProjectConfig) => Found): Promise<Spec[]> {
    const { SearchSource } = jestPackage<{ SearchSource: new (context: Context) => Source }>('@jest/core');
    const found = this.contexts.map(async (context, project) =>
      (await search(new SearchSource(context), context.config)).tests.map(({ path }) => ({ project, path })),
    );
    return (await Promise.all(found)).flat();
  }

  private hooks(name: 'globalSetup' | 'globalTeardown'): Map<string, ProjectConfig | undefined> {
    const hooks = new Map<unknown, ProjectConfig | undefined>([[this.globalConfig[name], this.tested[0]]]);
    for (const config of this.tested) hooks.set(config[name], config);
    return new Map(
      [...hooks].flatMap(([path, config]) => (typeof path === 'string' ? [[path, config]] : [])),
    );
  }

  private async runHooks(name: 'globalSetup' | 'globalTeardown'): Promise<void> {
    for (const [path, config] of this.hooks(name)) {
      const transformer = await jestPackage<{
        createScriptTransformer(config: unknown): Promise<Transformer>;
      }>('@jest/transform').createScriptTransformer(config);
      await transformer.requireAndTranspileModule(path, (hook) => hook(this.globalConfig, config));
    }
  }
}

/** On two cores Jest's default is one worker too, which is no sign that the tests need that. */
const maxWorkersIn = (module?: NodeJS.Module): unknown =>
  module && /jest\.config\./.test(module.filename) && (module.exports as { maxWorkers?: unknown }).maxWorkers;
