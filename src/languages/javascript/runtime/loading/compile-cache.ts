import vm from 'node:vm';

/** Compiled code keeps the importer that it was given, which belongs to one run. */
const IMPORTS = /\bimport\s*\(/;

/** Holds one value for each file name, for as long as the source stays the same. */
class BySource<Compiled> {
  private readonly entries = new Map<string, { source: string; compiled: Compiled }>();

  get(filename: unknown, source: unknown, compile: () => Compiled): Compiled {
    if (typeof filename !== 'string' || typeof source !== 'string') return compile();
    const known = this.entries.get(filename);
    if (known?.source === source) return known.compiled;
    const compiled = compile();
    if (!IMPORTS.test(source)) this.entries.set(filename, { source, compiled });
    return compiled;
  }
}

/** Has V8 compile a module once, however often a framework evaluates it. That is most of what a replay would cost. */
export function cacheCompiledCode(): void {
  const { Script, compileFunction, runInThisContext } = vm;
  const scripts = new BySource<vm.Script>();
  const functions = new WeakMap<object, BySource<ReturnType<typeof compileFunction>>>();
  const scriptFor = (source: string, options?: vm.ScriptOptions): vm.Script =>
    scripts.get(
      options?.cachedData ? undefined : options?.filename,
      source,
      () => new Script(source, options),
    );

  vm.Script = new Proxy(Script, {
    construct: (target, args: [string, vm.ScriptOptions?], newTarget): object =>
      newTarget === vm.Script ? scriptFor(...args) : (Reflect.construct(target, args, newTarget) as object),
  });
  vm.runInThisContext = (source, options): unknown =>
    typeof options === 'object'
      ? scriptFor(source, options).runInThisContext(options)
      : runInThisContext(source, options);
  vm.compileFunction = (source, parameters, options) => {
    const compile = (): ReturnType<typeof compileFunction> => compileFunction(source, parameters, options);
    const context = options?.parsingContext;
    if (!context || options.contextExtensions) return compile();
    if (!functions.has(context)) functions.set(context, new BySource());
    return (
      functions.get(context)?.get(`${options.filename}(${parameters?.join()})`, source, compile) ?? compile()
    );
  };
}
