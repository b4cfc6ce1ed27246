import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Comment, Expression, File, Program } from '@babel/types';
import { messageOf } from '../../../model/errors.js';
import { TOO_DEEP } from '../../../model/limits.js';
import { LineIndex, type SourceFile } from '../../../model/source.js';
import { frameworkOf, isTypeScript, type Framework } from './dialect.js';
import { blankAround, readComponent, type Component } from './script-blocks.js';
import { rootPath, spanOf, type Path } from './walk.js';

export interface ParsedProgram {
  program: Program;
  comments: Comment[];
  root: Path<Program>;
  /** What the file turned out to need. */
  options: ParserOptions;
  framework: Framework | undefined;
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
const parsed = new WeakMap<SourceFile, { text: string; result: ParsedProgram }>();

/** Throws a `SyntaxError` that gives the line. The tree is shared between callers: never change it. */
export function parseProgram(file: SourceFile): ParsedProgram {
  const known = parsed.get(file);
  if (known?.text === file.text) return known.result;
  const component = readComponent(file);
  const code = component ? codeOf(file, component) : file;
  const failures: unknown[] = [];
  for (const options of readingsOf(code)) {
    try {
      const { program, comments } = component
        ? parseBlocks(code, component, options)
        : parseStrictly(code, options);
      const result = {
        program,
        comments: [...(comments ?? []), ...markupComments(file.text, component)].sort(
          (a, b) => spanOf(a).start - spanOf(b).start,
        ),
        root: rootPath(program, code.text),
        options,
        framework: frameworkOf(file.path),
      };
      parsed.set(file, { text: file.text, result });
      return result;
    } catch (error) {
      failures.push(error);
    }
  }
  throw explain(failures, file.text);
}

/** The component as the file that its blocks would make. One typed block makes all of them typed. */
function codeOf(file: SourceFile, { blocks }: Component): SourceFile {
  const extension = ['tsx', 'ts'].find((typed) => blocks.some((block) => block.extension === typed)) ?? 'js';
  return { ...file, path: `${file.path}.${extension}`, text: blankAround(file.text, blocks) };
}

/** One program of all the blocks. Each is parsed alone, since two may declare the same name. */
function parseBlocks(
  code: SourceFile,
  { blocks }: Component,
  options: ParserOptions,
): Pick<File, 'program' | 'comments'> {
  const parts = blocks.map((block) =>
    parseStrictly({ ...code, text: blankAround(code.text.slice(0, block.content.end), [block]) }, options),
  );
  return {
    program: {
      type: 'Program',
      sourceType: 'module',
      start: 0,
      end: code.text.length,
      directives: parts.flatMap(({ program }) => program.directives),
      body: parts.flatMap(({ program }) => program.body),
    },
    comments: parts.flatMap(({ comments }) => comments ?? []),
  };
}

const markupComments = (text: string, component: Component | undefined): Comment[] =>
  (component?.comments ?? []).map(({ start, end }) => ({
    type: 'CommentBlock',
    start,
    end,
    value: text.slice(start + '<!--'.length, end - '-->'.length),
  }));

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
    return new SyntaxError(TOO_DEEP);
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
