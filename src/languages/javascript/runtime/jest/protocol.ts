/** A test file in one of Jest's projects, by that project's place in the list. Paths are absolute. */
export interface Spec {
  project: number;
  path: string;
}

/** All that another process needs to run tests, as Jest hands it to its own workers. */
export interface Setting {
  globalConfig: Record<string, unknown>;
  projects: { config: ProjectConfig; serializableModuleMap: unknown }[];
  env: NodeJS.ProcessEnv;
}

export interface ProjectConfig extends Record<string, unknown> {
  id: string;
  runner: string;
  testRunner: string;
  setupFiles: string[];
  setupFilesAfterEnv: string[];
  transform: [pattern: string, transformer: string, options: object][];
}

export interface Opened {
  specs: Spec[];
  /** The arguments that choose test files, and follow no option. */
  patterns: string[];
  /** Whether the project's config or command allows only one test file at a time. */
  inBand: boolean;
  /** What runs outside the sandboxes: the global set-up and teardown. */
  globalFiles: string[];
  configFiles: string[];
  /** For each project, what it loads before a test file. */
  setUpFiles: string[][];
  /** Why the project needs another runner, if it does. */
  unfit?: string;
}

export interface Related {
  /** The test files that Jest's own map of imports leads to. */
  specs: Spec[];
  /** The projects whose map lacks one of the sources, as it does all that is outside their `roots`. */
  blindProjects: number[];
}

/** What a process that holds Jest offers. The first one reads the config, and is the only one to be asked about it. */
export interface JestCalls {
  /** `args` are those of the project's own `jest` command. */
  open(request: { args: string[] }): Promise<Opened>;
  related(sources: string[]): Promise<Related>;
  /** Runs the global set-up, if there is one. */
  share(nothing: null): Promise<Setting>;
  adopt(setting: Setting): void;
  /** Makes a sandbox that calls in as `role`, and returns when that has ended; with the reason, if it failed. */
  startSandbox(request: { spec: Spec; role: string }): Promise<string | undefined>;
  close(nothing: null): Promise<void>;
}
