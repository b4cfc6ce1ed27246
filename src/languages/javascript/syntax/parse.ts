import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Comment, Expression, File, Program } from '@babel/types';
import { messageOf } from '../../../model/errors.js';
import { LineIndex, type SourceFile } from '../../../model/source.js';
import { isTypeScript } from './dialect.js';
import { rootPath, type Path } from './walk.js';

export interface ParsedProgram {
  program: Program;
  comments: Comment[];
  root: Path<Program>;
  /** What the file turned out to need. */
  options: ParserOptions;
}

/** A piece of code, parsed apart from its file. */
export interface Fragment<T extends Expression | Program> {
  root: Path<T>;
  comments: Comment[];
}

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deprecatedImportAssert',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'exportDefaultFrom',
];

const LENIENT: ParserOptions = {
  attachComment: false,
  errorRecovery: true,
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  allowUndeclaredExports: true,
};

/** Complaints about code that compilers accept, or that only a type checker can judge. */
const TOLERATED = new Set([
  'UnsupportedParameterDecorator',
  'DecoratorExportClass',
  'DeclarationMissingInitializer',
]);

/** Keyed by the file, so that a tree lives only as long as someone may ask for it again. */
const parsed = new WeakMap<SourceFile, ParsedProgram>();

/** Throws a `SyntaxError` that gives the line. The tree is shared between callers: never change it. */
export function parseProgram(file: SourceFile): ParsedProgram {
  const known = parsed.get(file);
  if (known?.root.source === file.text) return known;
  const failures: unknown[] = [];
  for (const options of readingsOf(file)) {
    try {
      const { program, comments } = parseStrictly(file, options);
      const result = { program, comments: comments ?? [], root: rootPath(program, file.text), options };
      parsed.set(file, result);
      return result;
    } catch (error) {
      failures.push(error);
    }
  }
  throw explain(failures, file.text);
}

function parseStrictly({ path, text }: SourceFile, options: ParserOptions): File {
  const ast = parse(text, options);
  // TypeScript merges declarations in ways that the parser does not know.
  const fault = ast.errors?.find(
    ({ reasonCode }) =>
      !TOLERATED.has(reasonCode) && !(isTypeScript(path) && reasonCode === 'VarRedeclaration'),
  );
  if (fault) throw fault;
  return ast;
}

/** The ways to read the file, likeliest first. */
function* readingsOf({ path, text }: SourceFile): Generator<ParserOptions> {
  for (const syntax of syntaxesOf(path, text)) {
    for (const decorators of ['decorators', 'decorators-legacy'] as const) {
      for (const sourceType of ['module', 'script'] as const) {
        yield { ...LENIENT, sourceType, plugins: [...syntax, decorators, ...PROPOSALS] };
      }
    }
  }
}

function syntaxesOf(path: string, text: string): ParserPlugin[][] {
  if (isTypeScript(path)) return path.endsWith('x') ? [['typescript', 'jsx']] : [['typescript']];
  const flow: ParserPlugin[] = [['flow', { all: true }], 'jsx'];
  // `f<T>(x)` is valid either way, and means a call only to Flow.
  return /@flow\b/.test(text.slice(0, 2000)) ? [flow, ['jsx']] : [['jsx'], flow];
}

/** The reading that got furthest is the one that the author meant. */
function explain(failures: unknown[], text: string): SyntaxError {
  const offsetOf = (error: unknown): number => (error as { pos?: number }).pos ?? -1;
  const furthest = failures.reduce((best, error) => (offsetOf(error) > offsetOf(best) ? error : best));
  if (failures.some((error) => error instanceof RangeError)) {
    return new SyntaxError('It is nested too deeply to parse.');
  }
  const { line } = new LineIndex(text).position(Math.max(0, offsetOf(furthest)));
  const message = messageOf(furthest).replace(/\.? \(\d+:\d+\)$/, '');
  return new SyntaxError(`Syntax error on line ${line}: ${message}.`);
}

/** A fragment can't see the function, class or loop around it, so what depends on them is let through. */
const OUT_OF_CONTEXT: ParserOptions = { allowAwaitOutsideFunction: true, allowYieldOutsideFunction: true };

export function parseExpressionFragment(
  text: string,
  { options }: ParsedProgram,
): Fragment<Expression> | undefined {
  try {
    const expression = parseExpression(text, { ...options, ...OUT_OF_CONTEXT });
    return {
      root: rootPath(expression, text),
      comments: (expression as { comments?: Comment[] }).comments ?? [],
    };
  } catch {
    return undefined;
  }
}

export function parseStatementsFragment(
  text: string,
  { options }: ParsedProgram,
): Fragment<Program> | undefined {
  try {
    const { program, comments } = parse(text, { ...options, ...OUT_OF_CONTEXT });
    return { root: rootPath(program, text), comments: comments ?? [] };
  } catch {
    return undefined;
  }
}
