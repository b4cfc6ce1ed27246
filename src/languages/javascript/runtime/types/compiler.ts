import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as TypeScript from 'typescript';

export type Compiler = typeof TypeScript;
export type Config = TypeScript.ParsedCommandLine;

export interface Complaint {
  start: number;
  message: string;
}

const parsedFiles = new Map<string, TypeScript.SourceFile | undefined>();

export function loadCompiler(path: string): Compiler | undefined {
  try {
    const compiler = createRequire(path)('typescript') as Partial<Compiler>;
    // TypeScript 7 is a native program, with no such interface.
    return compiler.createProgram ? (compiler as Compiler) : undefined;
  } catch {
    return undefined;
  }
}

const configs = new Map<string, Config | undefined>();

function readConfig(ts: Compiler, path: string | undefined): Config | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  if (path !== undefined && !configs.has(path))
    configs.set(path, ts.getParsedCommandLineOfConfigFile(path, {}, host));
  return configs.get(path ?? '');
}

const configAbove = (ts: Compiler, path: string): Config | undefined =>
  readConfig(
    ts,
    ts.findConfigFile(dirname(path), (name) => ts.sys.fileExists(name)),
  );

/** The config that has the file among its own: the nearest, or a project that it refers to. */
export function configFor(ts: Compiler, path: string): Config | undefined {
  const candidates = new Set([configAbove(ts, path)]);
  for (const config of candidates) {
    if (config?.fileNames.some((name) => resolve(name) === path)) return config;
    for (const reference of config?.projectReferences ?? [])
      candidates.add(readConfig(ts, ts.resolveProjectReferencePath(reference)));
  }
  return undefined;
}

/** A loader such as ts-jest checks a test by the nearest config, even if that leaves tests out. */
export const nearestConfig = (ts: Compiler, path: string): Config | undefined =>
  configFor(ts, path) ?? configAbove(ts, path);

/** A program of these texts, by their absolute paths. All other files are parsed once. */
export function createProgram(
  ts: Compiler,
  config: Config,
  texts: ReadonlyMap<string, string>,
  { oldProgram, withoutGlobalTypes }: { oldProgram?: TypeScript.Program; withoutGlobalTypes?: boolean },
): TypeScript.Program {
  const options = {
    ...config.options,
    noEmit: true,
    skipLibCheck: true,
    incremental: false,
    composite: false,
  };
  if (withoutGlobalTypes) options.types = [];
  const host = ts.createCompilerHost(options);
  // Comments are most of what the standard library's declarations hold.
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
  const read = host.getSourceFile.bind(host);
  host.getSourceFile = (name, version) => {
    const text = texts.get(resolve(name));
    if (text !== undefined) return ts.createSourceFile(name, text, version);
    const key = `${config.options.configFilePath as string}\n${name}`;
    if (!parsedFiles.has(key)) parsedFiles.set(key, read(name, version));
    return parsedFiles.get(key);
  };
  const rootNames = [...texts.keys(), ...config.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name))];
  return ts.createProgram({ rootNames, options, host, oldProgram });
}

/** The errors in the file; with `offsets`, in its statements that hold those, where the compiler can check a part. */
export function complaintsIn(
  ts: Compiler,
  program: TypeScript.Program,
  path: string,
  offsets?: readonly number[],
): Complaint[] {
  const file = program.getSourceFiles().find(({ fileName }) => resolve(fileName) === path);
  const part =
    offsets && file?.statements.filter(({ pos, end }) => offsets.some((at) => pos <= at && at <= end));
  const diagnose = program.getSemanticDiagnostics.bind(program) as (
    ...args: unknown[]
  ) => readonly TypeScript.Diagnostic[];
  return diagnose(file, undefined, part)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ start = 0, code, messageText }) => ({
      start,
      message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n').split('\n')[0]}`,
    }));
}
