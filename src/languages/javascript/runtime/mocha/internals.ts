// The parts of Mocha that the adapter relies on. They are the same from version 8 on.

export interface Runnable {
  file?: string;
  parent?: Suite;
  duration?: number;
  titlePath(): string[];
  timeout(ms?: number): number;
}

export interface Suite {
  tests: Runnable[];
  suites: Suite[];
  _beforeAll: unknown[];
  _beforeEach: unknown[];
  _afterEach: unknown[];
  _afterAll: unknown[];
  emit(event: string, ...args: unknown[]): void;
  hasOnly(): boolean;
  filterOnly(): void;
}

export interface Runner {
  on(event: string, listener: (runnable: Runnable & { type?: string }, error?: unknown) => void): Runner;
  abort(): void;
  dispose(): void;
}

export interface Mocha {
  constructor: new (options: object) => Mocha;
  files: string[];
  options: Record<string, unknown>;
  suite: Suite;
  loadFilesAsync(this: Mocha): Promise<void>;
  lazyLoadFiles(enabled: boolean): void;
  hasGlobalSetupFixtures(): boolean;
  hasGlobalTeardownFixtures(): boolean;
  runGlobalSetup(): Promise<object>;
  runGlobalTeardown(context: object): Promise<unknown>;
  run(done: (failures: number) => void): Runner;
}

/** The class of the Mocha that is running, which has loaded it by now. */
export function mochaPrototype(): Mocha {
  for (const [path, module] of Object.entries(require.cache)) {
    if (!/[\\/]lib[\\/]mocha\.c?js$/.test(path)) continue;
    const { prototype } = module?.exports as { prototype?: Partial<Mocha> };
    if (prototype?.loadFilesAsync) return prototype as Mocha;
  }
  throw new Error('This version of Mocha is not laid out as Mutagate expects.');
}
