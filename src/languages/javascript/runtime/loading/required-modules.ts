import Module from 'node:module';
import { dirname, extname } from 'node:path';
import { compileFunction } from 'node:vm';
import { intercept } from '../intercept.js';
import { isProjectFile } from '../project-paths.js';

type Wrapper = (...args: unknown[]) => unknown;

interface LoadingModule {
  filename: string;
  paths: string[];
  loaded: boolean;
  load: (this: LoadingModule, filename: string) => void;
  _compile: (source: string, filename: string, format?: string) => unknown;
}

interface Internals {
  prototype: LoadingModule;
  _extensions: Record<string, unknown>;
  _nodeModulePaths(folder: string): string[];
}

interface Memo {
  /** After every require hook. */
  source: string;
  /** The hook that made it. Tools that stub a module's imports bring a new one each time. */
  handler: unknown;
  wrapper?: Wrapper;
}

const internals = Module as unknown as Internals;
/** Node's own. This file loads before any hook that a command line names. */
export const plainHandler = internals._extensions['.js'];
const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];
const OWN_FOLDER = dirname(__dirname);
/** A function that we compile has no way to import. */
const IMPORTS = /^(?!\s*(?:\/\/|\/?\*)).*\bimport\s*\(/m;

const STUB = 'return [this, arguments]';
export const MODULE_SYNTAX = /^(?:import\s+[\w{*'"]|export\s+[\w{*])/m;

const handlerOf = (path: string): unknown =>
  internals._extensions[extname(path)] ?? internals._extensions['.js'];

function evict(paths: Set<string>): void {
  for (const path of paths) {
    const module = require.cache[path];
    // Else the module that first required it would keep every copy alive.
    const siblings = (module as { parent?: NodeJS.Module | null } | undefined)?.parent?.children;
    if (module && siblings?.includes(module)) siblings.splice(siblings.indexOf(module), 1);
    delete require.cache[path];
  }
  paths.clear();
}

/** The modules that Node's own `require` loads. Evaluating one again takes no reading or compiling. */
export class RequiredModules {
  /** Whether a module was loaded that can't be forgotten: an addon, an ES module, or one that may import. */
  lasting = false;
  /** Wraps the loading of each installed package. */
  aroundPackage = (load: () => void): void => load();
  private readonly memos = new Map<string, Memo>();
  private readonly own = new Set<string>();
  private readonly installed = new Set<string>();
  private inPackage = false;

  constructor(
    private readonly root: string,
    private readonly onLoad: (path: string) => void,
  ) {}

  get holdsPackages(): boolean {
    return this.installed.size > 0;
  }

  install(): void {
    const { prototype } = internals;
    const { load } = prototype;
    const loadModule = (module: LoadingModule, path: string): void =>
      path.startsWith(OWN_FOLDER)
        ? load.call(module, path)
        : this.load(module, path, () => load.call(module, path));
    prototype.load = function (path): void {
      loadModule(this, path);
    };
    intercept(prototype, '_compile', (args) => this.remember(...(args as [string, string, string?])));
  }

  /** What has been loaded so far stays, as a set-up that runs only once holds on to it. */
  keepLoaded(): void {
    this.own.clear();
    this.installed.clear();
    this.lasting = false;
  }

  forget(packagesToo: boolean): void {
    evict(this.own);
    if (packagesToo) evict(this.installed);
  }

  private load(module: LoadingModule, path: string, loadAsUsual: () => void): void {
    const evaluate = (): void => (this.evaluateAgain(module, path) ? undefined : loadAsUsual());
    if (path.endsWith('.node')) {
      this.lasting = true;
      return loadAsUsual();
    }
    if (isProjectFile(this.root, path)) {
      this.onLoad(path);
      this.own.add(path);
      return evaluate();
    }
    this.installed.add(path);
    if (this.inPackage) return evaluate();
    this.inPackage = true;
    try {
      this.aroundPackage(evaluate);
    } finally {
      this.inPackage = false;
    }
  }

  private evaluateAgain(module: LoadingModule, path: string): boolean {
    const memo = this.memos.get(path);
    if (!memo || memo.handler !== handlerOf(path)) return false;
    try {
      memo.wrapper ??= compileFunction(memo.source, PARAMETERS, { filename: path }) as Wrapper;
    } catch {
      // Node has taken it for an ES module by its syntax.
      this.lasting = true;
      return false;
    }
    module.filename = path;
    module.paths = internals._nodeModulePaths(dirname(path));
    // Only Node can make the module's `require`, so it compiles a stub that hands that over.
    const [self, args] = internals.prototype._compile.call(module, STUB, path) as [unknown, unknown[]];
    Reflect.apply(memo.wrapper, self, args);
    module.loaded = true;
    return true;
  }

  private remember(source: string, path: string, format?: string): void {
    if (source === STUB || !(this.own.has(path) || this.installed.has(path))) return;
    const isModule = format?.startsWith('module') === true || (!format && MODULE_SYNTAX.test(source));
    const imports = source.includes('import') && IMPORTS.test(source);
    this.lasting ||= isModule || imports;
    if (isModule || imports || format?.includes('typescript')) this.memos.delete(path);
    else this.memos.set(path, { source, handler: handlerOf(path) });
  }
}
