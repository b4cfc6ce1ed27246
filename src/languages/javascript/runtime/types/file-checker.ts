import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as TypeScript from 'typescript';
import type { Span } from '../../../../model/source.js';

type Compiler = typeof TypeScript;

export interface Complaint {
  start: number;
  message: string;
}

/** In a longer file, only the statements that were edited are checked, where the compiler can do that. */
const LONGEST_WHOLE_CHECK = 30_000;

const parsedFiles = new Map<string, TypeScript.SourceFile | undefined>();

function loadCompiler(path: string): Compiler | undefined {
  try {
    const compiler = createRequire(path)('typescript') as Partial<Compiler>;
    // TypeScript 7 is a native program, with no such interface.
    return compiler.createProgram ? (compiler as Compiler) : undefined;
  } catch {
    return undefined;
  }
}

/** The config that has the file among its own, in it or in a project that it refers to. */
function configFor(
  ts: Compiler,
  path: string,
  config?: string,
  seen = new Set<string>(),
): TypeScript.ParsedCommandLine | undefined {
  if (config === undefined || seen.has(config)) return undefined;
  seen.add(config);
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  if (parsed?.fileNames.some((name) => resolve(name) === path)) return parsed;
  for (const reference of parsed?.projectReferences ?? []) {
    const found = configFor(ts, path, ts.resolveProjectReferencePath(reference), seen);
    if (found) return found;
  }
  return undefined;
}

/** Checks versions of one file with the project's own compiler and config. All other files are parsed once. */
export class FileChecker {
  private program?: TypeScript.Program;
  private needsGlobalTypes = false;

  private constructor(
    private readonly ts: Compiler,
    private readonly path: string,
    private readonly config: TypeScript.ParsedCommandLine,
  ) {}

  static create(path: string): FileChecker | undefined {
    const ts = loadCompiler(path);
    const config =
      ts &&
      configFor(
        ts,
        path,
        ts.findConfigFile(dirname(path), (name) => ts.sys.fileExists(name)),
      );
    return ts && config && new FileChecker(ts, path, config);
  }

  /** The file's statements and the members of its classes: an edit in one seldom changes what is said of another. */
  unitsOf(text: string): Span[] {
    const { ts } = this;
    const { statements } = ts.createSourceFile(this.path, text, ts.ScriptTarget.Latest);
    const nodes = statements.flatMap((node): readonly TypeScript.Node[] =>
      ts.isClassDeclaration(node) ? node.members : [node],
    );
    return nodes.map(({ pos, end }) => ({ start: pos, end }));
  }

  /** What is wrong with the file as it is. Reading every package of global types takes longest, and most files need none. */
  checkOriginal(text: string, edited: readonly number[]): Complaint[] {
    if (this.check(text, edited).length === 0) return [];
    this.needsGlobalTypes = true;
    return this.check(text, edited);
  }

  check(text: string, edited: readonly number[]): Complaint[] {
    const { ts, path, config } = this;
    const options = {
      ...config.options,
      noEmit: true,
      skipLibCheck: true,
      incremental: false,
      composite: false,
    };
    if (!this.needsGlobalTypes) options.types = [];
    const host = ts.createCompilerHost(options);
    // Comments are most of what the standard library's declarations hold.
    host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
    const read = host.getSourceFile.bind(host);
    host.getSourceFile = (name, version) => {
      if (resolve(name) === path) return ts.createSourceFile(name, text, version);
      const key = `${config.options.configFilePath as string}\n${name}`;
      if (!parsedFiles.has(key)) parsedFiles.set(key, read(name, version));
      return parsedFiles.get(key);
    };
    const rootNames = config.fileNames.filter((name) => resolve(name) === path || /\.d\.[cm]?ts$/.test(name));
    const program = (this.program = ts.createProgram({ rootNames, options, host, oldProgram: this.program }));
    const file = program.getSourceFiles().find(({ fileName }) => resolve(fileName) === path);
    const part =
      text.length > LONGEST_WHOLE_CHECK
        ? file?.statements.filter(({ pos, end }) => edited.some((at) => pos <= at && at <= end))
        : undefined;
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
}
