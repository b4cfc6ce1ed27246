// The parts of Mocha that the adapter relies on. Version 6 lacks those that are optional.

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
  /** Its listener for `uncaughtException`. */
  uncaught: (error: unknown) => void;
  dispose?(): void;
}

export interface Mocha {
  constructor: new (options: object) => Mocha;
  files: string[];
  options: Record<string, unknown>;
  suite: Suite;
  loadFiles: () => void;
  loadFilesAsync?: () => Promise<void>;
  hasGlobalSetupFixtures?(): boolean;
  hasGlobalTeardownFixtures?(): boolean;
  runGlobalSetup?(): Promise<object>;
  runGlobalTeardown?(context: object): Promise<unknown>;
  run(done: (failures: number) => void): Runner;
}

/** The class of the Mocha that is running, which has loaded it by now. */
function mochaPrototype(): Mocha {
  for (const [path, module] of Object.entries(require.cache)) {
    if (!/[\\/]lib[\\/]mocha\.c?js$/.test(path)) continue;
    const { prototype } = module?.exports as { prototype?: Partial<Mocha> };
    if (prototype?.loadFiles) return prototype as Mocha;
  }
  throw new Error('This version of Mocha is not laid out as Mutagate expects.');
}

/** Stops Mocha's command line for good where it would load the test files, and gives the Mocha that it has made. */
export function takeOver(): Promise<Mocha> {
  const prototype = mochaPrototype();
  const name = prototype.loadFilesAsync ? 'loadFilesAsync' : 'run';
  const method: unknown = Reflect.get(prototype, name);
  return new Promise((resolve) => {
    Reflect.set(prototype, name, function (this: Mocha): Promise<void> {
      Reflect.set(prototype, name, method);
      resolve(this);
      return new Promise(() => undefined);
    });
  });
}

/** The modules that were loaded before any test file, by Mocha or by Node's own options. */
export function preloadsOf({ options }: Mocha): string[] {
  const byNode = process.execArgv
    .map((word) => word.replace(/^--[\w-]+=/, ''))
    .filter((word) => word.startsWith('.'));
  const byMocha = [options.require ?? []].flat() as string[];
  return [...byNode, ...byMocha.filter((name) => !name.startsWith(__dirname))];
}
