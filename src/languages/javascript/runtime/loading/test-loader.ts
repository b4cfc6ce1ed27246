import { existsSync, readFileSync, statSync } from 'node:fs';
import Module from 'node:module';
import { dirname, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EDITION, initialize, resolve } from './import-hooks.js';
import { MODULE_SYNTAX, plainHandler, type RequiredModules } from './required-modules.js';

interface Internals {
  _load(path: string, parent: null, isMain: boolean): unknown;
  _extensions: Record<string, ((module: Module, path: string) => void) | undefined>;
  registerHooks?(hooks: object): void;
}

const internals = Module as unknown as Internals;

function packageType(folder: string): string | undefined {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest))
    return /"type"\s*:\s*"(module|commonjs)"/.exec(readFileSync(manifest, 'utf8'))?.[1];
  return dirname(folder) === folder ? undefined : packageType(dirname(folder));
}

function needsImport(path: string): boolean {
  const ending = extname(path);
  if (/^\.[cm]/.test(ending)) return ending.startsWith('.m');
  if (packageType(dirname(path)) === 'module') return true;
  const handler = internals._extensions[ending];
  if (handler !== undefined && handler !== plainHandler) return false;
  // With no require hook, only a loader's import hooks or Node itself can know the file.
  return handler === undefined || MODULE_SYNTAX.test(readFileSync(path, 'utf8'));
}

/** Loads test files through Node's own loaders, and can have the project's modules evaluated again. */
export class TestLoader {
  /** Whether a file was imported. The packages that it imported can't be forgotten. */
  hasImported = false;
  private edition = 0;
  private hooked = false;
  private readonly imports = new Map<string, boolean>();

  constructor(
    private readonly root: string,
    private readonly required: RequiredModules,
  ) {}

  forgetModules(packagesToo: boolean): void {
    this.edition += 1;
    this.required.forget(packagesToo);
  }

  /**
   * Has the require hook compile the shortest of these, and evaluates nothing. Babel loads itself only then, and what
   * that leaves in the process would be taken for the tests' doing, and cost a new worker for each mutant.
   */
  startCompiler(files: readonly string[]): void {
    try {
      const [path] = [...files].sort((a, b) => statSync(a).size - statSync(b).size);
      if (path === undefined || needsImport(path)) return;
      const handler = internals._extensions[extname(path)];
      if (handler !== plainHandler)
        handler?.(Object.assign(new Module(path), { _compile: () => undefined }), path);
    } catch {
      // It will fail again when the file is loaded, and be reported then.
    }
  }

  async load(path: string, isMain = false): Promise<Record<string, unknown>> {
    if (!this.imports.has(path)) this.imports.set(path, needsImport(path));
    if (this.imports.get(path)) {
      try {
        return await this.import(path);
      } catch (error) {
        if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_UNKNOWN_FILE_EXTENSION') throw error;
        this.imports.set(path, false);
      }
    }
    return internals._load(path, null, isMain) as Record<string, unknown>;
  }

  private import(path: string): Promise<Record<string, unknown>> {
    const { href } = pathToFileURL(path);
    this.hasImported = true;
    if (this.edition === 0) return import(href) as never;
    // Only now, so that the hook stands outside those of the project's loaders.
    if (!this.hooked) this.hook();
    return import(`${href}?${EDITION}=${this.edition}`) as never;
  }

  private hook(): void {
    this.hooked = true;
    const data = { root: this.root };
    initialize(data);
    if (internals.registerHooks) internals.registerHooks({ resolve });
    else Module.register(pathToFileURL(join(__dirname, 'import-hooks.js')), { data });
  }
}
